//! Rounding the crossing of two segments.

use crate::double_double::DoubleDouble;
use crate::{Bounds, Point, crossing_point};

/// The point nearest to where two segments cross, always within the boxes of both.
///
/// It is computed to about 30 digits and then rounded. So but for near ties and very flat angles,
/// all pairs of segments that cross at one place give the same point.
///
/// ```
/// use polyhew_predicates::internal::nearest_to_crossing;
/// use polyhew_predicates::Point;
///
/// let [a, b] = [[[0.0, 0.0], [1.0, 1.0]], [[1.0, 0.0], [0.0, 0.5]]].map(|ends| ends.map(Point::from));
/// assert_eq!(nearest_to_crossing(a, b), Point::new(1.0 / 3.0, 1.0 / 3.0));
/// ```
#[inline]
pub fn nearest_to_crossing(first: [Point; 2], second: [Point; 2]) -> Point {
    by_one_correction(first, second).unwrap_or_else(|| by_double_doubles(first, second))
}

/// The nearest point, unless a step of Newton's method leaves doubt about it.
///
/// Coordinates are split at a grid of 2²⁵ cells across the segments. Products of the high parts are exact,
/// so how far an estimate on the grid is off each line is known to 25 more bits than floats have.
#[inline(always)]
fn by_one_correction([a, b]: [Point; 2], [c, d]: [Point; 2]) -> Option<Point> {
    type Pair = [f64; 2];
    let minus = |u: Pair, v: Pair| [u[0] - v[0], u[1] - v[1]];
    let cross = |u: Pair, v: Pair| u[0] * v[1] - u[1] * v[0];
    let [a, b, c, d] = [a, b, c, d].map(Pair::from);
    let (u, v, w) = (minus(b, a), minus(d, c), minus(c, a));
    if (u[0] == 0.0) & (v[1] == 0.0) | (u[1] == 0.0) & (v[0] == 0.0) {
        return Some(if u[0] == 0.0 { Point::new(a[0], c[1]) } else { Point::new(c[0], a[1]) });
    }
    let inverse = 1.0 / cross(u, v);
    let share = cross(w, v) * inverse;
    // The next power of two above their lengths.
    let length = (u[0].abs() + u[1].abs()) + (v[0].abs() + v[1].abs());
    let size = 2.0 * f64::from_bits(length.to_bits() >> 52 << 52);
    let (cell, shifter) = (size / f64::from(1 << 25), size * f64::from(3 << 26));
    let high = |point: Pair| point.map(|it| (it + shifter) - shifter);
    let estimate = high([a[0] + share * u[0], a[1] + share * u[1]]);
    let residual = |from: Pair, to: Pair| {
        let (along, way) = (minus(high(to), high(from)), minus(estimate, high(from)));
        let [from_low, to_low] = [from, to].map(|it| minus(it, high(it)));
        cross(along, way)
            + (cross(minus(to_low, from_low), minus(estimate, from)) - cross(along, from_low))
    };
    let (off_first, off_second) = (residual(a, b), residual(c, d));
    let step = [0, 1].map(|axis| (off_second * u[axis] - off_first * v[axis]) * inverse);
    let condition = size * size * inverse.abs();
    let error = 32.0 * f64::EPSILON * condition * (cell + step[0].abs() + step[1].abs());
    let [low, high] =
        [-error, error].map(|by| [0, 1].map(|axis| estimate[axis] + (step[axis] + by)));
    let fits_grid = (a[0].abs() + a[1].abs() < shifter / 4.0) & (size > 1e-80);
    (fits_grid & (low[0] == high[0]) & (low[1] == high[1])).then_some(low.into())
}

#[cold]
fn by_double_doubles(first: [Point; 2], second: [Point; 2]) -> Point {
    // A tie is broken alike in whatever order they come.
    let mut segments = [first, second].map(|[a, b]| if b.precedes(a) { [b, a] } else { [a, b] });
    segments.sort_unstable_by_key(|ends| ends.map(Point::sort_key));
    let [first @ [a, b], second @ [c, d]] = segments;
    let whole = Bounds::of([a, b, c, d]);
    let [x_scale, y_scale] = [whole.width(), whole.height()].map(unit_scale);
    let offset = |from: Point, to: Point| {
        [
            DoubleDouble::sum(to.x, -from.x).scaled(x_scale),
            DoubleDouble::sum(to.y, -from.y).scaled(y_scale),
        ]
    };
    let cross = |u: [DoubleDouble; 2], v: [DoubleDouble; 2]| u[0] * v[1] - u[1] * v[0];
    let (along, other) = (offset(a, b), offset(c, d));
    let (numerator, denominator) = (cross(offset(a, c), other), cross(along, other));
    let size = (along[0].high * other[1].high).abs() + (along[1].high * other[0].high).abs();
    let point = if denominator.high.abs() > 1e-18 * size + 1e-200 {
        let share = numerator.over(denominator);
        let coordinate = |start: f64, step: DoubleDouble, scale: f64| {
            let value = (DoubleDouble::sum(start * scale, 0.0) + share * step).high / scale;
            // What is left of a true zero is noise.
            if value.abs() < 1e-29 * start.abs() { 0.0 } else { value }
        };
        Point::new(coordinate(a.x, along[0], x_scale), coordinate(a.y, along[1], y_scale))
    } else {
        crossing_point(second, first)
    };
    [first, second].map(Bounds::of).iter().fold(point, |Point { x, y }, Bounds { min, max }| {
        Point::new(x.max(min.x).min(max.x), y.max(min.y).min(max.y))
    })
}

/// A power of two that takes `size` to about one, so that squares cannot underflow.
#[inline]
pub fn unit_scale(size: f64) -> f64 {
    f64::from_bits((2046 - (size.to_bits() >> 52).clamp(1, 2045)) << 52)
}

#[test]
fn one_correction_agrees_with_double_doubles() {
    let (mut random, mut certain) = (fastrand::Rng::with_seed(1), 0);
    for _ in 0..200_000 {
        let [shift, long, flat] = [40, 30, 30].map(|most| f64::from(1 << (random.u32(..most) / 2)));
        let mut end = |x: f64, y: f64| {
            let [dx, dy] = [random.f64() * x, random.f64() * y];
            Point::new(shift * shift - 1.0 + 0.8 * dx - 0.6 * dy, 0.6 * dx + 0.8 * dy)
        };
        let (first, second) = (
            [end(-long, 1.0 / flat), end(long, 1.0 / flat)],
            [end(1.0, -1.0 / flat), end(1.0, 2.0 / flat)],
        );
        if crate::segment_relation(first, second) == crate::SegmentRelation::Crossing
            && let Some(point) = by_one_correction(first, second)
        {
            assert_eq!(point, by_double_doubles(first, second), "{first:?} {second:?}");
            certain += 1;
        }
    }
    assert!(certain > 10_000, "{certain}");
}
