//! Reads the leading columns of a table as points, and refuses what could be read in two ways.
//!
//! A row is one line, and its separator is the one after its first field. So further columns may
//! hold anything, while a decimal comma, as in `1,5;2,5`, leaves a field that is no number.

use polyhew_polygon::Point;
use polyhew_predicates::MAX_COORDINATE;

/// The separators that outrank a space.
const SEPARATORS: [char; 3] = ['\t', ';', ','];
/// Words by which a header names the two axes.
const AXES: [&[&str]; 2] =
    [&["x", "lon", "lng", "long", "longitude", "easting"], &["y", "lat", "latitude", "northing"]];

/// A line's `N` points, or what is wrong with it.
pub(crate) struct Row<const N: usize> {
    pub(crate) line: usize,
    pub(crate) points: Result<[Point; N], String>,
}

/// The rows, without the header and blank lines; or the line of a header that casts doubt on all of
/// them, and the doubt.
pub(crate) fn parse<const N: usize>(text: &str) -> Result<Vec<Row<N>>, (usize, String)> {
    let lines = text.trim_start_matches('\u{feff}').lines();
    let lines = lines.flat_map(|line| line.trim_end_matches('\r').split('\r'));
    let mut lines = (1..).zip(lines).filter(|(_, text)| !text.trim().is_empty()).peekable();

    let mut header_width = None;
    if let Some((line, header)) = lines.next_if(|(_, text)| is_header(text, 2 * N)) {
        let names = names(header);
        check_order(&names, 2 * N).map_err(|doubt| (line, doubt))?;
        header_width = Some(names.len());
    }
    Ok(lines.map(|(line, text)| Row { line, points: points(text, header_width) }).collect())
}

/// Parses a number that the algorithms accept.
pub(crate) fn coordinate(text: &str) -> Result<f64, String> {
    match text.parse::<f64>() {
        Ok(value) if value.abs() <= MAX_COORDINATE => Ok(value),
        Ok(_) => Err(format!("{} is not a number within ±{MAX_COORDINATE:e}", quoted(text))),
        Err(_) if text.is_empty() => Err("expected a number, found nothing".into()),
        Err(_) if text.contains(SEPARATORS) || text.contains(' ') => Err(format!(
            "{} is ambiguous: use decimal points, and one kind of separator",
            quoted(text)
        )),
        Err(_) => Err(format!("expected a number, found {}", quoted(text))),
    }
}

fn points<const N: usize>(row: &str, header_width: Option<usize>) -> Result<[Point; N], String> {
    let separator = separator(row);
    let fields = split(row, separator);
    if separator == ',' && header_width.is_some_and(|width| may_hide_decimals(row, width, 2 * N)) {
        return Err("the row is ambiguous: it has more columns than the header, \
                    so some of its commas may be decimal commas"
            .into());
    }
    let value = |column: usize| match fields.get(column) {
        Some(field) => coordinate(field).map_err(|why| format!("column {}: {why}", column + 1)),
        None => Err(format!("expected {} columns, found {}", 2 * N, fields.len())),
    };
    let mut points = [Point::new(0.0, 0.0); N];
    for (index, point) in points.iter_mut().enumerate() {
        *point = Point::new(value(2 * index)?, value(2 * index + 1)?);
    }
    Ok(points)
}

/// Whether a row is wider than its header in the way that `1,5,2` is under `x,y`.
fn may_hide_decimals(row: &str, header_width: usize, columns: usize) -> bool {
    let outside_quotes = row.split('"').step_by(2);
    let width = 1 + outside_quotes.flat_map(|text| text.matches(',')).count();
    let surplus = width.saturating_sub(header_width.max(columns));
    let is_whole = |field: &str| field.parse::<i128>().is_ok();
    surplus > 0 && row.trim().split(',').take(columns + surplus).all(is_whole)
}

/// What follows the first field of a row.
fn separator(row: &str) -> char {
    let in_field = |c| c != ' ' && !SEPARATORS.contains(&c);
    let rest = row.trim_start_matches(' ').trim_start_matches(in_field).trim_start_matches(' ');
    rest.chars().next().filter(|c| SEPARATORS.contains(c)).unwrap_or(' ')
}

/// The fields, without padding and quotes. Only spaces may repeat without making an empty field.
fn split(row: &str, separator: char) -> Vec<&str> {
    let fields = row.split(separator).map(str::trim);
    let fields = fields.filter(|field| separator != ' ' || !field.is_empty());
    fields.map(|field| unquoted(field).unwrap_or(field)).collect()
}

fn unquoted(field: &str) -> Option<&str> {
    field.strip_prefix('"')?.strip_suffix('"')
}

/// The fields of a header, whose names may contain spaces. It may be written as a comment.
fn names(header: &str) -> Vec<&str> {
    let separator = header.chars().find(|c| SEPARATORS.contains(c)).unwrap_or(' ');
    split(header.trim_start_matches('#'), separator)
}

/// A first line with any trace of a number among its coordinates is a row, however bad: taking it
/// for a header would drop a query in silence.
fn is_header(line: &str, columns: usize) -> bool {
    let names = names(line);
    let leading = || names.iter().take(columns);
    let is_numeric = |word: &str| word.starts_with(char::is_numeric) || word.parse::<f64>().is_ok();
    let mut words =
        leading().flat_map(|name| name.split(|c: char| !c.is_alphanumeric() && c != '_'));
    names.iter().any(|name| !name.is_empty()) && !words.any(is_numeric)
}

/// Refuses a header by which the coordinates are elsewhere, as in `id,x,y` or `lat,lon`.
fn check_order(names: &[&str], columns: usize) -> Result<(), String> {
    let leading_are_named = names.iter().take(columns).all(|name| axis(name).is_some());
    let is_misplaced = |column: usize| match axis(names[column]) {
        Some(axis) if column < columns => axis != column % 2,
        Some(_) => !leading_are_named,
        None => false,
    };
    match (0..names.len()).find(|&column| is_misplaced(column)) {
        None => Ok(()),
        Some(column) => Err(format!(
            "the header is ambiguous: column {} is {}, but the first columns are read as {}; \
             reorder the columns, or remove the header",
            column + 1,
            quoted(names[column]),
            vec!["x, y"; columns / 2].join(", "),
        )),
    }
}

/// The axis that a name such as `from_x`, `Y2` or `lat` speaks of.
fn axis(name: &str) -> Option<usize> {
    let name = name.to_lowercase();
    let mut words = name.split(|c: char| !c.is_alphabetic());
    words.find_map(|word| AXES.iter().position(|axis| axis.contains(&word)))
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
