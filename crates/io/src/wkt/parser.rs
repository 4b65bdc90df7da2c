//! The WKT grammar, by recursive descent to a bounded depth.

use std::io::BufRead;

use super::lexer::{Dimensions, Lexer, Position, Token, Type};
use crate::error::quoted;
use crate::geometry::{CURVES, MAX_NESTING, too_deep};
use crate::{Geometry, Rings, SyntaxError, wkb};

type Parsed<T = ()> = Result<T, SyntaxError>;

/// Reads one geometry. After an error, the lexer has not taken any token of the next one.
pub(super) fn parse(lexer: &mut Lexer<impl BufRead>) -> Parsed<Geometry> {
    let mut parser = Parser { lexer, found: Geometry::default(), dimensions: None };
    if parser.lexer.peek() != Token::End && wkb::is_hex(parser.lexer.spelling()) {
        parser.hex()?;
    } else {
        parser.geometry(None)?;
    }
    match parser.lexer.peek_on_line() {
        None | Some(Token::Type(..)) => Ok(parser.found),
        Some(_) => Err(parser.unexpected("the end of the line")),
    }
}

struct Parser<'a, R> {
    lexer: &'a mut Lexer<R>,
    found: Geometry,
    /// What a point has, once a tag or the first point has told.
    dimensions: Option<Dimensions>,
}

impl<R: BufRead> Parser<'_, R> {
    fn hex(&mut self) -> Parsed {
        let Position { line, column } = self.lexer.position();
        let located = |(offset, message)| SyntaxError::new(line, column + offset, message);
        self.found = wkb::parse_hex(self.lexer.spelling()).map_err(located)?;
        self.lexer.advance();
        Ok(())
    }

    /// Reads a geometry, perhaps in a collection whose tag is `inherited`.
    fn geometry(&mut self, inherited: Option<Dimensions>) -> Parsed {
        let Token::Type(kind, joined_tag) = self.lexer.peek() else {
            return Err(self.unexpected("a geometry type such as POLYGON"));
        };
        let start = self.lexer.position();
        self.lexer.advance();
        self.dimensions = joined_tag.or(inherited);
        if let (None, Token::Dimensions(tag)) = (joined_tag, self.lexer.peek()) {
            self.dimensions = Some(tag);
            self.lexer.advance();
        }
        match kind {
            Type::Point => self.point(),
            Type::Line => self.line(),
            Type::Polygon => self.polygon(),
            Type::MultiPoint => self.list_or_empty(Self::multi_point_member),
            Type::MultiLine => self.list_or_empty(Self::line),
            Type::MultiPolygon => self.list_or_empty(Self::polygon),
            Type::Collection if self.lexer.nesting.depth >= MAX_NESTING => {
                Err(error(start, too_deep()))
            }
            Type::Collection => {
                let tag = self.dimensions;
                self.list_or_empty(|parser| parser.geometry(tag))
            }
            Type::Curved => Err(error(start, CURVES)),
        }
    }

    fn point(&mut self) -> Parsed {
        if self.lexer.accept(Token::Empty) {
            return Ok(());
        }
        self.expect(Token::Open, "`(` or EMPTY")?;
        self.bare_point()?;
        self.expect(Token::Close, "`)`")
    }

    fn multi_point_member(&mut self) -> Parsed {
        match self.lexer.peek() {
            Token::Open | Token::Empty => self.point(),
            _ => self.bare_point(),
        }
    }

    fn bare_point(&mut self) -> Parsed {
        self.coordinates().map(|(point, _)| self.found.points.push(point))
    }

    fn line(&mut self) -> Parsed {
        let mut points = Vec::new();
        self.list_or_empty(|parser| parser.coordinates().map(|(point, _)| points.push(point)))?;
        self.found.add_line(points);
        Ok(())
    }

    fn polygon(&mut self) -> Parsed {
        let mut rings = Rings::default();
        self.list_or_empty(|parser| parser.ring(&mut rings))?;
        self.found.add_polygon(rings);
        Ok(())
    }

    fn ring(&mut self, rings: &mut Rings) -> Parsed {
        self.expect(Token::Open, "`(` to start a ring")?;
        let start = self.lexer.previous_end;
        rings.start_ring(rings.points.is_empty()).map_err(|message| error(start, message))?;
        self.items(|parser| {
            let (point, z) = parser.coordinates()?;
            rings.points.push(point);
            rings.z.extend(z);
            Ok(())
        })
    }

    /// Reads x, y and perhaps Z, and drops M. All points must have equally many numbers, or a
    /// missing comma would pass for Z and M and lose a vertex.
    fn coordinates(&mut self) -> Parsed<([f64; 2], Option<f64>)> {
        let point = [self.number()?, self.number()?];
        let z = self.further_number(self.dimensions.map(|known| known.z))?;
        let m = self.further_number(self.dimensions.map(|known| known.m))?;
        self.dimensions = Some(Dimensions { z: z.is_some(), m: m.is_some() });
        Ok((point, z))
    }

    /// Reads a number if one is due or, where that is not known, if one is there.
    fn further_number(&mut self, is_due: Option<bool>) -> Parsed<Option<f64>> {
        let is_due = is_due.unwrap_or_else(|| matches!(self.lexer.peek(), Token::Number(_)));
        is_due.then(|| self.number()).transpose()
    }

    fn number(&mut self) -> Parsed<f64> {
        let Token::Number(value) = self.lexer.peek() else {
            return Err(self.unexpected("a number"));
        };
        if value.is_finite() {
            self.lexer.advance();
            return Ok(value);
        }
        let message = if value.is_nan() {
            "a coordinate is NaN".to_owned()
        } else if self.lexer.spelling().iter().any(u8::is_ascii_digit) {
            format!("the coordinate {} overflows to infinity", self.quoted())
        } else {
            "a coordinate is infinity".to_owned()
        };
        Err(error(self.lexer.position(), message))
    }

    fn list_or_empty(&mut self, item: impl FnMut(&mut Self) -> Parsed) -> Parsed {
        if self.lexer.accept(Token::Empty) {
            return Ok(());
        }
        self.expect(Token::Open, "`(` or EMPTY")?;
        self.items(item)
    }

    /// Reads a list from after its `(` to after its `)`.
    fn items(&mut self, mut item: impl FnMut(&mut Self) -> Parsed) -> Parsed {
        item(self)?;
        while self.lexer.accept(Token::Comma) {
            item(self)?;
        }
        self.expect(Token::Close, "`,` or `)`")
    }

    fn expect(&mut self, token: Token, wanted: &str) -> Parsed {
        if self.lexer.accept(token) { Ok(()) } else { Err(self.unexpected(wanted)) }
    }

    fn unexpected(&mut self, wanted: &str) -> SyntaxError {
        let cut_short = match self.lexer.peek() {
            Token::End => true,
            Token::Type(..) => self.lexer.is_on_new_line(),
            _ => false,
        };
        if cut_short {
            error(self.lexer.previous_end, format!("expected {wanted}, but the geometry ends here"))
        } else {
            error(self.lexer.position(), format!("expected {wanted}, found {}", self.quoted()))
        }
    }

    /// The peeked token, short and safe to print on a terminal.
    fn quoted(&self) -> String {
        quoted(self.lexer.spelling())
    }
}

fn error(Position { line, column }: Position, message: impl Into<String>) -> SyntaxError {
    SyntaxError::new(line, column, message)
}
