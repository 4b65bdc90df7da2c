//! Splits a WKT file into records, and finds the next one after an error.

use std::io::{self, BufRead};

use super::lexer::{Lexer, Nesting};
use super::parser::parse;
use super::plain;
use super::token::Token;
use crate::crs::Crs;
use crate::source::Source;
use crate::{Geometry, Record};

/// Reads the geometries of a WKT file in order, holding one line and one geometry at a time.
///
/// A geometry may spread over lines. Letter case, blank lines, CRLF and a UTF-8 byte-order mark
/// make no difference. M values are dropped. A line may be hex WKB instead, or a
/// comment after `#`.
///
/// NaN or infinity in x, y or Z, arcs, and collections nested more than 64 deep are refused.
///
/// A geometry that cannot be read gives one [`Record`] with the error, and reading goes on. An
/// `Err` item is the last: the source failed.
#[derive(Debug)]
pub(crate) struct WktReader<R> {
    lexer: Lexer<R>,
}

impl<R: BufRead> WktReader<R> {
    /// A reader at the start of `source`.
    pub(crate) fn new(source: R) -> Self {
        Self { lexer: Lexer::new(source) }
    }

    pub(crate) fn source(&self) -> &R {
        &self.lexer.source
    }

    pub(crate) fn source_mut(&mut self) -> &mut R {
        &mut self.lexer.source
    }

    fn record(&mut self) -> Option<Record> {
        if self.lexer.peek() == Token::End {
            return None;
        }
        let start = self.lexer.position();
        self.lexer.nesting = Nesting::default();
        let mut srid = self.lexer.srid;
        let geometry = parse(&mut self.lexer, &mut srid);
        if geometry.is_err() {
            // The first token may be the fault, and is then still there.
            if self.lexer.position() == start {
                self.lexer.advance();
            }
            while !self.is_at_next_record() {
                self.lexer.advance();
            }
        }
        let mut record = Record::new(start.line, geometry);
        record.attributes.crs = Crs::of_srid(srid);
        Some(record)
    }

    /// After an error, a line starts a new record unless it reads as more of the broken one.
    fn is_at_next_record(&mut self) -> bool {
        let token = self.lexer.peek();
        let Nesting { depth, collections, .. } = self.lexer.nesting;
        let member_is_due = depth > 0
            && depth == collections
            && matches!(self.lexer.previous, Token::Open | Token::Comma);
        match token {
            Token::End => true,
            _ if !self.lexer.is_on_new_line() => false,
            Token::Type(..) => !member_is_due,
            Token::Open | Token::Close | Token::Comma => false,
            _ => depth == 0,
        }
    }
}

impl<R: BufRead> WktReader<Source<R>> {
    /// Takes the next line and its number, if it is sure to be one whole record, good or bad. It is if it
    /// starts a polygon and names no other type, and the line after it starts one too.
    pub(crate) fn take_line(&mut self) -> Option<(String, usize)> {
        let (number, source) = (self.lexer.next_line()?, &mut self.lexer.source);
        // This never waits for input: a line that is not all there is left to the parser.
        let (line, rest) = source.window().split_at(memchr::memchr(b'\n', source.window())? + 1);
        let is_letter = |byte: u8| (byte > b'9') & (byte | 0x20 != b'e');
        let has_letters =
            after_polygon(line)?.iter().fold(false, |any, &byte| any | is_letter(byte));
        if has_letters || after_polygon(rest).is_none() {
            return None;
        }
        let text = str::from_utf8(line).ok()?.to_owned();
        source.consume(text.len());
        self.lexer.set_line(number);
        Some((text, number))
    }
}

/// The record of a line that [`WktReader::take_line`] has taken.
pub(crate) fn parse_line(text: &str, number: usize) -> Record {
    if let Some(polygons) = plain::polygons(text.as_bytes()) {
        return Record::new(number, Ok(Geometry { polygons, ..Geometry::default() }));
    }
    let mut reader = WktReader::new(text.as_bytes());
    reader.lexer.set_line(number - 1);
    reader.record().expect("the line starts a polygon")
}

/// What follows the type and the first parenthesis, if the text starts a polygon or several.
fn after_polygon(text: &[u8]) -> Option<&[u8]> {
    let rest = text.strip_prefix(b"MULTI").unwrap_or(text).strip_prefix(b"POLYGON")?;
    rest.strip_prefix(b" ").unwrap_or(rest).strip_prefix(b"(")
}

impl<R: BufRead> Iterator for WktReader<R> {
    type Item = io::Result<Record>;

    fn next(&mut self) -> Option<Self::Item> {
        let record = self.record();
        self.lexer.failure.take().map(Err).or(record.map(Ok))
    }
}
