//! Rings cut into monotone chains at their turns, and the turns sorted into events.
//!
//! Turns are numbered along the rings, and each chain like the turn before it. In a ring, opening
//! and closing turns alternate, so it has an even number of them.
//!
//! Where rings touch, several turns may share a point. They come in an order that they could also
//! have if they were pulled a little apart: closing turns first, from the innermost out, so that
//! each finds its chains to be neighbours; then opening turns, from the outermost in, so that each
//! finds the interval that it lies in.

use alloc::vec::Vec;
use core::cmp::{Ordering, max_by, min_by};
use core::hint::select_unpredictable;
use core::ops::Range;

use polyhew_predicates::{Point, angular_order};
use polyhew_support::internal::{grow, handle};

use crate::point_sorter::PointSorter;
use crate::rings_ref::RingsRef;
use crate::{PolygonError, PolygonErrorKind};

handle! {
    /// A turn's number.
    pub(super) TurnId
}

handle! {
    /// A chain's number.
    #[derive(Default)]
    pub(super) ChainId
}

impl TurnId {
    /// The chain from this turn to the next in its ring.
    #[inline]
    pub(super) fn next_chain(self) -> ChainId {
        ChainId(self.0)
    }
}

/// A vertex whose neighbours both follow it in sweep order, so that it *opens* two chains, or
/// both precede it, so that it *closes* two.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Turn {
    pub(super) vertex: u32,
    /// The vertices before and after this one in its ring.
    pub(super) neighbours: [u32; 2],
    /// The chain through the first neighbour. For the second, see [`TurnId::next_chain`].
    pub(super) previous_chain: ChainId,
}

/// In the order that they take at a shared point.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum TurnKind {
    Closing,
    Opening,
}

#[derive(Clone, Copy)]
pub(super) struct Event {
    pub(super) id: TurnId,
    pub(super) kind: TurnKind,
}

impl Event {
    /// An event is sorted as its turn's number, plus `turn_count` if it opens. So the sorter's own
    /// order among equal points, by number, is mostly right already.
    #[inline]
    fn unpack(packed: u32, turn_count: u32) -> Self {
        let kind = if packed >= turn_count { TurnKind::Opening } else { TurnKind::Closing };
        Self { id: TurnId(packed.min(packed.wrapping_sub(turn_count))), kind }
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Chains {
    /// For each vertex within a chain, the next one in sweep order. For a turn, the neighbour after
    /// it in the ring if it opens, and the one before if it closes.
    pub(super) successors: Vec<u32>,
    /// The first `turn_count` are in use.
    pub(super) turns: Vec<Turn>,
    pub(super) turn_count: usize,
    /// Packed as [`Event::unpack`] reads them.
    events: PointSorter,
}

impl Chains {
    pub(super) fn build(&mut self, rings: RingsRef) -> Result<(), PolygonError> {
        grow(&mut self.successors, rings.points.len());
        grow(&mut self.turns, rings.points.len());
        self.turn_count = 0;
        for (ring, range) in rings.ranges().enumerate() {
            let trimmed = rings.trimmed(range.clone());
            if trimmed.len() < 3 || !self.add_ring(rings.points, trimmed) {
                return Err(rings.ring_error(PolygonErrorKind::TooFewVertices, ring, range));
            }
        }
        self.sort_events(rings);
        Ok(())
    }

    /// Returns whether the ring has three vertices or more. On its own, the loop fits the registers.
    #[inline(never)]
    fn add_ring(&mut self, points: &[Point], Range { start, end }: Range<usize>) -> bool {
        let (points, successors) = (&points[..end], &mut self.successors[..end]);
        let (turns, first_turn) = (&mut self.turns[..], self.turn_count);
        let mut count = first_turn;
        let (mut before, mut vertex, mut point) = (end as u32 - 1, start as u32, points[start]);
        let mut was_ascending = points[end - 1].lead(point) > 0.0;
        let mut after = start;
        loop {
            after = if after + 1 < end { after + 1 } else { start };
            let lead = point.lead(points[after]);
            // Of repeated points, the first stands for all.
            if lead.abs() > 0.0 {
                let (ascending, next) = (lead > 0.0, after as u32);
                successors[vertex as usize] = select_unpredictable(ascending, next, before);
                // Every vertex is written and only turns are kept, which needs no branch.
                let previous_chain = ChainId((count as u32).wrapping_sub(1));
                turns[count] = Turn { vertex, neighbours: [before, next], previous_chain };
                count += usize::from(ascending != was_ascending);
                (before, vertex, point, was_ascending) = (vertex, next, points[after], ascending);
            }
            if after == start {
                break;
            }
        }
        turns[first_turn].previous_chain = ChainId(count as u32 - 1);
        debug_assert!(
            (count - first_turn).is_multiple_of(2),
            "opening and closing turns alternate"
        );
        self.turn_count = count;
        turns[first_turn].neighbours[0] != turns[first_turn].neighbours[1]
    }

    fn sort_events(&mut self, rings: RingsRef) {
        let (turns, successors) = (&self.turns[..self.turn_count], &self.successors);
        let count = turns.len() as u32;
        let events = turns.iter().zip(0..count).map(|(turn, number)| {
            number + count * u32::from(successors[turn.vertex as usize] == turn.neighbours[1])
        });
        let turn = |event: u32| turns[Event::unpack(event, count).id.index()];
        let point = |event: u32| rings.point(turn(event).vertex);
        let tie = |a: u32, b: u32| {
            let [kind, other] = [a, b].map(|event| Event::unpack(event, count).kind);
            kind.cmp(&other).then_with(|| nesting_order(rings, turn(a), turn(b), kind))
        };
        self.events.sort(events, 2 * turns.len(), rings.bounds, point, tie);
    }

    /// The turn at one place of the sweep order.
    #[inline]
    pub(super) fn turn_of(&self, event: usize) -> Option<TurnId> {
        self.events.get(event).map(|event| Event::unpack(event, self.turn_count as u32).id)
    }

    /// In sweep order.
    #[inline]
    pub(super) fn events(&self) -> impl Iterator<Item = Event> {
        self.events.sorted().map(|event| Event::unpack(event, self.turn_count as u32))
    }
}

/// Orders turns at one point by their lower edges. Then a turn that lies between the edges of
/// another opens after it, or closes before it.
#[cold]
fn nesting_order(rings: RingsRef, a: Turn, b: Turn, kind: TurnKind) -> Ordering {
    let by_angle = |p: &_, q: &_| angular_order(rings.point(a.vertex), *p, *q);
    let lower = |turn: Turn| {
        let [p, q] = turn.neighbours.map(|vertex| rings.point(vertex));
        // Counter-clockwise is upward after the point, and downward before it.
        match kind {
            TurnKind::Opening => min_by(p, q, by_angle),
            TurnKind::Closing => max_by(p, q, by_angle),
        }
    };
    by_angle(&lower(a), &lower(b))
}
