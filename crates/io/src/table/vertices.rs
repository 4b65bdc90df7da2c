//! A table with a vertex in each row.

use std::collections::VecDeque;
use std::io::{self, BufRead};

use super::axes::Axes;
use super::content::{is_null, is_surely_geometry};
use super::grouping::Grouping;
use super::rings::Ring;
use super::rows::{Row, Rows};
use super::sample::Sample;
use crate::error::unreadable;
use crate::source::Source;
use crate::{Attributes, Geometry, Record, Rings, SyntaxError};

/// Gathers rows into records.
#[derive(Debug)]
pub(super) struct Vertices {
    axes: Axes,
    grouping: Grouping,
    /// The columns that are empty throughout the sample, and so might yet hold geometries.
    idle: Vec<usize>,
    /// The fault of the row above, if that may be the first of the next record.
    inherited: Option<SyntaxError>,
    ready: VecDeque<Record>,
}

impl Vertices {
    pub(super) fn new(sample: &Sample) -> Result<Self, String> {
        let axes = Axes::find(sample, 1)?;
        let grouping = Grouping::new(sample, &axes.columns)?;
        let is_idle =
            |&it: &usize| sample.given.wants_geometries() && sample.values(it).count() == 0;
        let idle = sample.columns().filter(is_idle).collect();
        Ok(Self { axes, grouping, idle, inherited: None, ready: VecDeque::new() })
    }

    pub(super) fn record(
        &mut self,
        rows: &mut Rows,
        source: &mut Source<impl BufRead>,
    ) -> io::Result<Option<Record>> {
        if self.ready.is_empty() {
            let (mut rings, error) = self.gather(rows, source)?;
            let Some(line) = rings.first().map(|ring| ring.line) else { return Ok(None) };
            match error.map_or_else(|| self.grouping.assemble(&mut rings), Err) {
                Err(error) => self.add(line, None, Err(error)),
                Ok(()) if self.grouping.is_one_record() || rings.len() == 1 => {
                    self.add(line, None, Ok(rings.into_iter().map(|it| it.vertices).collect()));
                }
                Ok(()) => {
                    let are_ids = rings.windows(2).all(|pair| pair[0].value != pair[1].value);
                    for Ring { line, value, vertices, .. } in rings {
                        self.add(line, value.filter(|_| are_ids), Ok(vec![vertices]));
                    }
                }
            }
        }
        Ok(self.ready.pop_front())
    }

    /// The rings of the next key. One bad row spoils them, as a lost vertex would change the shape.
    fn gather(
        &mut self,
        rows: &mut Rows,
        source: &mut Source<impl BufRead>,
    ) -> io::Result<(Vec<Ring>, Option<SyntaxError>)> {
        let (mut rings, mut error) = (Vec::new(), self.inherited.take());
        let (mut last, mut has_z) = (0, None);
        while let Some(row) = rows.next(source)? {
            if row.is_comment() {
                continue;
            }
            let vertex = self.vertex(&row);
            let is_new = |row: &Row| self.grouping.keys.iter().any(|key| key.changes(row));
            if rings.is_empty() {
                self.grouping.keys.iter_mut().for_each(|key| _ = key.follow(&row));
            } else if is_new(&row) {
                // A bad line amid the rows of a polygon must not cut it into two good ones.
                let next = if vertex.is_err() { rows.next(source)? } else { None };
                let is_amid = next.as_ref().is_some_and(|next| !is_new(next));
                next.into_iter().for_each(|next| rows.ahead.push_front(next));
                if !is_amid {
                    rows.ahead.push_front(row);
                    break;
                }
            }
            self.grouping.cut(&row, row.line > last + 1, &mut rings);
            if source.has_misread() && self.grouping.is_garbled() {
                let line = row.line;
                return Err(unreadable(format!(
                    "the id on line {line} is in another encoding, so it cannot be told from others; \
                     state that, as with --encoding cp1252"
                )));
            }
            last = row.last_line;
            let fault = match (vertex, rings.last_mut()) {
                (Err(message), _) => Some(message),
                (Ok((point, z)), Some(ring))
                    if *has_z.get_or_insert(z.is_some()) == z.is_some() =>
                {
                    ring.vertices.points.push(point);
                    ring.vertices.z.extend(z);
                    None
                }
                _ => Some("only some rows of the polygon have a Z".into()),
            };
            let fault = fault.map(|message| SyntaxError::new(row.line, 0, message));
            self.inherited = fault.clone().filter(|_| self.grouping.hiding_fault(&row).is_some());
            error = error.or(fault);
        }
        let first = rings.first().map_or(0, |ring| ring.line);
        if let Some(error) = error.as_mut().filter(|error| [error.line; 2] != [first, last]) {
            error.message += &format!("; the polygon of lines {first} to {last} is left out");
        }
        Ok((rings, error))
    }

    fn vertex(&self, row: &Row) -> Result<([f64; 2], Option<f64>), String> {
        if let Some(fault) = self.grouping.hiding_fault(row) {
            return Err(fault.into());
        } else if let Some(at) = self.idle.iter().find(|&&it| is_surely_geometry(row.cell(it))) {
            let number = at + 1;
            return Err(format!(
                "cell {number} has a geometry, but the rows above were read as vertices; \
                 use --columns geometry={number}"
            ));
        }
        self.axes.check(row)?;
        let point = [self.axes.read(row, 0)?, self.axes.read(row, 1)?];
        let z = self.axes.columns.get(2).filter(|&&column| !row.known(column).is_ok_and(is_null));
        Ok((point, z.map(|_| self.axes.read(row, 2)).transpose()?))
    }

    fn add(&mut self, line: usize, id: Option<String>, polygons: Result<Vec<Rings>, SyntaxError>) {
        let id = self.grouping.keys.first().map(|key| key.value.as_str()).or(id.as_deref());
        let geometry = polygons.map(|polygons| Geometry { polygons, ..Geometry::default() });
        let attributes = Attributes::from_text(id, []);
        self.ready.push_back(Record { attributes, ..Record::new(line, geometry) });
    }
}
