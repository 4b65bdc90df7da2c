//! The WKT grammar, by recursive descent to a bounded depth.

use std::mem::take;

use super::words::{Dimensions, SRID, Type, after_word, ends_word, leading_type, srid_length};
use crate::crs::Crs;
use crate::cursor::{Parsed, fault, leading_number};
use crate::error::quoted;
use crate::record::{BuildRings, CURVES, MAX_NESTING, too_deep};
use crate::source::Place;
use crate::{Geometry, Record, Rings, wkb};

const FLAT: Dimensions = Dimensions { z: false, m: false };

/// Reads the one geometry in `text`, which starts at `place`. It may be hex WKB.
pub(crate) fn parse(text: &str, place: Place) -> Record {
    let mut parser = Parser {
        whole: text.as_bytes(),
        rest: text.as_bytes(),
        found: Geometry::default(),
        dimensions: None,
        srid: None,
    };
    let outcome = parser.record().map_err(|fault| fault.located(text, place));
    let mut record = Record::new(place.line, outcome.map(|()| parser.found));
    record.attributes.crs = Crs::of_srid(parser.srid);
    record
}

struct Parser<'a> {
    whole: &'a [u8],
    /// It never starts with white space or a comment.
    rest: &'a [u8],
    found: Geometry,
    /// What a point has, once a tag or the first point has told.
    dimensions: Option<Dimensions>,
    srid: Option<i32>,
}

