//! Keeping the exact algorithms within their limits.
//!
//! Work is counted in *steps* of a few nanoseconds, about one orientation test, and never timed, so
//! that a job is refused on every machine or on none. Each algorithm names what its operations cost.

use alloc::vec::Vec;

use polyhew_polygon::{Limits, Resource};

use super::error::DecomposeError;
use super::job::{Job, Progress};

/// No entry of a table is smaller than a `u32`, so within this every index fits in one.
const MOST_BYTES: usize = (u32::MAX as usize).saturating_mul(size_of::<u32>());
/// A full table grows by one such part of its length. Doubling would waste up to half of the limit.
const GROWTH_DIVISOR: usize = 4;

/// The steps and bytes that a job has taken so far, and may take. Bytes are never given back.
#[derive(Clone, Copy)]
pub(crate) struct Budget<'a> {
    pub(crate) progress: Progress<'a>,
    steps: u64,
    bytes: usize,
    limits: Limits,
}

impl<'a> Budget<'a> {
    pub(crate) fn new(Job { options, progress }: Job<'a>) -> Self {
        let limits = options.limits.at_most(Resource::Memory, MOST_BYTES as u64);
        Self { progress, steps: 0, bytes: 0, limits }
    }

    /// A copy that reports no progress.
    pub(crate) fn quietly(&self) -> Self {
        Self { progress: Progress(&|_| {}), ..*self }
    }

    pub(crate) fn steps(&self) -> u64 {
        self.steps
    }

    /// Accounts for steps: beforehand where their number is known, and otherwise in small batches.
    pub(crate) fn spend(&mut self, steps: u64) -> Result<(), DecomposeError> {
        self.steps = self.steps.saturating_add(steps);
        Ok(self.limits.check(Resource::Work, self.steps)?)
    }

    /// Refuses now if so many more steps, which are only foreseen, would be too many.
    pub(crate) fn foresee(&self, steps: f64) -> Result<(), DecomposeError> {
        Ok(self.limits.check(Resource::Work, self.steps.saturating_add(steps as u64))?)
    }

    /// Accounts for `count` values, before they are allocated.
    pub(crate) fn claim<T>(&mut self, count: usize) -> Result<(), DecomposeError> {
        self.bytes = self.bytes.saturating_add(count.saturating_mul(size_of::<T>()));
        Ok(self.limits.check(Resource::Memory, self.bytes as u64)?)
    }

    /// What may be used without being claimed, for as long as nothing else needs it.
    pub(crate) fn spare_bytes(&self) -> usize {
        (self.limits.of(Resource::Memory) as usize).saturating_sub(self.bytes)
    }

    /// Makes room for `more` values in a table that grows.
    #[inline]
    pub(crate) fn reserve<T>(
        &mut self,
        table: &mut Vec<T>,
        more: usize,
    ) -> Result<(), DecomposeError> {
        let spare = table.capacity() - table.len();
        if spare < more {
            let room = more + table.len() / GROWTH_DIVISOR;
            self.claim::<T>(room - spare)?;
            table.reserve_exact(room);
        }
        Ok(())
    }
}
