//! Points from and to other types. Every `From` conversion is exact.

#[cfg(feature = "geo-traits")]
mod geo_traits;
#[cfg(feature = "geo-types")]
mod geo_types;
#[cfg(feature = "mint")]
mod mint;
#[cfg(feature = "nalgebra")]
mod nalgebra;
#[cfg(feature = "serde")]
mod serde;

use crate::Point;

macro_rules! from_pairs_of {
    ($($number:ty),*) => {$(
        impl From<[$number; 2]> for Point {
            #[inline]
            fn from([x, y]: [$number; 2]) -> Self {
                Self::new(x.into(), y.into())
            }
        }

        impl From<($number, $number)> for Point {
            #[inline]
            fn from((x, y): ($number, $number)) -> Self {
                Self::new(x.into(), y.into())
            }
        }
    )*};
}

from_pairs_of!(f32, i32);

impl Point {
    /// The nearest `f32` coordinates, which are infinite beyond that type's range. A point that
    /// came from `f32` gets its own back.
    ///
    /// ```
    /// use polyhew_predicates::Point;
    ///
    /// assert_eq!(Point::from([0.1_f32, 0.7]).to_f32(), [0.1, 0.7]);
    /// ```
    #[inline]
    pub const fn to_f32(self) -> [f32; 2] {
        [self.x as f32, self.y as f32]
    }
}
