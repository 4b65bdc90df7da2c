//! Rings so small that a few orientations in `f64` take less time than rounding them would.

use alloc::vec::Vec;

use polyhew_polygon::internal::is_moderate;
use polyhew_predicates::internal::OrientationFilter;
use polyhew_predicates::{Bounds, Point};

use super::fan;

/// A ring is convex if it turns one way, and turns back in x only twice, so that it winds once.
#[inline(always)]
pub(super) fn convex<const N: usize>(points: &[Point; N], indices: &mut Vec<u32>) -> bool {
    let Some(filter) = moderate_filter(*points) else { return false };
    let (mut all_left, mut all_right, mut reversals) = (true, true, 0);
    // The three turns of a triangle are the same.
    for index in 0..if N == 3 { 1 } else { N } {
        let [a, b, c] = [points[index], points[(index + 1) % N], points[(index + 2) % N]];
        let [is_left, is_right] = filter.certain_turn(a, b, c);
        (all_left, all_right) = (all_left & is_left, all_right & is_right);
        reversals += u32::from((a.x < b.x) != (b.x < c.x));
    }
    let is_convex = (all_left | all_right) & (reversals <= 2);
    if is_convex {
        fan::from_first(N, all_right, indices);
    }
    is_convex
}

/// A diagonal will do if the ring turns the same way at the two vertices that are not on it. Their
/// triangles then lie on opposite sides of it, so the ring is simple.
#[inline(always)]
pub(super) fn quadrilateral(points @ [a, b, c, d]: [Point; 4], indices: &mut Vec<u32>) -> bool {
    // By the diagonals 1–3 and 0–2 of a counter-clockwise ring, then of a clockwise one.
    const CHOICES: [[u32; 6]; 4] =
        [[0, 1, 3, 1, 2, 3], [0, 1, 2, 0, 2, 3], [0, 3, 1, 1, 3, 2], [0, 2, 1, 0, 3, 2]];
    let Some(filter) = moderate_filter(points) else { return false };
    let (mut left, mut right) = (0, 0);
    for (index, [p, q, r]) in [[d, a, b], [a, b, c], [b, c, d], [c, d, a]].into_iter().enumerate() {
        let [is_left, is_right] = filter.certain_turn(p, q, r);
        left |= u32::from(is_left) << index;
        right |= u32::from(is_right) << index;
    }
    let usable = left & left >> 2 | (right & right >> 2) << 2;
    let choice = CHOICES.get(usable.trailing_zeros() as usize);
    choice.inspect(|&choice| indices.extend_from_slice(choice)).is_some()
}

#[inline(always)]
fn moderate_filter<const N: usize>(points: [Point; N]) -> Option<OrientationFilter> {
    let bounds = Bounds::of(points);
    (is_moderate(bounds.width()) & is_moderate(bounds.height()))
        .then(|| OrientationFilter::new(bounds))
}
