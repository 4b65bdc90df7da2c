//! A table with a geometry in each row. Its other cells are properties.

use std::collections::HashSet;
use std::sync::Arc;

use super::content::{is_geometry, is_null, is_surely_geometry};
use super::names;
use super::rows::Row;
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
    pub(super) fn find(sample: &Sample) -> Result<Option<Self>, String> {
        let column = match &sample.given.geometry {
            Some(column) => column.find(&sample.names)?,
            None if sample.given.wants_geometries() => choose(sample)?,
            None => None,
        };
        let id = names::exactly(&sample.names, "id").first().copied();
        Ok(column.map(|column| Self { column, id, keys: keys(&sample.names) }))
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
            return Err(format!(
                "the row has {found} cells, but the header has {named}; \
                 text with a separator, such as a space or a comma, needs quotes"
            ));
        } else if number > row.len() && found > 0 {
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

/// The column that holds geometries. Among several, a name decides.
fn choose(sample: &Sample) -> Result<Option<usize>, String> {
    let named = names::exactly(&sample.names, names::GEOMETRY);
    let holds = |column, is: fn(&str) -> bool| sample.values(column).any(is);
    let mut found = Vec::from_iter(named.iter().copied().filter(|&it| holds(it, is_geometry)));
    if found.is_empty() {
        found.extend(sample.columns().filter(|&it| holds(it, is_surely_geometry)));
    }
    // Beside coordinates, a column `geometry` may be empty, or merely say `Point`.
    if found.is_empty() && names::axes(&sample.names, 1).is_empty() {
        found = named;
    }
    let option = |column: usize| format!("--columns geometry={}", column + 1);
    match found[..] {
        [a, b, ..] => Err(sample.either([a, b], "hold the geometry", [option(a), option(b)])),
        _ => Ok(found.first().copied()),
    }
}

/// A distinct property name for each column.
fn keys(names: &[String]) -> Vec<String> {
    let mut seen = HashSet::new();
    let key = |(column, name): (usize, &String)| {
        let mut key = if name.is_empty() { unnamed(column) } else { name.clone() };
        while !seen.insert(key.clone()) {
            key += &format!("_{}", column + 1);
        }
        key
    };
    names.iter().enumerate().map(key).collect()
}

fn unnamed(column: usize) -> String {
    format!("field_{}", column + 1)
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
