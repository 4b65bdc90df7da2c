//! Checks on a list of polygons that stands for a region.

use crate::{Meeting, Point, is_valid, meeting, winding_number};

/// A polygon's points, and the index at which each hole starts.
pub type Rings<'a> = (&'a [Point], &'a [u32]);

/// Whether each polygon is valid, and no two edges cross or overlap.
///
/// # Errors
/// The first fault.
pub fn check_parts(parts: &[Rings<'_>]) -> Result<(), String> {
    let mut edges = Vec::new();
    for &(points, hole_starts) in parts {
        if !is_valid(points, hole_starts) {
            return Err(format!("the part {points:?} {hole_starts:?} is invalid"));
        }
        edges.extend(edges_of((points, hole_starts)).filter(|[a, b]| a != b));
    }
    for (index, &edge) in edges.iter().enumerate() {
        let clashes =
            |&&other: &&_| matches!(meeting(edge, other), Meeting::Cross | Meeting::Overlap);
        if let Some(other) = edges[..index].iter().find(clashes) {
            return Err(format!("{edge:?} and {other:?} cross or overlap"));
        }
    }
    Ok(())
}

/// The edges of all rings.
pub fn edges_of((points, hole_starts): Rings<'_>) -> impl Iterator<Item = [Point; 2]> {
    rings_of((points, hole_starts))
        .flat_map(|ring| (0..ring.len()).map(|at| [ring[at], ring[(at + 1) % ring.len()]]))
}

/// The points of each ring.
pub fn rings_of<'a>((points, hole_starts): Rings<'a>) -> impl Iterator<Item = &'a [Point]> {
    let starts = [0].into_iter().chain(hole_starts.iter().map(|&start| start as usize));
    let ends = starts.clone().skip(1).chain([points.len()]);
    starts.zip(ends).map(|(start, end)| &points[start..end])
}

/// How many of some valid polygons have a point inside, or `None` if it is on an edge.
pub fn depth(polygons: &[Rings<'_>], point: Point) -> Option<usize> {
    let holds = |&(points, starts): &Rings<'_>| {
        Some(usize::from(winding_number(points, starts, point)? % 2 != 0))
    };
    polygons.iter().map(holds).sum()
}

/// Points spread over the box of some others at irrational steps, so that none is near an edge.
/// There are none where the box is so small that rounding a crossing could move an edge past one.
pub fn probes(points: &[Point], count: u32) -> Vec<Point> {
    let extent = |axis: usize| {
        let values = || points.iter().map(|point| point[axis]);
        let (low, high) = (values().fold(f64::MAX, f64::min), values().fold(f64::MIN, f64::max));
        (high - low > 1e-6 * low.abs().max(high.abs()) + 1e-300).then_some((low, high - low))
    };
    let (Some((x, width)), Some((y, height))) = (extent(0), extent(1)) else { return Vec::new() };
    let share = |step: u32, root: f64| (f64::from(step) * root.sqrt()).fract();
    (1..=count).map(|step| [x + width * share(step, 2.0), y + height * share(step, 3.0)]).collect()
}

/// The distance from a point to a segment, in floats. Squares of coordinates must not underflow.
pub fn distance_to_segment(point: Point, [a, b]: [Point; 2]) -> f64 {
    let ([x, y], [dx, dy]) = ([point[0] - a[0], point[1] - a[1]], [b[0] - a[0], b[1] - a[1]]);
    let share = nearest_share(point, [a, b]);
    (x - share * dx).hypot(y - share * dy)
}

/// How far along a segment its nearest point to another is.
pub(crate) fn nearest_share([x, y]: Point, [a, b]: [Point; 2]) -> f64 {
    let (dx, dy) = (b[0] - a[0], b[1] - a[1]);
    let share = ((x - a[0]) * dx + (y - a[1]) * dy) / (dx * dx + dy * dy);
    if share.is_nan() { 0.0 } else { share.clamp(0.0, 1.0) }
}

/// The same for the nearest of some segments.
pub fn distance_to_edges(point: Point, edges: &[[Point; 2]]) -> f64 {
    edges.iter().map(|&edge| distance_to_segment(point, edge)).fold(f64::INFINITY, f64::min)
}

/// The least distance between one segment and some others.
pub fn clearance(segment: [Point; 2], edges: &[[Point; 2]]) -> f64 {
    let between = |&edge: &[Point; 2]| {
        if segment[0] != segment[1]
            && edge[0] != edge[1]
            && meeting(segment, edge) == Meeting::Cross
        {
            return 0.0;
        }
        let pairs =
            [(segment[0], edge), (segment[1], edge), (edge[0], segment), (edge[1], segment)];
        pairs
            .map(|(end, other)| distance_to_segment(end, other))
            .into_iter()
            .fold(f64::INFINITY, f64::min)
    };
    edges.iter().map(between).fold(f64::INFINITY, f64::min)
}
