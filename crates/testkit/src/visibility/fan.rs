//! The region a point sees, as a fan of triangles.
//!
//! Rays through all vertices cut the plane into sectors, in which walls neither end nor cross. A
//! sector is seen up to its nearest wall, unless that wall shows its back.

use super::fraction::crossing_point;
use super::room::by_angle;
use super::sight::nearer_wall;
use super::{Line, Room};
use crate::rings::edges;
use crate::{Point, orientation};

/// The triangle between two rays from one point and a wall.
#[derive(Clone, Copy, Debug)]
pub(super) struct Sector {
    /// Counter-clockwise.
    pub(super) rays: [Line; 2],
    pub(super) wall: Line,
}

impl Room {
    /// The open, counter-clockwise ring around what `from` sees, without parts of zero width.
    /// Quadratic time.
    pub fn visible_region(&self, from: Point) -> Vec<Point> {
        let mut ring = Vec::new();
        for sector in self.fan(from) {
            match sector {
                Some(Sector { rays, wall }) => {
                    ring.extend(rays.map(|ray| crossing_point(wall, ray)));
                }
                None => ring.push(from),
            }
        }
        ring.dedup();
        if ring.len() > 1 && ring.first() == ring.last() {
            ring.pop();
        }
        ring
    }

    /// The area that `from` sees, in floating point.
    pub fn visible_area(&self, from: Point) -> f64 {
        let cross = |[a, b]: Line| {
            (a[0] - from[0]) * (b[1] - from[1]) - (a[1] - from[1]) * (b[0] - from[0])
        };
        edges(&self.visible_region(from)).map(cross).sum::<f64>() / 2.0
    }

    /// The sectors all around `eye`, counter-clockwise; `None` for one that starts outside.
    pub(super) fn fan(&self, eye: Point) -> Vec<Option<Sector>> {
        let mut directions: Vec<Point> = self.vertices.clone();
        directions.retain(|&vertex| vertex != eye);
        directions.sort_by(|&a, &b| by_angle(eye, a, b));
        directions.dedup_by(|a, b| by_angle(eye, *a, *b).is_eq());

        let mut fan: Vec<Option<Sector>> = Vec::new();
        for (ends, wall) in edges(&directions).zip(self.nearest_walls(eye, &directions)) {
            let rays = ends.map(|end| [eye, end]);
            match fan.last_mut() {
                Some(Some(last)) if Some(last.wall) == wall => last.rays[1] = rays[1],
                _ => fan.push(wall.map(|wall| Sector { rays, wall })),
            }
        }
        fan
    }

    /// The nearest wall between each direction and the next, if it faces the eye.
    fn nearest_walls(&self, eye: Point, directions: &[Point]) -> Vec<Option<Line>> {
        let rank = |end: Point| directions.partition_point(|&it| by_angle(eye, it, end).is_lt());
        let mut nearest: Vec<Option<(Line, bool)>> = vec![None; directions.len()];
        for &[a, b] in &self.walls {
            let faces_eye = orientation(a, b, eye).is_gt();
            let wall = if faces_eye { [a, b] } else { [b, a] };
            if orientation(a, b, eye).is_eq() {
                continue;
            }
            let [mut sector, end] = wall.map(rank);
            while sector != end {
                if nearest[sector].is_none_or(|(best, _)| nearer_wall(best, wall) == wall) {
                    nearest[sector] = Some((wall, faces_eye));
                }
                sector = (sector + 1) % directions.len();
            }
        }
        let if_facing = |(wall, faces_eye): (Line, bool)| faces_eye.then_some(wall);
        nearest.into_iter().map(|found| found.and_then(if_facing)).collect()
    }
}
