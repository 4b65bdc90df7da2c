//! `naive` and `x2` give exact convex partitions, with at most one cut for each notch.

use arbitrary::Arbitrary;
use polyhew_decompose::Algorithm;
use polyhew_generate::{Family, Recipe};

use super::polygon_with_options::PolygonWithOptions;
use crate::steiner_checks::{check_max_vertices, check_naive, notches};

/// A generated polygon on a small grid, where many cuts end at a notch or at another cut's end.
#[derive(Arbitrary, Debug)]
pub(crate) struct GridPolygon {
    vertices: u8,
    holes: u8,
    seed: u32,
}

/// Checks the convex pieces and their number, with and without the limit on corners.
pub(crate) fn check(input: &PolygonWithOptions) {
    check_naive(&input.polygon);
    for algorithm in [Algorithm::Naive, Algorithm::X2] {
        check_max_vertices(&input.polygon, algorithm, input.max_vertices);
    }
}

/// Checks the pieces where ties are common and the numbers small, and that the lower bound is no
/// more than counting proves.
pub(crate) fn check_on_grid(input: &GridPolygon) {
    let (vertices, holes) = (usize::from(input.vertices % 64), usize::from(input.holes % 4));
    let recipe = Recipe::new(Family::Grid, vertices).holes(holes).seed(input.seed.into());
    let Ok(polygon) = recipe.generate() else { return };
    // A cut resolves at most two notches, and adds a piece unless it opens a hole.
    let proven = notches(&polygon).div_ceil(2).saturating_sub(holes) + 1;
    for result in check_naive(&polygon) {
        assert!(result.lower_bound() <= proven, "{:?}: {polygon:?}", result.algorithm());
    }
}
