//! Rounded vector arithmetic, for the points that are constructed.

#![allow(missing_docs, reason = "it is internal, and the rest is textbook")]

use core::ops::{Add, Mul, Sub};

use crate::Point;
use crate::rounding::unit_scale;

#[derive(Clone, Copy, Debug, Default)]
pub struct Vector {
    pub x: f64,
    pub y: f64,
}

impl Vector {
    #[inline]
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// The unit vector at an angle.
    #[inline]
    pub fn at(angle: f64) -> Self {
        let (sine, cosine) = libm::sincos(angle);
        Self::new(cosine, sine)
    }

    #[inline]
    pub fn between(from: Point, to: Point) -> Self {
        Self { x: to.x - from.x, y: to.y - from.y }
    }

    #[inline]
    pub fn length(self) -> f64 {
        // Only `hypot`, which is slow, copes with a square that has underflowed.
        let square = self.dot(self);
        if square > 1e-280 { libm::sqrt(square) } else { libm::hypot(self.x, self.y) }
    }

    /// Its direction and its length, which must not be zero.
    #[inline]
    pub fn normalised(self) -> (Self, f64) {
        // A subnormal length has too few digits to divide by.
        let length = self.length();
        let large = if length < f64::MIN_POSITIVE { self * 1e100 } else { self };
        let divisor = if length < f64::MIN_POSITIVE { large.length() } else { length };
        (Self { x: large.x / divisor, y: large.y / divisor }, length)
    }

    /// Scaled by a power of two to a length of about one.
    #[inline]
    pub fn moderate(self) -> Self {
        self * unit_scale(self.x.abs() + self.y.abs())
    }

    /// Its direction alone, by one division.
    #[inline]
    pub fn unit(self) -> Self {
        let moderate = self.moderate();
        moderate * (1.0 / moderate.length())
    }

    #[inline]
    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    #[inline]
    pub fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    /// Turned counter-clockwise by a right angle.
    #[inline]
    pub fn left(self) -> Self {
        Self { x: -self.y, y: self.x }
    }

    /// Turned clockwise by a right angle.
    #[inline]
    pub fn right(self) -> Self {
        Self { x: self.y, y: -self.x }
    }

    /// Where it leads from a point.
    #[inline]
    pub fn from(self, point: Point) -> Point {
        Point::new(point.x + self.x, point.y + self.y)
    }
}

impl Add for Vector {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self { x: self.x + other.x, y: self.y + other.y }
    }
}

impl Sub for Vector {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self { x: self.x - other.x, y: self.y - other.y }
    }
}

impl Mul<f64> for Vector {
    type Output = Self;

    #[inline]
    fn mul(self, factor: f64) -> Self {
        Self { x: self.x * factor, y: self.y * factor }
    }
}

/// A segment, ready for measuring.
#[derive(Clone, Copy, Debug)]
pub struct Segment {
    pub ends: [Point; 2],
    direction: Vector,
    length: f64,
}

impl Segment {
    #[inline]
    pub fn new(ends @ [start, end]: [Point; 2]) -> Self {
        let (direction, length) = match start == end {
            true => (Vector { x: 1.0, y: 0.0 }, 0.0),
            false => Vector::between(start, end).normalised(),
        };
        Self { ends, direction, length }
    }

    /// How far along it the point nearest to another is, and the distance between the two.
    #[inline]
    pub fn nearest_to(&self, point: Point) -> (f64, f64) {
        let [from_start, from_end] = self.ends.map(|end| Vector::between(end, point));
        let along = self.direction.dot(from_start);
        if along <= 0.0 {
            (0.0, from_start.length())
        } else if self.direction.dot(from_end) >= 0.0 {
            (self.length, from_end.length())
        } else {
            (along.min(self.length), self.direction.cross(from_start).abs())
        }
    }

    /// The way from a point to the nearest of the segment.
    #[inline]
    pub fn way_from(&self, point: Point) -> Vector {
        let [to_start, to_end] = self.ends.map(|end| Vector::between(point, end));
        match self.nearest_to(point).0 {
            0.0 => to_start,
            along if along == self.length => to_end,
            _ => self.direction.right() * to_start.dot(self.direction.right()),
        }
    }
}
