//! Shortening the ways that a ring takes outside a window.
//!
//! Boxes leave much of a spiral or a slanted comb, and chords there cross each other. But all that
//! counts of an *excursion*, a stretch that misses the window, is where it starts and ends and how often it
//! goes round. So a long one is led along the corners of a frame instead.
//!
//! ```text
//!      ╭──────╮ ╭─╮            ○╌╌╌╌╌╌╌╌╌╌╌○
//!      │ ╭──╮ ╰─╯ │            ╎           ╎
//!      ╰─╯  │┌───┐│      →     ╎   ┌───┐   ╎
//!           ●┼───┼●            ○─●─┼───┼─●─╯
//!            └───┘                 └───┘
//! ```

use alloc::vec::Vec;

use polyhew_polygon::{Bounds, Orientation, Point};
use polyhew_predicates::orientation;
use polyhew_support::internal::NONE;

/// An excursion with fewer edges stays. The ways to the frame may cross edges too.
const LONG: usize = 64;

/// Leaves a ring its edges that meet the window, and its winding around every point there. The
/// vertices come with their indices, and new ones have none.
pub(super) fn shorten(ring: &mut Vec<(Point, u32)>, window: Bounds) {
    let Some(frame) = frame(window).filter(|_| ring.len() > LONG) else { return };
    let mut old = core::mem::take(ring);
    // Of repeated points the first counts, wherever the ring is made to start.
    old.dedup_by_key(|vertex| vertex.0);
    if old.len() > 1 && old[old.len() - 1].0 == old[0].0 {
        old.pop();
    }
    let is_near = |edge: &[(Point, u32)]| meets([edge[0].0, edge[1].0], window);
    // No excursion is to be split where the ring starts.
    let first = old.windows(2).position(is_near).map_or(0, |edge| edge + 1);
    old.rotate_left(first);
    old.push(old[0]);
    for excursion in old.chunk_by(|&from, &to| !is_near(&[from, to])) {
        let [start, end] = [excursion[0], excursion[excursion.len() - 1]];
        let sides = side(start.0, window).zip(side(end.0, window));
        let Some((from, to)) = sides.filter(|_| excursion.len() > LONG) else {
            ring.extend(excursion);
            continue;
        };
        let way = |last: i64| {
            let steps = (0..=(last - from).abs()).map(move |it| from + it * (last - from).signum());
            let corners = steps.map(|corner| (frame[corner.rem_euclid(4) as usize], NONE));
            [start].into_iter().chain(corners).chain([end])
        };
        let laps =
            crossings(excursion.iter().copied(), window.min) - crossings(way(to), window.min);
        ring.extend(way(to + 4 * laps));
    }
    ring.pop();
}

/// Counter-clockwise from the lower left. Each corner is beyond the [`side`] with its number, and so
/// is the next.
fn frame(window @ Bounds { min, max }: Bounds) -> Option<[Point; 4]> {
    let margin = window.width() + window.height();
    let [left, bottom] = [min.x, min.y].map(|it| (it - margin).next_down());
    let [right, top] = [max.x, max.y].map(|it| (it + margin).next_up());
    let corners = [[left, bottom], [right, bottom], [right, top], [left, top]].map(Point::from);
    corners.iter().all(|corner| corner.is_in_range()).then_some(corners)
}

/// One that a point is beyond, counter-clockwise from the bottom.
fn side(Point { x, y }: Point, Bounds { min, max }: Bounds) -> Option<i64> {
    [y < min.y, x > max.x, y > max.y, x < min.x].iter().position(|&it| it).map(|it| it as i64)
}

fn meets(edge @ [from, to]: [Point; 2], window @ Bounds { min, max }: Bounds) -> bool {
    // The corners that lie furthest to either side of it.
    let [a, b] = match (from.x < to.x) == (from.y < to.y) {
        true => [Point::new(min.x, max.y), Point::new(max.x, min.y)],
        false => [min, max],
    };
    Bounds::of(edge).meets(window)
        && orientation(from, to, a) as i8 * orientation(from, to, b) as i8 <= 0
}

/// How often a path crosses the ray to the right of a point upward, less how often downward.
fn crossings(path: impl Iterator<Item = (Point, u32)> + Clone, point: Point) -> i64 {
    let crossing = |((from, _), (to, _)): ((Point, u32), (Point, u32))| match (
        from.y > point.y,
        to.y > point.y,
    ) {
        (false, true) => i64::from(orientation(from, to, point) == Orientation::CounterClockwise),
        (true, false) => -i64::from(orientation(from, to, point) == Orientation::Clockwise),
        _ => 0,
    };
    path.clone().zip(path.skip(1)).map(crossing).sum()
}
