//! Booleans, offsets and snapping of a few polygons that share a grid and a distortion.

use arbitrary::Arbitrary;
use polyhew_overlay::{Bounds, Point, Polygon};

use crate::inputs::{PolygonSet, pick};
use crate::overlay_checks::{self, check_offsets, check_repaired, check_thickened};

/// Polygons, and a distance as a share of their size.
#[derive(Arbitrary, Debug)]
pub(super) struct WithDistance {
    share: u8,
    tolerance: u8,
    is_negative: bool,
    set: PolygonSet,
}

impl WithDistance {
    fn distance(&self, points: &[[f64; 2]]) -> f64 {
        const SHARES: &[f64] = &[1.0 / 30.0, 1.0 / 15.0, 0.01, 0.125, 0.3, 2.0, 1e-9, 1e-16];
        let bounds = Bounds::of(points.iter().map(Point::from));
        (bounds.width().max(bounds.height()) * pick(SHARES, self.share)).clamp(5e-324, 1e60)
    }
}

pub(super) fn check_booleans(set: &PolygonSet) {
    let polygons = set.polygons();
    let (subject, clip) = polygons.split_at(polygons.len() / 2);
    overlay_checks::check_booleans(subject, clip);
}

pub(super) fn check_prepared((steps, set): &(u8, PolygonSet)) {
    let subdivided =
        |it: Polygon| overlay_checks::subdivided(&it, pick(&[1, 1, 8, 21], *steps)).unwrap_or(it);
    let polygons = Vec::from_iter(set.polygons().into_iter().map(subdivided));
    let (shape, layer) = polygons.split_at(polygons.len() / 3);
    overlay_checks::check_points(&polygons, 2);
    overlay_checks::check_shape(layer, shape);
    set.lines().iter().take(3).for_each(|line| _ = overlay_checks::check_line(layer, line));
}

pub(super) fn check_offset(input: &WithDistance) {
    let (polygons, lines) = (input.set.polygons(), input.set.lines());
    let distance = input.distance(&lines.concat());
    let tolerance = (distance * pick(&[0.02, 0.1, 1.0], input.tolerance)).max(5e-324);
    check_offsets(&polygons, if input.is_negative { -distance } else { distance }, tolerance);
    check_thickened(&lines[..lines.len().min(2)], distance, tolerance);
    lines.iter().take(1).for_each(|ring| check_repaired(ring, distance));
}

pub(super) fn check_snap(input: &WithDistance) {
    let polygons: Vec<Polygon> = input.set.polygons();
    overlay_checks::check_snap(&polygons, input.distance(&input.set.lines().concat()));
}
