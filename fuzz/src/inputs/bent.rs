//! Grid rings with some edges bent into finely sampled curves.

use arbitrary::Arbitrary;
use polyhew_polygon::Polygon;

use super::grid::GridRings;
use super::helpers::{pick, ring_edges};
use crate::Xy;

/// The curves' chords touch, cross and line up as the grid's edges do, even where the curves keep
/// apart. All coordinates are exact.
#[derive(Arbitrary, Debug)]
pub(crate) struct BentRings {
    /// How many of the grid's holes to keep, in the low two bits. The others move each ring's start,
    /// perhaps into a curve: the chords of a crescent can then wind the other way.
    holes_and_start: u8,
    bends: [Bend; 12],
    grid: GridRings,
}

/// A parabola in place of an edge, which may be flat.
#[derive(Arbitrary, Debug)]
struct Bend {
    edge: u8,
    steps: u8,
    bulge: u8,
}

impl BentRings {
    /// With so many steps in a curve at most, which must be a power of two. A bend that would spoil
    /// a valid polygon is left out.
    pub(crate) fn polygon(&self, most_steps: u32) -> Option<Polygon> {
        let grid = self.grid.rings();
        let rings = Vec::from_iter(grid.iter().take(1 + usize::from(self.holes_and_start % 4)));
        let edges = Vec::from_iter(rings.iter().copied().flat_map(ring_edges));
        let join = |curves: &[Vec<Xy>]| {
            let mut curves = curves.iter();
            let ring = |ring: &&[Xy]| {
                let mut points =
                    Vec::from_iter(curves.by_ref().take(ring.len()).flatten().copied());
                let start = usize::from(self.holes_and_start / 4).checked_rem(points.len());
                points.rotate_left(start.unwrap_or(0));
                points
            };
            Polygon::from_rings(rings.iter().map(ring)).ok()
        };
        let mut curves = Vec::from_iter(edges.iter().map(|&[start, _]| vec![start]));
        let mut polygon = join(&curves);
        for bend in &self.bends {
            let at = usize::from(bend.edge).checked_rem(edges.len())?;
            let before = std::mem::replace(&mut curves[at], bend.samples(edges[at], most_steps));
            match join(&curves) {
                None if polygon.is_some() => curves[at] = before,
                bent => polygon = bent,
            }
        }
        polygon
    }
}

impl Bend {
    /// From the edge's start to just before its end.
    fn samples(&self, [a, b]: [Xy; 2], most_steps: u32) -> Vec<Xy> {
        let steps = pick(&[2, 4, 8, 16, 32, 64, 256], self.steps).min(most_steps);
        let bulge = pick(&[0.0, 4.0, -4.0, 8.0, -8.0, 10.0, -10.0, 32.0, -32.0], self.bulge) / 32.0;
        let (along, across) = ([b[0] - a[0], b[1] - a[1]], [b[1] - a[1], a[0] - b[0]]);
        let sample = |step: u32| {
            let run = f64::from(step) / f64::from(steps);
            let rise = bulge * run * (1.0 - run);
            [0, 1].map(|axis| a[axis] + run * along[axis] + rise * across[axis])
        };
        (0..steps).map(sample).collect()
    }
}
