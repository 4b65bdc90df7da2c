//! A path, and what was moved to find it.

use std::fmt;
use std::sync::Arc;

use polyhew_polygon::Point;
use polyhew_visibility::internal::distance;

use crate::map::Map;

/// A path over the floor. It keeps the floor as it was then in memory, to
/// [stop on it](Self::point_after).
#[derive(Clone)]
pub struct Route {
    pub(crate) points: Vec<Point>,
    /// The start and the goal that were asked for.
    pub(crate) asked: [Point; 2],
    pub(crate) part: usize,
    pub(crate) vertices: Vec<u32>,
    pub(crate) map: Arc<Map>,
    /// Which of its island's clear rooms it runs through.
    pub(crate) room: usize,
}

impl Route {
    /// Where it starts, the corners at which it bends, and where it ends.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// The length, rounded.
    pub fn length(&self) -> f64 {
        self.points.windows(2).map(|leg| distance(leg[0], leg[1])).sum()
    }

    /// Whether it starts elsewhere than was [asked](crate::Navigator::path_toward).
    pub fn is_start_moved(&self) -> bool {
        self.points.first() != self.asked.first()
    }

    /// Whether it ends elsewhere than was [asked](crate::Navigator::path_toward).
    pub fn is_goal_moved(&self) -> bool {
        self.points.last() != self.asked.last()
    }

    /// Which of the [parts](crate::Navigator::parts) it lies in.
    pub fn part(&self) -> usize {
        self.part
    }

    /// For a point, the corners as vertices of their scene; with a radius, none. It is no part of
    /// the stable API.
    #[doc(hidden)]
    pub fn vertices(&self) -> &[u32] {
        &self.vertices
    }
}

impl PartialEq for Route {
    fn eq(&self, other: &Self) -> bool {
        (&self.points, self.asked, self.part, &self.vertices)
            == (&other.points, other.asked, other.part, &other.vertices)
    }
}

impl fmt::Debug for Route {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Route");
        fields.field("points", &self.points).field("asked", &self.asked).field("part", &self.part);
        fields.finish_non_exhaustive()
    }
}
