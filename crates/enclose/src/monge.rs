//! Cheapest paths around a convex polygon, where the best predecessor never moves backward.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::RangeInclusive;

use polyhew_polygon::{OverLimit, Resource};

use crate::Hull;

/// The cheapest ways from one stop through a number of layers, each a range of later stops.
pub(crate) struct Paths {
    layers: Vec<Layer>,
}

struct Layer {
    first: usize,
    /// Each stop's cost, and the stop before it.
    best: Vec<(f64, usize)>,
}

impl Paths {
    /// Refuses paths of this many layers around a hull, if they would pass its limits.
    pub(crate) fn check_size(layers: usize, hull: &Hull) -> Result<(), OverLimit> {
        let entries = (layers as u64).saturating_mul(hull.points().len() as u64);
        let bytes = entries.saturating_mul(size_of::<(f64, usize)>() as u64);
        hull.limits.check(Resource::Memory, bytes)
    }

    /// Takes O(m log m) calls of `cost` for a layer of m stops. It is asked only about ascending
    /// stops, and may be infinite for those too far apart.
    pub(crate) fn new(
        start: usize,
        ranges: impl Iterator<Item = RangeInclusive<usize>>,
        cost: impl Fn(usize, usize) -> f64,
    ) -> Self {
        let mut layers = vec![Layer { first: start, best: vec![(0.0, start)] }];
        for range in ranges {
            let previous = &layers[layers.len() - 1];
            let first = (*range.start()).max(previous.first + 1);
            let mut best = vec![
                (f64::INFINITY, previous.first);
                (range.end() + 1).saturating_sub(first).max(1)
            ];
            let mut tasks =
                vec![(0..best.len(), previous.first..=previous.first + previous.best.len() - 1)];
            while let Some((stops, sources)) = tasks.pop() {
                let (middle, to) =
                    (stops.start.midpoint(stops.end), first + stops.start.midpoint(stops.end));
                let through =
                    |from: usize| (previous.best[from - previous.first].0 + cost(from, to), from);
                let earlier = *sources.start()..=(*sources.end()).min(to - 1);
                // Of equal costs the last wins, so a stop out of reach does not narrow the search.
                best[middle] = earlier
                    .rev()
                    .map(through)
                    .min_by(|a, b| a.0.total_cmp(&b.0))
                    .unwrap_or(best[middle]);
                let pivot = best[middle].1;
                let halves = [
                    (stops.start..middle, *sources.start()..=pivot),
                    (middle + 1..stops.end, pivot..=*sources.end()),
                ];
                tasks.extend(halves.into_iter().filter(|(stops, _)| !stops.is_empty()));
            }
            layers.push(Layer { first, best });
        }
        Self { layers }
    }

    /// The stops of the last layer, and the cost of getting to each.
    pub(crate) fn ends(&self) -> impl Iterator<Item = (usize, f64)> {
        let Layer { first, best } = &self.layers[self.layers.len() - 1];
        (*first..).zip(best.iter().map(|&(cost, _)| cost))
    }

    /// The stops on the way to one of the last layer, from the start on.
    pub(crate) fn stops_to(&self, mut stop: usize) -> Vec<usize> {
        let step_back = |layer: &Layer| {
            let before = layer.best[stop - layer.first].1;
            core::mem::replace(&mut stop, before)
        };
        let mut stops: Vec<usize> = self.layers.iter().rev().map(step_back).collect();
        stops.reverse();
        stops
    }
}
