//! Writes an answer as one line of WKT.

use std::io::{self, Write};

use crate::text::{Number, list};
use crate::{Answer, Partition, Triangulation};

const PARENTHESES: [&str; 2] = ["(", ")"];

pub(crate) fn write(out: &mut impl Write, answer: &Answer) -> io::Result<()> {
    match answer {
        Answer::Polygon(polygon) => write_tagged(out, "POLYGON", polygon.iter(), write_ring)?,
        Answer::Polygons(parts) => write_tagged(out, "MULTIPOLYGON", parts, |out, part| {
            list(out, PARENTHESES, part.iter(), write_ring)
        })?,
        Answer::Triangles(parts) => write_triangles(out, parts)?,
        Answer::Pieces(parts) => write_pieces(out, parts)?,
        Answer::Verdict(None) => {}
        Answer::Verdict(Some(Ok(()))) => write!(out, "valid")?,
        Answer::Verdict(Some(Err(reason))) => write!(out, "invalid: {reason}")?,
        Answer::Region(region) => {
            let ring = Some(&region.points[..]).filter(|ring| !ring.is_empty());
            write_tagged(out, "POLYGON", ring, write_ring)?;
        }
        Answer::Route(route) => write_tagged(out, "LINESTRING", &route.points, write_point)?,
        Answer::Guards(guards) => {
            write_tagged(out, "MULTIPOINT", &guards.points, |out, point| {
                list(out, PARENTHESES, [point], write_point)
            })?;
        }
    }
    writeln!(out)
}

/// Writes a geometry's type, then its members or `EMPTY`.
fn write_tagged<W: Write, T>(
    out: &mut W,
    tag: &str,
    members: impl IntoIterator<Item = T>,
    write_member: impl FnMut(&mut W, T) -> io::Result<()>,
) -> io::Result<()> {
    let mut members = members.into_iter().peekable();
    write!(out, "{tag}")?;
    match members.peek() {
        Some(_) => list(out, PARENTHESES, members, write_member),
        None => write!(out, " EMPTY"),
    }
}

fn write_ring(out: &mut impl Write, ring: &[[f64; 2]]) -> io::Result<()> {
    let closing = ring.first().filter(|&first| Some(first) != ring.last());
    list(out, PARENTHESES, ring.iter().chain(closing), write_point)
}

fn write_point(out: &mut impl Write, &[x, y]: &[f64; 2]) -> io::Result<()> {
    write!(out, "{} {}", Number(x), Number(y))
}

fn write_triangles(out: &mut impl Write, parts: &[Triangulation]) -> io::Result<()> {
    let parts = parts.iter().filter(|part| !part.indices.is_empty());
    write_tagged(out, "GEOMETRYCOLLECTION", parts, |out, part| {
        // A vertex appears four times on average, and finding its digits is the slow step.
        let points = part.polygon.points.iter();
        let texts: Vec<_> = points.map(|&[x, y]| format!("{} {}", Number(x), Number(y))).collect();
        list(out, ["", ""], part.triangles(), |out, corners| {
            let [a, b, c] = corners.map(|index| &texts[index as usize]);
            write!(out, "POLYGON(({a},{b},{c},{a}))")
        })
    })
}

fn write_pieces(out: &mut impl Write, parts: &[Partition]) -> io::Result<()> {
    let pieces = parts.iter().flat_map(|part| part.pieces.iter().map(move |piece| (part, piece)));
    write_tagged(out, "GEOMETRYCOLLECTION", pieces, |out, (part, corners)| {
        let ring = corners.iter().chain(corners.first()).map(|&i| &part.polygon.points[i as usize]);
        list(out, ["POLYGON((", "))"], ring, write_point)
    })
}
