//! Valid polygons whose points name the caller's.

use alloc::vec::Vec;

use polyhew_polygon::{Point, Polygon};
use polyhew_support::internal::NONE;

use crate::assemble::{Loops, Ring};
use crate::graph::{Graph, Vertex};

/// One connected piece of the interior.
#[derive(Clone, Debug, PartialEq)]
pub struct Part {
    pub(crate) polygon: Polygon,
    pub(crate) indices: Vec<u32>,
}

/// What the engine returns.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Outcome {
    /// From left to right by their first vertex. They share at most points.
    pub parts: Vec<Part>,
    /// The new points. Their indices follow the given ones.
    pub added: Vec<Point>,
    /// How many pairs of edges crossed.
    pub crossings: usize,
    /// Whether the sweep saw a hairline, if it was to [watch](crate::curves::Curves::watch) for one.
    pub has_hairline: bool,
}

impl Part {
    /// The polygon. Unless it is unchanged, its shell is counter-clockwise, its holes are
    /// clockwise, and no point is repeated.
    pub fn polygon(&self) -> &Polygon {
        &self.polygon
    }

    /// The polygon alone.
    pub fn into_polygon(self) -> Polygon {
        self.polygon
    }

    /// The index of each of the polygon's points. A position given twice has its first.
    pub fn indices(&self) -> &[u32] {
        &self.indices
    }
}

impl Outcome {
    /// The polygons alone.
    pub fn into_polygons(self) -> Vec<Polygon> {
        self.parts.into_iter().map(Part::into_polygon).collect()
    }

    pub(crate) fn new(graph: &Graph, given: usize, loops: Loops, crossings: usize) -> Self {
        let (mut numbers, mut added) = (Vec::new(), Vec::new());
        let mut index = |vertex: Vertex| {
            graph.name(vertex).unwrap_or_else(|| {
                numbers.resize(graph.points.len(), NONE);
                let number = &mut numbers[vertex.index()];
                if *number == NONE {
                    *number = (given + added.len()) as u32;
                    added.push(graph.point(vertex));
                }
                *number
            })
        };
        let part = |rings: &[Ring]| {
            let count = rings.iter().map(|ring| ring.vertices.len()).sum();
            let (mut points, mut indices) = (Vec::with_capacity(count), Vec::with_capacity(count));
            let mut hole_starts = Vec::with_capacity(rings.len() - 1);
            for ring in rings.iter().map(|ring| &loops.vertices[ring.vertices.clone()]) {
                hole_starts.extend(Some(points.len() as u32).filter(|&start| start > 0));
                points.extend(ring.iter().map(|&vertex| graph.point(vertex)));
                indices.extend(ring.iter().map(|&vertex| index(vertex)));
            }
            Part { polygon: Polygon::from_valid_parts(points, hole_starts), indices }
        };
        let parts = loops.rings.chunk_by(|a, b| a.polygon == b.polygon).map(part).collect();
        Self { parts, added, crossings, has_hairline: false }
    }
}
