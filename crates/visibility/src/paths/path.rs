//! The result of a path query.

use alloc::vec::Vec;

use polyhew_predicates::{Point, on_segment};

use crate::floor_plan::{FloorPlan, norm};

/// A shortest path.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Path {
    points: Vec<Point>,
    corners: Vec<u32>,
    length: f64,
}

impl Path {
    /// The start, the corners where the path bends, and the end.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// The caller's indices of the corners between start and end.
    pub fn corners(&self) -> &[u32] {
        &self.corners
    }

    /// The length, rounded.
    pub fn length(&self) -> f64 {
        self.length
    }

    pub(crate) fn new(
        plan: &FloorPlan,
        ends: [Point; 2],
        corners: impl IntoIterator<Item = u32>,
    ) -> Self {
        let mut path = Self::default();
        path.set(plan, ends, corners);
        path
    }

    /// Becomes the path through these corners, less those that it passes straight.
    pub(crate) fn set(
        &mut self,
        plan: &FloorPlan,
        [start, end]: [Point; 2],
        corners: impl IntoIterator<Item = u32>,
    ) {
        self.points.clear();
        self.corners.clear();
        self.points.push(start);
        for corner in corners {
            self.go_to(plan.point(corner));
            self.corners.push(plan.corner(corner).vertex);
        }
        self.go_to(end);
        self.length = self
            .points
            .windows(2)
            .map(|leg| norm([leg[1].x - leg[0].x, leg[1].y - leg[0].y]))
            .sum();
    }

    fn go_to(&mut self, point: Point) {
        while let [.., before, last] = self.points[..]
            && on_segment([before, point], last)
        {
            self.points.pop();
            self.corners.pop();
        }
        self.points.push(point);
    }

    pub(crate) fn reverse(&mut self) {
        self.points.reverse();
        self.corners.reverse();
    }
}
