//! A shortcut for points that come in order round their hull, as a convex outline's do.

use alloc::vec::Vec;

use polyhew_predicates::internal::OrientationFilter;
use polyhew_predicates::{Bounds, Point};

use super::Hull;

/// The hull in one scan, if the points go once across in x and once back, and each way keeps to its
/// own side. Most other input is declined within a few points.
#[inline]
pub(super) fn hull(points: &[Point]) -> Option<Hull> {
    let (mut previous, mut heading, mut reversals) = (points.last()?.x, 0, 0);
    for point in points {
        let step = i8::from(previous < point.x) - i8::from(point.x < previous);
        reversals += u8::from(step * heading < 0);
        if reversals > 2 {
            return None;
        }
        (previous, heading) = (point.x, if step == 0 { heading } else { step });
    }
    scan(points)
}

fn scan(points: &[Point]) -> Option<Hull> {
    let (mut first, mut last, mut is_in_range) = (0, 0, true);
    for (place, point) in points.iter().enumerate() {
        is_in_range &= point.is_in_range();
        if point.x <= points[first].x && point.precedes(points[first]) {
            first = place;
        } else if point.x >= points[last].x && points[last].precedes(*point) {
            last = place;
        }
    }
    if !is_in_range || first == last {
        return None;
    }
    let (count, filter) =
        (points.len(), OrientationFilter::new(Bounds::of(points.iter().copied())));
    let side = |place: usize| filter.sign(points[first], points[last], points[place]);
    let wrap = |place: usize| if place < count { place } else { place - count };
    let stride = if side(wrap(first + 1)) < side(wrap(first + count - 1)) { 1 } else { count - 1 };

    let (mut corners, mut indices) = (Vec::with_capacity(count + 1), Vec::with_capacity(count + 1));
    let mut place = first;
    corners.push(points[first]);
    indices.push(first as u32);
    for (end, outward) in [(last, -1.0), (first, 1.0)] {
        let fixed = corners.len();
        while place != end {
            place = wrap(place + stride);
            if place != end && side(place) * outward < 0.0 {
                return None;
            }
            while let [.., a, b] = corners[fixed - 1..]
                && filter.sign(a, b, points[place]) <= 0.0
            {
                corners.pop();
                indices.pop();
            }
            corners.push(points[place]);
            indices.push(place as u32);
        }
    }
    corners.pop();
    indices.pop();
    Some(Hull::from_parts(corners, indices))
}
