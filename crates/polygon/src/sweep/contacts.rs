//! What validation makes of the places where rings meet.
//!
//! A crossing or an overlap that the sweep finds ends it at once. The other three faults are judged
//! after it, because they mean something only among rings that do not cross.
//!
//! # Touches
//!
//! A *passage* is one way of a ring through a point that it shares. Every passage gets recorded.
//! The chains that reach one point are consecutive in the list, so each meets a neighbour there,
//! and one of the two has a vertex there, or they would cross or overlap. The test of that vertex
//! finds it on the edge across. That leaves turns with no other chain beside them, such as one that
//! closes where another opens, and those are consecutive events.
//!
//! Two passages of one ring through one point are a self-touch. This also catches a spike that
//! ends in a closing turn, whose two edges are never tested against each other's heads: the shorter
//! one starts on the longer.
//!
//! # The places of holes
//!
//! Simple rings that do not cross are nested or apart. A hole's first turn opens in an in-interval
//! exactly when an odd number of other rings surround the hole. If that is so for every hole, then
//! only the shell is surrounded by none. No ring is surrounded by exactly two, and so none by more.
//! Hence all holes lie directly in the shell.
//!
//! # A disconnected interior
//!
//! Take the graph with a node for each ring and each shared point, and a link for each passage. A
//! cycle in it is a closed curve through holes and the outside, which has interior on both sides.
//! Without one, the interior is connected. Union-find over the rings detects a cycle.
//!
//! ```text
//!   +-----o-----+      +-----o-----+
//!   |    / \    |      |    / \    |      Left: shell and hole share one point.
//!   |   /___\   |      |    \ /    |      Right: they share two, which is a cycle.
//!   +-----------+      +-----o-----+
//! ```

use alloc::vec::Vec;

use polyhew_predicates::{
    Orientation, Point, SegmentRelation, crossing_point, orientation, segment_relation,
};
use polyhew_support::internal::UnionFind;

use super::interval::{Edge, Interval, IntervalId};
use crate::rings_ref::RingsRef;
use crate::{PolygonError, PolygonErrorKind};

/// Proof that an error is on record. It is empty, so that the sweep's results stay in registers.
pub(super) struct Fault(());

#[derive(Clone, Debug, Default)]
pub(super) struct Contacts {
    passages: Vec<Passage>,
    /// For each hole, whether its first turn has been seen.
    hole_is_open: Vec<bool>,
    touching_rings: UnionFind,
    /// The fault that ended the sweep, or until then the first misplaced hole.
    error: Option<PolygonError>,
}

/// A ring's way through a point that it shares.
#[derive(Clone, Copy, Debug)]
struct Passage {
    /// Any vertex at the point.
    at: u32,
    /// The ring's own vertex there, or the tail of its edge that runs through.
    by: u32,
}

impl Contacts {
    #[inline]
    pub(super) fn reset(&mut self, holes: usize) {
        self.passages.clear();
        self.hole_is_open.clear();
        self.hole_is_open.resize(holes, false);
        self.error = None;
    }

    /// Whether there is nothing to judge.
    #[inline]
    pub(super) fn is_clean(&self) -> bool {
        self.passages.is_empty() && self.error.is_none()
    }

    /// Notes two passages: `other` is at `vertex` too, or is the tail of an edge through it.
    pub(super) fn record(&mut self, vertex: u32, other: u32) {
        self.passages.extend([vertex, other].map(|by| Passage { at: vertex, by }));
    }

    /// The head of `edge`, which may point either way, lies on `other`: an overlap, or a touch.
    #[cold]
    pub(super) fn touch(&mut self, rings: &RingsRef, edge: Edge, other: Edge) -> Result<(), Fault> {
        let [ours, theirs] = [edge, other].map(|edge| segment(rings, edge));
        if orientation(theirs[0], theirs[1], ours[0]) == Orientation::Collinear
            && segment_relation(ours, theirs) == SegmentRelation::Overlapping
        {
            return Err(self.overlap(rings, edge));
        }
        // However often a passage is recorded, it must get the same name, or it would count twice.
        self.record(edge.head, if ours[1] == theirs[1] { other.head } else { other.tail });
        Ok(())
    }

