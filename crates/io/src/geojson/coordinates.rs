//! Reads nested arrays of numbers. Each number becomes the nearest `f64`.

use std::mem::take;

use super::members::{Members, unexpected};
use super::raw::is_non_finite;
use crate::cursor::{Parsed, fault, leading_number};
use crate::error::quoted;
use crate::record::{BuildRings, MAX_NESTING, too_deep};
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

/// What all of `text` holds. `non_finite` is set to where NaN or infinity first stands for no Z.
pub(super) fn read<'a>(
    text: &'a str,
    shape: Shape,
    non_finite: &mut Option<&'a str>,
) -> Parsed<'a, Geometry> {
    let mut parser =
        Parser { text, rest: text.as_bytes(), found: Geometry::default(), non_finite: None };
    match shape {
        Shape::Point => parser.point(),
        Shape::Points => parser.array("points", Parser::point),
        Shape::Line => parser.line(),
        Shape::Lines => parser.array("lines", Parser::line),
        Shape::Ring => {
            let mut rings = Rings::default();
            parser.ring(&mut rings, true).map(|()| parser.found.add_polygon(rings))
        }
        Shape::Polygon => parser.polygon(),
        Shape::Polygons => parser.array("polygons", Parser::polygon),
        Shape::Flat { depth: 1 } if text.split(',').nth(MIN_FLAT - 1).is_none() => {
            fault(text, "a flat list of x, y needs at least three points")
        }
        Shape::Flat { depth: MAX_NESTING.. } => fault(text, too_deep()),
        Shape::Flat { depth } => parser.flat_lists(depth),
    }?;
    *non_finite = non_finite.or(parser.non_finite);
    if parser.rest.is_empty() {
        Ok(parser.found)
    } else {
        unexpected(parser.here(), "the end of the value")
    }
}

struct Parser<'a> {
    text: &'a str,
    /// The end of that. It never starts with white space.
    rest: &'a [u8],
    found: Geometry,
    non_finite: Option<&'a str>,
}

impl<'a> Parser<'a> {
    fn point(&mut self) -> Parsed<'a> {
        if self
            .rest
            .strip_prefix(b"[")
            .is_some_and(|rest| rest.trim_ascii_start().starts_with(b"]"))
        {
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
        let (mut rings, mut is_shell) = (Rings::with_room(), true);
        self.array("rings", |parser| parser.ring(&mut rings, take(&mut is_shell)))?;
        self.found.add_polygon(rings);
        Ok(())
    }

    fn ring(&mut self, rings: &mut Rings, is_shell: bool) -> Parsed<'a> {
        let (first, at) = (rings.points.len(), self.rest);
        self.array("positions", |parser| {
            let start = parser.rest;
            let (point, z) = parser.position()?;
            if z.is_some() == rings.z.is_empty() && !rings.points.is_empty() {
                return fault(start, "some positions of the polygon have a Z and others have none");
            }
            rings.points.push(point);
            z.into_iter().for_each(|z| rings.z.push(z));
            Ok(())
        })?;
        rings.end_ring(first, is_shell).or_else(|message| fault(at, message))
    }

    /// Reads x, y and perhaps z. Anything further is dropped.
    #[inline(always)]
    fn position(&mut self) -> Parsed<'a, ([f64; 2], Option<f64>)> {
        let start = self.rest;
        if !self.accept(b'[') {
            return self.named_position();
        }
        let x = if self.rest.starts_with(b"]") { None } else { Some(self.number()?) };
        let (Some(x), true) = (x, self.accept(b',')) else {
            return if self.accept(b']') {
                fault(start, "a position needs at least two numbers")
            } else {
                self.unended()
            };
        };
        let point = [x, self.number()?];
        let z = if self.accept(b',') { self.number_or_none()? } else { None };
        while !self.accept(b']') {
            if !self.accept(b',') {
                return self.unended();
            }
            self.number_or_none()?;
        }
        Ok((point, z))
    }

    /// Reads an object with `x`, `y` and perhaps `z`. Other members are dropped.
    #[cold]
    fn named_position(&mut self) -> Parsed<'a, ([f64; 2], Option<f64>)> {
        let (start, mut values) = (self.here(), [None; 3]);
        let mut members = Members::of(start).or_else(|_| self.no_array("numbers"))?;
        while let Some(key) = members.next()? {
            self.rest = members.rest.as_bytes();
            match key {
                "x" => values[0] = Some(self.number()?),
                "y" => values[1] = Some(self.number()?),
                "z" => values[2] = self.number_or_none()?,
                _ => {}
            }
            members.value()?;
        }
        self.rest = members.rest.as_bytes();
        match values {
            [Some(x), Some(y), z] => Ok(([x, y], z)),
            _ => fault(start, "a position that is an object needs `x` and `y`"),
        }
    }

    fn number_or_none(&mut self) -> Parsed<'a, Option<f64>> {
        if let [b'0'..=b'9', ..] | [b'-', b'0'..=b'9', ..] = self.rest {
            return self.number().map(Some);
        }
        match self.word() {
            word if word == "null" || is_non_finite(word) => {
                self.non_finite = self.non_finite.or((word != "null").then_some(word));
                self.rest = self.rest[word.len()..].trim_ascii_start();
                Ok(None)
            }
            _ => self.number().map(Some),
        }
    }

    #[inline(always)]
    fn number(&mut self) -> Parsed<'a, f64> {
        let Some((value, rest)) = leading_number(self.rest) else { return self.bad_number() };
        self.rest = rest.trim_ascii_start();
        Ok(value)
    }

    #[cold]
    fn bad_number(&self) -> Parsed<'a, f64> {
        match self.word() {
            "" => unexpected(self.here(), "a number"),
            word if is_non_finite(word) => fault(word, format!("JSON does not allow {word}")),
            word if word.parse::<f64>().is_ok() => {
                fault(word, format!("the coordinate {} overflows to infinity", quoted(word)))
            }
            word if word.starts_with('[') => {
                fault(word, "expected a number, but the arrays nest too deep for this type")
            }
            word => fault(word, format!("expected a number, found {}", quoted(word))),
        }
    }

    #[inline(always)]
    fn array(&mut self, items: &str, mut item: impl FnMut(&mut Self) -> Parsed<'a>) -> Parsed<'a> {
        if !self.accept(b'[') {
            return self.no_array(items);
        }
        let mut has_more = !self.accept(b']');
        while has_more {
            item(self)?;
            has_more = self.accept(b',');
            if !has_more && !self.accept(b']') {
                return self.unended();
            }
        }
        Ok(())
    }

    #[cold]
    fn no_array<T>(&self, items: &str) -> Parsed<'a, T> {
        match self.word() {
            "" => unexpected(self.here(), &format!("an array of {items}")),
            word => fault(word, format!("expected an array of {items}, found {}", quoted(word))),
        }
    }

    #[cold]
    fn unended<T>(&self) -> Parsed<'a, T> {
        unexpected(self.here(), "`,` or `]`")
    }

    #[inline(always)]
    fn accept(&mut self, mark: u8) -> bool {
        self.rest.strip_prefix(&[mark]).map(|rest| self.rest = rest.trim_ascii_start()).is_some()
    }

    fn here(&self) -> &'a str {
        &self.text[self.text.len() - self.rest.len()..]
    }

    fn word(&self) -> &'a str {
        self.here().split([',', ']', '}', ' ', '\n', '\t']).next().unwrap_or_default()
    }
}
