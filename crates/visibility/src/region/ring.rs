//! Keeping a ring of rounded points clean.

use alloc::vec::Vec;

use polyhew_predicates::internal::OrientationFilter;
use polyhew_predicates::{Point, collinear, on_segment};

/// Adds a point, unless the ring already ends with it.
#[inline(always)]
pub(super) fn extend_ring(ring: &mut Vec<Point>, point: Point) {
    if ring.last() != Some(&point) {
        ring.push(point);
    }
}

/// Drops the closing point. From a wall, the closing edge runs through the eye, unless its ends were
/// rounded off the wall's line; then the eye becomes a corner.
pub(super) fn close_ring(ring: &mut Vec<Point>, eye: Point, filter: OrientationFilter) {
    let &[first, .., last] = &ring[..] else { return };
    if last == first {
        ring.pop();
    } else if filter.sign(eye, last, first) < 0.0 {
        ring.push(eye);
    }
}

/// Makes a ring that passes the eye more than once start there, so that each lobe is one slice.
pub(super) fn start_at_eye(ring: &mut [Point], eye: Point) {
    let mut visits = (0..ring.len()).filter(|&at| ring[at] == eye);
    if let (Some(first), Some(_)) = (visits.next(), visits.next()) {
        ring.rotate_left(first);
    }
}

/// Makes a ring start at the eye, which is on its boundary unless it has no area.
pub(super) fn lead_from_eye(ring: &mut Vec<Point>, eye: Point) {
    let holds_eye = |&end: &usize| {
        on_segment([ring[end.checked_sub(1).unwrap_or(ring.len() - 1)], ring[end]], eye)
    };
    if let Some(corner) = ring.iter().position(|&it| it == eye) {
        ring.rotate_left(corner);
    } else if let Some(end) = (0..ring.len()).find(holds_eye) {
        ring.rotate_left(end);
        ring.insert(0, eye);
    } else {
        ring.clear();
    }
}

/// Drops the closing point, and the spikes to which rounding has flattened slivers.
pub(super) fn tidy_ring(ring: &mut Vec<Point>, filter: OrientationFilter) {
    let is_straight = |run: &[Point]| filter.sign(run[0], run[1], run[2]) == 0.0;
    let first_fault =
        ring.windows(3).position(|run| is_straight(run) && is_needless(run[0], run[1], run[2]));
    let clean = first_fault.unwrap_or(ring.len());
    let mut end = clean;
    for index in clean..ring.len() {
        let point = ring[index];
        while end >= 2 && is_needless(ring[end - 2], ring[end - 1], point) {
            end -= 1;
        }
        ring[end] = point;
        end += 1;
    }
    let mut start = 0;
    while end - start >= 3 {
        if is_needless(ring[end - 2], ring[end - 1], ring[start]) {
            end -= 1;
        } else if is_needless(ring[end - 1], ring[start], ring[start + 1]) {
            start += 1;
        } else {
            break;
        }
    }
    ring.truncate(end);
    ring.drain(..start);
}

/// Whether `point` repeats a neighbour, or the ring turns straight back there.
#[inline(always)]
fn is_needless(before: Point, point: Point, after: Point) -> bool {
    let runs_through = |a: Point, b: Point| a.precedes(point) && point.precedes(b);
    collinear(before, point, after) && !runs_through(before, after) && !runs_through(after, before)
}
