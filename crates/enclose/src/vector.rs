//! Rounded arithmetic, for measuring and constructing. Nothing here decides what contains what.

use polyhew_predicates::Bounds;
pub(crate) use polyhew_predicates::internal::{Vector, unit_scale};

/// The widest step between floats in a box.
#[inline]
pub(crate) fn grid_step(Bounds { min, max }: Bounds) -> f64 {
    let size = (-min.x).max(max.x).max(-min.y).max(max.y);
    size.next_up() - size
}

/// `by` is the cosine and the sine of the turn.
#[inline]
pub(crate) fn turned(vector: Vector, by: Vector) -> Vector {
    vector * by.x + vector.left() * by.y
}
