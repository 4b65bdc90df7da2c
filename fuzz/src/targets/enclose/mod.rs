//! The targets of `polyhew-enclose`, and the others on sets of points.

mod minimality;
mod point_set;

use polyhew_enclose::{Hull, Polygon};

use self::point_set::PointSet;
use crate::inputs::NearPolygon;
use crate::{
    Input, Xy, delaunay_checks, hulls, inside_checks, overlay_checks, rival_checks, safety,
};

/// Holds every hull algorithm to the definition of a hull, and so to each other.
pub(super) fn check_hulls(input: Input<'_>) {
    input.check(|PointSet(points)| {
        hulls::check(points);
        check_lone_last_corner(points);
        rival_checks::check_dynamic_hull(few(points));
    });
    input.check(check_polygon_hull);
}

/// Checks by exact test that every enclosing shape holds the points, and that it is small.
pub(super) fn check_enclosures(PointSet(points): &PointSet) {
    safety::check(points);
    minimality::check(points);
}

/// Holds the other circles and the other ellipse to the default ones.
pub(super) fn check_curves(PointSet(points): &PointSet) {
    rival_checks::check_circles(few(points));
    rival_checks::check_ellipses(points);
}

/// Fits the first few points among the others.
pub(super) fn check_fit(PointSet(points): &PointSet) {
    if let (shape @ [_, ..], container @ [_, ..]) = few(points).split_at(points.len().min(24) / 3) {
        rival_checks::check_turned_fit(shape, &container[..container.len().min(16)]);
    }
}

/// Checks the circle and the convex polygon inside a polygon.
pub(super) fn check_inside(near_polygon: &NearPolygon) {
    if let Some(polygon) = valid(near_polygon) {
        inside_checks::check_circle(&polygon);
        inside_checks::check_convex(&polygon);
    }
}

/// Checks the Delaunay triangulation and the Voronoi diagram, whole and clipped.
pub(super) fn check_voronoi(input: Input<'_>) {
    input.check(|PointSet(points)| delaunay_checks::check(few(points)));
    input.check(|near_polygon: &NearPolygon| {
        let Some(polygon) = valid(near_polygon) else { return };
        let points = polygon.coordinates();
        let mixed = points.iter().zip(points.iter().rev()).step_by(2).map(|(a, b)| [a[0], b[1]]);
        overlay_checks::check_voronoi(&Vec::from_iter(mixed.take(24)), &polygon);
    });
}

/// For checks that take quadratic time.
fn few(points: &[Xy]) -> &[Xy] {
    &points[..points.len().min(100)]
}

fn valid(near_polygon: &NearPolygon) -> Option<Polygon> {
    let rings = near_polygon.rings();
    Polygon::new(&rings.points, &rings.hole_starts).ok()
}

/// A crowd has its corners early and often, so a sieve could lose the last points unnoticed.
fn check_lone_last_corner(points: &[Xy]) {
    let hull = Hull::new(points).unwrap();
    let &[lone, other, ..] = hull.points() else { return };
    let mut moved =
        Vec::from_iter(points.iter().map(|&it| if lone == it.into() { other.into() } else { it }));
    moved.push(lone.into());
    assert_eq!(Hull::new(&moved).unwrap().points(), hull.points());
}

/// A polygon has the hull of its points.
fn check_polygon_hull(near_polygon: &NearPolygon) {
    if let Some(polygon) = valid(near_polygon) {
        let of_points = Hull::new(polygon.coordinates()).unwrap();
        assert_eq!(
            Hull::from_polygon(&polygon).unwrap().points(),
            of_points.points(),
            "{polygon:?}"
        );
    }
}
