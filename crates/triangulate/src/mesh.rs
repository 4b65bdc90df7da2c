//! Triangles with their coordinates and neighbours.

use alloc::vec::Vec;

use polyhew_dcel::{Dcel, VertexId};
use polyhew_polygon::{Point, Polygonal};

use crate::Algorithm;
use crate::triangulator::{index_buffer, joint_index_buffer};

/// A triangulation as a [`Dcel`], with the points that its vertices number.
///
/// Vertex numbers are the caller's indices; closing and repeated points are vertices of no face.
/// Triangle t has the half-edges 3t, 3t + 1 and 3t + 2. Those without a twin are the boundary.
///
/// ```
/// use polyhew_triangulate::{Algorithm, Mesh, Polygon};
///
/// let square = Polygon::from_rings([[[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]]])?;
/// let mesh = Mesh::new(&square, Algorithm::Auto);
/// let dcel = mesh.dcel();
/// assert_eq!(dcel.half_edges().filter(|&edge| dcel.twin(edge).is_none()).count(), 4);
/// # Ok::<(), polyhew_triangulate::PolygonError>(())
/// ```
#[doc(alias = "triangulation", alias = "TIN")]
#[derive(Clone, Debug, PartialEq)]
pub struct Mesh {
    points: Vec<Point>,
    dcel: Dcel,
}

impl Mesh {
    /// Triangulates a polygon, or one part after another. Parts are not linked, even along an edge
    /// that they share. Linking the triangles adds O(n) to the algorithm's time.
    pub fn new(polygons: &impl Polygonal, algorithm: Algorithm) -> Self {
        let mut points = Vec::with_capacity(polygons.polygons().map(|it| it.points().len()).sum());
        polygons.polygons().for_each(|polygon| points.extend_from_slice(polygon.points()));
        Self::from_indices(points, joint_index_buffer(&mut polygons.polygons(), algorithm))
    }

    /// Skips validation, for the crates above. They must know the ring to be simple.
    #[doc(hidden)]
    pub fn of_simple_ring(points: &[Point], algorithm: Algorithm) -> Self {
        Self::from_indices(points.to_vec(), index_buffer(Point::as_arrays(points), &[], algorithm))
    }

    pub(crate) fn from_indices(points: Vec<Point>, indices: Vec<u32>) -> Self {
        Self { dcel: Dcel::from_triangulation(points.len(), indices), points }
    }

    pub(crate) fn from_paired(points: Vec<Point>, indices: Vec<u32>, twins: Vec<u32>) -> Self {
        Self { dcel: Dcel::from_paired_triangulation(points.len(), indices, twins), points }
    }

    /// The same with no twins along the edges that `is_wall` accepts, which it must do both ways.
    pub(crate) fn unlinked_along(mut self, is_wall: impl Fn([Point; 2]) -> bool) -> Self {
        self.dcel.slit(|ends| is_wall(ends.map(|end| self.points[end.index()])));
        self
    }

    /// The position of every vertex.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// The position of one vertex. Panics if it is out of this mesh's range.
    #[inline]
    pub fn point(&self, vertex: VertexId) -> Point {
        self.points[vertex.index()]
    }

    /// The topology.
    pub fn dcel(&self) -> &Dcel {
        &self.dcel
    }

    /// Each face's vertices, counter-clockwise.
    pub fn triangles(&self) -> impl ExactSizeIterator<Item = [u32; 3]> + Clone {
        self.dcel.faces().map(|face| core::array::from_fn(|i| self.dcel.corners(face)[i]))
    }
}
