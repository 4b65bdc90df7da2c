//! The exact algorithms equal brute force, however the ring is written.

use polyhew_decompose::{Polygon, decompose};

use crate::checks::{Case, FEWEST, Xy};
use crate::inputs::{BLURS, CHAINS, EXTREMES, FAMILIES, GRIDS, distorted, run};

#[test]
fn collinear_vertices_cost_no_extra_piece() {
    let rings = [
        [[0, 2], [0, 0], [3, 0], [3, 1], [2, 1], [1, 1], [0, 2]],
        [[1, 1], [0, 1], [1, 0], [2, 1], [3, 1], [2, 2], [1, 1]],
    ];
    for ring in rings {
        let closed = ring.map(|point| point.map(f64::from));
        for points in rewritings(&closed[..6]).chain([closed.to_vec()]) {
            let case = Case::new(&points, &[]).unwrap();
            assert_eq!(case.check_reduction(), 2, "{points:?}");
            case.check_exact();
        }
    }
}

#[test]
fn grids() {
    run(&*GRIDS, Case::check_exact);
}

#[test]
fn blurred_grids() {
    run(&distorted(&GRIDS, 3, BLURS), Case::check_exact);
}

#[test]
fn grids_at_extreme_magnitudes() {
    run(&distorted(&GRIDS, 3, EXTREMES), Case::check_exact);
}

#[test]
fn families() {
    run(&*FAMILIES, Case::check_exact);
}

#[test]
fn long_chains() {
    run(CHAINS.iter().step_by(3), Case::check_exact);
}

#[test]
fn start_winding_and_mirroring_do_not_change_the_count() {
    run(GRIDS.iter().step_by(10).chain(CHAINS.iter().step_by(60)), |case| {
        let fewest = case.check_reduction();
        for points in rewritings(case.points()) {
            let polygon = Polygon::new(&points, &[]).unwrap();
            let counts = FEWEST.map(|it| decompose(&polygon, it).unwrap().pieces().len());
            assert_eq!(counts, [fewest; 3], "{points:?}");
        }
    });
}

/// The ring from every start, in both windings, as it is and in two mirrors.
fn rewritings(ring: &[Xy]) -> impl Iterator<Item = Vec<Xy>> {
    let mirrors: [fn(Xy) -> Xy; 3] = [|point| point, |[x, y]| [-x, y], |[x, y]| [y, x]];
    (0..ring.len()).flat_map(move |start| {
        mirrors.into_iter().flat_map(move |mirror| {
            let rotated = ring[start..].iter().chain(&ring[..start]).copied().map(mirror);
            [rotated.clone().collect(), rotated.rev().collect()]
        })
    })
}
