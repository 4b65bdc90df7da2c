//! One cut for each notch (reflex vertex): the naive decomposition of B. Chazelle, "Approximation
//! and decomposition of shapes" (1987), section 3.3.
//!
//! ```text
//!    +-----------+
//!    |           |
//!    |···········a<--+     Each cut extends the edge that arrives at its notch, as far
//!    |     :         |     as the boundary (from a) or another cut (from b).
//!    |     b---------+
//!    |     ^
//!    +-----+
//! ```
//!
//! The cut leaves angles of 180° and less at its notch. At its other end it only divides an angle, so
//! it makes no new notch. Each cut adds a piece, or else joins a hole to another ring, so r notches
//! give at most r + 1 convex pieces.
//!
//! The survey lets a cut take any direction that serves. Along an edge, each added point is the
//! crossing of two lines through vertices, so its exact form stays small. The survey also counts
//! exactly r + 1 pieces, where we skip a notch that another cut happens to resolve.

use polyhew_polygon::Polygon;
use polyhew_triangulate::{Algorithm, Mesh};

use crate::DecomposeError;
use crate::drawing::Cuts;
use crate::request::Budget;
use crate::result::Cutting;

pub(crate) fn cut(polygon: &Polygon, budget: &mut Budget) -> Result<Cutting, DecomposeError> {
    cut_after(polygon, Algorithm::Auto, budget, |_, _, _| Ok(()))
}

/// Lets another algorithm draw its cuts first, in a mesh of its choice.
pub(crate) fn cut_after(
    polygon: &Polygon,
    algorithm: Algorithm,
    budget: &mut Budget,
    first: impl FnOnce(&Mesh, &mut Cuts, &mut Budget) -> Result<(), DecomposeError>,
) -> Result<Cutting, DecomposeError> {
    let mesh = Mesh::new(polygon, algorithm);
    let (mut cuts, mut cutting) = (Cuts::new(&mesh), Cutting::new(polygon));
    // A cut resolves at most two notches, and adds a piece unless it opens a hole.
    let cuts_needed = cuts.notch_count().div_ceil(2);
    cutting.lower_bound = cuts_needed.saturating_sub(polygon.hole_starts().len()) + 1;
    first(&mesh, &mut cuts, budget)?;
    let names = (0..polygon.points().len() as u32).map(Some).collect();
    cuts.finish(budget)?.trace_pieces(polygon.points(), names, &mut cutting);
    Ok(cutting)
}
