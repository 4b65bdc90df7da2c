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
    /// Takes over the edges' memory.
    pub(super) fn new(vertex_count: usize, edges: Vec<Edge>) -> Self {
        let mut tops = vec![NONE; vertex_count];
        let link = |(Edge { tail, head, delta }, index): (Edge, u32)| Departure {
            head,
            under: core::mem::replace(&mut tops[tail.index()], index),
            delta,
        };
        let departures = edges.into_iter().zip(0..).map(link).collect();
        Self { tops, departures }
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