impl<'a> Parser<'a> {
    fn record(&mut self) -> Parsed<'a> {
        self.go_on(self.rest);
        self.srid = self.take_srid();
        if wkb::is_hex(self.rest) {
            let (word, rest) = self.rest.split_at(self.word().len());
            let (geometry, srid) =
                wkb::parse_hex(word).or_else(|(at, message)| fault(&word[at..], message))?;
            (self.found, self.srid) = (geometry, srid.or(self.srid));
            self.go_on(rest);
        } else {
            self.geometry(None, 0)?;
        }
        if self.rest.is_empty() { Ok(()) } else { self.unexpected("the end of the line") }
    }

    /// Reads a geometry within `depth` collections, whose tag is `inherited`.
    fn geometry(&mut self, inherited: Option<Dimensions>, depth: usize) -> Parsed<'a> {
        self.take_srid();
        let start = self.rest;
        let Some((kind, tag, rest)) = leading_type(start) else {
            return self.unexpected("a geometry type such as POLYGON");
        };
        self.go_on(rest);
        let tag = tag.or(inherited);
        self.dimensions = tag;
        match kind {
            Type::Point => self.point(),
            Type::Line => self.line(Self::points),
            Type::CompoundCurve => self.line(Self::compound_curve),
            Type::Polygon => self.polygon(Self::ring),
            Type::CurvePolygon => self.polygon(Self::curve),
            Type::MultiPoint => {
                self.list(|it| if it.is_at_list() { it.point() } else { it.bare_point() })
            }
            Type::MultiLine => self.list(|it| it.line(Self::points)),
            Type::MultiCurve => self.list(|it| it.line(Self::curve)),
            Type::MultiPolygon => self.list(|it| it.polygon(Self::ring)),
            Type::MultiSurface => {
                self.list(|it| match it.member_type(&[Type::Polygon, Type::CurvePolygon])? {
                    Some(Type::CurvePolygon) => it.polygon(Self::curve),
                    _ => it.polygon(Self::ring),
                })
            }
            Type::Collection if depth == MAX_NESTING => fault(start, too_deep()),
            Type::Collection => self.list(|it| it.geometry(tag, depth + 1)),
            Type::CircularString => fault(start, CURVES),
        }
    }

    fn point(&mut self) -> Parsed<'a> {
        if self.open()? {
            self.bare_point()?;
            if !self.accept(b')') {
                return self.unexpected("`)`");
            }
        }
        Ok(())
    }

    fn bare_point(&mut self) -> Parsed<'a> {
        self.coordinates().map(|(point, z)| self.found.add_point(point, z))
    }

    fn line(&mut self, curve: impl Fn(&mut Self, &mut Rings) -> Parsed<'a>) -> Parsed<'a> {
        let mut path = Rings::default();
        curve(self, &mut path).map(|()| self.found.add_line(path.points, path.z))
    }

    fn polygon(&mut self, ring: impl Fn(&mut Self, &mut Rings) -> Parsed<'a>) -> Parsed<'a> {
        let (mut rings, mut is_shell) = (Rings::with_room(), true);
        self.list(|it| {
            let (start, at) = (rings.points.len(), it.rest);
            ring(it, &mut rings)?;
            rings.end_ring(start, take(&mut is_shell)).or_else(|message| fault(at, message))
        })?;
        self.found.add_polygon(rings);
        Ok(())
    }

    fn ring(&mut self, rings: &mut Rings) -> Parsed<'a> {
        if self.is_at_list() { self.points(rings) } else { self.unexpected("`(` to start a ring") }
    }

    /// The types that may hold arcs are read as long as they hold none.
    fn curve(&mut self, path: &mut Rings) -> Parsed<'a> {
        match self.member_type(&[Type::Line, Type::CompoundCurve])? {
            Some(Type::CompoundCurve) => self.compound_curve(path),
            _ => self.points(path),
        }
    }

    fn compound_curve(&mut self, path: &mut Rings) -> Parsed<'a> {
        let start = path.points.len();
        self.list(|it| {
            let (joint, at) = (path.points.len(), it.rest);
            it.member_type(&[Type::Line])?;
            it.points(path)?;
            path.join(start, joint).or_else(|message| fault(at, message))
        })
    }

    /// Takes the type of a curve's or surface's member, if it has one of those `allowed`.
    fn member_type(&mut self, allowed: &[Type]) -> Parsed<'a, Option<Type>> {
        match leading_type(self.rest) {
            Some((Type::CircularString, ..)) => fault(self.rest, CURVES),
            Some((kind, tag, rest)) if allowed.contains(&kind) => {
                self.dimensions = self.dimensions.or(tag);
                if tag.is_some() && tag != self.dimensions {
                    return fault(self.rest, "the members differ in whether they have Z or M");
                }
                self.go_on(rest);
                Ok(Some(kind))
            }
            _ => Ok(None),
        }
    }

    fn points(&mut self, path: &mut Rings) -> Parsed<'a> {
        self.list(|it| {
            let (point, z) = it.coordinates()?;
            path.points.push(point);
            z.into_iter().for_each(|z| path.z.push(z));
            Ok(())
        })
    }

    /// Reads x, y and perhaps Z, and drops M. All points must have equally many numbers, or a
    /// missing comma would pass for Z and M and lose a vertex.
    #[inline(always)]
    fn coordinates(&mut self) -> Parsed<'a, ([f64; 2], Option<f64>)> {
        let point = [self.number()?, self.number()?];
        if self.dimensions.is_none() && self.rest.starts_with(b",") {
            self.dimensions = Some(FLAT);
        }
        Ok((point, if self.dimensions == Some(FLAT) { None } else { self.z_and_m()? }))
    }

    fn z_and_m(&mut self) -> Parsed<'a, Option<f64>> {
        let has_z = self.dimensions.map_or_else(|| self.any_number().is_some(), |known| known.z);
        let z = if has_z { Some(self.number()?) } else { None };
        let has_m = self.dimensions.map_or_else(|| self.any_number().is_some(), |known| known.m);
        // An M that was never measured is written as NaN, or as a number that overflows.
        match has_m.then(|| self.any_number()) {
            Some(Some(_)) => self.go_on(&self.rest[self.word().len()..]),
            Some(None) => return self.unexpected("a number"),
            None => {}
        }
        self.dimensions = Some(Dimensions { z: has_z, m: has_m });
        Ok(z)
    }

    #[inline(always)]
    fn number(&mut self) -> Parsed<'a, f64> {
        match leading_number(self.rest) {
            Some((value, rest)) if rest.first().is_none_or(|&byte| ends_word(byte)) => {
                self.go_on(rest);
                Ok(value)
            }
            _ => self.bad_number(),
        }
    }

    #[cold]
    fn bad_number(&self) -> Parsed<'a, f64> {
        match (self.any_number(), self.word()) {
            (None, _) => self.unexpected("a number"),
            (Some(value), word) if value.is_nan() => fault(word, "a coordinate is NaN"),
            (_, word) if word.iter().any(u8::is_ascii_digit) => {
                fault(word, format!("the coordinate {} overflows to infinity", quoted(word)))
            }
            (_, word) => fault(word, "a coordinate is infinity"),
        }
    }

    /// The next word as a number, finite or not.
    fn any_number(&self) -> Option<f64> {
        fast_float2::parse(self.word()).ok()
    }

    /// EMPTY, or items between commas and in parentheses.
    #[inline(always)]
    fn list(&mut self, mut item: impl FnMut(&mut Self) -> Parsed<'a>) -> Parsed<'a> {
        let mut has_more = self.open()?;
        while has_more {
            item(self)?;
            has_more = self.accept(b',');
            if !has_more && !self.accept(b')') {
                return self.unexpected("`,` or `)`");
            }
        }
        Ok(())
    }

    fn is_at_list(&self) -> bool {
        self.rest.starts_with(b"(") || after_word(self.rest, "EMPTY").is_some()
    }

    /// Takes `(`, or else EMPTY and returns false.
    #[inline]
    fn open(&mut self) -> Parsed<'a, bool> {
        if self.accept(b'(') {
            return Ok(true);
        }
        let Some(rest) = after_word(self.rest, "EMPTY") else {
            return self.unexpected("`(` or EMPTY");
        };
        self.go_on(rest);
        Ok(false)
    }

    fn take_srid(&mut self) -> Option<i32> {
        let (srid, rest) = self.rest.split_at(srid_length(self.rest));
        self.go_on(rest);
        str::from_utf8(srid.get(SRID.len()..)?.strip_suffix(b";")?).ok()?.parse().ok()
    }

    #[inline(always)]
    fn accept(&mut self, mark: u8) -> bool {
        self.rest.strip_prefix(&[mark]).map(|rest| self.go_on(rest)).is_some()
    }

    #[inline(always)]
    fn go_on(&mut self, mut rest: &'a [u8]) {
        while let [space @ ..=b' ', after @ ..] = rest
            && space.is_ascii_whitespace()
        {
            let is_comment = *space == b'\n' && after.starts_with(b"#");
            rest = if is_comment {
                &after[memchr::memchr(b'\n', after).unwrap_or(after.len())..]
            } else {
                after
            };
        }
        self.rest = rest;
    }

    /// The next word or mark.
    fn word(&self) -> &'a [u8] {
        &self.rest[..self
            .rest
            .iter()
            .position(|&byte| ends_word(byte))
            .map_or(self.rest.len(), |end| end.max(1))]
    }

    #[cold]
    fn unexpected<T>(&self, wanted: &str) -> Parsed<'a, T> {
        match self.word() {
            [] => fault(
                &self.whole[self.whole.trim_ascii_end().len()..],
                format!("expected {wanted}, but the geometry ends here"),
            ),
            word => fault(word, format!("expected {wanted}, found {}", quoted(word))),
        }
    }
}
