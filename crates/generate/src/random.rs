//! Random draws, all derived here from PCG's raw output so that no upgrade can change them.

use std::ops::RangeInclusive;

use rand_pcg::Pcg64;
use rand_pcg::rand_core::Rng;

/// A reproducible stream of random choices.
pub(crate) struct Random(Pcg64);

impl Random {
    pub(crate) fn new(seed: u64) -> Self {
        const PCG_DEFAULT_STREAM: u128 = 0x0a02_bdbf_7bb3_c0a7_ac28_fa16_a64a_bf96;
        Self(Pcg64::new(seed.into(), PCG_DEFAULT_STREAM))
    }

    /// One of `0..count`. The bias, under `count` / 2⁶⁴, does not matter here.
    pub(crate) fn below(&mut self, count: usize) -> usize {
        ((u128::from(self.0.next_u64()) * count as u128) >> 64) as usize
    }

    pub(crate) fn integer(&mut self, range: RangeInclusive<i64>) -> i64 {
        let count = (range.end() - range.start() + 1) as u128;
        range.start() + ((u128::from(self.0.next_u64()) * count) >> 64) as i64
    }

    pub(crate) fn between(&mut self, low: f64, high: f64) -> f64 {
        let fraction = (self.0.next_u64() >> 11) as f64 / (1_u64 << 53) as f64;
        low + fraction * (high - low)
    }

    pub(crate) fn coin(&mut self) -> bool {
        self.below(2) == 1
    }

    /// Removes one item, if there is any.
    pub(crate) fn take<T>(&mut self, items: &mut Vec<T>) -> Option<T> {
        (!items.is_empty()).then(|| items.swap_remove(self.below(items.len())))
    }

    pub(crate) fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in 1..items.len() {
            items.swap(last, self.below(last + 1));
        }
    }

    /// The `count` positions of a walk from 0 in steps of at most `stride`.
    pub(crate) fn walk(&mut self, count: usize, stride: i64) -> Vec<i64> {
        let mut position = 0;
        let step = |_| {
            position += self.integer(-stride..=stride);
            position
        };
        (0..count).map(step).collect()
    }

    /// Splits `total` into `parts` positive shares, up to about threefold apart.
    pub(crate) fn shares(&mut self, total: usize, parts: usize) -> Vec<usize> {
        let weights: Vec<_> = (0..parts).map(|_| self.integer(50..=150) as u64).collect();
        apportion(total - parts, &weights).map(|share| share + 1).collect()
    }
}

/// Splits `total` in proportion to positive `weights`, leaving nothing over.
pub(crate) fn apportion(total: usize, weights: &[u64]) -> impl Iterator<Item = usize> {
    let mut weight_left: u64 = weights.iter().sum();
    let mut total_left = total as u64;
    weights.iter().map(move |weight| {
        let share = total_left * weight / weight_left;
        total_left -= share;
        weight_left -= weight;
        share as usize
    })
}
