//! Rings as areas: each is filled by itself, and then they are put together.

use alloc::vec::Vec;

use polyhew_polygon::internal::RingsRef;
use polyhew_polygon::{FillRule, Limits, MultiPolygon, Point, Polygon, Resource};
use polyhew_winding::{Curves, FillError, Rule, Tangle, Winding, tangles};

/// What each ring encloses by itself.
pub(crate) struct Areas<'a> {
    rings: RingsRef<'a>,
    filled: Vec<MultiPolygon>,
    limits: Limits,
}

impl<'a> Areas<'a> {
    pub(crate) fn new(
        rings: RingsRef<'a>,
        rule: FillRule,
        limits: Limits,
    ) -> Result<Self, FillError> {
        let (mut filled, mut crossings) = (Vec::new(), 0);
        for (ring, range) in rings.ranges().enumerate() {
            let points = &rings.points[range];
            let area = match Polygon::new(Point::as_arrays(points), &[]) {
                Ok(_) if !rule.fills(-1) && !rings.is_counter_clockwise(ring) => {
                    MultiPolygon::default()
                }
                Ok(polygon) => polygon.into(),
                Err(_) => {
                    let mut alone = Curves::default().limits(limits);
                    alone.add_ring(points, None, Winding::FIRST);
                    alone.fill(Rule::Fill(rule))?
                }
            };
            // The rings together keep no more crossings than one may have. Two parts can share each.
            crossings += area.points().count().saturating_sub(points.len()) as u64 / 2;
            limits.check(Resource::Crossings, crossings)?;
            filled.push(area);
        }
        Ok(Self { rings, filled, limits })
    }

    /// The first ring less all others.
    pub(crate) fn by_structure(self) -> Result<MultiPolygon, FillError> {
        self.difference(self.named_curves(), 0..self.filled.len(), |ring| ring > 0)
    }

    /// Makes one area of each tangle. Those only nest or lie apart, so the even-odd rule sorts them.
    pub(crate) fn by_nesting(self) -> Result<MultiPolygon, FillError> {
        let tangles = tangles(&self.filled, self.limits)?;
        let mut curves = self.named_curves();
        if let [only] = &tangles[..] {
            return self.area_of(only, curves);
        }
        for tangle in &tangles {
            match tangle.members[..] {
                [ring] => add(&mut curves, &self.filled[ring], Winding::FIRST),
                _ => add(&mut curves, &self.area_of(tangle, Curves::default())?, Winding::FIRST),
            }
        }
        curves.limits(self.limits).fill(Rule::Fill(FillRule::EvenOdd))
    }

    fn area_of(&self, tangle: &Tangle, curves: Curves) -> Result<MultiPolygon, FillError> {
        let (first, winds_left) = (tangle.members[0], |ring| self.rings.is_counter_clockwise(ring));
        let (turn, has_shell) =
            (winds_left(first), self.filled[..first].iter().all(MultiPolygon::is_empty));
        let is_hole = |ring: usize| {
            let is_whole = ring == first || tangle.doubles_of_first.binary_search(&ring).is_ok();
            // Within another ring, all are holes or all are islands.
            tangle.is_outermost && ((has_shell && !is_whole) || winds_left(ring) != turn)
        };
        self.difference(curves, tangle.members.iter().copied(), is_hole)
    }

    /// The union of some rings less that of the holes among them.
    fn difference(
        &self,
        mut curves: Curves,
        rings: impl Iterator<Item = usize>,
        is_hole: impl Fn(usize) -> bool,
    ) -> Result<MultiPolygon, FillError> {
        for ring in rings {
            add(
                &mut curves,
                &self.filled[ring],
                if is_hole(ring) { Winding::SECOND } else { Winding::FIRST },
            );
        }
        curves.limits(self.limits).fill(Rule::DIFFERENCE)
    }

    /// A position's first index may be in any ring, even one that has filled nothing.
    fn named_curves(&self) -> Curves {
        let mut curves = Curves::of_sources([self.rings.points.len()]);
        curves.add_points(self.rings.points, Some(0));
        curves
    }
}

fn add(curves: &mut Curves, area: &MultiPolygon, operand: Winding) {
    area.iter().for_each(|polygon| curves.add_polygon(polygon, None, operand));
}
