//! What is seen within a cone of directions.

use alloc::vec::Vec;

use polyhew_predicates::{Bounds, Point};

use super::disk::Disk;
use super::field::{ConesInField, Field};
use super::range::{Range, Unlimited};
use super::result::Region;
use crate::error::QueryError;
use crate::expansion::Cone;
use crate::scene::{Located, Scene};
use crate::scratch::Scratch;

/// Where an eye looks, and how far, for [`Scene::visible_region`]. By default it sees all around, at any
/// distance.
#[doc(alias = "view cone", alias = "fov", alias = "frustum")]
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

/// All around, and as far as a range if there is one.
impl From<Option<f64>> for View {
    fn from(range: Option<f64>) -> Self {
        Self::default().range(range)
    }
}

impl View {
    /// Its range, and its cone as seen from an eye, unless that is a whole turn.
    #[inline]
    pub(super) fn checked(
        self,
        eye: Point,
        bounds: Bounds,
    ) -> Result<(Option<f64>, Option<Field>), QueryError> {
        match self {
            Self { facing, .. } if !facing.is_finite() => Err(QueryError::BadAngle(facing)),
            Self { angle, .. } if angle.is_nan() || angle <= 0.0 => {
                Err(QueryError::BadAngle(angle))
            }
            Self { range: Some(range), .. } if range.is_nan() || range <= 0.0 => {
                Err(QueryError::BadRange(range))
            }
            Self { angle: 360.0.., range, .. } => Ok((range, None)),
            Self { facing, angle, range } => Ok((range, Field::new(eye, [facing, angle], bounds))),
        }
    }
}

impl Scene {
    /// Leaves in the scratch what is seen within a cone. Only the triangles in that are visited.
    pub(super) fn trace_cone(
        &self,
        at: Located,
        field: Field,
        range: Option<f64>,
        scratch: &mut Scratch,
    ) {
        let Scratch {
            opposite_edges, cones, cone_ends, region: Region { ring, .. }, bends, ..
        } = scratch;
        self.opposite_edges(at, opposite_edges);
        let buffers = (&opposite_edges[..], cones, cone_ends, ring);
        match range {
            Some(radius) => {
                self.trace_field(at, field, Disk::new(at.point, radius, bends), buffers)
            }
            None => self.trace_field(at, field, Unlimited, buffers),
        }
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
