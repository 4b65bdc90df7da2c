//! A shortcut for the usual feature, which is mostly the coordinates of flat polygons.
//!
//! serde_json would check those twice before they are read. So they are read first, by a parser that takes
//! only valid JSON, and cut out. The rest then goes the usual way, and if anything is amiss, so does the whole.

use crate::Rings;
use crate::text::leading_number;

/// A record without what may be its coordinates.
pub(super) struct Excerpt {
    /// It has `[]` in their place.
    pub(super) text: String,
    /// Where that is.
    pub(super) gap: usize,
    pub(super) polygons: Vec<Rings>,
    pub(super) is_multiple: bool,
}

impl Excerpt {
    pub(super) fn of(text: &str) -> Option<Self> {
        const KEY: &[u8] = b"\"coordinates\":";
        let bytes = text.as_bytes();
        let key = memchr::memchr_iter(b'"', bytes).find(|&at| bytes[at..].starts_with(KEY))?;
        let list = bytes[key + KEY.len()..].trim_ascii_start();
        let opening = list.iter().take_while(|byte| matches!(byte, b'[' | b' '));
        let is_multiple = opening.filter(|&&byte| byte == b'[').count() == 4;

        let mut polygons = Vec::new();
        let mut add = |text| polygon(text, &mut polygons);
        let rest = if is_multiple { array(list, add) } else { add(list) }?;
        let [gap, end] = [list, rest].map(|tail| text.len() - tail.len());
        Some(Self { text: [&text[..gap], "[]", &text[end..]].concat(), gap, polygons, is_multiple })
    }
}

/// Each of these parsers returns the text after what it has read.
fn polygon<'a>(text: &'a [u8], polygons: &mut Vec<Rings>) -> Option<&'a [u8]> {
    let mut rings = Rings::default();
    let rest = array(text, |text| {
        rings.start_ring(rings.points.is_empty()).ok()?;
        array(text, |text| {
            let (x, rest) = number(after(b'[', text)?)?;
            let (y, rest) = number(after(b',', rest)?)?;
            rings.points.push([x, y]);
            rest.strip_prefix(b"]")
        })
    })?;
    polygons.push(rings);
    Some(rest)
}

/// One item or more.
#[inline(always)]
fn array<'a>(
    text: &'a [u8],
    mut item: impl FnMut(&'a [u8]) -> Option<&'a [u8]>,
) -> Option<&'a [u8]> {
    let mut rest = item(after(b'[', text)?)?;
    while let Some(next) = after(b',', spaced(rest)) {
        rest = item(next)?;
    }
    spaced(rest).strip_prefix(b"]")
}

#[inline(always)]
fn after(mark: u8, text: &[u8]) -> Option<&[u8]> {
    text.strip_prefix(&[mark]).map(spaced)
}

#[inline(always)]
fn spaced(text: &[u8]) -> &[u8] {
    text.strip_prefix(b" ").unwrap_or(text)
}

/// JSON allows no plus, no leading zero, and no point without digits on both sides.
#[inline(always)]
fn number(text: &[u8]) -> Option<(f64, &[u8])> {
    let digits = text.strip_prefix(b"-").unwrap_or(text);
    let whole = digits.iter().take_while(|byte| byte.is_ascii_digit()).count();
    let is_json = (whole == 1 || whole > 1 && digits[0] != b'0')
        && !matches!(digits[whole..], [b'.', next, ..] if !next.is_ascii_digit());
    let (value, rest) = leading_number(text).filter(|_| is_json)?;
    Some((value, spaced(rest)))
}
