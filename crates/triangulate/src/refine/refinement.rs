//! The result: a mesh, and how it relates to what was given.

use alloc::vec::Vec;

use polyhew_dcel::HalfEdgeId;
use polyhew_predicates::internal::{Vector, unit_scale};
use polyhew_predicates::{Bounds, Point};

use super::growing_mesh::{Birth, GrowingMesh};
use crate::Mesh;

/// A mesh with added points, from [`refine`](crate::refine).
#[derive(Clone, Debug, PartialEq)]
pub struct Refinement {
    mesh: Mesh,
    thin: Vec<u32>,
    along: Vec<u32>,
    segments: Vec<[u32; 2]>,
    births: Vec<Birth>,
}

impl Refinement {
    pub(super) fn new(mesh: GrowingMesh, thin: Vec<u32>) -> Self {
        let GrowingMesh { points, origins, twins, along, segments, births, .. } = mesh;
        Self { mesh: Mesh::from_paired(points, origins, twins), thin, along, segments, births }
    }

    /// The triangles. Its points are the given ones, and then the [added](Self::added_points).
    pub fn mesh(&self) -> &Mesh {
        &self.mesh
    }

    /// The mesh alone.
    pub fn into_mesh(self) -> Mesh {
        self.mesh
    }

    /// The last of the mesh's points.
    #[doc(alias = "Steiner points")]
    pub fn added_points(&self) -> &[Point] {
        &self.mesh.points()[self.given_count()..]
    }

    /// The numbers of the triangles that have a smaller angle than was asked for, ascending.
    pub fn thin_triangles(&self) -> &[u32] {
        &self.thin
    }

    /// If a half-edge lies along the boundary or an inner edge, the two given points that it lies
    /// between, in no set order. Panics if it is not the mesh's.
    #[doc(alias = "boundary marker", alias = "constraint")]
    pub fn segment(&self, edge: HalfEdgeId) -> Option<[u32; 2]> {
        self.segments.get(self.along[edge.index()] as usize).copied()
    }

    /// Takes a value for each given point, such as its height, and returns one for each of the mesh.
    ///
    /// An added point's is linear along its segment, or in the triangle that it was put into.
    ///
    /// # Panics
    /// Unless there are as many values as given points.
    pub fn interpolate(&self, values: &[f64]) -> Vec<f64> {
        assert_eq!(values.len(), self.given_count(), "one value is needed for each given point");
        let mut values = values.to_vec();
        for (&point, birth) in self.added_points().iter().zip(&self.births) {
            let parents = match *birth {
                Birth::Inside(corners) => corners,
                Birth::On { between: [a, b], .. } => [a, b, b],
            };
            let corners = parents.map(|index| self.mesh.points()[index as usize]);
            let scale = unit_scale(Bounds::of(corners).magnitude());
            let [u, v, w] = corners.map(|corner| Vector::between(point, corner) * scale);
            let weights = match birth {
                Birth::Inside(_) => [v.cross(w), w.cross(u), u.cross(v)].map(f64::abs),
                Birth::On { .. } => [v.length(), u.length(), 0.0],
            };
            let total = weights.iter().sum::<f64>().max(f64::MIN_POSITIVE);
            // From one corner's value, so that a level stays level.
            let [a, b, c] = parents.map(|index| values[index as usize]);
            values.push(a + (b - a) * (weights[1] / total) + (c - a) * (weights[2] / total));
        }
        values
    }

    fn given_count(&self) -> usize {
        self.mesh.points().len() - self.births.len()
    }
}
