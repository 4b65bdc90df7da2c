//! Adding a point to the mesh, by Bowyer and Watson's method.
//!
//! A point's *cavity* is the triangles that have it in their circle, as far as they can be reached
//! without crossing a subsegment. They give way to a fan from the point to the cavity's *rim*.
//!
//! ```text
//!     ●───────●           ●───────●
//!    ╱ ╲     ╱ ╲         ╱ ╲     ╱ ╲
//!   ●───╲─+─╱───●   →   ●────·+·────●
//!    ╲   ╲ ╱   ╱         ╲    │    ╱
//!     ‾‾‾‾●‾‾‾‾           ‾‾‾‾●‾‾‾‾
//! ```
//!
//! Invariant: each edge of the rim has the point on its left. Taking in a triangle keeps that, as it
//! is the flip of an illegal edge. So it is enough to test the edges that the rim starts with.

use alloc::vec::Vec;

use polyhew_dcel::internal::{next_in_triangle as next, previous_in_triangle as previous};
use polyhew_predicates::Orientation::{Clockwise, CounterClockwise};
use polyhew_predicates::{Containment, Point, in_circle, orientation};
use polyhew_support::internal::NONE;

use super::growing_mesh::{Birth, GrowingMesh, Seam};

#[derive(Default)]
pub(super) struct Cavity {
    /// Those of the cavity, and once it is filled, those of the fan.
    pub(super) triangles: Vec<u32>,
    /// Counter-clockwise.
    pub(super) rim: Vec<RimEdge>,
    pending: Vec<u32>,
    /// For a split, how much of the rim is on the side of the half-edge that was given.
    own_side: usize,
}

/// What the fan needs of a half-edge that it overwrites.
#[derive(Clone, Copy)]
pub(super) struct RimEdge {
    pub(super) edge: u32,
    pub(super) along: u32,
    ends: [u32; 2],
    twin: u32,
}

/// Where a straight walk to a point ends.
pub(super) enum Walk {
    /// In or on the triangle of this half-edge.
    Arrived(u32),
    /// At this subsegment.
    Blocked(u32),
}

/// Walks to a point from a triangle. There is no result unless the point is beyond one side at most,
/// as it is if it lies in the triangle's circle.
pub(super) fn walk(mesh: &GrowingMesh, triangle: u32, point: Point) -> Option<Walk> {
    let side = |edge: u32| orientation(mesh.start(edge), mesh.start(next(edge)), point);
    let sides = [0, 1, 2].map(|place| side(3 * triangle + place));
    let Some(place) = sides.iter().position(|&side| side == Clockwise) else {
        return Some(Walk::Arrived(3 * triangle));
    };
    if sides.iter().filter(|&&side| side == CounterClockwise).count() < 2 {
        return None;
    }
    let mut exit = 3 * triangle + place as u32;
    let start = mesh.start(previous(exit));
    while !mesh.is_subsegment(exit) {
        let entry = mesh.twin(exit);
        let apex_is_left =
            orientation(start, point, mesh.start(previous(entry))) == CounterClockwise;
        exit = if apex_is_left { next(entry) } else { previous(entry) };
        if side(exit) != Clockwise {
            return Some(Walk::Arrived(exit));
        }
    }
    Some(Walk::Blocked(exit))
}

impl Cavity {
    /// Finds the cavity of a point in or on the triangle of `host`. It may be filled only if the
    /// point is on no subsegment of the rim, and at no corner.
    pub(super) fn dig_around(&mut self, mesh: &GrowingMesh, host: u32, point: Point) {
        self.triangles.clear();
        self.rim.clear();
        self.pending.push(host);
        self.dig_beside(mesh, host, point);
    }

