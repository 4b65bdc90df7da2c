//! What rings enclose, by brute force.

use std::cmp::Ordering;

use crate::{Point, orientation};

/// How often some rings wind counter-clockwise around a point, or `None` if it is on one of them.
pub fn winding_number(points: &[Point], ring_starts: &[u32], point: Point) -> Option<i32> {
    let mut cuts = vec![0];
    cuts.extend(ring_starts.iter().map(|&start| start as usize).chain([points.len()]));
    let rings = cuts.windows(2).map(|span| &points[span[0]..span[1]]);
    let edges = rings.flat_map(|ring| ring.iter().zip(ring.iter().cycle().skip(1)));
    let passage = |(&a, &b): (&Point, &Point)| {
        let (first, last, sense) = if a < b { (a, b, 1) } else { (b, a, -1) };
        if point < first || point > last {
            return Some(0);
        }
        match orientation(first, last, point) {
            Ordering::Equal => None,
            Ordering::Greater => Some(sense),
            Ordering::Less => Some(0),
        }
    };
    edges.map(passage).sum()
}
