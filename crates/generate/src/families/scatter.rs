//! Random points in a square, of which no three are collinear.

use polyhew_predicates::Point;

use crate::random::Random;
use crate::ring::point;

/// `n` points in random order, spread evenly over a square with a corner at the origin.
///
/// They lie on a parabola modulo a prime, which no line meets three times (Erdős's construction).
pub(super) fn scatter(random: &mut Random, n: usize) -> Vec<Point> {
    let column_width = 100 + 1000 / n as i64;
    let prime = next_prime(column_width * n as i64);
    let [a, b, c] = [1, 0, 0].map(|least| random.integer(least..=prime - 1));
    let in_column = |column| {
        let x = column * column_width + random.integer(0..=column_width - 1);
        point(x, ((a * x + b) % prime * x + c) % prime)
    };
    let mut points: Vec<_> = (0..n as i64).map(in_column).collect();
    random.shuffle(&mut points);
    points
}

fn next_prime(mut number: i64) -> i64 {
    while (2..=number.isqrt()).any(|divisor| number % divisor == 0) {
        number += 1;
    }
    number
}
