//! Shapes inside a polygon, against exact tests and plain searches. The fuzz target shares this.

use polyhew_enclose::{Point, Polygon, large_convex, largest_circle};
use polyhew_testkit::region::{distance_to_edges, edges_of, probes};
use polyhew_testkit::{Room, covers, is_within, orientation};

use crate::hulls::{edges, holds};

pub(crate) fn check_circle(polygon: &Polygon) {
    let (points, holes, bounds) = (polygon.coordinates(), polygon.hole_starts(), polygon.bounds());
    let tolerance = (1e-3 * bounds.width().max(bounds.height())).max(5e-324);
    let found = largest_circle(polygon, tolerance).unwrap();
    let (center, radius) = (found.circle.center.into(), found.circle.radius);
    let walls = Vec::from_iter(edges_of((points, holes)));
    let is_clear = |&wall: &_| radius == 0.0 || !is_within(center, wall, radius.next_down());
    assert!(covers(points, holes, center) && walls.iter().all(is_clear), "{found:?} {polygon:?}");
    assert!(found.corners(5).unwrap().iter().all(|&corner| covers(points, holes, corner.into())));
    if tolerance > 1e-100 && tolerance > 1e-12 * bounds.magnitude() {
        assert!(found.upper_bound <= radius + 1.001 * tolerance, "{found:?} {polygon:?}");
        for probe in probes(points, 200).into_iter().filter(|&it| covers(points, holes, it)) {
            let distance = distance_to_edges(probe, &walls);
            assert!(
                distance <= found.upper_bound + 1e-3 * tolerance,
                "{probe:?} {found:?} {polygon:?}"
            );
        }
    }
}

/// Returns the area.
pub(crate) fn check_convex(polygon: &Polygon) -> f64 {
    let (found, points) = (large_convex(polygon), polygon.coordinates());
    let (corners, room) = (Point::as_arrays(&found), Room::new(points, polygon.hole_starts()));
    assert!(corners.len() >= 3 && holds(corners, corners), "{found:?} {polygon:?}");
    assert!(edges(corners).all(|[a, b]| room.sees(a, b)), "{found:?} {polygon:?}");
    // With its sides inside, only a whole hole could be in it.
    let is_within = |ring: &[Point]| holds(corners, Point::as_arrays(ring));
    assert!(!polygon.rings().skip(1).any(is_within), "{found:?} {polygon:?}");
    let is_strictly_within =
        |&point: &_| edges(corners).all(|[a, b]| orientation(a, b, point).is_gt());
    assert!(!points.iter().any(is_strictly_within), "{found:?} {polygon:?}");
    Polygon::new(corners, &[]).unwrap().area()
}

#[cfg(test)]
mod tests {
    use polyhew_generate::{Family, Recipe};
    use polyhew_testkit::{grid_rings, largest_convex_by_search};

    use super::*;

    #[test]
    fn shapes_are_inside_at_any_scale() {
        let grids =
            (0..1_600).zip(crate::inputs::MAPS.into_iter().cycle()).filter_map(|(seed, map)| {
                let (points, holes) = grid_rings(seed);
                Polygon::new(&Vec::from_iter(points.into_iter().map(map)), &holes).ok()
            });
        let families =
            Family::ALL.iter().map(|&family| Recipe::new(family, 200).generate().unwrap());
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
        assert!(
            ratios.len() > 30 && mean > 0.995 && ratios.iter().all(|&it| it > 0.9),
            "{ratios:?}"
        );
    }

    #[test]
    fn a_corridor_takes_few_squares_at_any_tolerance() {
        let turned = |[x, y]: [f64; 2]| [0.6 * x - 0.8 * y, 0.8 * x + 0.6 * y];
        let ring = [[0.0, 0.0], [500.0, 0.0], [500.0, 2.0], [0.0, 2.0]].map(turned);
        let found = largest_circle(&Polygon::from_rings([ring]).unwrap(), 1e-11).unwrap();
        assert!(found.circle.radius > 1.0 - 2e-11 && found.upper_bound < 1.0 + 2e-11, "{found:?}");
        assert!(largest_circle(&Polygon::from_rings([ring]).unwrap(), f64::NAN).is_err());
    }
}
