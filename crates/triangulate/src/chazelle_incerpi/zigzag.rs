//! The map of a zigzag, in linear time.
//!
//! Say that it climbs. Then each edge lies above all earlier ones, and sees only their *skyline*.
//! That is kept as two stacks, to the left and to the right of the latest vertex. An edge takes what it
//! covers off the stack ahead, as trapezoids, and goes on the stack behind. What it does not
//! cover of itself is part of the *underside*, which in the end faces the skyline through infinity.
//!
//! ```text
//!             o←-------.          the latest edge
//!     ,-------:------. :
//!     `------.:       ` - - - -
//!         ahead | behind
//! ```

use alloc::vec::Vec;

use super::map::{BACKWARD, FORWARD, Map, Side, SpanId};
use super::spirals::Zigzag;

/// Part of a side, from where the piece before it ends to the wall of a vertex.
#[derive(Clone, Copy, Debug)]
struct Piece {
    side: Side,
    end: u32,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Skyline {
    /// To the left and to the right of the latest vertex, with the nearest piece last.
    stacks: [Vec<Piece>; 2],
    /// To the left and to the right of the first vertex, with the nearest piece first.
    underside: [Vec<Piece>; 2],
    /// A span of each new trapezoid.
    drawn: Vec<SpanId>,
    /// For each vertex, the spans that start where its walls hit a ceiling and a floor.
    feet: Vec<[SpanId; 2]>,
}

impl Skyline {
    pub(super) fn draw(&mut self, zigzag: Zigzag, map: &mut Map) {
        self.stacks.iter_mut().chain(&mut self.underside).for_each(Vec::clear);
        self.drawn.clear();
        for tail in zigzag.start..zigzag.end {
            let edge = Side { tail, head: tail + 1 };
            let heads_right = map.heads_right(edge);
            let inner = if heads_right == zigzag.climbs { edge.reversed() } else { edge };
            if !self.cover(map, inner, [tail, edge.head], heads_right) {
                self.underside[usize::from(heads_right)]
                    .push(Piece { side: inner, end: edge.head });
            }
            self.stacks[usize::from(!heads_right)]
                .push(Piece { side: inner.reversed(), end: tail });
        }
        self.wrap_around(zigzag, map);
        self.link(zigzag, map);
    }

    /// Makes the trapezoids between a side and the skyline, from one wall to another. Returns whether the
    /// skyline reached that far.
    fn cover(
        &mut self,
        map: &mut Map,
        side: Side,
        [mut from, to]: [u32; 2],
        rightward: bool,
    ) -> bool {
        let ahead = &mut self.stacks[usize::from(rightward)];
        let goes_along = map.heads_right(side) == rightward;
        while from != to {
            let Some(&piece) = ahead.last() else { return false };
            let is_covered =
                piece.end == to || map.point(piece.end).precedes(map.point(to)) == rightward;
            let end = if is_covered { piece.end } else { to };
            let walls = if goes_along { [from, end] } else { [end, from] };
            self.drawn.push(map.add([side, piece.side], walls));
            ahead.truncate(ahead.len() - usize::from(is_covered));
            from = end;
        }
        true
    }

    /// Covers the whole skyline with the underside, from left to right.
    fn wrap_around(&mut self, zigzag: Zigzag, map: &mut Map) {
        let [left, right] = &mut self.stacks;
        let mut from = zigzag.end;
        for Piece { side, end } in left.drain(..).rev() {
            right.push(Piece { side, end: core::mem::replace(&mut from, end) });
        }
        let underside = core::mem::take(&mut self.underside);
        let [left, right] = &underside;
        let ends = left.iter().rev().skip(1).map(|piece| piece.end).chain([zigzag.start]);
        let left = left.iter().rev().zip(ends).map(|(piece, end)| Piece { end, ..*piece });
        for Piece { side, end } in left.chain(right.iter().copied()) {
            self.cover(map, side, [from, end], true);
            from = end;
        }
        self.underside = underside;
    }

    /// After a span comes the first on the next side, or the one that starts at the foot of the same wall.
    fn link(&mut self, zigzag: Zigzag, map: &mut Map) {
        self.feet.resize(map.points().len(), Default::default());
        let spans = || self.drawn.iter().flat_map(|&span| [span, span.mate()]);
        self.feet[zigzag.start as usize..=zigzag.end as usize].fill(Default::default());
        for span in spans() {
            let (side, from) = (map[span].side, map.end(span, BACKWARD));
            if from != side.tail {
                self.feet[from as usize][usize::from(map.heads_right(side))] = span;
            }
        }
        for span in spans() {
            let (side, to) = (map[span].side, map.end(span, FORWARD));
            let next = if to != side.head {
                self.feet[to as usize][usize::from(map.heads_right(side))]
            } else if to == zigzag.start || to == zigzag.end {
                map.first_on(side.reversed())
            } else {
                map.first_on(Side { tail: to, head: 2 * to - side.tail })
            };
            map.link(span, FORWARD, next);
        }
    }
}
