//! Reads nested arrays of numbers out of valid JSON. Each number becomes the nearest `f64`.

use super::members::Object;
use super::{Parsed, fault};
use crate::error::quoted;
use crate::record::BuildRings;
use crate::{Geometry, Rings};

/// The numbers in the flat list of a triangle.
pub(super) const MIN_FLAT: usize = 6;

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
    /// Each array at this depth, from 1, is a polygon's x, y, x, y and so on.
    Flat {
        depth: usize,
    },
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
        Shape::Flat { depth: 1 } if text.split(',').nth(MIN_FLAT - 1).is_none() => {
            fault(text, "a flat list of x, y needs at least three points")
        }
        Shape::Flat { depth } => parser.flat_lists(depth),
    }
}

struct Parser<'a, 'found> {
    /// It never starts with white space.
    rest: &'a str,
    found: &'found mut Geometry,
}

impl<'a> Parser<'a, '_> {
    fn point(&mut self) -> Parsed<'a> {
        if self.is_at_empty_array() {
            return self.array("numbers", |_| Ok(()));
        }
        self.position().map(|(point, z)| self.found.add_point(point, z))
    }

    fn line(&mut self) -> Parsed<'a> {
        let (mut points, mut heights) = (Vec::new(), Vec::new());
        self.array("positions", |parser| {
            let (point, z) = parser.position()?;
            points.push(point);
            heights.extend(z);
            Ok(())
        })?;
        self.found.add_line(points, heights);
        Ok(())
    }

    fn flat_lists(&mut self, depth: usize) -> Parsed<'a> {
        if depth > 1 {
            return self.array("flat lists", |parser| parser.flat_lists(depth - 1));
        }
        let (start, mut numbers) = (self.rest, Vec::new());
        self.array("numbers", |parser| parser.number().map(|number| numbers.push(number)))?;
        let (points, []) = numbers.as_chunks() else {
            let count = numbers.len();
            return fault(start, format!("a flat list of x, y cannot have {count} numbers"));
        };
        self.found.add_polygon(Rings::new(points.to_vec(), Vec::new()));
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
        if let [b'{', ..] = self.rest.as_bytes() {
            return self.named_position();
        }
        let (start, mut values, mut count) = (self.rest, [None; 3], 0);
        self.array("numbers", |parser| {
            let value = if count >= 2 && parser.rest.starts_with("null") {
                parser.skip("null".len());
                None
            } else {
                Some(parser.number()?)
            };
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

    /// Reads an object with `x`, `y` and perhaps `z`. Other members are dropped.
    #[cold]
    fn named_position(&mut self) -> Parsed<'a, ([f64; 2], Option<f64>)> {
        let start = self.rest;
        let incomplete = || fault(start, "a position that is an object needs `x` and `y`");
        let Some(object) = Object::leading(start) else { return incomplete() };
        let mut number = |text| {
            self.rest = text;
            self.number()
        };
        let (Some(x), Some(y)) = (object.get("x"), object.get("y")) else { return incomplete() };
        let point = [number(x)?, number(y)?];
        let z = object.get_unless_null("z").map(number).transpose()?;
        self.rest = start[object.text.len()..].trim_ascii_start();
        Ok((point, z))
    }

    fn number(&mut self) -> Parsed<'a, f64> {
        let word = self.word();
        match word.parse::<f64>() {
            Ok(value) if value.is_finite() => {
                self.skip(word.len());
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
        if !self.accept(b'[') {
            let found = quoted(self.word());
            return fault(self.rest, format!("expected an array of {items}, found {found}"));
        }
        while !self.accept(b']') {
            item(self)?;
            self.accept(b',');
        }
        Ok(())
    }

    fn accept(&mut self, mark: u8) -> bool {
        let is_next = self.rest.as_bytes().first() == Some(&mark);
        if is_next {
            self.skip(1);
        }
        is_next
    }

    fn skip(&mut self, length: usize) {
        self.rest = self.rest[length..].trim_ascii_start();
    }

    fn word(&self) -> &'a str {
        let end = self.rest.bytes().position(|byte| matches!(byte, b',' | b']' | ..=b' '));
        &self.rest[..end.unwrap_or(self.rest.len())]
    }

    fn is_at_empty_array(&self) -> bool {
        self.rest.strip_prefix('[').is_some_and(|rest| rest.trim_ascii_start().starts_with(']'))
    }
}
