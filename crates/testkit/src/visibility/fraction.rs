//! Exact positions along a line, as fractions of the way from its first point to its second.

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

use super::Line;
use crate::Point;
use crate::exact::big_integers;

/// A rational number. It is only ever compared, so it is not reduced.
#[derive(Clone, Debug)]
pub(super) struct Fraction {
    numerator: BigInt,
    /// Positive.
    denominator: BigInt,
}

impl Fraction {
    pub(super) fn whole(value: i32) -> Self {
        Self { numerator: value.into(), denominator: 1.into() }
    }

    /// Where `other` crosses `line`, and whether `line` then goes on to the left of it. `None` if
    /// they are parallel.
    pub(super) fn crossing(line: Line, other: Line) -> Option<(Self, bool)> {
        let [a, b, c, d] = big_integers([line[0], line[1], other[0], other[1]]);
        let (dx, dy) = (&d[0] - &c[0], &d[1] - &c[1]);
        let height = |[x, y]: [BigInt; 2]| &dx * (y - &c[1]) - &dy * (x - &c[0]);
        let start = height(a);
        let rise = height(b) - &start;
        let goes_left = rise.is_positive();
        (rise != BigInt::ZERO).then(|| (Self::new(-start, rise), goes_left))
    }

    /// The position of a point that is on the line.
    pub(super) fn of_point(line: Line, point: Point) -> Self {
        let axis = usize::from(line[0][0] == line[1][0]);
        let [a, b, point] = big_integers([line[0], line[1], point]);
        Self::new(&point[axis] - &a[axis], &b[axis] - &a[axis])
    }

    /// The point at this position, rounded.
    pub(super) fn point_on(&self, [a, b]: Line) -> Point {
        if self.numerator == self.denominator {
            return b;
        }
        let scaled: BigInt = (&self.numerator << 64) / &self.denominator;
        let share = scaled.to_f64().unwrap_or(f64::NAN) / (1u128 << 64) as f64;
        [0, 1].map(|axis| a[axis] + share * (b[axis] - a[axis]))
    }

    fn new(numerator: BigInt, denominator: BigInt) -> Self {
        Self { numerator: numerator * denominator.signum(), denominator: denominator.abs() }
    }
}

/// The point of `wall` that `ray` crosses, rounded.
pub(super) fn crossing_point(wall: Line, ray: Line) -> Point {
    Fraction::crossing(wall, ray).expect("the ray crosses the wall").0.point_on(wall)
}

impl Ord for Fraction {
    fn cmp(&self, other: &Self) -> Ordering {
        (&self.numerator * &other.denominator).cmp(&(&other.numerator * &self.denominator))
    }
}

impl PartialOrd for Fraction {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Fraction {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Fraction {}
