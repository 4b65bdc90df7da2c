//! Tables: CSV and its kin, with a geometry, a vertex or a query in each row.
//!
//! ```text
//! cells, rows     split the text
//! trial, detect   find the separator and the header
//! sample          reads the first rows ahead, from which the columns are chosen:
//!   geometries    a column of geometries if there is one,
//!   vertices      or else coordinates and their grouping;
//!   points        for queries, coordinates alone
//! note            tells what of all that was a guess
//! ```

mod cells;
mod columns;
mod content;
mod coordinates;
mod detect;
mod divider;
mod geometries;
mod grouping;
mod header;
mod names;
mod note;
mod numbers;
mod points;
mod rows;
mod sample;
mod trial;
mod vertices;

use std::io::{self, BufRead};

pub use columns::Columns;
pub(crate) use content::is_geometry;
use geometries::Geometries;
use note::Note;
pub use numbers::parse_coordinate;
pub use points::{PointRow, read_point_rows};
use rows::Rows;
use sample::Sample;
use trial::Request;
use vertices::Vertices;

use crate::Record;
use crate::error::unreadable;
use crate::source::Source;

/// A table whose layout has been decided.
#[derive(Debug)]
pub(crate) struct Table {
    rows: Rows,
    layout: Layout,
    note: Note,
}

#[derive(Debug)]
enum Layout {
    Geometries(Geometries),
    Vertices(Box<Vertices>),
}

impl Table {
    /// The table that starts the source. If there is none, nothing is consumed.
    pub(crate) fn detect(
        source: &mut Source<impl BufRead>,
        columns: &Columns,
    ) -> io::Result<Option<Self>> {
        let request = Request { columns, is_for_queries: false };
        let Some(mut sample) = Sample::take(source, request)? else { return Ok(None) };
        let layout = match Geometries::find(&mut sample, columns).map_err(unreadable)? {
            Some(geometries) => Layout::Geometries(geometries),
            None => {
                Layout::Vertices(Vertices::new(&mut sample, columns).map_err(unreadable)?.into())
            }
        };
        Ok(Some(Self { rows: sample.rows, layout, note: sample.note }))
    }

    pub(crate) fn record(
        &mut self,
        source: &mut Source<impl BufRead>,
    ) -> io::Result<Option<Record>> {
        let record = match &mut self.layout {
            Layout::Geometries(table) => self.rows.next(source)?.map(|row| table.record(&row)),
            Layout::Vertices(table) => table.record(&mut self.rows, source, &mut self.note)?,
        };
        self.note.publish(&mut source.notices);
        Ok(record)
    }
}
