//! A quick proof that one small ring is simple, which spares it the sweep.
//!
//! A ring of four or more vertices is simple if edges that are not neighbours stay apart: where two
//! neighbours overlap, or a point repeats, a third edge touches one of them. Two edges stay apart
//! if their boxes do, or if one is wholly on one side of the other's line.
//!
//! Each lane holds one edge, and meets the edges 2, 3, … places further on, up to half way round.
//! So every pair comes up, and each step loads eight vertices in a row.

use polyhew_predicates::{Point, SegmentRelation, segment_relation};
use polyhew_support::internal::{LANES, Lanes};

use super::{Offsets, RingJob, SmallRing, on_small_ring};
use crate::rings_ref::RingsRef;

/// True only for a valid polygon. False means no more than that the sweep must decide.
pub(crate) fn is_certainly_simple(rings: RingsRef) -> bool {
    struct Proof;

    impl RingJob for Proof {
        #[inline(always)]
        fn run<L: Lanes, const SIZE: usize>(self, ring: SmallRing<SIZE>) -> bool {
            ring.is_simple::<L>(None)
        }
    }

    rings.hole_starts.is_empty()
        && on_small_ring(&rings.points[rings.trimmed(0..rings.points.len())], Proof)
}

impl<const SIZE: usize> SmallRing<'_, SIZE> {
    /// Whether the ring is simple and repeats no point, exactly. No coordinate may be NaN.
    ///
    /// With a `bridge`, that edge and the last join two closed rings, and do not count. The answer is
    /// then whether those are simple and apart, except that one of three vertices may be flat.
    #[inline(always)]
    pub fn is_simple<L: Lanes>(self, bridge: Option<usize>) -> bool {
        let zero = L::splat(0.0);
        for first in self.blocks() {
            let vertices = u32::from((self.all() >> first) as u8);
            // The edges are ab and cd, and all is measured from a.
            let a = self.block::<L>(first);
            let (b, mut c) = (self.block(first + 1) - a, self.block(first + 2) - a);
            // Edges just opposite each other have met from the first half of the ring.
            let last_step = (self.count() - usize::from(2 * first >= self.count())) / 2;
            for step in 2..last_step + 1 {
                let d = self.block(first + step + 1) - a;
                let gap = gap([zero, b.x], [c.x, d.x]).max(gap([zero, b.y], [c.y, d.y]));
                let mut suspects = vertices & !gap.exceeds(zero);
                // In a very small ring, the boxes decide too seldom to be worth a branch.
                if SIZE == LANES || suspects != 0 {
                    suspects &= !clearance(b, c, d).exceeds(L::splat(3.0 * self.error));
                    if suspects != 0 && any_meet(self.points, bridge, [first, step], suspects) {
                        return false;
                    }
                }
                c = d;
            }
        }
        true
    }
}

/// Positive where two intervals are apart. Rounding never reverses two values, so they truly are.
#[inline(always)]
fn gap<L: Lanes>([a, b]: [L; 2], [c, d]: [L; 2]) -> L {
    (c.min(d) - a.max(b)).max(a.min(b) - c.max(d))
}

/// Positive where cd is wholly on one side of the edge from the origin to b, or that of cd. It is
/// off by at most three errors of a cross product, whose slack covers the two sums.
#[inline(always)]
fn clearance<L: Lanes>(b: Offsets<L>, c: Offsets<L>, d: Offsets<L>) -> L {
    let (side_of_c, side_of_d, side_of_origin) = (b.cross(c), b.cross(d), c.cross(d));
    let side_of_b = side_of_origin + side_of_c - side_of_d;
    let left = side_of_c.min(side_of_d).max(side_of_origin.min(side_of_b));
    let right = side_of_c.max(side_of_d).min(side_of_origin.max(side_of_b));
    left.max(L::splat(0.0) - right)
}

/// Whether the edge in any of the `suspects`' lanes meets the one `step` places on.
#[cold]
#[inline(never)]
fn any_meet(
    points: &[Point],
    bridge: Option<usize>,
    [first, step]: [usize; 2],
    mut suspects: u32,
) -> bool {
    let count = points.len();
    let wrapped = |index: usize| index.min(index.wrapping_sub(count));
    let edge = |index: usize| [points[index], points[wrapped(index + 1)]];
    while suspects != 0 {
        let one = first + suspects.trailing_zeros() as usize;
        let pair @ [low, high] = [one.min(wrapped(one + step)), one.max(wrapped(one + step))];
        // The first and the last edge of each ring are neighbours.
        let is_exempt = bridge.is_some_and(|bridge| {
            (low == bridge)
                | (high == bridge)
                | (high == count - 1)
                | (pair == [0, bridge - 1])
                | (pair == [bridge + 1, count - 2])
        });
        if !is_exempt && segment_relation(edge(low), edge(high)) != SegmentRelation::Disjoint {
            return true;
        }
        suspects &= suspects - 1;
    }
    false
}
