//! Plump pieces near a polygon.

pub(crate) mod check;

use polyhew_decompose::{Algorithm, DecomposeError, Polygon, decompose};
use polyhew_testkit::covers;
use polyhew_testkit::cracks::check_no_crack;

use self::check::check_approximate;
use crate::checks::Case;
use crate::inputs::{BLURS, CHAINS, FAMILIES, GRIDS, HOLED, TURNS, distorted, run, turned};

/// Deviations as shares of the polygon's size, each with a limit on corners.
const SETTINGS: [(f64, usize); 6] =
    [(0.02, 8), (0.06, 3), (0.05, 4), (0.125, 8), (0.3, usize::MAX), (3.0, 3)];

fn check(case: &Case) {
    let bounds = case.polygon.bounds();
    for (share, max_vertices) in SETTINGS {
        let deviation = share * bounds.width().max(bounds.height());
        check_approximate(&case.polygon, deviation, max_vertices).unwrap();
    }
}

#[test]
fn rings_without_holes() {
    let cases = GRIDS.iter().step_by(25).chain(CHAINS.iter().step_by(100));
    run(cases.chain(FAMILIES.iter().step_by(9)), check);
}

#[test]
fn holes_and_touching_rings() {
    run(HOLED.iter().step_by(12).chain(&distorted(&HOLED, 25, &BLURS[..2])), check);
}

#[test]
fn rounding_to_f32_opens_no_crack() {
    let ring = [
        [84, 52],
        [86, 56],
        [77, 64],
        [34, 75],
        [7, 47],
        [40, 32],
        [46, 34],
        [62, 16],
        [76, 8],
        [78, 17],
        [81, 27],
        [75, 45],
        [97, 50],
    ];
    let polygon = Polygon::from_rings([ring.map(|it| it.map(|v| f64::from(v) / 10.0))]).unwrap();
    check_approximate(&polygon, 0.1, 8).unwrap();
    run(&[turned(&HOLED, 31, &TURNS[..2]), turned(&FAMILIES, 7, &TURNS[..2])].concat(), check);
}

#[test]
fn the_checker_finds_a_crack_of_one_step() {
    let square = [[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0]];
    let is_covered = |y: f64| {
        let (lower, upper) = (square[..3].to_vec(), [[0.0, 0.0], [2.0, y], [0.0, 4.0]].to_vec());
        let pieces = [lower, upper, vec![[2.0, y], [4.0, 4.0], [0.0, 4.0]]];
        check_no_crack((&square, &[]), &pieces, 0.1).is_ok()
    };
    assert_eq!([2.0_f64.next_down(), 2.0, 2.0_f64.next_up()].map(is_covered), [true, true, false]);
}

#[test]
fn hairlines_and_specks_are_thickened() {
    let hair = [[0.0, 0.0], [1.0, 0.3], [2.0, 0.0], [1.0, 0.300_001]];
    let needle = [[0.0, 0.0], [2.0, 1.0], [1.0, 0.5 + 1e-12], [0.5, 0.25 + 1e-12]];
    let speck = [[0.0, 0.0], [1e-200, 0.0], [1e-200, 1e-200], [0.0, 1e-200]];
    for ring in [hair, needle, speck] {
        for max_vertices in [3, 4, 8] {
            let polygon = Polygon::from_rings([ring]).unwrap();
            let pieces = check_approximate(&polygon, 0.02, max_vertices).unwrap();
            assert!(pieces.len() <= 4, "{ring:?} takes {pieces:?}");
        }
    }
}

#[test]
fn a_hole_wider_than_twice_the_deviation_stays_open() {
    let rings = [[[0, 0], [90, 0], [90, 90], [0, 90]], [[40, 40], [45, 40], [45, 45], [40, 45]]];
    let pieces = check_approximate(&Polygon::from_rings(rings).unwrap(), 2.0, 8).unwrap();
    assert!(!pieces.iter().any(|piece| covers(piece, &[], [42.5, 42.5])));
}

#[test]
fn the_least_deviation_that_f32_allows_is_met_and_a_smaller_one_refused() {
    let far = distorted(&HOLED, 40, &[|value| value * 0.1 + 4000.0]);
    run(&far, |case| match check_approximate(&case.polygon, 0.02, 8) {
        Err(DecomposeError::DeviationTooSmall { least, .. }) => {
            assert!((0.03..0.031).contains(&least));
            check_approximate(&case.polygon, least, 8).unwrap();
        }
        other => panic!("{other:?}"),
    });
}

#[test]
fn bad_and_missing_deviations_are_refused() {
    let triangle = Polygon::from_rings([[[0, 0], [1, 0], [0, 1]]]).unwrap();
    let refusal = |deviation| check_approximate(&triangle, deviation, 8).unwrap_err();
    assert!(matches!(refusal(-1.0), DecomposeError::BadDeviation(_)));
    assert!(matches!(refusal(f64::NAN), DecomposeError::BadDeviation(_)));
    assert!(matches!(refusal(0.0), DecomposeError::DeviationTooSmall { .. }));
    assert!(matches!(refusal(f64::INFINITY), DecomposeError::BeyondF32 { .. }));
    assert_eq!(decompose(&triangle, Algorithm::Approximate), Err(DecomposeError::NoDeviation));
}
