//! Checking convex pieces exactly.

use polyhew_polygon::Polygon;
use polyhew_testkit::check_convex_partition;

/// Checks that the pieces partition the polygon, and that each is convex.
pub fn check_pieces<'a>(
    polygon: &Polygon,
    pieces: impl IntoIterator<Item = &'a [u32]>,
) -> Result<(), String> {
    let pieces: Vec<Vec<u32>> = pieces.into_iter().map(<[u32]>::to_vec).collect();
    check_convex_partition(polygon.coordinates(), polygon.hole_starts(), &pieces)
}
