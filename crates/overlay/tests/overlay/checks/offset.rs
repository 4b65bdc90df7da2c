//! Offsets hold what is near, and keep their distance.

use polyhew_overlay::internal::offset_all;
use polyhew_overlay::{
    Cap, Join, MultiPolygon, OffsetOptions, OverlayError, Point, Polygon, offset, thicken, union,
};
use polyhew_repair::{Method, repair};
use polyhew_testkit::region::{
    check_parts, clearance, depth, distance_to_edges, distance_to_segment, edges_of, probes,
};

use super::{Xy, edges, rings, slack};

pub(crate) fn check_offsets(polygons: &[Polygon], distance: f64, tolerance: f64) {
    let whole = union(polygons).unwrap().into_polygons();
    // Rounding can flatten a sliver out of the union, though it grows like anything else.
    let (boundary, growing) =
        (edges(&whole), edges(if distance > 0.0 { polygons } else { &whole }));
    for &join in Join::ALL {
        let result = offset(polygons, OffsetOptions::new(distance).join(join).tolerance(tolerance));
        let case =
            || format!("{join} by {distance:?} within {tolerance:?} of {:?}", rings(polygons));
        check(result, &whole, [&boundary, &growing], (distance, tolerance, join), case);
    }
}

pub(crate) fn check_thickened(lines: &[Vec<Xy>], distance: f64, tolerance: f64) {
    let ends =
        |line: &Vec<Xy>| Vec::from_iter((0..line.len()).map(|at| [line[at.max(1) - 1], line[at]]));
    let segments = Vec::from_iter(lines.iter().flat_map(ends));
    for (join, cap) in
        [(Join::Round, Cap::Round), (Join::Mitre, Cap::Square), (Join::Bevel, Cap::Flat)]
    {
        let result =
            thicken(lines, OffsetOptions::new(distance).join(join).cap(cap).tolerance(tolerance));
        let case = || format!("{join} by {distance:?} within {tolerance:?} of {lines:?}");
        check(result, &[], [&segments; 2], (distance, tolerance, join), case);
    }
}

/// The offset of any ring keeps its distance from every edge, whatever repair has dropped. To shrink,
/// the ring must not overlap itself.
pub(crate) fn check_repaired(ring: &[Xy], distance: f64) {
    let polygons = repair(ring, &[], Method::Nesting).unwrap().into_polygons();
    let (given, parts) = (Vec::from_iter(edges_of((ring, &[]))), Vec::from_iter(&polygons));
    let result = offset_all(&parts, &[Point::from_arrays(ring)], &[], distance.into());
    let settings = (distance, 0.005 * distance.abs(), Join::Round);
    check(result, &polygons, [&given; 2], settings, || format!("{distance:?} around {ring:?}"));
}

/// The result must keep its distance from `boundary`, and stay within reach of `origins`.
fn check(
    result: Result<MultiPolygon, OverlayError>,
    source: &[Polygon],
    [boundary, origins]: [&[[Xy; 2]]; 2],
    (distance, tolerance, join): (f64, f64, Join),
    case: impl Fn() -> String,
) {
    let result = match result {
        Err(OverlayError::OutOfRange(point)) => return assert!(!point.is_in_range(), "{}", case()),
        result => result.unwrap().into_polygons(),
    };
    assert_eq!(check_parts(&rings(&result)), Ok(()), "{}", case());
    let Some(slack) = slack(origins, distance) else { return };
    // The new boundary lies between these distances from the old.
    let radius = distance.abs();
    let [near, far] = match join {
        Join::Round => [radius, radius + tolerance],
        Join::Mitre => [radius, radius * OffsetOptions::DEFAULT_MITRE_LIMIT.hypot(1.0)],
        _ => [0.0, radius + tolerance],
    };
    let outline = edges(&result);
    if radius > 1e3 * slack {
        // A few ulps, which is well below what the offset takes for rounding.
        assert_eq!(artefact(&outline, slack / 100.0), None, "{}", case());
    }
    for &edge in &outline {
        assert!(clearance(edge, boundary) >= near - slack, "{edge:?} is too near: {}", case());
        assert!(
            distance_to_edges(edge[0], origins) <= far + slack,
            "{edge:?} is too far: {}",
            case()
        );
    }
    for probe in probes([boundary, &outline].concat().as_flattened(), 80) {
        let [before, after] = [source, &result].map(|it| depth(&rings(it), probe));
        let away = distance_to_edges(probe, boundary);
        let is_swept = away < near - slack || is_beside_an_edge(probe, boundary, radius, slack);
        if is_swept && away > slack {
            assert_eq!(after, Some((distance > 0.0).into()), "{probe:?} is swept: {}", case());
        } else if distance_to_edges(probe, origins) > far + slack {
            assert_eq!(after, before, "{probe:?} is out of reach: {}", case());
        }
    }
}

/// Whether its nearest point of the boundary is inside an edge, and within the radius.
fn is_beside_an_edge(point: Xy, boundary: &[[Xy; 2]], radius: f64, slack: f64) -> bool {
    let away = distance_to_edges(point, boundary);
    let is_farther = |end: &Xy| (end[0] - point[0]).hypot(end[1] - point[1]) > away + slack;
    away < radius - slack && boundary.as_flattened().iter().all(is_farther)
}

/// An edge that is no longer than `width`, or that runs along another within that.
fn artefact(edges: &[[Xy; 2]], width: f64) -> Option<[Xy; 2]> {
    let length = |a: Xy, b: Xy| (a[0] - b[0]).hypot(a[1] - b[1]);
    let runs_along = |(a, b): ([Xy; 2], [Xy; 2])| {
        let ends = [(a[0], b), (a[1], b), (b[0], a), (b[1], a)];
        let near = ends.iter().filter(|&&(end, other)| distance_to_segment(end, other) <= width);
        let mut pairs = near.clone().flat_map(|p| near.clone().map(move |q| length(p.0, q.0)));
        pairs.any(|apart| apart > 1e6 * width)
    };
    let is_artefact = |&(index, &edge): &(usize, &[Xy; 2])| {
        length(edge[0], edge[1]) <= width || edges[..index].iter().any(|&it| runs_along((edge, it)))
    };
    edges.iter().enumerate().find(is_artefact).map(|(_, &edge)| edge)
}
