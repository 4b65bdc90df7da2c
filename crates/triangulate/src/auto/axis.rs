//! Which way to sweep.
//!
//! An opening turn is searched for among the chains that the sweep line crosses. Along the teeth of a
//! comb, that is all of them, and memory is visited in no order. Across the teeth it is two.

use polyhew_polygon::internal::RingsRef;

/// A smaller polygon stays in the cache, and a look at it would cost more than it saves.
const FEWEST_VERTICES: usize = 2048;
/// The sample is of runs of edges, as single ones could fall in step with a pattern.
const RUNS: usize = 16;
const RUN_LENGTH: usize = 13;
/// How many times as many edges the usual sweep line must cross, for turning the points to pay.
const ADVANTAGE: f64 = 64.0;

/// Whether a horizontal line crosses far fewer edges than a vertical one. It decides only the time.
#[inline]
pub(super) fn prefers_y(rings: RingsRef) -> bool {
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

/// A quarter turn is exact, and keeps the orientation of every triangle.
pub(super) fn quarter_turn(&[x, y]: &[f64; 2]) -> [f64; 2] {
    [y, -x]
}

#[cfg(test)]
mod tests {
    use alloc::vec::Vec;

    use polyhew_generate::{Family, Recipe};
    use polyhew_polygon::Validator;
    use polyhew_testkit::check_triangulation;

    use super::*;
    use crate::Triangulator;

    fn ring(family: Family) -> Vec<[f64; 2]> {
        Recipe::new(family, 3_000).generate().unwrap().coordinates().to_vec()
    }

    #[test]
    fn only_teeth_along_x_turn_the_sweep() {
        let turns = |points: &[[f64; 2]]| prefers_y(RingsRef::new(points, &[]).unwrap());
        let comb = ring(Family::Comb);
        assert!(turns(&comb));
        assert!(!turns(&Vec::from_iter(comb.iter().map(quarter_turn))));
        assert!(!turns(&Vec::from_iter(comb.iter().map(|&[x, y]| [x * 1e6, y * 1e6 + x * 1e6]))));
        assert!(!turns(&ring(Family::Star)) && !turns(&[[0.0; 2]; 3_000]));
    }

    #[test]
    fn a_turned_sweep_tiles_or_finds_the_validators_fault() {
        // A hole in the spine, which touches the root of a tooth.
        let mut points = ring(Family::Comb);
        let [x, y] = points[30];
        points.extend([[x, y], [x - 9.0, y], [x - 9.0, y + 9.0]]);
        let (mut triangulator, mut indices, holes) = (Triangulator::new(), Vec::new(), [3_000]);
        assert!(prefers_y(RingsRef::new(&points, &holes).unwrap()));
        triangulator.triangulate(&points, &holes, &mut indices).unwrap();
        assert_eq!(check_triangulation(&points, &holes, &indices), Ok(()));
        for tip in [2_500, 1_501, 100] {
            points.swap(tip, tip + 3);
            let fault = Validator::new().validate(&points, &holes).unwrap_err();
            assert_eq!(triangulator.triangulate(&points, &holes, &mut indices), Err(fault));
        }
    }
}
