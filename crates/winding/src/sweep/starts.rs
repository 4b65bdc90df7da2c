//! The edges that the sweep has yet to start, listed by their tails.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_support::internal::{NONE, prefetch};

use crate::graph::{Edge, Vertex};
use crate::winding::Winding;

/// An edge from the vertex that it is listed under.
#[derive(Clone, Copy)]
pub(super) struct Departure {
    pub(super) head: Vertex,
    /// The next one in the same list.
    under: u32,
    pub(super) delta: Winding,
}

/// A stack for each vertex, all in one buffer.
pub(super) struct Starts {
    tops: Vec<u32>,
    departures: Vec<Departure>,
}

impl Starts {
    /// Takes over the edges' memory. Most that are given twice are merged here, which spares the
    /// sweep the borders between neighbours: those cancel out.
    pub(super) fn new(vertex_count: usize, edges: Vec<Edge>) -> Self {
        let (mut tops, mut shared) = (vec![NONE; vertex_count], Vec::new());
        let link = |(Edge { tail, head, delta }, index): (Edge, u32)| {
            let under = core::mem::replace(&mut tops[tail.index()], index);
            shared.extend((under != NONE).then_some(tail));
            Departure { head, under, delta }
        };
        let departures = edges.into_iter().zip(0..).map(link).collect();
        let mut starts = Self { tops, departures };
        shared.into_iter().for_each(|tail| starts.merge_top(tail));
        starts
    }

    /// Merges a vertex's top edge with its twin, if that is one of the next two.
    fn merge_top(&mut self, tail: Vertex) {
        let Some(top) = self.get(self.tops[tail.index()]) else { return };
        let Some(second) = self.get(top.under) else { return };
        let (twin, is_second) = match self.get(second.under) {
            _ if second.head == top.head => (top.under, true),
            Some(third) if third.head == top.head => (second.under, false),
            _ => return,
        };
        let merged = &mut self.departures[twin as usize];
        merged.delta = merged.delta + top.delta;
        let Departure { under, delta, .. } = *merged;
        self.tops[tail.index()] = top.under;
        match (delta == Winding::ZERO, is_second) {
            (true, true) => self.tops[tail.index()] = under,
            (true, false) => self.departures[top.under as usize].under = under,
            (false, _) => {}
        }
    }

    /// Starts fetching the edge of a vertex that comes soon. They lie in the order of their rings.
    #[inline(always)]
    pub(super) fn prefetch(&self, current: Vertex) {
        const AHEAD: usize = 8;
        if let Some(&top) = self.tops.get(current.index() + AHEAD) {
            prefetch(&self.departures, top, [0]);
        }
    }

    #[inline(always)]
    fn get(&self, index: u32) -> Option<Departure> {
        self.departures.get(index as usize).copied()
    }

    #[inline]
    pub(super) fn add(&mut self, Edge { tail, head, delta }: Edge) {
        let under = core::mem::replace(&mut self.tops[tail.index()], self.departures.len() as u32);
        self.departures.push(Departure { head, under, delta });
    }

    #[inline]
    pub(super) fn take(&mut self, tail: Vertex) -> Option<Departure> {
        self.get(self.tops[tail.index()]).inspect(|top| self.tops[tail.index()] = top.under)
    }

    /// A vertex's edge, if it has exactly one.
    #[inline(always)]
    pub(super) fn only(&self, tail: Vertex) -> Option<Departure> {
        self.get(self.tops[tail.index()]).filter(|top| top.under == NONE)
    }

    #[inline(always)]
    pub(super) fn has_any(&self, tail: Vertex) -> bool {
        self.tops[tail.index()] != NONE
    }
}
