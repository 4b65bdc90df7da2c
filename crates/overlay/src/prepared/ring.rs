//! A ring under a tree whose leaves are runs of its edges.
//!
//! A stretch of the ring and its chord lie in the same box, so they wind alike around all that is
//! outside that box. A question therefore opens only the boxes that it touches. It takes any other
//! as a chord, however often the ring runs to and fro in there.
//!
//! ```text
//!                 ┌────────────●┐
//!                 │ ╭─╮ ╭─╮  ╱ ││
//!     point ×╌╌╌╌╌┼╌┼╌┼╌┼╌┼╱╌╌╌┼┼╌▶    five crossings count as one
//!                 │ │ ╰─╯╱╰────╯│
//!                 └─●───────────┘
//! ```

use core::ops::Range;

use once_cell::race::OnceBool;
use polyhew_polygon::internal::{PackedTree, RingsRef};
use polyhew_polygon::{Bounds, Orientation, Point};
use polyhew_predicates::{on_segment, orientation};

use super::boxes::Probe;

/// The edges in a leaf.
const RUN: usize = 8;

/// A ring with no more points is as quickly scanned as searched.
pub(super) const SMALL: usize = 32;

/// Where a point is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Place {
    Outside,
    Boundary,
    Inside,
}

/// The tree of a ring. The edge from the last point to the first is not in it.
#[derive(Debug, Default)]
pub(super) struct Runs {
    tree: PackedTree,
    is_counter_clockwise: OnceBool,
}

impl Runs {
    pub(super) fn new(points: &[Point], frame: Bounds) -> Self {
        let mut runs = Self::default();
        runs.tree.rebuild(frame, run_count(points), |run| {
            match points[RUN * run..].first_chunk::<{ RUN + 1 }>() {
                Some(whole) => Bounds::of(*whole),
                None => Bounds::of(points[RUN * run..].iter().copied()),
            }
        });
        runs
    }
}

fn run_count(points: &[Point]) -> usize {
    (points.len() - 1).div_ceil(RUN)
}

#[derive(Clone, Copy)]
pub(super) struct Ring<'a> {
    pub(super) polygon: RingsRef<'a>,
    pub(super) number: usize,
    pub(super) points: &'a [Point],
    pub(super) runs: Option<&'a Runs>,
}

impl Ring<'_> {
    /// Whether it has its polygon's interior on the left.
    pub(super) fn is_forward(self) -> bool {
        let find = || self.polygon.is_counter_clockwise(self.number);
        let is_counter_clockwise =
            self.runs.map_or_else(find, |runs| runs.is_counter_clockwise.get_or_init(find));
        is_counter_clockwise == (self.number == 0)
    }

    /// Counts the crossings of a ray to the right. Each run that it looks at adds to the `steps`.
    #[inline]
    pub(super) fn locate(self, point: Point, steps: &mut usize) -> Place {
        let Self { points, runs, .. } = self;
        let closing = [points[points.len() - 1], points[0]];
        let mut is_inside = || match runs {
            None => Some(crosses(closing, point)? ^ chain_crosses(points, point)?),
            Some(Runs { tree, .. }) => {
                let mut is_odd = crosses(closing, point)?;
                let far = Point::new(f64::INFINITY, point.y);
                tree.cover([point, far].map(|max| Bounds { min: point, max }), |runs, is_near| {
                    let [first, last] = self.ends_of(runs);
                    *steps += 1;
                    is_odd ^= match is_near {
                        true => chain_crosses(&points[first..=last], point)?,
                        false => (points[first].y > point.y) != (points[last].y > point.y),
                    };
                    Some(())
                })?;
                Some(is_odd)
            }
        };
        match is_inside() {
            Some(true) => Place::Inside,
            Some(false) => Place::Outside,
            None => Place::Boundary,
        }
    }

    /// Visits at least the edges that a probe meets, with the interior on their left.
    #[inline]
    pub(super) fn edges(
        self,
        probe: Probe,
        visit: &mut impl FnMut([Point; 2]) -> Option<()>,
    ) -> Option<()> {
        let (points, mut is_forward) = (self.points, None);
        let mut visit_chain = |chain: &[Point]| {
            for (&from, &to) in chain.iter().zip(&chain[1..]) {
                if Bounds::of([from, to]).meets(probe.bounds) && from != to {
                    let is_forward = *is_forward.get_or_insert_with(|| self.is_forward());
                    visit(if is_forward { [from, to] } else { [to, from] })?;
                }
            }
            Some(())
        };
        visit_chain(&[points[points.len() - 1], points[0]])?;
        let Some(Runs { tree, .. }) = self.runs else { return visit_chain(points) };
        probe.search((tree, run_count(points)), |run| {
            let [first, last] = self.ends_of(run..run + 1);
            visit_chain(&points[first..=last])
        })
    }

    /// Visits, in order, the vertices of a shorter ring that has the same edges in a window, and
    /// winds alike around all of it.
    pub(super) fn abridge(self, window: Bounds, mut visit: impl FnMut(Range<usize>)) {
        let count = self.points.len();
        let Some(Runs { tree, .. }) = self.runs else { return visit(0..count) };
        let plane = Bounds { min: Bounds::EMPTY.max, max: Bounds::EMPTY.min };
        tree.cover([window, plane], |runs, is_near| {
            let [first, last] = self.ends_of(runs);
            visit(first..if is_near { last } else { first + 1 });
            Some(())
        });
        visit(count - 1..count);
    }

    /// The first and the last vertex of some runs.
    #[inline]
    fn ends_of(self, runs: Range<usize>) -> [usize; 2] {
        [RUN * runs.start, RUN.saturating_mul(runs.end).min(self.points.len() - 1)]
    }
}

/// Whether up to [`SMALL`] points cross the ray an odd number of times, or `None` if they pass
/// through its start.
#[inline]
fn chain_crosses(chain: &[Point], point: Point) -> Option<bool> {
    // Few edges reach the ray's height, and which they are is found without a branch.
    let (mut above, mut below) = (0_u64, 0_u64);
    for vertex in chain.iter().rev() {
        above = above << 1 | u64::from(vertex.y > point.y);
        below = below << 1 | u64::from(vertex.y < point.y);
    }
    let mut reaching = !(above & above >> 1 | below & below >> 1) & ((1 << (chain.len() - 1)) - 1);
    let mut is_odd = false;
    while reaching != 0 {
        let edge = reaching.trailing_zeros() as usize;
        is_odd ^= crosses([chain[edge], chain[edge + 1]], point)?;
        reaching &= reaching - 1;
    }
    Some(is_odd)
}

/// The same for one edge. A vertex at the ray's height counts as below it.
#[inline(always)]
fn crosses(edge @ [from, to]: [Point; 2], point: Point) -> Option<bool> {
    let rises = to.y > point.y;
    if rises == (from.y > point.y) {
        let is_level = (from.y == point.y) | (to.y == point.y);
        return (!(is_level && on_segment(edge, point))).then_some(false);
    }
    let side = orientation(from, to, point);
    (side != Orientation::Collinear).then_some((side == Orientation::CounterClockwise) == rises)
}
