//! What a reader has to tell about a file as a whole.

use std::fmt;

use crate::SyntaxError;

/// A guess that a [`Reader`](crate::Reader) made, or something in the file that it left out.
///
/// A file gets each notice once, however many records it concerns.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Notice {
    /// Whether something was guessed or lost.
    pub kind: NoticeKind,
    /// The first line that it concerns, from 1, or 0 if there is none.
    pub line: usize,
    /// The same for the column, in bytes.
    pub column: usize,
    /// What happened. Quoted input is shortened, and its control characters are escaped.
    pub message: String,
}

/// What a [`Notice`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum NoticeKind {
    /// The file could be read in more than one way, and the message says which was taken.
    Guess,
    /// The records lack something that the file has.
    Loss,
    /// Some bytes do not fit the encoding. Coordinates do not depend on that, but ids and properties may.
    Encoding,
}

impl Notice {
    pub(crate) fn guess(line: usize, message: impl Into<String>) -> Self {
        Self { kind: NoticeKind::Guess, line, column: 0, message: message.into() }
    }

    pub(crate) fn encoding(SyntaxError { line, column, message }: SyntaxError) -> Self {
        Self { kind: NoticeKind::Encoding, line, column, message }
    }

    pub(crate) fn loss(line: usize, message: impl Into<String>) -> Self {
        Self { kind: NoticeKind::Loss, line, column: 0, message: message.into() }
    }
}

impl fmt::Display for Notice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            0 => f.write_str(&self.message),
            line => write!(f, "line {line}: {}", self.message),
        }
    }
}
