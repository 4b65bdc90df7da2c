//! `naive` and `x2` give exact convex partitions, with at most one cut for each notch.

use polyhew_decompose::Algorithm;

use super::polygon_with_options::PolygonWithOptions;
use crate::steiner_checks::{check_max_vertices, check_naive};

/// Checks the convex pieces and their number, with and without the limit on corners.
pub(crate) fn check(input: &PolygonWithOptions) {
    check_naive(&input.polygon);
    for algorithm in [Algorithm::Naive, Algorithm::X2] {
        check_max_vertices(&input.polygon, algorithm, input.max_vertices);
    }
}
