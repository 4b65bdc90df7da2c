//! Writes an answer as WKT, on one line.

use std::io::{self, Write};

use crate::text::{Number, list};
use crate::{Answer, Enclosure, Region, Rings};

const PARENTHESES: [&str; 2] = ["(", ")"];

pub(crate) fn write(out: &mut impl Write, answer: &Answer) -> io::Result<()> {
    let has_z = answer.has_z();
    let tag = |name| format!("{name}{}", if has_z { " Z " } else { "" });
    if let Answer::Region(region) = answer
        && let Some(lobes) = region.lobes()
    {
        return write_tagged(out, "MULTIPOLYGON", lobes, |out, ring| {
            list(out, ["((", "))"], ring.iter().chain(ring.first()), write_point)
        });
    }
    match answer {
        Answer::Polygon(polygon) if polygon.given() == 0 => write!(out, "POLYGON EMPTY"),
        Answer::Polygon(polygon) => {
            write!(out, "{}", tag("POLYGON"))?;
            write_rings(out, polygon, has_z)
        }
        Answer::Polygons(_) | Answer::Geometry(_) => {
            let parts = answer.polygons().filter(|part| part.given() > 0);
            write_tagged(out, &tag("MULTIPOLYGON"), parts, |out, part| {
                write_rings(out, part, has_z)
            })
        }
        Answer::Triangles(_) | Answer::Pieces(_) => {
            let parts = answer.polygons().enumerate();
            let parts = parts.filter(|&(index, _)| answer.faces_of(index).next().is_some());
            let start = tag("POLYGON") + "((";
            write_tagged(out, &tag("GEOMETRYCOLLECTION"), parts, |out, (index, polygon)| {
                // A vertex is written four times or so, and finding its digits is the slow step.
                let indices = 0..polygon.points.len();
                let texts: Vec<_> = indices.map(|index| vertex(polygon, index, has_z)).collect();
                list(out, ["", ""], answer.faces_of(index), |out, corners| {
                    let ring = corners.iter().chain(corners.first());
                    list(out, [&start, "))"], ring, |out, &i| {
                        out.write_all(texts[i as usize].as_bytes())
                    })
                })
            })
        }
        Answer::Verdict(None) => Ok(()),
        Answer::Verdict(Some(Ok(()))) => write!(out, "valid"),
        Answer::Verdict(Some(Err(reason))) => {
            write!(out, "invalid: {}", reason.replace(char::is_control, " "))
        }
        Answer::Enclosure(Enclosure { points, .. }) if points.len() == 1 => {
            write_tagged(out, "POINT", points, write_point)
        }
        Answer::Enclosure(Enclosure { points, .. }) if points.len() == 2 => {
            write_tagged(out, "LINESTRING", points, write_point)
        }
        Answer::Region(Region { points, .. }) | Answer::Enclosure(Enclosure { points, .. }) => {
            let ring = Some(&points[..]).filter(|ring| !ring.is_empty());
            write_tagged(out, "POLYGON", ring, |out, ring| {
                let closing = ring.first().filter(|&first| Some(first) != ring.last());
                list(out, PARENTHESES, ring.iter().chain(closing), write_point)
            })
        }
        Answer::Route(route) => write_tagged(out, "LINESTRING", &route.points, write_point),
        Answer::Guards(guards) => write_tagged(out, "MULTIPOINT", &guards.points, |out, point| {
            list(out, PARENTHESES, [point], write_point)
        }),
    }
}

/// Writes a geometry's type, then its members or `EMPTY`.
fn write_tagged<W: Write, T>(
    out: &mut W,
    tag: &str,
    members: impl IntoIterator<Item = T>,
    write_member: impl FnMut(&mut W, T) -> io::Result<()>,
) -> io::Result<()> {
    let mut members = members.into_iter().peekable();
    if members.peek().is_none() {
        return write!(out, "{} EMPTY", tag.trim_end_matches(" Z "));
    }
    write!(out, "{tag}")?;
    list(out, PARENTHESES, members, write_member)
}

fn write_rings(out: &mut impl Write, polygon: &Rings, has_z: bool) -> io::Result<()> {
    list(out, PARENTHESES, polygon.ranges(), |out, ring| {
        list(out, PARENTHESES, polygon.closed(ring), |out, index| {
            out.write_all(vertex(polygon, index, has_z).as_bytes())
        })
    })
}

fn vertex(polygon: &Rings, index: usize, has_z: bool) -> String {
    let [x, y, z] = polygon.position(index).map(Number);
    if has_z { format!("{x} {y} {z}") } else { format!("{x} {y}") }
}

fn write_point(out: &mut impl Write, &[x, y]: &[f64; 2]) -> io::Result<()> {
    write!(out, "{} {}", Number(x), Number(y))
}
