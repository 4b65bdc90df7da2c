//! One cut for each notch or for two, with and without holes.

use polyhew_decompose::{Algorithm, decompose};
use polyhew_generate::{Family, Recipe};

use super::checks::{check_max_vertices, check_naive};
use super::{CROWDED, NOTCHED};
use crate::inputs::{BLURS, CHAINS, EXTREMES, FAMILIES, GRIDS, HOLED, distorted, generate, run};

#[test]
fn the_optimum_lies_between_its_bound_and_its_count() {
    let cases = NOTCHED.iter().chain(&*CROWDED).chain(&*GRIDS).chain(&*CHAINS);
    run(cases.step_by(11), |case| {
        let [naive, x2] = check_naive(&case.polygon);
        let fewest = decompose(&case.polygon, Algorithm::Steiner).unwrap().pieces().len();
        assert!((naive.lower_bound()..=naive.pieces().len()).contains(&fewest));
        assert!((x2.lower_bound()..=x2.pieces().len()).contains(&fewest));
    });
}

#[test]
fn holes_may_touch() {
    run(&*HOLED, |case| drop(check_naive(&case.polygon)));
}

#[test]
fn every_family_is_cut() {
    let large = Family::ALL.iter().map(|&family| generate(Recipe::new(family, 400)));
    run(FAMILIES.iter().chain(&Vec::from_iter(large)), |case| drop(check_naive(&case.polygon)));
}

#[test]
fn extreme_and_blurred_coordinates_are_cut_exactly() {
    let cases = [EXTREMES, BLURS].map(|maps| distorted(&HOLED, 9, maps)).concat();
    run(&cases, |case| drop(check_naive(&case.polygon)));
}

#[test]
fn pieces_keep_to_max_vertices() {
    run(HOLED.iter().step_by(20).chain(CHAINS.iter().step_by(50)), |case| {
        for limit in [3, 4, 8] {
            check_max_vertices(&case.polygon, Algorithm::Naive, limit);
        }
    });
}

#[test]
fn x2_joins_the_notches_of_two_saws() {
    let saw = |sign: i32| {
        (0..=200)
            .map(move |x| [f64::from(sign * (x - 100)), f64::from(sign) * (f64::from(x % 2) - 3.2)])
    };
    let polygon = polyhew_decompose::Polygon::from_rings([saw(1).chain(saw(-1))]).unwrap();
    let [naive, x2] = check_naive(&polygon);
    assert_eq!(
        [naive, x2].map(|it| (it.pieces().len(), it.is_optimal())),
        [(201, false), (101, true)]
    );
}
