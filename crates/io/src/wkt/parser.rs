//! The WKT grammar, by recursive descent to a bounded depth.

use std::io::BufRead;
use std::mem::take;

use super::lexer::{Lexer, Position};
use super::token::{Dimensions, Token, Type};
use crate::error::quoted;
use crate::record::BuildRings;
use crate::record::{CURVES, MAX_NESTING, too_deep};
use crate::{Geometry, Rings, SyntaxError, wkb};

pub(super) type Parsed<T = ()> = Result<T, SyntaxError>;

/// Reads one geometry, and the `srid` that hex WKB may hold. After an error, the lexer has not
/// taken any token of the next one.
pub(super) fn parse(lexer: &mut Lexer<impl BufRead>, srid: &mut Option<i32>) -> Parsed<Geometry> {
    let mut parser = Parser { lexer, found: Geometry::default(), dimensions: None };
    if parser.lexer.peek() != Token::End && wkb::is_hex(parser.lexer.spelling()) {
        *srid = parser.hex()?.or(*srid);
    } else {
        parser.geometry(None)?;
    }
    match parser.lexer.peek_on_line() {
        None | Some(Token::Type(..)) => Ok(parser.found),
        Some(_) => Err(parser.unexpected("the end of the line")),
    }
}

pub(super) struct Parser<'a, R> {
    pub(super) lexer: &'a mut Lexer<R>,
    found: Geometry,
    /// What a point has, once a tag or the first point has told.
    pub(super) dimensions: Option<Dimensions>,
}

impl<R: BufRead> Parser<'_, R> {
    fn hex(&mut self) -> Parsed<Option<i32>> {
        let Position { line, column } = self.lexer.position();
        let located = |(offset, message)| SyntaxError::new(line, column + offset, message);
        let (geometry, srid) = wkb::parse_hex(self.lexer.spelling()).map_err(located)?;
        self.found = geometry;
        self.lexer.advance();
        Ok(srid)
    }

    /// Reads a geometry, perhaps in a collection whose tag is `inherited`.
    fn geometry(&mut self, inherited: Option<Dimensions>) -> Parsed {
        let Token::Type(kind, joined_tag) = self.lexer.peek() else {
            return Err(self.unexpected("a geometry type such as POLYGON"));
        };
        let start = self.lexer.position();
        self.dimensions = self.take_type(joined_tag).or(inherited);
        match kind {
            Type::Point => self.point(),
            Type::Line => self.line(Self::points),
            Type::CompoundCurve => self.line(Self::compound_curve),
            Type::Polygon => self.polygon(Self::ring),
            Type::CurvePolygon => self.polygon(Self::curve),
            Type::MultiPoint => self.list_or_empty(Self::multi_point_member),
            Type::MultiLine => self.list_or_empty(|parser| parser.line(Self::points)),
            Type::MultiCurve => self.list_or_empty(|parser| parser.line(Self::curve)),
            Type::MultiPolygon => self.list_or_empty(|parser| parser.polygon(Self::ring)),
            Type::MultiSurface => self.list_or_empty(Self::surface),
            Type::Collection if self.lexer.nesting.depth >= MAX_NESTING => {
                Err(error(start, too_deep()))
            }
            Type::Collection => {
                let tag = self.dimensions;
                self.list_or_empty(|parser| parser.geometry(tag))
            }
            Type::CircularString => Err(error(start, CURVES)),
        }
    }

    /// Takes the peeked type, and returns the tag that is joined to it or follows it.
    pub(super) fn take_type(&mut self, joined_tag: Option<Dimensions>) -> Option<Dimensions> {
        self.lexer.advance();
        let (None, Token::Dimensions(tag)) = (joined_tag, self.lexer.peek()) else {
            return joined_tag;
        };
        self.lexer.advance();
        Some(tag)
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
        self.coordinates().map(|(point, z)| self.found.add_point(point, z))
    }

    fn line(&mut self, curve: impl Fn(&mut Self, &mut Rings) -> Parsed) -> Parsed {
        let mut path = Rings::default();
        curve(self, &mut path)?;
        self.found.add_line(path.points, path.z);
        Ok(())
    }

    pub(super) fn polygon(&mut self, ring: impl Fn(&mut Self, &mut Rings) -> Parsed) -> Parsed {
        let (mut rings, mut is_shell) = (Rings::default(), true);
        self.list_or_empty(|parser| {
            let (start, position) = (rings.points.len(), parser.next_position());
            ring(parser, &mut rings)?;
            rings.end_ring(start, take(&mut is_shell)).map_err(|message| error(position, message))
        })?;
        self.found.add_polygon(rings);
        Ok(())
    }

    pub(super) fn ring(&mut self, rings: &mut Rings) -> Parsed {
        match self.lexer.peek() {
            Token::Open | Token::Empty => self.points(rings),
            _ => Err(self.unexpected("`(` to start a ring")),
        }
    }

    pub(super) fn points(&mut self, path: &mut Rings) -> Parsed {
        self.list_or_empty(|parser| {
            if parser.dimensions == Some(Dimensions { z: false, m: false }) {
                parser.lexer.take_plain_points(&mut path.points);
            }
            let (point, z) = parser.coordinates()?;
            path.points.push(point);
            path.z.extend(z);
            Ok(())
        })
    }

    /// Reads x, y and perhaps Z, and drops M. All points must have equally many numbers, or a
    /// missing comma would pass for Z and M and lose a vertex.
    fn coordinates(&mut self) -> Parsed<([f64; 2], Option<f64>)> {
        let point = [self.number()?, self.number()?];
        let has_z = self.is_due(self.dimensions.map(|known| known.z));
        let z = has_z.then(|| self.number()).transpose()?;
        let has_m = self.is_due(self.dimensions.map(|known| known.m));
        // An M that was never measured is written as NaN, or as a number that overflows.
        match has_m.then(|| self.lexer.peek()) {
            Some(Token::Number(_)) => self.lexer.advance(),
            Some(_) => return Err(self.unexpected("a number")),
            None => {}
        }
        self.dimensions = Some(Dimensions { z: has_z, m: has_m });
        Ok((point, z))
    }

    /// Whether a further number is due or, where that is not known, whether one is there.
    fn is_due(&mut self, known: Option<bool>) -> bool {
        known.unwrap_or_else(|| matches!(self.lexer.peek(), Token::Number(_)))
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

    pub(super) fn list_or_empty(&mut self, mut item: impl FnMut(&mut Self) -> Parsed) -> Parsed {
        if self.lexer.accept(Token::Empty) {
            return Ok(());
        }
        self.expect(Token::Open, "`(` or EMPTY")?;
        item(self)?;
        while self.lexer.accept(Token::Comma) {
            item(self)?;
        }
        self.expect(Token::Close, "`,` or `)`")
    }

    pub(super) fn next_position(&mut self) -> Position {
        self.lexer.peek();
        self.lexer.position()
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

pub(super) fn error(
    Position { line, column }: Position,
    message: impl Into<String>,
) -> SyntaxError {
    SyntaxError::new(line, column, message)
}
