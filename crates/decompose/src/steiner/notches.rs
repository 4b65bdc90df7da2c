//! The notches, and the directions in which shortest paths lead from one to another.
//!
//! Those directions are all that the search for Ys knows of the boundary. They say in O(1) time
//! whether two notches see each other, and [which points](super::x3) three of them all see.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_visibility::Scene;

use super::heading::{Cone, Heading};
use crate::drawing::{Line, PointId, Points};
use crate::outline::Outline;

/// Reflex vertices of an outline, numbered counter-clockwise from 0.
pub(super) struct Notches<'a> {
    outline: &'a Outline,
    vertices: &'a [u32],
    /// [`way`](Self::way), by rows of `from`.
    ways: Vec<Heading>,
}

/// A notch, with the headings that one more cut from it may have. That is its own cone, or a wider
/// one if it has a cut already.
#[derive(Clone, Copy)]
pub(super) struct ExtendedNotch {
    pub(super) notch: usize,
    pub(super) cone: Cone,
}

impl<'a> Notches<'a> {
    /// `scene` and `points` number the vertices as `outline` does.
    pub(super) fn new(
        outline: &'a Outline,
        vertices: &'a [u32],
        scene: &Scene,
        points: &Points,
    ) -> Self {
        let count = vertices.len();
        let mut notches = Self { outline, vertices, ways: Vec::new() };
        // The filler stays only as the way from a notch to itself, which is never read.
        notches.ways = vec![notches.edges(0).first; count * count];
        for (to, &goal) in vertices.iter().enumerate() {
            let tree = scene.shortest_path_tree(outline.point(goal)).ok();
            for (from, &vertex) in vertices.iter().enumerate().filter(|&(from, _)| from != to) {
                // The parent is a true bend, so a leg runs on past notches that it only grazes.
                let bend = tree.as_ref().and_then(|tree| tree.parent(vertex).ok()?);
                let first_leg = [vertex, bend.unwrap_or(goal)].map(PointId::new);
                notches.ways[from * count + to] = notches.heading(points, from, first_leg);
            }
        }
        notches
    }

    pub(super) fn len(&self) -> usize {
        self.vertices.len()
    }

    pub(super) fn vertex(&self, notch: usize) -> PointId {
        PointId::new(self.vertices[notch])
    }

    /// The headings along the edge that leaves a notch, and back along the one that arrives.
    pub(super) fn edges(&self, notch: usize) -> Cone {
        let vertex = self.vertex(notch);
        let [before, after] = self.outline.neighbours(vertex.into()).map(PointId::new);
        Heading::of_edges([vertex, after], [vertex, before])
    }

    /// The headings at which one cut resolves a notch: those between the extensions of its edges.
    pub(super) fn cone(&self, notch: usize) -> Cone {
        let Cone { first: leaving, last: arriving } = self.edges(notch);
        Cone { first: arriving.reversed(), last: leaving.reversed() }
    }

    /// The direction of a line through a notch.
    pub(super) fn heading(&self, points: &Points, notch: usize, line: Line) -> Heading {
        Heading::new(line, self.edges(notch).first.line, points)
    }

    /// The heading at which the shortest path to another notch sets out. Its line is the path's
    /// first leg.
    pub(super) fn way(&self, from: usize, to: usize) -> Heading {
        self.ways[from * self.len() + to]
    }

    /// Whether a cut can run straight to another notch, setting out within the cone.
    pub(super) fn reaches(&self, points: &Points, from: &ExtendedNotch, to: usize) -> bool {
        let way = self.way(from.notch, to);
        way.line[1] == self.vertex(to) && from.cone.contains(way, points)
    }
}
