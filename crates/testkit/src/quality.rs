//! Checks on meshes with added points. Angles, areas and distances are in floats.

use std::collections::HashMap;

use crate::region::distance_to_segment;
use crate::{Point, in_circle, orientation};

/// A triangle's angles in degrees, ascending.
pub fn angles(corners: [Point; 3]) -> [f64; 3] {
    let mut angles = [0, 1, 2].map(|at| angle([1, 2, 0].map(|step| corners[(at + step) % 3])));
    angles.sort_by(f64::total_cmp);
    angles
}

fn angle([a, b, apex]: [Point; 3]) -> f64 {
    let [u, v] = [a, b].map(|end| [end[0] - apex[0], end[1] - apex[1]]);
    (u[0] * v[1] - u[1] * v[0]).abs().atan2(u[0] * v[0] + u[1] * v[1]).to_degrees()
}

/// Positive if the triangle is counter-clockwise.
pub fn area([a, b, c]: [Point; 3]) -> f64 {
    ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2.0
}

/// Whether triangles are counter-clockwise, meet edge to edge, and are locally Delaunay but across the
/// half-edges that `is_fixed` accepts, by their numbers. These tests are exact, and take linear time.
/// It returns the boundary's edges.
pub fn check_mesh(
    points: &[Point],
    triangles: &[[u32; 3]],
    is_fixed: impl Fn(usize) -> bool,
) -> Result<Vec<[u32; 2]>, String> {
    let (point, mut apexes) = (|index: u32| points[index as usize], HashMap::new());
    let halves = || triangles.iter().flat_map(|&[a, b, c]| [[a, b, c], [b, c, a], [c, a, b]]);
    for [a, b, c] in halves() {
        if orientation(point(a), point(b), point(c)).is_le() || apexes.insert([a, b], c).is_some() {
            return Err(format!("the triangle {:?} is flat or overlaps", [a, b, c].map(point)));
        }
    }
    let mut boundary = Vec::new();
    for (number, [a, b, c]) in halves().enumerate() {
        let is_illegal = |&d: &u32| in_circle(point(a), point(b), point(c), point(d)).is_gt();
        match apexes.get(&[b, a]) {
            None => boundary.push([a, b]),
            Some(across) if !is_fixed(number) && is_illegal(across) => {
                return Err(format!("the edge {:?} is not locally Delaunay", [a, b].map(point)));
            }
            Some(_) => {}
        }
    }
    Ok(boundary)
}

/// Whether a triangle has no angle over 120°, and a shortest edge that joins the sides of a corner of
/// under 60°. Points are on an edge if they are within the tolerance.
pub fn is_in_sharp_corner(corners: [Point; 3], edges: &[[Point; 2]], tolerance: f64) -> bool {
    let length = |[a, b]: [Point; 2]| (a[0] - b[0]).hypot(a[1] - b[1]);
    let sides = [0, 1, 2].map(|at| [corners[at], corners[(at + 1) % 3]]);
    let shortest = sides.map(length).into_iter().fold(f64::INFINITY, f64::min);
    let is_on = |point, edge| distance_to_segment(point, edge) <= tolerance;
    let spans_corner = |&[p, q]: &[Point; 2]| {
        let under = |point| edges.iter().copied().filter(move |&edge| is_on(point, edge));
        let is_tip = |&tip: &Point| {
            [p, q].iter().all(|&end| end != tip && under(end).any(|edge| is_on(tip, edge)))
                && angle([p, q, tip]) < 60.001
        };
        edges.as_flattened().iter().any(is_tip)
    };
    angles(corners)[2] < 120.001
        && sides.iter().filter(|&&side| length(side) <= shortest * 1.000_001).any(spans_corner)
}
