//! Why curves are not swept.

use polyhew_polygon::{MAX_COORDINATE, OverLimit, Point};

/// Why curves are not swept.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum FillError {
    /// A coordinate is NaN, infinite or too large.
    #[error("the point {0} is not finite, or beyond {MAX_COORDINATE:e}")]
    OutOfRange(Point),
    /// Edges cross too often, or there are over 2²⁹ points. No limit allows over 2²⁷ crossings.
    #[error(transparent)]
    OverLimit(#[from] OverLimit),
}
