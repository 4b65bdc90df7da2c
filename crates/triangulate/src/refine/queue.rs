//! The bad triangles, roughly by the length of their shortest edges.
//!
//! Mending the short ones first takes fewer points. That needs no exact order, so there is a stack for
//! each *rank* of length, and both operations take constant time.

use alloc::vec::Vec;

use polyhew_support::internal::NONE;

/// From 2⁻⁹⁶ up, each doubling of a squared length is this many ranks.
const RANKS_A_DOUBLING: usize = 2;
const RANKS: usize = 100 * RANKS_A_DOUBLING;

pub(super) struct Queue {
    /// The top entry of each rank.
    tops: [u32; RANKS],
    /// No lower rank has any.
    lowest: usize,
    /// A triangle, and the entry below it. Those that are free make one more stack.
    entries: Vec<[u32; 2]>,
    free: u32,
}

/// The bits of positive floats are in the order of their values.
#[inline]
pub(super) fn rank(squared_length: f64) -> usize {
    let from_zero = (squared_length.to_bits() >> (52 - RANKS_A_DOUBLING.ilog2())) as usize;
    from_zero.saturating_sub((1023 - 96) * RANKS_A_DOUBLING).min(RANKS - 1)
}

impl Queue {
    pub(super) fn with_capacity(count: usize) -> Self {
        Self { tops: [NONE; RANKS], lowest: RANKS, entries: Vec::with_capacity(count), free: NONE }
    }

    #[inline]
    pub(super) fn push(&mut self, rank: usize, triangle: u32) {
        if self.free == NONE {
            self.free = self.entries.len() as u32;
            self.entries.push([NONE; 2]);
        }
        let (place, below) = (self.free, self.tops[rank]);
        [_, self.free] = core::mem::replace(&mut self.entries[place as usize], [triangle, below]);
        (self.tops[rank], self.lowest) = (place, self.lowest.min(rank));
    }

    /// A triangle of the lowest rank, after that.
    #[inline]
    pub(super) fn pop(&mut self) -> Option<(usize, u32)> {
        while *self.tops.get(self.lowest)? == NONE {
            self.lowest += 1;
        }
        let place = self.tops[self.lowest];
        let [triangle, below] =
            core::mem::replace(&mut self.entries[place as usize], [NONE, self.free]);
        (self.tops[self.lowest], self.free) = (below, place);
        Some((self.lowest, triangle))
    }
}
