//! A [shortcut](crate::plain) for the usual record: a feature or a geometry of flat polygons.
//!
//! The whole parser has serde_json check the coordinates twice before it reads them. This one passes
//! over the text once, and takes only valid JSON.
//!
//! Each of its functions returns the text after what it has read.

use serde_json::value::RawValue;

use super::members::{stated_crs, without_white_space};
use crate::plain::{self, Brackets, after, list, skip_space};
use crate::text::leading_number;
use crate::{Attributes, Rings};

const BRACKETS: Brackets = *b"[]";
/// The members that mean something, in any letter case. Others are passed over.
const KNOWN: [&str; 6] = ["type", "id", "properties", "geometry", "coordinates", "crs"];

/// What an object holds.
#[derive(Default)]
pub(super) struct Plain {
    pub(super) attributes: Attributes,
    pub(super) polygons: Vec<Rings>,
}

impl Plain {
    pub(super) fn of(text: &str) -> Option<Self> {
        let mut plain = Self::default();
        plain.object(text, true)?.is_empty().then_some(plain)
    }

    /// A geometry, or if it `is_outermost` perhaps a feature.
    fn object<'a>(&mut self, text: &'a str, is_outermost: bool) -> Option<&'a str> {
        // The type as stated, and as the members show it.
        let (mut stated, mut shown) = (None, None);
        let mut rest = text.strip_prefix('{')?;
        loop {
            let (key, value) = string(trimmed(rest))?;
            let value = trimmed(trimmed(value).strip_prefix(':')?);
            let end = match key {
                "type" => string(value).inspect(|&(name, _)| stated = Some(name))?.1,
                "coordinates" if shown.is_none() => {
                    let (kind, rest) = self.coordinates(value.as_bytes())?;
                    shown = Some(kind);
                    &value[value.len() - rest.len()..]
                }
                "geometry" if is_outermost && shown.replace("Feature").is_none() => {
                    self.object(value, false)?
                }
                "id" | "properties" if is_outermost => self.attribute(key, value)?,
                "crs" if self.attributes.crs.is_none() => {
                    let (crs, rest) = any_value(value)?;
                    self.attributes.crs = stated_crs(crs);
                    rest
                }
                _ if KNOWN.iter().any(|known| known.eq_ignore_ascii_case(key)) => return None,
                _ => any_value(value)?.1,
            };
            rest = trimmed(end);
            match rest.strip_prefix(',') {
                Some(next) => rest = next,
                None => break,
            }
        }
        // Only a feature has an id and properties.
        let Attributes { id, properties, .. } = &self.attributes;
        let has_strays =
            is_outermost && shown != Some("Feature") && (id.is_some() || properties.is_some());
        rest.strip_prefix('}').filter(|_| shown.is_some() && stated == shown && !has_strays)
    }

    fn attribute<'a>(&mut self, key: &str, text: &'a str) -> Option<&'a str> {
        let (value, rest) = any_value(text)?;
        let value = Some(value).filter(|&value| value != "null");
        match (key, value.map(|value| value.as_bytes()[0])) {
            ("id", None | Some(b'"' | b'-' | b'0'..=b'9')) => {
                self.attributes.id = value.map(Into::into)
            }
            ("properties", None | Some(b'{')) => {
                self.attributes.properties = value.map(without_white_space)
            }
            _ => return None,
        }
        Some(rest)
    }

    /// Also returns the type that they fit.
    fn coordinates<'a>(&mut self, text: &'a [u8]) -> Option<(&'static str, &'a [u8])> {
        let opening = text.iter().take_while(|byte| matches!(byte, b'[' | ..=b' '));
        self.polygons.reserve_exact(1);
        if opening.filter(|&&byte| byte == b'[').count() == 4 {
            Some(("MultiPolygon", list(text, BRACKETS, |text| polygon(text, &mut self.polygons))?))
        } else {
            Some(("Polygon", polygon(text, &mut self.polygons)?))
        }
    }
}

/// Also returns its content, which has no escapes.
#[inline(always)]
fn string(text: &str) -> Option<(&str, &str)> {
    let text = text.strip_prefix('"')?;
    let end = text.bytes().position(|byte| matches!(byte, b'"' | b'\\' | ..b' '))?;
    Some((&text[..end], text[end..].strip_prefix('"')?))
}

/// Also returns its text.
fn any_value(text: &str) -> Option<(&str, &str)> {
    let mut values = serde_json::Deserializer::from_str(text).into_iter::<&RawValue>();
    Some((values.next()?.ok()?.get(), &text[values.byte_offset()..]))
}

#[inline(always)]
fn trimmed(text: &str) -> &str {
    &text[text.len() - skip_space(text.as_bytes()).len()..]
}

fn polygon<'a>(text: &'a [u8], polygons: &mut Vec<Rings>) -> Option<&'a [u8]> {
    plain::polygon(text, BRACKETS, point, polygons)
}

#[inline(always)]
fn point(text: &[u8]) -> Option<([f64; 2], &[u8])> {
    let (x, rest) = number(after(b'[', text)?)?;
    let (y, rest) = number(after(b',', rest)?)?;
    Some(([x, y], rest.strip_prefix(b"]")?))
}

/// JSON allows no plus, no leading zero, and no point without digits on both sides.
#[inline(always)]
fn number(text: &[u8]) -> Option<(f64, &[u8])> {
    let digits = text.strip_prefix(b"-").unwrap_or(text);
    let whole = digits.iter().take_while(|byte| byte.is_ascii_digit()).count();
    let is_json = (whole == 1 || whole > 1 && digits[0] != b'0')
        && !matches!(digits[whole..], [b'.', next, ..] if !next.is_ascii_digit());
    let (value, rest) = leading_number(text).filter(|_| is_json)?;
    Some((value, skip_space(rest)))
}
