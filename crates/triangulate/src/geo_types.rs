//! Meshes as the triangles of geo-types.

use alloc::vec::Vec;

use geo_types::Triangle;

use crate::Mesh;

/// The mesh's triangles, counter-clockwise and in its order.
///
/// ```
/// use polyhew_triangulate::{Algorithm, Mesh, Polygon};
///
/// let square = Polygon::from_rings([[[0, 0], [1, 0], [1, 1], [0, 1]]])?;
/// let triangles = Vec::<geo_types::Triangle>::from(&Mesh::new(&square, Algorithm::Auto));
/// assert_eq!(triangles.len(), 2);
/// # Ok::<(), polyhew_triangulate::PolygonError>(())
/// ```
impl From<&Mesh> for Vec<Triangle> {
    fn from(mesh: &Mesh) -> Self {
        let corner = |index: u32| geo_types::Coord::from(mesh.points()[index as usize]);
        // Unlike `Triangle::new`, this keeps the order that was decided exactly.
        let triangle = |[a, b, c]: [_; 3]| Triangle::unchecked_winding(a, b, c);
        mesh.triangles().map(|corners| triangle(corners.map(corner))).collect()
    }
}
