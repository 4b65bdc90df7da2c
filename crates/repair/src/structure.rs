//! Rings as areas: each is filled by itself, and then they are put together.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_polygon::internal::RingsRef;
use polyhew_polygon::{FillRule, Point, Polygon};

use crate::curves::Curves;
use crate::part::{Outcome, Part};
use crate::resolve::TooManyCrossings;
use crate::tangles::{self, Tangle};
use crate::winding::{Rule, Winding};

/// What each ring encloses by itself.
pub(crate) struct Areas<'a> {
    rings: RingsRef<'a>,
    filled: Vec<Vec<Part>>,
    /// How many more pairs of edges may cross.
    allowance: usize,
}

impl<'a> Areas<'a> {
    pub(crate) fn new(
        rings: RingsRef<'a>,
        rule: FillRule,
        allowance: usize,
    ) -> Result<Self, TooManyCrossings> {
        let mut areas = Self { rings, filled: Vec::new(), allowance };
        for (ring, range) in rings.ranges().enumerate() {
            let (first, points) = (range.start as u32, &rings.points[range.clone()]);
            let parts = match Polygon::new(Point::as_arrays(points), &[]) {
                Ok(_) if !rule.fills(-1) && !rings.is_counter_clockwise(ring) => Vec::new(),
                Ok(polygon) => vec![Part { polygon, indices: (first..range.end as u32).collect() }],
                Err(_) => {
                    let mut alone = Curves::with_capacity(points.len());
                    alone.add_ring(points, Some(first), Winding::FIRST);
                    areas.resolve(alone, Rule::Fill(rule))?.parts
                }
            };
            areas.filled.push(parts);
        }
        Ok(areas)
    }

    /// The first ring less all others.
    pub(crate) fn by_structure(mut self) -> Result<Outcome, TooManyCrossings> {
        self.difference(0..self.filled.len(), |ring| ring > 0)
    }

    /// Makes one area of each tangle. Those only nest or lie apart, so the even-odd rule sorts them.
    pub(crate) fn by_nesting(mut self) -> Result<Outcome, TooManyCrossings> {
        let shell = self.filled.iter().position(|parts| !parts.is_empty());
        let (rings, mut curves) = (self.rings, Curves::with_capacity(self.rings.points.len()));
        let tangles = tangles::find(&self.filled, self.allowance)?;
        for Tangle { members, doubles_of_first, is_outermost } in &tangles {
            let first = members[0];
            if members.len() == 1 {
                self.add(&mut curves, &self.filled[first], Winding::FIRST);
                continue;
            }
            // Within another ring, all are holes or all are islands.
            let turn = rings.is_counter_clockwise(first);
            let is_hole = |ring: usize| {
                let is_whole = ring == first || doubles_of_first.binary_search(&ring).is_ok();
                let follows_shell = Some(first) == shell && !is_whole;
                *is_outermost && (follows_shell || rings.is_counter_clockwise(ring) != turn)
            };
            let area = self.difference(members.iter().copied(), is_hole)?;
            if tangles.len() == 1 {
                return Ok(area);
            }
            self.add(&mut curves, &area.parts, Winding::FIRST);
        }
        self.resolve(curves, Rule::Fill(FillRule::EvenOdd))
    }

    /// The union of some rings less that of the holes among them.
    fn difference(
        &mut self,
        rings: impl Iterator<Item = usize>,
        is_hole: impl Fn(usize) -> bool,
    ) -> Result<Outcome, TooManyCrossings> {
        let mut curves = Curves::with_capacity(0);
        for ring in rings {
            let operand = if is_hole(ring) { Winding::SECOND } else { Winding::FIRST };
            self.add(&mut curves, &self.filled[ring], operand);
        }
        self.resolve(curves, Rule::DIFFERENCE)
    }

    fn add(&self, curves: &mut Curves, parts: &[Part], operand: Winding) {
        let given = self.rings.points.len();
        for Part { polygon, indices } in parts {
            curves.add_named_polygon(
                polygon,
                |at| Some(indices[at]).filter(|&it| (it as usize) < given),
                operand,
            );
        }
    }

    fn resolve(&mut self, curves: Curves, rule: Rule) -> Result<Outcome, TooManyCrossings> {
        let outcome = curves.resolve(rule, self.rings.points.len(), self.allowance)?;
        self.allowance -= outcome.crossings;
        Ok(outcome)
    }
}
