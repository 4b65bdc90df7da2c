//! Point location. A short walk from a [grid](hints) finds nearly every point of the polygon. An
//! [interval tree](interval_tree) finds the rest, and proves the others outside.

mod hints;
mod interval_tree;

use polyhew_dcel::{FaceId, HalfEdgeId, VertexId};
use polyhew_predicates::Point;
use polyhew_triangulate::Mesh;

use self::hints::Hints;
use self::interval_tree::IntervalTree;
use crate::nav_mesh::NavMesh;
use crate::rooms::Room;

/// The part of a scene's [mesh](crate::Scene::mesh) that a point lies in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Location {
    /// Strictly inside a triangle.
    Face(FaceId),
    /// On an edge, between its ends.
    Edge(HalfEdgeId),
    /// At a vertex.
    Vertex(VertexId),
}

#[derive(Clone, Debug)]
pub(crate) struct Locator {
    hints: Hints,
    tree: IntervalTree,
}

impl Locator {
    pub(crate) fn new(mesh: &Mesh, nav: &NavMesh, room: &Room) -> Self {
        Self { hints: Hints::new(nav, room), tree: IntervalTree::new(mesh, room) }
    }

    /// The point must be within the room's bounds.
    #[inline]
    pub(crate) fn locate(&self, mesh: &Mesh, nav: &NavMesh, point: Point) -> Option<Location> {
        self.hints.locate(nav, point).or_else(|| self.tree.locate(mesh, point))
    }
}
