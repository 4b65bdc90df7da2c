//! Points constructed where lines cross. A line is given by two distinct points on it.

use core::cmp::Ordering;

use crate::double_double::DoubleDouble;
use crate::exact::{ProductSum, area_terms};
use crate::{Orientation, Point, orientation};

/// Where `line` crosses `segment`, whose ends must not be on the same side of it.
///
/// However flat the angle, the result is off by less than 1e-12 of the distances between the given
/// points, plus the rounding of its coordinates. A coordinate that both ends share is kept exactly.
///
/// ```
/// use polyhew_predicates::{Point, crossing_point};
///
/// let ray = [[0.0, 0.0], [1.0, 1.0]].map(Point::from);
/// let wall = [[3.0, 0.0], [3.0, 4.0]].map(Point::from);
/// assert_eq!(crossing_point(ray, wall), Point::new(3.0, 3.0));
/// ```
#[doc(alias = "line intersection")]
#[inline]
pub fn crossing_point(line: [Point; 2], segment @ [a, b]: [Point; 2]) -> Point {
    let share = crossing_share(line, segment);
    // Measured from the nearer end, a crossing at either end is exact.
    let nearer = usize::from(share > 0.5);
    let (end, share) = (segment[nearer], share - [0.0, 1.0][nearer]);
    Point::new(end.x + share * (b.x - a.x), end.y + share * (b.y - a.y))
}

/// How far along `segment` the [`crossing_point`] is, from 0 to 1.
#[inline]
pub fn crossing_share([p, q]: [Point; 2], [a, b]: [Point; 2]) -> f64 {
    let (dx, dy, ex, ey) = (q.x - p.x, q.y - p.y, b.x - a.x, b.y - a.y);
    let across = dx * ey - dy * ex;
    let is_steep = 512.0 * across.abs() > (dx.abs() + dy.abs()) * (ex.abs() + ey.abs()) + 1e-280;
    if is_steep {
        ((dx * (p.y - a.y) - dy * (p.x - a.x)) / across).clamp(0.0, 1.0)
    } else {
        exact_share([p, q], [a, b])
    }
}

#[cold]
fn exact_share([p, q]: [Point; 2], ends: [Point; 2]) -> f64 {
    let [(from, from_scale), (to, to_scale)] =
        ends.map(|end| ProductSum::of(area_terms(p, q, end)).magnitude());
    let shrink = |by: i32| f64::from_bits(((1023 - by.clamp(0, 1023)) as u64) << 52);
    let (from, to) = (from * shrink(to_scale - from_scale), to * shrink(from_scale - to_scale));
    if from > 0.0 { from / (from + to) } else { 0.0 }
}

/// The exact side of `line` on which the lines `first` and `second` cross: counter-clockwise for
/// its left. They must not be parallel.
///
/// This also orders constructed points: two crossings on one line are in the order that either has
/// to the line that makes the other.
///
/// ```
/// use polyhew_predicates::{Orientation, Point, crossing_side};
///
/// let line = |a: [f64; 2], b: [f64; 2]| [a, b].map(Point::from);
/// // Three lines through (1/3, 1/3), which no pair of floats names.
/// let medians = [line([0.0, 0.0], [1.0, 1.0]), line([1.0, 0.0], [0.0, 0.5])];
/// let third = line([0.0, 1.0], [0.5, 0.0]);
/// assert_eq!(crossing_side(medians[0], medians[1], third), Orientation::Collinear);
/// ```
pub fn crossing_side(first: [Point; 2], second: [Point; 2], line: [Point; 2]) -> Orientation {
    if let Some(&shared) = first.iter().find(|end| second.contains(end)) {
        return orientation(line[0], line[1], shared);
    }
    // With s and l for the areas that `second` and `line` span with the ends of `first`, the
    // area that `line` spans with the crossing is (s₀ l₁ − s₁ l₀) / (s₀ − s₁).
    let areas = |[p, q]: [Point; 2]| {
        first.map(|end| {
            let (left, right) = ((q.x - p.x) * (end.y - p.y), (q.y - p.y) * (end.x - p.x));
            (left - right, left.abs() + right.abs())
        })
    };
    let ([(s0, s0_size), (s1, s1_size)], [(l0, l0_size), (l1, l1_size)]) =
        (areas(second), areas(line));
    let underflow = f64::MIN_POSITIVE * (1.0 + s0_size + s1_size + l0_size + l1_size);
    let (numerator, denominator) = (s0 * l1 - s1 * l0, s0 - s1);
    if numerator.abs() > 8.0 * f64::EPSILON * (s0_size * l1_size + s1_size * l0_size) + underflow
        && denominator.abs() > 4.0 * f64::EPSILON * (s0_size + s1_size) + underflow
    {
        Orientation::from_sign(if (numerator > 0.0) == (denominator > 0.0) {
            Ordering::Greater
        } else {
            Ordering::Less
        })
    } else {
        close_side(first, second, line).unwrap_or_else(|| exact_side(first, second, line))
    }
}

