//! The later starts by themselves, for fuzzing.
//!
//! Few small polygons take so many flips as to reach them, and the flips that follow hide most of
//! their faults.

use alloc::vec::Vec;

use polyhew_dcel::internal::{next_in_triangle, previous_in_triangle};
use polyhew_polygon::Polygon;

use super::Flipper;
use super::flip_mesh::FlipMesh;
use crate::auto::Auto;
use crate::{Algorithm, triangulate};

/// What each start makes of a polygon, as index buffers.
#[derive(Clone, Debug)]
pub struct LaterStarts {
    /// Some triangulation, unless this start declines.
    pub along_curves: Option<Vec<u32>>,
    /// The constrained Delaunay triangulation.
    pub by_insertion: Vec<u32>,
}

impl LaterStarts {
    /// Tries both, however few flips the first start would take.
    pub fn new(polygon: &Polygon) -> Self {
        let Flipper { finder, twins, suspects, curves, inserter } = &mut Flipper::default();
        let points = polygon.points();
        let mut indices = triangulate(polygon, Algorithm::Auto).into_flattened();
        finder.pair(points.len(), &indices, next_in_triangle, previous_in_triangle, twins);
        let first = FlipMesh { points, origins: &mut indices, twins };
        let outcome = curves.triangulate(&first, &mut Auto::default(), finder, suspects);
        inserter.rebuild(points, &[], &mut indices, twins, suspects);
        Self { along_curves: outcome.map(|()| curves.indices.clone()), by_insertion: indices }
    }
}
