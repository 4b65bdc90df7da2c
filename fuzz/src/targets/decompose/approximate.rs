//! `approximate` gives fit pieces within the deviation, or says what `f32` cannot do.

use polyhew_decompose::DecomposeError;

use super::polygon_with_options::PolygonWithOptions;
use crate::approximate_checks::check_approximate;
use crate::inputs::pick;

/// Deviations, as shares of the polygon's size. The checker takes the longer the smaller they are.
const SHARES: &[f64] = &[1.0 / 15.0, 1.0 / 30.0, 0.01, 0.02, 0.05, 0.125, 0.3, 2.0];

pub(crate) fn check((share, input): &(u8, PolygonWithOptions)) {
    let bounds = input.polygon.bounds();
    let deviation = bounds.width().max(bounds.height()) * pick(SHARES, *share);
    match check_approximate(&input.polygon, deviation, input.max_vertices) {
        Ok(_) => {}
        Err(DecomposeError::DeviationTooSmall { least, .. }) => {
            assert!(least <= (bounds.magnitude() * 1e-5).max(1e-36));
            check_approximate(&input.polygon, least, input.max_vertices).unwrap();
        }
        Err(error) => assert!(bounds.magnitude() > 1e37, "{error}"),
    }
}
