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
    let pentagon = found.corners(5).unwrap();
    assert!(pentagon.iter().all(|&corner| covers(points, holes, corner.into())));
    assert_eq!(pentagon.to_polygon(), Polygon::from_rings([&pentagon]).ok());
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
    assert_eq!(found.to_polygon(), Some(Polygon::new(corners, &[]).unwrap()));
    found.area()
}
