//! Rings as a graph whose vertices are numbered in sweep order.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_polygon::internal::{PointSorter, Rings};
use polyhew_predicates::{Bounds, Point};

pub(crate) struct Graph {
    /// Distinct, in sweep order.
    pub(crate) points: Vec<Point>,
    /// The caller's first index for each vertex. A crossing has none.
    pub(crate) names: Vec<u32>,
    pub(crate) edges: Vec<Edge>,
    pub(crate) bounds: Bounds,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Edge {
    pub(crate) tail: u32,
    pub(crate) head: u32,
    /// How much higher the winding number is above the edge than below it.
    pub(crate) rise: i32,
}

impl Graph {
    pub(crate) fn of_rings(rings: Rings) -> Self {
        let mut edges = Vec::with_capacity(rings.points.len());
        for ring in rings.ranges() {
            let (start, end) = (ring.start as u32, ring.end as u32);
            edges.extend((start..end).map(|tail| Edge {
                tail,
                head: if tail + 1 == end { start } else { tail + 1 },
                rise: 1,
            }));
        }
        Self::new(rings.points, |index| index, edges, rings.bounds)
    }

    /// Sorts and merges `points`, and turns `edges` between them to point in sweep order. Of points
    /// at one position, the first gives the name.
    pub(crate) fn new(
        points: &[Point],
        name: impl Fn(u32) -> u32,
        mut edges: Vec<Edge>,
        bounds: Bounds,
    ) -> Self {
        let (mut sorter, count) = (PointSorter::default(), points.len());
        sorter.sort(
            0..count as u32,
            count,
            bounds,
            |index| points[index as usize],
            |a, b| a.cmp(&b),
        );
        let (mut sorted, mut names) = (Vec::with_capacity(count), Vec::with_capacity(count));
        let mut vertices = vec![0; count];
        for index in sorter.sorted() {
            if sorted.last() != Some(&points[index as usize]) {
                sorted.push(points[index as usize]);
                names.push(name(index));
            }
            vertices[index as usize] = sorted.len() as u32 - 1;
        }
        edges.retain_mut(|edge| {
            let (from, to) = (vertices[edge.tail as usize], vertices[edge.head as usize]);
            *edge = Edge {
                tail: from.min(to),
                head: from.max(to),
                rise: edge.rise * to.cmp(&from) as i32,
            };
            from != to
        });
        Self { points: sorted, names, edges, bounds }
    }

    #[inline(always)]
    pub(crate) fn point(&self, vertex: u32) -> Point {
        self.points[vertex as usize]
    }

    #[inline(always)]
    pub(crate) fn segment(&self, edge: Edge) -> [Point; 2] {
        [self.point(edge.tail), self.point(edge.head)]
    }
}
