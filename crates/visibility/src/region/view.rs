//! What is seen within a cone of directions.

use alloc::vec::Vec;

use polyhew_predicates::Point;

use super::disk::Disk;
use super::field::{ConesInField, Field};
use super::pinch;
use super::range::{Range, Unlimited};
use super::ring::{start_at_eye, tidy_ring};
use crate::error::QueryError;
use crate::expansion::Cone;
use crate::scene::{Located, Scene};
use crate::scratch::Scratch;

/// Where an eye looks, and how far. By default it sees all around, at any distance.
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct View {
    facing: f64,
    angle: f64,
    range: Option<f64>,
}

impl View {
    /// A cone whose middle is at `facing`, and whose full width is `angle`, which may be above 180°.
    /// Both are in degrees, counter-clockwise from the x axis. Rays at multiples of 45° are not
    /// rounded, as long as the eye's coordinates have a few bits to spare.
    pub const fn cone(facing: f64, angle: f64) -> Self {
        Self { facing, angle, range: None }
    }

    /// The farthest that it sees.
    pub fn range(self, range: impl Into<Option<f64>>) -> Self {
        Self { range: range.into(), ..self }
    }
}

impl Default for View {
    fn default() -> Self {
        Self::cone(0.0, 360.0)
    }
}

impl Scene {
    /// The part of the [visible region](Self::visible_region) that is within a view. Only the
    /// triangles in its cone are visited.
    ///
    /// All that holds of that region holds of this one. The eye is one of its corners, unless the cone
    /// is a whole turn. If the eye stands on a wall and faces it, there may be no corners at all.
    ///
    /// ```
    /// use polyhew_visibility::{Polygon, Scene, Scratch, View};
    ///
    /// let room = Polygon::from_rings([[[0.0, 0.0], [10.0, 0.0], [10.0, 10.0], [0.0, 10.0]]])?;
    /// let (scene, mut scratch) = (Scene::new(&room), Scratch::new());
    /// let seen = scene.view([5.0, 5.0], View::cone(90.0, 270.0), &mut scratch)?;
    /// assert_eq!(Polygon::from_rings([seen])?.area(), 75.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of [`visible_region`](Self::visible_region), and [`QueryError::BadAngle`] if the facing
    /// is not finite or the angle is not positive.
    #[doc(alias = "view cone", alias = "field of view", alias = "fov", alias = "frustum")]
    pub fn view<'a>(
        &self,
        from: impl Into<Point>,
        View { facing, angle, range }: View,
        scratch: &'a mut Scratch,
    ) -> Result<&'a [Point], QueryError> {
        let at = self.located(from.into())?;
        if !facing.is_finite() {
            return Err(QueryError::BadAngle(facing));
        } else if angle.is_nan() || angle <= 0.0 {
            return Err(QueryError::BadAngle(angle));
        }
        let Some(field) = Field::new(at.point, [facing, angle.min(360.0)], self.nav.bounds) else {
            return self.visible_region(at.point, range, scratch);
        };
        let Scratch { opposite_edges, cones, cone_ends, ring, bends, .. } = scratch;
        let (eye, filter) = (at.point, self.nav.filter);
        self.opposite_edges(at, opposite_edges);
        let buffers = (&opposite_edges[..], cones, cone_ends, &mut *ring);
        match super::checked(range)? {
            Some(radius) => self.trace_field(at, field, Disk::new(eye, radius, bends), buffers),
            None => self.trace_field(at, field, Unlimited, buffers),
        }
        pinch::pass_through_eye(ring, eye, filter);
        tidy_ring(ring, filter);
        if self.is_touch_point(at) {
            start_at_eye(ring, eye);
        } else {
            pinch::unpinch(ring, eye, filter, |it| self.sees(eye, it) == Ok(true));
        }
        if ring.len() < 3 {
            ring.clear();
        }
        Ok(ring)
    }

    fn trace_field(
        &self,
        at: Located,
        field: Field,
        range: impl Range,
        (edges, cones, ends, ring): Buffers,
    ) {
        ends.clear();
        ring.clear();
        let mut finder = ConesInField { nav: &self.nav, field, range: &range, ends };
        self.nav.look_through(at.point, edges.iter().copied(), cones, &mut finder);
        field.outline(&self.nav, ends, range, ring);
    }
}

/// The eye's opposite edges, and room for the pending cones, for those that end, and for the ring.
type Buffers<'a> =
    (&'a [polyhew_dcel::HalfEdgeId], &'a mut Vec<Cone>, &'a mut Vec<Cone>, &'a mut Vec<Point>);
