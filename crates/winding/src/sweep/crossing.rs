//! Finding the neighbours that cross, and swapping them in time.

use core::hint::select_unpredictable;
use core::ops::Range;

use polyhew_predicates::internal::nearest_to_crossing;
use polyhew_predicates::{Orientation, Point, crossing_point, crossing_side};

use super::Sweep;
use super::status::{Entry, Slot};
use super::swaps::Swap;
use crate::arrangement::{Crossing, Side};
use crate::graph::{Graph, Vertex};

impl Sweep<'_> {
    /// Plans a swap if the fragment in a slot crosses the one above it further on. It does just if
    /// the one that ends first does so on the other's wrong side.
    #[inline(always)]
    pub(super) fn test_neighbours(&mut self, slot: Slot) {
        let above = self.status[slot].above;
        if slot == Slot::BOTTOM || above == Slot::NONE {
            return;
        }
        let (lower, upper) = (&self.status[slot], &self.status[above]);
        self.found.has_hairline |= is_hairline(lower.segment, upper.segment, self.graph.hairline);
        if lower.head == upper.head {
            return self.is_shared[lower.head.index()] = true;
        }
        let (longer, shorter, sense) = select_unpredictable(
            lower.head < upper.head,
            (upper, lower, 1.0),
            (lower, upper, -1.0),
        );
        let side =
            sense * self.filter.sign(longer.segment[0], longer.segment[1], shorter.segment[1]);
        if side == 0.0 {
            self.is_shared[shorter.head.index()] = true;
        } else if side > 0.0 {
            // Amid the swaps before a vertex, the crossing may be behind already.
            let due = first_vertex_after(
                self.graph,
                [lower.segment, upper.segment],
                self.vertex..shorter.head,
            );
            let pair = [slot, above].map(|it| self.status[it].fragment);
            self.swaps.add(due, Swap { slot, pair });
        }
    }

    /// Carries out a planned swap. If something has come between the two, or they have moved, it is
    /// out of date: a new one was planned when they became neighbours again.
    #[cold]
    pub(super) fn swap(&mut self, Swap { slot, pair: pair @ [lower, upper] }: Swap) {
        let Entry { fragment, below, above, .. } = self.status[slot];
        if fragment != lower
            || !self.status.is_in_use(slot)
            || self.status.get(above).is_none_or(|entry| entry.fragment != upper)
        {
            return;
        }
        let mut winding = self.status[below].winding;
        self.found.crossings.push(Crossing { pair, due: self.vertex, winding });
        for (slot, other) in [(slot, self.status[above]), (above, self.status[slot])] {
            let (Entry { fragment, head, segment, .. }, entry) = (other, &mut self.status[slot]);
            let delta = self.found.edge(fragment).delta;
            let interior = Side::of_interior(self.rule, winding, delta);
            winding = winding + delta;
            *entry = Entry { fragment, head, segment, winding, interior, ..*entry };
            self.arrivals[head.index()] = slot;
        }
        self.test_neighbours(below);
        self.test_neighbours(above);
    }
}

/// Whether the shorter of two segments lies along the other's line, within about a width.
#[inline(always)]
pub(super) fn is_hairline(first: [Point; 2], second: [Point; 2], width: f64) -> bool {
    if width == 0.0 {
        return false;
    }
    let size = |[from, to]: [Point; 2]| (to.x - from.x) + (to.y - from.y).abs();
    let ([from, to], shorter) =
        select_unpredictable(size(first) < size(second), (second, first), (first, second));
    let area = |it: Point| (to.x - from.x) * (it.y - from.y) - (to.y - from.y) * (it.x - from.x);
    area(shorter[0]).abs().max(area(shorter[1]).abs()) <= width * size([from, to])
}

/// The first of some vertices that comes strictly after the exact crossing of two segments, or else
/// the end of their range.
#[inline(never)]
fn first_vertex_after(
    graph: &Graph,
    [first, second]: [[Point; 2]; 2],
    among: Range<Vertex>,
) -> Vertex {
    let candidates = &graph.points[among.start.index()..among.end.index()];
    // Ten times the error that `crossing_point` admits to.
    let (x, size) = (crossing_point(first, second).x, graph.bounds.width() + graph.bounds.height());
    let error = 1e-11 * size + 4.0 * f64::EPSILON * x.abs() + f64::MIN_POSITIVE;
    let mut passed = candidates.partition_point(|point| point.x < x - error);
    if candidates.get(passed).is_some_and(|point| point.x <= x + error) {
        passed += count_passed(graph, [first, second], &candidates[passed..]);
    }
    Vertex::new((among.start.index() + passed) as u32)
}

/// How many of some vertices, in sweep order, do not come after the exact crossing of two segments.
fn count_passed(graph: &Graph, [first, second]: [[Point; 2]; 2], points: &[Point]) -> usize {
    // Sweep order is the side of a vertical line through the point, and then of a horizontal one.
    let is_passed = |&Point { x, y }: &Point| {
        let upward = [graph.bounds.min.y, graph.bounds.max.y].map(|y| Point::new(x, y));
        let leftward = [graph.bounds.max.x, graph.bounds.min.x].map(|x| Point::new(x, y));
        let mut sides =
            [upward, leftward].into_iter().map(|line| crossing_side(first, second, line));
        sides.find(|&side| side != Orientation::Collinear) != Some(Orientation::CounterClockwise)
    };
    // The rounded crossing nearly always finds the place, which two exact tests then confirm.
    let rounded = nearest_to_crossing(first, second);
    let guess = points.partition_point(|&point| !rounded.precedes(point));
    let (before, after) = points.split_at(guess);
    let is_right = before.last().is_none_or(is_passed) && !after.first().is_some_and(is_passed);
    if is_right { guess } else { points.partition_point(is_passed) }
}
