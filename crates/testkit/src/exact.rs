//! Exact signs of determinants, by scaling the coordinates to integers.
//!
//! Floating point answers first only when it is right by a margin some hundred thousand times its
//! rounding error, so every close call is decided by integers.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Sub};

use num_bigint::BigInt;

use crate::Point;

const RELATIVE_MARGIN: f64 = 1e-10;
const UNDERFLOW_MARGIN: f64 = 1e-300;

/// `Greater` if the finite points `a`, `b`, `c` turn counter-clockwise, `Equal` if in line.
pub fn orientation(a: Point, b: Point, c: Point) -> Ordering {
    let (left, right) = ((b[0] - a[0]) * (c[1] - a[1]), (b[1] - a[1]) * (c[0] - a[0]));
    if (left - right).abs() > RELATIVE_MARGIN * (left.abs() + right.abs()) + UNDERFLOW_MARGIN {
        return left.total_cmp(&right);
    }
    if a == b || b == c || c == a {
        return Ordering::Equal;
    }
    match to_integers([a, b, c], 62) {
        Integers::Small(points) => twice_area(points).cmp(&0),
        Integers::Big(points) => twice_area(points).cmp(&BigInt::ZERO),
    }
}

/// `Greater` if `d` is inside the circle through the counter-clockwise `a`, `b`, `c`, `Equal` if on
/// it. The points must be finite.
pub fn in_circle(a: Point, b: Point, c: Point, d: Point) -> Ordering {
    let estimate = lifted_volume([a, b, c, d]);
    let spread: f64 = [a, b, c].iter().map(|p| (p[0] - d[0]).powi(2) + (p[1] - d[1]).powi(2)).sum();
    if estimate.abs() > RELATIVE_MARGIN * (spread * spread) + UNDERFLOW_MARGIN {
        return estimate.total_cmp(&0.0);
    }
    match to_integers([a, b, c, d], 29) {
        Integers::Small(points) => lifted_volume(points).cmp(&0),
        Integers::Big(points) => lifted_volume(points).cmp(&BigInt::ZERO),
    }
}

/// Whether `p` is at most `radius` from the segment from `a` to `b`. All must be finite.
pub fn is_within(p: Point, [a, b]: [Point; 2], radius: f64) -> bool {
    let [p, a, b, [radius, _]] = big_integers([p, a, b, [radius, 0.0]]);
    let dot = |u: &[BigInt; 2], v: &[BigInt; 2]| &u[0] * &v[0] + &u[1] * &v[1];
    let [from_a, from_b, along] = [minus(p.clone(), &a), minus(p, &b), minus(b, &a)];
    if dot(&from_a, &along) <= BigInt::ZERO {
        dot(&from_a, &from_a) <= radius.pow(2)
    } else if dot(&from_b, &along) >= BigInt::ZERO {
        dot(&from_b, &from_b) <= radius.pow(2)
    } else {
        cross(&along, &from_a).pow(2) <= radius.pow(2) * dot(&along, &along)
    }
}

/// Whether `p` lies on the segment from `a` to `b`, ends included.
pub fn on_segment(p: Point, [a, b]: [Point; 2]) -> bool {
    p == a || p == b || ((a < p) == (p < b) && orientation(a, b, p).is_eq())
}

/// The points times one power of two that makes them integers.
pub(crate) fn big_integers<const N: usize>(points: [Point; N]) -> [[BigInt; 2]; N] {
    match to_integers(points, 126) {
        Integers::Small(points) => points.map(|point| point.map(BigInt::from)),
        Integers::Big(points) => points,
    }
}

trait Number: Clone + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> {}
impl<T: Clone + Add<Output = T> + Sub<Output = T> + Mul<Output = T>> Number for T {}

fn twice_area<T: Number>([a, b, c]: [[T; 2]; 3]) -> T {
    cross(&minus(b, &a), &minus(c, &a))
}

fn lifted_volume<T: Number>([a, b, c, d]: [[T; 2]; 4]) -> T {
    let [a, b, c] = [a, b, c].map(|p| minus(p, &d));
    let lift = |[x, y]: &[T; 2]| x.clone() * x.clone() + y.clone() * y.clone();
    lift(&a) * cross(&b, &c) + lift(&b) * cross(&c, &a) + lift(&c) * cross(&a, &b)
}

fn minus<T: Number>([x, y]: [T; 2], origin: &[T; 2]) -> [T; 2] {
    [x - origin[0].clone(), y - origin[1].clone()]
}

fn cross<T: Number>(a: &[T; 2], b: &[T; 2]) -> T {
    a[0].clone() * b[1].clone() - a[1].clone() * b[0].clone()
}

enum Integers<const N: usize> {
    Small([[i128; 2]; N]),
    Big([[BigInt; 2]; N]),
}

/// The points times one power of two that makes them integers; small if those fit in `bits` bits.
fn to_integers<const N: usize>(points: [Point; N], bits: u32) -> Integers<N> {
    let parts = points.map(|p| p.map(split));
    let nonzero = || parts.as_flattened().iter().filter(|(odd, _)| *odd != 0);
    let unit = nonzero().map(|&(_, exponent)| exponent).min().unwrap_or(0);
    let shift = |exponent: u32| exponent.saturating_sub(unit);
    if nonzero().all(|&(odd, exponent)| odd.unsigned_abs().ilog2() + shift(exponent) < bits) {
        Integers::Small(parts.map(|p| p.map(|(odd, exponent)| i128::from(odd) << shift(exponent))))
    } else {
        Integers::Big(parts.map(|p| p.map(|(odd, exponent)| BigInt::from(odd) << shift(exponent))))
    }
}

/// `value` as `odd × 2^(exponent − 1075)`, or `(0, 0)`.
fn split(value: f64) -> (i64, u32) {
    assert!(value.is_finite(), "exact arithmetic needs finite coordinates, not {value}");
    if value == 0.0 {
        return (0, 0);
    }
    let exponent = (value.to_bits() >> 52) as u32 & 0x7ff;
    let fraction = (value.to_bits() & ((1 << 52) - 1)) as i64;
    let mantissa = if exponent == 0 { fraction } else { fraction | 1 << 52 };
    let zeros = mantissa.trailing_zeros();
    ((mantissa >> zeros) * value.signum() as i64, exponent.max(1) + zeros)
}
