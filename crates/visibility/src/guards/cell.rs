//! Convex cells, cut exactly by lines through vertices.

use alloc::vec::Vec;

use polyhew_predicates::{Orientation, Point, crossing_side};

pub(super) type Line = [Point; 2];

/// A convex polygon with area, as the lines along its sides, counter-clockwise. Its corners are
/// never computed, so nothing is rounded.
#[derive(Clone, Debug)]
pub(super) struct Cell(Vec<Line>);

impl Cell {
    pub(super) fn new(sides: impl IntoIterator<Item = Line>) -> Self {
        Self(sides.into_iter().collect())
    }

    /// The parts with area on the left and on the right of a line.
    pub(super) fn split(self, line @ [from, to]: Line) -> [Option<Self>; 2] {
        let following = self.0.iter().cycle().skip(1);
        // Corner i is at the end of side i.
        let corners: Vec<_> =
            self.0.iter().zip(following).map(|(&a, &b)| crossing_side(a, b, line)).collect();
        if !corners.contains(&Orientation::Clockwise) {
            return [Some(self), None];
        } else if !corners.contains(&Orientation::CounterClockwise) {
            return [None, Some(self)];
        }
        [(Orientation::CounterClockwise, line), (Orientation::Clockwise, [to, from])].map(
            |(kept, cut)| {
                let (mut sides, mut starts_inside) = (Vec::new(), corners.last() == Some(&kept));
                for (&side, &corner) in self.0.iter().zip(&corners) {
                    let ends_inside = corner == kept;
                    sides.extend((starts_inside || ends_inside).then_some(side));
                    sides.extend((starts_inside && !ends_inside).then_some(cut));
                    starts_inside = ends_inside;
                }
                Some(Self(sides))
            },
        )
    }
}
