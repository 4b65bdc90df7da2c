//! A shortcut for the usual line: flat polygons in capitals, with at most single spaces.
//!
//! It needs no tokens, and knows no errors. If anything is amiss, the line goes to the parser.

use crate::Rings;
use crate::text::leading_number;

/// The polygons of a line that ends in a line break.
pub(super) fn polygons(line: &[u8]) -> Option<Vec<Rings>> {
    let mut polygons = Vec::with_capacity(1);
    let rest = match line.strip_prefix(b"MULTIPOLYGON") {
        Some(members) => list(members, |text| polygon(text, &mut polygons)),
        None => polygon(line.strip_prefix(b"POLYGON")?, &mut polygons),
    };
    (rest? == b"\n").then_some(polygons)
}

/// Each of these parsers returns the text after what it has read.
fn polygon<'a>(text: &'a [u8], polygons: &mut Vec<Rings>) -> Option<&'a [u8]> {
    let mut rings = Rings::with_room();
    let rest = list(text, |text| {
        rings.start_ring(rings.points.is_empty()).ok()?;
        list(text, |text| {
            let (x, rest) = leading_number(text)?;
            let (y, rest) = leading_number(rest.strip_prefix(b" ")?)?;
            rings.points.push([x, y]);
            Some(rest)
        })
    })?;
    polygons.push(rings);
    Some(rest)
}

/// One item or more.
#[inline(always)]
fn list<'a>(
    text: &'a [u8],
    mut item: impl FnMut(&'a [u8]) -> Option<&'a [u8]>,
) -> Option<&'a [u8]> {
    let spaced = |text: &'a [u8]| text.strip_prefix(b" ").unwrap_or(text);
    let mut rest = spaced(text).strip_prefix(b"(")?;
    loop {
        match item(spaced(rest))? {
            [b',', next @ ..] => rest = next,
            end => return end.strip_prefix(b")"),
        }
    }
}

#[test]
fn the_shortcut_agrees_with_the_parser() {
    let lines = [
        "POLYGON((0 0,4.5 0,0 -3e1),(1 1, 2 1))\n",
        "MULTIPOLYGON (((0 0, 10 0, .5 1)), ((2 0.5, 3. 0, +2 1)))\n",
    ];
    let (mut random, mut taken) = (fastrand::Rng::with_seed(1), 0);
    for line in lines.iter().cycle().take(30_000) {
        let (mut line, at) = (line.to_string(), random.usize(..line.len()));
        let marks = ["", " ", "0", ".", "-", "+", "e", ",", "(", ")", " 1", "e999"];
        line.replace_range(at..at + random.usize(..2), random.choice(marks).unwrap());
        if let Some(polygons) = polygons(line.as_bytes()) {
            let parsed = super::WktReader::new(line.as_bytes()).next().unwrap().unwrap().geometry;
            assert_eq!(parsed, Ok(crate::Geometry { polygons, ..Default::default() }), "{line}");
            taken += 1;
        }
    }
    assert!(taken > 1_000, "{taken}");
}
