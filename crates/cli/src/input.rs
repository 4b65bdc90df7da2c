//! Where records come from: a file or standard input.

use std::fmt;
use std::fs::File;
use std::io::{self, BufRead, BufReader, IsTerminal};
use std::path::{Path, PathBuf};

use polyhew_io::{Record, WktReader};

use crate::report::Stop;

#[derive(Debug, clap::Args)]
pub(crate) struct Input {
    /// The WKT file to read; `-` or none reads standard input
    file: Option<PathBuf>,
}

/// The options of the commands that need valid polygons.
#[derive(Debug, clap::Args)]
pub(crate) struct Validity {
    /// Refuse invalid polygons (this version has no repair, so it refuses them in any case)
    #[arg(long)]
    strict: bool,
}

impl Input {
    pub(crate) fn open(&self) -> Result<impl Iterator<Item = Result<Record, Stop>>, Stop> {
        if self.file.is_none() && io::stdin().is_terminal() {
            return Err(Stop::Usage("no input: name a file, pipe one in, or give `-`".into()));
        }
        let unreadable = move |error| Stop::Io(format!("cannot read {self}: {error}"));
        let source: Box<dyn BufRead> = match self.path() {
            Some(path) => Box::new(BufReader::new(File::open(path).map_err(unreadable)?)),
            None => Box::new(io::stdin().lock()),
        };
        Ok(WktReader::new(source).map(move |record| record.map_err(unreadable)))
    }

    pub(crate) fn path(&self) -> Option<&Path> {
        self.file.as_deref().filter(|&path| path != Path::new("-"))
    }
}

/// The input's name in messages.
impl fmt::Display for Input {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.path().unwrap_or(Path::new("<stdin>")).display().fmt(f)
    }
}
