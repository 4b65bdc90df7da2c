//! The corner between two lines, prepared for many tests against a third.
//!
//! Walls that were in line before they were rotated give lines of sight that all but coincide, or all
//! but meet in a point. Plain floats can tell nothing about those, and the exact test is a hundred
//! times slower. So sums of two floats are tried in between (T. J. Dekker, "A floating-point technique
//! for extending the available precision", 1971).

use polyhew_predicates::Orientation::{Clockwise, CounterClockwise};
use polyhew_predicates::{Orientation, Point, crossing_side, orientation};

pub(super) type Line = [Point; 2];

const EPSILON: f64 = f64::EPSILON;

/// Where a line is left by a second, which turns left from it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Corner {
    pub(super) lines: [Line; 2],
    /// Those that the second spans with the two points of the first.
    areas: [Area; 2],
}

impl Corner {
    pub(super) fn new(lines @ [first, second]: [Line; 2]) -> Self {
        Self { lines, areas: first.map(|end| Area::new(second, end)) }
    }

    /// The side of a line that it is on.
    ///
    /// With s and l for the areas that the second line and this one span with the points of the first,
    /// this one spans (s₀ l₁ − s₁ l₀) / (s₀ − s₁) with the corner. As that turns left, s₀ > s₁.
    #[inline]
    pub(super) fn side_of(&self, line @ [p, q]: Line) -> Orientation {
        let [s0, s1] = self.areas;
        let [(l0, size0), (l1, size1)] = self.lines[0].map(|end| {
            let (left, right) = ((q.x - p.x) * (end.y - p.y), (q.y - p.y) * (end.x - p.x));
            (left - right, left.abs() + right.abs())
        });
        let error = 8.0 * EPSILON * (s0.size * size1 + s1.size * size0);
        let sizes = s0.size + s1.size + size0 + size1;
        sign(s0.value[0] * l1 - s1.value[0] * l0, error, sizes)
            .unwrap_or_else(|| self.doubtful_side(line))
    }

    fn doubtful_side(&self, line: Line) -> Orientation {
        let [first, second] = self.lines;
        if let Some(&shared) = first.iter().find(|end| second.contains(end)) {
            return orientation(line[0], line[1], shared);
        }
        let ([s0, s1], [l0, l1]) = (self.areas, first.map(|end| Area::new(line, end)));
        let error = |s: Area, l: Area| {
            s.error() * (l.value[0].abs() + l.error()) + l.error() * s.value[0].abs()
        };
        let [value, _] = determinant([s0.value, s1.value], [l0.value, l1.value]);
        sign(value, 4.0 * (error(s0, l1) + error(s1, l0)), s0.size + s1.size + l0.size + l1.size)
            .unwrap_or_else(|| crossing_side(first, second, line))
    }
}

/// The sign of a value, if neither an error nor underflow in factors of these sizes can hide it.
#[inline]
fn sign(value: f64, error: f64, sizes: f64) -> Option<Orientation> {
    (value.abs() > error + f64::MIN_POSITIVE * (1.0 + sizes)).then_some(if value > 0.0 {
        CounterClockwise
    } else {
        Clockwise
    })
}

/// Twice the area that a line spans with a point on its left.
#[derive(Clone, Copy, Debug)]
struct Area {
    value: Double,
    /// That of the two products whose difference it is.
    size: f64,
}

impl Area {
    #[inline]
    fn new([p, q]: Line, point: Point) -> Self {
        let [a @ [ax, ay], b @ [bx, by]] = [q, point].map(|it| [sum(it.x, -p.x), sum(it.y, -p.y)]);
        Self { value: determinant(a, b), size: (ax[0] * by[0]).abs() + (ay[0] * bx[0]).abs() }
    }

    fn error(self) -> f64 {
        8.0 * EPSILON * EPSILON * self.size
    }
}

/// A float, and what rounding to it has lost.
type Double = [f64; 2];

/// Its error is under 8ε² of the sizes of its two products.
#[inline]
fn determinant([a, b]: [Double; 2], [c, d]: [Double; 2]) -> Double {
    let [left, right] = [(a, d), (b, c)].map(|([p, p_rest], [q, q_rest])| {
        let ([p_high, p_low], [q_high, q_low]) = (halves(p), halves(q));
        let lost = p_high * q_high - p * q + p_high * q_low + p_low * q_high + p_low * q_low;
        [p * q, lost + (p * q_rest + p_rest * q)]
    });
    let [high, lost] = sum(left[0], -right[0]);
    sum(high, lost + (left[1] - right[1]))
}

#[inline]
fn sum(a: f64, b: f64) -> Double {
    let of_b = a + b - a;
    [a + b, (a - (a + b - of_b)) + (b - of_b)]
}

/// Two parts of at most 26 bits, whose products are exact.
#[inline]
fn halves(value: f64) -> [f64; 2] {
    let scaled = value * f64::from(1 << 27 | 1);
    let high = scaled - (scaled - value);
    [high, value - high]
}

#[cfg(test)]
mod tests {
    use polyhew_predicates::direction_turn;
    use polyhew_support::internal::Lcg;

    use super::*;

    #[test]
    fn it_agrees_with_the_exact_test_on_rotated_grids() {
        let mut random = Lcg::default();
        for (scale, shift) in [(1.0, 0.0), (0.1, 1e6), (1e-80, 0.0), (1e-160, 0.0), (1e59, 0.0)] {
            for _ in 0..20_000 {
                let mut point = || {
                    let [x, y] = [4, 3].map(|end| random.below(end) as f64 * scale);
                    Point::new(0.8 * x - 0.6 * y + shift, 0.6 * x + 0.8 * y)
                };
                let [first, second, line] = [(); 3].map(|()| [point(), point()]);
                if direction_turn(first, second) == CounterClockwise && line[0] != line[1] {
                    let side = Corner::new([first, second]).side_of(line);
                    assert_eq!(side, crossing_side(first, second, line));
                }
            }
        }
    }
}
