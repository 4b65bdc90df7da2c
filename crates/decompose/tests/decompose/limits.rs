//! What the exact algorithms refuse, and what `auto` does instead.

use polyhew_decompose::{
    Algorithm, DecomposeError, Limits, Options, Point, Polygon, Resource, decompose,
};
use polyhew_generate::{Family, Recipe};

use crate::checks::Case;
use crate::inputs::generate;

const EXACT: [Algorithm; 3] = [Algorithm::Keil, Algorithm::KeilReduced, Algorithm::MinInk];

fn star() -> Case {
    generate(Recipe::new(Family::Star, 120))
}

/// Enough steps or bytes for each polygon of these tests.
const PLENTY: u64 = 1 << 29;

/// From nothing up to plenty, and then no limit.
fn limits() -> impl Iterator<Item = u64> {
    [0].into_iter().chain((0..=PLENTY.ilog2()).map(|exponent| 1 << exponent)).chain([u64::MAX])
}

#[test]
fn holes_are_refused_and_located() {
    EXACT.into_iter().for_each(check_holes);
}

#[test]
fn a_limit_refuses_or_changes_nothing() {
    let case = star();
    for algorithm in EXACT {
        case.solve(algorithm);
        check_limits(&case.polygon, algorithm);
    }
}

#[test]
fn past_a_limit_auto_reports_its_heuristic() {
    let case = star();
    let fewest = case.check_reduction();
    let plain = case.solve(Algorithm::HertelMehlhorn).pieces().len();
    for resource in [Resource::Work, Resource::Memory] {
        let results: Vec<_> =
            limits().map(|it| case.solve(within(Algorithm::Auto, resource, it))).collect();
        let heuristic = results.iter().take_while(|it| it.algorithm() == Algorithm::Auto).count();
        assert!((1..results.len()).contains(&heuristic), "{heuristic} results are heuristic");
        for result in &results[..heuristic] {
            assert!(result.lower_bound() <= fewest && result.pieces().len() < plain);
            assert!(!result.is_optimal() || result.pieces().len() == fewest);
        }
        for result in &results[heuristic..] {
            assert!(result.is_optimal() && result.pieces().len() == fewest);
        }
    }
}

#[test]
fn algorithms_say_which_options_they_read() {
    #[rustfmt::skip]
    let cross = [[1, 0], [2, 0], [2, 1], [3, 1], [3, 2], [2, 2], [2, 3], [1, 3], [1, 2], [0, 2], [0, 1], [1, 1]];
    let cross = Polygon::from_rings([cross]).unwrap();
    let nothing = Limits::DEFAULT.with(Resource::Work, 0).with(Resource::Memory, 0);
    assert_eq!(decompose(&cross, Algorithm::Approximate), Err(DecomposeError::NoDeviation));
    for &algorithm in Algorithm::ALL.iter().filter(|&&it| it != Algorithm::Approximate) {
        let options = Options::new(algorithm);
        let is_changed = decompose(&cross, options.limits(nothing)) != decompose(&cross, options);
        assert_eq!(is_changed, algorithm.is_limited(), "{algorithm}");
        assert_eq!(
            decompose(&cross, options.max_vertices(4)).is_ok(),
            algorithm.takes_max_vertices()
        );
    }
}

/// A polygon with a hole is refused, by an error that says where it is.
pub(crate) fn check_holes(algorithm: Algorithm) {
    let points = [[0., 0.], [4., 0.], [4., 4.], [0., 4.], [2., 1.], [3., 2.], [1., 2.]];
    let error = decompose(&Polygon::new(&points, &[4]).unwrap(), algorithm).unwrap_err();
    assert!(matches!(error, DecomposeError::HasHoles { first, .. } if first == Point::new(2., 1.)));
    assert!(error.to_string().ends_with("ring 1 is a hole, starting at (2, 1)"), "{error}");
}

/// Small limits on work and on memory are refused with a true lower bound on the need, and others
/// give the usual result.
pub(crate) fn check_limits(polygon: &Polygon, algorithm: Algorithm) {
    check_limit(polygon, algorithm, Resource::Work);
    check_limit(polygon, algorithm, Resource::Memory);
}

fn check_limit(polygon: &Polygon, algorithm: Algorithm, resource: Resource) {
    let unlimited = decompose(polygon, algorithm).unwrap();
    let mut least_needed = 1;
    for limit in limits() {
        match decompose(polygon, within(algorithm, resource, limit)) {
            Ok(result) => {
                assert!(limit >= least_needed, "{algorithm:?} ran within {limit}");
                assert_eq!(result, unlimited);
            }
            Err(DecomposeError::OverLimit(error)) => {
                assert!(error.needed > limit, "{algorithm:?}: {error}");
                assert_eq!((error.resource, error.limit), (resource, limit));
                least_needed = least_needed.max(error.needed);
            }
            Err(error) => panic!("{error}"),
        }
    }
    assert!((2..=PLENTY).contains(&least_needed), "{algorithm:?} needs {least_needed}");
}

fn within(algorithm: Algorithm, resource: Resource, limit: u64) -> Options {
    Options::new(algorithm).limits(Limits::DEFAULT.with(resource, limit))
}
