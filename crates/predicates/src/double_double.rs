//! Sums of two floats, which have about 30 digits.
//!
//! Source: T. J. Dekker, "A floating-point technique for extending the available precision" (1971).

use core::ops::{Add, Mul, Sub};

/// A double-double: a number as the unevaluated sum of two floats.
#[derive(Clone, Copy)]
pub(crate) struct DoubleDouble {
    pub(crate) high: f64,
    low: f64,
}

impl DoubleDouble {
    #[inline]
    pub(crate) fn sum(a: f64, b: f64) -> Self {
        let high = a + b;
        let b_part = high - a;
        Self { high, low: (a - (high - b_part)) + (b - b_part) }
    }

    #[inline]
    fn product(a: f64, b: f64) -> Self {
        let halves = |value: f64| {
            let spread = value * f64::from((1 << 27) + 1);
            let upper = spread - (spread - value);
            (upper, value - upper)
        };
        let ((a1, a0), (b1, b0), high) = (halves(a), halves(b), a * b);
        Self { high, low: a1 * b1 - high + a1 * b0 + a0 * b1 + a0 * b0 }
    }

    #[inline]
    pub(crate) fn scaled(self, power_of_two: f64) -> Self {
        Self { high: self.high * power_of_two, low: self.low * power_of_two }
    }

    #[inline]
    pub(crate) fn over(self, divisor: Self) -> Self {
        let estimate = self.high / divisor.high;
        let remainder = self - divisor * Self::sum(estimate, 0.0);
        Self::sum(estimate, remainder.high / divisor.high)
    }
}

impl Add for DoubleDouble {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let Self { high, low } = Self::sum(self.high, other.high);
        Self::sum(high, low + (self.low + other.low))
    }
}

impl Sub for DoubleDouble {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self.add(other.scaled(-1.0))
    }
}

impl Mul for DoubleDouble {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        let Self { high, low } = Self::product(self.high, other.high);
        Self::sum(high, low + (self.high * other.low + self.low * other.high))
    }
}
