//! The spans between stops: which of them are on the boundary, and how they follow each other there.
//!
//! **Invariant.** The winding number on a ring's left changes only at its stops, by what the ring passes
//! there. So a ray at its first vertex gives all.

use alloc::vec::Vec;
use core::hint::select_unpredictable;

use polyhew_predicates::internal::nearest_to_crossing;
use polyhew_support::internal::NONE;

use super::rays::Rays;
use super::stop::Kind;
use super::stops::{Stops, Transit};
use super::touches::Touches;
use crate::outlines::Outlines;
use crate::winding::{Filter, Winding};

/// A ring from the stop with its number to the next.
#[derive(Clone, Copy, Debug)]
pub(super) struct Span {
    /// The vertices that lie within it.
    pub(super) start: u32,
    pub(super) end: u32,
    /// If it is on the boundary: the point that it leads to, and the span that follows.
    pub(super) vertex: u32,
    pub(super) next: u32,
    pub(super) sense: Sense,
    /// Whether the boundary passes that point more than once.
    pub(super) ends_in_touch: bool,
}

/// Which way the boundary runs along a span, with the interior on its left.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Sense {
    #[default]
    Neither,
    Forward,
    Backward,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Spans {
    pub(super) list: Vec<Span>,
    /// That of each edge's ring.
    turns: Vec<Winding>,
}

impl Sense {
    /// That of a span with this winding number on its left.
    #[inline(always)]
    fn of(filter: Filter, left: Winding, turn: Winding) -> Self {
        let [on_left, on_right] = [left, left - turn].map(|it| usize::from(filter.fills(it)));
        [Self::Neither, Self::Forward, Self::Backward, Self::Neither][on_left + 2 * on_right]
    }
}

impl Spans {
    /// Cuts the rings at their stops, and finds the senses.
    #[inline]
    pub(super) fn cut(
        &mut self,
        outlines: &Outlines,
        Stops { list: stops, transits, .. }: &mut Stops,
        touches: &Touches,
        rays: &mut Rays,
        filter: Filter,
    ) -> Option<()> {
        let Self { list, turns } = self;
        list.clear();
        list.reserve(stops.len());
        turns.clear();
        if !transits.is_empty() {
            turns.reserve(outlines.points.len());
            outlines.rings.iter().for_each(|ring| turns.resize(ring.edges.end + 1, ring.turn));
        }
        let (mut changes, mut rest) = (touches.changes.iter(), &stops[..]);
        for ring in &outlines.rings {
            let (first, turn) = (list.len() as u32, ring.turn);
            let (start, end) = (ring.edges.start as u32, ring.edges.end as u32);
            let own;
            (own, rest) = rest.split_at(rest.partition_point(|stop| stop.edge < end));
            let mut left = rays.winding_below(outlines, outlines.points[ring.edges.start])?;
            if matches!(own[0].kind(), Kind::Start) && ring.starts_lowest(outlines) {
                left = left + turn;
            }
            let mut before = Sense::Neither;
            list.extend(own.iter().enumerate().map(|(at, stop)| {
                let sense = match stop.kind() {
                    Kind::Crossing(number) => {
                        let other = turns[transits[number as usize ^ 1].edge as usize];
                        left = left + select_unpredictable(number % 2 == 1, other, -other);
                        let (sense, span) = (Sense::of(filter, left, turn), first + at as u32);
                        transits[number as usize] =
                            Transit { edge: stop.edge, span, senses: [before, sense] };
                        sense
                    }
                    Kind::Touch(_) => {
                        left = changes.next().map_or(left, |&change| left + change);
                        Sense::of(filter, left, turn)
                    }
                    Kind::Start => Sense::of(filter, left, turn),
                };
                before = sense;
                let end = own.get(at + 1).map_or(end, |it| it.edge + u32::from(!it.is_at_tail()));
                // These links hold if it leads to the ring's start, and that touches nothing.
                Span {
                    start: stop.edge + 1,
                    end,
                    vertex: start,
                    next: first,
                    sense,
                    ends_in_touch: false,
                }
            }));
            let head = &mut list[first as usize];
            head.next += if head.sense == Sense::Backward { own.len() as u32 - 1 } else { 0 };
        }
        Some(())
    }

    /// Links the spans at each crossing of the boundary, and adds its rounded point to the outlines'.
    ///
    /// A span that leads in goes on to the next one clockwise that leads out. The interior lies between
    /// those two, so a tour never crosses over to a region that only touches.
    #[inline]
    pub(super) fn link_crossings(&mut self, transits: &[Transit], outlines: &mut Outlines) {
        for [even, odd] in transits.as_chunks().0 {
            // Clockwise from behind the even edge, of which the odd one goes to the left.
            let spans = [even.span.wrapping_sub(1), odd.span, even.span, odd.span.wrapping_sub(1)];
            let senses = [even.senses[0], odd.senses[1], even.senses[1], odd.senses[0]];
            let those_with =
                |sense| (0..4).fold(0, |bits, at| bits | u32::from(senses[at] == sense) << at);
            let (forward, backward) = (those_with(Sense::Forward), those_with(Sense::Backward));
            let (inward, outward) =
                (forward & 0b1001 | backward & 0b0110, backward & 0b1001 | forward & 0b0110);
            if inward == 0 {
                continue;
            }
            let vertex = outlines.points.len() as u32;
            let [first, second] =
                [even, odd].map(|transit| outlines.segment(transit.edge as usize));
            outlines.push(nearest_to_crossing(first, second), NONE);
            // There are one or two.
            let places = [inward.trailing_zeros(), inward.ilog2()];
            for place in places {
                let next = place + ((outward * 0x11) >> place).trailing_zeros();
                let span = &mut self.list[spans[place as usize % 4] as usize];
                (span.vertex, span.next) = (vertex, spans[next as usize % 4]);
                span.ends_in_touch = places[0] != places[1];
            }
        }
    }
}
