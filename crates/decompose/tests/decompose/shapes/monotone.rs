//! Monotone pieces, and the search for a direction.

use polyhew_decompose::{DecomposeError, Options, decompose, is_monotone, monotone_direction};
use polyhew_testkit::shapes::{check_monotone_partition, is_monotone_across};

use super::{CASES, ring, simple_cases};
use crate::checks::{Case, Xy, pieces};
use crate::inputs::{HOLED, run};

const DIRECTIONS: [Xy; 7] = [
    [1.0, 0.0],
    [0.0, -1.0],
    [1.0, 1.0],
    [-2.0, 1.0],
    [0.1, 0.3],
    [1e60, 5e-324],
    [-5e-324, 5e-324],
];

#[test]
fn pieces_are_monotone_and_a_monotone_polygon_stays_whole() {
    run(CASES.iter(), |case| {
        for direction in DIRECTIONS.into_iter().cycle().skip(case.points().len()).take(3) {
            let options = Options::monotone(direction);
            let result = decompose(&case.polygon, options).unwrap();
            let (pieces, holes) = (pieces(&result), case.polygon.hole_starts());
            let outcome = check_monotone_partition(case.points(), holes, &pieces, direction);
            assert_eq!(outcome, Ok(()), "{direction:?}");
            assert_eq!(is_monotone(&case.polygon, direction), Ok(pieces.len() == 1));
            assert_eq!(result.is_optimal(), pieces.len() <= 2);
        }
    });
}

#[test]
fn a_direction_is_found_whenever_an_edge_gives_one() {
    run(simple_cases().filter(|case| case.points().len() < 50), |case| {
        let points = case.points();
        let mut edges = points
            .windows(2)
            .map(|edge| [edge[0], edge[1]])
            .chain([[points[0], points[points.len() - 1]]]);
        let exists = edges.any(|edge| edge[0] != edge[1] && is_monotone_across(points, edge));
        let found = monotone_direction(&case.polygon);
        assert_eq!(found.is_some(), exists);
        let Some(found) = found else { return };
        let edge = found.normal_to.map(|end| points[end as usize]);
        assert!(edge[0] != edge[1] && is_monotone_across(points, edge));
        match found.vector {
            Some([x, y]) => assert!(is_monotone_across(points, [[0.0, 0.0], [-y, x]])),
            None => assert!(points.as_flattened().iter().any(|value| value.fract() != 0.0)),
        }
        let axis = [[1.0, 0.0], [0.0, 1.0]]
            .into_iter()
            .find(|&axis| is_monotone(&case.polygon, axis).unwrap());
        assert!(axis.is_none() || axis == found.vector);
    });
    let found = simple_cases().filter(|case| monotone_direction(&case.polygon).is_some()).count();
    assert!(found > 100 && found + 100 < simple_cases().count(), "{found} are monotone");
}

#[test]
fn the_only_direction_may_be_no_pair_of_floats() {
    // A slit whose sides both run along (2⁶⁰ + 1, 2⁶⁰), which has too many digits.
    let far = 2_f64.powi(60);
    let slit = [[far, far], [-1.0, 0.0], [-1.0, 256.0], [far, far + 256.0]];
    let outside = [[0.0, 2.0 * far], [-4.0 * far, -4.0 * far], [far, 0.0]];
    let case = Case::new(&[&slit[..], &outside].concat(), &[]).unwrap();
    let found = monotone_direction(&case.polygon).unwrap();
    assert!(matches!(found.normal_to, [1, 0] | [2, 3]), "{found:?}");
    assert_eq!(found.vector, None);
    assert_eq!(is_monotone(&case.polygon, [far, -far]), Ok(false));
}

#[test]
fn holes_are_never_monotone() {
    assert!(HOLED.iter().all(|case| monotone_direction(&case.polygon).is_none()));
}

#[test]
fn a_notch_matters_only_across_it() {
    let cup = ring(&[[0, 0], [3, 0], [3, 2], [2, 2], [2, 1], [1, 1], [1, 2], [0, 2]]);
    let directions = [[1.0, 0.0], [0.0, 1.0], [1.0, 1e-300]];
    let whole = [(0..8).collect()];
    for (direction, expected) in directions.into_iter().zip([true, false, false]) {
        assert_eq!(is_monotone(&cup.polygon, direction), Ok(expected));
        assert_eq!(
            check_monotone_partition(cup.points(), &[], &whole, direction).is_ok(),
            expected
        );
    }
}

#[test]
fn bad_directions_are_refused() {
    let polygon = ring(&[[0, 0], [1, 0], [0, 1]]).polygon;
    for direction in [[0.0, -0.0], [f64::NAN, 1.0], [1.0, f64::INFINITY], [2e60, 0.0]] {
        assert_eq!(is_monotone(&polygon, direction), Err(DecomposeError::BadDirection));
        let options = Options::monotone(direction);
        assert_eq!(decompose(&polygon, options), Err(DecomposeError::BadDirection));
    }
}
