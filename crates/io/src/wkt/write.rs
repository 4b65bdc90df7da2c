//! Writes an answer as one line of WKT.

use std::io::{self, Write};

use crate::text::{Number, list};
use crate::{Answer, Rings, Triangulation};

const PARENTHESES: [&str; 2] = ["(", ")"];

pub(crate) fn write(out: &mut impl Write, answer: &Answer) -> io::Result<()> {
    match answer {
        Answer::Polygon(polygon) => write_polygon(out, polygon)?,
        Answer::Triangles(parts) => write_triangles(out, parts)?,
        Answer::Verdict(None) => {}
        Answer::Verdict(Some(Ok(()))) => write!(out, "valid")?,
        Answer::Verdict(Some(Err(reason))) => write!(out, "invalid: {reason}")?,
    }
    writeln!(out)
}

fn write_polygon(out: &mut impl Write, polygon: &Rings) -> io::Result<()> {
    if polygon.points.is_empty() {
        return write!(out, "POLYGON EMPTY");
    }
    write!(out, "POLYGON")?;
    list(out, PARENTHESES, polygon.iter(), |out, ring| {
        let closing = ring.first().filter(|&first| Some(first) != ring.last());
        list(out, PARENTHESES, ring.iter().chain(closing), |out, &[x, y]| {
            write!(out, "{} {}", Number(x), Number(y))
        })
    })
}

fn write_triangles(out: &mut impl Write, parts: &[Triangulation]) -> io::Result<()> {
    let mut parts = parts.iter().filter(|part| !part.indices.is_empty()).peekable();
    if parts.peek().is_none() {
        return write!(out, "GEOMETRYCOLLECTION EMPTY");
    }
    write!(out, "GEOMETRYCOLLECTION")?;
    list(out, PARENTHESES, parts, |out, part| {
        // A vertex appears four times on average, and finding its digits is the slow step.
        let points = part.polygon.points.iter();
        let texts: Vec<_> = points.map(|&[x, y]| format!("{} {}", Number(x), Number(y))).collect();
        list(out, ["", ""], part.triangles(), |out, corners| {
            let [a, b, c] = corners.map(|index| &texts[index as usize]);
            write!(out, "POLYGON(({a},{b},{c},{a}))")
        })
    })
}
