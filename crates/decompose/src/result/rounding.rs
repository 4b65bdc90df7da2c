//! Keeping convex pieces strictly convex and counter-clockwise when their added corners are rounded.
//!
//! Rounding can dent a corner that is nearly straight, or put it on the next. No float near it need
//! do better, and the caller's vertices must not move, so such a corner is left out. Rounding keeps
//! the order of x and of y, so a piece still has two monotone chains between its extremes.
//! Each is replaced by its hull, which is within rounding of it.
//!
//! If that leaves no area, the piece becomes a triangle: its extremes and one more corner. An exact
//! point is a weighted mean of the floats around it, and area is linear in each corner. So some way
//! to round the three up or down gives a positive area, as their exact places do. A point that is
//! rounded the other way is added again, so that no other piece is affected.
//!
//! Either way a piece stays, with some of its corners in their order.

use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Reverse;

use polyhew_predicates::Orientation::{Clockwise, Collinear, CounterClockwise};
use polyhew_predicates::internal::rational;
use polyhew_predicates::{Bounds, ExactPoint, Point, orientation};

use super::added::AddedPoints;
use super::pieces::Pieces;

#[derive(Clone, Copy)]
struct Corner {
    name: u32,
    point: Point,
    /// Its place in the piece.
    place: usize,
}

/// The corners to list for pieces that are strictly convex before rounding.
pub(crate) fn round_pieces(given: &[Point], exact: &Pieces, added: &mut AddedPoints) -> Pieces {
    let (mut pieces, mut ring) = (Pieces::new(), Vec::new());
    for piece in exact.iter() {
        let corner = |(place, &name)| Corner { name, point: added.position(given, name), place };
        ring.clear();
        ring.extend(piece.iter().enumerate().map(corner));
        let turns = |first: usize| turns_left([0, 1, 2].map(|it| ring[(first + it) % ring.len()]));
        if !(0..ring.len()).all(turns) {
            ring = convex_corners(&ring);
            if let Ok(triangle) = <&mut [Corner; 3]>::try_from(&mut ring[..]) {
                round_triangle(triangle, given, added);
            }
        }
        pieces.push(ring.iter().map(|corner| corner.name));
    }
    pieces
}

fn turns_left([a, b, c]: [Corner; 3]) -> bool {
    orientation(a.point, b.point, c.point) == CounterClockwise
}

/// The hulls of the two chains, or three corners that span the piece if those have no area.
fn convex_corners(ring: &[Corner]) -> Vec<Corner> {
    // Along the longer axis, so that the extremes of a needle are its tips.
    let bounds = Bounds::of(ring.iter().map(|corner| corner.point));
    let is_wide = bounds.width() >= bounds.height();
    let key = |it: Point| if is_wide { it } else { Point::new(it.y, it.x) }.sort_key();
    // Of corners in one place, the caller's own has the least name and is kept.
    let ascending = |corner: &Corner| (key(corner.point), corner.name);
    let descending = |corner: &Corner| (Reverse(key(corner.point)), corner.name);
    let least = ring.iter().copied().min_by_key(ascending).expect("a piece has corners");
    let greatest = ring.iter().copied().min_by_key(descending).expect("a piece has corners");
    let chain = |from: Corner, to: Corner| {
        let steps = (to.place + ring.len() - from.place) % ring.len();
        Vec::from_iter(ring.iter().copied().cycle().skip(from.place).take(steps + 1))
    };
    let (mut there, mut back) = (chain(least, greatest), chain(greatest, least));
    there.sort_unstable_by_key(ascending);
    back.sort_unstable_by_key(descending);

    let mut kept = vec![least];
    for mut chain in [there, back] {
        chain.dedup_by_key(|corner| corner.point);
        let start = kept.len() - 1;
        for &corner in &chain[1..] {
            while let [.., a, b] = kept[start..]
                && !turns_left([a, b, corner])
            {
                kept.pop();
            }
            kept.push(corner);
        }
    }
    kept.pop();
    for &corner in ring {
        if kept.len() < 3 && kept.iter().all(|it| it.place != corner.place) {
            kept.push(corner);
        }
    }
    kept.sort_unstable_by_key(|corner| corner.place);
    kept
}

/// Rounds as few corners the other way as make a triangle counter-clockwise.
fn round_triangle(triangle: &mut [Corner; 3], given: &[Point], added: &mut AddedPoints) {
    if turns_left(*triangle) {
        return;
    }
    let exact = triangle.map(|corner| added.exact_position(given, corner.name));
    let [first, second, third] = &exact.each_ref().map(floats_around);
    let choices = first
        .iter()
        .flat_map(|&a| second.iter().flat_map(move |&b| third.iter().map(move |&c| [a, b, c])));
    let moves = |choice: &[Point; 3]| (0..3).filter(|&at| choice[at] != triangle[at].point).count();
    let choice = choices
        .filter(|&[a, b, c]| orientation(a, b, c) == CounterClockwise)
        .min_by_key(moves)
        .expect("the exact area is a mean of theirs");
    for ((corner, exact), point) in triangle.iter_mut().zip(exact).zip(choice) {
        if point != corner.point {
            *corner = Corner { name: added.push_rounded_to(point, exact), point, ..*corner };
        }
    }
}

/// The one, two or four ways to round a point, the nearest first.
fn floats_around(exact: &ExactPoint) -> Vec<Point> {
    let Point { x, y } = exact.rounded();
    // What is left of the line has a greater coordinate.
    let around = |nearest: f64, line: [[f64; 2]; 2]| {
        let [from, to] = line.map(|end| ExactPoint::from(Point::from(end)));
        let other = match rational::orientation(&from, &to, exact) {
            CounterClockwise => Some(nearest.next_up()),
            Clockwise => Some(nearest.next_down()),
            Collinear => None,
        };
        // Adding zero leaves no negative zero.
        [nearest].into_iter().chain(other.map(|it| it + 0.0))
    };
    let (xs, ys) = (around(x, [[x, 1.0], [x, 0.0]]), around(y, [[0.0, y], [1.0, y]]));
    xs.flat_map(|x| ys.clone().map(move |y| Point::new(x, y))).collect()
}
