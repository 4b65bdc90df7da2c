//! What the dynamic programme knows of each run of notches.
//!
//! A pattern or subtree is *in* a run if all its notches are. It *leaves room for* k patterns there
//! if k compatible ones fit among the run's other notches without interleaving with its own.
//!
//! | Entry | Meaning | The survey's |
//! | --- | --- | --- |
//! | [`most`](Tables::most) | The most compatible patterns in the run | The size of S(i, j) |
//! | [`spanning`](Tables::spanning) | A pattern through its first and last notch, if `most` needs one | M or N |
//! | [`best`](Tables::best) | Of the subtrees in it that hang from its root and leave room for `most` patterns, the one with the widest cone | B(i, j) if forward, F(i, j) if backward |
//!
//! Only the Ys and X4s that we try are counted. One that is skipped may be replaced by a pattern with
//! a notch outside the run. So only the entry for all notches is sure to be the true most.

use alloc::vec;
use alloc::vec::Vec;
use core::num::NonZeroU32;
use core::ops::{Index, Range};

use super::fork::Fork;
use super::heading::Heading;
use super::notches::{ExtendedNotch, Notches};
use super::run::Run;
use crate::DecomposeError;
use crate::request::Budget;

pub(super) struct Tables {
    /// The side of the square tables: one more than the notches.
    side: usize,
    /// Kept for both directions, so that a loop over either bound of a run can read along a row.
    most: Vec<u32>,
    best: Vec<Option<SubtreeId>>,
    subtrees: Vec<Subtree>,
    /// By first notch, and then by length.
    spanning: Vec<Vec<Spanning>>,
    /// How much of the work of filling them went into X4s.
    pub(super) steps_for_x4s: u64,
}

/// The part of a Y that hangs from a notch, its root, by one cut. It resolves all its other notches.
#[derive(Clone, Copy)]
pub(super) struct Subtree {
    /// With the headings at which a second cut resolves it.
    pub(super) root: ExtendedNotch,
    /// The cut at the root. A *bare* subtree is a notch with no cut, and has an edge as its arm.
    pub(super) arm: Heading,
    pub(super) children: Children,
}

/// What a subtree's arm leads to.
#[derive(Clone, Copy)]
pub(super) enum Children {
    /// The subtree is bare.
    None,
    /// The root of another.
    One(SubtreeId),
    /// An added point, with cuts on to the roots of two others, counter-clockwise.
    Two([SubtreeId; 2]),
}

/// Counts from 1, so that an `Option` of it takes no more room.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct SubtreeId(NonZeroU32);

/// A pattern from a run's first notch to its last, which is `end - 1`.
#[derive(Clone, Copy)]
pub(super) struct Spanning {
    pub(super) end: usize,
    pub(super) pattern: Pattern,
}

/// A Y, by what joins its subtrees, or an X4.
#[derive(Clone, Copy)]
pub(super) enum Pattern {
    /// They have the same root.
    Notch([SubtreeId; 2]),
    /// A cut joins their roots.
    Cut([SubtreeId; 2]),
    /// An added point joins their roots, which run counter-clockwise.
    Point([SubtreeId; 3]),
    /// A cut joins the points of two forks.
    X4([Fork; 2]),
}

impl Tables {
    /// Filled in for runs of one notch, which have no pattern and a bare subtree.
    pub(super) fn new(notches: &Notches) -> Self {
        let side = notches.len() + 1;
        let mut tables = Self {
            side,
            most: vec![0; side * side],
            best: vec![None; side * side],
            subtrees: Vec::new(),
            spanning: vec![Vec::new(); side],
            steps_for_x4s: 0,
        };
        for notch in 0..notches.len() {
            let root = ExtendedNotch { notch, cone: notches.cone(notch) };
            let (run, edges) = (Run::forward(notch..notch + 1), notches.edges(notch));
            for (run, arm) in [(run, edges.first), (run.reversed(), edges.last)] {
                let bare = tables.push(Subtree { root, arm, children: Children::None });
                tables.set_best(run, Some(bare));
            }
        }
        tables
    }

    pub(super) fn most(&self, run: Run) -> u32 {
        self.most[self.place(run)]
    }

    /// The sum for two runs. It reads along rows in a loop that moves only the bounds between them.
    pub(super) fn most_in_both(&self, [near, far]: [Run; 2]) -> u32 {
        self.most(near) + self.most(far.reversed())
    }

    /// The ways to part a run whose parts hold as many patterns as the whole.
    pub(super) fn lossless_splits(&self, run: Run) -> impl Iterator<Item = [Run; 2]> + Clone {
        let row = |run: Run| &self.most[run.cell().0 * self.side..][..self.side];
        let (near_row, far_row, most) = (row(run), row(run.reversed()), self.most(run));
        run.splits().filter(move |[near, _]| {
            let (_, bound) = near.cell();
            near_row[bound] + far_row[bound] == most
        })
    }

    pub(super) fn best(&self, run: Run) -> Option<SubtreeId> {
        self.best[self.place(run)]
    }

    /// The spanning patterns of the runs that start at a notch, from the shortest.
    pub(super) fn spanning(&self, start: usize) -> &[Spanning] {
        &self.spanning[start]
    }

    pub(super) fn set_most(&mut self, notches: Range<usize>, most: u32) {
        let run = Run::forward(notches);
        for run in [run, run.reversed()] {
            debug_assert!(
                matches!(most.checked_sub(self.most(run.split_root()[1])), Some(0 | 1)),
                "a notch is worth one pattern or none"
            );
            let place = self.place(run);
            self.most[place] = most;
        }
    }

    pub(super) fn set_best(&mut self, run: Run, best: Option<SubtreeId>) {
        let place = self.place(run);
        self.best[place] = best;
    }

    pub(super) fn add_spanning(
        &mut self,
        Range { start, end }: Range<usize>,
        pattern: Pattern,
        budget: &mut Budget,
    ) -> Result<(), DecomposeError> {
        budget.reserve(&mut self.spanning[start], 1)?;
        self.spanning[start].push(Spanning { end, pattern });
        Ok(())
    }

    pub(super) fn add_subtree(
        &mut self,
        subtree: Subtree,
        budget: &mut Budget,
    ) -> Result<SubtreeId, DecomposeError> {
        budget.reserve(&mut self.subtrees, 1)?;
        Ok(self.push(subtree))
    }

    fn place(&self, run: Run) -> usize {
        let (row, column) = run.cell();
        row * self.side + column
    }

    fn push(&mut self, subtree: Subtree) -> SubtreeId {
        let id = SubtreeId(NonZeroU32::MIN.saturating_add(self.subtrees.len() as u32));
        self.subtrees.push(subtree);
        id
    }
}

impl Index<SubtreeId> for Tables {
    type Output = Subtree;

    fn index(&self, SubtreeId(number): SubtreeId) -> &Subtree {
        &self.subtrees[number.get() as usize - 1]
    }
}
