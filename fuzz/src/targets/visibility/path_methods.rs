//! The path methods agree with each other. That needs no oracle, so polygons may be large.

use polyhew_polygon::Polygon;
use polyhew_triangulate::{Algorithm, triangulate};
use polyhew_visibility::{Path, PathIndex, Scene, Scratch};

use crate::Xy;
use crate::inputs::halfway;

/// About how many vertices and edges of the mesh are tried.
const SAMPLES: usize = 8;
/// Holes slow every method down, above all when the scales are extreme.
const MAX_PILLARED_VERTICES: usize = 128;

pub(super) fn check(polygon: &Polygon, queries: &[Xy]) {
    compare(polygon, queries);
    with_pillars(polygon).inspect(|pillared| compare(pillared, queries));
}

/// Puts a hole in some triangles of a polygon that has none. Paths that wind far then have a choice
/// of ways, which tries the index's bounds at the end of their range.
fn with_pillars(polygon: &Polygon) -> Option<Polygon> {
    let points = polygon.coordinates();
    if !polygon.hole_starts().is_empty() || points.len() > MAX_PILLARED_VERTICES {
        return None;
    }
    let pillar = |triangle: [u32; 3]| {
        let [a, b, c] = triangle.map(|corner| points[corner as usize]);
        [[a, b, c], [b, c, a], [c, a, b]].map(|[a, b, c]| halfway(a, halfway(b, c))).to_vec()
    };
    let triangles = triangulate(polygon, Algorithm::Delaunay).into_iter();
    let pillars = triangles.step_by(points.len().div_ceil(2 * SAMPLES)).map(pillar);
    Polygon::from_rings([points.to_vec()].into_iter().chain(pillars)).ok()
}

fn compare(polygon: &Polygon, queries: &[Xy]) {
    let (scene, points) = (Scene::new(polygon), polygon.coordinates());
    let (index, scratch) = (PathIndex::new(&scene).unwrap(), &mut Scratch::new());
    let sides = scene.mesh().triangles().map(|[a, b, _]| [a, b].map(|end| points[end as usize]));
    let step = points.len().div_ceil(SAMPLES);
    let mut ends = Vec::from_iter(sides.step_by(step).map(|[a, b]| halfway(a, b)));
    ends.extend(queries);
    ends.retain(|&end| scene.locate(end).is_ok());

    for (number, &from) in ends.iter().enumerate() {
        let tree = scene.shortest_path_tree(from).unwrap();
        let vertices = (number % step..points.len()).step_by(step);
        let goals = vertices.map(|at| (points[at], Some(tree.distance(at as u32).unwrap())));
        for (to, by_tree) in goals.chain(ends[..number].iter().map(|&end| (end, None))) {
            let by_mesh = scene.shortest_path(from, to, scratch).map(Path::length).unwrap();
            let by_index = index.shortest_path(from, to, scratch).map(Path::length).unwrap();
            // Subnormal lengths lose up to one step of the floats in each leg.
            let slack = 1e-11 * by_mesh + 1e-323 * points.len() as f64;
            assert!(
                by_tree.into_iter().chain([by_index]).all(|other| (other - by_mesh).abs() <= slack),
                "{from:?} to {to:?}: mesh {by_mesh:?}, index {by_index:?}, tree {by_tree:?}"
            );
        }
    }
}
