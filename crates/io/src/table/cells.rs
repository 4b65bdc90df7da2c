//! Splits rows into cells (RFC 4180), and tells what a cell holds.
//!
//! The splitter is our own because it keeps the commas of unquoted WKT in their cell, and because
//! a quote that is left open must not swallow the rows that follow.

use crate::{wkb, wkt};

/// The separators that outrank a space. The comma is last, as it may also be a decimal comma.
pub(super) const MARKS: [char; 4] = ['\t', ';', '|', ','];

/// The cells of a row, without their quotes and padding.
#[derive(Debug, Default)]
pub(super) struct Row {
    pub(super) cells: Vec<String>,
    /// Whether the last cell is in quotes that go on in the next line.
    pub(super) is_open: bool,
}

impl Row {
    /// The cells of a single line, if it splits at all.
    pub(super) fn of(line: &str, separator: char) -> Option<Self> {
        let mut row = Self::default();
        row.extend(line, separator).then_some(row)
    }

    /// Adds a line. Returns false if a closing quote is followed by anything but a separator.
    pub(super) fn extend(&mut self, line: &str, separator: char) -> bool {
        let is_padding = |c: char| (c.is_whitespace() || c == '\u{feff}') && c != separator;
        let mut rest = line;
        loop {
            if !self.is_open {
                rest = rest.trim_start_matches(|c| is_padding(c) || c == ' ');
                if separator == ' ' && rest.is_empty() {
                    return true;
                }
                self.is_open = rest.starts_with('"');
                let length = if self.is_open { 1 } else { unquoted_length(rest, separator) };
                self.cells.push(if self.is_open { "" } else { rest[..length].trim_end() }.into());
                rest = &rest[length..];
            }
            while let (true, Some(cell)) = (self.is_open, self.cells.last_mut()) {
                let Some((text, after)) = rest.split_once('"') else {
                    cell.push_str(rest);
                    return true;
                };
                cell.push_str(text);
                self.is_open = after.starts_with('"');
                cell.extend(self.is_open.then_some('"'));
                rest = &after[usize::from(self.is_open)..];
            }
            rest = rest.trim_start_matches(is_padding);
            match rest.strip_prefix(separator) {
                Some(after) => rest = after,
                None => return rest.is_empty(),
            }
        }
    }

    /// How many cells there are before any empty ones at the end.
    pub(super) fn width(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }

    /// A space must follow the `#`, as a spreadsheet's `#N/A` is a bad value.
    pub(super) fn is_comment(&self) -> bool {
        self.cells.first().is_some_and(|cell| cell == "#" || cell.starts_with("# "))
    }

    pub(super) fn differs(&self, other: &Self, column: usize) -> bool {
        self.cells.get(column) != other.cells.get(column)
    }

    /// The columns whose cells are not empty.
    pub(super) fn filled(&self) -> impl Iterator<Item = usize> {
        (0..self.cells.len()).filter(|&column| self.is_filled(column))
    }

    pub(super) fn is_filled(&self, column: usize) -> bool {
        self.cells.get(column).is_some_and(|cell| !cell.is_empty())
    }

    /// Where x and y are if no header tells: in the first two cells that are not empty.
    pub(super) fn leading_pair(&self) -> [usize; 2] {
        let mut filled = self.filled();
        filled.next().zip(filled.next()).map_or([0, 1], Into::into)
    }

    pub(super) fn has_number(&self, column: usize) -> bool {
        self.cells.get(column).is_some_and(|cell| number(cell).is_some())
    }
}

/// Separators count neither in the parentheses of WKT nor as the end of its `SRID=4326;`.
fn unquoted_length(text: &str, separator: char) -> usize {
    if !wkt::starts_geometry(text) {
        return text.find(separator).unwrap_or(text.len());
    }
    let (start, mut depth) = (wkt::srid_length(text.as_bytes()), 0_isize);
    let ends = |c| {
        depth += isize::from(c == '(') - isize::from(c == ')');
        c == separator && (depth <= 0 || !matches!(c, ',' | ' '))
    };
    text[start..].find(ends).map_or(text.len(), |length| start + length)
}

/// The value of a number with a decimal point or a decimal comma.
pub(super) fn number(cell: &str) -> Option<f64> {
    let cell = cell.trim();
    cell.parse().or_else(|_| cell.replacen(',', ".", 1).replace('\u{2212}', "-").parse()).ok()
}

/// Whether a cell starts as WKT, hex WKB or a GeoJSON geometry does.
pub(crate) fn is_geometry(cell: &str) -> bool {
    let cell = cell.trim_start();
    let is_json = cell.starts_with('{') && cell.contains("\"coordinates\"");
    is_json || wkt::starts_geometry(cell) || wkb::is_hex(cell.as_bytes())
}
