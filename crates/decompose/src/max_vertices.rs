//! Making convex pieces fit for physics engines.

use alloc::collections::VecDeque;

use polyhew_predicates::{Point, collinear};

use crate::pieces::Pieces;

/// Cuts each piece into as few as can have at most `limit` corners that are not straight.
///
/// Cuts go round the piece rather than fan out from one vertex, which keeps the parts plump.
pub(crate) fn cut_large_pieces(points: &[Point], pieces: &Pieces, limit: usize) -> Pieces {
    let (mut result, mut rest) = (Pieces::new(), VecDeque::new());
    for piece in pieces.iter() {
        rest.clear();
        rest.extend(corners(points, piece));
        rest.rotate_left(rest.iter().position(|&(_, is_sharp)| is_sharp).unwrap_or(0));
        let mut sharp = rest.iter().filter(|(_, is_sharp)| *is_sharp).count();
        while sharp > limit {
            let sharp_places = rest.iter().enumerate().filter(|(_, (_, is_sharp))| *is_sharp);
            let last = sharp_places.map(|(place, _)| place).nth(limit - 1).unwrap_or(0);
            result.push(rest.range(..=last).map(|&(vertex, _)| vertex));
            rest.push_back(rest[0]);
            rest.drain(..last);
            sharp -= limit - 2;
        }
        result.push(rest.iter().map(|&(vertex, _)| vertex));
    }
    result
}

pub(crate) fn drop_straight_corners(points: &[Point], pieces: &Pieces) -> Pieces {
    let mut result = Pieces::new();
    for piece in pieces.iter() {
        result.push(
            corners(points, piece).filter_map(|(vertex, is_sharp)| is_sharp.then_some(vertex)),
        );
    }
    result
}

/// Each vertex of a piece, and whether the piece turns there.
fn corners(points: &[Point], piece: &[u32]) -> impl Iterator<Item = (u32, bool)> {
    let point = move |place: usize| points[piece[place % piece.len()] as usize];
    let is_sharp =
        move |place| !collinear(point(place + piece.len() - 1), point(place), point(place + 1));
    piece.iter().enumerate().map(move |(place, &vertex)| (vertex, is_sharp(place)))
}
