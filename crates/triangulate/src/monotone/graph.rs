//! Rings and inner edges as a graph that is ready to be swept.

use alloc::vec::Vec;

use polyhew_polygon::internal::{PointSorter, RingsRef};
use polyhew_predicates::Point;
use polyhew_support::internal::{NONE, prefetch};

use super::status::Slot;

/// Points at one position are one vertex, named by the first index. Edges point in sweep order.
/// Edge i leaves the rings' point i, and the inner edges are numbered after those.
#[derive(Clone, Debug, Default)]
pub(super) struct Graph {
    pub(super) order: PointSorter,
    pub(super) edges: Edges,
}

/// For each vertex, a linked list of the edges that start there, and its [`Arrivals`].
#[derive(Clone, Debug, Default)]
pub(super) struct Edges(Vec<Entry>);

/// A vertex and the edge of the same number. The sweep jumps about the rings, and finds all that
/// it needs at a vertex in one place.
#[derive(Clone, Copy, Debug)]
struct Entry {
    first_edge: u32,
    arrivals: Arrivals,
    /// The edge's head, and [`BOUNDARY`].
    head: u32,
    next_edge: u32,
}

/// How many edges of the status have a vertex as their head, and the slot of one of them.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Arrivals {
    pub(super) count: u32,
    pub(super) slot: Slot,
}

/// The bit that says whether an edge separates inside from outside.
const BOUNDARY: u32 = 1 << 31;

impl Graph {
    pub(super) fn build(&mut self, rings: RingsRef, points: &[Point], inner_edges: &[[u32; 2]]) {
        let Self { order, edges } = self;
        let (point, count) = (|index: u32| points[index as usize], points.len());
        order.sort(0..count as u32, count, rings.bounds, point, |a, b| a.cmp(&b));

        // Each point is its own vertex, unless an earlier one is at its position.
        let unlinked = |name| Entry {
            first_edge: NONE,
            arrivals: Arrivals { count: 0, slot: Slot::new(name) },
            head: 0,
            next_edge: NONE,
        };
        edges.0.clear();
        edges.0.extend((0..count.max(rings.points.len() + inner_edges.len()) as u32).map(unlinked));
        let mut name = NONE;
        for index in order.sorted() {
            if points.get(name as usize) == Some(&point(index)) {
                edges.set_name(index, name);
            } else {
                name = index;
            }
        }

        let ring_edges = rings.ranges().flat_map(|ring| {
            let (start, end) = (ring.start as u32, ring.end as u32);
            (start..end).map(move |from| [from, if from + 1 == end { start } else { from + 1 }])
        });
        ring_edges.chain(inner_edges.iter().copied()).zip(0..).for_each(|(ends, edge)| {
            let [a, b] = ends.map(|end| edges.name(end));
            if a != b {
                let (tail, head) = if point(a).precedes(point(b)) { (a, b) } else { (b, a) };
                let boundary = if (edge as usize) < rings.points.len() { BOUNDARY } else { 0 };
                edges.0[edge as usize].head = head | boundary;
                edges.start_at(tail, edge);
            }
        });
    }
}

impl Edges {
    /// The vertex that a point belongs to. Only building the graph asks, so the answer borrows the
    /// room of [`Arrivals::slot`], which means nothing until an edge arrives.
    #[inline]
    fn name(&self, point: u32) -> u32 {
        self.0[point as usize].arrivals.slot.into()
    }

    #[inline]
    fn set_name(&mut self, point: u32, name: u32) {
        self.arrivals(point).slot = Slot::new(name);
    }

    #[inline]
    pub(super) fn head(&self, edge: u32) -> u32 {
        self.0[edge as usize].head & !BOUNDARY
    }

    /// Whether an edge separates inside from outside.
    #[inline]
    pub(super) fn is_boundary(&self, edge: u32) -> bool {
        self.0[edge as usize].head & BOUNDARY != 0
    }

    /// Lets an edge stand for another that runs along it. Two boundary edges cancel.
    pub(super) fn absorb(&mut self, edge: u32, other: u32) {
        self.0[edge as usize].head ^= self.0[other as usize].head & BOUNDARY;
    }

    #[inline]
    pub(super) fn arrivals(&mut self, vertex: u32) -> &mut Arrivals {
        &mut self.0[vertex as usize].arrivals
    }

    #[inline]
    pub(super) fn prefetch(&self, vertex: u32) {
        prefetch(&self.0, vertex, [-3, 0, 3]);
    }

    /// Puts an edge that is on no list on that of `vertex`.
    #[inline]
    pub(super) fn start_at(&mut self, vertex: u32, edge: u32) {
        self.0[edge as usize].next_edge =
            core::mem::replace(&mut self.0[vertex as usize].first_edge, edge);
    }

    /// Takes an edge off the list of `vertex`.
    #[inline]
    pub(super) fn take_from(&mut self, vertex: u32) -> Option<u32> {
        let edge = self.0[vertex as usize].first_edge;
        self.0[vertex as usize].first_edge = self.0.get(edge as usize)?.next_edge;
        Some(edge)
    }
}
