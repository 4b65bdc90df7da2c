//! Triangles whose edges can be flipped, and Lawson's algorithm on them.
//!
//! An inner edge is *illegal* if the vertex across it is strictly inside the circle around the
//! triangle on this side. Its two triangles then form a convex quadrilateral, whose other diagonal
//! is legal. A flip can make only the four edges around it illegal.
//!
//! ```text
//!         c                 c
//!        / \               /|\          `edge` runs from a to b, and its apex is c.
//!       a---b     →       a | b
//!        \ /               \|/
//!         d                 d
//! ```
//!
//! Each flip lowers the triangles when lifted onto a paraboloid, so flipping ends. A triangulation
//! with no illegal edge is the constrained Delaunay one. Four points on a circle are left as they
//! are, so either diagonal may result.

use alloc::vec::Vec;

use polyhew_dcel::internal::{next_in_triangle as next, previous_in_triangle as previous};
use polyhew_predicates::{Containment, Orientation, Point, in_circle, orientation};
use polyhew_support::internal::NONE;

/// An index buffer read as half-edges: triangle t has 3t, 3t + 1 and 3t + 2. One without a twin is
/// on the boundary, and is never flipped.
pub(super) struct FlipMesh<'a> {
    pub(super) points: &'a [Point],
    pub(super) origins: &'a mut [u32],
    pub(super) twins: &'a mut [u32],
}

/// Flipping was given up, and left a triangulation that is not yet Delaunay.
pub(super) struct OverBudget {
    /// Every edge with a lower [`rank`](FlipMesh::rank) is legal.
    pub(super) resume_at: u32,
}

impl FlipMesh<'_> {
    /// Flips until no edge is illegal, given that those with a [`rank`](Self::rank) below `first`
    /// are legal.
    ///
    /// Edges are taken in by rank, and of those taken in, only `suspects` can be illegal. It gives
    /// up when the flips outrun the `budget` for the rank that it has come to.
    #[inline]
    pub(super) fn flip_all(
        &mut self,
        first: u32,
        suspects: &mut Vec<u32>,
        budget: impl Fn(u32) -> u64,
    ) -> Result<(), OverBudget> {
        let (count, mut flips) = (self.origins.len() as u32, 0_u64);
        suspects.clear();
        for latest in first..count {
            let mut suspect = (self.twin(latest) < latest).then_some(latest);
            while let Some(edge) = suspect {
                if self.is_illegal(edge) {
                    flips += 1;
                    if flips > budget(latest) {
                        return Err(self.give_up(edge, latest, suspects));
                    }
                    // The outer loop has yet to come to the other edges.
                    let around = self.flip(edge);
                    suspects.extend(around.into_iter().filter(|&e| self.rank(e) <= latest));
                }
                suspect = suspects.pop();
            }
        }
        Ok(())
    }

    #[cold]
    fn give_up(&self, illegal: u32, latest: u32, suspects: &[u32]) -> OverBudget {
        let ranks = suspects.iter().chain([&illegal]).map(|&edge| self.rank(edge));
        OverBudget { resume_at: ranks.fold(latest, u32::min) }
    }

    /// The later of an edge's two half-edges. For a boundary edge, it is beyond all.
    #[inline(always)]
    fn rank(&self, edge: u32) -> u32 {
        edge.max(self.twin(edge))
    }

    #[inline(always)]
    pub(super) fn is_boundary(&self, edge: u32) -> bool {
        self.twin(edge) == NONE
    }

    /// The half-edges without a twin.
    #[inline]
    pub(super) fn boundary(&self) -> impl Iterator<Item = u32> {
        (0..self.origins.len() as u32).filter(|&edge| self.is_boundary(edge))
    }

    #[inline(always)]
    pub(super) fn twin(&self, edge: u32) -> u32 {
        self.twins[edge as usize]
    }

    #[inline(always)]
    pub(super) fn origin(&self, edge: u32) -> u32 {
        self.origins[edge as usize]
    }

    #[inline(always)]
    pub(super) fn start(&self, edge: u32) -> Point {
        self.points[self.origin(edge) as usize]
    }

    /// Whether the vertex across an edge lies inside the circle around the edge's own triangle.
    #[inline(always)]
    pub(super) fn is_illegal(&self, edge: u32) -> bool {
        let twin = self.twin(edge);
        twin != NONE && {
            let [a, b, c, d] = [edge, twin, previous(edge), previous(twin)].map(|e| self.start(e));
            in_circle(a, b, c, d) == Containment::Inside
        }
    }

    /// Whether an edge's triangle is neither flat nor inverted.
    #[inline(always)]
    pub(super) fn turns_left(&self, edge: u32) -> bool {
        let [a, b, c] = [edge, next(edge), previous(edge)].map(|e| self.start(e));
        orientation(a, b, c) == Orientation::CounterClockwise
    }

    /// Swaps an inner edge for the other diagonal of its two triangles. That diagonal becomes the
    /// half-edge before `edge`. Returns the four half-edges around it, first the two that face the
    /// apex of `edge`'s triangle.
    #[inline(always)]
    pub(super) fn flip(&mut self, edge: u32) -> [u32; 4] {
        let twin = self.twin(edge);
        let (before_edge, before_twin) = (previous(edge), previous(twin));
        let outer = [before_twin, before_edge].map(|e| self.twin(e));
        self.origins[edge as usize] = self.origin(before_twin);
        self.origins[twin as usize] = self.origin(before_edge);
        self.link(edge, outer[0]);
        self.link(twin, outer[1]);
        self.link(before_edge, before_twin);
        [edge, next(twin), twin, next(edge)]
    }

    /// Makes two half-edges twins, or with `NONE` puts `edge` on the boundary.
    #[inline(always)]
    pub(super) fn link(&mut self, edge: u32, twin: u32) {
        // Without a twin, the second write replaces the first. That is cheaper than a branch.
        self.twins[if twin == NONE { edge } else { twin } as usize] = edge;
        self.twins[edge as usize] = twin;
    }
}

#[cfg(test)]
mod tests {
    use polyhew_dcel::internal::TwinFinder;
    use polyhew_testkit::{chain_ring, check_delaunay};

    use super::*;
    use crate::Triangulator;

    #[test]
    fn resumes_wherever_it_gave_up() {
        let (mut indices, mut twins, mut suspects) = (Vec::new(), Vec::new(), Vec::new());
        let mut skipped = 0;
        for (seed, budget) in (0..300).zip((0..23).cycle()) {
            let ring = chain_ring(seed);
            Triangulator::new().triangulate(&ring, &[], &mut indices).unwrap();
            TwinFinder::default().pair(ring.len(), &indices, next, previous, &mut twins);
            let points = Point::from_arrays(&ring);
            let mut mesh = FlipMesh { points, origins: &mut indices, twins: &mut twins };
            if let Err(OverBudget { resume_at }) = mesh.flip_all(0, &mut suspects, |_| budget) {
                assert!(mesh.flip_all(resume_at, &mut suspects, |_| u64::MAX).is_ok());
                skipped += resume_at;
            }
            assert_eq!(check_delaunay(&ring, &[], &indices), Ok(()), "{ring:?}");
        }
        assert!(skipped > 1_000, "only {skipped} half-edges were skipped");
    }
}
