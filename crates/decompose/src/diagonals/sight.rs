//! What the vertices of an outline see.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_triangulate::{Algorithm, Mesh};
use polyhew_visibility::internal::{Cone, NavMesh, Sightline, WedgeId};

use crate::outline::Outline;

/// The steps of the work limit that it takes to look through a triangle.
const STEPS_A_TRIANGLE: u64 = 4;

/// An outline's mesh, ready to be looked through.
pub(crate) struct Sight {
    pub(crate) nav: NavMesh,
    /// The mesh's wedge at each position.
    wedges: Vec<WedgeId>,
    cones: Vec<Cone>,
}

impl Sight {
    pub(crate) fn new(outline: &Outline) -> Self {
        let algorithm = if needs_delaunay(outline) { Algorithm::Delaunay } else { Algorithm::Auto };
        let nav = NavMesh::new(&Mesh::of_simple_ring(&outline.points, algorithm));
        let mut wedges = vec![WedgeId::new(0); outline.points.len()];
        nav.wedge_ids().for_each(|id| wedges[nav.wedge(id).vertex as usize] = id);
        Self { nav, wedges, cones: Vec::new() }
    }

    /// Visits each position that `eye` sees, with whether the line to it grazes another vertex.
    /// Returns the steps taken.
    #[inline]
    pub(crate) fn look_from(&mut self, eye: u32, mut visit: impl FnMut(u32, bool)) -> u64 {
        let Self { nav, wedges, cones } = self;
        let visit = |wedge, line| visit(nav.wedge(wedge).vertex, line == Sightline::Grazing);
        STEPS_A_TRIANGLE * nav.visible_wedges(wedges[eye as usize], u64::MAX, cones, visit)
    }
}

/// Thin triangles slow each look down, which matters only if there are many.
pub(crate) fn needs_delaunay(outline: &Outline) -> bool {
    const MANY_LOOKS: usize = 128;
    outline.reflex.len() > MANY_LOOKS
}
