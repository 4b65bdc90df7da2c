//! Checkers for convex pieces.

use std::cmp::Ordering;

use crate::exact::on_segment;
use crate::rings::{edges, look_up};
use crate::{Point, check_partition, orientation};

/// Checks that the pieces are a [partition](check_partition) and have no reflex corner.
pub fn check_convex_partition(
    points: &[Point],
    hole_starts: &[u32],
    pieces: &[Vec<u32>],
) -> Result<(), String> {
    check_turns(points, pieces, Ordering::is_ge, "convex")?;
    check_partition(points, hole_starts, pieces)
}

/// Checks that the pieces are strictly convex and cover the polygon exactly once. A vertex may lie
/// inside a piece's edge. Quadratic time.
pub fn check_strictly_convex_cover(
    points: &[Point],
    hole_starts: &[u32],
    pieces: &[Vec<u32>],
) -> Result<(), String> {
    check_turns(points, pieces, Ordering::is_gt, "strictly convex")?;
    let whole: Vec<_> = pieces.iter().map(|piece| with_straight_corners(points, piece)).collect();
    check_partition(points, hole_starts, &whole)
}

/// The piece with a corner at every vertex that lies inside one of its edges. Panics if an index is
/// out of range.
pub fn with_straight_corners(points: &[Point], piece: &[u32]) -> Vec<u32> {
    let at = |index: u32| points[index as usize];
    let mut corners = Vec::new();
    for [from, to] in edges(piece) {
        let ends = [at(from), at(to)];
        let is_inside = |&index: &u32| !ends.contains(&at(index)) && on_segment(at(index), ends);
        let mut inside: Vec<u32> = (0..points.len() as u32).filter(is_inside).collect();
        inside.sort_by(|&a, &b| at(a).partial_cmp(&at(b)).expect("coordinates are finite"));
        inside.dedup_by_key(|index| at(*index));
        if ends[0] > ends[1] {
            inside.reverse();
        }
        corners.push(from);
        corners.extend(inside);
    }
    corners
}

fn check_turns(
    points: &[Point],
    pieces: &[Vec<u32>],
    is_allowed: fn(Ordering) -> bool,
    wanted: &str,
) -> Result<(), String> {
    for piece in pieces {
        let ring = look_up(points, piece)?;
        for at in 0..ring.len() {
            let [before, apex, after] = [0, 1, 2].map(|step| ring[(at + step) % ring.len()]);
            if !is_allowed(orientation(before, apex, after)) {
                return Err(format!("piece {piece:?} is not {wanted} at {apex:?}"));
            }
        }
    }
    Ok(())
}
