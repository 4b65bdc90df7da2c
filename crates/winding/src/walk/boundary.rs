//! Joining the spans of the boundary into loops, and the loops into polygons.

use alloc::vec::Vec;
use core::hint::select_unpredictable;

use polyhew_polygon::internal::PackedTree;
use polyhew_predicates::{Bounds, Orientation, Point, orientation};
use polyhew_support::internal::NONE;

use super::spans::{Sense, Span};
use crate::loops::{Loop, Loops};

/// Follows the links between spans. The loops of a tour get its number.
#[inline]
pub(super) fn trace(spans: &mut [Span], points: &[Point], loops: &mut Loops) {
    loops.clear(points.len());
    let mut tours = 0;
    for first in 0..spans.len() {
        if spans[first].sense == Sense::Neither {
            continue;
        }
        let mut at = first;
        loop {
            let Span { start, end, vertex, next, sense, ends_in_touch } = spans[at];
            spans[at].sense = Sense::Neither;
            let (from, step) =
                select_unpredictable(sense == Sense::Forward, (start, 1), (end - 1, u32::MAX));
            loops
                .vertices
                .extend((0..end - start).map(|it| from.wrapping_add(it.wrapping_mul(step))));
            if ends_in_touch {
                loops.touch(vertex);
            }
            loops.vertices.push(vertex);
            at = next as usize;
            if spans[at].sense == Sense::Neither {
                break;
            }
        }
        debug_assert!(at == first, "the tour is closed");
        loops.close(points, tours);
        tours += 1;
    }
}

/// Numbers the shells from left to right, and gives each hole that of the innermost around it.
///
/// A hole that touches its shell is of the same tour. Any other lies strictly within its shell, and of
/// the shells that it lies within, that one starts last.
#[inline]
pub(super) fn nest(
    loops: &mut Loops,
    points: &[Point],
    tree: &mut PackedTree,
    frame: Bounds,
    mut steps: usize,
) -> Option<()> {
    loops.sort(points);
    let Loops { loops, vertices, .. } = loops;
    let count = loops.partition_point(|it| it.is_shell);
    let (shells, holes) = loops.split_at_mut(count);
    if count > 1 && !holes.is_empty() {
        let ring = |it: &Loop| vertices[it.vertices()].iter().map(|&it| points[it as usize]);
        tree.rebuild(frame, count, |shell| Bounds::of(ring(&shells[shell])));
        let mut around = Vec::new();
        let mut shell_of_tour = alloc::vec![NONE; count + holes.len()];
        (0..).zip(&*shells).for_each(|(number, it)| shell_of_tour[it.polygon as usize] = number);
        for hole in holes {
            let shell = &mut shell_of_tour[hole.polygon as usize];
            let point = hole.least;
            if *shell == NONE {
                let earlier = shells.partition_point(|it| it.least.precedes(point));
                around.clear();
                tree.search(0..earlier, Bounds::of([point]), |shell| {
                    around.push(shell);
                    Some(())
                });
                // The first needs no test.
                while let [_, .., last] = around[..] {
                    steps = steps.checked_sub(shells[last].vertices().len() + around.len())?;
                    if encloses(ring(&shells[last]), point) {
                        break;
                    }
                    around.pop();
                }
                *shell = *around.last()? as u32;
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
pub(super) fn encloses(ring: impl DoubleEndedIterator<Item = Point> + Clone, point: Point) -> bool {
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
