//! Fit pieces around any triangle, all within reach of that triangle alone.
//!
//! A triangle that is unfit is thin or small, and gets a rectangle on its longest side. No corner of
//! that is farther from the triangle than the triangle is high, or than ¾ of the deviation.

use alloc::vec::Vec;

use polyhew_predicates::Point;

use super::convex::{along, area, hull, length, run};
use super::growth::{longest_edge, rectangle};
use super::rule::Rule;

/// The greatest height for a rectangle, as a share of the deviation.
const HIGHEST: f64 = 0.9;

pub(super) fn cover(triangle: [Point; 3], rule: Rule, pieces: &mut Vec<Vec<Point>>) {
    let ring = hull(triangle);
    if ring.len() == 3 && rule.faults(&ring) == 0 {
        return pieces.push(ring);
    }
    let base = longest_edge(&ring);
    let height = if ring.len() == 3 { 2.0 * area(&ring) / length(base) } else { 0.0 };
    if height > HIGHEST * rule.deviation {
        // Its fault is a side just under the deviation. Halving that makes two thin triangles.
        let side = |first: usize| length(run(&ring, first));
        let shortest = (0..3).min_by(|&a, &b| side(a).total_cmp(&side(b))).unwrap_or(0);
        let [a, b, tip] = run(&ring, shortest);
        let middle = along([a, b], 0.5);
        cover([a, middle, tip], rule, pieces);
        return cover([middle, b, tip], rule, pieces);
    }
    // The base is about in the middle, unless the triangle is too high for that.
    let lack = rule.fair_length() - height;
    let share = (rule.fair_length() / 2.0 / lack).min(1.0);
    let [a, b, c, d] = rectangle(&ring, base, share, rule);
    match rule.max_vertices {
        3 => pieces.extend([[a, b, c], [a, c, d]].map(Vec::from)),
        _ => pieces.push([a, b, c, d].into()),
    }
}
