//! Eight vectors of the plane at a time.

use core::ops::Sub;

use polyhew_support::internal::Lanes;

/// A vector in each lane.
#[derive(Clone, Copy, Debug)]
pub struct Offsets<L> {
    /// Their first coordinates.
    pub x: L,
    /// Their second coordinates.
    pub y: L,
}

impl<L: Lanes> Offsets<L> {
    /// The same vector in every lane.
    #[inline(always)]
    pub fn splat([x, y]: [f32; 2]) -> Self {
        Self { x: L::splat(x), y: L::splat(y) }
    }

    /// Eight vectors in a row, which must all exist.
    #[inline(always)]
    pub fn load([x, y]: [&[f32]; 2], first: usize) -> Self {
        let eight =
            |values| <[f32]>::first_chunk(values).expect("a ring has room for a last block");
        Self { x: L::load(eight(&x[first..])), y: L::load(eight(&y[first..])) }
    }

    /// Positive where `other` points to the left of this.
    #[inline(always)]
    pub fn cross(self, other: Self) -> L {
        self.x * other.y - self.y * other.x
    }
}

impl<L: Lanes> Sub for Offsets<L> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self { x: self.x - other.x, y: self.y - other.y }
    }
}
