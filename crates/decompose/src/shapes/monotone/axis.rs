//! The exact order of points along a direction.

use core::cmp::Ordering;

use polyhew_predicates::{Point, direction_turn};

use crate::DecomposeError;

/// A direction that is not zero, and within the range of coordinates.
#[derive(Clone, Copy)]
pub(crate) struct Axis {
    /// The direction turned a quarter to the left, which takes no rounding.
    normal: Point,
}

impl Axis {
    pub(crate) fn new([x, y]: [f64; 2]) -> Result<Self, DecomposeError> {
        let normal = Point::new(-y, x);
        if normal.is_in_range() && normal != Point::default() {
            Ok(Self { normal })
        } else {
            Err(DecomposeError::BadDirection)
        }
    }

    /// `Less` if `b` is further along than `a`, and `Equal` if they are level.
    #[inline]
    pub(super) fn compare(self, a: Point, b: Point) -> Ordering {
        (direction_turn([Point::default(), self.normal], [a, b]) as i8).cmp(&0)
    }
}
