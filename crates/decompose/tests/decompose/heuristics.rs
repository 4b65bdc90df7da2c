//! `hertel-mehlhorn`, and `auto` where it cannot be exact.

use polyhew_decompose::{Algorithm, Limits, Options, Polygon, Resource, decompose};
use polyhew_generate::{Family, Recipe};

use crate::checks::Case;
use crate::inputs::{BLURS, CHAINS, EXTREMES, FAMILIES, GRIDS, HOLED, distorted, generate, run};

#[test]
fn holes_and_touching_rings() {
    run(&*HOLED, Case::check_heuristics);
}

#[test]
fn blurred_holes() {
    run(&distorted(&HOLED, 3, BLURS), Case::check_heuristics);
}

#[test]
fn holes_at_extreme_magnitudes() {
    run(&distorted(&HOLED, 3, EXTREMES), Case::check_heuristics);
}

#[test]
fn auto_is_no_worse_where_delaunay_merges_badly() {
    let rings: [&[[f64; 2]]; 3] = [
        &[[2.0, 5.0], [-2.0, 4.0], [2.0, -1.0], [2.0, 4.0]],
        &[[-1.0, 4.0], [1.0, 3.0], [0.0, 4.0]],
        &[[1.0, 4.0], [2.0, 5.0], [0.0, 4.0]],
    ];
    let polygon = Polygon::from_rings(rings).unwrap();
    assert_eq!(decompose(&polygon, Algorithm::Auto).unwrap().pieces().len(), 4);
}

#[test]
fn rings_without_holes() {
    let cases = GRIDS.iter().step_by(3).chain(CHAINS.iter().step_by(15)).chain(&*FAMILIES);
    run(cases, Case::check_heuristics);
}

#[test]
fn auto_reports_its_heuristic_and_beats_hertel_mehlhorn() {
    let large = [Family::Holes, Family::Grid].map(|it| [generate(Recipe::new(it, 1500).holes(60))]);
    for cases in [&HOLED[..], &large[0], &large[1]] {
        let total = |algorithm| {
            let results = cases.iter().map(|case| case.solve(algorithm));
            let results = results.inspect(|result| assert_eq!(result.algorithm(), algorithm));
            results.map(|result| result.pieces().len()).sum::<usize>()
        };
        let (auto, plain) = (total(Algorithm::Auto), total(Algorithm::HertelMehlhorn));
        assert!(auto < plain, "{auto} pieces against {plain}");
    }
}

#[test]
fn the_same_input_gives_the_same_output() {
    run(HOLED.iter().step_by(10).chain(&*FAMILIES), |case| {
        assert_eq!(case.solve(Algorithm::Auto), case.solve(Algorithm::Auto));
    });
}

/// Here many reflex vertices see too far to be looked from in full.
#[test]
fn the_heuristics_bound_is_under_the_optimum_of_large_outlines() {
    let mut gains = 0;
    for (&family, seed) in Family::ALL.iter().cycle().zip(0..36) {
        let case = generate(Recipe::new(family, 500).seed(seed));
        if !case.has_holes() {
            let bound = case
                .solve(Options::default().limits(Limits::DEFAULT.with(Resource::Work, 0)))
                .lower_bound();
            assert!(bound <= case.solve(Algorithm::Keil).pieces().len(), "{family:?} {seed}");
            gains += usize::from(bound > case.solve(Algorithm::HertelMehlhorn).lower_bound());
        }
    }
    assert!(gains > 5, "{gains}");
}

#[test]
fn a_washer_is_proven_to_need_a_piece_for_each_edge_of_its_hole() {
    let circle = |radius: f64| {
        let angles = (0..40).map(|step| f64::from(step) * std::f64::consts::TAU / 40.0);
        angles.map(move |angle| [radius * angle.cos(), radius * angle.sin()])
    };
    let washer = Case::new(&Vec::from_iter(circle(2.0).chain(circle(1.0))), &[40]).unwrap();
    let result = washer.solve(Algorithm::Auto);
    assert_eq!((result.pieces().len(), result.lower_bound()), (40, 40));
}
