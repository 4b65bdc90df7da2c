//! The smallest ellipse by its support points.
//!
//! The ellipse holds all points throughout, and passes through up to five, its *support*. It shrinks with
//! those kept on it, until it meets another, which joins them, or can shrink no more. Then each has a
//! *weight*: how much the area would fall if it lay farther in. If no weight is negative, the ellipse is
//! the smallest. Else the point with the least weight is let go. And if that was the only negative one, it
//! is strictly inside the smallest ellipse, and is never looked at again.
//!
//! With q = (x, y, 1), the ellipse is |Lq| ≤ 1, and the aim is the greatest det L. In the coordinates
//! u = Lq, a step changes the form from I to I + D. The best D for a small step is I itself, less what
//! would move a support point: its projection away from each uuᵀ.

use alloc::vec::Vec;

use nalgebra::{Matrix3, Vector3};

use crate::vector::Vector;

/// A step or a weight below this is rounding. Its effect on the area is of the same order.
const NOISE: f64 = 1e-10;
/// How far outside a point may get. The leeway lets the point that leaves fastest be the one to join,
/// which keeps the support well spread where many points are on one ellipse.
const LEEWAY: f64 = 1e-10;

/// The form M of the ellipse qᵀMq ≤ 1, and its support. There is none if rounding has stalled the search.
pub(super) fn smallest_form(outline: &[Vector]) -> Option<(Matrix3<f64>, Vec<usize>)> {
    let lifted = |at: usize| Vector3::new(outline[at].x, outline[at].y, 1.0);
    let mut map = Matrix3::identity() / 2.0;
    let (mut support, mut others) = (Vec::new(), Vec::from_iter(0..outline.len()));
    let mut last_size = f64::INFINITY;
    for _ in 0..1_000 + 100 * outline.len() {
        let (step, weights) = project(support.iter().map(|&at| map * lifted(at)));
        let size = step.norm();
        // Small steps shrink quadratically, unless support points lie so close that rounding drives them.
        let is_rounding = size < 1e-4 && size > last_size / 2.0;
        last_size = f64::INFINITY;
        if size > NOISE && !is_rounding {
            // Damping keeps I + D positive definite, and lets Newton's method converge from anywhere.
            let step = step / (1.0 + size);
            let blocker = if support.len() < 5 {
                first_met(&others, |at| map * lifted(at), step)
            } else {
                None
            };
            let share = blocker.map_or(1.0, |(_, share)| share);
            map = (Matrix3::identity() + step * share).cholesky()?.l().transpose() * map;
            match blocker {
                Some((place, _)) => support.push(others.swap_remove(place)),
                None => last_size = size,
            }
            continue;
        }
        let negative = || (0..support.len()).filter(|&place| weights[place] < -NOISE);
        let Some(least) = negative().min_by(|&a, &b| weights[a].total_cmp(&weights[b])) else {
            return Some((map.transpose() * map, support));
        };
        let is_spent = weights.iter().filter(|&&weight| weight < 0.0).count() == 1;
        let point = support.remove(least);
        if !is_spent {
            others.push(point);
        }
    }
    None
}

/// Splits I into a part at right angles to each uuᵀ, and multiples of those: the step and the weights.
fn project(support: impl Iterator<Item = Vector3<f64>>) -> (Matrix3<f64>, [f64; 5]) {
    let (mut basis, mut factors, mut count) = ([Matrix3::zeros(); 5], [[0.0; 5]; 5], 0);
    // Gram and Schmidt's, done twice over because neighbouring points are nearly dependent.
    let split = |mut rest: Matrix3<f64>, basis: &[Matrix3<f64>]| {
        let mut parts = [0.0; 5];
        for (place, unit) in basis.iter().enumerate().cycle().take(2 * basis.len()) {
            let part = unit.dot(&rest);
            (parts[place], rest) = (parts[place] + part, rest - unit * part);
        }
        (rest, parts)
    };
    for u in support {
        let (rest, parts) = split(u * u.transpose(), &basis[..count]);
        (basis[count], factors[count]) = (rest.normalize(), parts);
        factors[count][count] = rest.norm();
        count += 1;
    }
    let (step, mut weights) = split(Matrix3::identity(), &basis[..count]);
    for place in (0..count).rev() {
        let later: f64 =
            (place + 1..count).map(|other| factors[other][place] * weights[other]).sum();
        weights[place] = (weights[place] - later) / factors[place][place];
    }
    (step, weights)
}

/// The place among `others` of the point that the ellipse meets first, and at what share of the step.
fn first_met(
    others: &[usize],
    position: impl Fn(usize) -> Vector3<f64>,
    step: Matrix3<f64>,
) -> Option<(usize, f64)> {
    let approach = |(place, &at): (usize, &usize)| {
        let u = position(at);
        let rate = u.dot(&(step * u));
        (rate > LEEWAY / 8.0).then(|| (place, (1.0 - u.norm_squared()).max(0.0), rate))
    };
    let approaching = || others.iter().enumerate().filter_map(approach);
    let limit = approaching().map(|(_, gap, rate)| (gap + LEEWAY) / rate).fold(1.0, f64::min);
    let met = approaching().filter(|&(_, gap, rate)| gap <= limit * rate);
    met.max_by(|a, b| a.2.total_cmp(&b.2)).map(|(place, gap, rate)| (place, gap / rate))
}
