//! What the engine is given: closed curves, each of which counts toward an operand.

use alloc::vec::Vec;

use polyhew_polygon::Polygon;
use polyhew_predicates::{Bounds, Point};
use polyhew_support::internal::NONE;

use crate::graph::{Edge, Graph, Vertex};
use crate::part::Outcome;
use crate::resolve::{TooManyCrossings, resolve};
use crate::winding::{Rule, Winding};

/// Rings that may meet in any way. Their points must be in range, and fewer than 2³¹.
#[derive(Debug)]
pub struct Curves {
    points: Vec<Point>,
    names: Vec<u32>,
    edges: Vec<Edge>,
    bounds: Bounds,
    hairline: f64,
}

impl Curves {
    /// No curves yet, with room for this many points.
    pub fn with_capacity(points: usize) -> Self {
        Self {
            points: Vec::with_capacity(points),
            names: Vec::with_capacity(points),
            edges: Vec::with_capacity(points),
            bounds: Bounds::EMPTY,
            hairline: 0.0,
        }
    }

    /// How many points have been added.
    pub fn point_count(&self) -> usize {
        self.points.len()
    }

    /// The box around the points.
    pub fn bounds(&self) -> Bounds {
        self.bounds
    }

    /// Has the outcome tell whether two of its edges that span some x run within `width` of each other.
    pub fn watch(&mut self, width: f64) {
        self.hairline = width;
    }

    /// Adds a ring that winds `turn` around what lies on its left. Its points have the caller's
    /// indices from `first` on, or are new if there is none.
    pub fn add_ring(&mut self, ring: &[Point], first: Option<u32>, turn: Winding) {
        match first {
            Some(first) => self.names.extend(first..first + ring.len() as u32),
            None => self.names.extend(core::iter::repeat_n(NONE, ring.len())),
        }
        self.add_points(ring, turn);
    }

    /// Adds a polygon's rings so that they wind `turn` around its interior, whichever way they run.
    pub fn add_polygon(&mut self, polygon: &Polygon, first: Option<u32>, turn: Winding) {
        self.add_named_polygon(polygon, |at| first.map(|first| first + at as u32), turn);
    }

    /// The same with an index for each point, or `None` for a new one.
    pub(crate) fn add_named_polygon(
        &mut self,
        polygon: &Polygon,
        name: impl Fn(usize) -> Option<u32>,
        turn: Winding,
    ) {
        let rings = polygon.as_rings();
        for (ring, range) in rings.ranges().enumerate() {
            let turn = if rings.is_counter_clockwise(ring) == (ring == 0) { turn } else { -turn };
            self.names.extend(range.clone().map(|at| name(at).unwrap_or(NONE)));
            self.add_points(&rings.points[range], turn);
        }
    }

    /// Adds an edge that is part of no ring.
    pub(crate) fn add_edge(&mut self, ends: [Point; 2], delta: Winding) {
        self.add_ring(&ends, None, delta);
        self.edges.pop();
    }

    fn add_points(&mut self, ring: &[Point], delta: Winding) {
        let (start, end) = (self.points.len() as u32, (self.points.len() + ring.len()) as u32);
        self.points.extend_from_slice(ring);
        debug_assert_eq!(self.points.len(), self.names.len());
        self.bounds = ring.iter().copied().fold(self.bounds, Bounds::including);
        self.edges.extend((start..end).map(|tail| Edge {
            tail: Vertex::new(tail),
            head: Vertex::new(if tail + 1 == end { start } else { tail + 1 }),
            delta,
        }));
    }

    /// The valid polygons of what the rule calls inside. New points are numbered from `given` on.
    ///
    /// # Errors
    /// If more pairs of edges cross than the limit, which is at most [`MAX_CROSSINGS`](crate::resolve::MAX_CROSSINGS).
    pub fn resolve(
        self,
        rule: Rule,
        given: usize,
        crossing_limit: usize,
    ) -> Result<Outcome, TooManyCrossings> {
        resolve(self.into_graph(), rule, given, crossing_limit)
    }

    pub(crate) fn into_graph(self) -> Graph {
        let mut graph = Graph::new(&self.points, &self.names, self.edges, self.bounds);
        graph.hairline = self.hairline;
        graph
    }
}
