//! What the shortcuts of WKT and GeoJSON share: both write a polygon as a list of lists of points.
//!
//! A shortcut knows no errors. If anything is amiss it gives up, and the whole parser takes over.
//! Each parser here returns the text after what it has read.

use crate::Rings;
use crate::record::BuildRings;

/// The marks that open and close a list.
pub(crate) type Brackets = [u8; 2];

/// Adds a polygon to `polygons`.
#[inline(always)]
pub(crate) fn polygon<'a>(
    text: &'a [u8],
    brackets: Brackets,
    point: impl Fn(&'a [u8]) -> Option<([f64; 2], &'a [u8])>,
    polygons: &mut Vec<Rings>,
) -> Option<&'a [u8]> {
    let mut rings = Rings::with_room();
    let rest = list(text, brackets, |text| {
        rings.start_ring(rings.points.is_empty()).ok()?;
        list(text, brackets, |text| {
            let (point, rest) = point(text)?;
            rings.points.push(point);
            Some(rest)
        })
    })?;
    polygons.push(rings);
    Some(rest)
}

/// One item or more, between commas.
#[inline(always)]
pub(crate) fn list<'a>(
    text: &'a [u8],
    [open, close]: Brackets,
    mut item: impl FnMut(&'a [u8]) -> Option<&'a [u8]>,
) -> Option<&'a [u8]> {
    let mut rest = after(open, text)?;
    loop {
        match skip_space(item(rest)?) {
            [b',', next @ ..] => rest = skip_space(next),
            end => return end.strip_prefix(&[close]),
        }
    }
}

/// A mark, and the white space that follows it.
#[inline(always)]
pub(crate) fn after(mark: u8, text: &[u8]) -> Option<&[u8]> {
    text.strip_prefix(&[mark]).map(skip_space)
}

/// White space as JSON defines it, if there is any.
#[inline(always)]
pub(crate) fn skip_space(mut text: &[u8]) -> &[u8] {
    while let [b' ' | b'\t' | b'\n' | b'\r', rest @ ..] = text {
        text = rest;
    }
    text
}
