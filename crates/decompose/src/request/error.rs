//! Why a decomposition is refused.

use core::fmt;

use polyhew_polygon::OverLimit;
use polyhew_predicates::Point;

use super::algorithm::Algorithm;

/// Why a polygon was not decomposed. `auto` and `hertel-mehlhorn` take every polygon.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum DecomposeError {
    /// The algorithm takes no holes.
    #[error(
        "this algorithm needs a polygon without holes, but ring 1{} is a hole, starting at {first}", OfPart(*part)
    )]
    #[non_exhaustive]
    HasHoles {
        /// The polygon's place among the parts.
        part: usize,
        /// The first point of the first hole.
        first: Point,
    },
    /// The algorithm takes only horizontal and vertical edges.
    #[error(
        "this algorithm needs horizontal and vertical edges, but the one from ring {ring}{}, vertex {vertex} {from} to {to} is slanted", OfPart(*part)
    )]
    #[non_exhaustive]
    NotRectilinear {
        /// The polygon's place among the parts.
        part: usize,
        /// The ring of the first slanted edge: 0 is the shell.
        ring: usize,
        /// The vertex that it starts at, counted from 0 within the ring.
        vertex: usize,
        /// Its start.
        from: Point,
        /// Its end.
        to: Point,
    },
    /// A polygon would take more than the [limits](crate::Options::limits) allow.
    #[error(transparent)]
    OverLimit(#[from] OverLimit),
    /// The [most vertices of a piece](crate::Options::max_vertices) is below three.
    #[error("a piece needs at least 3 vertices, but at most {0} are allowed")]
    MaxVerticesTooSmall(usize),
    /// The algorithm cannot keep to a [number of vertices](crate::Options::max_vertices).
    #[error("`{0}` cannot limit the vertices of a piece")]
    MaxVerticesUnsupported(Algorithm),
    /// A [direction](crate::Options::monotone) is zero, or not within the range of coordinates.
    #[error("a direction must be finite, at most 1e60 in magnitude and not zero")]
    BadDirection,

    /// There is not one weight for each of the polygon's points.
    #[error("there are {weights} weights for {points} points")]
    #[non_exhaustive]
    WrongWeightCount {
        /// How many weights were given.
        weights: usize,
        /// How many points the polygon was given by.
        points: usize,
    },

    /// [`Algorithm::Approximate`] was given by its name alone.
    #[error("`approximate` needs a deviation; call `Options::approximate(deviation)`")]
    NoDeviation,
    /// The [deviation](crate::Options::approximate) is negative or NaN.
    #[error("the deviation {0:?} is not a distance")]
    BadDeviation(f64),
    /// Rounding to `f32` would move points by too large a share of the deviation.
    #[error(
        "the deviation {deviation:?} is too small for f32 at these coordinates, which need {least:?}"
    )]
    #[non_exhaustive]
    DeviationTooSmall {
        /// The deviation asked for.
        deviation: f64,
        /// The least that would do: 2⁻¹⁷ of the largest coordinate.
        least: f64,
    },
    /// A coordinate or the deviation is too large for `f32` to hold the pieces.
    #[error("f32 cannot hold pieces with coordinates of about {magnitude:e}")]
    #[non_exhaustive]
    BeyondF32 {
        /// The larger of the two.
        magnitude: f64,
    },
}

impl DecomposeError {
    /// The same error, met in the part with this number.
    pub(crate) fn in_part(mut self, number: usize) -> Self {
        if let Self::HasHoles { part, .. } | Self::NotRectilinear { part, .. } = &mut self {
            *part = number;
        }
        self
    }
}

/// Names a part, unless it is the first, which is mostly the only one.
struct OfPart(usize);

impl fmt::Display for OfPart {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0 == 0 { Ok(()) } else { write!(f, " of polygon {}", self.0) }
    }
}
