//! The WKT grammar, by recursive descent to a bounded depth.

use std::io::BufRead;

use super::lexer::{Lexer, Position, Token, Type};
use crate::error::quoted;
use crate::{Geometry, Rings, SyntaxError};

/// How deep collections may nest. Real files stay within two or three levels.
const MAX_NESTING: usize = 64;

type Parsed<T = ()> = Result<T, SyntaxError>;

/// Reads one geometry. After an error, the lexer has not taken any token of the next one.
pub(super) fn parse(lexer: &mut Lexer<impl BufRead>) -> Parsed<Geometry> {
    let mut parser = Parser { lexer, found: Geometry::default(), dimensions: None };
    parser.geometry()?;
    match parser.lexer.peek_on_line() {
        None | Some(Token::Type(..)) => Ok(parser.found),
        Some(_) => Err(parser.unexpected("the end of the line")),
    }
}

struct Parser<'a, R> {
    lexer: &'a mut Lexer<R>,
    found: Geometry,
    /// How many numbers a point has, once a tag or the first point has told.
    dimensions: Option<usize>,
}

impl<R: BufRead> Parser<'_, R> {
    fn geometry(&mut self) -> Parsed {
        let Token::Type(kind, joined_tag) = self.lexer.peek() else {
            return Err(self.unexpected("a geometry type such as POLYGON"));
        };
        let start = self.lexer.position();
        self.lexer.advance();
        self.dimensions = joined_tag;
        if let (None, Token::Dimensions(count)) = (joined_tag, self.lexer.peek()) {
            self.dimensions = Some(count);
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
                Err(error(start, format!("collections nest more than {MAX_NESTING} deep")))
            }
            Type::Collection => self.list_or_empty(Self::geometry),
            Type::Curved => Err(error(start, "curves are not supported; flatten them first")),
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
        self.coordinates().map(|point| self.found.points.push(point))
    }

    fn line(&mut self) -> Parsed {
        let mut points = Vec::new();
        self.list_or_empty(|parser| parser.coordinates().map(|point| points.push(point)))?;
        if !points.is_empty() {
            self.found.lines.push(points);
        }
        Ok(())
    }

    fn polygon(&mut self) -> Parsed {
        let mut rings = Rings::default();
        self.list_or_empty(|parser| parser.ring(&mut rings))?;
        if !rings.points.is_empty() {
            self.found.polygons.push(rings);
        }
        Ok(())
    }

    fn ring(&mut self, rings: &mut Rings) -> Parsed {
        self.expect(Token::Open, "`(` to start a ring")?;
        match u32::try_from(rings.points.len()) {
            Ok(0) => {}
            Ok(start) => rings.hole_starts.push(start),
            Err(_) => {
                return Err(error(self.lexer.previous_end, "the polygon has too many points"));
            }
        }
        self.items(|parser| parser.coordinates().map(|point| rings.points.push(point)))
    }

    /// Reads x and y, and drops Z and M. All points must have equally many numbers, or a missing
    /// comma would pass for Z and M and lose a vertex.
    fn coordinates(&mut self) -> Parsed<[f64; 2]> {
        let point = [self.number()?, self.number()?];
        let (least, most) = self.dimensions.map_or((2, 4), |count| (count, count));
        let mut count = 2;
        while count < least || (count < most && matches!(self.lexer.peek(), Token::Number(_))) {
            self.number()?;
            count += 1;
        }
        self.dimensions = Some(count);
        Ok(point)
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
