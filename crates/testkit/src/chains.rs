//! Seeded rings with few reflex vertices among long straight or convex chains.
//!
//! A coarse skeleton has its edges subdivided or bent, and is then dented. All coordinates are
//! exact, so lines through two vertices often meet a third.

use std::f64::consts::TAU;

use fastrand::Rng;

use crate::rings::{edges, is_counter_clockwise};
use crate::{Point, is_valid};

/// The skeleton's unit, which every number of steps divides.
const UNIT: f64 = 144.0;
const STEPS: [u8; 6] = [1, 2, 3, 4, 6, 12];

/// A valid counter-clockwise ring, mostly of 10 to 100 vertices, of which fewer than 10 are reflex.
pub fn chain_ring(seed: u64) -> Vec<Point> {
    let rng = &mut Rng::with_seed(seed);
    loop {
        let skeleton = if rng.u32(0..4) == 0 { spiral(rng) } else { on_grid(rng) };
        let mut ring = refine(rng, &skeleton);
        if is_valid(&ring, &[]) {
            for _ in 0..rng.u32(0..5) {
                dent(rng, &mut ring);
            }
            return ring;
        }
    }
}

/// A square with a few more vertices, anywhere on a small grid.
fn on_grid(rng: &mut Rng) -> Vec<Point> {
    let size = rng.u8(2..=8);
    let square = [[0, 0], [size, 0], [size, size], [0, size]];
    let mut ring = square.map(|point| point.map(f64::from)).to_vec();
    for _ in 0..rng.u32(0..16) {
        let mut edited = ring.clone();
        edited.insert(rng.usize(0..ring.len()), [(); 2].map(|()| f64::from(rng.u8(0..=size))));
        edited.dedup();
        keep_if_valid(&mut ring, edited);
    }
    ring
}

/// A strip whose convex outer side may wind more than once around its few reflex vertices.
fn spiral(rng: &mut Rng) -> Vec<Point> {
    let (stride, width) = (rng.usize(2..=4), 0.3 + 0.3 * rng.f64());
    let twelfths = stride * rng.usize(2..=6);
    let at = |twelfth: usize, radius: f64| {
        let turns = twelfth as f64 / 12.0;
        [(turns * TAU).cos(), (turns * TAU).sin()].map(|x| (x * radius * 6f64.powf(turns)).round())
    };
    let outer = (0..=twelfths).map(|twelfth| at(twelfth, 8.0));
    let inner =
        (0..=twelfths).rev().step_by(stride).map(|twelfth| at(twelfth, 8.0 * (1.0 - width)));
    outer.chain(inner).collect()
}

/// Replaces each edge by equal steps along it, or along a parabola that bulges outward.
fn refine(rng: &mut Rng, skeleton: &[Point]) -> Vec<Point> {
    let bulge_odds = rng.u32(0..=2);
    let mut ring = Vec::new();
    for [a, b] in edges(skeleton) {
        let steps = f64::from(STEPS[rng.usize(0..STEPS.len())]);
        let bulge = if rng.u32(0..2) < bulge_odds { 1.0 } else { 0.0 };
        let (along, outward) = ([b[0] - a[0], b[1] - a[1]], [b[1] - a[1], a[0] - b[0]]);
        for step in (0..steps as u8).map(f64::from) {
            let (run, rise) = (step * UNIT / steps, bulge * step * (steps - step) / 4.0);
            ring.push([0, 1].map(|axis| a[axis] * UNIT + run * along[axis] + rise * outward[axis]));
        }
    }
    ring
}

/// Adds a vertex halfway between two others. If one of them is its neighbour, the line of their
/// edge meets the other exactly.
fn dent(rng: &mut Rng, ring: &mut Vec<Point>) {
    let [at, a, b] = [(); 3].map(|()| rng.usize(0..ring.len()));
    let a = if rng.bool() { at } else { a };
    let middle = [0, 1].map(|axis| (ring[a][axis] + ring[b][axis]) / 2.0);
    if !ring.contains(&middle) {
        let mut edited = ring.clone();
        edited.insert(at + rng.usize(0..2), middle);
        keep_if_valid(ring, edited);
    }
}

fn keep_if_valid(ring: &mut Vec<Point>, edited: Vec<Point>) {
    let is_open = edited.first() != edited.last();
    if is_open && is_valid(&edited, &[]) && is_counter_clockwise(&edited) {
        *ring = edited;
    }
}
