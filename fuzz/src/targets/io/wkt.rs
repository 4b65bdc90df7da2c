//! WKT: any text is read soundly, and known polygons are read right however they are written.

use super::any_file::{check_file, check_text, expand};
use super::known_polygons::{KnownPolygons, Number, OneToFour, segments};
use crate::Input;
use crate::inputs::pick;

pub(crate) fn check(input: Input<'_>) {
    check_text(input, WORDS);
    // Its neighbours bear on where a record ends.
    let line = [b"POLYGON((0 0,4 0,0 4))\n", &*expand(input.bytes, WORDS), b"\nPOLYGON((0 0,"];
    check_file(input, &line.concat());
    input.check(check_known);
}

fn check_known(known: &KnownPolygons) {
    let text = plain_wkt(known, pick(&[" ", "\t", "\n ", "\r\n "], known.style[1]));
    known.expect(if known.style[2] < 128 { text } else { text.to_lowercase() });
    known.expect(curved_wkt(known));
}

/// With the types that could hold arcs, each edge a line of its own, and empty rings.
fn curved_wkt(known: &KnownPolygons) -> String {
    let line = |points: &[[Number; 3]]| {
        let points = points.iter().map(|&point| known.words(point, known.has_m).join(" "));
        format!("({})", Vec::from_iter(points).join(","))
    };
    let ring = |OneToFour(points): &OneToFour<[Number; 3]>| match known.style[1] % 3 {
        0 => line(points),
        1 => format!("LINESTRING {}{},EMPTY", known.tag(), line(points)),
        _ => {
            format!("COMPOUNDCURVE({})", Vec::from_iter(segments(points).map(line)).join(","))
        }
    };
    let polygon = |rings: &OneToFour<_>| format!("CURVEPOLYGON{}", rings.list(['(', ')'], ring));
    format!("MULTISURFACE {}{}", known.tag(), known.polygons.list(['(', ')'], polygon))
}

pub(super) fn plain_wkt(known: &KnownPolygons, space: &str) -> String {
    let srid = if known.has_srid { "SRID=4326;" } else { "" };
    let lists = known.nest(['(', ')'], |&point| known.words(point, known.has_m).join(space));
    format!("{srid}MULTIPOLYGON {}{space}{lists}", known.tag())
}

const WORDS: &[&[u8]] = &[
    b"POLYGON",
    b"MULTIPOLYGON",
    b"GEOMETRYCOLLECTION",
    b"LINESTRING",
    b"MULTILINESTRING",
    b"POINT",
    b"MULTIPOINT",
    b"EMPTY",
    b" Z ",
    b" ZM ",
    b"SRID=4326;",
    b"((0 0,4 0,0 4,0 0))",
    b"(1 1,2 1,1 2)",
    b"1 2,",
    b"1e308",
    b"5e-324",
    b"MULTISURFACE",
    b"CURVEPOLYGON",
    b"MULTICURVE",
    b"COMPOUNDCURVE",
    b"CIRCULARSTRING",
    b"SRID=27700;",
    b" M ",
    b"NaN",
];
