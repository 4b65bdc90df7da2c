//! Closing the gaps that rounding leaves.
//!
//! Floats hold hardly any point of a slanted edge, so a wall or a corner that is meant to end on one
//! either crosses it or stops short, by chance. Noding bends the edge through the rounded crossing.
//! This bends it through the point that stops short, so that both are joints. No given point moves,
//! and a ring only bends inwards, so no obstacle is lost.

use polyhew_polygon::internal::BoxTree;
use polyhew_polygon::{Bounds, Limits, MultiPolygon, Point, Polygon};
use polyhew_predicates::internal::in_capsule;
use polyhew_predicates::{Orientation, on_segment, orientation};
use polyhew_visibility::internal::distance;
use polyhew_winding::{Curves, Rule, Winding};

use crate::NavigateError;
use crate::island::ulp;
use crate::room::Room;

/// How many ulps of the largest coordinate a point may be off an edge, after both were typed and turned.
const ROUNDING: f64 = 4.0;
/// Where floats are so coarse that this share of an edge is less, a gap that wide may be meant.
const WIDEST: f64 = 1e-6;

pub(crate) struct Welded {
    pub(crate) polygons: Vec<Polygon>,
    pub(crate) walls: Vec<[Point; 2]>,
}

/// A quick test that spares most maps the search. The way across a gap leaves its vertex through a
/// triangle, which can be no higher than the gap is wide.
pub(crate) fn may_have_gaps(rooms: &[Room], polygon: &Polygon, walls: &[[Point; 2]]) -> bool {
    let bounds = walls.iter().flatten().fold(polygon.bounds(), |all, &it| all.including(it));
    // In these units, nothing underflows. The height allows for the rounding of the area.
    let (unit, height) = (ulp(bounds), 4.0 * ROUNDING);
    let is_thin = |[a, b, c]: [Point; 3]| {
        let [x, y, u, v] = [b.x - a.x, b.y - a.y, c.x - a.x, c.y - a.y].map(|it| it / unit);
        (x * v - y * u).abs() <= height * (x.abs() + y.abs() + u.abs() + v.abs())
    };
    rooms.iter().any(|room| {
        let mut triangles = room.scene.mesh().triangles();
        triangles.any(|it| is_thin(it.map(|vertex| room.corners()[vertex as usize])))
    })
}

/// Makes a joint wherever a wall meets anything but for rounding, and with `closes_cracks`, wherever
/// the polygon so meets itself. There is no result if nothing changes.
pub(crate) fn weld(
    polygon: &Polygon,
    given: &[[Point; 2]],
    closes_cracks: bool,
    limits: Limits,
) -> Result<Option<Welded>, NavigateError> {
    let joints = [given.as_flattened(), polygon.points()].map(Joints::new);
    let (least_ulp, mut walls) = (ulp(polygon.bounds()), Vec::with_capacity(given.len()));
    for &wall in given {
        let bends = bends(wall, &joints, least_ulp, |_| true, &mut walls);
        let line = [&wall[..1], &bends, &wall[1..]].concat();
        walls.extend(line.windows(2).map(|it| [it[0], it[1]]));
    }
    let joints = &joints[..1 + usize::from(closes_cracks)];
    let (mut rings, mut is_bent) = (Vec::new(), false);
    for ring in polygon.boundaries() {
        let (corners, mut ring) =
            (Vec::from_iter(ring.map(|it| polygon.points()[it as usize])), Vec::new());
        for (at, &from) in corners.iter().enumerate() {
            let to = corners[(at + 1) % corners.len()];
            let is_inward = |it| orientation(from, to, it) != Orientation::Clockwise;
            ring.push(from);
            ring.extend(bends([from, to], joints, least_ulp, is_inward, &mut walls));
        }
        is_bent |= ring.len() > corners.len();
        rings.push(ring);
    }
    // Bent rings touch, and may cross.
    let resolve = || {
        let mut curves = Curves::default().limits(limits);
        rings.iter().for_each(|ring| curves.add_ring(ring, None, Winding::FIRST));
        curves.fill(Rule::POSITIVE).map(MultiPolygon::into_polygons)
    };
    if !is_bent && walls == given {
        return Ok(None);
    }
    Ok(Some(Welded { polygons: if is_bent { resolve()? } else { vec![polygon.clone()] }, walls }))
}

/// Distinct points that an edge may have to pass through.
struct Joints(Vec<Point>, BoxTree);

impl Joints {
    fn new(points: &[Point]) -> Self {
        let mut points = points.to_vec();
        points.sort_unstable_by_key(|it| it.sort_key());
        points.dedup();
        let tree = BoxTree::new(points.len(), |at| Bounds::of([points[at as usize]]));
        Self(points, tree)
    }
}

/// The joints along an edge in order, or none if it passes through them all as it is. One that is
/// next to an end would fold the edge, and gets a wall to that end instead.
fn bends(
    edge @ [from, to]: [Point; 2],
    joints: &[Joints],
    least_ulp: f64,
    may_bend_to: impl Fn(Point) -> bool,
    walls: &mut Vec<[Point; 2]>,
) -> Vec<Point> {
    let reach = (ROUNDING * ulp(Bounds::of(edge)).max(least_ulp)).min(WIDEST * distance(from, to));
    let mut bends = Vec::new();
    for Joints(points, tree) in joints {
        tree.search_near(edge, reach, |at| {
            let point = points[at as usize];
            if edge.contains(&point) || !in_capsule(edge, reach, point) {
                return;
            }
            match edge.into_iter().find(|&end| distance(end, point) <= 2.0 * reach) {
                Some(end) => walls.push([end, point]),
                None => bends.extend(may_bend_to(point).then_some(point)),
            }
        });
    }
    if bends.iter().all(|&it| on_segment(edge, it)) {
        return Vec::new();
    }
    bends.sort_by(|&a, &b| distance(from, a).total_cmp(&distance(from, b)));
    bends.dedup();
    bends
}
