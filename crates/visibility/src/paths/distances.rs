//! The lengths of the shortest paths between all pairs of vertices.

use alloc::vec::Vec;

use polyhew_polygon::Resource;

use super::tree::PathTree;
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
    /// For each point, its room and where its row starts.
    points: Vec<(u32, usize)>,
    /// Row i has the distances from vertex i to itself, and back to the first of its room. So the table
    /// is exactly symmetric.
    rows: Vec<f64>,
}

impl DistanceTable {
    /// Builds the table. For several parts, it holds one for each.
    ///
    /// # Errors
    ///
    /// [`PrepareError::HasHoles`], [`PrepareError::Empty`], or [`PrepareError::OverLimit`] past the
    /// scene's [limits](Scene::limits), which by default allow for about 20,000 points.
    pub fn new(scene: &Scene) -> Result<Self, PrepareError> {
        scene.require_simple_rooms()?;
        let sizes = scene.rooms.iter().map(|room| room.points.len() as u64);
        let entries: u64 = sizes.map(|size| size * (size + 1) / 2).sum();
        scene
            .table_limits()
            .check(Resource::Memory, entries.saturating_mul(size_of::<f64>() as u64))?;
        let (mut points, mut rows) = (Vec::new(), Vec::with_capacity(entries as usize));
        let mut tree = PathTree::unreached(scene);
        for room in scene.rooms.iter() {
            for from in room.points.clone() {
                let at = scene.at_vertex(from).expect("the polygon has this point");
                points.push((at.room, rows.len()));
                tree.grow(at);
                let distance = |to| tree.distance(to).expect("the point is of the same room");
                rows.extend((room.points.start..=from).rev().map(distance));
            }
        }
        Ok(Self { points, rows })
    }

    /// The length of the shortest path between two vertices.
    ///
    /// # Errors
    ///
    /// [`QueryError::UnknownVertex`] if the polygon has no point with one of the indices, and
    /// [`QueryError::NoPath`] if they are of different parts.
    #[inline]
    pub fn distance(&self, from: u32, to: u32) -> Result<f64, QueryError> {
        let point =
            |vertex| self.points.get(vertex as usize).ok_or(QueryError::UnknownVertex(vertex));
        let (&(start, from_row), &(goal, to_row)) = (point(from)?, point(to)?);
        if start != goal {
            return Err(QueryError::no_path(start, goal));
        }
        Ok(self.rows[from_row.max(to_row) + from.abs_diff(to) as usize])
    }
}
