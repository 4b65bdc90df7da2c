//! Writes an answer as a GeoJSON feature, on one line.

use std::fmt::Display;
use std::io::{self, Write};

use polyhew_polygon::Orientation;

use crate::json::{ARRAY, Pair, write_guard_bound, write_kind, write_points, write_remarks};
use crate::text::{Number, PointTexts, closed, list};
use crate::text::{write_vector, write_vectors};
use crate::{Answer, Attributes, Enclosure, Geometry, Rings};

/// Measures are members of the feature, so that its properties stay exactly the input's. It is left
/// open, for its reference system.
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
        #[cfg(feature = "decompose")]
        Answer::Pieces(partition) => write_witnesses(out, partition)?,
        Answer::Guards(guards) => write_guard_bound(out, guards)?,
        Answer::Region(region) => write_measure(out, "area", region.area)?,
        Answer::Route(route) => write_measure(out, "length", route.length)?,
        Answer::Enclosure(enclosure) => {
            write_measure(out, "area", enclosure.area)?;
            write_kind(out, &enclosure.kind)?;
        }
        _ => {}
    }
    write_remarks(out, answer)
}

fn write_measure(out: &mut impl Write, name: &str, measure: Option<f64>) -> io::Result<()> {
    measure.map_or(Ok(()), |measure| write!(out, r#","{name}":{}"#, Number(measure)))
}

/// Writes each piece's guard and direction, if pieces have them.
#[cfg(feature = "decompose")]
fn write_witnesses(
    out: &mut impl Write,
    partition: &polyhew_decompose::Partition,
) -> io::Result<()> {
    let guards =
        Vec::from_iter(partition.guards().map(|it| partition.vertices().position(it as usize)));
    for (name, vectors) in [("guards", guards), ("directions", partition.directions().collect())] {
        if !vectors.is_empty() {
            write!(out, r#","{name}":"#)?;
            write_vectors(out, vectors.into_iter(), partition.vertices().has_z())?;
        }
    }
    Ok(())
}

fn write_geometry<W: Write>(out: &mut W, answer: &Answer) -> io::Result<()> {
    if let Some(vertices) = answer.vertices().filter(|_| answer.has_faces()) {
        // Faces share edges, which those of a MultiPolygon may not.
        write!(out, r#"{{"type":"GeometryCollection","geometries":["#)?;
        let mut texts =
            PointTexts::new(vertices, |text, it| write_vector(text, it, vertices.has_z()))?;
        answer.each_face(|corners, is_first| {
            let start = &r#",{"type":"Polygon","coordinates":[["#[usize::from(is_first)..];
            list(out, [start, "]]}"], corners.iter().chain(corners.first()), |out, &it| {
                out.write_all(texts.of(it)?)
            })
        })?;
        return write!(out, "]}}");
    }
    match answer {
        Answer::Geometry(geometry) if geometry.dimensions().next().is_some() => {
            return write_members(out, geometry);
        }
        Answer::Enclosure(Enclosure { points, .. }) if points.len() == 1 => {
            start(out, "Point")?;
            write!(out, "{}", Pair(points[0]))?;
        }
        Answer::Enclosure(Enclosure { points, .. }) if points.len() == 2 => {
            start(out, "LineString")?;
            write_points(out, points)?;
        }
        Answer::Region(region) if !region.lobes().is_empty() => {
            return write_one_or_many(
                out,
                "Polygon",
                false,
                region.lobes().into_iter(),
                write_shell,
            );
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
fn write_members<W: Write>(out: &mut W, geometry: &Geometry) -> io::Result<()> {
    let Geometry { polygons, points, point_z, .. } = geometry;
    let (lines, has_z) =
        (Vec::from_iter(geometry.lines_with_z()), polygons.iter().any(|it| !it.z.is_empty()));
    let is_multi = geometry.multi_dimension.is_some();
    let collection = [r#"{"type":"GeometryCollection","geometries":["#, "]}"];
    let brackets = if geometry.dimensions().count() > 1 { collection } else { ["", ""] };
    list(out, brackets, geometry.dimensions(), |out, dimension| match dimension {
        0 => write_one_or_many(out, "Point", is_multi, 0..points.len(), |out, index| {
            write_position(out, points[index], point_z.get(index))
        }),
        1 => write_one_or_many(out, "LineString", is_multi, lines.iter(), |out, (line, z)| {
            list(out, ARRAY, 0..line.len(), |out, i| write_position(out, line[i], z.get(i)))
        }),
        _ if geometry.is_one_polygon => {
            write_one_or_many(out, "Polygon", is_multi, polygons.iter(), |out, it| {
                write_rings(out, it, has_z)
            })
        }
        _ => {
            start(out, "MultiPolygon")?;
            let parts = polygons.iter().filter(|part| !part.points.is_empty());
            list(out, ["[", "]}"], parts, |out, part| write_rings(out, part, has_z))
        }
    })
}

fn write_one_or_many<W: Write, T>(
    out: &mut W,
    kind: &str,
    is_multi: bool,
    members: impl ExactSizeIterator<Item = T>,
    write_member: impl FnMut(&mut W, T) -> io::Result<()>,
) -> io::Result<()> {
    let (prefix, brackets) =
        if is_multi || members.len() > 1 { ("Multi", ["[", "]}"]) } else { ("", ["", "}"]) };
    start(out, format_args!("{prefix}{kind}"))?;
    list(out, brackets, members, write_member)
}

fn write_position(out: &mut impl Write, [x, y]: [f64; 2], z: Option<&f64>) -> io::Result<()> {
    write_vector(out, [x, y, z.copied().unwrap_or_default()], z.is_some())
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
        let ring = closed(polygon, range.clone()).map(|index| polygon.position(index));
        match !has_z && polygon.winding(range) == wrong {
            true => write_vectors(out, ring.rev(), has_z),
            false => write_vectors(out, ring, has_z),
        }
    })
}
