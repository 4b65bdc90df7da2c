//! What to refine to, and why that may be refused.

use polyhew_polygon::{Limits, OverLimit};

use crate::SubdivisionError;

/// Bounds on the triangles of a [refined](crate::refine) mesh. By default there are none.
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Quality {
    pub(super) min_angle: f64,
    pub(super) max_area: f64,
    pub(super) limits: Limits,
}

/// Why a mesh was not refined.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum RefineError {
    /// The least angle is negative, NaN or above [`Quality::GREATEST_MIN_ANGLE`].
    #[error("the angle {0:?} is not from 0 to {most} degrees", most = Quality::GREATEST_MIN_ANGLE)]
    BadAngle(f64),
    /// The greatest area is not positive.
    #[error("the area {0:?} is not above zero")]
    BadArea(f64),
    /// The triangles would have to be so small that `f64` cannot place their corners.
    #[error("the area {0:?} is too small for f64 at these coordinates")]
    AreaTooSmall(f64),
    /// The mesh would pass the [limit](Quality::limits) on points.
    #[error(transparent)]
    OverLimit(#[from] OverLimit),
    /// The inner points and edges do not subdivide the polygon.
    #[error(transparent)]
    Subdivision(#[from] SubdivisionError),
}

/// Why one of the domains of [`refine_together`](crate::refine_together) was not refined.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[error("domain {domain}: {error}")]
#[non_exhaustive]
pub struct DomainError {
    /// Its place among them. For a setting that is out of its range, it is 0.
    pub domain: usize,
    /// The reason.
    pub error: RefineError,
}

impl Quality {
    /// Beyond this many degrees, mending one triangle may spoil others without end.
    pub const GREATEST_MIN_ANGLE: f64 = 33.0;

    /// No bounds, and the default limits.
    pub const fn new() -> Self {
        Self { min_angle: 0.0, max_area: f64::INFINITY, limits: Limits::DEFAULT }
    }

    /// No angle is to be smaller than this, from 0 to 33 degrees.
    pub const fn min_angle(self, degrees: f64) -> Self {
        Self { min_angle: degrees, ..self }
    }

    /// No triangle is to be larger than this.
    pub const fn max_area(self, area: f64) -> Self {
        Self { max_area: area, ..self }
    }

    /// Of these, [`Points`](polyhew_polygon::Resource::Points) bounds the points that are added to a
    /// mesh. A mesh never has over 2²⁹ in all.
    pub const fn limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }

    pub(super) fn has_bounds(self) -> bool {
        self.min_angle > 0.0 || self.max_area.is_finite()
    }

    pub(super) fn check(self) -> Result<(), RefineError> {
        if !(0.0..=Self::GREATEST_MIN_ANGLE).contains(&self.min_angle) {
            return Err(RefineError::BadAngle(self.min_angle));
        }
        if self.max_area > 0.0 { Ok(()) } else { Err(RefineError::BadArea(self.max_area)) }
    }
}

impl Default for Quality {
    fn default() -> Self {
        Self::new()
    }
}
