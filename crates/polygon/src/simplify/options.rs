//! How far to simplify, and to which side.

use core::fmt;

use polyhew_predicates::MAX_COORDINATE;

/// The settings of [`simplify`](crate::simplify()). A plain distance converts to them.
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct SimplifyOptions {
    pub(super) distance: f64,
    pub(super) keep: Keep,
}

/// Where a simplified polygon is to lie. Lines have no sides, and always keep near.
///
/// No vertex is moved or added, so a convex polygon can lose only straight vertices if it is to keep
/// outside. The same holds for a border with a polygon on each side, unless they keep near.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Keep {
    /// To either side of the given boundary.
    #[default]
    Near,
    /// Wholly inside the given polygon, exactly.
    Inside,
    /// Wholly covering the given polygon, exactly, as an obstacle in a robot's map must.
    Outside,
}

polyhew_support::internal::names!(Keep, "side", { Near => "near", Inside => "inside", Outside => "outside" });

/// A distance is negative, NaN or above [`MAX_COORDINATE`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct BadDistance(pub f64);

impl SimplifyOptions {
    /// Each dropped vertex is to be within this distance of the edge that replaces it.
    pub const fn new(distance: f64) -> Self {
        Self { distance, keep: Keep::Near }
    }

    /// Where the result is to lie. The default is [`Keep::Near`].
    pub const fn keep(self, keep: Keep) -> Self {
        Self { keep, ..self }
    }

    pub(super) fn checked(self) -> Result<Self, BadDistance> {
        let is_good = (0.0..=MAX_COORDINATE).contains(&self.distance);
        if is_good { Ok(self) } else { Err(BadDistance(self.distance)) }
    }
}

impl From<f64> for SimplifyOptions {
    fn from(distance: f64) -> Self {
        Self::new(distance)
    }
}

impl fmt::Display for BadDistance {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the distance {:?} is not from 0 to {MAX_COORDINATE:e}", self.0)
    }
}

impl core::error::Error for BadDistance {}
