//! Simplifying one intricate polygon, or a few that share a grid, with lines.

use arbitrary::Arbitrary;
use polyhew_polygon::{Keep, Polygon};

use crate::inputs::{NearPolygon, PolygonSet, pick};
use crate::simplify_checks::check_simplify;

/// The checks are quadratic, in big integers.
const MAX_VERTICES: usize = 200;
/// Distances, as shares of the first polygon's size.
const SHARES: &[f64] = &[1.0 / 15.0, 0.0, 0.01, 0.03, 0.125, 0.3, 2.0, 1e-16];

#[derive(Arbitrary, Debug)]
pub(super) enum Polygons {
    One(NearPolygon),
    Several(PolygonSet),
}

pub(super) fn check((share, polygons): &(u8, Polygons)) {
    let (keep, has_lines) = (pick(Keep::ALL, share / 8), share & 0x80 != 0);
    let lines = match polygons {
        Polygons::Several(set) if has_lines => set.lines(),
        _ => Vec::new(),
    };
    let polygons = match polygons {
        Polygons::Several(set) => set.polygons(),
        Polygons::One(near) => {
            let rings = Some(near.rings()).filter(|rings| rings.points.len() <= MAX_VERTICES);
            Vec::from_iter(rings.and_then(|it| Polygon::new(&it.points, &it.hole_starts).ok()))
        }
    };
    if let Some(bounds) = polygons.first().map(Polygon::bounds) {
        let distance = bounds.width().max(bounds.height()) * pick(SHARES, *share);
        check_simplify(&polygons, &lines, distance.min(1e60), keep);
    }
}
