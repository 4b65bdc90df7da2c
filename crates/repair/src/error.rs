//! Why rings could not be repaired.

use polyhew_polygon::{OverLimit, PolygonError};

/// Why rings could not be repaired.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum RepairError {
    /// A coordinate or a ring's start index makes no sense.
    #[error(transparent)]
    Malformed(#[from] PolygonError),
    /// The edges cross more often than the [limits](crate::Options::limits) allow.
    #[error(transparent)]
    OverLimit(#[from] OverLimit),
}
