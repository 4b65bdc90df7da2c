//! A [shortcut](crate::plain) for the usual line: flat polygons, named in capitals.

use crate::Rings;
use crate::plain::{self, Brackets, after, list, skip_space};
use crate::text::leading_number;

const BRACKETS: Brackets = *b"()";

/// The polygons of a line that ends in a line break.
pub(super) fn polygons(line: &[u8]) -> Option<Vec<Rings>> {
    let mut polygons = Vec::with_capacity(1);
    let rest = match line.strip_prefix(b"MULTIPOLYGON") {
        Some(members) => list(skip_space(members), BRACKETS, |text| polygon(text, &mut polygons)),
        None => polygon(skip_space(line.strip_prefix(b"POLYGON")?), &mut polygons),
    };
    (rest? == b"\n").then_some(polygons)
}

fn polygon<'a>(text: &'a [u8], polygons: &mut Vec<Rings>) -> Option<&'a [u8]> {
    plain::polygon(text, BRACKETS, point, polygons)
}

#[inline(always)]
fn point(text: &[u8]) -> Option<([f64; 2], &[u8])> {
    let (x, rest) = leading_number(text)?;
    let (y, rest) = leading_number(after(b' ', rest)?)?;
    Some(([x, y], rest))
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
        let marks = ["", " ", "0", ".", "-", "+", "e", ",", "(", ")", " 1", "e999", "\t"];
        line.replace_range(at..at + random.usize(..2), random.choice(marks).unwrap());
        if let Some(polygons) = polygons(line.as_bytes()) {
            let parsed = super::WktReader::new(line.as_bytes()).next().unwrap().unwrap().geometry;
            assert_eq!(parsed, Ok(crate::Geometry { polygons, ..Default::default() }), "{line}");
            taken += 1;
        }
    }
    assert!(taken > 1_000, "{taken}");
}
