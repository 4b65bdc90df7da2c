//! Lines moved by an offset that no pair of floats need name.

use crate::exact::{ProductSum, area_terms};
use crate::{Orientation, Point, direction_turn};

/// A directed line, moved so that the point `minus` goes to the origin. A translation on its left
/// takes `minus` to the left of `line`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ShiftedLine {
    /// Two distinct points on the line before it is moved.
    pub line: [Point; 2],
    /// What is subtracted from every point of it.
    pub minus: Point,
}

impl ShiftedLine {
    /// The exact side of this line on which two others cross: counter-clockwise for its left. They
    /// must not be parallel.
    pub fn side_of_crossing(self, first: Self, second: Self) -> Orientation {
        // Weighted by the turn between the other two, the three lines' values add up to the same at
        // every point: at the crossing to this one's alone, and at the origin to something known.
        let rows = [[self, first, second], [first, second, self], [second, self, first]];
        let estimate = |[own, a, b]: [Self; 3]| {
            let (value, value_size) = cross(own.line, [own.line[0], own.minus]);
            let (weight, weight_size) = cross(a.line, b.line);
            let underflow = f64::MIN_POSITIVE * (1.0 + value_size + weight_size);
            (value * weight, 8.0 * f64::EPSILON * value_size * weight_size + underflow)
        };
        let (sum, error) =
            rows.map(estimate).iter().fold((0.0, 0.0), |a, b| (a.0 + b.0, a.1 + b.1));
        let sign = if sum.abs() > error {
            sum.total_cmp(&0.0)
        } else {
            let terms = |[own, a, b]: [Self; 3]| {
                let ([p, q], [r, s]) = (a.line, b.line);
                let weight = area_terms(p, q, s).into_iter().chain(area_terms(q, p, r));
                weight.flat_map(move |[u, v]| {
                    area_terms(own.line[0], own.line[1], own.minus).map(|[x, y]| [u, v, x, y])
                })
            };
            ProductSum::of(rows.into_iter().flat_map(terms)).sign()
        };
        Orientation::from_sign((sign as i8 * direction_turn(first.line, second.line) as i8).cmp(&0))
    }
}

/// The cross product of two segments' directions, and the size of its terms.
fn cross([a, b]: [Point; 2], [c, d]: [Point; 2]) -> (f64, f64) {
    let (left, right) = ((b.x - a.x) * (d.y - c.y), (b.y - a.y) * (d.x - c.x));
    (left - right, left.abs() + right.abs())
}
