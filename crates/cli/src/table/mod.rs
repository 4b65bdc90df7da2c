//! Reads the leading columns of a table as points, and refuses what could be read in two ways.

mod fields;
mod header;
mod numbers;

use polyhew_polygon::Point;

use self::fields::Fields;
use self::header::Heading;
use self::numbers::Notation;
pub(crate) use self::numbers::coordinate;

/// A line's `N` points, or what is wrong with it.
pub(crate) struct Row<const N: usize> {
    pub(crate) line: usize,
    pub(crate) points: Result<[Point; N], String>,
}

/// The rows of decoded text, without title, header and blank lines; or the line of a header that
/// casts doubt on all of them, and the doubt.
pub(crate) fn parse<const N: usize>(text: &str) -> Result<Vec<Row<N>>, (usize, String)> {
    let columns = 2 * N;
    let lines = fields::rows(text);
    let heading = Heading::of(&lines, columns)?;
    let body = &lines[heading.lines..];
    let notation = Notation::of(body.iter().map(|(_, text)| Fields::of(text, columns)));
    let row = |&(line, text)| Row { line, points: points(text, &heading, notation) };
    Ok(body.iter().map(row).collect())
}

fn points<const N: usize>(
    row: &str,
    heading: &Heading,
    notation: Notation,
) -> Result<[Point; N], String> {
    let Fields { separator, leading } = Fields::of(row, 2 * N);
    if separator == ',' && heading.width.is_some_and(|width| may_hide_decimals(row, width, 2 * N)) {
        return Err("the row is ambiguous: it has more columns than the header, \
                    so some of its commas may be decimal commas"
            .into());
    }
    let value = |column: usize| match leading.get(column) {
        Some(field) => notation.read(field).map_err(|why| format!("column {}: {why}", column + 1)),
        None => Err(format!("expected {} columns, found {}", 2 * N, leading.len())),
    };
    let mut points = [Point::new(0.0, 0.0); N];
    for (index, point) in points.iter_mut().enumerate() {
        *point = Point::new(value(2 * index)?, value(2 * index + 1)?);
    }
    Ok(points)
}

/// Whether a row is wider than its header in the way that `1,5,2` is under `x,y`.
fn may_hide_decimals(row: &str, header_width: usize, columns: usize) -> bool {
    let surplus = fields::split(row, ',').count().saturating_sub(header_width.max(columns));
    let is_whole = |field: &str| field.parse::<i128>().is_ok();
    surplus > 0 && row.trim().split(',').take(columns + surplus).all(is_whole)
}

/// A field for a message: shortened, with its control characters escaped.
fn quoted(field: &str) -> String {
    const LONGEST: usize = 32;
    let shown = |c: char| match c {
        '"' | '\'' => c.to_string(),
        _ => c.escape_debug().to_string(),
    };
    let start: String = field.chars().take(LONGEST).map(shown).collect();
    let ellipsis = if field.chars().nth(LONGEST).is_some() { "..." } else { "" };
    format!("`{start}{ellipsis}`")
}
