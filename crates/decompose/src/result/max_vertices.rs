//! Leaving convex pieces no straight corners, and few others.
//!
//! Any diagonal between true corners cuts a convex piece into two convex ones. A cut that takes off
//! a part of `limit` corners leaves `limit` − 2 fewer, and no cut can do more. Each cut starts where
//! the last one ended, so they go round the piece rather than fan out, which keeps the parts plump.

use alloc::collections::VecDeque;
use alloc::vec;
use alloc::vec::Vec;

use polyhew_predicates::{Point, collinear};

use super::cutting::Cutting;
use super::pieces::Pieces;

/// Cuts each piece into as few as can have at most `limit` true corners, and lists only those.
pub(super) fn cut_further(points: &[Point], cutting: &mut Cutting, limit: usize) {
    let known = cutting
        .true_corners
        .take()
        .unwrap_or_else(|| drop_straight_corners(points, &cutting.pieces));
    let (mut pieces, mut true_corners, mut guards) = (Pieces::new(), Pieces::new(), Vec::new());
    let (mut rest, mut is_true) = (VecDeque::new(), vec![false; cutting.added.name_count()]);
    for (index, (piece, corners)) in cutting.pieces.iter().zip(known.iter()).enumerate() {
        // It is not listed anew, as a triangle may have names of its own from rounding.
        if corners.len() <= limit {
            pieces.push(piece.iter().copied());
            true_corners.push(corners.iter().copied());
            guards.extend(cutting.guards.get(index));
            continue;
        }
        piece.iter().for_each(|&name| is_true[name as usize] = false);
        corners.iter().for_each(|&name| is_true[name as usize] = true);
        let is_true = |name: &u32| is_true[*name as usize];
        // What is left of the piece always starts at a true corner.
        rest.clear();
        rest.extend(piece);
        rest.rotate_left(piece.iter().position(is_true).unwrap_or(0));
        let mut remaining = corners.len();
        loop {
            let mut true_places = (0..rest.len()).filter(|&place| is_true(&rest[place]));
            let end = true_places.nth(limit - 1).filter(|_| remaining > limit);
            let part = rest.range(..=end.unwrap_or(rest.len() - 1)).copied();
            pieces.push(part.clone());
            true_corners.push(part.filter(is_true));
            // The guard of a convex piece sees all its parts.
            guards.extend(cutting.guards.get(index));
            let Some(end) = end else { break };
            rest.push_back(rest[0]);
            rest.drain(..end);
            remaining -= limit - 2;
        }
    }
    (cutting.pieces, cutting.true_corners, cutting.guards) = (pieces, Some(true_corners), guards);
    (cutting.listed_corners, cutting.across) = (None, None);
}

fn drop_straight_corners(points: &[Point], pieces: &Pieces) -> Pieces {
    let mut result = Pieces::new();
    for piece in pieces.iter() {
        let point = |place: usize| points[piece[place % piece.len()] as usize];
        let is_true = |&place: &usize| {
            !collinear(point(place + piece.len() - 1), point(place), point(place + 1))
        };
        result.push((0..piece.len()).filter(is_true).map(|place| piece[place]));
    }
    result
}
