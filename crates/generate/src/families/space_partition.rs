//! Auer and Held's space partitioning.

use polyhew_predicates::{Orientation, Point, orientation};

use super::scatter::scatter;
use crate::random::Random;
use crate::ring::Ring;

/// Orders the points in place, as quicksort would.
///
/// A chain between two fixed ends gets a random middle vertex. A random line through that vertex
/// separates the ends, and shares out the other points between them. The two shorter chains then
/// have convex hulls that meet only in the middle vertex, so they cannot cross.
pub(crate) fn space_partition(random: &mut Random, n: usize) -> Ring {
    let mut ring = scatter(random, n);
    let [start, far] = [ring[0], ring[1]];
    let is_right = |point| orientation(start, far, point) == Orientation::Clockwise;
    let far_at = 1 + partition_around_first(&mut ring[1..], is_right);

    let mut chains = vec![(0, far_at), (far_at, n)];
    while let Some((first, last)) = chains.pop() {
        let ends = [ring[first], ring[last % n]];
        let between = &mut ring[first + 1..last];
        if between.len() > 1 {
            between.swap(0, random.below(between.len()));
            let with_first_end = random_cut(random, ends, between[0]);
            let middle = first + 1 + partition_around_first(between, with_first_end);
            chains.extend([(first, middle), (middle, last)]);
        }
    }
    ring
}

/// Draws a line through `middle` between the ends. Returns a test for being on the first's side.
fn random_cut(
    random: &mut Random,
    [first, last]: [Point; 2],
    middle: Point,
) -> impl Fn(Point) -> bool + use<> {
    // With so few bits in the share, the crossing is computed exactly.
    let share = random.integer(1..=1023) as f64 / 1024.0;
    let crossing =
        Point::new(first.x + share * (last.x - first.x), first.y + share * (last.y - first.y));
    let first_side = orientation(middle, crossing, first);
    move |point| match orientation(middle, crossing, point) {
        // As if the line were turned ever so slightly towards the last end.
        Orientation::Collinear => orientation(middle, last, point) == first_side,
        side => side == first_side,
    }
}

/// Moves the first point to just after those that go before it, and returns its new place.
fn partition_around_first(points: &mut [Point], goes_before: impl Fn(Point) -> bool) -> usize {
    let mut count = 0;
    for at in 1..points.len() {
        if goes_before(points[at]) {
            count += 1;
            points.swap(count, at);
        }
    }
    points.swap(0, count);
    count
}
