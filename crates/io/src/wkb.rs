//! Well-known binary (OGC Simple Features), with ISO's and PostGIS's marks for Z, M and the SRID.
//!
//! Counts are never trusted with an allocation: memory grows only with the bytes that are there.

use std::io::{self, BufRead, Read};

use crate::geometry::{CURVES, MAX_NESTING, too_deep};
use crate::{Geometry, Record, Rings, SyntaxError};

const HAS_Z: u32 = 1 << 31;
const HAS_M: u32 = 1 << 30;
const HAS_SRID: u32 = 1 << 29;
/// What SpatiaLite writes in place of a member's byte order.
const SAME_ORDER: u8 = 0x69;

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
        let mut parser = Parser::new(source, self.offset);
        let geometry = match parser.geometry(0) {
            Ok(_) => Ok(parser.found),
            Err(Fault::Source(error)) => return Err(error),
            Err(Fault::Content(message)) => {
                let message = format!("WKB byte {}: {message}; reading stops here", parser.field);
                Err(SyntaxError::new(0, 0, message))
            }
        };
        (self.count, self.offset, self.is_lost) =
            (self.count + 1, parser.offset, geometry.is_err());
        Ok(Some(Record { feature: Some(self.count), ..Record::new(0, geometry) }))
    }
}

/// Whether a word starts like WKB in hexadecimal: a byte order, a type and a count.
pub(crate) fn is_hex(word: &[u8]) -> bool {
    let head = without_prefix(word).get(..18).unwrap_or_default();
    matches!(head, [b'0', b'0' | b'1', ..]) && head.iter().all(u8::is_ascii_hexdigit)
}

/// Reads one geometry in hexadecimal. An error comes with its offset in `word`.
pub(crate) fn parse_hex(word: &[u8]) -> Result<Geometry, (usize, String)> {
    let digits = without_prefix(word);
    let prefix = word.len() - digits.len();
    if let Some(at) = digits.iter().position(|byte| !byte.is_ascii_hexdigit()) {
        return Err((prefix + at, "expected a hexadecimal digit of WKB".into()));
    }
    let value = |digit: u8| char::from(digit).to_digit(16).unwrap_or(0) as u8;
    let pairs = digits.as_chunks().0.iter();
    let bytes: Vec<u8> = pairs.map(|&[high, low]| value(high) << 4 | value(low)).collect();
    let mut parser = Parser::new(&bytes[..], 0);
    match parser.geometry(0) {
        Ok(_) if 2 * parser.offset == digits.len() => Ok(parser.found),
        Ok(_) => Err((prefix + 2 * parser.offset, "digits follow the end of the WKB".into())),
        Err(Fault::Content(message)) => Err((prefix + 2 * parser.field, message)),
        Err(Fault::Source(error)) => Err((0, error.to_string())),
    }
}

fn without_prefix(word: &[u8]) -> &[u8] {
    match word {
        [b'\\' | b'0', b'x' | b'X', digits @ ..] | [b'\\', b'\\', b'x', digits @ ..] => digits,
        digits => digits,
    }
}

enum Fault {
    Source(io::Error),
    Content(String),
}

type Parsed<T = ()> = Result<T, Fault>;

fn fault<T>(message: impl Into<String>) -> Parsed<T> {
    Err(Fault::Content(message.into()))
}

struct Parser<R> {
    source: R,
    found: Geometry,
    /// Where the latest field starts and ends.
    field: usize,
    offset: usize,
    is_big_endian: bool,
    has_z: bool,
    has_m: bool,
}

impl<R: Read> Parser<R> {
    fn new(source: R, offset: usize) -> Self {
        let (found, field) = (Geometry::default(), offset);
        Self { source, found, field, offset, is_big_endian: false, has_z: false, has_m: false }
    }

    /// Reads a geometry inside `depth` others, and returns its type.
    fn geometry(&mut self, depth: usize) -> Parsed<u32> {
        let kind = self.header(depth > 0)?;
        match kind {
            1 => self.point()?,
            2 => self.line()?,
            3 | 17 => self.polygon()?,
            4..=7 | 15 | 16 if depth > MAX_NESTING || (kind == 7 && depth == MAX_NESTING) => {
                return fault(too_deep());
            }
            4..=7 | 15 | 16 => self.members(kind, depth)?,
            _ => return fault(CURVES),
        }
        Ok(kind)
    }

