//! From the bytes of a shape to its geometry.

use std::io::Cursor;

use polyhew_polygon::NestingGuess;
use shapefile::record::traits::HasXY;
use shapefile::{Error, Patch, PointZ, PolygonRing, ReadableShape, Shape};

use crate::layer::{self, bytes_at, check_finite};
use crate::{Geometry, Rings};

const MISFIT: &str = "the shape's counts of parts and points do not fit its length";
/// Where the counts are, after the type and a box.
const COUNTS: usize = 36;

/// Reads a shape, and sets `guess` if its rings left room for one.
pub(super) fn read(content: &[u8], guess: &mut Option<&'static str>) -> Result<Geometry, String> {
    let length = check_counts(content).and(content.len().try_into().ok()).ok_or(MISFIT)?;
    let shape =
        Shape::read_from(&mut Cursor::new(content), length).map_err(|error| match error {
            Error::InvalidShapeType(code) => format!("{code} is not a type of shape"),
            Error::InvalidPatchType(code) => format!("{code} is not a type of patch"),
            _ => MISFIT.into(),
        })?;
    let mut found = Geometry::default();
    match shape {
        Shape::NullShape => found = layer::null(),
        Shape::Point(point) => found.points = flat(&[point])?.points,
        Shape::PointM(point) => found.points = flat(&[point])?.points,
        Shape::PointZ(point) => add_points_with_z(&[point], &mut found)?,
        Shape::Multipoint(shape) => found.points = flat(shape.points())?.points,
        Shape::MultipointM(shape) => found.points = flat(shape.points())?.points,
        Shape::MultipointZ(shape) => add_points_with_z(shape.points(), &mut found)?,
        Shape::Polyline(shape) => add_lines(shape.parts(), &mut found)?,
        Shape::PolylineM(shape) => add_lines(shape.parts(), &mut found)?,
        Shape::PolylineZ(shape) => {
            for part in shape.parts() {
                found.add_line(flat(part)?.points, part.iter().map(|it| it.z).collect());
            }
        }
        Shape::Polygon(shape) => found.polygons = nest(rings(shape.rings(), flat)?, guess),
        Shape::PolygonM(shape) => found.polygons = nest(rings(shape.rings(), flat)?, guess),
        Shape::PolygonZ(shape) => found.polygons = nest(rings(shape.rings(), with_z)?, guess),
        Shape::Multipatch(shape) => add_patches(shape.patches(), &mut found)?,
    }
    Ok(found)
}

fn nest(rings: Vec<Rings>, told: &mut Option<&'static str>) -> Vec<Rings> {
    let (polygons, guess) = polyhew_polygon::nest(rings);
    let describe = |guess| match guess {
        NestingGuess::StrayHole => {
            "rings that wind as holes but lie in no shell are read as shells"
        }
        NestingGuess::Upright => {
            "in shapes with upright rings, each ring is read as a face without holes"
        }
        NestingGuess::TooMany => {
            "rings that are too many to match up are filled by the even-odd rule"
        }
    };
    *told = guess.map(describe).or(*told);
    polygons
}

/// The decoder allocates what the counts and the starts of parts ask for, so they must fit first.
fn check_counts(content: &[u8]) -> Option<()> {
    let integer = |offset| bytes_at(content, offset).map(|it| u64::from(u32::from_le_bytes(it)));
    let (parts, points) = match integer(0)? {
        8 | 18 | 28 => (0, integer(COUNTS)?),
        3 | 5 | 13 | 15 | 23 | 25 | 31 => {
            let (parts, points) = (integer(COUNTS)?, integer(COUNTS + 4)?);
            let start = |part: u64| integer(COUNTS + 8 + 4 * part as usize);
            let first = if parts == 0 { points } else { start(0)? };
            let fits = first == 0 && (0..parts).all(|it| start(it).is_some_and(|it| it <= points));
            fits.then_some((parts, points))?
        }
        _ => (0, 0),
    };
    (4 * parts + 16 * points <= content.len() as u64).then_some(())
}

fn flat<P: HasXY>(points: &[P]) -> Result<Rings, String> {
    let ring = Rings::new(points.iter().map(|point| [point.x(), point.y()]).collect(), Vec::new());
    check_finite(&ring).map(|()| ring)
}

fn with_z(points: &[PointZ]) -> Result<Rings, String> {
    let ring = Rings { z: points.iter().map(|point| point.z).collect(), ..flat(points)? };
    check_finite(&ring).map(|()| ring)
}

fn rings<P>(
    rings: &[PolygonRing<P>],
    convert: fn(&[P]) -> Result<Rings, String>,
) -> Result<Vec<Rings>, String> {
    rings.iter().map(PolygonRing::points).filter(|ring| !ring.is_empty()).map(convert).collect()
}

fn add_points_with_z(points: &[PointZ], found: &mut Geometry) -> Result<(), String> {
    for (position, point) in flat(points)?.points.into_iter().zip(points) {
        found.add_point(position, Some(point.z));
    }
    Ok(())
}

fn add_lines(parts: &[Vec<impl HasXY>], found: &mut Geometry) -> Result<(), String> {
    parts.iter().try_for_each(|part| flat(part).map(|line| found.add_line(line.points, Vec::new())))
}

/// The faces of a surface in space. Here rings state whether they are holes.
fn add_patches(patches: &[Patch], found: &mut Geometry) -> Result<(), String> {
    // Whether the latest polygon began with an outer ring, or with a first ring of unstated kind.
    let (mut takes_inner, mut takes_any) = (false, false);
    for patch in patches.iter().filter(|patch| !patch.points().is_empty()) {
        let points = patch.points();
        let is_hole = match patch {
            Patch::InnerRing(_) => takes_inner || takes_any,
            Patch::Ring(_) => takes_any,
            _ => false,
        };
        if let Some(polygon) = found.polygons.last_mut().filter(|_| is_hole) {
            polygon.append(with_z(points)?);
            continue;
        }
        takes_inner = matches!(patch, Patch::OuterRing(_));
        takes_any = matches!(patch, Patch::FirstRing(_));
        let corners = |last: usize| match patch {
            Patch::TriangleFan(_) => [0, last - 1, last, 0],
            // Every other triangle of a strip is turned over, so that all face the same way.
            _ if last % 2 == 1 => [last - 1, last - 2, last, last - 1],
            _ => [last - 2, last - 1, last, last - 2],
        };
        if matches!(patch, Patch::TriangleStrip(_) | Patch::TriangleFan(_)) {
            for triangle in (2..points.len()).map(corners) {
                found.add_polygon(with_z(&triangle.map(|corner| points[corner]))?);
            }
        } else {
            found.add_polygon(with_z(points)?);
        }
    }
    Ok(())
}
