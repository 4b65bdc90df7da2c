//! Merging the maps of two stretches that meet at a vertex where the boundary turns back.
//!
//! Only the trapezoids with one span on each stretch are new. They form a corridor from the inner side
//! of that *joint* to its outer side. One cursor follows each stretch along the corridor, and the
//! nearer of their spans' ends is the next event. All that branches off the corridor belongs to one
//! stretch alone. It is linked in as it is, and never visited: those are the *shortcuts*.
//!
//! ```text
//!      hidden       split          round a cusp        straight on
//!     a--o--
//!    b===:===    b=========       b===========\       b============
//!        :           o--- a'        →    :     \         →   :   →
//!    →   :  →     →  :\           a------o  b   |     a------o
//!    a-------    a---:----              /: only/            /:
//!                    a only    ←  b'=====:====/       a only :---- a'
//! ```
//!
//! Neither cursor passes a span twice, so a merge takes linear time at most.

use polyhew_predicates::Orientation::{self, Clockwise, Collinear, CounterClockwise};

use super::map::{BACKWARD, FORWARD, Map, Side, SpanId, Way};
use crate::stuck::Stuck;

/// A map has at most this many spans a vertex. During a merge, old and new ones exist together.
const SPANS_A_VERTEX: usize = 8;

/// The cursors move opposite ways along their links, and each is indexed by its way.
struct Corridor<'a> {
    map: &'a mut Map,
    /// Two spans of the old maps, which face each other.
    cursors: [SpanId; 2],
    /// Where the trapezoid between them starts.
    wall: u32,
    /// The latest span of the new map on each cursor's way.
    latest: Option<[SpanId; 2]>,
}

impl Map {
    /// Merges the stretch from `start` to `joint` with that from there to `end`.
    pub(super) fn merge(&mut self, [start, joint, end]: [u32; 3]) -> Result<(), Stuck> {
        let mut leaving = [joint + 1, joint - 1].map(|head| Side { tail: joint, head });
        if self.turn(leaving[0], joint - 1) == Clockwise {
            leaving.reverse();
        }
        let [first, other] = leaving.map(|side| self.first_on(side));
        let cursors = [first, self[other].links[BACKWARD]];
        let lasts = [self[first].links[BACKWARD], other];
        let mut corridor = Corridor { map: self, cursors, wall: joint, latest: None };
        // Only a boundary that crosses itself overruns the bounds.
        let most_steps = SPANS_A_VERTEX * (end - start) as usize;
        let steps = (0..most_steps).position(|_| corridor.step()).ok_or(Stuck)?;
        corridor.close(lasts);
        self.steps += steps;
        self.free.append(&mut self.passed);
        (self.span_count() <= 3 * SPANS_A_VERTEX * self.points().len()).then_some(()).ok_or(Stuck)
    }

    /// Counter-clockwise if the vertex is in front of the side.
    fn turn(&self, side: Side, vertex: u32) -> Orientation {
        self.filter.orientation(self.point(side.tail), self.point(side.head), self.point(vertex))
    }

    /// Whether one edge lies in front of a side, where both span the same x.
    fn is_in_front(&self, edge: Side, side: Side) -> bool {
        let rightward = |it: Side| if self.heads_right(it) { it } else { it.reversed() };
        let (one, other) = (rightward(edge), rightward(side));
        let is_above = if self.point(one.tail).precedes(self.point(other.tail)) {
            self.turn(one, other.tail) == Clockwise
        } else {
            let shares_tail = self.point(one.tail) == self.point(other.tail);
            self.turn(other, if shares_tail { one.head } else { one.tail }) == CounterClockwise
        };
        is_above == self.heads_right(side)
    }
}

