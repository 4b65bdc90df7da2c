//! Rings and inner edges as a graph that is ready to be swept.

use alloc::vec::Vec;

use polyhew_dcel::internal::NONE;
use polyhew_polygon::internal::{PointSorter, Rings, grow, prefetch};
use polyhew_predicates::Point;

/// Points at one position are one vertex, named by the first index. Edges point in sweep order.
/// Edge i leaves the rings' point i, and the inner edges are numbered after those.
#[derive(Clone, Debug, Default)]
pub(super) struct Graph {
    pub(super) order: PointSorter,

    pub(super) edges: Edges,
}

/// For each vertex, a linked list of the edges that start there.
#[derive(Clone, Debug, Default)]
pub(super) struct Edges {
    first: Vec<u32>,
    edges: Vec<Edge>,
    /// Whether each edge separates inside from outside.
    pub(super) bounds: Vec<bool>,
}

#[derive(Clone, Copy, Debug, Default)]
struct Edge {
    head: u32,
    next: u32,
}

impl Graph {
    /// `names` is scratch space, and is left with an entry for each point.
    pub(super) fn build(
        &mut self,
        rings: Rings,
        points: &[Point],
        inner_edges: &[[u32; 2]],
        names: &mut Vec<u32>,
    ) {
        let point = |index: u32| points[index as usize];
        let count = points.len();
        self.order.sort(0..count as u32, count, rings.bounds, point, |a, b| a.cmp(&b));
        grow(names, count);
        let mut name = None;
        for index in self.order.sorted() {
            name = name.filter(|&name| point(name) == point(index)).or(Some(index));
            names[index as usize] = name.unwrap_or(index);
        }

        self.edges.first.clear();
        self.edges.first.resize(count, NONE);
        grow(&mut self.edges.edges, rings.points.len() + inner_edges.len());
        self.edges.bounds.clear();
        self.edges.bounds.resize(rings.points.len(), true);
        self.edges.bounds.resize(rings.points.len() + inner_edges.len(), false);
        let ring_edges = rings.ranges().flat_map(|ring| {
            let (start, end) = (ring.start as u32, ring.end as u32);
            (start..end).map(move |from| [from, if from + 1 == end { start } else { from + 1 }])
        });
        ring_edges.chain(inner_edges.iter().copied()).zip(0..).for_each(|(ends, edge)| {
            let [a, b] = ends.map(|end| names[end as usize]);
            if a != b {
                let (tail, head) = if point(a).precedes(point(b)) { (a, b) } else { (b, a) };
                self.edges.edges[edge as usize].head = head;
                self.edges.start_at(tail, edge);
            }
        });
    }
}

impl Edges {
    #[inline]
    pub(super) fn head(&self, edge: u32) -> u32 {
        self.edges[edge as usize].head
    }

    #[inline]
    pub(super) fn prefetch(&self, vertex: u32) {
        prefetch(&self.first, vertex, [0]);
        prefetch(&self.edges, vertex, [-4, 4]);
        prefetch(&self.bounds, vertex, [0]);
    }

    /// Puts an edge that is on no list on that of `vertex`.
    #[inline]
    pub(super) fn start_at(&mut self, vertex: u32, edge: u32) {
        self.edges[edge as usize].next = core::mem::replace(&mut self.first[vertex as usize], edge);
    }

    /// Takes an edge off the list of `vertex`.
    #[inline]
    pub(super) fn take_from(&mut self, vertex: u32) -> Option<u32> {
        let edge = self.first[vertex as usize];
        self.first[vertex as usize] = self.edges.get(edge as usize)?.next;
        Some(edge)
    }
}
