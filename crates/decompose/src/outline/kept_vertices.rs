//! The reduction by itself, for fuzzing. A vertex that it drops wrongly seldom costs a piece.

use alloc::vec::Vec;

use polyhew_polygon::Polygon;

use super::{Outline, RayShooter, reduction};
use crate::request::Budget;
use crate::{DecomposeError, Options};

/// The vertices of the shell that `keil-reduced` keeps, counter-clockwise.
///
/// # Errors
///
/// If the job is over the default limits.
pub fn kept_vertices(polygon: &Polygon) -> Result<Vec<u32>, DecomposeError> {
    let outline = Outline::new(polygon.points(), polygon.boundaries().take(1).flatten());
    if outline.reflex.is_empty() {
        return Ok(outline.names);
    }
    let budget = &mut Budget::new(Options::default().into());
    let reduced = reduction::for_diagonals(&outline, &RayShooter::new(&outline), budget)?;
    Ok(reduced.names.iter().map(|&position| outline.names[position as usize]).collect())
}
