//! Growing and shrinking polygons, and thickening lines.
//!
//! Each ring or line gets a [raw curve](pen), which may cross itself in any way. The result is what
//! the raw curves together wind around a positive number of times.

mod artefacts;
mod collapsed;
mod options;
pub(crate) mod passages;
mod pen;

use alloc::vec::Vec;

use polyhew_polygon::{Bounds, Point, Polygon};
use polyhew_repair::internal::Winding;

use self::collapsed::Collapsed;
pub use self::options::{Cap, Join, OffsetOptions};
use self::pen::Pen;
use crate::{OverlayError, overlay};

/// Grows the union of some polygons by a distance, or shrinks it by a negative one. `options` may be
/// just the distance.
///
/// With round joins, the result's boundary is nowhere nearer to the given one than the distance, and
/// nowhere farther than that plus the [tolerance](OffsetOptions::tolerance). So a grown obstacle or a
/// shrunk room gives a clearance that can be relied on, up to the rounding of its coordinates.
///
/// No part, hole or edge of the result is as fine as that rounding, which is taken to be 2⁻⁴⁷ of the
/// largest coordinate. So a corridor that is just twice the distance wide vanishes at any angle.
///
/// It takes O((n + k) log n) time for n points, those of arcs included, and k crossings of the
/// offset edges. Those grow with the square of how many edges lie within the distance of each other.
///
/// Source: X. Chen and S. McMains, "Polygon offsetting by computing winding numbers" (2005).
///
/// ```
/// use polyhew_overlay::{Join, OffsetOptions, Polygon, offset};
///
/// let room = Polygon::from_rings([[[0.0, 0.0], [6.0, 0.0], [6.0, 4.0], [0.0, 4.0]]])?;
/// assert_eq!(offset([&room], -1.0)?[0].area(), 8.0);
/// assert_eq!(offset([&room], -2.0)?, []);
/// assert_eq!(offset([&room], OffsetOptions::new(1.0).join(Join::Mitre))?[0].area(), 48.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If an option or a point of the result is out of range, or the job is over the limit on
/// [points](OffsetOptions::point_limit) or [crossings](OffsetOptions::crossing_limit).
#[doc(alias = "buffer", alias = "inflate", alias = "dilate", alias = "erode", alias = "inset")]
pub fn offset<'a>(
    polygons: impl IntoIterator<Item = &'a Polygon>,
    options: impl Into<OffsetOptions>,
) -> Result<Vec<Polygon>, OverlayError> {
    offset_all(&Vec::from_iter(polygons), &[], &[], options.into())
}

/// The offset of polygons and lines together. It also keeps its distance from whatever has no area
/// in the `repaired` rings, which some of the polygons were made of. Lines only grow.
///
/// # Errors
/// Those of [`offset`], and if a point is out of range.
pub fn offset_all(
    polygons: &[&Polygon],
    repaired: &[&[Point]],
    lines: &[&[Point]],
    options: OffsetOptions,
) -> Result<Vec<Polygon>, OverlayError> {
    let (mut pen, shrinks) = (Pen::new(options)?, options.distance < 0.0);
    let mut points = repaired.iter().chain(lines).copied().flatten();
    if let Some(&point) = points.find(|point| !point.is_in_range()) {
        return Err(OverlayError::OutOfRange(point));
    }
    let union = || overlay(polygons.iter().copied(), [], options.boolean);
    if options.distance == 0.0 {
        return Ok(union()?.into_polygons());
    } else if shrinks && polygons.len() > 1 {
        // An edge that lies within another polygon is no boundary to keep away from.
        union()?.parts().iter().try_for_each(|it| draw_polygon(&mut pen, it.polygon(), true))?;
    } else {
        polygons.iter().try_for_each(|polygon| draw_polygon(&mut pen, polygon, shrinks))?;
    }
    for ring in repaired {
        draw_collapsed(&mut pen, ring, options.distance)?;
    }
    if !shrinks {
        lines.iter().try_for_each(|line| draw_line(&mut pen, line, options.cap))?;
    }
    pen.fill()
}

fn draw_polygon(pen: &mut Pen, polygon: &Polygon, shrinks: bool) -> Result<(), OverlayError> {
    let mut ring = Vec::new();
    for boundary in polygon.boundaries() {
        ring.clear();
        ring.extend(boundary.map(|vertex| polygon.points()[vertex as usize]));
        // To shrink is to grow the outside, and to count that against the inside.
        if shrinks {
            ring.reverse();
        }
        pen.draw_ring(&ring, if shrinks { -Winding::FIRST } else { Winding::FIRST })?;
    }
    Ok(())
}

fn draw_collapsed(pen: &mut Pen, ring: &[Point], distance: f64) -> Result<(), OverlayError> {
    let noise = artefacts::noise(Bounds::of(ring.iter().copied()).magnitude(), distance.abs());
    let turn = if distance < 0.0 { -Winding::FIRST } else { Winding::FIRST };
    match collapsed::find(ring, noise, distance > 0.0)? {
        Collapsed::Whole(ring) => match ring[..] {
            [] => Ok(()),
            [point] => pen.draw_dot(point, turn),
            _ => pen.draw_ring(&ring, turn),
        },
        // Their ends are on the rest of the ring, and have its joins.
        Collapsed::Stretches(lines) => {
            lines.iter().try_for_each(|line| pen.draw_line(line, Cap::Flat, turn))
        }
    }
}

fn draw_line(pen: &mut Pen, line: &[Point], cap: Cap) -> Result<(), OverlayError> {
    let mut points = line.to_vec();
    points.dedup();
    match points[..] {
        [] => Ok(()),
        [point] => pen.draw_dot(point, Winding::FIRST),
        [first, .., last] if first == last => {
            points.pop();
            pen.draw_ring(&points, Winding::FIRST)?;
            points.reverse();
            pen.draw_ring(&points, Winding::FIRST)
        }
        _ => pen.draw_line(&points, cap, Winding::FIRST),
    }
}

/// The points within a distance of some lines, as polygons. `options` may be just the distance,
/// which is half the width.
///
/// Lines may cross and overlap. One that ends where it starts has a join there, and no caps. A
/// single point becomes a disk or a square, or with flat caps nothing. All else is as for [`offset`].
///
/// ```
/// use polyhew_overlay::{Cap, Join, OffsetOptions, thicken};
///
/// let walls = [[[0.0, 0.0], [4.0, 0.0], [4.0, 4.0]]];
/// let options = OffsetOptions::new(0.5).join(Join::Mitre).cap(Cap::Flat);
/// assert_eq!(thicken(walls, options)?[0].area(), 8.0);
/// # Ok::<(), polyhew_overlay::OverlayError>(())
/// ```
///
/// # Errors
/// Those of [`offset`], and if the distance is negative or a given point is out of range.
#[doc(alias = "stroke", alias = "buffer")]
pub fn thicken(
    lines: impl IntoIterator<Item: IntoIterator<Item: Into<Point>>>,
    options: impl Into<OffsetOptions>,
) -> Result<Vec<Polygon>, OverlayError> {
    let options = options.into();
    if options.distance < 0.0 {
        return Err(OverlayError::BadDistance(options.distance));
    }
    let lines = lines.into_iter().map(|line| Vec::from_iter(line.into_iter().map(Into::into)));
    let lines = Vec::from_iter(lines);
    offset_all(&[], &[], &Vec::from_iter(lines.iter().map(Vec::as_slice)), options)
}
