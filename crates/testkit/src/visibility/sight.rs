//! Lines of sight and rays, tried against every wall and every vertex.

use super::fraction::crossing_point;
use super::room::by_angle;
use super::{Line, Room};
use crate::exact::on_segment;
use crate::{Meeting, Point, meeting, orientation};

/// Where a ray stops.
#[derive(Clone, Debug, PartialEq)]
pub struct Stop {
    /// The point, rounded unless it is a vertex.
    pub point: Point,
    /// The edges that the exact point is on, split wherever another ring touches them, each with
    /// the interior on its left.
    pub walls: Vec<[Point; 2]>,
}

impl Room {
    /// Whether `a` and `b` see each other. Linear time.
    pub fn sees(&self, a: Point, b: Point) -> bool {
        let leaves_through = |wall: Line, from: Point, to: Point| {
            !wall.contains(&from)
                && on_segment(from, wall)
                && orientation(wall[0], wall[1], to).is_lt()
        };
        let blocks = |&wall: &Line| match meeting([a, b], wall) {
            Meeting::Apart | Meeting::Overlap => false,
            Meeting::Touch(_) => leaves_through(wall, a, b) || leaves_through(wall, b, a),
            Meeting::Cross => true,
        };
        let mut passed = self.vertices.iter().filter(|&&vertex| on_segment(vertex, [a, b]));
        !self.walls.iter().any(blocks) && passed.all(|&vertex| self.lets_through(a, vertex, b))
    }

    /// Whether a path may come from `before`, pass `vertex` and go on towards `after`, judged at
    /// the vertex alone.
    pub fn lets_through(&self, before: Point, vertex: Point, after: Point) -> bool {
        self.wedges_at(vertex).iter().any(|wedge| wedge.faces(before) && wedge.faces(after))
    }

    /// The last point that `from` sees on the ray through another point, `toward`. Linear time.
    pub fn shoot(&self, from: Point, toward: Point) -> Stop {
        let ray = [from, toward];
        let side = |point: Point| orientation(from, toward, point);
        let is_ahead = |a: Point, b: Point| (a < b) == (from < toward);

        let is_exit =
            |&[a, b]: &Line| side(a).is_lt() && side(b).is_gt() && orientation(a, b, from).is_ge();
        let wall = self.walls.iter().copied().filter(is_exit).reduce(nearer_wall);

        let is_dead_end = |&vertex: &Point| {
            (vertex == from || is_ahead(from, vertex) && side(vertex).is_eq())
                && wall.is_none_or(|[a, b]| orientation(a, b, vertex).is_gt())
                && !self.wedges_at(vertex).iter().any(|it| it.faces(from) && it.admits(ray))
        };
        let dead_ends = self.vertices.iter().copied().filter(is_dead_end);
        match dead_ends.reduce(|a, b| if is_ahead(a, b) { a } else { b }) {
            Some(point) => {
                let walls = self.walls.iter().copied().filter(|wall| wall.contains(&point));
                Stop { point, walls: walls.collect() }
            }
            None => {
                let wall = wall.expect("the ray starts in the polygon");
                Stop { point: crossing_point(wall, ray), walls: vec![wall] }
            }
        }
    }

    /// The vertices that `from` sees past no other vertex, counter-clockwise. Quadratic time.
    pub fn visible_vertices(&self, from: Point) -> Vec<Point> {
        let mut seen = self.vertices.clone();
        seen.retain(|&to| {
            let is_between = |&it: &Point| it != from && it != to && on_segment(it, [from, to]);
            to != from && self.sees(from, to) && !self.vertices.iter().any(is_between)
        });
        seen.sort_by(|&a, &b| by_angle(from, a, b));
        seen
    }
}

/// Which of two walls a ray meets first, if it crosses both from their left.
///
/// Walls do not cross, so one of the two lies wholly to one side of the other.
pub(super) fn nearer_wall(a: Line, b: Line) -> Line {
    let b_is_behind = b.iter().all(|&end| orientation(a[0], a[1], end).is_le());
    let a_is_in_front = || a.iter().all(|&end| orientation(b[0], b[1], end).is_ge());
    if b_is_behind || a_is_in_front() { a } else { b }
}
