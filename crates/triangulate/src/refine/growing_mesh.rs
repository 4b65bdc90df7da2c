//! Triangles that know their segments, and to which points can be added.

use alloc::vec::Vec;

use polyhew_dcel::internal::{
    TwinFinder, next_in_triangle as next, previous_in_triangle as previous,
};
use polyhew_predicates::Point;
use polyhew_support::internal::NONE;

use crate::delaunay::constrain;

/// An index buffer read as half-edges: triangle t has 3t, 3t + 1 and 3t + 2.
pub(super) struct GrowingMesh {
    /// The given points, and then those that are added.
    pub(super) points: Vec<Point>,
    pub(super) origins: Vec<u32>,
    /// Only the boundary has none.
    pub(super) twins: Vec<u32>,
    /// The segment that each half-edge lies along, or `NONE`.
    pub(super) along: Vec<u32>,
    /// The ends of each segment. No given point lies between them.
    pub(super) segments: Vec<[u32; 2]>,
    /// Where each added point came from.
    pub(super) births: Vec<Birth>,
    /// For each segment, if the mesh has neighbours. Then a split on the boundary makes a copy of its
    /// segment, so that each subsegment there has its own number.
    pub(super) seams: Vec<Seam>,
}

/// Where a subsegment is in its own mesh, and in others.
#[derive(Clone, Copy)]
pub(super) struct Seam {
    /// It is kept up to date only on the boundary.
    pub(super) half: u32,
    /// The next mesh that has it, and its number there. These links run in a circle.
    pub(super) across: Option<[u32; 2]>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Birth {
    /// Within the triangle of these points.
    Inside([u32; 3]),
    /// Between two points of a segment.
    On { segment: u32, between: [u32; 2] },
}

impl GrowingMesh {
    /// The boundary is made of segments in any case. `inner` has any others, both ways round and sorted.
    pub(super) fn new(points: Vec<Point>, origins: Vec<u32>, inner: &[[u32; 2]]) -> Self {
        let mut twins = Vec::new();
        TwinFinder::default().pair(points.len(), &origins, next, previous, &mut twins);
        let along = alloc::vec![NONE; origins.len()];
        let (segments, births) =
            (Vec::with_capacity(points.len()), Vec::with_capacity(points.len()));
        let mut mesh = Self { points, origins, twins, along, segments, births, seams: Vec::new() };
        for edge in 0..mesh.origins.len() as u32 {
            if mesh.twin(edge) == NONE || inner.binary_search(&mesh.ends(edge)).is_ok() {
                mesh.make_segment(edge);
            }
        }
        mesh
    }

    /// As [`new`](Self::new), for triangles that are yet to be made Delaunay's.
    pub(super) fn constrained(
        points: Vec<Point>,
        mut origins: Vec<u32>,
        inner: &[[u32; 2]],
    ) -> Self {
        constrain(&points, &mut origins, |ends| inner.binary_search(&ends).is_ok());
        Self::new(points, origins, inner)
    }

    /// Makes an edge a segment, unless it is one.
    pub(super) fn make_segment(&mut self, edge: u32) {
        if !self.is_subsegment(edge) {
            self.set_along(edge, self.segments.len() as u32);
            self.segments.push(self.ends(edge));
        }
    }

    pub(super) fn set_along(&mut self, edge: u32, segment: u32) {
        for half in [edge, self.twin(edge)].into_iter().filter(|&half| half != NONE) {
            self.along[half as usize] = segment;
        }
    }

    pub(super) fn triangle_count(&self) -> u32 {
        self.origins.len() as u32 / 3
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
    pub(super) fn ends(&self, edge: u32) -> [u32; 2] {
        [self.origin(edge), self.origin(next(edge))]
    }

    #[inline(always)]
    pub(super) fn start(&self, edge: u32) -> Point {
        self.points[self.origin(edge) as usize]
    }

    /// The ends of a half-edge, and then its *apex*: the third corner of its triangle.
    #[inline(always)]
    pub(super) fn corners(&self, edge: u32) -> [Point; 3] {
        [self.start(edge), self.start(next(edge)), self.start(previous(edge))]
    }

    #[inline(always)]
    pub(super) fn is_subsegment(&self, edge: u32) -> bool {
        self.along[edge as usize] != NONE
    }

    /// Makes two half-edges twins, or with `NONE` puts `edge` on the boundary.
    #[inline(always)]
    pub(super) fn link(&mut self, edge: u32, twin: u32) {
        self.twins[edge as usize] = twin;
        if twin != NONE {
            self.twins[twin as usize] = edge;
        }
    }

    /// The segment that a point was added on.
    pub(super) fn segment_under(&self, point: u32) -> Option<u32> {
        let given = self.points.len() - self.births.len();
        match self.births[(point as usize).checked_sub(given)?] {
            Birth::On { segment, .. } => Some(segment),
            Birth::Inside(_) => None,
        }
    }
}
