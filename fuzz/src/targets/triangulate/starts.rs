//! Each later start of `delaunay` keeps its own promise, also on small and degenerate polygons.

use polyhew_polygon::Polygon;
use polyhew_testkit::{check_delaunay, check_triangulation};
use polyhew_triangulate::internal::LaterStarts;

use crate::inputs::BentRings;

/// The starts are called directly, so short curves will do.
const MOST_STEPS: u32 = 8;

pub(crate) fn check(bent: &BentRings) {
    bent.polygon(MOST_STEPS).inspect(check_polygon);
}

pub(super) fn check_polygon(polygon: &Polygon) {
    let (points, holes) = (polygon.coordinates(), polygon.hole_starts());
    let LaterStarts { along_curves, by_insertion, given_up_late } = LaterStarts::new(polygon);
    if let Some(indices) = along_curves {
        assert_eq!(check_triangulation(points, holes, &indices), Ok(()), "{polygon:?}");
    }
    for indices in [by_insertion, given_up_late] {
        assert_eq!(check_delaunay(points, holes, &indices), Ok(()), "{polygon:?}");
    }
}
