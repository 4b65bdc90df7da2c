//! Rings of points with whole coordinates.

use polyhew_predicates::{Orientation, Point, orientation};

/// The vertices of a simple closed curve, in either direction, with no closing point.
pub(crate) type Ring = Vec<Point>;

pub(crate) fn point(x: i64, y: i64) -> Point {
    Point::new(x as f64, y as f64)
}

/// The nearest point with whole coordinates. It is under 0.71 away, and has no negative zero.
pub(crate) fn rounded([x, y]: [f64; 2]) -> Point {
    point(x.round() as i64, y.round() as i64)
}

/// Makes the first ring counter-clockwise and the others clockwise.
pub(crate) fn wind_rings(rings: &mut [Ring]) {
    for (index, ring) in rings.iter_mut().enumerate() {
        if is_counter_clockwise(ring) != (index == 0) {
            ring.reverse();
        }
    }
}

/// A ring turns its own way at its leftmost vertex.
fn is_counter_clockwise(ring: &[Point]) -> bool {
    let n = ring.len();
    let leftmost = (1..n).fold(0, |best, at| if ring[at].precedes(ring[best]) { at } else { best });
    let [before, after] = [n - 1, 1].map(|step| ring[(leftmost + step) % n]);
    orientation(before, ring[leftmost], after) == Orientation::CounterClockwise
}
