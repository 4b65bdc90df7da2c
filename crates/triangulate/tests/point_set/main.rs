//! The Delaunay triangulation and the Voronoi diagram of point sets.

mod check;
mod diagram;

use fastrand::Rng;
use polyhew_triangulate::{Delaunay, PointSetError, Voronoi};

#[test]
fn small_grids_at_any_scale() {
    let maps: [fn([f64; 2]) -> [f64; 2]; 7] = [
        |point| point,
        |point| point.map(|value| value * 0.1),
        |[x, y]| [0.6 * x - 0.8 * y, 0.8 * x + 0.6 * y],
        |point| point.map(|value| value + 4e15),
        |point| point.map(|value| value * 5e-324),
        |[x, y]| [x * 1e59, y * 1e-200],
        |[x, y]| [0.1 * x + 1e-16 * y, 0.3 * x],
    ];
    for (seed, map) in (0..1_400).zip(maps.into_iter().cycle()) {
        let mut random = Rng::with_seed(seed);
        let (sides, count) = ([random.u8(1..7), random.u8(1..7)], random.usize(..24));
        let point = |_| map(sides.map(|side| f64::from(random.u8(..side))));
        check::check(&Vec::from_iter((0..count).map(point)));
    }
}

#[test]
fn grids_circles_and_clusters() {
    let mut random = Rng::with_seed(1);
    let lattice = (-325..=325).flat_map(|x| (-325..=325).map(move |y| [x, y]));
    let on_circle = lattice.filter(|[x, y]| x * x + y * y == 325 * 325).map(|it| it.map(f64::from));
    let on_circle = Vec::from_iter(on_circle);
    assert_eq!((on_circle.len(), Voronoi::new(&on_circle).unwrap().vertices().len()), (60, 1));
    check::check(&on_circle);
    check::check(&Vec::from_iter((0..900).map(|at| [at % 30, at / 30].map(f64::from))));
    check::check(&Vec::from_iter((0..200).map(|at| f64::from(at).sin_cos().into())));
    let clustered = |at: i32| [random.f64(), random.f64()].map(|it| it * 1e-9_f64.powi(at % 4));
    check::check(&Vec::from_iter((0..400).map(clustered)));
}

#[test]
fn a_subnormal_triangle_has_its_centre() {
    check::check(&[[0.0, 0.0], [6.9e-310, 9.1e-310], [0.0, 2e-323]]);
}

#[test]
fn bad_points_are_named() {
    let error = Delaunay::new(&[[0.0, 0.0], [f64::NAN, 1.0]]).unwrap_err();
    assert!(matches!(error, PointSetError::OutOfRange { index: 1, .. }));
}
