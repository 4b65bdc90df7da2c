//! Errors and notes. Their text names no option, as each front end has its own names for those.

use std::fmt::{self, Display};

use polyhew_overlay::OverlayError;
use polyhew_polygon::OverLimit;
use polyhew_repair::RepairError;

/// Why a record or a query has no result.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Error {
    /// What would have to change.
    pub cause: Cause,
    /// The record's polygon that is at fault, if it is one.
    pub polygon: Option<usize>,
    /// What is wrong and where, in one line.
    pub message: String,
}

/// The kinds of [`Error`] that have a remedy of their own.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Cause {
    /// A polygon is invalid, or two overlap.
    Invalid,
    /// The job would pass one of its [limits](crate::Settings::limits).
    OverLimit(OverLimit),
    /// The algorithm takes no holes.
    Holes,
    /// The algorithm takes no slanted edges.
    Slant,
    /// The deviation is too small for `f32` at these coordinates.
    Precision,
    /// The agent does not fit at an end of its path.
    NearWall,
    /// The ends of a path are in different polygons of the record.
    Unmerged,
    /// None of those.
    Other,
}

/// Something that the user should know about a result.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Note {
    /// What it is about.
    pub kind: NoteKind,
    /// The record's polygon that it concerns, if it is one.
    pub polygon: Option<usize>,
    /// What happened, in one line.
    pub message: String,
}

/// What a [`Note`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NoteKind {
    /// The record was invalid, and has been mended.
    Repair,
    /// The result is less than was asked for, or another algorithm made it.
    Shortfall,
    /// Polygons were kept apart for their heights, where that may come as a surprise.
    Levels,
    /// Something was left to the job to choose.
    Choice,
}

impl Error {
    pub(crate) fn new(cause: Cause, message: impl Display) -> Self {
        Self { cause, polygon: None, message: message.to_string() }
    }

    pub(crate) fn other(message: impl Display) -> Self {
        Self::new(Cause::Other, message)
    }

    pub(crate) fn in_polygon(self, polygon: impl Into<Option<usize>>) -> Self {
        Self { polygon: polygon.into(), ..self }
    }
}

impl Note {
    pub(crate) fn new(kind: NoteKind, polygon: Option<usize>, message: impl Display) -> Self {
        Self { kind, polygon, message: message.to_string() }
    }
}

impl From<OverLimit> for Error {
    fn from(error: OverLimit) -> Self {
        Self::new(Cause::OverLimit(error), error)
    }
}

impl From<RepairError> for Error {
    fn from(error: RepairError) -> Self {
        match error {
            RepairError::OverLimit(error) => error.into(),
            _ => Self::new(Cause::Invalid, error),
        }
    }
}

impl From<OverlayError> for Error {
    fn from(error: OverlayError) -> Self {
        match error {
            OverlayError::OverLimit(error) => error.into(),
            _ => Self::other(error),
        }
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.polygon.map_or(Ok(()), |polygon| write!(f, "polygon {polygon}: "))?;
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
