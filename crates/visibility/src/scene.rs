//! The prepared polygon, and what surrounds a point in it.

use alloc::vec::Vec;

use polyhew_dcel::{FaceId, HalfEdgeId, VertexId};
use polyhew_polygon::Polygon;
use polyhew_predicates::{Point, angular_order};
use polyhew_triangulate::{Algorithm, Mesh};

use crate::dual_tree::{DeadEnds, DualTree};
use crate::error::{PrepareError, QueryError};
use crate::ids::{InTriangle, WedgeId, edges_of};
use crate::locator::{Location, Locator};
use crate::nav_mesh::NavMesh;

/// A polygon prepared for queries. It never changes, so threads can share it.
#[doc(alias = "navmesh", alias = "navigation mesh")]
#[derive(Clone, Debug)]
pub struct Scene {
    mesh: Mesh,
    first_hole: Option<Point>,
    locator: Locator,
    pub(crate) nav: NavMesh,
    pub(crate) dual: DualTree,
}

/// A point known to be in the scene.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Located {
    pub(crate) point: Point,
    pub(crate) location: Location,
}

impl Scene {
    /// Prepares a polygon, in O(n log n) time after its Delaunay triangulation, and O(n) memory.
    pub fn new(polygon: &Polygon) -> Self {
        // Lines cross fewer Delaunay edges than others.
        let mesh = Mesh::new(polygon, Algorithm::Delaunay);
        Self::of_mesh(mesh, polygon.rings().nth(1).map(|hole| hole[0]), false)
    }

    /// One scene for each area that walls of no thickness leave of a polygon. They must lie in it, and
    /// meet its edges and each other only at their ends. It is no part of the stable API.
    #[doc(hidden)]
    pub fn with_walls(polygon: &Polygon, walls: &[[Point; 2]]) -> Vec<Self> {
        let Some(&[first, _]) = walls.first() else { return alloc::vec![Self::new(polygon)] };
        // A wall counts as a hole, so that only the methods for holes are used.
        Mesh::slit(polygon, walls)
            .into_iter()
            .map(|mesh| Self::of_mesh(mesh, Some(first), true))
            .collect()
    }

    fn of_mesh(mesh: Mesh, first_hole: Option<Point>, has_slits: bool) -> Self {
        let mut nav = NavMesh::new(&mesh);
        nav.has_slits = has_slits;
        let dual = DualTree::new(&nav, first_hole.is_some());
        Self { locator: Locator::new(&mesh, &nav), mesh, first_hole, nav, dual }
    }

    /// The triangulation that [`Location`]s refer to.
    pub fn mesh(&self) -> &Mesh {
        &self.mesh
    }

    /// Whether the polygon has holes.
    pub fn has_holes(&self) -> bool {
        self.first_hole.is_some()
    }

    /// Finds a point in the mesh, mostly with a few geometric tests, and never with more than O(log² n).
    ///
    /// ```
    /// use polyhew_visibility::{Location, Polygon, Scene};
    ///
    /// let scene = Scene::new(&Polygon::from_rings([[[0.0, 0.0], [4.0, 0.0], [0.0, 4.0]]])?);
    /// assert!(matches!(scene.locate([2.0, 2.0]), Ok(Location::Edge(_))));
    /// assert!(scene.locate([2.0, 2.1]).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`QueryError::Outside`] if the point is outside the polygon, and [`QueryError::OutOfRange`] if
    /// a coordinate is NaN, infinite or too large.
    #[doc(alias = "point location", alias = "point in polygon")]
    pub fn locate(&self, point: impl Into<Point>) -> Result<Location, QueryError> {
        self.located(point.into()).map(|located| located.location)
    }

    /// The mesh by wedges, for the crates above.
    #[doc(hidden)]
    pub fn nav_mesh(&self) -> &NavMesh {
        &self.nav
    }

    /// Whether a point is in the scene, and neither where rings touch nor on a slit. It is no part
    /// of the stable API.
    #[doc(hidden)]
    pub fn has_one_side(&self, point: Point) -> bool {
        self.located(point).is_ok_and(|at| !self.is_touch_point(at))
    }

    pub(crate) fn located(&self, point: Point) -> Result<Located, QueryError> {
        if !point.is_in_range() {
            return Err(QueryError::OutOfRange(point));
        }
        let location =
            self.locator.locate(&self.mesh, &self.nav, point).ok_or(QueryError::Outside(point))?;
        Ok(Located { point, location })
    }

