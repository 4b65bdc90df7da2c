//! Thousands of vertices are validated and tiled exactly, though the trees of the sweeps and of `ear`
//! grow deep.

use arbitrary::Arbitrary;
use polyhew_generate::{Family, GenerateError, Recipe};
use polyhew_testkit::{check_delaunay, check_triangulation};
use polyhew_triangulate::{Algorithm, Triangulator};

use crate::inputs::pick;

/// Enough for a third level in the B-tree of a sweep.
const MAX_VERTICES: usize = 1 << 14;
/// Untangling a tour takes at least quadratic time.
const MAX_UNTANGLED: usize = 1 << 9;

/// A polygon that is valid by construction, as brute force would take too long to tell.
#[derive(Arbitrary, Debug)]
pub(crate) struct LargePolygon {
    algorithm: u8,
    family: u8,
    vertices: u16,
    /// How often to halve the vertices, so that not all inputs are slow.
    halvings: u8,
    seed: u16,
    is_transposed: bool,
    is_mirrored: bool,
}

pub(crate) fn check(input: &LargePolygon) {
    let family = pick(Family::ALL, input.family);
    let limit = if family == Family::TwoOpt { MAX_UNTANGLED } else { MAX_VERTICES };
    let vertices = (usize::from(input.vertices) % limit) >> (input.halvings % 4);
    let polygon = match Recipe::new(family, vertices).seed(input.seed.into()).generate() {
        Ok(polygon) => polygon,
        Err(GenerateError::Invalid(error)) => panic!("{error}"),
        Err(_) => return,
    };
    let turn = |&[x, y]: &[f64; 2]| {
        let [x, y] = if input.is_transposed { [y, x] } else { [x, y] };
        [if input.is_mirrored { -x } else { x }, y]
    };
    let points = Vec::from_iter(polygon.coordinates().iter().map(turn));
    let (algorithm, mut indices) = (pick(Algorithm::ALL, input.algorithm), Vec::new());
    Triangulator::with_algorithm(algorithm)
        .triangulate(&points, polygon.hole_starts(), &mut indices)
        .unwrap();
    let checker =
        if algorithm == Algorithm::Delaunay { check_delaunay } else { check_triangulation };
    assert_eq!(checker(&points, polygon.hole_starts(), &indices), Ok(()), "{algorithm:?}");
}
