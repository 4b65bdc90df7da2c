//! Messages on standard error, and the exit status.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

use crate::progress::Progress;

/// Why a command stopped early.
#[derive(Debug)]
pub(crate) enum Stop {
    /// The options ask for something that cannot be done.
    Usage(String),
    /// Reading or writing failed.
    Io(String),
    /// Whoever reads the output has seen enough, as `head` does. That is no error.
    ClosedPipe,
}

impl Stop {
    /// For a failed write to a file, or without one to standard output.
    pub(crate) fn writing(path: Option<&Path>, error: &io::Error) -> Self {
        if error.kind() == io::ErrorKind::BrokenPipe {
            return Self::ClosedPipe;
        }
        Self::Io(format!(
            "cannot write {}: {error}",
            path.unwrap_or(Path::new("<stdout>")).display()
        ))
    }
}

/// How much a message matters. Only errors change the exit status.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Level {
    Error,
    Warning,
    Note,
}

/// Prints messages, and remembers whether any was an error.
#[derive(Default)]
pub(crate) struct Report {
    pub(crate) progress: Progress,
    has_errors: bool,
}

impl Report {
    pub(crate) fn say(&mut self, level: Level, message: impl Display) {
        self.has_errors |= level == Level::Error;
        let label = match level {
            Level::Error => "error",
            Level::Warning => "warning",
            Level::Note => "note",
        };
        let line = format!("{label}: {}\n", printable(&message.to_string()));
        // `eprintln!` would panic if standard error were closed, and then nobody is left to tell.
        let _ = self.progress.suspend(|| io::stderr().write_all(line.as_bytes()));
    }

    pub(crate) fn conclude(mut self, outcome: Result<(), Stop>) -> ExitCode {
        self.progress.clear();
        match outcome {
            Ok(()) | Err(Stop::ClosedPipe) => {}
            Err(Stop::Io(message)) => self.say(Level::Error, message),
            Err(Stop::Usage(message)) => {
                self.say(Level::Error, message);
                return ExitCode::from(2);
            }
        }
        ExitCode::from(u8::from(self.has_errors))
    }
}

/// Text whose control characters are spelled out, as a terminal would obey them.
pub(crate) fn printable(text: &str) -> String {
    let spelled =
        |it: char| if it.is_control() { it.escape_default().collect() } else { String::from(it) };
    text.chars().map(spelled).collect()
}