    /// A hole has an opening turn in `host`, above the edge `below`. Only its first one is judged.
    pub(super) fn open_hole(
        &mut self,
        rings: &RingsRef,
        vertex: u32,
        host: IntervalId,
        below: Edge,
    ) {
        let was_open = core::mem::replace(&mut self.hole_is_open[rings.ring_of(vertex) - 1], true);
        if !host.is_inside() && !was_open && self.error.is_none() {
            // Earlier holes were in place, so an out-interval above one's edge is that hole.
            let kind = if below.exists() && rings.ring_of(below.tail) > 0 {
                PolygonErrorKind::NestedHole
            } else {
                PolygonErrorKind::HoleOutside
            };
            self.error = Some(rings.error(kind, vertex));
        }
    }

    /// Checks that an interval's current edges at most touch.
    pub(super) fn check_apart(
        &mut self,
        rings: &RingsRef,
        interval: Interval,
    ) -> Result<(), Fault> {
        if !interval.upper.exists() {
            return Ok(());
        }
        match segment_relation(segment(rings, interval.lower), segment(rings, interval.upper)) {
            SegmentRelation::Crossing => Err(self.crossing(rings, interval.lower, interval.upper)),
            SegmentRelation::Overlapping => Err(self.overlap(rings, interval.lower)),
            SegmentRelation::Disjoint | SegmentRelation::Touching => Ok(()),
        }
    }

    #[cold]
    pub(super) fn crossing(&mut self, rings: &RingsRef, edge: Edge, other: Edge) -> Fault {
        let error = rings.error(PolygonErrorKind::Crossing, start_in_ring(rings, edge));
        let crossing = Some(crossing_point(segment(rings, other), segment(rings, edge)));
        self.fail(PolygonError { crossing, ..error })
    }

    fn overlap(&mut self, rings: &RingsRef, edge: Edge) -> Fault {
        self.fail(rings.error(PolygonErrorKind::Overlap, start_in_ring(rings, edge)))
    }

    pub(super) fn fail(&mut self, error: PolygonError) -> Fault {
        self.error = Some(error);
        Fault(())
    }

    pub(super) fn explain(&self, _: Fault) -> PolygonError {
        self.error.expect("only `fail` makes a fault")
    }

    /// Judges rings that do not cross. A self-touch is reported first, since the other two
    /// arguments need simple rings.
    pub(super) fn verdict(&mut self, rings: &RingsRef) -> Result<(), PolygonError> {
        // This brings together the passages through a point, and among them those of a ring.
        let key = |passage: &Passage| (rings.point(passage.at).sort_key(), passage.by);
        self.passages.sort_unstable_by_key(key);
        self.passages.dedup_by_key(|passage| key(passage));
        self.touching_rings.reset(rings.hole_starts.len() + 1);
        let mut cycle = None;
        for pair in self.passages.windows(2) {
            let ([first, second], point) = ([pair[0], pair[1]], rings.point(pair[0].at));
            if rings.point(second.at) != point {
                continue;
            }
            let vertex = if rings.point(second.by) == point { second.by } else { second.at };
            let [a, b] = [first, second].map(|passage| rings.ring_of(passage.by) as u32);
            if a == b {
                let vertex = if rings.point(first.by) == point { first.by } else { vertex };
                return Err(rings.error(PolygonErrorKind::SelfTouch, vertex));
            }
            // Rings that were connected already now close a cycle.
            if !self.touching_rings.join(a, b) {
                cycle.get_or_insert(vertex);
            }
        }
        let disconnected = |vertex| rings.error(PolygonErrorKind::DisconnectedInterior, vertex);
        self.error.or(cycle.map(disconnected)).map_or(Ok(()), Err)
    }
}

fn segment(rings: &RingsRef, edge: Edge) -> [Point; 2] {
    [rings.point(edge.tail), rings.point(edge.head)]
}

/// The end of an edge that the caller's ring comes to first.
fn start_in_ring(rings: &RingsRef, edge: Edge) -> u32 {
    let (low, high) = (edge.tail.min(edge.head), edge.tail.max(edge.head));
    let are_consecutive = (low..high).all(|vertex| rings.point(vertex) == rings.point(low));
    if are_consecutive { low } else { high }
}
