//! Convex cells, cut exactly by lines through vertices.

use alloc::vec::Vec;

use polyhew_predicates::Orientation::{Clockwise, CounterClockwise};
use polyhew_predicates::{Point, crossing_side};

pub(super) type Line = [Point; 2];

/// A convex polygon with area, counter-clockwise. Its corners are known by their lines alone, so
/// nothing is rounded.
#[derive(Clone, Debug)]
pub(super) struct Cell(Vec<[Line; 2]>);

impl Cell {
    pub(super) fn new(sides: &[Line]) -> Self {
        let pairs = sides.iter().zip(sides.iter().cycle().skip(1));
        Self(pairs.map(|(&first, &second)| [first, second]).collect())
    }

    /// Whether some of its area is on the left of a line.
    pub(super) fn reaches_left_of(&self, line: Line) -> bool {
        self.0.iter().any(|&[a, b]| crossing_side(a, b, line) == CounterClockwise)
    }

    /// Keeps the part on the left of a line. It must reach there.
    pub(super) fn cut(&mut self, line: Line) {
        let sides = Vec::from_iter(self.0.iter().map(|&[a, b]| crossing_side(a, b, line)));
        if !sides.contains(&Clockwise) {
            return;
        }
        let mut was_kept = sides.last() == Some(&CounterClockwise);
        let mut corners = Vec::with_capacity(self.0.len() + 1);
        for (&corner @ [side, _], is_kept) in
            self.0.iter().zip(sides.iter().map(|&it| it == CounterClockwise))
        {
            if is_kept != was_kept {
                corners.push(if is_kept { [line, side] } else { [side, line] });
            }
            corners.extend(is_kept.then_some(corner));
            was_kept = is_kept;
        }
        self.0 = corners;
    }
}
