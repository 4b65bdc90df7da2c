//! A table with a vertex in each row, and what keeps its numbers from being read in two ways.

use std::io;

use super::Numbered;
use super::cells::{Row, number};
use super::header::Header;
use crate::error::quoted;
use crate::{Attributes, Geometry, Record, Rings, SyntaxError};

const DECIMAL_COMMAS: &str = "so some of its commas may be decimal commas; \
                              use decimal points, or semicolons between the cells";

/// Gathers rows into polygons: one of them all, unless a column tells polygons apart.
#[derive(Debug)]
pub(super) struct Vertices {
    axes: [usize; 2],
    /// The empty columns that were passed over in guessing the axes, and so must stay empty.
    gaps: Vec<usize>,
    z: Option<usize>,
    polygon: Option<usize>,
    ring: Option<usize>,
    /// A column that tells polygons apart if the first two rows agree in it.
    label: Option<usize>,
    /// The most cells that a row may have, where commas part them.
    width: Option<usize>,
    /// Whether no name tells that the first two of several columns are x and y.
    is_guessed: bool,
    decimal_mark: Option<char>,
    /// The row that ended the previous polygon.
    held: Option<Numbered>,
}

impl Vertices {
    pub(super) fn new(header: &Header, sample: &Row, separator: char) -> Result<Self, String> {
        let (axes, has_names) = (header.axes()?, !header.names.is_empty());
        let numbers = sample.filled().take_while(|&column| sample.has_number(column)).count();
        let is_whole = |cell: &String| cell.parse::<i128>().is_ok();
        if !has_names && separator == ',' && numbers > 3 && sample.cells[..4].iter().all(is_whole) {
            return Err(format!("the table is ambiguous: it has no header, {DECIMAL_COMMAS}"));
        }
        let width = if has_names { header.names.len() } else { sample.width() };
        let [x, y] = axes.unwrap_or(sample.leading_pair());
        Ok(Self {
            axes: [x, y],
            gaps: (0..y).filter(|&column| axes.is_none() && column != x).collect(),
            z: if has_names { header.z() } else { sample.filled().nth(2).filter(|_| numbers == 3) },
            polygon: header.polygon(),
            ring: header.ring(),
            label: header.label(),
            width: (separator == ',').then_some(width),
            is_guessed: axes.is_none() && numbers > 2,
            decimal_mark: None,
            held: None,
        })
    }

    /// The next polygon. One bad row spoils it, as leaving the vertex out would change its shape.
    pub(super) fn record(
        &mut self,
        mut next_row: impl FnMut() -> io::Result<Option<Numbered>>,
    ) -> io::Result<Option<Record>> {
        let (mut rings, mut error) = (Rings::default(), None);
        let (mut first_line, mut previous) = (None, None::<Row>);
        while let Some((line, row)) =
            self.held.take().map_or_else(&mut next_row, |held| Ok(Some(held)))?
        {
            match (&row, &previous) {
                (Ok(row), _) if row.is_comment() => continue,
                (Ok(next), Some(previous)) if self.starts_polygon(previous, next) => {
                    self.held = Some((line, row));
                    break;
                }
                (Ok(row), Some(previous))
                    if self.ring.is_some_and(|ring| previous.differs(row, ring)) =>
                {
                    // The limit on a record's size keeps this in range.
                    rings.hole_starts.push(rings.points.len() as u32);
                }
                _ => {}
            }
            first_line.get_or_insert(line);
            let added = row
                .map_err(String::from)
                .and_then(|row| self.add(previous.insert(row), &mut rings));
            error = error.or(added.err().map(|message| SyntaxError::new(line, 0, message)));
        }
        let Some(line) = first_line else { return Ok(None) };
        if self.is_guessed && counts_rows(&rings.points) {
            let message = "the table is ambiguous: its first column may number the rows; \
                           add a header that names x and y";
            error.get_or_insert(SyntaxError::new(line, 0, message));
        }
        let id = previous.as_ref().and_then(|row| row.cells.get(self.polygon?));
        let geometry = Geometry { polygons: vec![rings], ..Geometry::default() };
        Ok(Some(Record {
            attributes: Attributes::from_text(id.map(String::as_str), []),
            ..Record::new(line, error.map_or(Ok(geometry), Err))
        }))
    }

    /// Whether `row` is of another polygon than the row before.
    fn starts_polygon(&mut self, previous: &Row, row: &Row) -> bool {
        let label = self.label.take().filter(|&label| !previous.differs(row, label));
        self.polygon = self.polygon.or(label);
        self.polygon.is_some_and(|column| previous.differs(row, column))
    }

    fn add(&mut self, row: &Row, rings: &mut Rings) -> Result<(), String> {
        if self.width.is_some_and(|width| row.width() > width) {
            return Err(format!("the row is ambiguous: it is too wide, {DECIMAL_COMMAS}"));
        }
        if let Some(gap) = self.gaps.iter().find(|&&gap| row.is_filled(gap)) {
            return Err(format!(
                "the table is ambiguous: cell {} is empty in only some rows; \
                 add a header that names x and y",
                gap + 1
            ));
        }
        let point = [self.coordinate(row, self.axes[0])?, self.coordinate(row, self.axes[1])?];
        let z = self.z.filter(|&column| row.is_filled(column));
        rings.z.extend(z.map(|column| self.coordinate(row, column)).transpose()?);
        rings.points.push(point);
        if !rings.z.is_empty() && rings.z.len() != rings.points.len() {
            return Err("only some rows of the polygon have a Z".into());
        }
        Ok(())
    }

    fn coordinate(&mut self, row: &Row, column: usize) -> Result<f64, String> {
        let cell = row.cells.get(column).map_or("", String::as_str);
        let mark = cell.chars().find(|&c| c == '.' || c == ',');
        let is_grouped = |c: char| c.is_ascii_digit() || ".,' -\u{a0}\u{202f}".contains(c);
        let problem = match number(cell) {
            Some(value) if !value.is_finite() => "is NaN or infinite",
            Some(_) if mark.is_some_and(|mark| *self.decimal_mark.get_or_insert(mark) != mark) => {
                "is ambiguous, as the table has both decimal points and decimal commas"
            }
            Some(value) => return Ok(value),
            None if cell.is_empty() => return Err(format!("cell {} is empty", column + 1)),
            None if cell.len() > 1 && cell.chars().all(is_grouped) => {
                "is ambiguous: use one kind of separator, and none for thousands"
            }
            None => "is not a number",
        };
        Err(format!("cell {}: {} {problem}", column + 1, quoted(cell)))
    }
}

/// Whether x goes up by one from each row to the next, as a row number does.
fn counts_rows(points: &[[f64; 2]]) -> bool {
    points.len() > 2 && points.windows(2).all(|pair| pair[1][0] == pair[0][0] + 1.0)
}
