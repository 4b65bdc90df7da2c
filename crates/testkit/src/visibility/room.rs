//! A polygon as walls with the interior on their left, and the wedges of interior between them.

use std::cmp::Ordering;

use super::Line;
use crate::exact::on_segment;
use crate::rings::{edges, is_counter_clockwise, ring_ranges, without_repeats};
use crate::{Point, orientation};

/// A valid polygon, prepared for the oracles of sight and distance.
///
/// Sight and paths may graze walls and pass vertices, but where rings touch they stay in one wedge
/// of the interior. One that starts or ends there may use any wedge. Query points must be
/// [covered](crate::covers) by the polygon.
///
/// ```
/// // A triangular hole stands on its tip in the middle of the floor.
/// let points = [[0., 0.], [8., 0.], [8., 8.], [0., 8.], [4., 0.], [5., 3.], [3., 3.]];
/// let room = polyhew_testkit::Room::new(&points, &[4]);
/// assert!(room.sees([0., 0.], [4., 0.]) && room.sees([4., 0.], [8., 0.]));
/// assert!(!room.sees([0., 0.], [8., 0.]));
/// ```
#[derive(Clone, Debug)]
pub struct Room {
    /// The edges, split wherever another ring touches them.
    pub(super) walls: Vec<Line>,
    /// The distinct positions, in x-then-y order.
    pub(super) vertices: Vec<Point>,
    /// In the order of their apexes.
    pub(super) wedges: Vec<Wedge>,
}

impl Room {
    /// Takes quadratic time. Panics if `hole_starts` makes no sense.
    pub fn new(points: &[Point], hole_starts: &[u32]) -> Self {
        let mut vertices = points.to_vec();
        vertices.sort_by(|a, b| a.partial_cmp(b).expect("coordinates are finite"));
        vertices.dedup();

        let mut walls = Vec::new();
        let ranges = ring_ranges(points.len(), hole_starts).expect("the polygon is valid");
        for (index, range) in ranges.into_iter().enumerate() {
            let mut ring = without_repeats(&points[range]);
            if is_counter_clockwise(&ring) != (index == 0) {
                ring.reverse();
            }
            walls.extend(edges(&ring).flat_map(|edge| split(edge, &vertices)));
        }
        let wedges = vertices.iter().flat_map(|&apex| wedges_between(&walls, apex)).collect();
        Self { walls, vertices, wedges }
    }

    /// The distinct positions of the vertices.
    pub fn vertices(&self) -> &[Point] {
        &self.vertices
    }

    /// One wedge at a vertex, several where rings touch, and none at any other point.
    pub(super) fn wedges_at(&self, point: Point) -> &[Wedge] {
        let start = self.wedges.partition_point(|wedge| wedge.apex < point);
        let end = self.wedges.partition_point(|wedge| wedge.apex <= point);
        &self.wedges[start..end]
    }
}

/// The interior at a vertex: the directions counter-clockwise from one wall to the next.
#[derive(Clone, Copy, Debug)]
pub(super) struct Wedge {
    pub(super) apex: Point,
    /// The far end of the wall that leaves the apex.
    first: Point,
    /// The far end of the wall that arrives.
    last: Point,
}

impl Wedge {
    /// Whether the direction of a line through the apex is in the wedge or along one of its walls.
    pub(super) fn admits(&self, [from, to]: Line) -> bool {
        let after_first = orientation(from, to, self.first).is_le();
        let before_last = orientation(from, to, self.last).is_ge();
        if orientation(self.apex, self.first, self.last).is_gt() {
            after_first && before_last
        } else {
            after_first || before_last
        }
    }

    /// Whether `point` is the apex or in a direction that the wedge admits.
    pub(super) fn faces(&self, point: Point) -> bool {
        point == self.apex || self.admits([self.apex, point])
    }
}

/// Orders `a` and `b` by their direction from `centre`, counter-clockwise from just after south.
pub(super) fn by_angle(centre: Point, a: Point, b: Point) -> Ordering {
    (a < centre).cmp(&(b < centre)).then_with(|| orientation(centre, b, a))
}

fn split(edge: Line, sorted_vertices: &[Point]) -> Vec<Line> {
    let mut stops = sorted_vertices.to_vec();
    stops.retain(|&vertex| on_segment(vertex, edge));
    if edge[0] > edge[1] {
        stops.reverse();
    }
    stops.windows(2).map(|pair| [pair[0], pair[1]]).collect()
}

/// Around a vertex, each wall that leaves is followed by the interior and then a wall that arrives.
fn wedges_between(walls: &[Line], apex: Point) -> Vec<Wedge> {
    let far_end = |[from, to]: Line| if from == apex { to } else { from };
    let mut spokes: Vec<Line> = walls.iter().copied().filter(|wall| wall.contains(&apex)).collect();
    spokes.sort_by(|&a, &b| by_angle(apex, far_end(a), far_end(b)));
    edges(&spokes)
        .filter(|[leaving, _]| leaving[0] == apex)
        .map(|[leaving, arriving]| Wedge { apex, first: leaving[1], last: arriving[0] })
        .collect()
}
