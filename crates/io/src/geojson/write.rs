//! Writes an answer as a GeoJSON feature, on one line.

use std::fmt::Display;
use std::io::{self, Write};
use std::slice;

use polyhew_predicates::Orientation;

use crate::json::{
    ARRAY, Pair, write_guard_bound, write_kind, write_points, write_remarks, write_vector,
    write_vertex,
};
use crate::text::{Number, list};
use crate::turns::winding;
use crate::{Answer, Attributes, Enclosure, Geometry, Partition, Rings};

/// Measures are members of the feature, so that its properties stay exactly the input's.
pub(crate) fn write(
    out: &mut impl Write,
    answer: &Answer,
    attributes: &Attributes,
) -> io::Result<()> {
    write!(out, r#"{{"type":"Feature","#)?;
    if let Some(id) = attributes.id() {
        write!(out, r#""id":{id},"#)?;
    }
    write!(out, r#""properties":{},"geometry":"#, attributes.properties().unwrap_or("null"))?;
    write_geometry(out, answer)?;
    match answer {
        Answer::Verdict(Some(Ok(()))) => write!(out, r#","valid":true"#)?,
        Answer::Verdict(Some(Err(reason))) => {
            write!(out, r#","valid":false,"reason":{}"#, serde_json::to_string(reason)?)?;
        }
        Answer::Pieces(parts) => write_witnesses(out, parts, answer.has_z())?,
        Answer::Guards(guards) => write_guard_bound(out, guards)?,
        Answer::Region(region) => write_measure(out, "area", region.area)?,
        Answer::Route(route) => write_measure(out, "length", route.length)?,
        Answer::Enclosure(enclosure) => {
            write_measure(out, "area", enclosure.area)?;
            write_kind(out, &enclosure.kind)?;
        }
        _ => {}
    }
    write_remarks(out, answer)?;
    write!(out, "}}")
}

fn write_measure(out: &mut impl Write, name: &str, measure: Option<f64>) -> io::Result<()> {
    measure.map_or(Ok(()), |measure| write!(out, r#","{name}":{}"#, Number(measure)))
}

/// Writes each piece's guard and direction, if pieces have them.
fn write_witnesses(out: &mut impl Write, parts: &[Partition], has_z: bool) -> io::Result<()> {
    let guards = parts
        .iter()
        .flat_map(|part| part.guards.iter().map(|&guard| part.polygon.position(guard as usize)));
    let directions = parts.iter().flat_map(|part| part.directions.iter().copied());
    for (name, vectors) in
        [("guards", Vec::from_iter(guards)), ("directions", directions.collect())]
    {
        if !vectors.is_empty() {
            write!(out, r#","{name}":"#)?;
            list(out, ARRAY, vectors, |out, vector| write_vector(out, vector, has_z))?;
        }
    }
    Ok(())
}

fn write_geometry<W: Write>(out: &mut W, answer: &Answer) -> io::Result<()> {
    let has_z = answer.has_z();
    match answer {
        Answer::Polygon(polygon) if polygon.given() > 0 => {
            start(out, "Polygon")?;
            write_rings(out, polygon, has_z)?;
        }
        Answer::Geometry(geometry) if geometry.has_lines_or_points() => {
            return write_mixed(out, geometry, has_z);
        }
        Answer::Polygons(parts) | Answer::Geometry(Geometry { polygons: parts, .. })
            if parts.iter().any(|part| part.given() > 0) =>
        {
            return write_multi_polygon(out, parts, has_z);
        }
        // Faces share edges, which those of a MultiPolygon may not.
        Answer::Triangles(_) | Answer::Pieces(_) if answer.faces().next().is_some() => {
            write!(out, r#"{{"type":"GeometryCollection","geometries":"#)?;
            list(out, ARRAY, answer.faces(), |out, (polygon, corners)| {
                start(out, "Polygon")?;
                let ring = corners.iter().chain(slice::from_ref(&corners[0]));
                list(out, ["[[", "]]}"], ring, |out, &i| {
                    write_vertex(out, polygon, i as usize, has_z)
                })
            })?;
        }
        Answer::Enclosure(Enclosure { points, .. }) if points.len() == 1 => {
            start(out, "Point")?;
            write!(out, "{}", Pair(points[0]))?;
        }
        Answer::Enclosure(Enclosure { points, .. }) if points.len() == 2 => {
            start(out, "LineString")?;
            write_points(out, points)?;
        }
        Answer::Region(region) if !region.points.is_empty() => {
            let lobes = region.lobes().unwrap_or_else(|| vec![&region.points]);
            return write_one_or_many(out, "Polygon", lobes.into_iter(), write_shell);
        }
        Answer::Enclosure(Enclosure { points, .. }) if !points.is_empty() => {
            start(out, "Polygon")?;
            write_shell(out, points)?;
        }
        Answer::Route(route) if !route.points.is_empty() => {
            start(out, "LineString")?;
            write_points(out, &route.points)?;
        }
        Answer::Guards(guards) if !guards.points.is_empty() => {
            start(out, "MultiPoint")?;
            write_points(out, &guards.points)?;
        }
        _ => return write!(out, "null"),
    }
    write!(out, "}}")
}

fn write_shell(out: &mut impl Write, ring: &[[f64; 2]]) -> io::Result<()> {
    list(out, ARRAY, [ring], |out, ring| write_points(out, ring.iter().chain(ring.first())))
}

/// Writes one geometry for each dimension, in a collection if there are several.
fn write_mixed<W: Write>(out: &mut W, geometry: &Geometry, has_z: bool) -> io::Result<()> {
    let Geometry { polygons, lines, points, line_z, point_z, .. } = geometry;
    let z_of_line = |index| line_z.get(index).map_or(&[][..], Vec::as_slice);
    let lines = lines.iter().enumerate().filter(|(_, line)| !line.is_empty());
    let lines: Vec<_> = lines.map(|(index, line)| (line, z_of_line(index))).collect();
    let has_polygons = polygons.iter().any(|polygon| polygon.given() > 0);
    let present = [!points.is_empty(), !lines.is_empty(), has_polygons];
    let dimensions: Vec<_> = (0..3).rev().filter(|&dimension| present[dimension]).collect();
    let collection = [r#"{"type":"GeometryCollection","geometries":["#, "]}"];
    let brackets = if dimensions.len() > 1 { collection } else { ["", ""] };
    list(out, brackets, dimensions, |out, dimension| match dimension {
        0 => write_one_or_many(out, "Point", 0..points.len(), |out, index| {
            write_position(out, points[index], point_z.get(index))
        }),
        1 => write_one_or_many(out, "LineString", lines.iter(), |out, (line, z)| {
            list(out, ARRAY, 0..line.len(), |out, i| write_position(out, line[i], z.get(i)))
        }),
        _ => write_multi_polygon(out, polygons, has_z),
    })
}

fn write_one_or_many<W: Write, T>(
    out: &mut W,
    kind: &str,
    members: impl ExactSizeIterator<Item = T>,
    write_member: impl FnMut(&mut W, T) -> io::Result<()>,
) -> io::Result<()> {
    let (prefix, brackets) =
        if members.len() > 1 { ("Multi", ["[", "]}"]) } else { ("", ["", "}"]) };
    start(out, format_args!("{prefix}{kind}"))?;
    list(out, brackets, members, write_member)
}

fn write_position(out: &mut impl Write, [x, y]: [f64; 2], z: Option<&f64>) -> io::Result<()> {
    write_vector(out, [x, y, z.copied().unwrap_or_default()], z.is_some())
}

fn write_multi_polygon(out: &mut impl Write, parts: &[Rings], has_z: bool) -> io::Result<()> {
    start(out, "MultiPolygon")?;
    let parts = parts.iter().filter(|part| part.given() > 0);
    list(out, ["[", "]}"], parts, |out, part| write_rings(out, part, has_z))
}

/// Opens a geometry, up to its coordinates.
fn start(out: &mut impl Write, kind: impl Display) -> io::Result<()> {
    write!(out, r#"{{"type":"{kind}","coordinates":"#)
}

/// Writes closed rings. A flat polygon's are wound as RFC 7946 asks: the shell counter-clockwise
/// and the holes clockwise.
fn write_rings(out: &mut impl Write, polygon: &Rings, has_z: bool) -> io::Result<()> {
    list(out, ARRAY, polygon.ranges().enumerate(), |out, (number, range)| {
        let wrong =
            if number == 0 { Orientation::Clockwise } else { Orientation::CounterClockwise };
        let mut ring: Vec<_> = polygon.closed(range.clone()).collect();
        if !has_z && winding(&polygon.points[range]) == Some(wrong) {
            ring.reverse();
        }
        list(out, ARRAY, ring, |out, index| write_vertex(out, polygon, index, has_z))
    })
}
