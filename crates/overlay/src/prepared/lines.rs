//! Cutting lines where they enter and leave the polygons.

use alloc::vec::Vec;
use core::borrow::Borrow;
use core::ops::Range;

use polyhew_polygon::{Bounds, Point, Polygon};
use polyhew_predicates::internal::nearest_to_crossing;

use super::Prepared;
use super::traverse::{End, Traverse};
use crate::OverlayError;

/// A stretch of a line that is all inside the polygons, or all outside.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct LinePiece {
    /// Its points, in the line's order: a cut if it starts at one, the line's own `vertices`, and a
    /// cut if it ends at one.
    pub points: Vec<Point>,
    /// Whether it is in the polygons, or runs along their boundary.
    pub is_inside: bool,
    /// The indices of the line's vertices that it has. It may have none.
    pub vertices: Range<usize>,
    /// If it starts at a cut, how far along the segment before `vertices` that is, from 0 to 1. Then the
    /// same for its end, and the segment after them.
    pub cuts: [Option<f64>; 2],
}

impl LinePiece {
    /// A value for each of its points, such as Z, from one for each vertex of the line. A cut is
    /// interpolated. Panics if there are too few.
    pub fn interpolate(&self, values: &[f64]) -> Vec<f64> {
        let Range { start, end } = self.vertices;
        let [first, last] = [(self.cuts[0], start), (self.cuts[1], end)].map(|(cut, next)| {
            let share = cut?;
            let [from, to] = [values[next - 1], values[next]];
            let rise = to - from;
            Some(if rise.is_finite() {
                from + share * rise
            } else {
                (1.0 - share) * from + share * to
            })
        });
        first.into_iter().chain(values[start..end].iter().copied()).chain(last).collect()
    }
}

impl<P: Borrow<Polygon>> Prepared<P> {
    /// Cuts a line where it enters and leaves the polygons. The pieces come in the line's order and
    /// direction, are inside and outside in turn, and make up the whole line once.
    ///
    /// - A stretch along the boundary is inside. The line is not cut where it only touches the
    ///   boundary, passes from one polygon into another, or crosses itself.
    /// - Given vertices stay, repeated ones too. A line with no length is one piece.
    /// - Where it is cut is decided exactly. The cut is then rounded to the nearest point that the
    ///   polygons [contain](Self::contains), and is the same in both pieces. A stretch that rounding
    ///   leaves no length, or a sliver with no such point, is passed over.
    ///
    /// It takes a search for each segment, and O(k log k) time for k crossings.
    ///
    /// ```
    /// use polyhew_overlay::{Point, Polygon, Prepared};
    ///
    /// let lawn = Prepared::new([Polygon::rectangle([0, 0], [10, 10])?]);
    /// let pieces = lawn.split_line(&[[-5, 5], [15, 5]].map(Point::from))?;
    /// let lanes = Vec::from_iter(pieces.iter().filter(|piece| piece.is_inside));
    /// assert_eq!(lanes[0].points, [[0, 5], [10, 5]].map(Point::from));
    /// assert_eq!(lanes[0].interpolate(&[0.0, 8.0]), [2.0, 6.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If a point is out of range.
    #[doc(alias = "clip line", alias = "hatching")]
    pub fn split_line(&self, line: &[Point]) -> Result<Vec<LinePiece>, OverlayError> {
        if let Some(&point) = line.iter().find(|point| !point.is_in_range()) {
            return Err(OverlayError::OutOfRange(point));
        }
        let Some(&first) = line.first() else { return Ok(Vec::new()) };
        let (mut cutter, mut traverse) = (Cutter::new(line), Traverse::default());
        for (&start, &end) in line.iter().zip(&line[1..]) {
            if start != end {
                self.split_segment([start, end], &mut traverse, &mut cutter);
            }
            cutter.pass_vertex();
        }
        Ok(cutter.finish(|| self.contains(first)))
    }

