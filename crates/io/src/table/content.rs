//! Tells a geometry from other text, without reading it whole.

use crate::{wkb, wkt};

/// In the order of their rank. The comma is late, as it may also be a decimal comma.
pub(super) const SEPARATORS: [char; 5] = ['\t', ';', '|', ',', ' '];

/// Whether a cell starts as WKT, hex WKB or a GeoJSON geometry does.
pub(crate) fn is_geometry(cell: &str) -> bool {
    let cell = cell.trim_start();
    let is_json = cell.starts_with('{') && cell.contains("\"coordinates\"");
    is_json || wkt::starts_geometry(cell) || wkb::is_hex(cell.as_bytes())
}

/// As [`is_geometry`], but false for the long ids and hashes that merely start like hex WKB.
#[cfg(feature = "csv")]
pub(super) fn is_surely_geometry(cell: &str) -> bool {
    // The hexadecimal digits of a point, and those of its byte order and type.
    const POINT_DIGITS: usize = 42;
    const TYPE_DIGITS: usize = 10;
    let word = cell.trim().as_bytes();
    if !wkb::is_hex(word) {
        return is_geometry(cell);
    }
    let prefix = word[..3].iter().position(|byte| b"xX".contains(byte)).map_or(0, |x| x + 1);
    match word[prefix..].get(..POINT_DIGITS) {
        Some(head) if !head.iter().all(u8::is_ascii_hexdigit) => false,
        Some(head) => wkb::parse_hex(head).err().is_none_or(|(offset, _)| offset >= TYPE_DIGITS),
        None => wkb::parse_hex(word).is_ok(),
    }
}

/// Whether a cell is empty, or has what databases and spreadsheets write for nothing.
#[cfg(feature = "csv")]
pub(super) fn is_null(cell: &str) -> bool {
    let nulls = ["", "null", "\\N", "NA", "N/A", "None"];
    nulls.iter().any(|null| cell.trim().eq_ignore_ascii_case(null))
}

/// Whether a line is a geometry or part of one, with no further columns.
pub(super) fn is_plain_wkt(line: &str) -> bool {
    if !is_geometry(line) {
        return line.starts_with("((");
    }
    let (mut depth, is_word) = (0, |c: char| c.is_ascii_alphanumeric() || " \\".contains(c));
    let closes = |c| {
        depth += isize::from(c == '(') - isize::from(c == ')');
        c == ')' && depth == 0
    };
    let closed = line.split_once(closes).filter(|_| !wkb::is_hex(line.as_bytes()));
    let tail = closed.map_or(line.trim_start_matches(is_word), |(_, tail)| tail);
    // A ring after the separator means that a parenthesis closed too early.
    let next_cell = tail.trim_start_matches(' ').strip_prefix(SEPARATORS);
    next_cell.is_none_or(|cell| cell.trim_start().starts_with('('))
}
