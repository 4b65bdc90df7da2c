//! Faults and repairs in words.

use polyhew_polygon::{MultiPolygon, Point, PolygonError, Rings};

/// Gives a fault the input's coordinates, rather than those of a view.
pub(super) fn locate(fault: PolygonError, rings: &Rings) -> String {
    let PolygonError { kind, ring, vertex, .. } = fault;
    let start = ring.checked_sub(1).and_then(|hole| rings.hole_starts.get(hole));
    let index = start.map_or(0, |&start| start as usize) + vertex;
    match rings.points.get(index).zip(rings.z.get(index)) {
        Some(([x, y], z)) => format!("{kind} at ring {ring}, vertex {vertex} ({x}, {y}, {z})"),
        None => fault.to_string(),
    }
}

/// What these points have become.
pub(super) fn summary(given: impl Iterator<Item = Point>, result: &MultiPolygon) -> String {
    let added = result.added_points().len();
    let dropped = (count_distinct(given) + added).saturating_sub(count_distinct(result.points()));
    let counts = [
        (result.len(), "polygon with ", "polygons with "),
        (result.iter().map(|polygon| polygon.hole_starts().len()).sum(), "hole; ", "holes; "),
        (added, "crossing added, ", "crossings added, "),
        (dropped, "vertex dropped", "vertices dropped"),
    ];
    counts
        .map(|(count, one, many)| format!("{count} {}", if count == 1 { one } else { many }))
        .concat()
}

fn count_distinct(points: impl Iterator<Item = Point>) -> usize {
    let mut keys = Vec::from_iter(points.map(Point::sort_key));
    keys.sort_unstable();
    keys.dedup();
    keys.len()
}
