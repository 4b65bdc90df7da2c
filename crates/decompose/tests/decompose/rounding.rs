//! Pieces with added points are fit to use as rounded.

use polyhew_decompose::{Algorithm, Decomposition, Options, Point, Polygon, decompose};
use polyhew_testkit::is_valid;
use polyhew_testkit::rational::{RationalPoint, check_conforming_cover, check_rounded_pieces};

use crate::checks::{Case, Xy, pieces};
use crate::inputs::{BLURS, CHAINS, EXTREMES, GRIDS, HOLED, TURNS, distorted, run, turned};

const ADDING: [Algorithm; 4] =
    [Algorithm::Naive, Algorithm::X2, Algorithm::Steiner, Algorithm::Trapezoid];

fn check(case: &Case) {
    for algorithm in ADDING.into_iter().filter(|&it| it != Algorithm::Steiner || !case.has_holes())
    {
        let options = Options::new(algorithm);
        for options in [options, options.max_vertices(3), options.max_vertices(4)] {
            let result = decompose(&case.polygon, options).unwrap();
            assert_eq!(check_result(case, &result), Ok(()), "{options:?}");
        }
    }
}

fn check_result(case: &Case, result: &Decomposition) -> Result<(), String> {
    let exact = result.exact_points().map(|point| RationalPoint::parse(point.fractions()));
    let exact = exact.collect::<Result<Vec<_>, _>>()?;
    let (points, rounded) = (case.points(), Point::as_arrays(result.added_points()));
    let conforming = Vec::from_iter(result.conforming_pieces().map(Vec::from));
    check_conforming_cover(points, case.polygon.hole_starts(), &exact, &conforming)?;
    check_rounded_pieces(points, &exact, rounded, &pieces(result), &conforming)
}

#[test]
fn rotated_grids_and_slivers() {
    run(
        &[turned(&HOLED, 7, TURNS), turned(&GRIDS, 13, TURNS), turned(&CHAINS, 31, TURNS)].concat(),
        check,
    );
}

#[test]
fn decimal_and_extreme_coordinates() {
    let cases =
        [BLURS, EXTREMES].map(|maps| [distorted(&HOLED, 23, maps), distorted(&GRIDS, 29, maps)]);
    run(cases.iter().flatten().flatten(), check);
}

#[test]
fn a_cut_that_rounds_onto_a_vertex_leaves_a_triangle() {
    // The second vertex is reflex by less than rounding.
    let ring = [[0.0, 0.0], [0.9, 2.7], [1.0, 3.0], [0.0, 4.0]];
    let case = Case::new(&ring, &[]).unwrap();
    check(&case);
    let result = decompose(&case.polygon, Algorithm::Naive).unwrap();
    assert!(result.pieces().len() == 2 && result.neighbours(0).eq([1]));
}

#[test]
fn a_vertex_within_rounding_of_an_edge_keeps_its_trapezoids() {
    let below = 1.0 / 3.0;
    let floor: [Xy; 5] = [[0.0, 0.0], [3.0, -1.0], [3.0, 4.0], [1.0, -below], [0.0, 4.0]];
    for ring in [floor, floor.map(|[x, y]| [x, -y])] {
        let polygon = Polygon::from_rings([ring]).unwrap();
        let result = decompose(&polygon, Algorithm::Trapezoid).unwrap();
        let points = [polygon.points(), result.added_points()].concat();
        for piece in result.pieces().chain(result.conforming_pieces()) {
            let corners = Vec::from_iter(piece.iter().map(|&at| Xy::from(points[at as usize])));
            assert!(corners.len() == 4 && is_valid(&corners, &[]));
        }
        assert_eq!(result.added_points()[0].y.abs(), below.next_up());
    }
}
