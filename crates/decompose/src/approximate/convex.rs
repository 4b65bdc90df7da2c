//! Convex rings of points, counter-clockwise.

use alloc::vec::Vec;

use polyhew_predicates::internal::Vector;
use polyhew_predicates::{Orientation, Point, orientation};

/// The strictly convex ring around some points, by Andrew's monotone chain.
pub(super) fn hull(points: impl IntoIterator<Item = Point>) -> Vec<Point> {
    let mut sorted = Vec::from_iter(points);
    sorted.sort_unstable_by_key(|point| point.sort_key());
    sorted.dedup();
    if sorted.len() < 3 {
        return sorted;
    }
    let mut ring = Vec::with_capacity(sorted.len() + 1);
    for _lower_then_upper in 0..2 {
        let start = ring.len();
        for &point in &sorted {
            while let [.., a, b] = ring[start..]
                && orientation(a, b, point) != Orientation::CounterClockwise
            {
                ring.pop();
            }
            ring.push(point);
        }
        ring.pop();
        sorted.reverse();
    }
    ring
}

/// Each corner with the one after it.
pub(super) fn edges(ring: &[Point]) -> impl Iterator<Item = [Point; 2]> + Clone {
    ring.iter().zip(ring.iter().skip(1).chain(ring.first())).map(|(&from, &to)| [from, to])
}

/// `N` corners in a row, from the one at `first` on.
pub(super) fn run<T: Copy, const N: usize>(ring: &[T], first: usize) -> [T; N] {
    core::array::from_fn(|step| ring[(first + step) % ring.len()])
}

pub(super) fn area(ring: &[Point]) -> f64 {
    let twice = |edge: [Point; 2]| leftness(edge, ring[0]);
    edges(ring).map(twice).sum::<f64>() / 2.0
}

pub(super) fn length([from, to]: [Point; 2]) -> f64 {
    Vector::between(from, to).length()
}

/// The distance of a point to the left of a line, times the length between the line's points.
#[inline]
pub(super) fn leftness([from, to]: [Point; 2], point: Point) -> f64 {
    Vector::between(from, to).cross(Vector::between(from, point))
}

/// The point a share of the way along a segment.
pub(super) fn along([from, to]: [Point; 2], share: f64) -> Point {
    (Vector::between(from, to) * share).from(from)
}

/// Fills `kept` with the part of a ring where a linear function is not negative.
pub(super) fn clip(ring: &[Point], function: impl Fn(Point) -> f64, kept: &mut Vec<Point>) {
    kept.clear();
    let Some(&last) = ring.last() else { return };
    let mut before = (last, function(last));
    for &point in ring {
        let value = function(point);
        if (before.1 < 0.0) != (value < 0.0) {
            kept.push(along([before.0, point], before.1 / (before.1 - value)));
        }
        kept.extend((value >= 0.0).then_some(point));
        before = (point, value);
    }
}
