//! What flat polygons cover of a wall, if they are taken to reach up and down without end.

use polyhew_polygon::{Bounds, Point, Polygon};
use polyhew_predicates::{SegmentRelation, crossing_point, on_segment, segment_relation};

use crate::face::Face;
use crate::space::View;

/// Upright strips in the wall's view. The wall is taken to run straight from end to end.
pub(super) fn shadow(wall: &Face, flat: &[&Polygon]) -> Vec<Polygon> {
    let Bounds { min, max } = wall.polygon.bounds();
    let from_above = |along: f64| {
        let point = Point::new(along, min.y);
        View::PLAN.project(wall.view.place(point, wall.relief().depth_at(point)))
    };
    let along = |point: Point| wall.view.project([point.x, point.y, 0.0]).x;
    let trace = [min.x, max.x].map(from_above);
    let near = Vec::from_iter(flat.iter().filter(|it| it.bounds().meets(Bounds::of(trace))));
    let mut cuts = trace.to_vec();
    for ring in near.iter().flat_map(|polygon| polygon.rings()) {
        for (&from, &to) in ring.iter().zip(ring.iter().cycle().skip(1)) {
            if on_segment(trace, from) {
                cuts.push(from);
            } else if segment_relation(trace, [from, to]) == SegmentRelation::Crossing {
                cuts.push(crossing_point(trace, [from, to]));
            }
        }
    }
    cuts.sort_by(|&a, &b| along(a).total_cmp(&along(b)));
    let is_covered = |ends: &&[Point]| {
        let middle = Point::new(ends[0].x.midpoint(ends[1].x), ends[0].y.midpoint(ends[1].y));
        near.iter().any(|polygon| polygon.contains(middle))
    };
    let strip =
        |ends: &[Point]| Polygon::rectangle([along(ends[0]), min.y], [along(ends[1]), max.y]).ok();
    cuts.windows(2).filter(is_covered).filter_map(strip).collect()
}
