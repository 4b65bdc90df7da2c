//! The points where edges meet otherwise than by two crossing.
//!
//! The spans that end at such a point are its *spokes*, and are sorted around it. Those that coincide
//! count as lying side by side, in one order along their whole length. Of the boundary between them,
//! opposite spans cancel.

use alloc::vec::Vec;
use core::cmp::Ordering;

use polyhew_predicates::{Point, direction_turn};

use super::spans::{Sense, Span};
use super::stop::Kind;
use super::stops::Stops;
use crate::outlines::Outlines;
use crate::winding::Winding;

#[derive(Clone, Debug, Default)]
pub(super) struct Touches {
    /// By their points in sweep order, and then counter-clockwise from just after straight down.
    spokes: Vec<Spoke>,
    /// For each stop that is a touch, by how much the winding number on its ring's left rises there. At a
    /// ring's start, that is from the number just below.
    pub(super) changes: Vec<Winding>,
}

#[derive(Clone, Copy, Debug)]
struct Spoke {
    vertex: u32,
    /// Two points of its edge, in its direction.
    direction: [u32; 2],
    span: u32,
    /// The sense in which its span leads away.
    outward: Sense,
    /// Its place in `changes`, and whether that is for a start.
    touch: u32,
    is_at_start: bool,
    turn: Winding,
}

impl Touches {
    #[inline]
    pub(super) fn find(&mut self, outlines: &Outlines, stops: &Stops) {
        self.spokes.clear();
        self.changes.clear();
        if stops.has_touches {
            self.gather(outlines, stops);
            self.sort(&outlines.points);
        }
    }

    fn gather(&mut self, outlines: &Outlines, stops: &Stops) {
        let mut first = 0;
        for ring in &outlines.rings {
            let (start, end, turn) = (ring.edges.start as u32, ring.edges.end as u32, ring.turn);
            let count = stops.list[first..].iter().take_while(|it| it.edge < end).count();
            for (stop, span) in stops.list[first..first + count].iter().zip(first as u32..) {
                let Kind::Touch(vertex) = stop.kind() else { continue };
                let (edge, is_at_start, touch) =
                    (stop.edge, span == first as u32, self.changes.len() as u32);
                let (direction, outward) = ([edge, edge + 1], Sense::Forward);
                let forth = Spoke { vertex, direction, span, outward, touch, is_at_start, turn };
                let (direction, span) = match stop.is_at_tail() {
                    true if is_at_start => ([start, end - 1], (first + count - 1) as u32),
                    true => ([edge, edge - 1], span - 1),
                    false => ([edge + 1, edge], span - 1),
                };
                self.spokes
                    .extend([forth, Spoke { direction, span, outward: Sense::Backward, ..forth }]);
                self.changes.push(Winding::ZERO);
            }
            first += count;
        }
    }

    fn sort(&mut self, points: &[Point]) {
        self.spokes.sort_unstable_by_key(|spoke| spoke.point(points).sort_key());
        for spokes in self.spokes.chunk_by_mut(|a, b| a.point(points) == b.point(points)) {
            // Spans that coincide are in opposite orders at their two ends.
            let rank = |it: &Spoke| if it.is_leftward(points) { !it.span } else { it.span };
            spokes.sort_unstable_by(|a, b| a.by_angle(b, points).then(rank(a).cmp(&rank(b))));
            // A ring's left is counter-clockwise from its spoke forward, and clockwise from the other.
            let mut winding = Winding::ZERO;
            for spoke in spokes {
                let change = &mut self.changes[spoke.touch as usize];
                if spoke.outward == Sense::Forward {
                    winding = winding + spoke.turn;
                    *change = *change + winding;
                } else {
                    *change = *change - if spoke.is_at_start { Winding::ZERO } else { winding };
                    winding = winding - spoke.turn;
                }
            }
        }
    }

    /// Leads each span of the boundary that comes in on to the next one clockwise.
    #[inline]
    pub(super) fn link(&self, outlines: &Outlines, spans: &mut [Span]) {
        let points = &outlines.points;
        for spokes in self.spokes.chunk_by(|a, b| a.point(points) == b.point(points)) {
            // Senses take turns in a bundle. Its other end comes later, and finds this done.
            let mut last: Option<&Spoke> = None;
            for spoke in spokes.iter().take_while(|it| !it.is_leftward(points)) {
                if spans[spoke.span as usize].sense == Sense::Neither {
                    continue;
                }
                match last.take().filter(|it| it.by_angle(spoke, points).is_eq()) {
                    Some(other) => [other, spoke]
                        .iter()
                        .for_each(|it| spans[it.span as usize].sense = Sense::Neither),
                    None => last = Some(spoke),
                }
            }
            let is_on =
                |spoke: &&Spoke, spans: &[Span]| spans[spoke.span as usize].sense != Sense::Neither;
            let Some(mut before) = spokes.iter().rfind(|it| is_on(it, spans)) else { continue };
            let ends_in_touch = spokes.iter().filter(|it| is_on(it, spans)).count() > 2;
            let name = |spoke: &&Spoke| outlines.names[spoke.vertex as usize];
            let vertex = spokes.iter().min_by_key(name).unwrap_or(before).vertex;
            for spoke in spokes {
                let span = &mut spans[spoke.span as usize];
                if span.sense != Sense::Neither {
                    if span.sense != spoke.outward {
                        *span = Span { vertex, next: before.span, ends_in_touch, ..*span };
                    }
                    before = spoke;
                }
            }
        }
    }
}

impl Spoke {
    #[inline(always)]
    fn point(&self, points: &[Point]) -> Point {
        points[self.vertex as usize]
    }

    #[inline(always)]
    fn is_leftward(&self, points: &[Point]) -> bool {
        let [from, to] = self.direction.map(|it| points[it as usize]);
        to.precedes(from)
    }

    #[inline]
    fn by_angle(&self, other: &Self, points: &[Point]) -> Ordering {
        let [a, b] = [self, other].map(|spoke| spoke.direction.map(|it| points[it as usize]));
        let by_half = self.is_leftward(points).cmp(&other.is_leftward(points));
        by_half.then_with(|| 0.cmp(&(direction_turn(a, b) as i8)))
    }
}