    fn split_segment(
        &self,
        segment @ [start, end]: [Point; 2],
        traverse: &mut Traverse,
        cutter: &mut Cutter<'_>,
    ) {
        let stretches = traverse.along(segment).among(0, self).stretches();
        let mut stretches =
            stretches.map(|([depth, _], exit)| (depth.left + depth.right > 0, exit)).peekable();
        let mut entry = End::Vertex(start);
        while let Some((is_inside, exit)) = stretches.next() {
            if stretches.peek().is_some_and(|next| next.0 == is_inside) {
                continue;
            }
            if is_inside {
                let rounded = [entry, exit].map(|exit| match exit {
                    End::Vertex(vertex) => vertex,
                    End::Crossing(edge) => nearest_to_crossing(segment, edge),
                });
                // Cuts stay in order, as each is kept within the box of what is left of the segment.
                let settle = |exit, ends, after| match (exit, Bounds::of([after, end])) {
                    (End::Vertex(vertex), rest) if rest.contains(vertex) => Some(vertex),
                    (_, rest) => self.nearest_inside(ends, rest),
                };
                if let Some(from) = settle(entry, rounded, cutter.position)
                    && let Some(to) = settle(exit, [rounded[1], from], from)
                    && from != to
                {
                    cutter.advance(from, false);
                    cutter.advance(to, true);
                }
            }
            entry = exit;
        }
        cutter.advance(end, false);
    }

    /// A point of the polygons beside a rounded cut. There is one among its neighbours, unless they
    /// are thinner there than floats are fine. Then the search goes on toward the `other` end of the
    /// stretch, in steps that double.
    fn nearest_inside(
        &self,
        [cut, other]: [Point; 2],
        Bounds { min, max }: Bounds,
    ) -> Option<Point> {
        const NEIGHBOURS: [[usize; 2]; 9] =
            [[1, 1], [0, 1], [2, 1], [1, 0], [1, 2], [0, 0], [0, 2], [2, 0], [2, 2]];
        let doubling = core::iter::successors(Some(f64::EPSILON), |share| Some(2.0 * share));
        [0.0].into_iter().chain(doubling).take_while(|&share| share < 1.0).find_map(|share| {
            let [xs, ys] = [(cut.x, other.x), (cut.y, other.y)]
                .map(|(from, to)| from + share * (to - from))
                .map(|value| [value.next_down(), value, value.next_up()]);
            let point = |[x, y]: [usize; 2]| {
                Point::new(xs[x].clamp(min.x, max.x), ys[y].clamp(min.y, max.y))
            };
            NEIGHBOURS.into_iter().map(point).find(|&point| self.contains(point))
        })
    }
}

/// Moves along a line, and starts a piece whenever it changes sides.
struct Cutter<'a> {
    line: &'a [Point],
    /// The vertex that ends the present segment.
    next: usize,
    position: Point,
    /// The last has no end yet.
    pieces: Vec<LinePiece>,
}

impl<'a> Cutter<'a> {
    fn new(line: &'a [Point]) -> Self {
        Self { line, next: 1, position: line[0], pieces: Vec::new() }
    }

    fn pass_vertex(&mut self) {
        self.next += 1;
    }

    /// Moves to a point of the present segment.
    fn advance(&mut self, to: Point, is_inside: bool) {
        let from = core::mem::replace(&mut self.position, to);
        if from == to || self.pieces.last().is_some_and(|piece| piece.is_inside == is_inside) {
            return;
        }
        let (next, [start, end]) = (self.next, [self.line[self.next - 1], self.line[self.next]]);
        let [dx, dy] = [end.x - start.x, end.y - start.y];
        let share =
            if dx.abs() > dy.abs() { (from.x - start.x) / dx } else { (from.y - start.y) / dy };
        let cut = (from != start).then_some(share);
        self.end_piece(next, cut.map(|share| (from, share)));
        let first = if self.pieces.is_empty() { 0 } else { next - usize::from(cut.is_none()) };
        self.pieces.push(LinePiece {
            points: Vec::from_iter(cut.map(|_| from)),
            is_inside,
            vertices: first..first,
            cuts: [cut, None],
        });
    }

    /// Gives the last piece the vertices before `end`, and perhaps a cut after them.
    fn end_piece(&mut self, end: usize, cut: Option<(Point, f64)>) {
        if let Some(piece) = self.pieces.last_mut() {
            (piece.vertices.end, piece.cuts[1]) = (end, cut.map(|cut| cut.1));
            piece.points.extend(&self.line[piece.vertices.clone()]);
            piece.points.extend(cut.map(|cut| cut.0));
        }
    }

    /// A line with no length has no side yet, so it asks.
    fn finish(mut self, is_inside: impl FnOnce() -> bool) -> Vec<LinePiece> {
        if self.pieces.is_empty() {
            let (points, is_inside) = (Vec::new(), is_inside());
            self.pieces.push(LinePiece { points, is_inside, vertices: 0..0, cuts: [None; 2] });
        }
        self.end_piece(self.line.len(), None);
        self.pieces
    }
}
