//! Why there is no result.

use polyhew_polygon::{MAX_COORDINATE, OverLimit, Point};
use polyhew_winding::FillError;

/// Why a job is refused.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum OverlayError {
    /// Edges cross too often, or arcs or snapped edges would need too many points.
    #[error(transparent)]
    OverLimit(#[from] OverLimit),
    /// A point of a line, or one of the result, has a coordinate that is NaN, infinite or too large.
    #[error("the point {0} is not finite, or beyond {MAX_COORDINATE:e}")]
    OutOfRange(Point),
    /// A distance is NaN or too large, or negative where that has no meaning.
    #[error("the distance {0:?} is out of range")]
    BadDistance(f64),
    /// The [tolerance](crate::OffsetOptions::tolerance) is not above zero.
    #[error("the tolerance {0:?} is not above zero")]
    BadTolerance(f64),
    /// The limit of a [mitre](crate::OffsetOptions::mitre) is below one, or not finite.
    #[error("the mitre limit {0:?} is not a finite number from 1 up")]
    BadMitreLimit(f64),
}

impl From<FillError> for OverlayError {
    fn from(error: FillError) -> Self {
        match error {
            FillError::OutOfRange(point) => Self::OutOfRange(point),
            FillError::OverLimit(error) => Self::OverLimit(error),
        }
    }
}
