//! Joining the chains of the boundary into loops, and the loops into polygons.

use alloc::vec::Vec;

use polyhew_predicates::internal::nearest_to_crossing;
use polyhew_predicates::{Bounds, Orientation, Point, orientation};
use polyhew_support::internal::NONE;

use super::chains::{Chain, Chains, Spoke};
use super::stops::Stops;
use crate::loops::{Loop, Loops};
use crate::outlines::Outlines;

/// Each chain leads on to the next one clockwise. The interior lies between those two, so a walk never
/// crosses over to a region that only touches. The loops of a walk get its number.
pub(super) fn trace(
    chains: &mut Chains,
    stops: &Stops,
    outlines: &mut Outlines,
    loops: &mut Loops,
) {
    loops.clear(outlines.points.len() + 2 * stops.crossings);
    let mut walks = 0;
    for number in 0..chains.list.len() as u32 {
        let [tail, head] = [Spoke::tail(number), Spoke::head(number)];
        if chains.list[number as usize].is_traced | !(chains.leads(tail) | chains.leads(head)) {
            continue;
        }
        let first = if chains.leads(tail) { tail } else { head };
        let mut spoke = first;
        loop {
            let chain = &mut chains.list[spoke.chain()];
            chain.is_traced = true;
            let Chain { end, next, .. } = *chain;
            let within = stops.list[spoke.chain()].edge + 1..end;
            let stop = if spoke.end() == 0 {
                loops.vertices.extend(within);
                next as usize
            } else {
                loops.vertices.extend(within.rev());
                spoke.chain()
            };
            let vertex = vertex_at(stop, chains, stops, outlines);
            let mut ways = chains.around(spoke.opposite()).filter(|&it| chains.leads(it));
            spoke = ways.next().expect("the boundary leaves a point as often as it comes there");
            if ways.next().is_some() {
                loops.touch(vertex);
            }
            loops.vertices.push(vertex);
            if spoke == first {
                break;
            }
        }
        loops.close(&outlines.points, walks);
        walks += 1;
    }
}

/// Rounds a crossing when it is first needed.
#[inline(always)]
fn vertex_at(stop: usize, chains: &mut Chains, stops: &Stops, outlines: &mut Outlines) -> u32 {
    if chains.list[stop].vertex == NONE {
        let other = chains.around(Spoke::tail(stop as u32)).find(|spoke| spoke.end() == 0);
        let pair = [stop, other.expect("two chains leave a crossing").chain()];
        let [first, second] = pair.map(|it| outlines.segment(stops.list[it].edge as usize));
        pair.iter().for_each(|&it| chains.list[it].vertex = outlines.points.len() as u32);
        outlines.push(nearest_to_crossing(first, second), NONE);
    }
    chains.list[stop].vertex
}

/// Numbers the shells from left to right, and gives each hole that of the innermost around it.
///
/// A hole that touches its shell is of the same walk. Any other lies strictly within its shell, and of
/// the shells that it lies within, that one starts last.
pub(super) fn nest(
    Loops { loops, vertices, .. }: &mut Loops,
    points: &[Point],
    boxes: &mut Vec<Bounds>,
    mut steps: usize,
) -> Option<()> {
    loops.sort_unstable_by(|a, b| b.is_shell.cmp(&a.is_shell).then_with(|| a.order(b)));
    let count = loops.partition_point(|it| it.is_shell);
    let (shells, holes) = loops.split_at_mut(count);
    if count > 1 && !holes.is_empty() {
        let ring = |it: &Loop| vertices[it.vertices.clone()].iter().map(|&it| points[it as usize]);
        boxes.clear();
        boxes.extend(shells.iter().map(|shell| Bounds::of(ring(shell))));
        let mut shell_of_walk = alloc::vec![NONE; count + holes.len()];
        (0..).zip(&*shells).for_each(|(number, it)| shell_of_walk[it.polygon as usize] = number);
        for hole in holes {
            let shell = &mut shell_of_walk[hole.polygon as usize];
            let point = points[vertices[hole.vertices.start] as usize];
            let first_of = |it: &Loop| points[vertices[it.vertices.start] as usize];
            let mut at = shells.partition_point(|it| first_of(it).precedes(point));
            while *shell == NONE {
                (at, steps) = (at.checked_sub(1)?, steps.checked_sub(1)?);
                if boxes[at].contains(point) {
                    // Looking for another that it could be may be quicker than a test.
                    let size = shells[at].vertices.len();
                    let is_last = at < size && !boxes[..at].iter().any(|it| it.contains(point));
                    steps = steps.checked_sub(if is_last { at / 4 } else { size })?;
                    if is_last || encloses(ring(&shells[at]), point) {
                        *shell = at as u32;
                    }
                }
            }
            hole.polygon = *shell;
        }
    } else {
        holes.iter_mut().for_each(|hole| hole.polygon = 0);
    }
    (0..).zip(shells).for_each(|(number, shell)| shell.polygon = number);
    Some(())
}

/// For a point that is not on the ring.
fn encloses(ring: impl DoubleEndedIterator<Item = Point> + Clone, point: Point) -> bool {
    let (mut from, mut is_inside) = (ring.clone().next_back().unwrap_or(point), false);
    for to in ring {
        if from.precedes(point) != to.precedes(point) {
            let is_left = orientation(from, to, point) == Orientation::CounterClockwise;
            is_inside ^= is_left == from.precedes(point);
        }
        from = to;
    }
    is_inside
}
