//! Writes an answer as one line of JSON.
//!
//! All polygons of a triangulation share one `vertices` array and one `triangles` array, so that a
//! renderer draws them in one call. `polygons` gives each one's share as half-open ranges.

mod partition;

use std::fmt::{self, Display};
use std::io::{self, Write};

use crate::text::{Number, list};
use crate::{Answer, Guards, Region, Rings, Route, Triangulation};

const ARRAY: [&str; 2] = ["[", "]"];

pub(crate) fn write(out: &mut impl Write, answer: &Answer) -> io::Result<()> {
    match answer {
        Answer::Polygon(polygon) => write_polygon(out, polygon)?,
        Answer::Polygons(parts) => parts.iter().try_for_each(|part| write_polygon(out, part))?,
        Answer::Triangles(parts) => write_triangles(out, parts)?,
        Answer::Pieces(parts) => partition::write(out, parts)?,
        Answer::Verdict(None) => write!(out, r#"{{"valid":null}}"#)?,
        Answer::Verdict(Some(Ok(()))) => write!(out, r#"{{"valid":true}}"#)?,
        Answer::Verdict(Some(Err(reason))) => {
            write!(out, r#"{{"valid":false,"reason":{}}}"#, serde_json::to_string(reason)?)?;
        }
        Answer::Region(region) => write_region(out, region)?,
        Answer::Route(route) => write_route(out, route)?,
        Answer::Guards(guards) => write_guards(out, guards)?,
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

fn write_region(out: &mut impl Write, region: &Region) -> io::Result<()> {
    let (from, area) = (OrNull(region.from.map(Pair)), OrNull(region.area.map(Number)));
    write!(out, r#"{{"from":{from},"area":{area},"points":"#)?;
    write_points(out, &region.points)?;
    write!(out, "}}")
}

fn write_route(out: &mut impl Write, route: &Route) -> io::Result<()> {
    let [from, to] = [0, 1].map(|end| OrNull(route.ends.map(|ends| Pair(ends[end]))));
    let length = OrNull(route.length.map(Number));
    write!(out, r#"{{"from":{from},"to":{to},"length":{length},"points":"#)?;
    write_points(out, &route.points)?;
    write!(out, r#","corners":{}}}"#, serde_json::to_string(&route.corners)?)
}

fn write_guards(out: &mut impl Write, guards: &Guards) -> io::Result<()> {
    write!(out, r#"{{"points":"#)?;
    write_points(out, &guards.points)?;
    write!(out, r#","indices":{}}}"#, serde_json::to_string(&guards.indices)?)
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
    list(out, ARRAY, points, |out, &point| write!(out, "{}", Pair(point)))
}

fn write_ring_ranges(out: &mut impl Write, polygon: &Rings, offset: usize) -> io::Result<()> {
    list(out, ARRAY, polygon.ranges(), |out, ring| {
        write!(out, "[{},{}]", offset + ring.start, offset + ring.end)
    })
}

/// Displays a point as an array.
struct Pair([f64; 2]);

impl Display for Pair {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [x, y] = self.0.map(Number);
        write!(f, "[{x},{y}]")
    }
}

/// Displays a missing value as `null`.
struct OrNull<T>(Option<T>);

impl<T: Display> Display for OrNull<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Some(value) => value.fmt(f),
            None => f.write_str("null"),
        }
    }
}
