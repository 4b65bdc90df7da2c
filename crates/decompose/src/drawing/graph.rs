//! From the sides of convex pieces, in any order, to the pieces.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_predicates::Orientation::{Clockwise, Collinear, CounterClockwise};
use polyhew_predicates::Point;

use super::points::{Line, PointId, Points};
use crate::result::{Cutting, Pieces, round_pieces};

/// The boundary and the cuts. Sides meet only at their ends, and every face is convex.
pub(crate) struct PlaneGraph {
    pub(crate) points: Points,
    /// One for each stretch of the boundary, and two for each stretch of a cut.
    pub(crate) sides: Vec<Side>,
}

/// A segment with a piece on its left.
#[derive(Clone, Copy)]
pub(crate) struct Side {
    pub(crate) from: PointId,
    pub(crate) to: PointId,
    /// The line that it runs along, by the points that defined it. Crossings are built from those,
    /// so that their numbers do not grow from one cut to the next.
    pub(crate) line: Line,
}

impl Side {
    pub(crate) fn between(from: PointId, to: PointId) -> Self {
        Self { from, to, line: [from, to] }
    }

    pub(super) fn reversed(self) -> Self {
        Self { from: self.to, to: self.from, line: [self.line[1], self.line[0]] }
    }
}

impl PlaneGraph {
    /// Puts the faces in `cutting`. `names` has the caller's index of the points that are `given`;
    /// the others are added to `cutting` as they are met.
    pub(crate) fn trace_pieces(
        self,
        given: &[Point],
        mut names: Vec<Option<u32>>,
        cutting: &mut Cutting,
    ) {
        let Self { points, mut sides } = self;
        names.resize(points.len(), None);
        // The sides that leave point p are then at `starts[p]..starts[p + 1]`.
        sides.sort_unstable_by_key(|side| (side.from, side.to));
        let mut starts = vec![0; points.len() + 1];
        sides.iter().for_each(|side| starts[side.from.index() + 1] += 1);
        (1..starts.len()).for_each(|point| starts[point] += starts[point - 1]);

        // A convex piece goes on by the sharpest left turn, short of turning back. Where rings
        // touch, that also keeps it in its own wedge. Only turns below 180° are compared, so one
        // orientation test orders two of them.
        let next = |side: Side| {
            let onward = (starts[side.to.index()]..starts[side.to.index() + 1])
                .filter(|&next| sides[next].to != side.from);
            let turns = onward.map(|next| (next, points.turn(side.line, sides[next].line)));
            let sharpest = turns.filter(|&(_, turn)| turn != Clockwise).reduce(|best, other| {
                let is_sharper =
                    points.turn(sides[best.0].line, sides[other.0].line) == CounterClockwise;
                if is_sharper { other } else { best }
            });
            debug_assert!(sharpest.is_some(), "no reflex angle is left");
            sharpest
        };
        let (mut is_used, mut true_corners, mut piece) =
            (vec![false; sides.len()], Pieces::new(), Vec::new());
        for first in 0..sides.len() {
            let mut side = first;
            while !core::mem::replace(&mut is_used[side], true) {
                let Some((onward, turn)) = next(sides[side]) else { break };
                let corner = sides[side].to;
                let name = names[corner.index()]
                    .get_or_insert_with(|| cutting.added.push_exact(points[corner].clone()));
                piece.push((*name, turn));
                side = onward;
            }
            debug_assert_eq!(side, first, "each piece closes");
            if !piece.is_empty() {
                // Start where the first side does.
                piece.rotate_right(1);
                let bends = piece.iter().filter(|&&(_, turn)| turn != Collinear);
                true_corners.push(bends.map(|&(name, _)| name));
                cutting.pieces.push(piece.drain(..).map(|(name, _)| name));
            }
        }
        cutting.true_corners = Some(round_pieces(given, &true_corners, &mut cutting.added));
    }
}
