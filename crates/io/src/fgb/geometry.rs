//! A FlatGeobuf geometry: flat arrays of coordinates with the ends of their rings, or else parts.

use flatgeobuf::{Geometry as Shape, GeometryType as Kind};

use crate::layer::check_finite;
use crate::record::BuildRings;
use crate::record::CURVES;
use crate::{Geometry, Rings};

/// Reads a shape, which is of the file's `kind` unless it states its own.
pub(super) fn read(shape: Shape<'_>, kind: Kind) -> Result<Geometry, String> {
    let mut found = Geometry::default();
    add(shape, kind, &mut found)?;
    Ok(found)
}

/// The verifier has bounded the depth of the recursion.
fn add(shape: Shape<'_>, kind: Kind, found: &mut Geometry) -> Result<(), String> {
    let kind = if shape.type_() == Kind::Unknown { kind } else { shape.type_() };
    if let Some(parts) = shape.parts().filter(|parts| !parts.is_empty()) {
        let member = match kind {
            Kind::MultiPolygon | Kind::PolyhedralSurface | Kind::MultiSurface => Kind::Polygon,
            Kind::MultiLineString | Kind::MultiCurve => Kind::LineString,
            Kind::GeometryCollection => Kind::Unknown,
            Kind::CompoundCurve => {
                let mut line = Rings::default();
                add_curve(shape, &mut line)?;
                found.add_line(line.points, line.z);
                return Ok(());
            }
            Kind::CurvePolygon => {
                let mut polygon = Rings::default();
                for (index, ring) in parts.iter().enumerate() {
                    let start = polygon.points.len();
                    add_curve(ring, &mut polygon)?;
                    polygon.end_ring(start, index == 0)?;
                }
                found.add_polygon(polygon);
                return Ok(());
            }
            _ => return Err(format!("a geometry of type {kind:?} cannot have parts")),
        };
        return parts.iter().try_for_each(|part| add(part, member, found));
    }
    let mut rings = rings(shape)?;
    // Only a polygon is refused for a Z that is no number.
    let is_surface =
        matches!(kind, Kind::Polygon | Kind::Triangle | Kind::MultiPolygon | Kind::TIN);
    let z = if is_surface { Vec::new() } else { std::mem::take(&mut rings.z) };
    // That is how an empty point may be written.
    let is_void = |point: &[f64; 2]| kind == Kind::Point && point.iter().all(|it| it.is_nan());
    if rings.points.iter().all(is_void) {
        return Ok(());
    }
    check_finite(&rings)?;
    match kind {
        Kind::Point | Kind::MultiPoint => {
            for (index, &point) in rings.points.iter().enumerate() {
                found.add_point(point, z.get(index).copied());
            }
        }
        Kind::LineString | Kind::MultiLineString => {
            for line in rings.ranges() {
                let heights = z.get(line.clone()).unwrap_or_default().to_vec();
                found.add_line(rings.points[line].to_vec(), heights);
            }
        }
        Kind::Polygon | Kind::Triangle | Kind::MultiPolygon => found.add_polygon(rings),
        Kind::TIN => found.polygons.extend(rings.ranges().map(|range| Rings {
            z: rings.z.get(range.clone()).unwrap_or_default().to_vec(),
            ..Rings::new(rings.points[range].to_vec(), Vec::new())
        })),
        Kind::CircularString => return Err(CURVES.into()),
        _ => return Err(format!("a geometry of type {kind:?} cannot have coordinates")),
    }
    Ok(())
}

/// Appends a line, or the lines of a compound curve. Arcs are refused.
fn add_curve(curve: Shape<'_>, points: &mut Rings) -> Result<(), String> {
    let start = points.points.len();
    let parts = curve.parts().filter(|parts| !parts.is_empty());
    for part in parts.map_or(vec![curve], Vec::from_iter) {
        if !matches!(part.type_(), Kind::LineString | Kind::Unknown) {
            return Err(CURVES.into());
        }
        let (line, joint) = (rings(part)?, points.points.len());
        check_finite(&line)?;
        points.points.extend(line.points);
        points.z.extend(line.z);
        if ![0, points.points.len()].contains(&points.z.len()) {
            return Err("only some parts of the curve have a Z".into());
        }
        points.join(start, joint)?;
    }
    Ok(())
}

fn rings(shape: Shape<'_>) -> Result<Rings, String> {
    let xy = shape.xy().unwrap_or_default();
    let point = |index| [xy.get(2 * index), xy.get(2 * index + 1)];
    let mut rings = Rings::new((0..xy.len() / 2).map(point).collect(), Vec::new());
    rings.z.extend(shape.z().unwrap_or_default());
    let count = rings.points.len();
    if xy.len() != 2 * count || ![0, count].contains(&rings.z.len()) {
        return Err("the geometry has unequal numbers of x, y and z".into());
    }
    let mut ends = Vec::from_iter(shape.ends().unwrap_or_default());
    if !ends.is_sorted() || ends.last().is_some_and(|&last| last as usize != count) {
        return Err("the ends of the rings do not fit the coordinates".into());
    }
    ends.dedup();
    ends.pop();
    match ends.first() {
        Some(0) => Err("the first ring is empty, but not the others".into()),
        _ => Ok(Rings { hole_starts: ends, ..rings }),
    }
}
