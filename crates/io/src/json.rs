//! Writes an answer as one line of JSON.
//!
//! All polygons of an answer share one `vertices` array and one `triangles` array, so that a
//! renderer draws them in one call. `polygons` gives each one's share as half-open ranges.

use std::io::{self, Write};

use crate::text::{Number, list};
use crate::{Answer, Rings, Triangulation};

const ARRAY: [&str; 2] = ["[", "]"];

pub(crate) fn write(out: &mut impl Write, answer: &Answer) -> io::Result<()> {
    match answer {
        Answer::Polygon(polygon) => write_polygon(out, polygon)?,
        Answer::Triangles(parts) => write_triangles(out, parts)?,
        Answer::Verdict(None) => write!(out, r#"{{"valid":null}}"#)?,
        Answer::Verdict(Some(Ok(()))) => write!(out, r#"{{"valid":true}}"#)?,
        Answer::Verdict(Some(Err(reason))) => {
            write!(out, r#"{{"valid":false,"reason":{}}}"#, serde_json::to_string(reason)?)?;
        }
    }
    writeln!(out)
}

fn write_polygon(out: &mut impl Write, polygon: &Rings) -> io::Result<()> {
    write!(out, r#"{{"vertices":"#)?;
    write_points(out, &polygon.points)?;
    write!(out, r#","polygons":["#)?;
    if !polygon.points.is_empty() {
        write!(out, r#"{{"rings":"#)?;
        write_ring_ranges(out, polygon, 0)?;
        write!(out, "}}")?;
    }
    write!(out, "]}}")
}

fn write_triangles(out: &mut impl Write, parts: &[Triangulation]) -> io::Result<()> {
    write!(out, r#"{{"vertices":"#)?;
    write_points(out, parts.iter().flat_map(|part| &part.polygon.points))?;

    write!(out, r#","triangles":"#)?;
    let triangles = with_offsets(parts).flat_map(|(part, first_vertex, _)| {
        part.triangles().iter().map(move |corners| corners.map(|i| first_vertex + i as usize))
    });
    list(out, ARRAY, triangles, |out, [a, b, c]| write!(out, "[{a},{b},{c}]"))?;

    write!(out, r#","polygons":"#)?;
    list(out, ARRAY, with_offsets(parts), |out, (part, first_vertex, first_triangle)| {
        write!(out, r#"{{"rings":"#)?;
        write_ring_ranges(out, &part.polygon, first_vertex)?;
        let end = first_triangle + part.triangles().len();
        write!(out, r#","triangles":[{first_triangle},{end}]}}"#)
    })?;
    write!(out, "}}")
}

/// Each part, with how many vertices and triangles come before it.
fn with_offsets(parts: &[Triangulation]) -> impl Iterator<Item = (&Triangulation, usize, usize)> {
    parts.iter().scan((0, 0), |(vertices, triangles), part| {
        let item = (part, *vertices, *triangles);
        *vertices += part.polygon.points.len();
        *triangles += part.triangles().len();
        Some(item)
    })
}

fn write_points<'a>(
    out: &mut impl Write,
    points: impl IntoIterator<Item = &'a [f64; 2]>,
) -> io::Result<()> {
    list(out, ARRAY, points, |out, &[x, y]| write!(out, "[{},{}]", Number(x), Number(y)))
}

fn write_ring_ranges(out: &mut impl Write, polygon: &Rings, offset: usize) -> io::Result<()> {
    list(out, ARRAY, polygon.ranges(), |out, ring| {
        write!(out, "[{},{}]", offset + ring.start, offset + ring.end)
    })
}
