//! Triangulating a polygon together with edges and points inside it.

use alloc::vec::Vec;

use polyhew_polygon::{Bounds, MAX_VERTICES, Point, Polygon};

use crate::Mesh;
use crate::monotone::{Conflict, Monotone};

/// Why inner points and edges do not subdivide their polygon. Each number is a position in the
/// slice of inner points or of inner edges.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the variants' docs cover their fields")]
pub enum SubdivisionError {
    /// An inner point is outside the polygon, in a hole, NaN or infinite.
    #[error("inner point {index} {point} is not in the polygon")]
    #[non_exhaustive]
    PointOutside { index: usize, point: Point },
    /// An inner edge ends at an index that no point has.
    #[error("inner edge {edge} names a point that does not exist")]
    #[non_exhaustive]
    UnknownPoint { edge: usize },
    /// An inner edge crosses the boundary or runs outside.
    #[error("inner edge {edge} leaves the polygon")]
    #[non_exhaustive]
    EdgeOutside { edge: usize },
    /// Two inner edges cross where there is no point.
    #[error("inner edges {edge} and {other} cross")]
    #[non_exhaustive]
    EdgesCross { edge: usize, other: usize },
    /// There are more than [`MAX_VERTICES`] points or edges.
    #[error("there are over {MAX_VERTICES} points or edges")]
    TooManyPoints,
}

/// Triangulates a polygon so that the mesh has the given points and edges, in O(n log n) time.
///
/// Indices, in `inner_edges` and in the mesh, count the polygon's points and then the inner ones.
/// Points may repeat and lie on edges, which they then cut. Edges may dangle, overlap and run
/// along the boundary, but may cross only at a point that is given.
///
/// Source: M. de Berg and others, *Computational Geometry: Algorithms and Applications*,
/// Theorem 3.9.
///
/// ```
/// use polyhew_triangulate::{Polygon, triangulate_subdivision};
///
/// let field = Polygon::from_rings([[[0.0, 0.0], [9.0, 0.0], [9.0, 9.0], [0.0, 9.0]]])?;
/// let fence = [[2.0, 3.0], [7.0, 5.0]];
/// let mesh = triangulate_subdivision(&field, &fence, &[[4, 5]])?;
/// assert_eq!(mesh.triangles().filter(|t| t.contains(&4) && t.contains(&5)).count(), 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// If an inner point or edge leaves the polygon, two inner edges cross, an edge names no point, or
/// there are too many of either. The [`SubdivisionError`] says which.
#[doc(alias = "PSLG", alias = "breaklines", alias = "constrained triangulation")]
pub fn triangulate_subdivision(
    polygon: &Polygon,
    inner_points: &[[f64; 2]],
    inner_edges: &[[u32; 2]],
) -> Result<Mesh, SubdivisionError> {
    let Subdivision { points, indices, .. } = Subdivision::new(polygon, inner_points, inner_edges)?;
    Ok(Mesh::from_indices(points, indices))
}

/// All points and their triangles, with the sweep that made them.
pub(crate) struct Subdivision {
    pub(crate) points: Vec<Point>,
    pub(crate) indices: Vec<u32>,
    pub(crate) monotone: Monotone,
}

impl Subdivision {
    pub(crate) fn new(
        polygon: &Polygon,
        inner_points: &[[f64; 2]],
        inner_edges: &[[u32; 2]],
    ) -> Result<Self, SubdivisionError> {
        let points = all_points(&[polygon], polygon.bounds(), inner_points, inner_edges)?;
        let own = polygon.points().len();
        let outside = |index| SubdivisionError::PointOutside { index, point: points[own + index] };
        let (mut indices, mut monotone) = (Vec::new(), Monotone::default());
        let outcome = monotone.triangulate(polygon.as_rings(), &points, inner_edges, &mut indices);
        // The rings alone are valid, so every conflict involves something inner.
        let inner = |number: u32| (number as usize).saturating_sub(own);
        outcome.map_err(|conflict| match conflict {
            Conflict::PointOutside(point) => outside(inner(point)),
            Conflict::EdgeOutside(edge) => SubdivisionError::EdgeOutside { edge: inner(edge) },
            Conflict::Crossing([a, b]) if (a.min(b) as usize) < own => {
                SubdivisionError::EdgeOutside { edge: inner(a.max(b)) }
            }
            Conflict::Crossing([a, b]) => {
                SubdivisionError::EdgesCross { edge: inner(a.min(b)), other: inner(a.max(b)) }
            }
        })?;
        Ok(Self { points, indices, monotone })
    }
}

/// The polygons' points and then the inner ones, after the checks that need no sweep.
pub(crate) fn all_points(
    polygons: &[&Polygon],
    bounds: Bounds,
    inner_points: &[[f64; 2]],
    inner_edges: &[[u32; 2]],
) -> Result<Vec<Point>, SubdivisionError> {
    let inner_points = Point::from_arrays(inner_points);
    let own: usize = polygons.iter().map(|polygon| polygon.points().len()).sum();
    if own + inner_points.len().max(inner_edges.len()) > MAX_VERTICES {
        return Err(SubdivisionError::TooManyPoints);
    }
    if let Some(index) = inner_points.iter().position(|&point| !bounds.contains(point)) {
        return Err(SubdivisionError::PointOutside { index, point: inner_points[index] });
    }
    let mut points = Vec::with_capacity(own + inner_points.len());
    polygons.iter().for_each(|polygon| points.extend_from_slice(polygon.points()));
    points.extend_from_slice(inner_points);
    let is_unknown = |ends: &[u32; 2]| ends.iter().any(|&end| end as usize >= points.len());
    match inner_edges.iter().position(is_unknown) {
        Some(edge) => Err(SubdivisionError::UnknownPoint { edge }),
        None => Ok(points),
    }
}
