//! Convex cells, cut exactly by lines through vertices.

use alloc::vec::Vec;

use polyhew_predicates::Orientation::{Clockwise, CounterClockwise};

use super::corner::{Corner, Line};

/// A convex polygon with area, counter-clockwise. Its corners are known by their lines alone, so
/// nothing is rounded.
#[derive(Clone, Debug)]
pub(super) struct Cell(Vec<Corner>);

impl Cell {
    pub(super) fn new(sides: &[Line]) -> Self {
        let pairs = sides.iter().zip(sides.iter().cycle().skip(1));
        Self(pairs.map(|(&first, &second)| Corner::new([first, second])).collect())
    }

    /// Whether some of its area is on the left of a line.
    pub(super) fn reaches_left_of(&self, line: Line) -> bool {
        self.0.iter().any(|corner| corner.side_of(line) == CounterClockwise)
    }

    /// Keeps the part on the left of a line. It must reach there.
    pub(super) fn cut(&mut self, line: Line) {
        if self.0.iter().all(|corner| corner.side_of(line) != Clockwise) {
            return;
        }
        let is_kept = |corner: &Corner| corner.side_of(line) == CounterClockwise;
        let mut was_kept = self.0.last().is_some_and(is_kept);
        let mut corners = Vec::with_capacity(self.0.len() + 1);
        for corner in &self.0 {
            let (side, is_kept) = (corner.lines[0], is_kept(corner));
            if is_kept != was_kept {
                corners.push(Corner::new(if is_kept { [line, side] } else { [side, line] }));
            }
            corners.extend(is_kept.then_some(corner));
            was_kept = is_kept;
        }
        self.0 = corners;
    }
}
