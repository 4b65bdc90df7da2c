//! Well-known binary (OGC Simple Features), with ISO's and PostGIS's marks for Z, M and the SRID. geozero
//! parses it.
//!
//! Counts are never trusted with an allocation: memory grows only with the bytes that are there.

mod collector;

use std::io::{self, BufRead, Read};

use geozero::error::GeozeroError;
use geozero::wkb::{process_ewkb_geom, process_wkb_geom};

use self::collector::Collector;
use crate::crs::Crs;
use crate::{Geometry, Record, SyntaxError};

/// Geometries that follow each other in a binary file.
#[derive(Debug, Default)]
pub(crate) struct Stream {
    count: usize,
    offset: usize,
    /// Nothing marks the start of a geometry, so there is no way on after a bad one.
    is_lost: bool,
}

impl Stream {
    pub(crate) fn record(&mut self, source: &mut impl BufRead) -> io::Result<Option<Record>> {
        // Database clients end each value with a line break.
        while !self.is_lost && matches!(source.fill_buf()?, [b'\r' | b'\n', ..]) {
            source.consume(1);
            self.offset += 1;
        }
        if self.is_lost || source.fill_buf()?.is_empty() {
            return Ok(None);
        }
        let mut bytes = Counted { source, field: self.offset, end: self.offset };
        let (geometry, srid) = match read(&mut bytes)? {
            Ok(found) => (Ok(found.geometry), found.srid),
            Err(why) => (
                Err(SyntaxError::new(
                    0,
                    0,
                    format!("WKB byte {}: {why}; reading stops here", bytes.field),
                )),
                None,
            ),
        };
        (self.count, self.offset, self.is_lost) = (self.count + 1, bytes.end, geometry.is_err());
        let mut record = Record { feature: Some(self.count), ..Record::new(0, geometry) };
        record.attributes.crs = Crs::of_srid(srid);
        Ok(Some(record))
    }
}

/// Whether a word starts like WKB in hexadecimal: a byte order, a type and a count.
pub(crate) fn is_hex(word: &[u8]) -> bool {
    let head = without_prefix(word).get(..18).unwrap_or_default();
    matches!(head, [b'0', b'0' | b'1', ..]) && head.iter().all(u8::is_ascii_hexdigit)
}

/// Reads one geometry in hexadecimal, and its SRID. An error comes with its offset in `word`.
pub(crate) fn parse_hex(word: &[u8]) -> Result<(Geometry, Option<i32>), (usize, String)> {
    let digits = without_prefix(word);
    let prefix = word.len() - digits.len();
    if let Some(at) = digits.iter().position(|byte| !byte.is_ascii_hexdigit()) {
        return Err((prefix + at, "expected a hexadecimal digit of WKB".into()));
    }
    let value = |digit: u8| char::from(digit).to_digit(16).unwrap_or(0) as u8;
    let pairs = digits.as_chunks().0.iter();
    let bytes: Vec<u8> = pairs.map(|&[high, low]| value(high) << 4 | value(low)).collect();
    let mut bytes = Counted { source: &bytes[..], field: 0, end: 0 };
    match read(&mut bytes).unwrap_or_else(|error| Err(error.to_string())) {
        Ok(found) if 2 * bytes.end == digits.len() => Ok((found.geometry, found.srid)),
        Ok(_) => Err((prefix + 2 * bytes.end, "digits follow the end of the WKB".into())),
        Err(why) => Err((prefix + 2 * bytes.field, why)),
    }
}

/// One geometry, or what is wrong with it.
fn read(bytes: &mut Counted<impl Read>) -> io::Result<Result<Collector, String>> {
    let (mut head, mut found) = ([0; 5], Collector::default());
    let outcome =
        bytes.read_exact(&mut head).map_err(GeozeroError::from).and_then(|()| match head {
            [2..=255, ..] => Err(GeozeroError::Geometry(format!(
                "expected the byte order 0 or 1, found {}",
                head[0]
            ))),
            // PostGIS's marks are the highest bits of the type.
            [0, 1..=255, ..] | [1, .., 1..=255] => {
                process_ewkb_geom(&mut head.chain(bytes), &mut found)
            }
            _ => process_wkb_geom(&mut head.chain(bytes), &mut found),
        });
    Ok(Err(match outcome {
        Ok(()) => return Ok(Ok(found)),
        Err(GeozeroError::IoError(error)) if error.kind() == io::ErrorKind::UnexpectedEof => {
            "the WKB is cut short".into()
        }
        Err(GeozeroError::IoError(error)) => return Err(error),
        Err(GeozeroError::Geometry(why)) => why,
        Err(_) => "this is no geometry type of WKB, or none that may stand here".into(),
    }))
}

/// Knows where the latest field starts and ends.
struct Counted<R> {
    source: R,
    field: usize,
    end: usize,
}

impl<R: Read> Read for Counted<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.read_exact(buffer).map(|()| buffer.len())
    }

    #[inline]
    fn read_exact(&mut self, field: &mut [u8]) -> io::Result<()> {
        (self.field, self.end) = (self.end, self.end + field.len());
        self.source.read_exact(field)
    }
}

fn without_prefix(word: &[u8]) -> &[u8] {
    match word {
        [b'\\' | b'0', b'x' | b'X', digits @ ..] | [b'\\', b'\\', b'x', digits @ ..] => digits,
        digits => digits,
    }
}
