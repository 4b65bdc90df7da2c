//! Whether an edge enters a convex ring, exactly and in logarithmic time.
//!
//! ```text
//!             ● leftmost       The corners farthest from the edge's line part the ring into two
//!           ╱   ╲              chains, each of which crosses that line once. The edge stays out
//!   a──b ╌╌╳╌╌╌╌╌╳╌╌           just if it is wholly beyond one of those two sides.
//!           ╲   ╱
//!             ● rightmost
//! ```

use polyhew_polygon::Point;
use polyhew_predicates::Orientation::{Clockwise, Collinear, CounterClockwise};
use polyhew_predicates::{direction_turn, orientation};

/// The ring is strictly convex and counter-clockwise. To touch it is not to enter.
pub(super) fn enters(edge @ [a, b]: [Point; 2], ring: &[Point]) -> bool {
    let corner = |place: usize| ring[place % ring.len()];
    let side = |place: usize| [corner(place), corner(place + 1)];
    // Whether it is half a turn or more from the first side to a direction.
    let is_backward = |line @ [from, to]: [Point; 2]| match direction_turn(side(0), line) {
        Collinear => from.precedes(to) != ring[0].precedes(ring[1]),
        turn => turn == Clockwise,
    };
    let [rightmost, leftmost] = [edge, [b, a]].map(|line| {
        let half = is_backward(line);
        first_where(1, ring.len(), |place| match is_backward(side(place)) {
            own if own == half => direction_turn(side(place), line) != CounterClockwise,
            own => own,
        })
    });
    let stays_out = |from: usize, to: usize, start| {
        let to = if to < from { to + ring.len() } else { to };
        let past = first_where(from + 1, to, |it| orientation(a, b, corner(it)) != start);
        let [p, q] = side(past - 1);
        orientation(a, b, corner(from)) != start
            || edge.iter().all(|&end| orientation(p, q, end) != CounterClockwise)
    };
    !stays_out(rightmost, leftmost, Clockwise) && !stays_out(leftmost, rightmost, CounterClockwise)
}

/// The first place from `low` on that is accepted, or else `high`. All after it must be accepted too.
fn first_where(mut low: usize, mut high: usize, accepts: impl Fn(usize) -> bool) -> usize {
    while low < high {
        let middle = low.midpoint(high);
        (low, high) = if accepts(middle) { (low, middle) } else { (middle + 1, high) };
    }
    low
}

/// Whether two convex rings, or an edge and a ring, overlap. It takes the product of their sizes.
pub(super) fn overlap(one: &[Point], other: &[Point]) -> bool {
    let has_side_between = |ring: &[Point], other: &[Point]| {
        let is_between =
            |(&a, &b)| other.iter().all(|&it| orientation(a, b, it) != CounterClockwise);
        ring.iter().zip(ring.iter().cycle().skip(1)).any(is_between)
    };
    !has_side_between(one, other) && !has_side_between(other, one)
}

#[cfg(test)]
mod tests {
    use polyhew_support::internal::Lcg;

    use super::*;
    use crate::Hull;

    #[test]
    fn it_agrees_with_a_test_of_every_side() {
        let mut random = Lcg::default();
        let mut point = || Point::new(random.below(7) as f64, random.below(7) as f64);
        for count in (3..12).cycle().take(20_000) {
            let (hull, edge) = (Hull::around((0..count).map(|_| point())), [point(), point()]);
            if hull.points().len() >= 3 && edge[0] != edge[1] {
                assert_eq!(enters(edge, hull.points()), overlap(&edge, hull.points()));
            }
        }
    }
}
