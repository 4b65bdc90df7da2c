//! The lengths of the shortest paths between all pairs of vertices.

use alloc::vec::Vec;

use crate::error::{PrepareError, QueryError};
use crate::scene::Scene;

/// The geodesic distances between all vertices of a polygon without holes.
///
/// It takes O(n²) time and about 4n² bytes to build, and gives each distance in O(1). For the paths
/// themselves, see [`PathTable`](crate::PathTable).
///
/// Source: Chazelle's INTDIST, in section 3.3. Like that, it adds one leg to the distance of each
/// vertex's last corner. Ours meets the corners in order, and so need not backtrack.
///
/// ```
/// use polyhew_visibility::{DistanceTable, Polygon, Scene};
///
/// let ell = Polygon::from_rings([[[0, 0], [8, 0], [8, 1], [4, 4], [1, 8], [0, 8]]])?;
/// let table = DistanceTable::new(&Scene::new(&ell))?;
/// assert_eq!(table.distance(2, 4)?, 10.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "all pairs", alias = "INTDIST", alias = "distance matrix")]
#[derive(Clone, Debug, PartialEq)]
pub struct DistanceTable {
    count: u32,
    /// Row i has the distances from vertex i to those up to i. So the table is exactly symmetric.
    rows: Vec<f64>,
}

impl DistanceTable {
    /// The limit of [`new`](Self::new): 1 GiB, enough for 16,383 points.
    pub const DEFAULT_MEMORY_LIMIT: usize = 1 << 30;

    /// Builds the table.
    ///
    /// # Errors
    ///
    /// [`PrepareError::HasHoles`], or [`PrepareError::TooMuchMemory`] past the default limit.
    pub fn new(scene: &Scene) -> Result<Self, PrepareError> {
        Self::with_memory_limit(scene, Self::DEFAULT_MEMORY_LIMIT)
    }

    /// The same, with another limit on the table's bytes.
    ///
    /// # Errors
    ///
    /// [`PrepareError::HasHoles`], or [`PrepareError::TooMuchMemory`] past `limit`.
    pub fn with_memory_limit(scene: &Scene, limit: usize) -> Result<Self, PrepareError> {
        scene.require_no_holes()?;
        let points = scene.mesh().points();
        let entries = points.len().saturating_mul(points.len() + 1) / 2;
        let needed = entries.saturating_mul(size_of::<f64>());
        PrepareError::check_size(needed, limit.min(isize::MAX as usize))?;
        let mut rows = Vec::with_capacity(entries);
        for (&point, from) in points.iter().zip(0..) {
            let tree = scene.shortest_path_tree(point).expect("a vertex is in its polygon");
            rows.extend(
                (0..=from).map(|to| tree.distance(to).expect("the polygon has this point")),
            );
        }
        Ok(Self { count: points.len() as u32, rows })
    }

    /// The length of the shortest path between two vertices.
    ///
    /// # Errors
    ///
    /// [`QueryError::UnknownVertex`] if the polygon has no point with one of the indices.
    #[inline]
    pub fn distance(&self, from: u32, to: u32) -> Result<f64, QueryError> {
        if let Some(unknown) = [from, to].into_iter().find(|&vertex| vertex >= self.count) {
            return Err(QueryError::UnknownVertex(unknown));
        }
        let (row, column) = (from.max(to) as usize, from.min(to) as usize);
        Ok(self.rows[row * (row + 1) / 2 + column])
    }
}
