//! What the sweep is given: closed curves, each of which counts toward an operand.

use alloc::vec::Vec;

use polyhew_polygon::{Limits, MultiPolygon, Polygon, Resource};
use polyhew_predicates::{Bounds, Point};
use polyhew_support::internal::NONE;

use crate::graph::{Edge, Graph, Vertex};
use crate::resolve::resolve;
use crate::winding::{Rule, Winding};
use crate::{FillError, assemble};

/// Rings that may meet in any way.
///
/// Their points are new, unless they are given indices among those of the [sources](Self::of_sources).
/// A position that has several gets the one that came first.
///
/// ```
/// use polyhew_winding::{Curves, FillRule, Point, Rule, Winding};
///
/// let bow_tie = [[0, 0], [2, 2], [2, 0], [0, 2]].map(Point::from);
/// let mut curves = Curves::of_sources([bow_tie.len()]);
/// curves.add_ring(&bow_tie, Some(0), Winding::FIRST);
/// let wings = curves.fill(Rule::Fill(FillRule::NonZero))?;
/// // The crossing is numbered after the four given points.
/// assert_eq!((wings.len(), wings.parts()[0].indices()), (2, &[0, 4, 3][..]));
/// # Ok::<(), polyhew_winding::FillError>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Curves {
    points: Vec<Point>,
    names: Vec<u32>,
    edges: Vec<Edge>,
    source_ends: Vec<u32>,
    limits: Limits,
}

impl Curves {
    /// No curves yet, for a result that names the points of polygons with so many each.
    pub fn of_sources(point_counts: impl IntoIterator<Item = usize>) -> Self {
        let ends = point_counts.into_iter().scan(0_usize, |end, count| {
            *end = end.saturating_add(count);
            Some(u32::try_from(*end).unwrap_or(u32::MAX))
        });
        Self { source_ends: ends.collect(), ..Self::default() }
    }

    /// Bounds the [crossings](Resource::Crossings).
    #[must_use]
    pub fn limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }

    /// Makes room for so many more points.
    pub fn reserve(&mut self, points: usize) {
        self.points.reserve(points);
        self.names.reserve(points);
        self.edges.reserve(points);
    }

    /// The box around the points so far.
    pub fn bounds(&self) -> Bounds {
        Bounds::of(self.points.iter().copied())
    }

    /// Adds a ring that winds `turn` around what lies on its left. Its points have the indices from
    /// `first` on, or are new if there is none.
    pub fn add_ring(&mut self, ring: &[Point], first: Option<u32>, turn: Winding) {
        let start = self.points.len() as u32;
        self.add_points(ring, first);
        let end = self.points.len() as u32;
        self.edges.extend((start..end).map(|tail| Edge {
            tail: Vertex::new(tail),
            head: Vertex::new(if tail + 1 == end { start } else { tail + 1 }),
            delta: turn,
        }));
    }

    /// Adds a polygon's rings so that they wind `turn` around its interior, whichever way they run.
    pub fn add_polygon(&mut self, polygon: &Polygon, first: Option<u32>, turn: Winding) {
        let rings = polygon.as_rings();
        for (ring, range) in rings.ranges().enumerate() {
            let turn = if rings.is_counter_clockwise(ring) == (ring == 0) { turn } else { -turn };
            let first = first.map(|first| first.saturating_add(range.start as u32));
            self.add_ring(&rings.points[range], first, turn);
        }
    }

    /// Adds points without edges. They only lend their indices to the vertices at their positions.
    pub fn add_points(&mut self, points: &[Point], first: Option<u32>) {
        let (first, given) = (first.unwrap_or(NONE), self.given());
        self.points.extend_from_slice(points);
        self.names.extend((first..given).take(points.len()));
        self.names.resize(self.points.len(), NONE);
    }

    /// Adds an edge that is part of no ring.
    pub(crate) fn add_edge(&mut self, ends: [Point; 2], delta: Winding) {
        self.add_ring(&ends, None, delta);
        self.edges.pop();
    }

    /// The valid polygons of what the rule calls inside, by the [contract](crate).
    ///
    /// # Errors
    /// If a point is out of range, or the job is over a limit.
    pub fn fill(self, rule: Rule) -> Result<MultiPolygon, FillError> {
        Ok(self.fill_and_find_hairline(rule, 0.0)?.0)
    }

    /// The same, and whether two edges of the result may run side by side within `width`. That misses
    /// only edges that span no x in common, as vertical ones can.
    ///
    /// # Errors
    /// Those of [`fill`](Self::fill).
    pub fn fill_and_find_hairline(
        mut self,
        rule: Rule,
        width: f64,
    ) -> Result<(MultiPolygon, bool), FillError> {
        let (given, mut graph) = (self.given(), self.take_graph()?);
        graph.hairline = width;
        let found = resolve(&mut graph, rule, self.limits)?;
        let has_hairline = found.has_hairline;
        let parts = assemble::parts(&graph, found, given, &mut []);
        Ok((MultiPolygon::from_valid_parts(parts, self.source_ends), has_hairline))
    }

    pub(crate) fn take_graph(&mut self) -> Result<Graph, FillError> {
        let count = self.points.len().max(self.given() as usize);
        Limits::OF_INDICES.check(Resource::Points, count as u64)?;
        // The box ignores NaN, but the sum keeps it.
        let (mut bounds, mut sum) = (Bounds::EMPTY, [0.0; 2]);
        for &point in &self.points {
            (bounds, sum) = (bounds.including(point), [sum[0] + point.x, sum[1] + point.y]);
        }
        let is_in_range =
            bounds.min.is_in_range() && bounds.max.is_in_range() && !(sum[0] + sum[1]).is_nan();
        if !is_in_range && let Some(&point) = self.points.iter().find(|it| !it.is_in_range()) {
            return Err(FillError::OutOfRange(point));
        }
        let (points, names) = (core::mem::take(&mut self.points), core::mem::take(&mut self.names));
        Ok(Graph::new(&points, &names, core::mem::take(&mut self.edges), bounds))
    }

    fn given(&self) -> u32 {
        self.source_ends.last().copied().unwrap_or(0)
    }
}
