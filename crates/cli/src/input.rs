//! Where records come from: a file or standard input.

use std::fmt;
use std::fs::File;
use std::io::{self, BufRead, BufReader, IsTerminal, Read};
use std::path::{Path, PathBuf};

use polyhew_io::{Columns, Encoding, InputFormat, Inside, ReadOptions, Reader};

use crate::amount;
use crate::choice::one_of;
use crate::output::Output;
use crate::progress::Progress;
use crate::records::{Ignored, Records};
use crate::report::Stop;

#[derive(Debug, clap::Args)]
pub(crate) struct Input {
    /// WKT, WKB, GeoJSON, nested arrays, SVG, CSV, a shapefile, FlatGeobuf, PNG, PGM or a tile map,
    /// perhaps in gzip; `-` or none reads standard input
    file: Option<PathBuf>,

    /// The input's format [default: detected from its content]
    #[arg(long, value_name = "FORMAT", help_heading = "Input")]
    #[arg(value_parser = one_of(InputFormat::ALL, InputFormat::name))]
    input_format: Option<InputFormat>,

    /// The encoding of text without a byte-order mark, or of a .dbf, such as cp1252
    /// [default: UTF-8]
    #[arg(long, value_name = "NAME", help_heading = "Input")]
    pub(crate) encoding: Option<Encoding>,

    /// How far flattened SVG curves may stray, in the drawing's units [default: by their size]
    #[arg(long, value_name = "D", help_heading = "Input")]
    #[arg(allow_negative_numbers = true, value_parser = amount::length)]
    pub(crate) tolerance: Option<f64>,

    /// The least alpha, out of 255, at which a pixel of a PNG counts
    #[arg(long, value_name = "A", help_heading = "Input")]
    #[arg(default_value_t = ReadOptions::DEFAULT_MIN_ALPHA)]
    min_alpha: u8,

    /// Which pixels of an image count; one without transparency needs this
    #[arg(long, value_name = "SHADE", help_heading = "Input")]
    #[arg(value_parser = one_of(Inside::ALL, Inside::name))]
    inside: Option<Inside>,

    /// The most pixels of an image, or tiles of a map; at most 134217728
    #[arg(long, value_name = "N", value_parser = amount::count, help_heading = "Input")]
    #[arg(default_value_t = ReadOptions::DEFAULT_PIXEL_LIMIT as u64)]
    pixel_limit: u64,

    /// The most that one record may take in the file, in bytes or such as 200M; at most 4G
    #[arg(long, value_name = "SIZE", value_parser = amount::bytes, help_heading = "Input")]
    #[arg(default_value_t = ReadOptions::DEFAULT_RECORD_LIMIT)]
    record_limit: usize,

    /// A table's columns by name or number, such as x=E,y=N,polygon=1; the other roles are z, ring,
    /// geometry and decimal [default: detected]
    #[arg(long, value_name = "ROLES", help_heading = "Input")]
    columns: Option<Columns>,
}

impl Input {
    /// Another file, to be read in the same way but for its format and columns.
    pub(crate) fn beside(&self, path: &Path) -> Result<Self, Stop> {
        if path == Path::new("-") && self.path().is_none() {
            return Err(Stop::Usage("standard input cannot hold both files".into()));
        }
        Ok(Self { file: Some(path.into()), input_format: None, columns: None, ..*self })
    }

    pub(crate) fn records(
        &self,
        ignored: Ignored,
        progress: Option<&mut Progress>,
    ) -> Result<Records<'_>, Stop> {
        let is_typed = self.path().is_none() && io::stdin().is_terminal();
        if is_typed && self.file.is_none() {
            return Err(Stop::Usage("no input: name a file, pipe one in, or give `-`".into()));
        }
        let mut source: Box<dyn Read + Send> = match self.path() {
            Some(path) => Box::new(File::open(path).map_err(|error| self.stop(&error))?),
            None => Box::new(io::stdin()),
        };
        if let Some(progress) = progress.filter(|_| !is_typed) {
            source = progress.follow(source, self.size());
        }
        let options = ReadOptions::default()
            .format(self.input_format)
            .encoding(self.encoding)
            .tolerance(self.tolerance)
            .min_alpha(self.min_alpha)
            .inside(self.inside)
            .pixel_limit(amount::saturated(self.pixel_limit))
            .record_limit(self.record_limit);
        let source: Box<dyn BufRead + Send> = Box::new(BufReader::with_capacity(1 << 16, source));
        let reader = Reader::new(source, options).columns(self.columns.clone().unwrap_or_default());
        Ok(Records::new(self, self.path().into_iter().fold(reader, Reader::path), ignored))
    }

    /// Refuses an output that would replace what is read. Standard input always counts, as it may
    /// hold the queries.
    pub(crate) fn protect_from(&self, output: &Output) -> Result<(), Stop> {
        let sidecars = self.path().map(polyhew_io::sidecars).unwrap_or_default();
        let mut files = self.path().into_iter().chain(sidecars.iter().map(PathBuf::as_path));
        let name = match files.find(|path| output.replaces(path)) {
            Some(path) => path,
            None if output.replaces(Path::new("-")) => Path::new("<stdin>"),
            None => return Ok(()),
        };
        Err(Stop::Usage(format!("the output would replace the input, {}", name.display())))
    }

    pub(crate) fn stop(&self, error: &io::Error) -> Stop {
        Stop::Io(format!("cannot read {self}: {error}"))
    }

    pub(crate) fn path(&self) -> Option<&Path> {
        self.file.as_deref().filter(|&path| path != Path::new("-"))
    }

    fn size(&self) -> Option<u64> {
        let metadata = self.path()?.metadata().ok()?;
        metadata.is_file().then_some(metadata.len())
    }
}

/// The input's name in messages.
impl fmt::Display for Input {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.path().unwrap_or(Path::new("<stdin>")).display().fmt(f)
    }
}
