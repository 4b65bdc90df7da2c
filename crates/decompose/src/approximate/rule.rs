//! What an engine asks of a piece, with room for rounding to `f32`.

use polyhew_predicates::{Bounds, Point};

use super::convex::{leftness, length, run};
use crate::DecomposeError;

const EPSILON: f64 = f32::EPSILON as f64;
/// A deviation must be this many steps of `f32`. A square whose side is the deviation has corners
/// that stand 0.7 of it off, where 0.5 is needed, and the margins below take under 13 steps.
const LEAST_STEPS: f64 = 64.0;

#[derive(Clone, Copy)]
pub(super) struct Rule {
    pub(super) deviation: f64,
    pub(super) max_vertices: usize,
    /// At least the gap between two `f32` wherever a piece may lie. Rounding moves a point by less.
    step: f64,
}

/// Why a piece is unfit, beside its number of corners. Each names the first corner that it involves.
#[derive(Clone, Copy)]
pub(super) enum Defect {
    /// The edge to the next corner is too short.
    ShortEdge(usize),
    /// The next corner is too near the line from this one to the one after it.
    FlatCorner(usize),
}

impl Rule {
    pub(super) fn new(
        bounds: Bounds,
        deviation: f64,
        max_vertices: usize,
    ) -> Result<Self, DecomposeError> {
        if deviation.is_nan() || deviation < 0.0 {
            return Err(DecomposeError::BadDeviation(deviation));
        }
        // Engines square their lengths, but whether that overflows is theirs to say.
        let magnitude = bounds.magnitude() + 4.0 * deviation;
        if magnitude > f64::from(f32::MAX) {
            return Err(DecomposeError::BeyondF32 { magnitude: bounds.magnitude().max(deviation) });
        }
        let step_at = |magnitude: f64| (EPSILON * magnitude).max(f32::MIN_POSITIVE.into());
        let least = LEAST_STEPS * step_at(bounds.magnitude());
        if deviation < least {
            return Err(DecomposeError::DeviationTooSmall { deviation, least });
        }
        Ok(Self { deviation, max_vertices, step: step_at(magnitude) })
    }

    /// How far a piece may reach beyond the polygon before it is rounded.
    pub(super) fn reach(self) -> f64 {
        self.deviation - self.step
    }

    /// Too little of the deviation to miss, but as a rule more than [sealing](super::cover) adds to a piece.
    pub(super) fn hair(self) -> f64 {
        (4.0 * self.step).min(self.deviation / 64.0)
    }

    /// A little more than rounding can change a coordinate by, which leaves room for errors in `f64`.
    pub(super) fn rounding(self) -> f64 {
        0.52 * self.step
    }

    /// How far to move an edge out so that rounding both it and a point cannot part them: over
    /// 2√2 times the [rounding](Self::rounding).
    pub(super) fn overlap(self) -> f64 {
        1.5 * self.step
    }

    /// The length to give an edge that is too short.
    pub(super) fn fair_length(self) -> f64 {
        self.deviation + 3.0 * self.step
    }

    /// The height to give a corner that is too flat.
    pub(super) fn fair_height(self) -> f64 {
        self.deviation / 2.0 + 14.0 * self.step
    }

    pub(super) fn is_short(self, edge: [Point; 2]) -> bool {
        length(edge) < self.deviation + 2.0 * self.step
    }

    /// Rounding may turn a short chord by much, so the rounded corner is tested too. The margin is
    /// for an engine that measures it in `f32`.
    pub(super) fn is_flat(self, corner @ [before, here, after]: [Point; 3]) -> bool {
        let longer = length([before, here]).max(length([here, after]));
        let least = self.deviation / 2.0 + 4.0 * EPSILON * longer;
        [corner, corner.map(rounded)]
            .iter()
            .any(|&[a, b, c]| leftness([a, b], c) <= least * length([a, c]))
    }

    pub(super) fn defects(self, ring: &[Point]) -> impl Iterator<Item = Defect> {
        let places = 0..ring.len();
        let short = places.clone().filter(move |&first| self.is_short(run(ring, first)));
        let flat = places.filter(move |&first| self.is_flat(run(ring, first)));
        short.map(Defect::ShortEdge).chain(flat.map(Defect::FlatCorner))
    }

    /// Its defects, and its corners over the limit.
    pub(super) fn faults(self, ring: &[Point]) -> usize {
        self.defects(ring).count() + ring.len().saturating_sub(self.max_vertices)
    }
}

/// A point as an engine has it.
pub(super) fn rounded(point: Point) -> Point {
    point.to_f32().map(f64::from).into()
}
