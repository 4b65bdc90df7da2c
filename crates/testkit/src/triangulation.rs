//! Checkers for triangulations given as index buffers. They take O(n log n) time.

use crate::rings::point_at;
use crate::tiling::Tiling;
use crate::{Point, in_circle, orientation};

/// Checks that the triangles are counter-clockwise with positive area, cover the polygon exactly
/// once, use every distinct vertex and form no T-junction.
pub fn check_triangulation(
    points: &[Point],
    hole_starts: &[u32],
    indices: &[u32],
) -> Result<(), String> {
    tile(points, points.len(), hole_starts, indices).map(drop)
}

/// Checks what [`check_triangulation`] does, and that every inner edge is locally Delaunay.
pub fn check_delaunay(
    points: &[Point],
    hole_starts: &[u32],
    indices: &[u32],
) -> Result<(), String> {
    let tiling = tile(points, points.len(), hole_starts, indices)?;
    for edge in tiling.inner_edges() {
        let [a, b, left, right] = edge.map(|vertex| points[vertex as usize]);
        if in_circle(a, b, left, right).is_gt() {
            let [a, b] = [edge[0], edge[1]].map(|vertex| tiling.describe(vertex));
            return Err(format!("the edge from {a} to {b} is not locally Delaunay"));
        }
    }
    Ok(())
}

/// Checks what [`check_triangulation`] does, and that the triangles use every inner point and have
/// sides all along every inner edge. Indices count `points` first, then `inner_points`.
///
/// Each inner edge that runs along the boundary may add linear time.
pub fn check_subdivision(
    points: &[Point],
    hole_starts: &[u32],
    inner_points: &[Point],
    inner_edges: &[[u32; 2]],
    indices: &[u32],
) -> Result<(), String> {
    let all_points = [points, inner_points].concat();
    let tiling = tile(&all_points, points.len(), hole_starts, indices)?;
    for &[a, b] in inner_edges {
        let (from, to) = (point_at(&all_points, a)?, point_at(&all_points, b)?);
        if !tiling.follows(a, b) {
            return Err(format!("the inner edge [{a}, {b}] from {from:?} to {to:?} is missing"));
        }
    }
    Ok(())
}

fn tile<'a>(
    points: &'a [Point],
    polygon_len: usize,
    hole_starts: &[u32],
    indices: &[u32],
) -> Result<Tiling<'a>, String> {
    let (triangles, []) = indices.as_chunks::<3>() else {
        return Err(format!("{} indices are no whole number of triangles", indices.len()));
    };
    for triangle in triangles {
        let [a, b, c] = triangle.map(|index| point_at(points, index));
        let (a, b, c) = (a?, b?, c?);
        if orientation(a, b, c).is_le() {
            return Err(format!("triangle {triangle:?} at {:?} is clockwise or flat", [a, b, c]));
        }
    }
    Tiling::new(points, polygon_len, hole_starts, indices.chunks(3))
}
