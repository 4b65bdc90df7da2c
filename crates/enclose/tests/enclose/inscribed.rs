//! The circle and the convex polygon inside a polygon.

use polyhew_enclose::{Polygon, largest_circle};
use polyhew_generate::{Family, Recipe};
use polyhew_testkit::{covers, grid_rings, largest_convex_by_search};

use crate::inside::{check_circle, check_convex};

#[test]
fn shapes_are_inside_at_any_scale() {
    let grids =
        (0..1_600).zip(crate::inputs::MAPS.into_iter().cycle()).filter_map(|(seed, map)| {
            let (points, holes) = grid_rings(seed);
            Polygon::new(&Vec::from_iter(points.into_iter().map(map)), &holes).ok()
        });
    let families = Family::ALL.iter().map(|&family| Recipe::new(family, 200).generate().unwrap());
    for polygon in grids.chain(families) {
        check_circle(&polygon);
        check_convex(&polygon);
    }
}

#[test]
fn the_convex_polygon_comes_near_a_search() {
    let mut ratios = Vec::new();
    for (points, holes) in (0..150).map(grid_rings).filter(|(points, _)| points.len() <= 16) {
        let Ok(polygon) = Polygon::new(&points, &holes) else { continue };
        ratios.push(check_convex(&polygon) / largest_convex_by_search(&points, &holes, 3));
    }
    let mean = ratios.iter().sum::<f64>() / ratios.len() as f64;
    assert!(ratios.len() > 30 && mean > 0.995 && ratios.iter().all(|&it| it > 0.9), "{ratios:?}");
}

#[test]
fn a_coarse_tolerance_holds_on_dense_boundaries() {
    for &family in Family::ALL {
        let polygon = Recipe::new(family, if family == Family::TwoOpt { 500 } else { 5_000 })
            .generate()
            .unwrap();
        let tolerance = polygon.bounds().width().max(polygon.bounds().height()) / 50.0;
        let [coarse, fine] =
            [tolerance, tolerance / 100.0].map(|it| largest_circle(&polygon, it).unwrap());
        let (center, radius) = (coarse.circle.center.into(), coarse.circle.radius);
        assert!(
            radius > 0.0 && covers(polygon.coordinates(), polygon.hole_starts(), center),
            "{family}"
        );
        assert!(
            (fine.circle.radius..=radius + 1.001 * tolerance).contains(&coarse.upper_bound),
            "{family}"
        );
    }
}

#[test]
fn a_corridor_takes_few_squares_at_any_tolerance() {
    let turned = |[x, y]: [f64; 2]| [0.6 * x - 0.8 * y, 0.8 * x + 0.6 * y];
    let ring = [[0.0, 0.0], [500.0, 0.0], [500.0, 2.0], [0.0, 2.0]].map(turned);
    let found = largest_circle(&Polygon::from_rings([ring]).unwrap(), 1e-11).unwrap();
    assert!(found.circle.radius > 1.0 - 2e-11 && found.upper_bound < 1.0 + 2e-11, "{found:?}");
    assert!(largest_circle(&Polygon::from_rings([ring]).unwrap(), f64::NAN).is_err());
}
