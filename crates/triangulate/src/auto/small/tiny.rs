//! Triangles and quadrilaterals, which take a few orientations and no loop.

use alloc::vec::Vec;

use polyhew_predicates::internal::OrientationFilter;
use polyhew_predicates::{Bounds, Point};

/// A ring of three is simple if it turns at all.
#[inline(always)]
pub(super) fn triangle(points @ [a, b, c]: [Point; 3], indices: &mut Vec<u32>) -> bool {
    let Some(filter) = moderate_filter(points) else { return false };
    let [is_left, is_right] = filter.certain_turn(a, b, c);
    indices.extend_from_slice(&[[0, 1, 2], [2, 1, 0]][usize::from(is_right)]);
    is_left | is_right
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

/// The filter for points in a box of moderate size. No coordinate in one can be out of range,
/// because floats that large are further apart.
#[inline(always)]
fn moderate_filter<const N: usize>(points: [Point; N]) -> Option<OrientationFilter> {
    let (bounds, is_moderate) = (Bounds::of(points), |extent| (extent > 1e-15) & (extent < 1e15));
    (is_moderate(bounds.width()) & is_moderate(bounds.height()))
        .then(|| OrientationFilter::new(bounds))
}
