//! The vertices that stay in place, and which of them an edge passes.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_polygon::internal::BoxTree;
use polyhew_polygon::{Bounds, Point};
use polyhew_predicates::internal::{Segment, Vector};
use polyhew_support::internal::NONE;

pub(crate) struct Anchors {
    pub(super) distance: f64,
    pub(super) points: Vec<Point>,
    /// For each vertex, the first anchor that is near it.
    pub(super) of_vertex: Vec<u32>,
    tree: BoxTree,
}

impl Anchors {
    /// Each vertex in turn becomes one, unless one is near already. As they keep their distance,
    /// only a few of them find the same vertex.
    pub(crate) fn new(vertices: &[Point], distance: f64) -> Self {
        let (mut points, mut of_vertex) = (Vec::new(), vec![NONE; vertices.len()]);
        let tree = tree_of(vertices);
        for (index, &point) in vertices.iter().enumerate() {
            if of_vertex[index] != NONE {
                continue;
            }
            let claim = |other: u32| {
                let anchor = &mut of_vertex[other as usize];
                if *anchor == NONE
                    && Vector::between(point, vertices[other as usize]).length() <= distance
                {
                    *anchor = points.len() as u32;
                }
            };
            tree.search_near([point; 2], distance, claim);
            points.push(point);
        }
        Self { distance, tree: tree_of(&points), points, of_vertex }
    }

    /// Tells of each anchor near a segment how far along it the nearest point is, and how near.
    pub(super) fn near(&self, segment: &Segment, mut found: impl FnMut(u32, f64, f64)) {
        self.tree.search_near(segment.ends, self.distance, |anchor| {
            let (along, distance) = segment.nearest_to(self.points[anchor as usize]);
            if distance <= self.distance {
                found(anchor, along, distance);
            }
        });
    }
}

fn tree_of(points: &[Point]) -> BoxTree {
    BoxTree::new(points.len(), |index| Bounds::of([points[index as usize]]))
}
