//! Messages on standard error, and the exit status.

use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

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

/// Prints messages, and remembers whether any was an error.
#[derive(Debug, Default)]
pub(crate) struct Report {
    has_errors: bool,
}

impl Report {
    pub(crate) fn error(&mut self, message: impl Display) {
        self.has_errors = true;
        print("error", message);
    }

    pub(crate) fn warning(&self, message: impl Display) {
        print("warning", message);
    }

    pub(crate) fn note(&self, message: impl Display) {
        print("note", message);
    }

    pub(crate) fn conclude(mut self, outcome: Result<(), Stop>) -> ExitCode {
        match outcome {
            Ok(()) | Err(Stop::ClosedPipe) => {}
            Err(Stop::Io(message)) => self.error(message),
            Err(Stop::Usage(message)) => {
                self.error(message);
                return ExitCode::from(2);
            }
        }
        ExitCode::from(u8::from(self.has_errors))
    }
}

fn print(level: &str, message: impl Display) {
    // `eprintln!` would panic if standard error were closed, and then nobody is left to tell.
    let _ = io::stderr().write_all(format!("{level}: {message}\n").as_bytes());
}
