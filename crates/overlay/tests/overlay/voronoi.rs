//! Voronoi cells within a polygon.

use fastrand::Rng;
use polyhew_overlay::{OverlayError, Polygon, voronoi_cells};
use polyhew_testkit::grid_rings;

use crate::checks::check_voronoi;

#[test]
fn cells_share_a_polygon_out_by_nearness() {
    for (seed, scale) in (0..1_500).zip([1.0, 0.1, 1e-170].into_iter().cycle()) {
        let ((points, holes), mut random) = (grid_rings(seed), Rng::with_seed(seed));
        let points = Vec::from_iter(points.iter().map(|point| point.map(|value| value * scale)));
        let Ok(polygon) = Polygon::new(&points, &holes) else { continue };
        let count = random.usize(1..20);
        let site = |_| [(); 2].map(|()| f64::from(random.i8(-2..10)) * scale);
        let sites = Vec::from_iter((0..count).map(site));
        check_voronoi(&sites, &polygon);
        let area: f64 =
            voronoi_cells(&sites, &polygon).unwrap().iter().flatten().map(Polygon::area).sum();
        assert!((area - polygon.area()).abs() <= 1e-12 * area, "{sites:?} in {polygon:?}");
    }
}

#[test]
fn sites_in_a_row_or_a_circle_share_out_slanted_slots() {
    let slot = |x: i32| [[x, 1], [x + 1, 1], [x + 1, 29], [x, 29]];
    let rings =
        [[[0, 0], [31, 0], [31, 30], [0, 30]]].into_iter().chain((1..30).step_by(3).map(slot));
    let turn = |[x, y]: [f64; 2]| [0.8 * x - 0.6 * y, 0.6 * x + 0.8 * y];
    let polygon =
        Polygon::from_rings(rings.map(|ring| ring.map(|it| turn(it.map(f64::from))))).unwrap();
    let places: [fn(f64) -> [f64; 2]; 3] =
        [|it| [it, it], |it| [it, 9.0], |it| [15.0 + 9.0 * it.cos(), 15.0 + 9.0 * it.sin()]];
    for place in places {
        let sites = Vec::from_iter((0..30).map(|it| turn(place(f64::from(it)))));
        check_voronoi(&sites, &polygon);
        let cells = voronoi_cells(&sites, &polygon).unwrap();
        let area: f64 = cells.iter().flatten().map(Polygon::area).sum();
        assert!((area - polygon.area()).abs() <= 1e-12 * area);
    }
}

#[test]
fn there_may_be_no_sites_but_no_bad_ones() {
    let polygon = Polygon::from_rings([[[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]]]).unwrap();
    assert_eq!(voronoi_cells(&[], &polygon).unwrap().len(), 0);
    let outcome = voronoi_cells(&[[f64::INFINITY, 0.0]], &polygon);
    assert!(matches!(outcome, Err(OverlayError::OutOfRange(_))));
}
