//! The last resort of every predicate: sums of products in integer arithmetic.

use core::cmp::Ordering;

use crate::{MAX_COORDINATE, Point};

/// Whether floating-point expansions are exact for these points, up to degree four. Below 1e-60
/// the products of their last bits could underflow.
#[inline]
pub(crate) fn suits_expansions<const N: usize>(points: [Point; N]) -> bool {
    let suits = |v: f64| (v == 0.0) | ((v.abs() >= 1e-60) & (v.abs() <= MAX_COORDINATE));
    points.iter().fold(true, |all, point| all & suits(point.x) & suits(point.y))
}

#[inline]
pub(crate) fn coord(point: Point) -> robust::Coord<f64> {
    robust::Coord { x: point.x, y: point.y }
}

#[inline]
pub(crate) fn sign(value: f64) -> Ordering {
    value.partial_cmp(&0.0).unwrap_or(Ordering::Equal)
}

const MAX_DEGREE: usize = 4;
/// Base 2³² digits of one product: 53 bits a factor, shifted by up to 31.
const PRODUCT_DIGITS: usize = (53 * MAX_DEGREE + 31).div_ceil(32);
const SUM_DIGITS: usize = 2048 * MAX_DEGREE / 32 + PRODUCT_DIGITS;

/// A fixed-point number wide enough for any sum of products of `DEGREE` floats. It lives on the
/// stack, so that predicates never allocate.
pub(crate) struct ProductSum<const DEGREE: usize> {
    /// Base 2³², least significant first, with carries left pending until the sign is asked for.
    digits: [i64; SUM_DIGITS],
}

impl<const DEGREE: usize> ProductSum<DEGREE> {
    pub(crate) fn of(terms: impl IntoIterator<Item = [f64; DEGREE]>) -> Self {
        const { assert!(DEGREE <= MAX_DEGREE) };
        let mut sum = Self { digits: [0; SUM_DIGITS] };
        terms.into_iter().for_each(|term| sum.add(term));
        sum
    }

    fn add(&mut self, factors: [f64; DEGREE]) {
        let parts = factors.map(mantissa_and_exponent);
        let shift: usize = parts.iter().map(|&(_, exponent)| exponent).sum();
        let mut product = [0_u32; PRODUCT_DIGITS];
        product[0] = 1 << (shift % 32);
        for (mantissa, _) in parts {
            let mut carry = 0_u128;
            for digit in &mut product {
                carry += u128::from(*digit) * u128::from(mantissa);
                *digit = carry as u32;
                carry >>= 32;
            }
        }
        let negative = factors.iter().filter(|factor| factor.is_sign_negative()).count() % 2 == 1;
        for (total, digit) in self.digits[shift / 32..].iter_mut().zip(product) {
            *total += if negative { -i64::from(digit) } else { i64::from(digit) };
        }
    }

    pub(crate) fn sign(&self) -> Ordering {
        let (mut carry, mut remainder) = (0, false);
        for &digit in self.used_digits() {
            carry += digit;
            remainder |= carry as u32 != 0;
            carry >>= 32;
        }
        carry.cmp(&0).then(remainder.cmp(&false))
    }

    /// The absolute value, rounded, as a number and a power of two that it is multiplied by. The
    /// power is off by a constant, so only ratios mean anything.
    pub(crate) fn magnitude(&self) -> (f64, i32) {
        let (sign, mut carry, mut window, mut leading) = (self.sign() as i64, 0, 0_u128, (0, 0));
        for (&digit, place) in self.used_digits().iter().zip(0..) {
            carry += sign * digit;
            window = window >> 32 | u128::from(carry as u32) << 96;
            if carry as u32 != 0 {
                leading = (window, 32 * place);
            }
            carry >>= 32;
        }
        (leading.0 as f64, leading.1)
    }

    /// The same with the true power.
    #[cfg(feature = "libm")]
    pub(crate) fn value(&self) -> (f64, i32) {
        let (number, exponent) = self.magnitude();
        (number, exponent - 96 - 1075 * DEGREE as i32)
    }

    fn used_digits(&self) -> &[i64] {
        &self.digits[..2048 * DEGREE / 32 + PRODUCT_DIGITS]
    }
}

/// The magnitude of `value` is the mantissa times two to the exponent less 1075.
pub(crate) fn mantissa_and_exponent(value: f64) -> (u64, usize) {
    let fraction = value.to_bits() & ((1 << 52) - 1);
    match (value.to_bits() >> 52) as usize & 0x7ff {
        0 => (fraction, 1),
        exponent => (fraction | 1 << 52, exponent),
    }
}

/// The products whose sum is twice the signed area of a triangle.
pub(crate) fn area_terms(a: Point, b: Point, c: Point) -> [[f64; 2]; 6] {
    [[a.x, b.y], [-a.y, b.x], [b.x, c.y], [-b.y, c.x], [c.x, a.y], [-c.y, a.x]]
}
