//! Reads nested arrays of numbers out of valid JSON. Each number becomes the nearest `f64`.

use super::{Parsed, fault};
use crate::error::quoted;
use crate::{Geometry, Rings};

/// What the arrays stand for.
#[derive(Clone, Copy)]
pub(super) enum Shape {
    Point,
    Points,
    Line,
    Lines,
    Ring,
    Polygon,
    Polygons,
}

impl Shape {
    /// The shape of bare arrays, by how deep their first number lies.
    pub(super) fn of_arrays(text: &str) -> Self {
        let (mut depth, mut deepest) = (0, 0);
        for byte in text.bytes().take_while(|byte| b"[], \t\n".contains(byte)) {
            depth += i32::from(byte == b'[') - i32::from(byte == b']');
            deepest = deepest.max(depth);
        }
        match (depth, deepest) {
            (1 | 2, _) => Self::Ring,
            (3, _) | (0, ..=2) => Self::Polygon,
            _ => Self::Polygons,
        }
    }
}

/// Adds what `text` holds to `found`.
pub(super) fn read<'a>(text: &'a str, shape: Shape, found: &mut Geometry) -> Parsed<'a> {
    let mut parser = Parser { rest: text, found };
    match shape {
        _ if parser.is_at_empty_array() => Ok(()),
        Shape::Point => parser.point(),
        Shape::Points => parser.array("points", Parser::point),
        Shape::Line => parser.line(),
        Shape::Lines => parser.array("lines", Parser::line),
        Shape::Ring => {
            let mut rings = Rings::default();
            parser.ring(&mut rings, true).map(|()| found.add_polygon(rings))
        }
        Shape::Polygon => parser.polygon(),
        Shape::Polygons => parser.array("polygons", Parser::polygon),
    }
}

struct Parser<'a, 'found> {
    /// It never starts with white space.
    rest: &'a str,
    found: &'found mut Geometry,
}

impl<'a> Parser<'a, '_> {
    fn point(&mut self) -> Parsed<'a> {
        self.position().map(|(point, _)| self.found.points.push(point))
    }

    fn line(&mut self) -> Parsed<'a> {
        let mut points = Vec::new();
        self.array("positions", |parser| parser.position().map(|(point, _)| points.push(point)))?;
        self.found.add_line(points);
        Ok(())
    }

    fn polygon(&mut self) -> Parsed<'a> {
        let (mut rings, mut is_shell) = (Rings::default(), true);
        self.array("rings", |parser| parser.ring(&mut rings, std::mem::take(&mut is_shell)))?;
        self.found.add_polygon(rings);
        Ok(())
    }

    fn ring(&mut self, rings: &mut Rings, is_shell: bool) -> Parsed<'a> {
        if !self.is_at_empty_array() {
            rings.start_ring(is_shell).or_else(|message| fault(self.rest, message))?;
        }
        self.array("positions", |parser| {
            let start = parser.rest;
            let (point, z) = parser.position()?;
            if !rings.points.is_empty() && z.is_some() == rings.z.is_empty() {
                return fault(start, "some positions of the polygon have a Z and others have none");
            }
            rings.points.push(point);
            rings.z.extend(z);
            Ok(())
        })
    }

    /// Reads x, y and perhaps z. Anything further is dropped.
    fn position(&mut self) -> Parsed<'a, ([f64; 2], Option<f64>)> {
        let (start, mut values, mut count) = (self.rest, [None; 3], 0);
        self.array("numbers", |parser| {
            let is_absent = count >= 2 && parser.accept("null");
            let value = if is_absent { None } else { Some(parser.number()?) };
            if count < values.len() {
                values[count] = value;
            }
            count += 1;
            Ok(())
        })?;
        match values {
            [Some(x), Some(y), z] => Ok(([x, y], z)),
            _ => fault(start, "a position needs at least two numbers"),
        }
    }

    fn number(&mut self) -> Parsed<'a, f64> {
        let word = self.word();
        match word.parse::<f64>() {
            Ok(value) if value.is_finite() => {
                self.rest = self.rest[word.len()..].trim_ascii_start();
                Ok(value)
            }
            Ok(_) => fault(word, format!("the coordinate {} overflows to infinity", quoted(word))),
            Err(_) if word.starts_with('[') => {
                fault(word, "expected a number, but the arrays nest too deep for this type")
            }
            Err(_) => fault(word, format!("expected a number, found {}", quoted(word))),
        }
    }

    fn array(&mut self, items: &str, mut item: impl FnMut(&mut Self) -> Parsed<'a>) -> Parsed<'a> {
        if !self.accept("[") {
            let found = quoted(self.word());
            return fault(self.rest, format!("expected an array of {items}, found {found}"));
        }
        while !self.accept("]") {
            item(self)?;
            self.accept(",");
        }
        Ok(())
    }

    fn accept(&mut self, token: &str) -> bool {
        self.rest.strip_prefix(token).map(|rest| self.rest = rest.trim_ascii_start()).is_some()
    }

    fn word(&self) -> &'a str {
        let end = self.rest.bytes().position(|byte| matches!(byte, b',' | b']' | ..=b' '));
        &self.rest[..end.unwrap_or(self.rest.len())]
    }

    fn is_at_empty_array(&self) -> bool {
        self.rest.strip_prefix('[').is_some_and(|rest| rest.trim_ascii_start().starts_with(']'))
    }
}
