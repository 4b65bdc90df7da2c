//! Checkers for partitions into pieces with any number of corners.

use crate::rings::{is_counter_clockwise, leftmost, look_up};
use crate::tiling::Tiling;
use crate::validity::is_simple;
use crate::{Point, orientation};

/// Checks that the pieces are simple and counter-clockwise, cover the polygon exactly once, use
/// every distinct vertex and form no T-junction.
///
/// Takes O(n log n) time, plus time quadratic in the size of each piece that is not monotone.
pub fn check_partition(
    points: &[Point],
    hole_starts: &[u32],
    pieces: &[Vec<u32>],
) -> Result<(), String> {
    for piece in pieces {
        let ring = look_up(points, piece)?;
        if monotone_fault(&ring).is_some() && !(is_simple(&ring) && is_counter_clockwise(&ring)) {
            return Err(format!("piece {piece:?} is not a simple counter-clockwise ring"));
        }
    }
    Tiling::new(points, points.len(), hole_starts, pieces.iter().map(Vec::as_slice)).map(drop)
}

/// Checks, in linear time, that the piece is simple, counter-clockwise and monotone in the x-then-y
/// order.
pub fn check_monotone(points: &[Point], piece: &[u32]) -> Result<(), String> {
    match monotone_fault(&look_up(points, piece)?) {
        Some(fault) => Err(format!("piece {piece:?} {fault}")),
        None => Ok(()),
    }
}

fn monotone_fault(ring: &[Point]) -> Option<&'static str> {
    if ring.len() < 3 {
        return Some("has fewer than three vertices");
    }
    let first = leftmost(ring);
    let closed = [&ring[first..], &ring[..=first]].concat();
    let last = closed.windows(2).take_while(|edge| edge[0] < edge[1]).count();
    let lower = &closed[..=last];
    let upper: Vec<Point> = closed[last..].iter().rev().copied().collect();
    if !upper.is_sorted_by(|a, b| a < b) {
        return Some("is not monotone");
    }
    let apart =
        sides(&upper, lower).all(|side| side > 0) && sides(lower, &upper).all(|side| side < 0);
    (!apart).then_some("is clockwise, or its chains meet")
}

/// For each inner vertex of `chain`: 1 if it is above `other`, -1 if below, 0 if on it.
fn sides(chain: &[Point], other: &[Point]) -> impl Iterator<Item = i8> {
    let mut edge = 0;
    chain[1..chain.len() - 1].iter().map(move |&vertex| {
        while other[edge + 1] < vertex {
            edge += 1;
        }
        orientation(other[edge], other[edge + 1], vertex) as i8
    })
}
