//! Delaunay refinement: adding points until no triangle is too thin or too large.
//!
//! The mesh is a constrained Delaunay triangulation throughout. Its *segments* are the edges that
//! were given, and a *subsegment* is an edge of the mesh along one. The [`refiner`] mends the bad
//! triangles one by one, by the [`measures`] that it takes in floats. Whether a point may go into the
//! mesh, and what it displaces there, is decided exactly in [`cavity`]. Two things would make it go on
//! for ever, and are seen to apart: sharp [`corners`] and [`near_misses`].
//!
//! The [`parts`] of a multi-polygon are one mesh. Domains that may overlap have one each: their
//! [`seams`] are found once, and from then on [`neighbours`] split a common subsegment all together.
//!
//! # Why it ends
//!
//! A point goes into an empty circle. For a thin triangle, its radius is over 1 / (2 sin θ) times the
//! shortest edge, where θ is the least angle. Up to 30°, no new edge is thus shorter than that one.
//! Splitting a subsegment instead can lose a factor of √2, which is made up for if θ is at most 20.7°.
//! Then no edge gets much shorter than the input's features or the bound on area call for, and only so
//! many points fit. That is Ruppert's proof, for corners of 60° or more and for real numbers.
//!
//! For angles up to 33° nothing is proven here, nor for our way with sharp corners: that they end early
//! is experience. What ends every run is that each step adds a point or gives up a triangle, and that the
//! points are limited.

mod cavity;
mod corners;
mod growing_mesh;
mod measures;
mod near_misses;
mod neighbours;
mod parts;
mod quality;
mod queue;
mod refinement;
mod refiner;
mod seams;

use alloc::vec::Vec;

use polyhew_polygon::{Polygon, Polygonal, neighbour_groups};

use self::growing_mesh::GrowingMesh;
pub use self::quality::{DomainError, Quality, RefineError};
pub use self::refinement::Refinement;
use self::refiner::Refiner;
use crate::Algorithm;
use crate::subdivision::Subdivision;
use crate::triangulator::index_buffer;

/// A polygon with the points and edges in it, for [`refine_together`].
#[derive(Clone, Copy, Debug)]
pub struct Domain<'a> {
    /// What is to be meshed.
    pub polygon: &'a Polygon,
    /// Points that the mesh is to have.
    pub inner_points: &'a [[f64; 2]],
    /// Edges that it is to follow. Their indices count the polygon's points and then the inner ones.
    pub inner_edges: &'a [[u32; 2]],
}

impl<'a> From<&'a Polygon> for Domain<'a> {
    fn from(polygon: &'a Polygon) -> Self {
        Self { polygon, inner_points: &[], inner_edges: &[] }
    }
}

/// Triangulates polygons with added points, so that the triangles are of some [`Quality`].
///
/// - The triangles are counter-clockwise, have positive area and are constrained Delaunay, all by exact
///   tests on the points as they are rounded. Added points are numbered after the polygons'.
/// - The parts of a multi-polygon make one mesh, whose triangles are twins across common borders. No
///   triangle crosses one. A position that several parts have is named by its first index.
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
/// If a setting is out of its range, or the mesh would pass the [limit](Quality::limits) on points.
#[doc(alias = "Ruppert", alias = "Chew", alias = "quality mesh", alias = "FEM")]
pub fn refine(shape: &impl Polygonal, quality: Quality) -> Result<Refinement, RefineError> {
    refine_subdivision(shape, &[], &[], quality)
}

/// As [`refine`], with the points and edges that
/// [`triangulate_subdivision`](crate::triangulate_subdivision) takes.
///
/// Indices count the polygons' points, then the inner ones, and then those that are added. With the
/// default [`Quality`], the result is the constrained Delaunay triangulation. An inner edge may pass
/// from one part into another only at a given point.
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
    shape: &impl Polygonal,
    inner_points: &[[f64; 2]],
    inner_edges: &[[u32; 2]],
    quality: Quality,
) -> Result<Refinement, RefineError> {
    quality.check()?;
    let refiner = match Vec::from_iter(shape.polygons())[..] {
        [polygon] => Domain { polygon, inner_points, inner_edges }.refiner(quality),
        ref polygons => parts::refiner(polygons, inner_points, inner_edges, quality),
    };
    refiner?.run_alone(quality)
}

/// As [`refine_subdivision`] for each domain, but so that neighbours have the very same points along
/// their common borders, even if the [`Quality`] has no bounds.
///
/// - A neighbour's vertex or inner point on a border is one of the added points. It may be off the border
///   by rounding, as may those that refinement adds there.
/// - Domains may overlap. All that have a border agree on it, such as two states and their counties.
/// - A domain that [`neighbour_groups`] leaves by itself gets the mesh that it would alone. Those groups
///   are independent, so they can be given to several threads.
/// - The [limit](Quality::limits) on points holds for each domain. A group may add that or the default,
///   whichever is more, and 1,000 for each of its domains.
///
/// It takes the time of [`refine`] for all the triangles.
///
/// ```
/// use polyhew_triangulate::{Domain, Polygon, Quality, refine_together};
///
/// let (wall, cladding) = (Polygon::rectangle([0, 0], [9, 9])?, Polygon::rectangle([9, 0], [10, 9])?);
/// let meshes = refine_together(&[&wall, &cladding].map(Domain::from), Quality::new().min_angle(25.0))?;
/// let on_border = |at: usize| meshes[at].added_points().iter().filter(|it| it.x == 9.0).count();
/// assert!(on_border(0) > 0 && on_border(0) == on_border(1));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// As for [`refine_subdivision`], with the domain at fault.
#[doc(alias = "conforming", alias = "regions", alias = "materials")]
pub fn refine_together(
    domains: &[Domain<'_>],
    quality: Quality,
) -> Result<Vec<Refinement>, DomainError> {
    quality.check().map_err(|error| DomainError { domain: 0, error })?;
    let mut results = Vec::from_iter(domains.iter().map(|_| None));
    for group in neighbour_groups(domains.iter().map(|domain| domain.polygon)) {
        let members = Vec::from_iter(group.iter().map(|&member| domains[member]));
        let refined = neighbours::refine(&members, quality)
            .map_err(|failed| DomainError { domain: group[failed.domain], ..failed })?;
        group.into_iter().zip(refined).for_each(|(member, it)| results[member] = Some(it));
    }
    Ok(results.into_iter().flatten().collect())
}

impl Domain<'_> {
    fn refiner(self, quality: Quality) -> Result<Refiner, RefineError> {
        let Self { polygon, inner_points, inner_edges } = self;
        let mesh = if inner_points.is_empty() && inner_edges.is_empty() {
            let indices =
                index_buffer(polygon.coordinates(), polygon.hole_starts(), Algorithm::Delaunay);
            GrowingMesh::new(polygon.points().to_vec(), indices, &[])
        } else {
            let Subdivision { points, indices, monotone } =
                Subdivision::new(polygon, inner_points, inner_edges)?;
            GrowingMesh::constrained(points, indices, &monotone.sorted_sides())
        };
        Refiner::new(mesh, (polygon.bounds(), polygon.area()), quality)
    }
}
