//! Winding numbers by rays straight down.

use polyhew_polygon::internal::PackedTree;
use polyhew_predicates::internal::OrientationFilter;
use polyhew_predicates::{Bounds, Point};

use crate::outlines::{FEW_RINGS, Outlines, Ring};
use crate::winding::Winding;

/// A ring with no more edges than this needs no search.
const FEW_EDGES: usize = 24;

pub(super) struct Rays<'a> {
    pub(super) edges: &'a PackedTree,
    /// That of the rings, unless they are few.
    pub(super) rings: &'a PackedTree,
    pub(super) filter: OrientationFilter,
    /// How many more edges may be looked at.
    pub(super) steps: usize,
}

impl Rays<'_> {
    /// The winding number just below a point, in sweep order. `None` if the steps run out.
    #[inline]
    pub(super) fn winding_below(&mut self, outlines: &Outlines, point: Point) -> Option<Winding> {
        let (count, tree, mut winding) = (outlines.rings.len(), self.rings, Winding::ZERO);
        let add = |ring: usize| {
            let ring = &outlines.rings[ring];
            if ring.bounds.contains(point) {
                winding = winding + ring.turn.times(self.turns_of(outlines, ring, point)?);
            }
            Some(())
        };
        match count {
            ..=FEW_RINGS => (0..count).try_for_each(add)?,
            _ => tree.search(0..count, Bounds::of([point]), add)?,
        }
        Some(winding)
    }

    #[inline]
    fn turns_of(&mut self, outlines: &Outlines, ring: &Ring, point: Point) -> Option<i32> {
        let (Self { edges, filter, steps, .. }, mut turns) = (self, 0);
        // The edges that span the point in sweep order pass below it or above. One through it does neither.
        let mut add = |ends @ [tail, head]: [Point; 2]| {
            if ends.contains(&point) {
                return;
            }
            let [from, to] = ends.map(|end| end.precedes(point));
            let sense = i32::from(from) - i32::from(to);
            turns += sense * i32::from(filter.sign(tail, head, point) * f64::from(sense) > 0.0);
        };
        if ring.edges.len() <= FEW_EDGES {
            *steps = steps.checked_sub(ring.edges.len())?;
            let points = &outlines.points[ring.edges.start..=ring.edges.end];
            let before =
                points.iter().rfold(0_u32, |bits, it| 2 * bits + u32::from(it.precedes(point)));
            let mut spanning = (before ^ before >> 1) & ((1 << ring.edges.len()) - 1);
            while spanning != 0 {
                add(outlines.segment(ring.edges.start + spanning.trailing_zeros() as usize));
                spanning &= spanning - 1;
            }
        } else {
            let ray = Bounds { min: Point::new(point.x, ring.bounds.min.y), max: point };
            *steps = steps.checked_sub(FEW_EDGES)?;
            edges.search(ring.edges.clone(), ray, |edge| {
                add(outlines.segment(edge));
                *steps = steps.checked_sub(4)?;
                Some(())
            })?;
        }
        Some(turns)
    }
}
