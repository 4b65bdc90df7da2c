//! The rings of some polygons as one list of points.

use alloc::vec::Vec;

use polyhew_predicates::internal::unit_scale;
use polyhew_predicates::{Bounds, Point};

use super::conflicts;
use super::junctions::junctions;
use crate::Polygon;

/// The places of its first and last vertex among the boundary's points.
pub type Shortcut = [usize; 2];

/// The rings that are to be simplified, and by how much.
#[derive(Debug)]
pub struct Boundary {
    /// Each ring has the interior on its left, and ends with its first point again. So every chain
    /// is a slice.
    pub points: Vec<Point>,
    /// The index of each point in its polygon.
    pub(super) indices: Vec<u32>,
    pub(super) rings: Vec<Shortcut>,
    has_neighbours: bool,
    pub(super) distance: f64,
    /// Lengths are multiplied by this before they are squared, so that they do not underflow.
    pub(super) scale: f64,
}

impl Boundary {
    /// The distance must be from 0 to 1e60.
    pub fn new(polygons: &[&Polygon], distance: f64) -> Self {
        let sizes = polygons.iter().map(|it| it.bounds().width().max(it.bounds().height()));
        let scale = unit_scale(sizes.fold(0.0, f64::max));
        let (mut points, mut indices, mut rings) = (Vec::new(), Vec::new(), Vec::new());
        for polygon in polygons {
            let point = |&index: &u32| polygon.points()[index as usize];
            for ring in polygon.boundaries() {
                let start = indices.len();
                indices.extend(ring);
                let corner = likely_corner(indices[start..].iter().map(point), scale);
                indices[start..].rotate_left(corner);
                indices.push(indices[start]);
                points.extend(indices[start..].iter().map(point));
                rings.push([start, indices.len() - 1]);
            }
        }
        Self { points, indices, rings, has_neighbours: polygons.len() > 1, distance, scale }
    }

    /// Few shortcuts that fit and are in no conflict, in order round each ring.
    pub fn shortcuts(&self) -> Vec<Shortcut> {
        let mut shortcuts = Vec::new();
        let junctions = if self.has_neighbours { junctions(self) } else { Vec::new() };
        let mut junctions = junctions.into_iter().peekable();
        for &[mut from, last] in &self.rings {
            while from < last {
                let to = junctions.next_if(|&place| place < last).unwrap_or(last);
                self.add_few_shortcuts([from, to], &mut shortcuts);
                from = to;
            }
        }
        conflicts::resolve(self, shortcuts)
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

/// A ring's first vertex is always kept. The one farthest from the middle is seldom wasted.
fn likely_corner(ring: impl Iterator<Item = Point> + Clone, scale: f64) -> usize {
    let Bounds { min, max } = Bounds::of(ring.clone());
    let middle = Point::new(min.x.midpoint(max.x), min.y.midpoint(max.y));
    let distances = ring.map(squared_distance([middle; 2], scale));
    distances.enumerate().max_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |(place, _)| place)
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
