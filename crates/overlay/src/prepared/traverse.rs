//! A traverse along a segment, which counts the polygons that lie just left and just right of it.
//!
//! An edge changes the count on each side to which it reaches. So edges that only touch the segment,
//! or run along it, need no cases of their own:
//!
//! ```text
//!                 ╱▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒▒╲
//!     left     0 ╱▒▒▒▒ 1 ▒▒▒▒▒▒▒▒▒ 1 ▒▒▒▒▒▒╲  0
//!     ──────────●═══════════●───────────────╳───────▶
//!     right    0       0     ╲▒▒▒▒ 1 ▒▒▒▒▒▒▒▒╲ 0
//! ```
//!
//! Crossings are ordered exactly, and are not constructed.

use alloc::vec::Vec;
use core::borrow::Borrow;
use core::cmp::Ordering;

use polyhew_polygon::{Orientation, Point, Polygon};
use polyhew_predicates::{crossing_side, orientation};

use super::Prepared;
use super::boxes::Probe;
use super::ring::Place;

/// How many polygons of an operand lie on each side.
#[derive(Clone, Copy, Default)]
pub(super) struct Depth {
    pub(super) left: i32,
    pub(super) right: i32,
}

/// Where a stretch of the segment ends.
#[derive(Clone, Copy)]
pub(super) enum End {
    Vertex(Point),
    Crossing([Point; 2]),
}

/// An edge that meets the segment in one point between its ends.
struct Event {
    /// From the left to the right.
    edge: [Point; 2],
    /// Its end on the segment, if it has one.
    vertex: Option<Point>,
    operand: usize,
    change: Depth,
}

/// A traverse among up to two operands. It keeps its buffer from one segment to the next.
#[derive(Default)]
pub(super) struct Traverse {
    segment: [Point; 2],
    at_start: [Depth; 2],
    events: Vec<Event>,
}

impl Traverse {
    /// Starts again, with no polygons. The segment must have a length.
    pub(super) fn along(&mut self, segment: [Point; 2]) -> &mut Self {
        (self.segment, self.at_start) = (segment, Default::default());
        self.events.clear();
        self
    }

    /// Finds the polygons of the first operand or the second.
    pub(super) fn among<P: Borrow<Polygon>>(
        &mut self,
        operand: usize,
        prepared: &Prepared<P>,
    ) -> &mut Self {
        let (segment @ [start, end], probe) = (self.segment, Probe::along(self.segment));
        prepared.near(probe, |_, polygon| {
            let mut fan = Fan::new(segment);
            polygon.edges(probe, |edge @ [from, to]| {
                let [from_side, to_side] = edge.map(|it| orientation(start, end, it) as i32);
                if from_side * to_side > 0 {
                    return Some(());
                }
                let [start_side, end_side] = segment.map(|it| orientation(from, to, it) as i32);
                if start_side == 0 {
                    fan.add(edge);
                } else if start_side * end_side < 0 {
                    let on = |side: i32| i32::from(from_side == side) - i32::from(to_side == side);
                    self.events.push(Event {
                        edge: if from_side > to_side { edge } else { [to, from] },
                        vertex: (from_side == 0).then_some(from).or((to_side == 0).then_some(to)),
                        operand,
                        change: Depth { left: on(1), right: -on(-1) },
                    });
                }
                Some(())
            });
            let is_inside =
                || polygon.bounds().contains(start) && polygon.locate(start) == Place::Inside;
            let [left, right] = fan.sides().unwrap_or_else(|| [is_inside(); 2]);
            self.at_start[operand].left += i32::from(left);
            self.at_start[operand].right += i32::from(right);
            Some(())
        });
        self
    }

    /// The stretches between the places where edges meet the segment, in order: the depth of each
    /// operand there, and where the stretch ends.
    pub(super) fn stretches(&mut self) -> impl Iterator<Item = ([Depth; 2], End)> {
        let (segment, mut depths) = (self.segment, self.at_start);
        // What comes earlier is on the right of an edge that runs from left to right.
        let order = move |a: &Event, b: &Event| match a.vertex {
            _ if a.edge == b.edge => Ordering::Equal,
            Some(vertex) => (orientation(b.edge[0], b.edge[1], vertex) as i8).cmp(&0),
            None => (crossing_side(segment, a.edge, b.edge) as i8).cmp(&0),
        };
        self.events.sort_unstable_by(order);
        let places = self.events.chunk_by(move |a, b| order(a, b).is_eq());
        places.chain([&[][..]]).map(move |events| {
            let before = depths;
            for Event { operand, change, .. } in events {
                depths[*operand].left += change.left;
                depths[*operand].right += change.right;
            }
            let vertex = events.iter().find_map(|event| event.vertex).map(End::Vertex);
            let crossing = events.first().map(|event| End::Crossing(event.edge));
            (before, vertex.or(crossing).unwrap_or(End::Vertex(segment[1])))
        })
    }
}

/// The edges of one polygon at a segment's start, as *spokes* that lead away from there. The nearest
/// on either side tells whether the interior is there.
struct Fan {
    segment: [Point; 2],
    /// The first spoke counter-clockwise from the segment, and the first clockwise: its tip, and
    /// whether the interior faces the segment.
    nearest: [Option<(Point, bool)>; 2],
}

impl Fan {
    fn new(segment: [Point; 2]) -> Self {
        Self { segment, nearest: [None; 2] }
    }

    /// Takes an edge that meets the segment's line, and whose own line passes through the start.
    fn add(&mut self, [from, to]: [Point; 2]) {
        let [start, end] = self.segment;
        let is_beyond = from != start && to != start && from.precedes(start) == to.precedes(start);
        for (tip, is_outward) in [(from, false), (to, true)] {
            if tip == start || is_beyond {
                continue;
            }
            let ways = [Orientation::CounterClockwise, Orientation::Clockwise];
            for (nearest, way) in self.nearest.iter_mut().zip(ways) {
                // Which part of a turn reaches a tip. One along the segment needs the whole turn.
                let part = |tip: Point| match orientation(start, end, tip) {
                    Orientation::Collinear if start.precedes(tip) == start.precedes(end) => 3,
                    Orientation::Collinear => 1,
                    side if side == way => 0,
                    _ => 2,
                };
                let is_nearer = |(other, _): (Point, bool)| match part(tip).cmp(&part(other)) {
                    Ordering::Equal => orientation(start, tip, other) == way,
                    order => order.is_lt(),
                };
                if nearest.is_none_or(is_nearer) {
                    *nearest = Some((tip, is_outward == (way == Orientation::Clockwise)));
                }
            }
        }
    }

    /// Whether the interior is on the left, and on the right, if the start is on the boundary.
    fn sides(&self) -> Option<[bool; 2]> {
        Some([self.nearest[0]?.1, self.nearest[1]?.1])
    }
}