    /// Finds the cavity of a point that is to split a subsegment. There is none if rounding has put the
    /// point where it would turn a triangle over, or outside the circle of one beside the subsegment.
    pub(super) fn dig_along(&mut self, mesh: &GrowingMesh, edge: u32, point: Point) -> Option<()> {
        self.triangles.clear();
        self.rim.clear();
        for half in [edge, mesh.twin(edge)].into_iter().filter(|&half| half != NONE) {
            let [a, b, apex] = mesh.corners(half);
            if [orientation(b, apex, point), orientation(apex, a, point)] != [CounterClockwise; 2]
                || in_circle(a, b, apex, point) != Containment::Inside
            {
                return None;
            }
            self.dig_beside(mesh, half, point);
            if half == edge {
                self.own_side = self.rim.len();
            }
        }
        Some(())
    }

    /// Takes in a half-edge's triangle, and digs on through its other two sides and what is pending.
    #[inline]
    fn dig_beside(&mut self, mesh: &GrowingMesh, edge: u32, point: Point) {
        self.triangles.push(edge / 3);
        self.pending.extend([previous(edge), next(edge)]);
        while let Some(edge) = self.pending.pop() {
            let (twin, along) = (mesh.twin(edge), mesh.along[edge as usize]);
            if along == NONE
                && let [a, b, c] = mesh.corners(twin)
                && in_circle(a, b, c, point) == Containment::Inside
            {
                self.triangles.push(twin / 3);
                self.pending.extend([previous(twin), next(twin)]);
            } else {
                self.rim.push(RimEdge { edge, along, ends: mesh.ends(edge), twin });
            }
        }
    }

    /// Puts a fan around the point in place of the cavity. Each of its triangles has the rim's edge
    /// first, then a spoke to the point, and then one from it.
    pub(super) fn fill(&mut self, mesh: &mut GrowingMesh, point: Point, birth: Birth) {
        let hub = mesh.points.len() as u32;
        mesh.points.push(point);
        mesh.births.push(birth);
        while self.triangles.len() < self.rim.len() {
            self.triangles.push(mesh.triangle_count());
            for column in [&mut mesh.origins, &mut mesh.twins, &mut mesh.along] {
                column.extend([NONE; 3]);
            }
        }
        let mut before = self.triangles[self.triangles.len() - 1];
        for (&triangle, &RimEdge { along, ends: [from, to], twin, .. }) in
            self.triangles.iter().zip(&self.rim)
        {
            let first = 3 * triangle;
            mesh.origins[first as usize..][..3].copy_from_slice(&[from, to, hub]);
            mesh.along[first as usize..][..3].copy_from_slice(&[along, NONE, NONE]);
            if let Some(seam) = mesh.seams.get_mut(along as usize) {
                seam.half = first;
            }
            mesh.link(first, twin);
            mesh.link(first + 2, 3 * before + 1);
            before = triangle;
        }
    }

    /// As [`fill`](Self::fill), after [`dig_along`](Self::dig_along). It returns the segments of the
    /// two parts, in the half-edge's direction. They have no links across.
    pub(super) fn split(&mut self, mesh: &mut GrowingMesh, edge: u32, point: Point) -> [u32; 2] {
        let (segment, own_side) = (mesh.along[edge as usize], self.own_side);
        self.fill(mesh, point, Birth::On { segment, between: mesh.ends(edge) });
        let halves = [3 * self.triangles[own_side - 1] + 1, 3 * self.triangles[0] + 2];
        let mut parts = [segment; 2];
        if !mesh.seams.is_empty() && own_side == self.rim.len() {
            let [first, second] = halves.map(|half| Seam { half, across: None });
            parts[1] = mesh.segments.len() as u32;
            mesh.segments.push(mesh.segments[segment as usize]);
            mesh.seams[segment as usize] = first;
            mesh.seams.push(second);
        }
        for (half, segment) in halves.into_iter().zip(parts) {
            // On the boundary, the fan is open.
            if own_side == self.rim.len() {
                mesh.link(half, NONE);
            }
            mesh.set_along(half, segment);
        }
        parts
    }
}
