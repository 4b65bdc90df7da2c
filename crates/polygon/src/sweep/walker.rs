//! Advancing an interval along its two chains.
//!
//! Of the heads of its two edges, the one that comes first in sweep order is passed next. The other
//! edge begins no later than that vertex and ends no earlier, so one orientation test tells whether
//! the chains are in order there.
//!
//! ```text
//!   o‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾o upper.head       below the upper edge: in order
//!               :                          on it: a touch or an overlap
//!       o_______o lower.head is next       above it: a crossing
//! ```

use polyhew_predicates::internal::OrientationFilter;
use polyhew_predicates::{Orientation, Point};

use super::contacts::{Contacts, Fault};
use super::interval::{Edge, Interval};
use super::visitor::Visitor;
use crate::rings_ref::RingsRef;

/// Advances intervals. With `VALIDATE`, it tests each vertex against the edge across the interval.
pub(super) struct Walker<'a, const VALIDATE: bool> {
    pub(super) rings: RingsRef<'a>,
    pub(super) filter: OrientationFilter,
    /// For each vertex within a chain, the next one.
    pub(super) successors: &'a [u32],
    pub(super) contacts: &'a mut Contacts,
}

impl<const VALIDATE: bool> Walker<'_, VALIDATE> {
    /// Takes an interval between two chains past every vertex that precedes `limit`. Neither chain
    /// may end before `limit`.
    #[inline(always)]
    pub(super) fn advance(
        &mut self,
        interval: &mut Interval,
        limit: Point,
        visitor: &mut impl Visitor,
    ) -> Result<(), Fault> {
        let heads = [self.rings.point(interval.lower.head), self.rings.point(interval.upper.head)];
        if is_due(heads, limit) { self.walk(interval, limit, visitor) } else { Ok(()) }
    }

    /// [`advance`](Self::advance) where there is a vertex to pass. Often there is none, so the test
    /// is inlined and the loop is not.
    #[inline(never)]
    pub(super) fn walk(
        &mut self,
        interval: &mut Interval,
        limit: Point,
        visitor: &mut impl Visitor,
    ) -> Result<(), Fault> {
        let (rings, successors) = (self.rings, self.successors);
        // A copy stays in registers.
        let mut at = *interval;
        let (mut lower_head, mut upper_head) =
            (rings.point(at.lower.head), rings.point(at.upper.head));
        loop {
            debug_assert!(self.is_level(&at), "both edges span the latest vertex");
            if comes_first(lower_head, upper_head) {
                let vertex = at.lower.head;
                self.check_side(at.lower, at.upper, Orientation::Clockwise)?;
                visitor.on_lower_chain(vertex, at.front());
                at.lower = Edge { tail: vertex, head: successors[vertex as usize] };
                (at.latest, lower_head) = (vertex, rings.point(at.lower.head));
            } else {
                let vertex = at.upper.head;
                self.check_side(at.upper, at.lower, Orientation::CounterClockwise)?;
                visitor.on_upper_chain(vertex, at.front());
                at.upper = Edge { tail: vertex, head: successors[vertex as usize] };
                (at.latest, upper_head) = (vertex, rings.point(at.upper.head));
            }
            if !is_due([lower_head, upper_head], limit) {
                break;
            }
        }
        *interval = at;
        Ok(())
    }

    /// [`advance`](Self::advance) for validation alone, as out-intervals need it.
    #[inline]
    pub(super) fn advance_unvisited(
        &mut self,
        interval: &mut Interval,
        limit: Point,
    ) -> Result<(), Fault> {
        if !VALIDATE {
            return Ok(());
        }
        if interval.lower.exists() && interval.upper.exists() {
            return self.advance(interval, limit, &mut ());
        }
        // The lowest and the highest interval have nothing across them to test against.
        for edge in
            [&mut interval.lower, &mut interval.upper].into_iter().filter(|edge| edge.exists())
        {
            while comes_first(self.rings.point(edge.head), limit) {
                *edge = Edge { tail: edge.head, head: self.successors[edge.head as usize] };
            }
        }
        Ok(())
    }

    /// Checks that the head of `edge` lies on the `expected` side of `across`, or touches it.
    #[inline(always)]
    pub(super) fn check_side(
        &mut self,
        edge: Edge,
        across: Edge,
        expected: Orientation,
    ) -> Result<(), Fault> {
        if !VALIDATE {
            return Ok(());
        }
        match self.side(across, self.rings.point(edge.head)) {
            side if side == expected => Ok(()),
            Orientation::Collinear => self.contacts.touch(&self.rings, edge, across),
            _ => Err(self.contacts.crossing(&self.rings, edge, across)),
        }
    }

    /// Counter-clockwise when `point` is above `edge`.
    #[inline(always)]
    pub(super) fn side(&self, edge: Edge, point: Point) -> Orientation {
        self.filter.orientation(self.rings.point(edge.tail), self.rings.point(edge.head), point)
    }

    /// Whether the edge from `point` to the vertex `toward` starts above `edge`, or on it and upward.
    #[inline(always)]
    pub(super) fn starts_above(&self, edge: Edge, point: Point, toward: u32) -> bool {
        let side =
            self.filter.sign(self.rings.point(edge.tail), self.rings.point(edge.head), point);
        if side == 0.0 {
            return self.side(edge, self.rings.point(toward)) == Orientation::CounterClockwise;
        }
        side > 0.0
    }

    /// Whether neither chain is ahead of the other: the latest vertex is within both edges' extent.
    fn is_level(&self, interval: &Interval) -> bool {
        let latest = self.rings.point(interval.latest);
        self.spans(interval.lower, latest) && self.spans(interval.upper, latest)
    }

    /// Whether an interval has advanced to `point`, and has it on or between its edges.
    pub(super) fn holds(&self, interval: &Interval, point: Point) -> bool {
        let bounds = |edge: Edge, wrong_side| {
            !edge.exists() || (self.spans(edge, point) && self.side(edge, point) != wrong_side)
        };
        bounds(interval.lower, Orientation::Clockwise)
            && bounds(interval.upper, Orientation::CounterClockwise)
    }

    fn spans(&self, edge: Edge, point: Point) -> bool {
        !point.precedes(self.rings.point(edge.tail)) && !self.rings.point(edge.head).precedes(point)
    }
}

/// Whether either head precedes `limit`. Which of them does is a toss-up, and takes no branch.
#[inline(always)]
fn is_due([a, b]: [Point; 2], limit: Point) -> bool {
    let x = if a.x < b.x { a.x } else { b.x };
    if x == limit.x { a.lead(limit).max(b.lead(limit)) > 0.0 } else { x < limit.x }
}

/// [`Point::precedes`] for a caller that branches on it anyway: x nearly always decides.
#[inline(always)]
pub(super) fn comes_first(a: Point, b: Point) -> bool {
    a.x < b.x || (a.x == b.x && a.y < b.y)
}
