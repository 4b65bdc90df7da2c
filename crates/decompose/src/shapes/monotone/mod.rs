//! Monotone polygons: those that every line perpendicular to a direction meets in one segment, one
//! point or not at all.

mod axis;
mod direction;
mod merge;

use polyhew_polygon::Polygon;

pub(crate) use self::axis::Axis;
pub use self::direction::{MonotoneDirection, monotone_direction};
pub(crate) use self::merge::cut;
use crate::DecomposeError;

/// Whether every line perpendicular to `direction` meets the polygon in one segment, one point or
/// not at all. Decided exactly, in O(n) time.
///
/// An edge perpendicular to the direction does no harm in itself, so a staircase is monotone along
/// both axes. A polygon with holes is never monotone. The direction need not be a unit vector.
///
/// # Errors
///
/// [`DecomposeError::BadDirection`] if the direction is zero or beyond the range of coordinates.
///
/// # Examples
///
/// ```
/// use polyhew_decompose::{Polygon, is_monotone};
///
/// let notched = [[0.0, 0.0], [4.0, 0.0], [2.0, 2.0], [4.0, 4.0], [0.0, 4.0]];
/// let notched = Polygon::from_rings([notched])?;
/// assert!(is_monotone(&notched, [0.0, 1.0])?);
/// assert!(!is_monotone(&notched, [1.0, 0.0])?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "x-monotone", alias = "y-monotone")]
pub fn is_monotone(polygon: &Polygon, direction: [f64; 2]) -> Result<bool, DecomposeError> {
    let (axis, points) = (Axis::new(direction)?, polygon.points());
    if !polygon.hole_starts().is_empty() {
        return Ok(false);
    }
    let edges = points.iter().zip(points.iter().cycle().skip(1));
    let mut steps = edges.map(|(&from, &to)| axis.compare(from, to)).filter(|step| step.is_ne());
    let mut last = steps.next();
    // Around the ring there is an even number of reversals, so the one at its start can be missed.
    Ok(steps.filter(|&step| last.replace(step) != Some(step)).nth(2).is_none())
}