/// The same in double-doubles, unless they leave doubt too. Lines that met in a point before they were
/// rotated all but do so still, and the exact test is a hundred times slower.
#[inline(never)]
fn close_side(first: [Point; 2], second: [Point; 2], line: [Point; 2]) -> Option<Orientation> {
    const ERROR: f64 = 8.0 * f64::EPSILON * f64::EPSILON;
    let areas = |[p, q]: [Point; 2]| {
        let way = |to: Point| [DoubleDouble::sum(to.x, -p.x), DoubleDouble::sum(to.y, -p.y)];
        let along = way(q);
        first.map(way).map(|[x, y]| {
            let (left, right) = (along[0] * y, along[1] * x);
            (left - right, ERROR * (left.high.abs() + right.high.abs()) + f64::MIN_POSITIVE)
        })
    };
    let ([s0, s1], [l0, l1]) = (areas(second), areas(line));
    let error = |(s, s_error): (DoubleDouble, f64), (l, l_error): (DoubleDouble, f64)| {
        s_error * (l.high.abs() + l_error) + l_error * s.high.abs()
    };
    let (numerator, denominator) = ((s0.0 * l1.0 - s1.0 * l0.0).high, (s0.0 - s1.0).high);
    let is_clear = numerator.abs() > 4.0 * (error(s0, l1) + error(s1, l0)) + f64::MIN_POSITIVE
        && denominator.abs() > 4.0 * (s0.1 + s1.1);
    let is_left = (numerator > 0.0) == (denominator > 0.0);
    is_clear.then_some(if is_left { Orientation::CounterClockwise } else { Orientation::Clockwise })
}

#[cold]
fn exact_side(first: [Point; 2], second: [Point; 2], line: [Point; 2]) -> Orientation {
    let is_on = |[p, q]: [Point; 2], point| orientation(p, q, point) == Orientation::Collinear;
    // Most ties are at a given point, or between lines that are the same.
    for (one, other) in [(first, second), (second, first)] {
        if one.iter().all(|&end| is_on(line, end)) {
            return Orientation::Collinear;
        } else if let Some(&end) = one.iter().find(|&&end| is_on(other, end)) {
            return orientation(line[0], line[1], end);
        }
    }
    let [[s0, s1], [l0, l1]] = [second, line].map(|[p, q]| first.map(|end| area_terms(p, q, end)));
    let s1 = s1.map(|[a, b]| [-a, b]);
    let product = |s: [[f64; 2]; 6], l: [[f64; 2]; 6]| {
        s.into_iter().flat_map(move |[a, b]| l.map(|[c, d]| [a, b, c, d]))
    };
    let numerator = ProductSum::of(product(s0, l1).chain(product(s1, l0))).sign();
    let denominator = ProductSum::of(s0.into_iter().chain(s1)).sign();
    Orientation::from_sign((numerator as i8 * denominator as i8).cmp(&0))
}

#[test]
fn double_doubles_agree_with_the_exact_test_on_rotated_grids() {
    let (mut random, mut clear) = (fastrand::Rng::with_seed(1), 0);
    for (scale, shift) in [(1.0, 0.0), (0.1, 1e6), (1e-75, 0.0), (1e-160, 0.0), (1e59, 0.0)] {
        for _ in 0..20_000 {
            let mut point = || {
                let [x, y] = [4, 3].map(|end| f64::from(random.u8(..end)) * scale);
                Point::new(0.8 * x - 0.6 * y + shift, 0.6 * x + 0.8 * y)
            };
            let [first, second, line] = [(); 3].map(|()| [point(), point()]);
            if let Some(side) = close_side(first, second, line) {
                assert_eq!(side, exact_side(first, second, line), "{first:?} {second:?} {line:?}");
                clear += 1;
            }
        }
    }
    assert!(clear > 20_000, "{clear}");
}
