//! A table with a geometry in each row. Its other cells are properties.

use std::sync::Arc;

use super::cells::Row;
use super::columns::Columns;
use super::content::{is_geometry, is_null, is_surely_geometry};
use super::header::unnamed;
use super::names::GEOMETRY;
use super::sample::Sample;
use crate::crs::Crs;
use crate::source::Place;
use crate::{Attributes, Geometry, Record, SyntaxError, geojson};

#[derive(Debug)]
pub(super) struct Geometries {
    column: usize,
    id: Option<usize>,
    keys: Vec<String>,
}

impl Geometries {
    /// The table's layout, if it has a column of geometries.
    pub(super) fn find(sample: &mut Sample, given: &Columns) -> Result<Option<Self>, String> {
        let column = match &given.geometry {
            Some(column) => column.find(&sample.header)?,
            None if given.are_of_vertices() => None,
            None => guess_column(sample)?,
        };
        let id = sample.header.named(&["id"]).first().copied();
        Ok(column.map(|column| Self { column, id, keys: sample.header.keys() }))
    }

    pub(super) fn record(&self, row: &Row) -> Record {
        let mut crs = None;
        let geometry = self.geometry(row, &mut crs).map_err(|mut message| {
            if row.last_line > row.line {
                message += &format!("; the row goes on to line {}", row.last_line);
            }
            SyntaxError::new(row.line, 0, message)
        });
        let attributes = Attributes { crs, ..self.attributes(row) };
        Record { attributes, ..Record::new(row.line, geometry) }
    }

    fn geometry(&self, row: &Row, crs: &mut Option<Arc<Crs>>) -> Result<Geometry, String> {
        let (named, found, number) = (self.keys.len(), row.width(), self.column + 1);
        if let Some(fault) = row.fault {
            return Err(fault.into());
        } else if named > 0 && found > named {
            return Err(format!("the row has {found} cells, but the header has {named}"));
        } else if number > row.len() {
            return Err(format!("the row has no cell {number}"));
        }
        let cell = row.cell(self.column).trim();
        parse_cell(cell, crs).map_err(|SyntaxError { line, column, message }| match line {
            1 => format!("cell {number}, byte {column}: {message}"),
            _ => format!("cell {number}, its line {line}, byte {column}: {message}"),
        })
    }

    fn attributes(&self, row: &Row) -> Attributes {
        let beyond: Vec<_> = (self.keys.len()..row.width()).map(unnamed).collect();
        let pairs = self.keys.iter().chain(&beyond).map(String::as_str).zip(row.cells());
        let properties = pairs.enumerate().filter(|&(column, _)| column != self.column);
        let id = self.id.map(|column| row.cell(column)).filter(|id| !id.is_empty());
        Attributes::from_text(id, properties.map(|(_, pair)| pair))
    }
}

/// The column that is named as a geometry and holds one, or failing that either of the two.
fn guess_column(sample: &mut Sample) -> Result<Option<usize>, String> {
    const ROLE: &str = "the geometry";
    let (header, named) = (&sample.header, sample.header.named(GEOMETRY));
    let named_in = |row: &Row| -> Vec<_> {
        named.iter().copied().filter(|&column| is_geometry(row.cell(column))).collect()
    };
    let any_in = |row: &Row| -> Vec<_> {
        row.filled().filter(|&column| is_surely_geometry(row.cell(column))).collect()
    };
    let (rows, is_some) = (|| sample.rows.ahead.iter(), |columns: &Vec<_>| !columns.is_empty());
    let has_axes = !header.axes(1).is_empty();
    let (columns, is_guess) = if let Some(columns) = rows().map(named_in).find(is_some) {
        (columns, false)
    } else if let Some(columns) = rows().map(any_in).find(is_some) {
        (columns, sample.width() > 1 || sample.has_doubtful_title)
    } else {
        // Beside coordinates, a column `geometry` may merely say `Point`.
        let may_hold_one = |&column: &usize| !has_axes || sample.values(column).next().is_none();
        (named.into_iter().filter(may_hold_one).collect(), has_axes)
    };
    if columns.is_empty() {
        return Ok(None);
    }
    let column = header.only(&columns, ROLE)?;
    if is_guess {
        sample.note_roles([(ROLE, column)]);
    }
    Ok(Some(column))
}

/// Also sets `crs`, if the cell states one.
fn parse_cell(cell: &str, crs: &mut Option<Arc<Crs>>) -> Result<Geometry, SyntaxError> {
    if is_null(cell) {
        return Ok(Geometry { is_null: true, ..Geometry::default() });
    }
    let parse = if cell.starts_with('{') { geojson::parse } else { crate::wkt::parse };
    let record = parse(cell, Place { line: 1, column: 1 });
    *crs = record.attributes.crs;
    record.geometry
}
