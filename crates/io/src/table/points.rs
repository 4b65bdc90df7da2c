//! A table with the points of a query in each row.

use std::io::{self, BufRead};

use polyhew_predicates::Point;

use super::cells::{Row, SEPARATORS};
use super::columns::Columns;
use super::coordinates::{Coordinates, Surplus};
use super::numbers::{Notation, is_whole, within_range};
use super::sample::Sample;
use super::trial::Request;
use crate::error::unreadable;
use crate::source::{Source, decode};
use crate::{Notice, ReadOptions};

/// A row of a table that lists `N` points in each.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct PointRow<const N: usize> {
    /// The line on which it starts, from 1.
    pub line: usize,
    /// Its points, or what is wrong with it.
    pub points: Result<[Point; N], String>,
}

/// Reads x and y of `N` points from each row of a table, and tells what it guessed. Encodings and gzip
/// are as for a [`Reader`](crate::Reader).
///
/// ```
/// use polyhew_io::{Columns, ReadOptions, read_point_rows};
///
/// let text = b"name;y;x\ndoor;2;1,5\nwindow;?;3";
/// let (rows, notices) = read_point_rows::<1>(text, &Columns::default(), ReadOptions::default())?;
/// assert_eq!(rows[0].points, Ok([[1.5, 2.0].into()]));
/// assert!(rows[1].line == 3 && rows[1].points.is_err() && notices.is_empty());
/// # Ok::<(), std::io::Error>(())
/// ```
///
/// # Errors
/// If it is no text, or if the header contradicts itself or lacks one of the `columns`, which casts
/// doubt on all rows.
pub fn read_point_rows<const N: usize>(
    bytes: &[u8],
    columns: &Columns,
    options: ReadOptions,
) -> io::Result<(Vec<PointRow<N>>, Vec<Notice>)> {
    let text = decode(bytes, &options)?;
    let mut source = Source::new(text.as_bytes(), &ReadOptions::default());
    Ok((read(&mut source, columns)?, source.notices))
}

fn read<const N: usize>(
    source: &mut Source<impl BufRead>,
    columns: &Columns,
) -> io::Result<Vec<PointRow<N>>> {
    let request = Request { columns, is_for_queries: true };
    let Some(mut sample) = Sample::take(source, request)? else { return Ok(Vec::new()) };
    let coordinates = Coordinates::find(&sample, &columns.coordinates, N, Surplus::TakeFirst)
        .map_err(unreadable)?;
    if coordinates.is_guess && sample.iter().next().is_some() {
        let roles: &[_] = if N == 1 { &["x", "y"] } else { &["x1", "y1", "x2", "y2"] };
        sample.note_roles(roles.iter().copied().zip(coordinates.columns.iter().copied()));
    }
    let mut points = Points {
        notation: coordinates.notation(&sample, None),
        is_leading: coordinates.columns.iter().all(|&column| column < 2 * N),
        columns: coordinates.columns,
        separator: sample.rows.separator,
        names: sample.header.names.len(),
    };
    let mut table = Vec::new();
    while let Some(row) = sample.rows.next(source)? {
        if !row.is_comment() {
            sample.note.watch_for_total(&row);
            table.push(PointRow { line: row.line, points: points.read(row) });
        }
    }
    points.notation.guess.into_iter().for_each(|guess| sample.note.add(guess));
    sample.note.publish(&mut source.notices);
    Ok(table)
}

/// How the rows give their points.
struct Points {
    columns: Vec<usize>,
    /// Whether those come first, so that nothing after them can shift them.
    is_leading: bool,
    notation: Notation,
    separator: char,
    /// How many columns the header has.
    names: usize,
}

impl Points {
    fn read<const N: usize>(&mut self, row: Row) -> Result<[Point; N], String> {
        let row = self.retyped(&row).unwrap_or(row);
        if self.is_shifted(&row) {
            return Err("the row is ambiguous: it has more cells than the header, \
                        so a comma may be a decimal comma or part of a text"
                .into());
        }
        let mut value = |place: usize| {
            let column = self.columns[place];
            let value = row.coordinate(column, &mut self.notation)?;
            within_range(value, row.cell(column))
                .map_err(|why| format!("cell {}: {why}", column + 1))
        };
        let mut points = [Point::new(0.0, 0.0); N];
        for (index, point) in points.iter_mut().enumerate() {
            *point = Point::new(value(2 * index)?, value(2 * index + 1)?);
        }
        Ok(points)
    }

    /// A row that was typed with another separator than the rest, as `3 4` below `1,2`.
    fn retyped(&self, row: &Row) -> Option<Row> {
        // That tab may have ended an empty cell.
        if row.starts_with_tab
            || row.len() > 1
            || !self.is_leading
            || self.notation.has_decimal_commas()
        {
            return None;
        }
        let mut splits = SEPARATORS.iter().map(|&it| Row::new(row.line, row.cell(0), it));
        splits.find(|row| self.columns.iter().all(|&column| row.has_number(column)))
    }

    /// Whether a row is wider than its header in a way that may move its points, as `1,5,2` is.
    fn is_shifted(&self, row: &Row) -> bool {
        if self.separator != ',' || self.names == 0 {
            return false;
        }
        let count = self.columns.len();
        let surplus = row.width().saturating_sub(self.names.max(count));
        surplus > 0 && (!self.is_leading || row.cells().take(count + surplus).all(is_whole))
    }
}
