//! Where answers go: standard output, or a file that appears whole or not at all.

use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use polyhew_io::{Format, Layout, Notice, Rendered, Writer};

use crate::choice::one_of;
use crate::destination::{Destination, is_same_file};
use crate::replacement::Replacement;
use crate::report::Stop;

#[derive(Debug, clap::Args)]
pub(crate) struct Output {
    /// Write to this file instead of standard output
    #[arg(short = 'o', long = "output", value_name = "FILE", help_heading = "Output")]
    output: Option<PathBuf>,

    /// The output format [default: by the extension of -o, or wkt]
    #[arg(long, value_parser = one_of(Format::ALL, Format::name), help_heading = "Output")]
    format: Option<Format>,

    /// How an SVG arranges several geometries: as a map, or each in a cell of its own
    #[arg(long, default_value = "auto", value_parser = one_of(Layout::ALL, Layout::name))]
    #[arg(help_heading = "Output")]
    layout: Layout,
}

/// An open output. Dropping it before `finish` leaves the destination as it was.
pub(crate) struct Sink<'a> {
    output: &'a Output,
    writer: Writer<BufWriter<Box<dyn Write + Send>>>,
    replacement: Option<Replacement>,
}

impl Output {
    pub(crate) fn open(&self) -> Result<Sink<'_>, Stop> {
        let format = self.format()?;
        let (stream, replacement) =
            Destination::of(self.path()).open().map_err(|error| self.stop(error))?;
        let writer = Writer::new(BufWriter::with_capacity(1 << 16, stream), format);
        Ok(Sink { output: self, writer: writer.layout(self.layout), replacement })
    }

    pub(crate) fn format(&self) -> Result<Format, Stop> {
        match (self.format, self.path().and_then(Path::extension)) {
            (Some(format), _) => Ok(format),
            (None, None) => Ok(Format::Wkt),
            (None, Some(extension)) => {
                let extension = extension.to_string_lossy();
                Format::from_extension(&extension).ok_or_else(|| {
                    let names: Vec<_> = Format::ALL.iter().map(|format| format.name()).collect();
                    let choices = names.join("|");
                    Stop::Usage(format!("cannot write .{extension} files; give --format {choices}"))
                })
            }
        }
    }

    /// Whether writing would replace the file at `path`, or for `-` the one on standard input.
    pub(crate) fn replaces(&self, path: &Path) -> bool {
        self.path().is_some_and(|target| is_same_file(target, path))
    }

    pub(crate) fn is_terminal(&self) -> bool {
        Destination::of(self.path()).is_terminal()
    }

    fn path(&self) -> Option<&Path> {
        let is_stdout = |path: &Path| ["-", "/dev/stdout"].map(Path::new).contains(&path);
        self.output.as_deref().filter(|path| !is_stdout(path))
    }

    fn stop(&self, error: io::Error) -> Stop {
        Stop::writing(self.path(), &error)
    }
}

impl Sink<'_> {
    /// Adds an answer, or passes on why it could not be rendered.
    pub(crate) fn append(&mut self, answer: io::Result<Rendered>) -> Result<(), Stop> {
        answer
            .and_then(|answer| self.writer.append(answer))
            .map_err(|error| self.output.stop(error))
    }

    /// What the output lacks or has changed.
    pub(crate) fn notices(&self) -> Vec<Notice> {
        self.writer.notices()
    }

    pub(crate) fn finish(self) -> Result<(), Stop> {
        let flushed = self.writer.finish().map(drop);
        flushed
            .and_then(|()| self.replacement.map_or(Ok(()), Replacement::commit))
            .map_err(|error| self.output.stop(error))
    }
}
