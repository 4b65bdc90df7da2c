//! The one way in: bytes of any format to records.

use std::fs::File;
use std::io::{self, BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::vec;

use crate::binary::Binary;
use crate::error::unreadable;
use crate::geojson::{Values, remarks};
use crate::pending::Pending;
use crate::raster::moving_ai;
use crate::screening::{screen_name, screen_text};
use crate::source::Source;
use crate::table::{Columns, Table, is_geometry};
use crate::{InputFormat, Notice, ReadOptions, Record, wkb, wkt};

/// Reads the records of a file in order, and tells its format from its content.
///
/// It reads WKT, EWKT, WKB, hex WKB, GeoJSON, nested JSON arrays, tables, SVG and Moving AI's tile maps. With the features
/// of their names it also reads a `shapefile`, `flatgeobuf`, `png`, `pnm`, and any of these in `gzip`. Only SVG and grids are
/// held in memory whole; the others take the room of one record.
///
/// What cannot be read gives one [`Record`] with the error, and reading goes on. An `Err` item is
/// the last: the source failed, a record is over the limit, or the whole file is unreadable.
///
/// ```
/// use polyhew_io::{ReadOptions, Reader};
///
/// for text in ["POLYGON((0 0, 4.5 0, 0 3))", "[[[0,0],[4.5,0],[0,3]]]", "y;x\n0;0\n0;4,5\n3;0"] {
///     let record = Reader::new(text.as_bytes(), ReadOptions::default()).next().unwrap()?;
///     assert_eq!(record.geometry?.polygons[0].points, [[0.0, 0.0], [4.5, 0.0], [0.0, 3.0]]);
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Reader<R> {
    source: Source<R>,
    state: State,
    options: ReadOptions,
    columns: Columns,
    path: Option<PathBuf>,
}

#[derive(Debug)]
enum State {
    Unread,
    Wkt,
    Wkb(wkb::Stream),
    #[cfg(feature = "shapefile")]
    Shapefile(Box<crate::shp::Features>),
    #[cfg(feature = "flatgeobuf")]
    FlatGeobuf(crate::fgb::Features),
    Json(Values),
    Table(Table),
    Ready(vec::IntoIter<Record>),
}

impl State {
    fn only(record: Record) -> Self {
        Self::Ready(vec![record].into_iter())
    }
}

impl Reader<BufReader<File>> {
    /// A reader of the file at `path`, and if that is a shapefile, of the files beside it that hold
    /// its attributes.
    ///
    /// ```no_run
    /// use polyhew_io::{ReadOptions, Reader};
    ///
    /// for record in Reader::open("parcels.shp", ReadOptions::default())? {
    ///     println!("{:?}", record?.attributes.properties());
    /// }
    /// # Ok::<(), std::io::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the file cannot be opened.
    pub fn open(path: impl AsRef<Path>, options: impl Into<ReadOptions>) -> io::Result<Self> {
        let file = BufReader::with_capacity(1 << 16, File::open(&path)?);
        Ok(Self::new(file, options).path(path))
    }
}

impl<R: BufRead> Reader<R> {
    /// A reader at the start of `source`. It reads nothing yet. `options` may be just an
    /// [`InputFormat`].
    pub fn new(source: R, options: impl Into<ReadOptions>) -> Self {
        let options = options.into();
        let source = Source::new(source, &options);
        Self { source, state: State::Unread, options, columns: Columns::default(), path: None }
    }

    /// Names the columns of a table, where its header does not.
    #[cfg(feature = "csv")]
    #[must_use]
    pub fn columns(self, columns: Columns) -> Self {
        Self { columns, ..self }
    }

    /// Tells which file the source reads from its start, so that a shapefile's sidecars are found.
    /// [`Reader::open`] does this itself.
    #[must_use]
    pub fn path(self, path: impl AsRef<Path>) -> Self {
        Self { path: Some(path.as_ref().into()), ..self }
    }

    /// What has been guessed or left out so far. The list is complete after the last record.
    pub fn notices(&self) -> &[Notice] {
        &self.source.notices
    }

    /// The next record, left as text where that can be [parsed](Pending::parse) on another thread. The
    /// notices of parsing are then the caller's.
    pub fn next_pending(&mut self) -> Option<io::Result<Pending>> {
        let record = self.record();
        if record.is_err() {
            self.state = State::Ready(Vec::new().into_iter());
        }
        let may_be_garbled = self.source.has_misread();
        Some(record.transpose()?.map(|mut pending| {
            pending.may_be_garbled = may_be_garbled;
            pending
        }))
    }

    fn record(&mut self) -> io::Result<Option<Pending>> {
        let source = &mut self.source;
        source.start_record();
        let record = match &mut self.state {
            State::Unread => {
                let path = self.path.as_deref();
                self.state = begin(source, path, &self.options, &self.columns)?;
                return self.record();
            }
            State::Json(values) => return values.record(source),
            State::Wkt => return wkt::next_record(source),
            State::Wkb(stream) => stream.record(source),
            #[cfg(feature = "shapefile")]
            State::Shapefile(features) => features.record(source),
            #[cfg(feature = "flatgeobuf")]
            State::FlatGeobuf(features) => features.record(source),
            State::Table(table) => table.record(source),
            State::Ready(records) => Ok(records.next()),
        };
        Ok(record?.map(Pending::from))
    }
}

impl<R: BufRead> Iterator for Reader<R> {
    type Item = io::Result<Record>;

    fn next(&mut self) -> Option<Self::Item> {
        let pending = self.next_pending()?;
        Some(pending.map(|it| it.parse(&mut self.source.notices)))
    }
}

fn begin(
    source: &mut Source<impl BufRead>,
    path: Option<&Path>,
    options: &ReadOptions,
    columns: &Columns,
) -> io::Result<State> {
    let &ReadOptions { format, tolerance, .. } = options;
    if let Some(path) = path.filter(|_| format.is_none()) {
        screen_name(source, path)?;
    }
    let is_visible = |byte: u8| !byte.is_ascii_whitespace();
    let start = source.find(0, is_visible)?;
    Ok(match (format, source.binary()) {
        (None | Some(InputFormat::Wkb), Some(Binary::Wkb)) => State::Wkb(wkb::Stream::default()),
        #[cfg(feature = "shapefile")]
        (None, Some(Binary::Shapefile)) => {
            State::Shapefile(Box::new(crate::shp::Features::open(source, path)?))
        }
        #[cfg(not(feature = "shapefile"))]
        (None, Some(Binary::Shapefile)) => {
            return Err(needs(Binary::Shapefile.name(), "shapefile"));
        }
        #[cfg(feature = "flatgeobuf")]
        (None, Some(Binary::FlatGeobuf)) => State::FlatGeobuf(crate::fgb::Features::open(source)?),
        #[cfg(not(feature = "flatgeobuf"))]
        (None, Some(Binary::FlatGeobuf)) => {
            return Err(needs(Binary::FlatGeobuf.name(), "flatgeobuf"));
        }
        #[cfg(feature = "png")]
        (None, Some(Binary::Png)) => State::only(crate::raster::png::read(source, options)?),
        #[cfg(not(feature = "png"))]
        (None, Some(Binary::Png)) => return Err(needs(Binary::Png.name(), "png")),
        #[cfg(feature = "pnm")]
        (None, Some(Binary::Pnm)) => State::only(crate::raster::pnm::read(source, options)?),
        #[cfg(not(feature = "pnm"))]
        (None, Some(Binary::Pnm)) => return Err(needs(Binary::Pnm.name(), "pnm")),
        (Some(format), Some(binary)) => {
            let (found, stated) = (binary.name(), format.name());
            return Err(unreadable(format!("this looks like {found}, not {stated}")));
        }
        (Some(InputFormat::Wkt | InputFormat::Wkb), _) => State::Wkt,
        (Some(InputFormat::Json), _) => State::Json(Values::default()),
        (Some(InputFormat::Svg), _) => State::Ready(read_svg(source, tolerance)?.into_iter()),
        (Some(InputFormat::Csv), _) => State::Table(
            Table::detect(source, columns)?
                .ok_or_else(|| unreadable("found no table of geometries or vertices"))?,
        ),
        (None, _) if moving_ai::is_at(source, start)? => {
            State::only(moving_ai::read(source, options)?)
        }
        (None, _) => detect(source, start, tolerance, columns)?,
    })
}

/// Tells the format of text from its first visible byte, at `start`.
fn detect(
    source: &mut Source<impl BufRead>,
    start: usize,
    tolerance: Option<f64>,
    columns: &Columns,
) -> io::Result<State> {
    screen_text(source, start)?;
    // Prose above JSON is an error, but one that the reader of JSON gets over.
    let is_prose = |line: &str| !is_geometry(line) && !line.starts_with('(');
    Ok(if source.byte(start)? == Some(b'<') {
        State::Ready(read_svg(source, tolerance)?.into_iter())
    } else if remarks::starts_below(source, remarks::is_remark)? {
        State::Json(Values::default())
    } else if let Some(table) = Table::detect(source, columns)? {
        State::Table(table)
    } else if remarks::starts_below(source, is_prose)? {
        State::Json(Values::default())
    } else {
        State::Wkt
    })
}

#[cfg(feature = "svg-input")]
fn read_svg(source: &mut Source<impl BufRead>, tolerance: Option<f64>) -> io::Result<Vec<Record>> {
    while source.widen()? {}
    let text = String::from_utf8_lossy(source.window()).into_owned();
    crate::svg_input::read(&text, tolerance, &mut source.notices).map_err(unreadable)
}

#[cfg(not(feature = "svg-input"))]
fn read_svg(_: &mut Source<impl BufRead>, _: Option<f64>) -> io::Result<Vec<Record>> {
    Err(needs("SVG", "svg-input"))
}

#[cfg(not(all(
    feature = "flatgeobuf",
    feature = "png",
    feature = "pnm",
    feature = "shapefile",
    feature = "svg-input"
)))]
fn needs(format: &str, feature: &str) -> io::Error {
    unreadable(format!("this looks like {format}, which needs the feature `{feature}`"))
}
