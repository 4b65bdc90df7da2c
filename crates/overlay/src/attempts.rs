//! Trying the quick way first.

use polyhew_polygon::{Limits, MultiPolygon, OverLimit, Resource};

use crate::OverlayError;

/// The way to do a job.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Attempt {
    /// One that is nearly always faster, but may make edges cross very often.
    Quick,
    Safe,
}

/// Does a job the quick way, and again the safe way if it has more than the `usual` crossings.
#[inline]
pub(crate) fn quick_or_safe(
    limits: Limits,
    usual: usize,
    mut job: impl FnMut(Attempt, Limits) -> Result<MultiPolygon, OverlayError>,
) -> Result<MultiPolygon, OverlayError> {
    match job(Attempt::Quick, limits.at_most(Resource::Crossings, usual as u64)) {
        Err(OverlayError::OverLimit(OverLimit { resource: Resource::Crossings, .. })) => {
            job(Attempt::Safe, limits)
        }
        result => result,
    }
}
