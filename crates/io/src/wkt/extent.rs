//! Cuts a WKT file into records by their parentheses alone, so that any thread can parse them.
//!
//! A record ends with the line in which its parentheses close. One that is cut short ends before the next
//! line that starts with a type, unless a member of a collection is due there.

use std::io::{self, BufRead};

use super::words::{leading_type, srid_length};
use crate::pending::Pending;
use crate::source::Source;
use crate::wkb::is_hex;

const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

pub(crate) fn next_record(source: &mut Source<impl BufRead>) -> io::Result<Option<Pending>> {
    loop {
        let length = match source.byte(0)? {
            None => return Ok(None),
            Some(byte) if byte.is_ascii_whitespace() => 1,
            Some(b'#') if source.place().column == 1 => source.line_end(0)?,
            // Files get concatenated.
            _ if source.has(0, BYTE_ORDER_MARK)? => BYTE_ORDER_MARK.len(),
            _ => break,
        };
        source.consume(length);
        source.start_record();
    }
    let (place, length) = (source.place(), extent(source)?);
    let length = length + usize::from(source.window().get(length) == Some(&b'\n'));
    Ok(Some(Pending::wkt(source.take_text(length), place)))
}

/// It waits for a further line only if the record is incomplete.
fn extent(source: &mut Source<impl BufRead>) -> io::Result<usize> {
    // How many parentheses are open, and how many of them, from the outside in, hold whole geometries.
    let (mut depth, mut collections, mut start) = (0_usize, 0, 0);
    let mut has_opened = false;
    loop {
        let end = source.line_end(start)?;
        let text = &source.window()[..end];
        for at in memchr::memchr2_iter(b'(', b')', &text[start..]).map(|at| start + at) {
            if text[at] == b'(' {
                collections += usize::from(depth == collections && opens_collection(&text[..at]));
                (depth, has_opened) = (depth + 1, true);
            } else {
                if depth == 1 && starts_type(&text[at + 1..]) {
                    return Ok(at + 1);
                }
                depth = depth.saturating_sub(1);
                collections = collections.min(depth);
            }
        }
        if depth == 0 && has_opened {
            return Ok(end);
        }
        let words = text[srid_length(text)..].trim_ascii();
        let is_empty = || leading_type(words).is_some_and(|(.., rest)| !rest.is_empty());
        if depth == 0 && (is_hex(words) || is_empty()) {
            return Ok(end);
        }
        let is_member_due = words.is_empty()
            || (depth == collections && matches!(words, [.., b'(' | b',']) && depth > 0);
        let is_prose = depth == 0 && !words.is_empty() && leading_type(words).is_none();
        start = end;
        loop {
            start = source.find(start, |byte| !byte.is_ascii_whitespace())?;
            if !source.has(start - 1, b"\n#")? {
                break;
            }
            start = source.line_end(start)?;
        }
        let next_end = source.line_end(start)?;
        let next = &source.window()[start..next_end];
        let is_type = starts_type(next.strip_prefix(BYTE_ORDER_MARK).unwrap_or(next));
        if next.is_empty() || (is_type && !is_member_due) || (is_prose && next[0] != b'(') {
            return Ok(end);
        }
    }
}

fn starts_type(text: &[u8]) -> bool {
    let text = text.trim_ascii_start();
    !text.is_empty() && leading_type(text[srid_length(text)..].trim_ascii_start()).is_some()
}

/// Whether the words that end the text are a type whose members have types of their own.
fn opens_collection(text: &[u8]) -> bool {
    let words =
        text.rsplit(|&byte| matches!(byte, b'(' | b')' | b',' | b';')).next().unwrap_or_default();
    words.len() >= "MULTICURVE".len()
        && leading_type(words.trim_ascii_start()).is_some_and(|it| it.0.has_typed_members())
}
