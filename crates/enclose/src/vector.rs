//! Rounded arithmetic, for measuring and constructing. Nothing here decides what contains what.

use core::ops::{Add, Mul, Sub};

pub(crate) use polyhew_predicates::internal::unit_scale;
use polyhew_predicates::{Bounds, Point};

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Vector {
    pub(crate) x: f64,
    pub(crate) y: f64,
}

impl Vector {
    pub(crate) const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    #[inline]
    pub(crate) fn between(from: Point, to: Point) -> Self {
        Self::new(to.x - from.x, to.y - from.y)
    }

    /// The unit vector at an angle.
    pub(crate) fn at(angle: f64) -> Self {
        let (sine, cosine) = libm::sincos(angle);
        Self::new(cosine, sine)
    }

    #[inline]
    pub(crate) fn after(self, point: Point) -> Point {
        Point::new(point.x + self.x, point.y + self.y)
    }

    #[inline]
    pub(crate) fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    #[inline]
    pub(crate) fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    /// Turned a quarter to the left.
    #[inline]
    pub(crate) fn left(self) -> Self {
        Self::new(-self.y, self.x)
    }

    #[inline]
    pub(crate) fn length(self) -> f64 {
        let square = self.dot(self);
        // Only the slower function survives underflow.
        if square > 1e-280 { libm::sqrt(square) } else { libm::hypot(self.x, self.y) }
    }

    /// Scaled by a power of two to a length of about one.
    #[inline]
    pub(crate) fn moderate(self) -> Self {
        self * unit_scale(self.x.abs() + self.y.abs())
    }

    #[inline]
    pub(crate) fn unit(self) -> Self {
        let moderate = self.moderate();
        moderate * (1.0 / moderate.length())
    }
}

impl Add for Vector {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Vector {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Vector {
    type Output = Self;

    #[inline]
    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

/// The widest step between floats in a box.
#[inline]
pub(crate) fn grid_step(Bounds { min, max }: Bounds) -> f64 {
    let size = (-min.x).max(max.x).max(-min.y).max(max.y);
    size.next_up() - size
}
