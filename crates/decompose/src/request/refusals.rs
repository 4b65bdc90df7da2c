//! The checks with which an algorithm refuses what it cannot do, before it starts.

use polyhew_polygon::Polygon;

use super::error::DecomposeError;

pub(crate) fn refuse_holes(polygon: &Polygon) -> Result<(), DecomposeError> {
    polygon
        .rings()
        .nth(1)
        .map_or(Ok(()), |hole| Err(DecomposeError::HasHoles { part: 0, first: hole[0] }))
}

/// Names the first edge that is neither horizontal nor vertical.
pub(crate) fn refuse_slants(polygon: &Polygon) -> Result<(), DecomposeError> {
    for (ring, points) in polygon.rings().enumerate() {
        let edges = points.iter().zip(points.iter().cycle().skip(1));
        for (vertex, (&from, &to)) in edges.enumerate() {
            if from.x != to.x && from.y != to.y {
                return Err(DecomposeError::NotRectilinear { part: 0, ring, vertex, from, to });
            }
        }
    }
    Ok(())
}
