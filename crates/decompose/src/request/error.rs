//! Why a decomposition is refused.

use polyhew_predicates::Point;

use super::algorithm::Algorithm;

/// Why a polygon was not decomposed. `auto` and `hertel-mehlhorn` take every polygon.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum DecomposeError {
    /// The algorithm takes no holes.
    #[error(
        "this algorithm needs a polygon without holes, but ring 1 is a hole, starting at {first}"
    )]
    #[non_exhaustive]
    HasHoles {
        /// The first point of the first hole.
        first: Point,
    },
    /// The algorithm takes only horizontal and vertical edges.
    #[error(
        "this algorithm needs horizontal and vertical edges, but the one from ring {ring}, vertex {vertex} {from} to {to} is slanted"
    )]
    #[non_exhaustive]
    NotRectilinear {
        /// The ring of the first slanted edge: 0 is the shell.
        ring: usize,
        /// The vertex that it starts at, counted from 0 within the ring.
        vertex: usize,
        /// Its start.
        from: Point,
        /// Its end.
        to: Point,
    },
    /// An exact algorithm would pass its [work limit](crate::Options::work_limit).
    #[error("an exact decomposition would take at least {needed} steps, over the limit of {limit}")]
    #[non_exhaustive]
    TooMuchWork {
        /// A lower bound on the steps needed.
        needed: u64,
        /// The steps allowed.
        limit: u64,
    },
    /// An exact algorithm would pass its [memory limit](crate::Options::memory_limit).
    #[error("an exact decomposition would need at least {needed} bytes, over the limit of {limit}")]
    #[non_exhaustive]
    TooMuchMemory {
        /// A lower bound on the bytes needed.
        needed: usize,
        /// The bytes allowed.
        limit: usize,
    },
    /// The [most vertices of a piece](crate::Options::max_vertices) is below three.
    #[error("a piece needs at least 3 vertices, but at most {0} are allowed")]
    MaxVerticesTooSmall(usize),
    /// The algorithm cannot keep to a [number of vertices](crate::Options::max_vertices).
    #[error("`{0}` cannot limit the vertices of a piece")]
    MaxVerticesUnsupported(Algorithm),
    /// A [direction](crate::Options::direction) is zero, or not within the range of coordinates.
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

    /// The [deviation](crate::Options::deviation) is negative or NaN.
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
