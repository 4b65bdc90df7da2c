//! The stretches of a ring that enclose nothing, as it comes back the way it went.
//!
//! ```text
//!    ┌─────┐          ┌─────┐
//!    │     ╞══════════╡     ╞═════●
//!    └─────┘ a bridge └─────┘ a spike
//! ```
//!
//! Repair drops them, but an offset must keep its distance from them. The ring is first snapped to
//! itself at the scale of rounding, after which both ways consist of the same edges.

use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

use polyhew_polygon::{Limits, Point};

use crate::OverlayError;
use crate::snap::anchors::Anchors;
use crate::snap::route::Router;

/// A ring that has collapsed whole, or the stretches of one that has not.
pub(super) enum Collapsed {
    Whole(Vec<Point>),
    Stretches(Vec<Vec<Point>>),
}

/// Without `bridges` only spikes count, as a bridge into the interior is how one ring draws a hole.
pub(super) fn find(
    ring: &[Point],
    noise: f64,
    bridges: bool,
    limits: Limits,
) -> Result<Collapsed, OverlayError> {
    let anchors = Anchors::new(ring, noise);
    let mut ring = Router::new(&anchors, limits).route(ring, 0)?.to_vec();
    ring.dedup();
    if ring.len() > 1 && ring.first() == ring.last() {
        ring.pop();
    }
    let count = ring.len();
    let ends = |edge: usize| [ring[edge % count], ring[(edge + 1) % count]];
    let is_collapsed = if bridges { cancelled(count, ends) } else { spikes(count, ends) };
    let Some(start) = is_collapsed.iter().position(|&it| !it).filter(|_| count > 1) else {
        return Ok(Collapsed::Whole(ring));
    };
    let edges = Vec::from_iter(start..start + count);
    let runs = edges.split(|edge| !is_collapsed[edge % count]).filter(|run| !run.is_empty());
    let line = |run: &[usize]| (run[0]..=run[0] + run.len()).map(|at| ring[at % count]).collect();
    Ok(Collapsed::Stretches(runs.map(line).collect()))
}

/// For each edge, whether the ring runs along it as often one way as the other.
fn cancelled(count: usize, ends: impl Fn(usize) -> [Point; 2]) -> Vec<bool> {
    let key = |edge| {
        let [from, to] = ends(edge).map(Point::sort_key);
        ([from.min(to), from.max(to)], if from < to { 1 } else { -1 })
    };
    let mut sums = BTreeMap::<_, i32>::new();
    (0..count).map(key).for_each(|(key, sense)| *sums.entry(key).or_default() += sense);
    (0..count).map(|edge| sums[&key(edge).0] == 0).collect()
}

/// For each edge, whether it goes when edges that lead straight back are taken out, again and again.
fn spikes(count: usize, ends: impl Fn(usize) -> [Point; 2]) -> Vec<bool> {
    let folds = |first: usize, second: usize| ends(first)[0] == ends(second)[1];
    let mut kept = Vec::new();
    for edge in 0..count {
        if kept.pop_if(|&mut last| folds(last, edge)).is_none() {
            kept.push(edge);
        }
    }
    let mut kept = &kept[..];
    while let &[first, ref rest @ .., last] = kept
        && folds(last, first)
    {
        kept = rest;
    }
    let mut is_spike = vec![true; count];
    kept.iter().for_each(|&edge| is_spike[edge] = false);
    is_spike
}
