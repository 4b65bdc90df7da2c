//! Tells a table from plain WKT, and finds its separator, its header and its first row.

use std::io::{self, BufRead};

use super::cells::{MARKS, Row, is_geometry, number};
use super::header::Header;
use crate::error::unreadable;
use crate::source::Source;

/// In the order in which they are tried.
const SEPARATORS: [char; 5] = [MARKS[0], MARKS[1], MARKS[2], MARKS[3], ' '];
/// How many lines with text are searched for a row.
const MAX_PREAMBLE: usize = 100;

/// How a table begins.
pub(super) struct Start {
    pub(super) separator: char,
    pub(super) header: Header,
    /// The first row that is plainly one.
    pub(super) sample: Row,
}

/// A line above the sample, and where in the window it ends.
struct Line {
    text: String,
    end: usize,
}

/// If the source is a table, consumes its title and header.
pub(super) fn detect(source: &mut Source<impl BufRead>) -> io::Result<Option<Start>> {
    let (mut above, mut end) = (Vec::<Line>::new(), 0);
    // For each separator, the latest header that names the geometry's columns, and where it ends.
    let mut headers: [Option<(Header, usize)>; SEPARATORS.len()] = Default::default();
    let mut found = None;
    while above.len() < MAX_PREAMBLE {
        let Some(text) = source.line(end)? else { break };
        end += text.len();
        if text.contains('\0') && above.is_empty() {
            return Err(unreadable("this looks like binary data, and is not WKB"));
        }
        if text.trim().is_empty() {
            continue;
        }
        if is_plain_wkt(text.trim()) && headers.iter().all(Option::is_none) {
            return Ok(None);
        }
        found = sample(text, &headers);
        if found.is_some() {
            break;
        }
        for (separator, latest) in SEPARATORS.into_iter().zip(&mut headers) {
            if let Some(header) = telling_header(text, separator) {
                *latest = Some((header, end));
            }
        }
        above.push(Line { text: text.into(), end });
    }
    let without_rows = || Some((headers.iter().position(Option::is_some)?, Row::default()));
    let Some((choice, sample)) = found.or_else(without_rows) else {
        if is_one_column(&above) {
            return Err(unreadable("the table has one column of numbers, but points need x and y"));
        }
        return Ok(None);
    };
    let separator = SEPARATORS[choice];
    let (header, end) =
        headers[choice].take().unwrap_or_else(|| other_header(&above, separator, &sample));
    source.consume(end);
    Ok(Some(Start { separator, header, sample }))
}

/// Whether a line is a geometry or part of one, with no further columns.
fn is_plain_wkt(line: &str) -> bool {
    if !is_geometry(line) {
        return line.starts_with("((");
    }
    let (mut depth, is_word) = (0, |c: char| c.is_ascii_alphanumeric() || " \\".contains(c));
    let closes = |c| {
        depth += isize::from(c == '(') - isize::from(c == ')');
        c == ')' && depth == 0
    };
    let tail = line.split_once(closes).map_or(line.trim_start_matches(is_word), |(_, tail)| tail);
    // A ring after the separator means that a parenthesis closed too early.
    let next_cell = tail.trim_start_matches(' ').strip_prefix(SEPARATORS);
    next_cell.is_none_or(|cell| cell.trim_start().starts_with('('))
}

/// Whether, below any title, each line is a single number.
fn is_one_column(lines: &[Line]) -> bool {
    let is_padding = |c: char| c.is_whitespace() || c == '"' || MARKS.contains(&c);
    let is_number = |line: &Line| number(line.text.trim_matches(is_padding)).is_some();
    lines.iter().position(is_number).is_some_and(|first| lines[first..].iter().all(is_number))
}

/// The index of the separator by which a line is plainly a row, and that row.
fn sample(line: &str, headers: &[Option<(Header, usize)>]) -> Option<(usize, Row)> {
    let split = |choice: usize| Some((choice, Row::of(line, SEPARATORS[choice])?));
    let mut rows: Vec<_> = (0..SEPARATORS.len()).filter_map(split).collect();
    // A separator that the header has too comes first, and one that does not occur comes last.
    rows.sort_by_key(|(choice, row)| (headers[*choice].is_none(), row.cells.len() == 1));
    rows.into_iter().find(|(choice, row)| {
        let axes = headers[*choice].as_ref().and_then(|(header, _)| header.axes().ok()?);
        let has_point =
            axes.unwrap_or(row.leading_pair()).iter().all(|&column| row.has_number(column));
        has_point || (SEPARATORS[*choice] != ' ' && row.cells.iter().any(|cell| is_geometry(cell)))
    })
}

fn telling_header(line: &str, separator: char) -> Option<Header> {
    let header = Header { names: Row::of(line.trim_start_matches('#'), separator)?.cells };
    // Split at spaces, a title may well mention a geometry. So may a comment above plain WKT.
    let is_prose = separator == ' ' || (line.starts_with('#') && header.names.len() == 1);
    let is_telling = if is_prose { header.axes() != Ok(None) } else { header.is_telling() };
    is_telling.then_some(header)
}

/// The line above the rows, if it is as wide as they are, and where it ends. A line that looks at
/// all like a row is one, however bad: taking it for a title would drop it in silence.
fn other_header(above: &[Line], separator: char, sample: &Row) -> (Header, usize) {
    let is_data = |cell: &String| number(cell).is_some() || cell.contains("((");
    for line in above.iter().rev() {
        let cells = Row::of(&line.text, separator).unwrap_or_default().cells;
        let is_as_wide = (sample.width()..=sample.cells.len()).contains(&cells.len());
        let leading = if is_as_wide { cells.len() } else { 1 };
        if line.text.starts_with('#') || !cells.iter().take(leading).any(is_data) {
            return (Header { names: if is_as_wide { cells } else { Vec::new() } }, line.end);
        }
    }
    (Header::default(), 0)
}
