//! The depth at any point, from the edges around it.

use polyhew_polygon::internal::BoxTree;
use polyhew_polygon::{Bounds, Orientation, Point, Polygon};
use polyhew_predicates::internal::{Segment, Vector};
use polyhew_predicates::orientation;

use super::View;

/// Of two faces that share an edge, the one that a point is in wins by this factor.
const OUTSIDE: f64 = 1.0 + 1e-9;

/// An edge in a view, with what it knows of its face, which is on its left.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Edge {
    pub(crate) ends: [Point; 2],
    pub(crate) depths: [f64; 2],
    pub(crate) slope: Vector,
    pub(crate) view: View,
}

/// Edges that are ready for searches.
#[derive(Debug)]
pub(crate) struct Relief {
    edges: Vec<Edge>,
    tree: BoxTree,
}

impl Edge {
    /// Those that join these indices, the last to the first too.
    pub(crate) fn around(
        ring: impl Iterator<Item = usize> + Clone,
        (points, depths): (&[Point], &[f64]),
        slope: Vector,
        view: View,
    ) -> impl Iterator<Item = Self> {
        ring.clone().zip(ring.cycle().skip(1)).map(move |(from, to)| Self {
            ends: [points[from], points[to]],
            depths: [depths[from], depths[to]],
            slope,
            view,
        })
    }

    /// One of a line, which has no slope across it.
    pub(crate) fn of_line(ends: [Point; 2], depths: [f64; 2], view: View) -> Self {
        Self { ends, depths, slope: Vector { x: 0.0, y: 0.0 }, view }
    }

    /// That of its nearest point, and from there along the slope. It is the same both ways round.
    pub(crate) fn depth_at(&self, point: Point) -> f64 {
        if let Some(end) = self.ends.iter().position(|&end| end == point) {
            return self.depths[end];
        }
        let [first, last] = if self.ends[0].precedes(self.ends[1]) { [0, 1] } else { [1, 0] };
        let (from, to) = (self.ends[first], self.ends[last]);
        let segment = Segment::new([from, to]);
        let share = (segment.nearest_to(point).0 / segment.nearest_to(to).0).min(1.0);
        let on_edge = self.depths[first] + share * (self.depths[last] - self.depths[first]);
        let way = segment.way_from(point);
        let is_on_edge = way.length() <= 4.0 * f64::EPSILON * Bounds::of(self.ends).magnitude();
        if is_on_edge { on_edge } else { on_edge - self.slope.dot(way) }
    }

    pub(crate) fn distance_to(&self, point: Point) -> f64 {
        Segment::new(self.ends).nearest_to(point).1
    }

    /// The edge with the least gives a point its depth.
    fn remoteness(&self, point: Point) -> f64 {
        let is_outside = orientation(self.ends[0], self.ends[1], point) == Orientation::Clockwise;
        self.distance_to(point) * if is_outside { OUTSIDE } else { 1.0 }
    }
}

impl Relief {
    pub(crate) fn new(edges: impl IntoIterator<Item = Edge>) -> Self {
        let edges = Vec::from_iter(edges);
        Self {
            tree: BoxTree::new(edges.len(), |edge| Bounds::of(edges[edge as usize].ends)),
            edges,
        }
    }

    /// There must be an edge, and the point must be in range.
    pub(crate) fn nearest(&self, point: Point) -> &Edge {
        let to_box = |Bounds { min, max }| {
            let inside = Point::new(point.x.max(min.x).min(max.x), point.y.max(min.y).min(max.y));
            Vector::between(point, inside).length()
        };
        let to_edge = |edge: u32| self.edges[edge as usize].remoteness(point);
        &self.edges[self.tree.least(to_box, to_edge).map_or(0, |(edge, _)| edge as usize)]
    }

    pub(crate) fn depth_at(&self, point: Point) -> f64 {
        self.nearest(point).depth_at(point)
    }

    /// The view of a new polygon, which is that at its first point, and its depths.
    pub(crate) fn place(&self, polygon: &Polygon) -> (View, Vec<f64>) {
        Self::place_among(&[self], polygon)
    }

    /// The same for the edges of one relief or more.
    pub(crate) fn place_among(reliefs: &[&Self], polygon: &Polygon) -> (View, Vec<f64>) {
        let nearest = |point: Point| {
            let others = reliefs[1..].iter().map(|relief| relief.nearest(point));
            others.fold(reliefs[0].nearest(point), |best, edge| {
                if edge.remoteness(point) < best.remoteness(point) { edge } else { best }
            })
        };
        let depths = polygon.points().iter().map(|&point| nearest(point).depth_at(point));
        (nearest(polygon.points()[0]).view, depths.collect())
    }

    /// Visits at least the edges that meet a box.
    pub(crate) fn search(&self, bounds: Bounds, mut visit: impl FnMut(&Edge)) {
        self.tree.search(|it| it.meets(bounds), |edge| visit(&self.edges[edge as usize]));
    }

    /// Whether the edges wind round a point that is on none of them.
    pub(crate) fn surrounds(&self, point: Point) -> bool {
        let mut is_inside = false;
        self.search(
            Bounds::of([point, Point::new(f64::MAX, point.y)]),
            |&Edge { ends: [a, b], .. }| {
                let [low, high] = if a.y < b.y { [a, b] } else { [b, a] };
                is_inside ^= low.y <= point.y
                    && point.y < high.y
                    && orientation(low, high, point) == Orientation::CounterClockwise;
            },
        );
        is_inside
    }
}
