//! Do overlapping convex pieces leave a crack, however thin?
//!
//! A crack is bounded by stretches of edges that have no piece on their outer side. Those are found
//! exactly. Only how deep they lie in the polygon is measured in floats.

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};

use crate::exact::big_integers;
use crate::region::{Rings, distance_to_edges, edges_of};
use crate::rings::edges;
use crate::{Point, covers, orientation};

/// Shares of the way along an edge.
type Stretch = [BigRational; 2];

/// Checks that the union of convex, counter-clockwise pieces has no boundary deeper than `depth` in
/// the polygon. It takes time in proportion to the perimeter over `depth`, times the edges.
pub fn check_no_crack(polygon: Rings<'_>, pieces: &[Vec<Point>], depth: f64) -> Result<(), String> {
    let walls = Vec::from_iter(edges_of(polygon));
    let boxes = Vec::from_iter(pieces.iter().map(|piece| bounds(piece)));
    for edge @ [a, b] in pieces.iter().flat_map(|piece| edges(piece)) {
        let [low, high] = bounds(&edge);
        let near = pieces.iter().zip(&boxes).filter(|(_, [min, max])| {
            (0..2).all(|axis| min[axis] <= high[axis] && low[axis] <= max[axis])
        });
        for stretch in bare(near.filter_map(|(piece, _)| backed_by(piece, edge)).collect()) {
            let [from, to] = stretch.map(|share| share.to_f64().expect("it is from 0 to 1"));
            let steps = (4.0 * (to - from) * (b[0] - a[0]).hypot(b[1] - a[1]) / depth) as u32 + 1;
            for step in 0..=steps {
                let share = from + (to - from) * f64::from(step) / f64::from(steps);
                let point = [0, 1].map(|axis| a[axis] + share * (b[axis] - a[axis]));
                if distance_to_edges(point, &walls) > depth && covers(polygon.0, polygon.1, point) {
                    return Err(format!("a crack at {point:?}, beside the edge {edge:?}"));
                }
            }
        }
    }
    Ok(())
}

fn bounds(points: &[Point]) -> [Point; 2] {
    [f64::min, f64::max].map(|pick| {
        points.iter().fold(points[0], |far, point| [0, 1].map(|axis| pick(far[axis], point[axis])))
    })
}

/// The stretch of an edge that has the piece just to its right.
fn backed_by(piece: &[Point], [a, b]: [Point; 2]) -> Option<Stretch> {
    let [mut from, mut to] = [BigRational::zero(), BigRational::one()];
    for [p, q] in edges(piece) {
        match [a, b].map(|end| orientation(p, q, end)) {
            [Ordering::Equal, Ordering::Equal] if (a < b) != (p < q) => {}
            sides if !sides.contains(&Ordering::Greater) => return None,
            [Ordering::Less, _] => from = from.max(crossing_share([a, b, p, q])),
            [_, Ordering::Less] => to = to.min(crossing_share([a, b, p, q])),
            _ => {}
        }
    }
    (from < to).then_some([from, to])
}

/// How far from the first point to the second the line through the other two is.
fn crossing_share(points: [Point; 4]) -> BigRational {
    let [a, b, p, q] = big_integers(points);
    let left = |[x, y]: &[BigInt; 2]| (&q[0] - &p[0]) * (y - &p[1]) - (&q[1] - &p[1]) * (x - &p[0]);
    BigRational::new(left(&a), left(&a) - left(&b))
}

/// What the stretches leave of a whole edge.
fn bare(mut backed: Vec<Stretch>) -> Vec<Stretch> {
    backed.sort();
    backed.push([BigRational::one(), BigRational::one()]);
    let (mut reached, mut bare) = (BigRational::zero(), Vec::new());
    for [from, to] in backed {
        if reached < from {
            bare.push([reached.clone(), from]);
        }
        reached = reached.max(to);
    }
    bare
}
