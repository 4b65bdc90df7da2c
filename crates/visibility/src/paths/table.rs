//! The shortest paths between all pairs of vertices: one shortest-path tree for each goal.

use alloc::borrow::Cow;
use alloc::vec;
use alloc::vec::Vec;

use polyhew_polygon::Resource;

use super::funnel::Funnel;
use super::path::Path;
use crate::error::{PrepareError, QueryError};
use crate::ids::{Maybe, WedgeId};
use crate::scene::Scene;

/// The shortest paths between all vertices of a polygon without holes.
///
/// It takes O(n²) time and 4n² bytes to build, and gives each path in time proportional to its
/// corners. This is Chazelle's Theorem 7.
///
/// ```
/// use polyhew_visibility::{PathTable, Polygon, Scene};
///
/// let ell = [[0.0, 0.0], [9.0, 0.0], [9.0, 4.0], [4.0, 4.0], [4.0, 9.0], [0.0, 9.0]];
/// let scene = Scene::new(&Polygon::from_rings([ell])?);
/// let table = PathTable::new(&scene)?.into_owned();
/// drop(scene); // Only an owned table can outlive it.
/// assert_eq!(table.path(2, 4)?.corners(), [3]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "all pairs")]
#[derive(Clone, Debug)]
pub struct PathTable<'a> {
    scene: Cow<'a, Scene>,
    wedge_of: Vec<WedgeId>,
    /// A row for each goal: where to go next from each wedge, or none if straight to the goal.
    next_corners: Vec<Maybe<WedgeId>>,
}

impl<'a> PathTable<'a> {
    /// Builds the table. For several parts, n counts the vertices of all.
    ///
    /// # Errors
    ///
    /// [`PrepareError::HasHoles`], [`PrepareError::Empty`], or [`PrepareError::OverLimit`] past the
    /// scene's [limits](Scene::limits), which by default allow for about 20,000 points.
    pub fn new(scene: &'a Scene) -> Result<Self, PrepareError> {
        scene.require_simple_rooms()?;
        let (nav, count) = (&scene.nav, scene.nav.wedge_count());
        let needed = (count as u64).pow(2).saturating_mul(size_of::<Maybe<WedgeId>>() as u64);
        scene.table_limits().check(Resource::Memory, needed)?;
        let (mut next_corners, mut funnel) = (vec![Maybe::NONE; count * count], Funnel::default());
        for (row, goal) in next_corners.chunks_mut(count).zip(nav.wedge_ids()) {
            let record = |wedge: WedgeId, parent| row[wedge.index()] = parent;
            funnel.spread(nav, nav.point(goal), nav.fan(goal), |_| true, record);
        }
        let wedge = |index| scene.wedges_at(scene.vertex(index).ok()?).next();
        let indices = 0..scene.mesh().points().len() as u32;
        Ok(Self {
            scene: Cow::Borrowed(scene),
            wedge_of: indices.filter_map(wedge).collect(),
            next_corners,
        })
    }

    /// Copies the scene into the table, so that it can be stored without a borrow.
    pub fn into_owned(self) -> PathTable<'static> {
        PathTable {
            scene: Cow::Owned(self.scene.into_owned()),
            wedge_of: self.wedge_of,
            next_corners: self.next_corners,
        }
    }

    /// The scene that it answers for.
    pub fn scene(&self) -> &Scene {
        &self.scene
    }

    /// The shortest path from one vertex to another.
    ///
    /// # Errors
    ///
    /// [`QueryError::UnknownVertex`] if the polygon has no point with one of the indices, and
    /// [`QueryError::NoPath`] if they are of different parts.
    pub fn path(&self, from: u32, to: u32) -> Result<Path, QueryError> {
        let wedge =
            |vertex| self.wedge_of.get(vertex as usize).ok_or(QueryError::UnknownVertex(vertex));
        let rooms = [from, to].map(|vertex| self.scene.rooms.of_vertex(vertex));
        let (&from, &to, nav) = (wedge(from)?, wedge(to)?, &self.scene.nav);
        if rooms[0] != rooms[1] {
            return Err(QueryError::no_path(rooms[0], rooms[1]));
        }
        let row = &self.next_corners[to.index() * nav.wedge_count()..];
        let next = |wedge: &WedgeId| row[wedge.index()].get();
        let corners = core::iter::successors(next(&from), next);
        Ok(Path::new(nav, [nav.point(from), nav.point(to)], corners))
    }
}
