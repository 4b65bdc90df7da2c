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
fn there_may_be_no_sites_but_no_bad_ones() {
    let polygon = Polygon::from_rings([[[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]]]).unwrap();
    assert_eq!(voronoi_cells(&[], &polygon).unwrap().len(), 0);
    let outcome = voronoi_cells(&[[f64::INFINITY, 0.0]], &polygon);
    assert!(matches!(outcome, Err(OverlayError::OutOfRange(_))));
}