    /// The mesh's vertex for any of the caller's indices, also that of a repeated point.
    pub(crate) fn vertex(&self, index: u32) -> Result<VertexId, QueryError> {
        let point =
            *self.mesh.points().get(index as usize).ok_or(QueryError::UnknownVertex(index))?;
        if self.mesh.dcel().outgoing(VertexId::new(index)).next().is_some() {
            return Ok(VertexId::new(index));
        }
        match self.locate(point)? {
            Location::Vertex(vertex) => Ok(vertex),
            _ => Err(QueryError::UnknownVertex(index)),
        }
    }

    /// A vertex's wedges: one, unless rings touch there.
    pub(crate) fn wedges_at(&self, vertex: VertexId) -> impl Iterator<Item = WedgeId> {
        let walls = self.mesh.dcel().outgoing(vertex).filter(|&edge| self.nav.is_wall(edge));
        walls.map(|wall| self.nav.origin(wall))
    }

    /// Replaces `edges` with a point's *opposite edges*, counter-clockwise: the half-edges of the
    /// triangles that it is in, less those that it is on. Each line of sight from it meets one.
    pub(crate) fn opposite_edges(&self, at: Located, edges: &mut Vec<HalfEdgeId>) {
        edges.clear();
        self.find_opposite_edge(at, |edge| {
            edges.push(edge);
            None::<()>
        });
        if self.is_touch_point(at) {
            let right = |&edge: &HalfEdgeId| self.nav.point(self.nav.origin(edge));
            edges.sort_unstable_by(|a, b| angular_order(at.point, right(a), right(b)));
        }
    }

    /// The first answer that `ask` gives for one of a point's opposite edges, taken wedge by wedge.
    #[inline]
    pub(crate) fn find_opposite_edge<T>(
        &self,
        at: Located,
        ask: impl FnMut(HalfEdgeId) -> Option<T>,
    ) -> Option<T> {
        let nav = &self.nav;
        match at.location {
            Location::Face(face) => edges_of(face).find_map(ask),
            Location::Edge(edge) => {
                let halves = [Some(edge), self.other_side(edge)].into_iter().flatten();
                halves.flat_map(|half| [half.next(), half.previous()]).find_map(ask)
            }
            Location::Vertex(vertex) => {
                self.wedges_at(vertex).flat_map(|wedge| nav.fan(wedge)).find_map(ask)
            }
        }
    }

    /// A portal's twin, or the wall at the back of one side of a slit.
    #[inline]
    pub(crate) fn other_side(&self, edge: HalfEdgeId) -> Option<HalfEdgeId> {
        self.nav.twin(edge).or_else(|| self.back_of(edge))
    }

    /// The wall that is back to back with one of a slit. There is none for a portal.
    #[inline]
    pub(crate) fn back_of(&self, edge: HalfEdgeId) -> Option<HalfEdgeId> {
        let dcel = self.mesh.dcel();
        let runs_back = |&back: &HalfEdgeId| dcel.target(back) == dcel.origin(edge);
        (self.nav.has_slits && self.nav.is_wall(edge))
            .then(|| dcel.outgoing(dcel.target(edge)).find(runs_back))?
    }

    /// Whether a point has several sides that nothing joins there: where rings touch, or on a slit.
    pub(crate) fn is_touch_point(&self, at: Located) -> bool {
        match at.location {
            Location::Vertex(vertex) => self.wedges_at(vertex).nth(1).is_some(),
            Location::Edge(edge) => self.back_of(edge).is_some(),
            Location::Face(_) => false,
        }
    }

    /// One of the triangles that a point is in.
    pub(crate) fn triangle_at(&self, at: Located) -> FaceId {
        match at.location {
            Location::Face(face) => face,
            Location::Edge(edge) => edge.triangle(),
            Location::Vertex(vertex) => {
                let spoke = self.mesh.dcel().outgoing(vertex).next();
                spoke.expect("only vertices of the mesh are located").triangle()
            }
        }
    }

    /// The dead ends for paths to a point.
    pub(crate) fn dead_ends(&self, goal: Located) -> DeadEnds<'_> {
        // A goal on an edge or a vertex is in several triangles. Any will do: they are joined by
        // portals that it is on, which no path to it need cross. Where rings touch they are not.
        if self.is_touch_point(goal) {
            return DeadEnds::NONE;
        }
        self.dual.dead_ends(self.triangle_at(goal))
    }

    pub(crate) fn require_no_holes(&self) -> Result<(), PrepareError> {
        self.first_hole.map_or(Ok(()), |first| Err(PrepareError::HasHoles { first }))
    }
}
