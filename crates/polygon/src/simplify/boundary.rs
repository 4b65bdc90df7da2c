//! What is to be simplified, as one list of points.

use alloc::vec::Vec;

use polyhew_predicates::internal::unit_scale;
use polyhew_predicates::{Bounds, Point};

use super::options::{Keep, SimplifyOptions};
use crate::Polygon;

/// The places of its first and last vertex among the boundary's points.
pub type Shortcut = [usize; 2];

/// Whether a shortcut must leave no vertex on its left, and none on its right.
pub(super) type Barred = [bool; 2];

/// The arcs that are to be simplified, and by how much. The ends of an arc are always kept.
#[derive(Debug)]
pub struct Boundary {
    /// One arc after another. A ring ends with its first point again, so every chain is a slice.
    pub points: Vec<Point>,
    pub(super) arcs: Vec<Shortcut>,
    /// For each arc. It is empty for [`Keep::Near`].
    pub(super) barred: Vec<Barred>,
    pub(super) distance: f64,
    /// Lengths are multiplied by this before they are squared, so that they do not underflow.
    pub(super) scale: f64,
}

impl Boundary {
    /// Each ring is one arc, with the interior on its left. The distance must be from 0 to 1e60.
    pub fn new(polygon: &Polygon, distance: f64) -> Self {
        Self::with_indices(polygon, distance.into()).0
    }

    /// The same, and the index of each of its points in the polygon.
    pub(super) fn with_indices(polygon: &Polygon, options: SimplifyOptions) -> (Self, Vec<u32>) {
        let mut boundary = Self::empty(polygon.bounds(), options.distance);
        let mut indices = Vec::with_capacity(polygon.points().len() + polygon.rings().len());
        boundary.points.reserve(indices.capacity());
        let point = |&index: &u32| polygon.points()[index as usize];
        for ring in polygon.boundaries() {
            let start = indices.len();
            indices.extend(ring);
            let corner = boundary.likely_corner(indices[start..].iter().map(point));
            indices[start..].rotate_left(corner);
            indices.push(indices[start]);
            boundary.add_arc(indices[start..].iter().map(point));
        }
        if options.keep != Keep::Near {
            boundary.barred.resize(boundary.arcs.len(), barred(options.keep));
        }
        (boundary, indices)
    }

    /// For arcs within some bounds.
    pub(super) fn empty(bounds: Bounds, distance: f64) -> Self {
        let scale = unit_scale(bounds.width().max(bounds.height()));
        Self { points: Vec::new(), arcs: Vec::new(), barred: Vec::new(), distance, scale }
    }

    pub(super) fn add_arc(&mut self, points: impl Iterator<Item = Point>) {
        let start = self.points.len();
        self.points.extend(points);
        self.arcs.push([start, self.points.len() - 1]);
    }

    pub(super) fn arc_at(&self, place: usize) -> usize {
        self.arcs.partition_point(|&[_, last]| last < place)
    }

    /// Where to start a ring. The vertex farthest from the middle is seldom wasted.
    pub(super) fn likely_corner(&self, ring: impl Iterator<Item = Point> + Clone) -> usize {
        let Bounds { min, max } = Bounds::of(ring.clone());
        let middle = Point::new(min.x.midpoint(max.x), min.y.midpoint(max.y));
        let distances = ring.map(squared_distance([middle; 2], self.scale));
        distances.enumerate().max_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |(place, _)| place)
    }

    pub(super) fn ends(&self, shortcut: Shortcut) -> [Point; 2] {
        shortcut.map(|place| self.points[place])
    }

    pub(super) fn chain(&self, [from, to]: Shortcut) -> &[Point] {
        &self.points[from..=to]
    }
}

/// A ring's shortcuts follow each other, and the next ring's start one place further on.
pub fn by_ring(shortcuts: &[Shortcut]) -> impl Iterator<Item = &[Shortcut]> {
    shortcuts.chunk_by(|before, after| before[1] == after[0])
}

/// For an arc with a polygon's interior on its left.
pub(super) fn barred(keep: Keep) -> Barred {
    [keep == Keep::Inside, keep == Keep::Outside]
}

/// Measures from a segment, after scaling.
pub(super) fn squared_distance([a, b]: [Point; 2], scale: f64) -> impl Fn(Point) -> f64 {
    let from_start = move |point: Point| ((point.x - a.x) * scale, (point.y - a.y) * scale);
    let (dx, dy) = from_start(b);
    let square = dx * dx + dy * dy;
    let inverse = 1.0 / square;
    move |point| {
        let (x, y) = from_start(point);
        if square < f64::MIN_POSITIVE {
            return x * x + y * y;
        }
        let (along, across) = (x * dx + y * dy, x * dy - y * dx);
        let beyond = along - along.clamp(0.0, square);
        (across * across + beyond * beyond) * inverse
    }
}
