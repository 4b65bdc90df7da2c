//! Why a query has no answer.

use core::fmt;

use polyhew_polygon::OverLimit;
use polyhew_predicates::Point;

/// What is wrong with one query. The scene stays usable.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum QueryError {
    /// A point is outside the shell, or inside a hole.
    #[error("the point {0} is outside the polygon")]
    Outside(Point),
    /// A coordinate is NaN, infinite or too large.
    #[error("the point {0} has a coordinate that is NaN, infinite or beyond ±1e60")]
    OutOfRange(Point),
    /// A ray's two points are the same.
    #[error("the ray from {0} toward the same point has no direction")]
    NoDirection(Point),
    /// A range is zero, negative or NaN.
    #[error("the range {0} is not a positive number")]
    BadRange(f64),
    /// The polygon has no point with this index.
    #[error("the polygon has no vertex {0}")]
    UnknownVertex(u32),
    /// A view's facing is not finite, or its angle is zero, negative or NaN.
    #[error("the angle {0} is out of range")]
    BadAngle(f64),
    /// The ends of a path are in different parts of a multi-polygon.
    #[error("there is no path from polygon {from} to polygon {to}, as they are separate")]
    #[non_exhaustive]
    NoPath {
        /// The place among the parts of one that holds the start.
        from: usize,
        /// The same for the goal.
        to: usize,
    },
}

/// Why a job on a whole scene is refused.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum PrepareError {
    /// The job is defined only for polygons without holes.
    #[error("this needs a polygon without holes, but ring 1{} is a hole, starting at {first}", OfPart(*part))]
    #[non_exhaustive]
    HasHoles {
        /// The place among the parts of the first polygon with a hole.
        part: usize,
        /// The first point of the first hole.
        first: Point,
    },
    /// The job's tables would pass the scene's [limits](crate::Scene::limits).
    #[error(transparent)]
    OverLimit(#[from] OverLimit),
    /// The scene is of a multi-polygon with no parts.
    #[error("there is no polygon")]
    Empty,
}

impl QueryError {
    pub(crate) fn no_path(from: u32, to: u32) -> Self {
        Self::NoPath { from: from as usize, to: to as usize }
    }
}

/// Names a part, unless it is the first, which is mostly the only one.
struct OfPart(usize);

impl fmt::Display for OfPart {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0 == 0 { Ok(()) } else { write!(f, " of polygon {}", self.0) }
    }
}
