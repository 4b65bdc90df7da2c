//! Which way to sweep.
//!
//! An opening turn is searched for among the chains that the sweep line crosses. Along the teeth of a
//! comb, that is all of them, and memory is visited in no order. Across the teeth it is two.

use polyhew_predicates::{Bounds, Point};

use super::Sweep;
use crate::PolygonError;
use crate::rings_ref::RingsRef;

/// A smaller polygon stays in the cache, and a look at it would cost more than it saves.
const FEWEST_VERTICES: usize = 2048;
/// The sample is of runs of edges, as single ones could fall in step with a pattern.
const RUNS: usize = 16;
const RUN_LENGTH: usize = 13;
/// How many times as many edges the usual sweep line must cross, for turning the points to pay.
const ADVANTAGE: f64 = 64.0;

/// Whether a horizontal line crosses far fewer edges than a vertical one. It decides only the time.
#[inline]
fn prefers_y(rings: RingsRef) -> bool {
    rings.points.len() >= FEWEST_VERTICES && {
        // An edge meets a random sweep line as often as its share of the polygon's extent.
        let mut sum = [0.0; 2];
        for stretch in rings.points.chunks_exact(rings.points.len() / RUNS) {
            for edge in stretch[..=RUN_LENGTH].windows(2) {
                sum[0] += (edge[1].x - edge[0].x).abs();
                sum[1] += (edge[1].y - edge[0].y).abs();
            }
        }
        sum[0] / rings.bounds.width() > ADVANTAGE * sum[1] / rings.bounds.height()
    }
}

impl Sweep {
    /// Has `job` sweep the rings, or the same rings after a quarter turn where that is faster. The turn
    /// is exact, and keeps all indices and the orientation of every triangle.
    ///
    /// # Errors
    ///
    /// Those of `job`, located in the rings as given.
    #[inline]
    pub fn along_best_axis(
        &mut self,
        rings: RingsRef,
        job: impl FnOnce(&mut Self, RingsRef) -> Result<(), PolygonError>,
    ) -> Result<(), PolygonError> {
        if prefers_y(rings) { self.along_y(rings, job) } else { job(self, rings) }
    }

    #[inline(never)]
    fn along_y(
        &mut self,
        rings: RingsRef,
        job: impl FnOnce(&mut Self, RingsRef) -> Result<(), PolygonError>,
    ) -> Result<(), PolygonError> {
        let mut points = core::mem::take(&mut self.turned);
        points.clear();
        points.extend(rings.points.iter().copied().map(turn));
        let bounds = Bounds::of([rings.bounds.min, rings.bounds.max].map(turn));
        let outcome = job(self, RingsRef { points: &points, bounds, ..rings });
        self.turned = points;
        outcome.map_err(|error| PolygonError {
            point: turn_back(error.point),
            crossing: error.crossing.map(turn_back),
            ..error
        })
    }
}

fn turn(Point { x, y }: Point) -> Point {
    Point::new(y, -x)
}

/// Subtracting from zero makes no negative zero of a crossing that was worked out.
fn turn_back(Point { x, y }: Point) -> Point {
    Point::new(0.0 - y, x)
}

#[cfg(test)]
mod tests {
    use alloc::vec::Vec;

    use super::*;
    use crate::{PolygonErrorKind, Validator};

    /// Its teeth point along x.
    fn comb() -> Vec<[f64; 2]> {
        let teeth = (0..3_000).map(|at| [[1, 1_000][at as usize % 2], at]);
        teeth.chain([[0, 3_000], [0, 0]]).map(|point| point.map(f64::from)).collect()
    }

    #[test]
    fn only_teeth_along_x_turn_the_sweep() {
        let turns = |map: fn([f64; 2]) -> [f64; 2]| {
            prefers_y(RingsRef::new(&Vec::from_iter(comb().into_iter().map(map)), &[]).unwrap())
        };
        assert!(turns(|point| point) && !turns(|[x, y]| [y, -x]));
        assert!(!turns(|[x, y]| [x, y + 9.0 * x]) && !turns(|_| [0.0; 2]));
    }

    #[test]
    fn a_turned_sweep_locates_its_fault_as_given() {
        let mut points = comb();
        assert_eq!(Validator::new().validate(&points, &[]), Ok(()));
        points[1_500][0] = -999.0;
        let error = Validator::new().validate(&points, &[]).unwrap_err();
        assert_eq!(
            (error.kind, error.point),
            (PolygonErrorKind::Crossing, points[error.vertex].into())
        );
        let Point { x, y } = error.crossing.unwrap();
        assert!(x.abs() < 1e-9 && (1_499.0..1_501.0).contains(&y), "{error}");
    }
}