impl Corridor<'_> {
    /// Handles the next event, and returns whether that was the outer side of the joint.
    fn step(&mut self) -> bool {
        let map = &*self.map;
        let ends = [FORWARD, BACKWARD].map(|way| map.end(self.cursors[way], way));
        let [a, b] = ends.map(|end| map.point(end));
        let way = usize::from(a.precedes(b) != map.heads_right(map[self.cursors[FORWARD]].side));
        let (vertex, span) = (ends[way], self.cursors[way]);
        let (next, is_own) = (map[span].links[way], self.is_at_vertex(way));
        let is_visible = is_own || a == b && self.is_at_vertex(way ^ 1) || self.holds(vertex);
        if !is_visible {
            self.advance(way, next);
            return false;
        }
        let goes_on = is_own && map.heads_right(map[span].side) == map.heads_right(map[next].side);
        let turns_round = a != b && is_own && !goes_on && self.sees_other_stretch(way, vertex);
        self.add_trapezoid(vertex);
        if a == b {
            return true;
        } else if goes_on {
            self.advance(way, next);
        } else if turns_round {
            self.advance(way, next);
            self.cut_across(way ^ 1, vertex);
        } else {
            let beyond = self.map[next.mate()].links[way];
            self.append(way, next, next.mate());
            self.advance(way, beyond);
        }
        false
    }

    /// Whether a cursor's span ends with its edge.
    fn is_at_vertex(&self, way: Way) -> bool {
        self.map.end(self.cursors[way], way) == self.map[self.cursors[way]].side.end(way)
    }

    /// Whether a vertex is between the cursors, which may face each other through infinity.
    fn holds(&self, vertex: u32) -> bool {
        let [a, b] = self.cursors.map(|span| self.map[span].side);
        match [a, b].map(|side| self.map.turn(side, vertex) == CounterClockwise) {
            [true, true] => true,
            [false, false] => false,
            _ => !self.map.is_in_front(b, a),
        }
    }

    /// Whether the wall that leaves a cusp away from the other cursor hits that cursor's stretch first.
    fn sees_other_stretch(&self, way: Way, cusp: u32) -> bool {
        let map = &*self.map;
        let behind_cusp = map[self.cursors[way]].links[way];
        let [own, other] = [behind_cusp, self.cursors[way ^ 1]].map(|span| map[span.mate()].side);
        // A side with the cusp behind it is hit only by way of infinity, and its own edge last of all.
        match [own, other].map(|side| map.turn(side, cusp)) {
            [Collinear, _] => true,
            [to_own, to_other] if to_own != to_other => to_other == CounterClockwise,
            _ => map.is_in_front(other, own),
        }
    }

    fn advance(&mut self, way: Way, to: SpanId) {
        // The corridor passes both spans of a trapezoid or neither, so one stands for both.
        let left = core::mem::replace(&mut self.cursors[way], to);
        if left < left.mate() {
            self.map.passed.push(left);
        }
    }

    /// Ends the trapezoid between the cursors.
    fn add_trapezoid(&mut self, wall: u32) {
        let sides = self.cursors.map(|span| self.map[span].side);
        let span = self.map.add(sides, [self.wall, wall]);
        if self.latest.is_none() {
            self.map.link(span.mate(), FORWARD, span);
            self.latest = Some([span, span.mate()]);
        } else {
            self.append(FORWARD, span, span);
            self.append(BACKWARD, span.mate(), span.mate());
        }
        self.wall = wall;
    }

    /// Adds linked spans to the new map, on one cursor's way.
    fn append(&mut self, way: Way, first: SpanId, last: SpanId) {
        if let Some(latest) = &mut self.latest {
            self.map.link(core::mem::replace(&mut latest[way], last), way, first);
        }
    }

    /// Moves a cursor across its trapezoid at a new wall. What lies beyond the wall stays.
    fn cut_across(&mut self, way: Way, wall: u32) {
        let (map, span) = (&mut *self.map, self.cursors[way]);
        let [near, far] = [span, span.mate()].map(|it| map[it]);
        let end = map.end(span, way);
        let rest =
            map.add([near.side, far.side], if way == FORWARD { [wall, end] } else { [end, wall] });
        if near.links[way] == span.mate() {
            map.link(rest, way, rest.mate());
        } else {
            map.link(rest, way, near.links[way]);
            map.link(far.links[way ^ 1], way, rest.mate());
        }
        self.append(way, rest, rest.mate());
        self.advance(way, span.mate());
    }

    /// Adds what each stretch has left, up to its last span, and joins the two.
    fn close(&mut self, lasts: [SpanId; 2]) {
        for way in [FORWARD, BACKWARD] {
            let next = self.map[self.cursors[way]].links[way];
            if !self.is_at_vertex(way) {
                self.append(way, next, lasts[way]);
            }
            self.advance(way, next);
        }
        if let Some([forward, backward]) = self.latest {
            self.map.link(forward, FORWARD, backward);
        }
    }
}
