//! The WKB grammar, by recursive descent to a bounded depth.

use std::io::Read;

use super::fields::{Fields, Parsed, fault};
use crate::record::BuildRings;
use crate::record::{CURVES, MAX_NESTING, too_deep};
use crate::{Geometry, Rings};

const POINT: u32 = 1;
const LINE: u32 = 2;
const POLYGON: u32 = 3;
const MULTI_POINT: u32 = 4;
const MULTI_LINE: u32 = 5;
const MULTI_POLYGON: u32 = 6;
const COLLECTION: u32 = 7;
const CIRCULAR_STRING: u32 = 8;
const COMPOUND_CURVE: u32 = 9;
const CURVE_POLYGON: u32 = 10;
const MULTI_CURVE: u32 = 11;
const MULTI_SURFACE: u32 = 12;
const POLYHEDRAL_SURFACE: u32 = 15;
const TIN: u32 = 16;
const TRIANGLE: u32 = 17;

pub(super) struct Parser<R> {
    pub(super) fields: Fields<R>,
    pub(super) found: Geometry,
}

impl<R: Read> Parser<R> {
    pub(super) fn new(source: R, offset: usize) -> Self {
        Self { fields: Fields::new(source, offset), found: Geometry::default() }
    }

    /// Reads a geometry inside `depth` others, and returns its type.
    pub(super) fn geometry(&mut self, depth: usize) -> Parsed<u32> {
        let kind = self.fields.header(depth > 0)?;
        match kind {
            POINT => self.point()?,
            LINE | COMPOUND_CURVE => {
                let mut line = Rings::default();
                self.curve(kind, &mut line, false)?;
                self.found.add_line(line.points, line.z);
            }
            POLYGON | TRIANGLE | CURVE_POLYGON => self.polygon(kind)?,
            _ if depth > MAX_NESTING || (kind == COLLECTION && depth == MAX_NESTING) => {
                return fault(too_deep());
            }
            MULTI_POINT..=COLLECTION | MULTI_CURVE | MULTI_SURFACE | POLYHEDRAL_SURFACE | TIN => {
                self.members(kind, depth)?;
            }
            _ => return fault(CURVES),
        }
        Ok(kind)
    }

    fn members(&mut self, kind: u32, depth: usize) -> Parsed {
        for _ in 0..self.fields.integer()? {
            let start = self.fields.offset;
            let member = self.geometry(depth + 1)?;
            self.check_member(kind, member, start)?;
        }
        Ok(())
    }

    fn check_member(&mut self, kind: u32, member: u32, start: usize) -> Parsed {
        match (kind, member) {
            (COLLECTION, _)
            | (MULTI_POINT, POINT)
            | (MULTI_LINE | COMPOUND_CURVE, LINE)
            | (MULTI_CURVE | CURVE_POLYGON, LINE | COMPOUND_CURVE)
            | (MULTI_POLYGON | POLYHEDRAL_SURFACE | TIN, POLYGON | TRIANGLE)
            | (MULTI_SURFACE, POLYGON | CURVE_POLYGON) => Ok(()),
            _ => {
                self.fields.field = start;
                fault(format!("WKB type {kind} cannot hold type {member}"))
            }
        }
    }

    fn point(&mut self) -> Parsed {
        let [x, y, z] = self.fields.position()?;
        // That is how an empty point is written.
        if !(x.is_nan() && y.is_nan()) {
            finite([x, y, 0.0])?;
            self.found.add_point([x, y], self.fields.has_z.then_some(z));
        }
        Ok(())
    }

    fn polygon(&mut self, kind: u32) -> Parsed {
        let mut rings = Rings::default();
        for ring in 0..self.fields.integer()? {
            let start = rings.points.len();
            let ring_kind = if kind == CURVE_POLYGON { self.part_header(kind)? } else { LINE };
            self.curve(ring_kind, &mut rings, true)?;
            rings.end_ring(start, ring == 0).or_else(fault)?;
        }
        self.found.add_polygon(rings);
        Ok(())
    }

    /// Appends the points of a line or a compound curve.
    fn curve(&mut self, kind: u32, path: &mut Rings, is_ring: bool) -> Parsed {
        if kind == LINE {
            return self.points(path, is_ring);
        }
        let start = path.points.len();
        for _ in 0..self.fields.integer()? {
            let joint = path.points.len();
            self.part_header(kind)?;
            self.points(path, is_ring)?;
            path.join(start, joint).or_else(fault)?;
        }
        Ok(())
    }

    /// Reads the header of a curve that is a ring or a stretch of this `kind` of geometry.
    fn part_header(&mut self, kind: u32) -> Parsed<u32> {
        let (start, had_z) = (self.fields.offset, self.fields.has_z);
        let part = self.fields.header(true)?;
        if part == CIRCULAR_STRING {
            return fault(CURVES);
        }
        self.check_member(kind, part, start)?;
        if self.fields.has_z == had_z {
            Ok(part)
        } else {
            fault("only some parts of a curve have a Z")
        }
    }

    /// A line can do without its Z, so there it may be NaN.
    fn points(&mut self, path: &mut Rings, is_ring: bool) -> Parsed {
        for _ in 0..self.fields.integer()? {
            let [x, y, z] = self.fields.position()?;
            finite([x, y, if is_ring { z } else { 0.0 }])?;
            path.points.push([x, y]);
            path.z.extend(self.fields.has_z.then_some(z));
        }
        Ok(())
    }
}

fn finite(point: [f64; 3]) -> Parsed {
    match point.into_iter().find(|value| !value.is_finite()) {
        Some(value) if value.is_nan() => fault("a coordinate is NaN"),
        Some(_) => fault("a coordinate is infinity"),
        None => Ok(()),
    }
}
