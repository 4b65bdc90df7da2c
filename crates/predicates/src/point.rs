//! The point type and its order.

use core::cmp::Ordering;
use core::fmt;

/// The largest magnitude a coordinate may have. Its fourth power, which the in-circle test needs,
/// stays far from overflow.
pub const MAX_COORDINATE: f64 = 1e60;

/// A position in the plane, with y pointing up. It has the memory layout of `[f64; 2]`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
pub struct Point {
    /// The horizontal coordinate.
    pub x: f64,
    /// The vertical coordinate.
    pub y: f64,
}

impl Point {
    /// The point at `x`, `y`.
    #[inline]
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// Whether this point comes first by x, then by y. Sweeps visit points in this order, which
    /// spares them a special case for vertical edges.
    #[inline]
    pub fn precedes(self, other: Self) -> bool {
        // No short circuit: the outcome is hard to predict, so a branch costs more than it saves.
        (self.x < other.x) | ((self.x == other.x) & (self.y < other.y))
    }

    /// Positive if this point [`precedes`](Self::precedes) `other`, zero if they are equal, and
    /// otherwise negative. It takes no branch on x, which on a grid is equal too often to predict.
    /// Both must be finite. It is no part of the stable API.
    #[doc(hidden)]
    #[inline(always)]
    pub fn lead(self, other: Self) -> f64 {
        let (x, y) = (other.x - self.x, other.y - self.y);
        x + if x == 0.0 { y } else { 0.0 }
    }

    /// The order of [`precedes`](Self::precedes). Zero equals negative zero.
    #[inline]
    pub fn lexicographic(self, other: Self) -> Ordering {
        self.sort_key().cmp(&other.sort_key())
    }

    /// An integer that sorts as [`lexicographic`](Self::lexicographic) does. It is no part of the
    /// stable API.
    #[doc(hidden)]
    #[inline]
    pub fn sort_key(self) -> u128 {
        u128::from(ordered_bits(self.x)) << 64 | u128::from(ordered_bits(self.y))
    }

    /// Whether both coordinates are finite and at most [`MAX_COORDINATE`] in magnitude.
    #[inline]
    pub fn is_in_range(self) -> bool {
        (self.x.abs() <= MAX_COORDINATE) & (self.y.abs() <= MAX_COORDINATE)
    }

    /// Views coordinate pairs as points, without copying.
    #[inline]
    #[allow(unsafe_code)]
    pub const fn from_arrays(pairs: &[[f64; 2]]) -> &[Self] {
        // SAFETY: `Point` is `repr(C)` with two `f64` fields, so the layouts are the same.
        unsafe { core::slice::from_raw_parts(pairs.as_ptr().cast(), pairs.len()) }
    }

    /// Views points as coordinate pairs, without copying.
    #[inline]
    #[allow(unsafe_code)]
    pub const fn as_arrays(points: &[Self]) -> &[[f64; 2]] {
        // SAFETY: `Point` is `repr(C)` with two `f64` fields, so the layouts are the same.
        unsafe { core::slice::from_raw_parts(points.as_ptr().cast(), points.len()) }
    }
}

#[inline]
fn ordered_bits(value: f64) -> u64 {
    // Adding zero turns negative zero into zero.
    let bits = (value + 0.0).to_bits();
    bits ^ ((bits as i64 >> 63) as u64 | 1 << 63)
}

impl From<[f64; 2]> for Point {
    #[inline]
    fn from([x, y]: [f64; 2]) -> Self {
        Self { x, y }
    }
}

impl From<(f64, f64)> for Point {
    #[inline]
    fn from((x, y): (f64, f64)) -> Self {
        Self { x, y }
    }
}

impl<T: Copy + Into<Point>> From<&T> for Point {
    #[inline]
    fn from(point: &T) -> Self {
        (*point).into()
    }
}

impl From<Point> for [f64; 2] {
    #[inline]
    fn from(point: Point) -> Self {
        [point.x, point.y]
    }
}

/// Writes `(x, y)` with the fewest digits that identify the values.
impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (prefix, value) in [("(", self.x), (", ", self.y)] {
            if value == 0.0 || (1e-5..1e16).contains(&value.abs()) {
                write!(f, "{prefix}{value}")?;
            } else {
                write!(f, "{prefix}{value:e}")?;
            }
        }
        f.write_str(")")
    }
}
