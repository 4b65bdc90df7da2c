//! The words of WKT.

pub(super) const SRID: &[u8] = b"SRID=";

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Type {
    Point,
    Line,
    Polygon,
    MultiPoint,
    MultiLine,
    MultiPolygon,
    Collection,
    CircularString,
    CompoundCurve,
    CurvePolygon,
    MultiCurve,
    MultiSurface,
}

/// What a point has beside x and y.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Dimensions {
    pub(super) z: bool,
    pub(super) m: bool,
}

const TYPES: &[(&str, Type)] = &[
    ("POLYGON", Type::Polygon),
    ("MULTIPOLYGON", Type::MultiPolygon),
    ("GEOMETRYCOLLECTION", Type::Collection),
    ("POINT", Type::Point),
    ("MULTIPOINT", Type::MultiPoint),
    ("LINESTRING", Type::Line),
    ("LINEARRING", Type::Line),
    ("MULTILINESTRING", Type::MultiLine),
    ("TRIANGLE", Type::Polygon),
    ("TIN", Type::MultiPolygon),
    ("POLYHEDRALSURFACE", Type::MultiPolygon),
    ("CIRCULARSTRING", Type::CircularString),
    ("COMPOUNDCURVE", Type::CompoundCurve),
    ("CURVEPOLYGON", Type::CurvePolygon),
    ("MULTICURVE", Type::MultiCurve),
    ("MULTISURFACE", Type::MultiSurface),
];

impl Type {
    /// Whether its members may start with a type of their own.
    pub(super) fn has_typed_members(self) -> bool {
        use Type::{Collection, CompoundCurve, CurvePolygon, MultiCurve, MultiSurface};
        matches!(self, Collection | CompoundCurve | CurvePolygon | MultiCurve | MultiSurface)
    }
}

/// The length of the `SRID=4326;` that starts the text, or 0.
pub(crate) fn srid_length(text: &[u8]) -> usize {
    match text.split_at_checked(SRID.len()) {
        Some((key, rest)) if key.eq_ignore_ascii_case(SRID) => {
            let digits =
                rest.iter().take_while(|&&byte| byte.is_ascii_digit() || byte == b'-').count();
            if rest.get(digits) == Some(&b';') { key.len() + digits + 1 } else { 0 }
        }
        _ => 0,
    }
}

/// Whether text starts with a type and then `(` or EMPTY, as no mere word such as "Polygon" does.
pub(crate) fn starts_geometry(text: &str) -> bool {
    let text = text.as_bytes()[srid_length(text.as_bytes())..].trim_ascii_start();
    leading_type(text)
        .is_some_and(|(.., rest)| rest.starts_with(b"(") || after_word(rest, "EMPTY").is_some())
}

/// The type that starts the text, the `Z`, `M` or `ZM` that is joined to it or follows it, and the rest.
#[inline]
pub(super) fn leading_type(text: &[u8]) -> Option<(Type, Option<Dimensions>, &[u8])> {
    let (kind, rest) =
        TYPES.iter().find_map(|&(name, kind)| Some((kind, after_prefix(text, name)?)))?;
    if rest.starts_with(b"(") {
        return Some((kind, None, rest));
    }
    let tagged = |tag| {
        Some((
            Some(Dimensions { z: tag != "M", m: tag != "Z" }),
            after_word(rest.trim_ascii_start(), tag)?,
        ))
    };
    let (tag, rest) = ["Z", "M", "ZM"]
        .into_iter()
        .find_map(tagged)
        .or_else(|| Some((None, after_word(rest, "")?)))?;
    Some((kind, tag, rest))
}

/// What follows a whole word in any letter case, and the white space after it.
pub(super) fn after_word<'a>(text: &'a [u8], word: &str) -> Option<&'a [u8]> {
    after_prefix(text, word)
        .filter(|rest| !rest.first().is_some_and(u8::is_ascii_alphanumeric))
        .map(<[u8]>::trim_ascii_start)
}

fn after_prefix<'a>(text: &'a [u8], prefix: &str) -> Option<&'a [u8]> {
    let (head, rest) = text.split_at_checked(prefix.len())?;
    head.eq_ignore_ascii_case(prefix.as_bytes()).then_some(rest)
}

#[inline]
pub(super) fn ends_word(byte: u8) -> bool {
    matches!(byte, b'(' | b')' | b',') || byte.is_ascii_whitespace()
}
