//! Why a decomposition is refused.

use polyhew_predicates::Point;

/// Why a polygon was not decomposed. `auto` and `hertel-mehlhorn` take every polygon.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum DecomposeError {
    /// An exact algorithm was given a polygon with holes.
    #[error(
        "an exact decomposition needs a polygon without holes, but ring 1 is a hole, starting at {first}"
    )]
    #[non_exhaustive]
    HasHoles {
        /// The first point of the first hole.
        first: Point,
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
    TooLarge {
        /// A lower bound on the bytes needed.
        needed: usize,
        /// The bytes allowed.
        limit: usize,
    },
    /// The [most vertices of a piece](crate::Options::max_vertices) is below three.
    #[error("a piece needs at least 3 vertices, but at most {0} are allowed")]
    MaxVerticesTooSmall(usize),
}
