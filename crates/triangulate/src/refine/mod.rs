//! Delaunay refinement: adding points until no triangle is too thin or too large.
//!
//! The mesh is a constrained Delaunay triangulation throughout. Its *segments* are the edges that
//! were given, and a *subsegment* is an edge of the mesh along one. The [`refiner`] mends the bad
//! triangles one by one, by the [`measures`] that it takes in floats. Whether a point may go into the
//! mesh, and what it displaces there, is decided exactly in [`cavity`]. Two things would make it go on
//! for ever, and are seen to apart: sharp [`corners`] and [`near_misses`].

mod cavity;
mod corners;
mod growing_mesh;
mod measures;
mod near_misses;
mod quality;
mod queue;
mod refinement;
mod refiner;

use polyhew_polygon::Polygon;

use self::growing_mesh::GrowingMesh;
pub use self::quality::{Quality, RefineError};
pub use self::refinement::Refinement;
use crate::Algorithm;
use crate::subdivision::Subdivision;
use crate::triangulator::index_buffer;

/// Triangulates a polygon with added points, so that the triangles are of some [`Quality`].
///
/// - The triangles are counter-clockwise, have positive area and are constrained Delaunay, all by exact
///   tests on the points as they are rounded. Added points are numbered after the polygon's.
/// - A point that is added on the boundary is rounded inward, so the mesh never leaves the polygon.
/// - Thinner triangles than were asked for remain only in corners of under 60°: their shortest edge
///   joins the corner's two sides. They have no angle over 120°, and are
///   [reported](Refinement::thin_triangles).
/// - Lengths under 2⁻⁴⁴ of the largest coordinate are not resolved. An edge that passes as near to
///   a vertex is led through it. Other such details may leave thin triangles, which are reported too.
///
/// For m triangles it takes O(m log m) time on most shapes, and O(m²) at worst. The narrower a part
/// of the polygon is, the smaller its triangles must be, so m depends on more than the vertices.
///
/// Sources: J. Ruppert, "A Delaunay refinement algorithm for quality 2-dimensional mesh generation"
/// (1995); A. Üngör, "Off-centers" (2004), for where points go; G. Miller, S. Pav and N. Walkington,
/// "When and why Ruppert's algorithm works" (2003), for sharp corners.
///
/// ```
/// use polyhew_triangulate::{Polygon, Quality, refine};
///
/// let beam = Polygon::from_rings([[[0, 0], [16, 0], [16, 1], [0, 1]]])?;
/// let refined = refine(&beam, Quality::new().min_angle(30.0).max_area(0.5))?;
/// assert!(refined.mesh().triangles().len() >= 32 && refined.thin_triangles().is_empty());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// If a setting is out of its range, or the mesh would pass the [point limit](Quality::point_limit).
#[doc(alias = "Ruppert", alias = "Chew", alias = "quality mesh", alias = "FEM")]
pub fn refine(polygon: &Polygon, quality: Quality) -> Result<Refinement, RefineError> {
    quality.check()?;
    let indices = index_buffer(polygon.coordinates(), polygon.hole_starts(), Algorithm::Delaunay);
    let mesh = GrowingMesh::new(polygon.points().to_vec(), indices, &[]);
    refiner::refine(mesh, polygon, quality)
}

/// As [`refine`], with the points and edges that
/// [`triangulate_subdivision`](crate::triangulate_subdivision) takes.
///
/// Indices count the polygon's points, then the inner ones, and then those that are added. With the
/// default [`Quality`], the result is the constrained Delaunay triangulation.
///
/// ```
/// use polyhew_triangulate::{Polygon, Quality, refine_subdivision};
///
/// let field = Polygon::from_rings([[[0, 0], [90, 0], [90, 90], [0, 90]]])?;
/// let ridge = [[20.0, 30.0], [70.0, 50.0]];
/// let terrain = refine_subdivision(&field, &ridge, &[[4, 5]], Quality::new().max_area(50.0))?;
/// let heights = terrain.interpolate(&[0.0, 0.0, 0.0, 0.0, 7.0, 9.0]);
/// assert!(heights.len() > 80 && heights.iter().all(|height| (0.0..=9.0).contains(height)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// As for those two functions.
#[doc(alias = "PSLG", alias = "breaklines", alias = "TIN")]
pub fn refine_subdivision(
    polygon: &Polygon,
    inner_points: &[[f64; 2]],
    inner_edges: &[[u32; 2]],
    quality: Quality,
) -> Result<Refinement, RefineError> {
    quality.check()?;
    let Subdivision { points, indices, monotone } =
        Subdivision::new(polygon, inner_points, inner_edges)?;
    let mesh = GrowingMesh::constrained(points, indices, &monotone.sorted_sides());
    refiner::refine(mesh, polygon, quality)
}