    fn header(&mut self, is_member: bool) -> Parsed<u32> {
        self.is_big_endian = match self.bytes()? {
            [order @ (0 | 1)] => order == 0,
            [SAME_ORDER] if is_member => self.is_big_endian,
            [other] => return fault(format!("expected the byte order 0 or 1, found {other}")),
        };
        let code = self.integer()?;
        let iso = code & !(HAS_Z | HAS_M | HAS_SRID);
        let (dimensions, kind) = (iso / 1000, iso % 1000);
        if dimensions > 3 || !(1..=17).contains(&kind) {
            return fault(format!("{iso} is not a geometry type of WKB"));
        }
        self.has_z = code & HAS_Z != 0 || dimensions & 1 != 0;
        self.has_m = code & HAS_M != 0 || dimensions & 2 != 0;
        if code & HAS_SRID != 0 {
            self.integer()?;
        }
        Ok(kind)
    }

    fn members(&mut self, kind: u32, depth: usize) -> Parsed {
        for _ in 0..self.integer()? {
            let start = self.offset;
            let member = self.geometry(depth + 1)?;
            if !matches!((kind, member), (4, 1) | (5, 2) | (6 | 15 | 16, 3 | 17) | (7, _)) {
                self.field = start;
                return fault(format!("WKB type {kind} cannot hold type {member}"));
            }
        }
        Ok(())
    }

    fn point(&mut self) -> Parsed {
        let [x, y, _] = self.position()?;
        // That is how an empty point is written.
        if !(x.is_nan() && y.is_nan()) {
            finite([x, y, 0.0])?;
            self.found.points.push([x, y]);
        }
        Ok(())
    }

    fn line(&mut self) -> Parsed {
        let mut points = Vec::new();
        for _ in 0..self.integer()? {
            let [x, y, _] = self.position()?;
            finite([x, y, 0.0])?;
            points.push([x, y]);
        }
        self.found.add_line(points);
        Ok(())
    }

    fn polygon(&mut self) -> Parsed {
        let mut rings = Rings::default();
        for ring in 0..self.integer()? {
            let count = self.integer()?;
            if count > 0 {
                rings.start_ring(ring == 0).or_else(fault)?;
            }
            for _ in 0..count {
                let [x, y, z] = self.position()?;
                rings.points.push([x, y]);
                rings.z.extend(self.has_z.then_some(z));
                finite([x, y, z])?;
            }
        }
        self.found.add_polygon(rings);
        Ok(())
    }

    fn position(&mut self) -> Parsed<[f64; 3]> {
        let start = self.offset;
        let point = [self.number()?, self.number()?, if self.has_z { self.number()? } else { 0.0 }];
        if self.has_m {
            self.number()?;
        }
        self.field = start;
        Ok(point)
    }

    fn number(&mut self) -> Parsed<f64> {
        self.bytes().map(f64::from_le_bytes)
    }

    fn integer(&mut self) -> Parsed<u32> {
        self.bytes().map(u32::from_le_bytes)
    }

    /// The next field, with its least significant byte first.
    fn bytes<const N: usize>(&mut self) -> Parsed<[u8; N]> {
        let mut bytes = [0; N];
        (self.field, self.offset) = (self.offset, self.offset + N);
        self.source.read_exact(&mut bytes).map_err(|error| match error.kind() {
            io::ErrorKind::UnexpectedEof => Fault::Content("the WKB is cut short".into()),
            _ => Fault::Source(error),
        })?;
        if self.is_big_endian {
            bytes.reverse();
        }
        Ok(bytes)
    }
}

fn finite(point: [f64; 3]) -> Parsed {
    match point.into_iter().find(|value| !value.is_finite()) {
        Some(value) if value.is_nan() => fault("a coordinate is NaN"),
        Some(_) => fault("a coordinate is infinity"),
        None => Ok(()),
    }
}
