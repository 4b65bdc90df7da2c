//! Bridging the dents that are too narrow for an offset to enter.
//!
//! In a curve that is tighter than the distance, the raw curve crosses itself for each two edges. A chord
//! spares that, and its offset is hardly farther out than that of its ends:
//!
//! ```text
//!      ╲          ╱                The middle of the chord's offset is √(d² + (c/2)²) from the ends, for the
//!       ●╌╌╌╌╌╌╌╌●   a chord c     distance d. So c may be a fifth of d at the default tolerance, however deep
//!      ╱ ╲_    _╱ ╲                the dent is.
//!          ╲__╱
//! ```
//!
//! A line is cut into *runs* that each fit in two small boxes, as the mouth and the end of a slit do. Each run
//! is split as in Quickhull, until a short chord has all of its stretch on the left.
//!
//! **Invariant.** Each vertex that is left was given, and each edge either was or is a short chord. So errors do
//! not add up, neither among chords nor with those of arcs. A stretch does not cross itself, so its chord only
//! adds area, and that is so thin that the offset covers it.

use alloc::vec::Vec;

use polyhew_polygon::{Bounds, Point};
use polyhew_predicates::internal::Vector;
use polyhew_predicates::{Orientation, orientation};

/// How often a run is split at most, which bounds the time. Only spirals get there.
const MAX_DEPTH: u32 = 48;

/// What may be bridged.
#[derive(Clone, Copy)]
pub(super) struct Dents {
    pub(super) radius: f64,
    /// The square of the longest chord.
    pub(super) chord_square: f64,
    /// Unless joins are round, the cosine above which a left turn has a join that is as good as round.
    pub(super) gentle_cosine: Option<f64>,
}

impl Dents {
    /// Adds the points of a line that stay to `kept`, but for the last. Unless the line `is_simple`, only
    /// stretches that plainly are get a chord.
    pub(super) fn bridge(self, line: &[Point], is_simple: bool, kept: &mut Vec<Point>) {
        let mut start = 0;
        while start + 1 < line.len() {
            let end = self.end_of_run(line, start);
            self.split(
                &line[start..=end],
                is_simple && self.gentle_cosine.is_none(),
                MAX_DEPTH,
                kept,
            );
            start = end;
        }
    }

    #[inline]
    fn end_of_run(self, line: &[Point], start: usize) -> usize {
        let may_change = |at: usize| {
            self.gentle_cosine.is_none_or(|gentle| {
                let corner = line.get(at.wrapping_sub(1)..at + 2);
                corner.is_some_and(|it| self.is_tight([it[0], it[1], it[2]], gentle))
            })
        };
        let (mut boxes, mut end) = ([Bounds::EMPTY; 2], start);
        while let Some(&point) = line.get(end).filter(|_| may_change(end)) {
            let fits = |it: Bounds| self.is_short(it.min, it.max);
            match boxes.map(|it| it.including(point)) {
                [first, _] if fits(first) => boxes[0] = first,
                [_, second] if fits(second) => boxes[1] = second,
                _ => break,
            }
            end += 1;
        }
        end.max(start + 2) - 1
    }

    /// Whether a corner is gentle, and yet the offsets of its edges would overtake each other if it turned right.
    /// All others keep their edges, whose offsets stay exactly parallel.
    fn is_tight(self, [a, b, c]: [Point; 3], gentle_cosine: f64) -> bool {
        let ((before, first), (after, second)) =
            (Vector::between(a, b).normalised(), Vector::between(b, c).normalised());
        let (cosine, sine) = (before.dot(after), before.cross(after));
        cosine > if sine < 0.0 { 0.0 } else { gentle_cosine }
            && self.radius * sine.abs() > first.min(second) / 2.0
    }

    fn split(self, run: &[Point], is_simple: bool, depth: u32, kept: &mut Vec<Point>) {
        let [from, ref within @ .., to] = *run else { return };
        if within.is_empty() {
            return kept.push(from);
        } else if depth == 0 {
            return kept.extend_from_slice(&run[..run.len() - 1]);
        }
        let chord = Vector::between(from, to).moderate();
        let (mut farthest, mut most) = (run.len() / 2, 0.0);
        for (place, &point) in (1..).zip(within) {
            let right = Vector::between(from, point).cross(chord);
            if right > most {
                (farthest, most) = (place, right);
            }
        }
        let is_monotone =
            || run.windows(2).all(|it| Vector::between(it[0], it[1]).dot(chord) > 0.0);
        // Exactly, since a chord that is a hair to the left of its stretch turns a spike beside it inside out.
        let is_dent =
            || within.iter().all(|&it| orientation(from, to, it) != Orientation::Clockwise);
        let is_short = from != to && self.is_short(from, to);
        if most == 0.0 && is_short && (is_simple || is_monotone()) && is_dent() {
            return kept.push(from);
        }
        self.split(&run[..=farthest], is_simple, depth - 1, kept);
        self.split(&run[farthest..], is_simple, depth - 1, kept);
    }

    #[inline(always)]
    fn is_short(self, from: Point, to: Point) -> bool {
        Vector::between(from, to).dot(Vector::between(from, to)) < self.chord_square
    }
}
