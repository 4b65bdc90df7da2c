//! Skipping the choices of j that cannot be best, many at a time.
//!
//! P(i, j) + P(j, k) is near its least for few j. As j rises, the first term gains about half a piece
//! for each reflex vertex that is passed, and the second loses as much. With that *trend* taken out of
//! both, each is nearly level over a *stretch* of positions, so the sum of their least values there
//! is a close bound:
//!
//! ```text
//!   row of i      │ 3  4  3 │ 7     6 │         │ 4  3  3 │     least:  3   6   ∞   3
//!   column of k   │ 2  2  3 │    5  4 │ 2  3  2 │ 2     3 │             2   4   2   2
//!                                                              sum:     5  10   ∞   5
//! ```
//!
//! A *run* is what a column has of one stretch. One whose bound is over the best so far holds nothing
//! that the programme would take, so the result is the same as without skipping.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use crate::diagonals::chords::{Chords, End};
use crate::outline::Outline;

/// Values count quarters of a piece, in which the trend is whole.
const QUARTERS: u32 = 4;
/// The trend over a stretch: 16 reflex vertices, at two quarters each.
const STRETCH: u32 = 32;
/// More than any value, but another can be added to it.
const NO_CHORD: i64 = i64::MAX / 2;

/// Which of a column's subproblems are meant.
#[derive(Clone, Copy)]
pub(super) enum Tails {
    All,
    /// Those whose lower end is reflex too, if the higher is.
    Reflex,
}

pub(super) struct Runs {
    /// The trend at each position.
    trends: Vec<u32>,
    /// The current row's least value in each stretch.
    floors: Vec<i64>,
    /// Each column's part of `runs`, for either kind of [`Tails`], by descending position.
    spans: Vec<[Range<u32>; 2]>,
    runs: Vec<Run>,
}

#[derive(Clone, Default)]
struct Run {
    /// Where its subproblems are in the column.
    places: Range<u32>,
    stretch: u32,
    /// It saturates, and so stays a lower bound.
    least: u32,
}

/// What is left to try of a column.
pub(super) struct Scan<'a> {
    floors: &'a [i64],
    runs: &'a [Run],
}

impl Runs {
    /// Makes room for all runs, unless they would take more than so many bytes.
    pub(super) fn new(outline: &Outline, chords: &Chords, most_bytes: usize) -> Option<Self> {
        let mut passed = 0;
        let trends = Vec::from_iter(outline.is_reflex.iter().map(|&is_reflex| {
            passed += 2 * u32::from(is_reflex);
            passed - u32::from(is_reflex)
        }));
        // For each column and kind, its runs and the stretch of the latest.
        let mut tallies = vec![[(0, u32::MAX); 2]; trends.len()];
        for low in 0..outline.len() {
            let stretch = trends[low as usize] / STRETCH;
            for head in chords.heads[chords.from(low)].iter().map(|head| head.position()) {
                let kinds = [true, outline.is_reflex(low) & outline.is_reflex(head)];
                for ((count, latest), is_listed) in tallies[head as usize].iter_mut().zip(kinds) {
                    *count += u32::from(is_listed & (*latest != stretch));
                    *latest = if is_listed { stretch } else { *latest };
                }
            }
        }
        let mut total = 0;
        let mut empty = |(count, _): (u32, u32)| {
            total += count;
            total - count..total - count
        };
        let spans = tallies.into_iter().map(|column| column.map(&mut empty)).collect();
        let floors = vec![NO_CHORD; (passed / STRETCH) as usize + 1];
        let fits = total as usize <= most_bytes / size_of::<Run>();
        fits.then(|| Self { trends, floors, spans, runs: vec![Run::default(); total as usize] })
    }

    pub(super) fn bytes(&self) -> usize {
        size_of_val(&self.runs[..])
    }

    /// Notes a subproblem that has been put at the next `place` of its column.
    #[inline(always)]
    pub(super) fn add_to_column(
        &mut self,
        [i, k]: [u32; 2],
        pieces: u32,
        tails: Tails,
        place: usize,
    ) {
        let (trend, span) = (self.trends[i as usize], &mut self.spans[k as usize][tails as usize]);
        let least = pieces.saturating_mul(QUARTERS).saturating_add(trend);
        let (stretch, places) = (trend / STRETCH, place as u32..place as u32 + 1);
        match self.runs[span.start as usize..span.end as usize].last_mut() {
            Some(run) if run.stretch == stretch => {
                (run.places.end, run.least) = (places.end, run.least.min(least));
            }
            _ => {
                self.runs[span.end as usize] = Run { places, stretch, least };
                span.end += 1;
            }
        }
    }

    #[inline(always)]
    pub(super) fn add_to_row(&mut self, k: u32, pieces: u32) {
        let trend = self.trends[k as usize];
        let floor = &mut self.floors[(trend / STRETCH) as usize];
        *floor = (*floor).min(i64::from(QUARTERS) * i64::from(pieces) - i64::from(trend));
    }

    /// Takes the higher ends of all that have been added.
    pub(super) fn clear_row(&mut self, heads: &[End]) {
        for head in heads {
            self.floors[(self.trends[head.position() as usize] / STRETCH) as usize] = NO_CHORD;
        }
    }

    #[inline(always)]
    pub(super) fn scan(&self, k: u32, tails: Tails) -> Scan<'_> {
        let Range { start, end } = self.spans[k as usize][tails as usize];
        Scan { floors: &self.floors, runs: &self.runs[start as usize..end as usize] }
    }
}

impl Scan<'_> {
    /// The places of the next run, by rising position, in which some j might give no more than so many
    /// pieces.
    #[inline(always)]
    pub(super) fn next_run(&mut self, pieces: u32) -> Option<Range<usize>> {
        let limit = i64::from(QUARTERS) * i64::from(pieces);
        let may_do = |run: &Run| self.floors[run.stretch as usize] + i64::from(run.least) <= limit;
        let (rest, from_found) = self.runs.split_at(self.runs.iter().rposition(may_do)?);
        self.runs = rest;
        Some(from_found[0].places.start as usize..from_found[0].places.end as usize)
    }
}
