//! Why a record could not be read.

use std::error::Error;
use std::{fmt, io};

/// How many characters of the input a message quotes.
const MAX_QUOTED: usize = 32;

/// Why a record could not be read, and where.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub struct SyntaxError {
    /// The line, from 1. It is 0 for binary input, where the message names the byte.
    pub line: usize,
    /// The column in bytes of UTF-8, from 1, or 0 if there is none. A byte-order mark does not count.
    pub column: usize,
    /// What is wrong. Quoted input is shortened, and its control characters are escaped.
    pub message: String,
}

impl SyntaxError {
    pub(crate) fn new(line: usize, column: usize, message: impl Into<String>) -> Self {
        Self { line, column, message: message.into() }
    }
}

impl fmt::Display for SyntaxError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { line, column, message } = self;
        match (line, column) {
            (0, _) => write!(f, "{message}"),
            (_, 0) => write!(f, "line {line}: {message}"),
            _ => write!(f, "line {line}, column {column}: {message}"),
        }
    }
}

/// The error for a file of which no more can be read.
pub(crate) fn unreadable(reason: impl Into<Box<dyn Error + Send + Sync>>) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, reason)
}

/// A piece of the input for a message: short, and safe to print on a terminal.
pub(crate) fn quoted(text: impl AsRef<[u8]>) -> String {
    let text = String::from_utf8_lossy(text.as_ref());
    let mut characters = text.chars();
    let mut shown = String::new();
    for character in characters.by_ref().take(MAX_QUOTED) {
        match character {
            '"' | '\'' | '\\' => shown.push(character),
            _ => shown.extend(character.escape_debug()),
        }
    }
    let ellipsis = if characters.next().is_some() { "..." } else { "" };
    format!("`{shown}{ellipsis}`")
}
