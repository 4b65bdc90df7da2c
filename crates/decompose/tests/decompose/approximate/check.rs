//! What approximate pieces must satisfy. The fuzz target runs this check too.

use polyhew_decompose::{Algorithm, DecomposeError, Options, Polygon, decompose};
use polyhew_testkit::colliders::check_colliders;

/// The corners of each piece, once they are checked.
pub(crate) fn check_approximate(
    polygon: &Polygon,
    deviation: f64,
    max_vertices: usize,
) -> Result<Vec<Vec<[f64; 2]>>, DecomposeError> {
    let options = Options::approximate(deviation);
    let result = decompose(polygon, options.max_vertices(max_vertices))?;
    assert_eq!(result.algorithm(), Algorithm::Approximate);
    assert!(
        result.diagonals().next().is_none()
            && (1..=result.pieces().len()).contains(&result.lower_bound())
    );
    let points = [polygon.points(), result.added_points()].concat();
    let corners = |piece: &[u32]| piece.iter().map(|&at| points[at as usize].into()).collect();
    let pieces = Vec::from_iter(result.pieces().map(corners));
    let rings = (polygon.coordinates(), polygon.hole_starts());
    let outcome = check_colliders(rings, &pieces, deviation, max_vertices);
    assert_eq!(outcome, Ok(()), "within {deviation:e}, with {max_vertices} corners");
    Ok(pieces)
}
