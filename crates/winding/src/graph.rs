//! Closed curves as a graph whose vertices are numbered in sweep order.

use alloc::vec;
use alloc::vec::Vec;
use core::hint::select_unpredictable;
use core::ops::Range;

use polyhew_polygon::internal::PointSorter;
use polyhew_predicates::{Bounds, Point};
use polyhew_support::internal::{NONE, handle, prefetch};

use crate::outlines::Outlines;
use crate::winding::Winding;

handle! {
    /// A place in a list of points. In a [`Graph`], vertices compare as the sweep meets them: by x,
    /// then by y.
    pub(crate) Vertex
}

/// Edges that form closed curves: at each vertex, the deltas that arrive equal those that leave.
/// That is what makes a point's winding number the same along every ray.
pub(crate) struct Graph {
    /// Distinct, in sweep order.
    pub(crate) points: Vec<Point>,
    /// The caller's least index for each vertex, or `NONE` for a new point.
    pub(crate) names: Vec<u32>,
    /// In sweep direction, so each tail precedes its head, and "above" is on the left.
    pub(crate) edges: Vec<Edge>,
    pub(crate) bounds: Bounds,
    /// Unless it is zero, a sweep tells whether two edges run side by side within this distance.
    pub(crate) hairline: f64,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Edge {
    pub(crate) tail: Vertex,
    pub(crate) head: Vertex,
    /// How much higher the winding number is on the edge's left than on its right.
    pub(crate) delta: Winding,
}

impl Graph {
    /// Sorts and merges the points of outlines, and of `walls`, which count toward the second operand.
    pub(crate) fn of(outlines: &mut Outlines, walls: &[[Point; 2]], bounds: Bounds) -> Self {
        const AHEAD: usize = 16;
        let edge = |tail: usize, head: usize, delta| Edge {
            tail: Vertex::new(tail as u32),
            head: Vertex::new(head as u32),
            delta,
        };
        let mut edges = Vec::with_capacity(outlines.points.len() + walls.len());
        for ring in outlines.rings.iter().filter(|ring| ring.turn != Winding::ZERO) {
            let Range { start, end } = ring.edges;
            edges.extend((start + 1..end).map(|head| edge(head - 1, head, ring.turn)));
            edges.push(edge(end - 1, start, ring.turn));
        }
        for wall in walls {
            edges.push(edge(outlines.points.len(), outlines.points.len() + 1, Winding::SECOND));
            wall.iter().for_each(|&end| outlines.push(end, NONE));
        }
        let Outlines { points, names, rings } = &*outlines;
        let (count, mut order) = (points.len() - rings.len(), PointSorter::default());
        let places = (0..points.len() as u32).filter(|&it| !outlines.is_closing(it as usize));
        order.sort(places, points.len(), bounds, |it| points[it as usize], |a, b| a.cmp(&b));
        let mut graph = Self::with_capacity(count, bounds);
        let mut vertices = vec![Vertex::new(0); points.len()];
        for (place, index) in order.sorted().map(|index| index as usize).enumerate() {
            if let Some(soon) = order.get(place + AHEAD) {
                prefetch(points, soon, [0]);
                prefetch(names, soon, [0]);
                prefetch(&vertices, soon, [0]);
            }
            vertices[index] = graph.push(points[index], names[index]);
        }
        graph.with_edges(edges, &vertices)
    }

    /// The graph of other `edges`, between this graph's vertices and `added` ones that are numbered
    /// after them. Vertices without an edge are left out.
    pub(crate) fn redrawn(&self, added: &[Point], edges: Vec<Edge>) -> Self {
        const UNUSED: Vertex = Vertex::new(NONE);
        let count = self.points.len();
        let mut vertices = vec![UNUSED; count + added.len()];
        for end in edges.iter().flat_map(|edge| [edge.tail, edge.head]) {
            vertices[end.index()] = end;
        }
        let mut graph = Self::with_capacity(edges.len().min(vertices.len()), self.bounds);
        graph.hairline = self.hairline;
        let (mut old, order) = (0, sorted(added, self.bounds));
        for index in order.sorted().map(|index| Some(index as usize)).chain([None]) {
            let new = index.map(|index| added[index]);
            while old < count && !new.is_some_and(|new| new.precedes(self.points[old])) {
                // A crossing that is rounded onto a given point is that point.
                if vertices[old] != UNUSED || new == Some(self.points[old]) {
                    vertices[old] = graph.push(self.points[old], self.names[old]);
                }
                old += 1;
            }
            if let Some(index) = index {
                vertices[count + index] = graph.push(added[index], NONE);
            }
        }
        graph.with_edges(edges, &vertices)
    }

    fn with_capacity(count: usize, bounds: Bounds) -> Self {
        let (points, names) = (Vec::with_capacity(count), Vec::with_capacity(count));
        Self { points, names, edges: Vec::new(), bounds, hairline: 0.0 }
    }

    /// The vertex for a point that no earlier one follows.
    #[inline(always)]
    fn push(&mut self, point: Point, name: u32) -> Vertex {
        if self.points.last() != Some(&point) {
            self.points.push(point);
            self.names.push(name);
        } else if let Some(least) = self.names.last_mut() {
            *least = name.min(*least);
        }
        Vertex::new(self.points.len() as u32 - 1)
    }

    /// Takes edges whose ends are to be looked up in `vertices`, and turns them to sweep direction.
    fn with_edges(self, mut edges: Vec<Edge>, vertices: &[Vertex]) -> Self {
        edges.retain_mut(|edge| {
            let (from, to) = (vertices[edge.tail.index()], vertices[edge.head.index()]);
            let delta = select_unpredictable(from < to, edge.delta, -edge.delta);
            *edge = Edge { tail: from.min(to), head: from.max(to), delta };
            from != to
        });
        Self { edges, ..self }
    }

    pub(crate) fn vertices(&self) -> impl Iterator<Item = Vertex> + use<> {
        (0..self.points.len() as u32).map(Vertex::new)
    }

    #[inline(always)]
    pub(crate) fn point(&self, vertex: Vertex) -> Point {
        self.points[vertex.index()]
    }

    #[inline(always)]
    pub(crate) fn segment(&self, edge: Edge) -> [Point; 2] {
        [self.point(edge.tail), self.point(edge.head)]
    }
}

fn sorted(points: &[Point], bounds: Bounds) -> PointSorter {
    let (mut sorter, point) = (PointSorter::default(), |index: u32| points[index as usize]);
    sorter.sort(0..points.len() as u32, points.len(), bounds, point, |a, b| a.cmp(&b));
    sorter
}
