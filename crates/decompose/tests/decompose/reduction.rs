//! `keil-reduced` equals `keil` where it has many vertices to drop.

use polyhew_decompose::{Algorithm, Limits, Options, Resource, decompose};
use polyhew_generate::{Family, Recipe};

use crate::checks::{Case, Xy};
use crate::inputs::{BLURS, CHAINS, EXTREMES, GRIDS, distorted, generate, run};

fn check(case: &Case) {
    case.check_reduction();
}

#[test]
fn subdivided_edges_arcs_and_spirals() {
    run(&*CHAINS, check);
}

#[test]
fn blurred_chains() {
    run(&distorted(&CHAINS, 5, BLURS), check);
}

#[test]
fn chains_at_extreme_magnitudes() {
    run(&distorted(&CHAINS, 5, EXTREMES), check);
}

#[test]
fn grids_with_every_edge_in_twelve_parts() {
    let subdivide = |case: &Case| {
        let ring = case.points();
        let edges = ring.iter().zip(ring.iter().cycle().skip(1));
        let steps = |(&a, &b): (&Xy, &Xy)| {
            (0..12).map(f64::from).map(move |t| [0, 1].map(|at| (12.0 - t) * a[at] + t * b[at]))
        };
        Case::new(&edges.flat_map(steps).collect::<Vec<_>>(), &[]).unwrap()
    };
    run(&GRIDS.iter().step_by(5).map(subdivide).collect::<Vec<_>>(), check);
}

#[test]
fn notches_and_reflex_chains() {
    let mut cases = Vec::new();
    for family in [Family::Notches, Family::ReflexChains] {
        for (vertices, seeds) in [(30, 12), (100, 8), (600, 2)] {
            for reflex in 0..=12 {
                let recipe = Recipe::new(family, vertices).reflex(reflex);
                cases.extend((0..seeds).map(|seed| generate(recipe.seed(seed))));
            }
        }
    }
    run(&cases, check);
}

#[test]
fn the_reduction_fits_in_tables_too_small_for_keil() {
    let case = generate(Recipe::new(Family::ReflexChains, 20_000).reflex(6));
    let within =
        |algorithm| Options::new(algorithm).limits(Limits::DEFAULT.with(Resource::Memory, 100_000));
    assert!(decompose(&case.polygon, within(Algorithm::Keil)).is_err());
    let fewest = case.solve(Algorithm::Keil).pieces().len();
    for algorithm in [Algorithm::KeilReduced, Algorithm::Auto] {
        let result = case.solve(within(algorithm));
        assert_eq!((result.algorithm(), result.pieces().len()), (Algorithm::KeilReduced, fewest));
    }
}

#[test]
fn with_too_many_reflex_vertices_it_reports_keil() {
    let case = generate(Recipe::new(Family::Comb, 1200));
    let result = case.solve(Algorithm::KeilReduced);
    assert_eq!(result.algorithm(), Algorithm::Keil);
    assert_eq!(result, case.solve(Algorithm::Keil));
}
