//! The swaps that are planned, listed by the vertex before which they are due.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_support::internal::NONE;

use super::status::Slot;
use crate::arrangement::FragmentId;
use crate::graph::Vertex;

/// The fragments in a slot and above it are to change places.
#[derive(Clone, Copy)]
pub(super) struct Swap {
    pub(super) slot: Slot,
    pub(super) pair: [FragmentId; 2],
}

/// A stack for each vertex, all in one buffer. Entries are used again, so it stays in the cache.
pub(super) struct Swaps {
    tops: Vec<u32>,
    /// Each with the entry under it, in its vertex's stack or else in the stack of free ones.
    entries: Vec<(Swap, u32)>,
    free: u32,
}

impl Swaps {
    pub(super) fn new(vertex_count: usize) -> Self {
        Self { tops: vec![NONE; vertex_count], entries: Vec::new(), free: NONE }
    }

    #[inline]
    pub(super) fn add(&mut self, due: Vertex, swap: Swap) {
        let top = &mut self.tops[due.index()];
        if let Some(entry) = self.entries.get_mut(self.free as usize) {
            let (_, next_free) = core::mem::replace(entry, (swap, *top));
            *top = core::mem::replace(&mut self.free, next_free);
        } else {
            self.entries.push((swap, *top));
            *top = self.entries.len() as u32 - 1;
        }
    }

    #[inline]
    pub(super) fn take(&mut self, due: Vertex) -> Option<Swap> {
        let top = &mut self.tops[due.index()];
        let (swap, under) = self.entries.get_mut(*top as usize)?;
        (*top, *under, self.free) = (*under, self.free, *top);
        Some(*swap)
    }
}
