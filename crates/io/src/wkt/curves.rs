//! The members of the types that may hold arcs. They are read as long as they hold none.

use std::io::BufRead;

use super::parser::{Parsed, Parser, error};
use super::token::{Token, Type};
use crate::Rings;
use crate::record::BuildRings;
use crate::record::CURVES;

impl<R: BufRead> Parser<'_, R> {
    pub(super) fn surface(&mut self) -> Parsed {
        match self.member_type(&[Type::Polygon, Type::CurvePolygon])? {
            Some(Type::CurvePolygon) => self.polygon(Self::curve),
            _ => self.polygon(Self::ring),
        }
    }

    pub(super) fn curve(&mut self, path: &mut Rings) -> Parsed {
        match self.member_type(&[Type::Line, Type::CompoundCurve])? {
            Some(Type::CompoundCurve) => self.compound_curve(path),
            _ => self.points(path),
        }
    }

    pub(super) fn compound_curve(&mut self, path: &mut Rings) -> Parsed {
        let start = path.points.len();
        self.list_or_empty(|parser| {
            let (joint, position) = (path.points.len(), parser.next_position());
            parser.member_type(&[Type::Line])?;
            parser.points(path)?;
            path.join(start, joint).map_err(|message| error(position, message))
        })
    }

    /// Takes the type of a curve's or surface's member, if it has one of those `allowed`.
    fn member_type(&mut self, allowed: &[Type]) -> Parsed<Option<Type>> {
        let (token, start) = (self.lexer.peek(), self.lexer.position());
        match token {
            Token::Type(Type::CircularString, _) => Err(error(start, CURVES)),
            Token::Type(kind, joined_tag) if allowed.contains(&kind) => {
                let tag = self.take_type(joined_tag);
                self.dimensions = self.dimensions.or(tag);
                if tag.is_some() && tag != self.dimensions {
                    return Err(error(start, "the members differ in whether they have Z or M"));
                }
                Ok(Some(kind))
            }
            _ => Ok(None),
        }
    }
}
