//! The targets of `polyhew-visibility`, which hold its answers to brute force.

mod path_methods;
mod queried_polygon;

use polyhew_io::Rings;
use polyhew_polygon::Polygon;

use self::queried_polygon::QueriedPolygon;
use crate::visibility_checks::Case;

/// The oracles take cubic time, in big integers when the scales are extreme.
const MAX_VERTICES: usize = 48;
const MAX_COMPARED_VERTICES: usize = 256;

/// Point location, sight, rays and visibility regions agree with brute force.
pub(super) fn check_sight(input: &QueriedPolygon) {
    let Some(case) = case(input) else { return };
    case.check_locations();
    case.check_sight();
    case.check_ray_index();
    case.check_visible_vertices();
    case.check_regions();
    case.check_ranges();
    case.check_cones();
    case.check_rounded_regions();
}

/// Every method's path stays in the polygon and is as short as brute force finds.
pub(super) fn check_paths(input: &QueriedPolygon) {
    case(input).inspect(Case::check_paths);
    if let Ok(polygon) = Polygon::new(&input.rings.points, &input.rings.hole_starts)
        && polygon.points().len() <= MAX_COMPARED_VERTICES
    {
        path_methods::check(&polygon, &input.queries);
    }
}

/// The diameter is the longest of all shortest paths, or is refused because of holes.
pub(super) fn check_diameter(input: &QueriedPolygon) {
    case(input).inspect(Case::check_diameter);
}

/// Guards see the whole polygon, and are no more than promised.
pub(super) fn check_guards(input: &QueriedPolygon) {
    case(input).inspect(Case::check_guards);
}

fn case(input: &QueriedPolygon) -> Option<Case> {
    let Rings { points, hole_starts, .. } = &input.rings;
    (points.len() <= MAX_VERTICES).then(|| Case::new(points, hole_starts, &input.queries))?
}
