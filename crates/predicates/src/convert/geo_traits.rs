//! A point as a coordinate of geo-traits.

use geo_traits::{CoordTrait, Dimensions};

use crate::Point;

impl CoordTrait for Point {
    type T = f64;

    fn dim(&self) -> Dimensions {
        Dimensions::Xy
    }

    fn x(&self) -> f64 {
        self.x
    }

    fn y(&self) -> f64 {
        self.y
    }

    fn nth_or_panic(&self, n: usize) -> f64 {
        [self.x, self.y][n]
    }
}
