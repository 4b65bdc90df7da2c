//! Any rings are repaired into valid polygons that cover what the fill rule says.

use arbitrary::Arbitrary;
use polyhew_repair::{FillRule, Point, Polygon, repair};
use polyhew_testkit::region::check_parts;
use polyhew_winding::last_resort::fill_by_detours;

use crate::inputs::{NearPolygon, pick};
use crate::repair_checks::check_repair;

/// From here on, the floats are the whole numbers.
const COARSE: f64 = (1_u64 << 52) as f64;

/// A ring among so few floats that rounding its crossings makes more, pass after pass.
#[derive(Arbitrary, Debug)]
pub(super) struct Tangle {
    rule: u8,
    /// How many floats wide and high it is.
    size: [u8; 2],
    count: u8,
    points: [[u8; 2]; 48],
}

pub(super) fn check(near_polygon: &NearPolygon) {
    let rings = near_polygon.rings();
    let in_range =
        rings.points.iter().all(|&point| polyhew_repair::Point::from(point).is_in_range());
    // The checks are quadratic in the crossings.
    if in_range && rings.points.len() <= 32 {
        check_repair(&rings.points, &rings.hole_starts);
    }
}

/// No point is far from an edge here, so only validity can be checked.
pub(super) fn check_rounding(Tangle { rule, size, count, points }: &Tangle) {
    let place =
        |point: &[u8; 2]| [0, 1].map(|axis| COARSE + f64::from(point[axis] % size[axis].max(2)));
    let ring = Vec::from_iter(points.iter().take(4 + usize::from(count % 45)).map(place));
    let check = |polygons: Vec<&Polygon>| {
        let parts = Vec::from_iter(polygons.iter().map(|it| (it.coordinates(), it.hole_starts())));
        assert_eq!(check_parts(&parts), Ok(()), "{ring:?}");
    };
    let rule = pick(FillRule::ALL, *rule);
    check(repair(&ring, &[], rule).unwrap().parts().iter().map(|part| part.polygon()).collect());

    // The last resort ends because each pass trades edges for shorter ones.
    let watch = |[before, after]: [Vec<_>; 2]| {
        assert!(squared_lengths(&after) < squared_lengths(&before), "{ring:?}");
    };
    check(fill_by_detours(Point::from_arrays(&ring), true, watch).unwrap().iter().collect());
}

/// The longest first. In a tangle they are exact.
fn squared_lengths(edges: &[[Point; 2]]) -> Vec<u32> {
    let square = |[a, b]: &[Point; 2]| ((b.x - a.x).powi(2) + (b.y - a.y).powi(2)) as u32;
    let mut squares = Vec::from_iter(edges.iter().map(square));
    squares.sort_unstable_by(|a, b| b.cmp(a));
    squares
}
