//! The tables of Keil's programme, and the [recurrence](super) that fills them.
//!
//! Solving (i, k) reads subproblems (i, j) and (j, k). The first kind is in the current *row*, which
//! is indexed by j. The second is in the *column* of k, which is scanned.

use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use super::pairs::{Best, IMPOSSIBLE, Pair, Stack};
use super::runs::{Runs, Tails};
use crate::DecomposeError;
use crate::diagonals::chords::{Chords, End};
use crate::outline::Outline;
use crate::request::Budget;

/// The steps of the work limit that it takes to store a subproblem. Each j that it tries is one more.
const STEPS_A_SUBPROBLEM: u64 = 8;
/// From this many steps for each subproblem, and so many reflex vertices, skipping runs pays.
const STEPS_WORTH_RUNS: u64 = 40;
const REFLEX_WORTH_RUNS: usize = 48;

/// What a subproblem takes in the columns: `solved`, `stacks`, and at most one of `reflex_tails`.
type ColumnEntry = (Solved, Stack, u32);

pub(super) struct Programme<'a> {
    outline: &'a Outline,
    /// For each higher end, the slots of its subproblems in `solved` and `stacks`.
    columns: Vec<Column>,
    solved: Vec<Solved>,
    /// With the cursors of type B.
    stacks: Vec<Stack>,
    /// For each reflex higher end, the slots of the subproblems whose lower end is reflex too.
    reflex_tails: Vec<u32>,
    /// The narrowest pairs of all subproblems.
    pairs: Vec<Pair>,
    /// The current row by higher end: P, which is [`IMPOSSIBLE`] where there is no chord.
    row_pieces: Vec<u32>,
    /// The rest of the row, which is stale where there is no chord.
    row: Vec<RowEntry>,
    /// They only save time, so they give way if the rest needs the memory.
    pub(super) runs: Option<Box<Runs>>,
    best: Best,
}

/// The subproblems solved so far that share a higher end, by descending lower end.
struct Column {
    start: u32,
    end: u32,
    /// Its part of `reflex_tails`.
    reflex: Range<u32>,
}

/// The part of a subproblem's solution that the inner loops scan.
#[derive(Clone, Copy, Default)]
struct Solved {
    /// The lower end.
    tail: End,
    pieces: u32,
}

#[derive(Clone, Copy, Default)]
struct RowEntry {
    /// With the cursor of type A.
    stack: Stack,
    grazes: bool,
}

impl<'a> Programme<'a> {
    /// Lays the tables out, unless they or the work on them would pass the budget.
    pub(super) fn new(
        outline: &'a Outline,
        chords: &Chords,
        budget: &mut Budget,
    ) -> Result<Self, DecomposeError> {
        // A dry run finds each column's height. Type A scans all that is in a column by then, and
        // type B the part with a reflex lower end. What runs may skip of that cannot be foreseen.
        let count = outline.len() as usize;
        let (mut heights, mut work) = (vec![[0_u32; 2]; count], 0);
        for low in (0..outline.len()).rev() {
            let is_reflex = outline.is_reflex(low);
            for head in &chords.heads[chords.from(low)] {
                let [all, reflex] = &mut heights[head.position() as usize];
                work += u64::from(if is_reflex { *all } else { *reflex }) + STEPS_A_SUBPROBLEM;
                (*all, *reflex) = (*all + 1, *reflex + u32::from(is_reflex));
            }
        }
        budget.spend(work)?;
        let total = chords.heads.len();
        budget.claim::<ColumnEntry>(total)?;
        let mut pairs = Vec::new();
        budget.reserve(&mut pairs, total)?;
        let wants_runs =
            work >= STEPS_WORTH_RUNS * total as u64 && outline.reflex.len() >= REFLEX_WORTH_RUNS;
        let runs = wants_runs
            .then(|| Runs::new(outline, chords, budget.spare_bytes()).map(Box::new))
            .flatten();
        let (mut start, mut first_reflex) = (0, 0);
        let column = |([height, reflex], &is_reflex): ([u32; 2], &bool)| {
            let empty = Column { start, end: start, reflex: first_reflex..first_reflex };
            (start, first_reflex) =
                (start + height, first_reflex + if is_reflex { reflex } else { 0 });
            empty
        };
        Ok(Self {
            outline,
            columns: heights.into_iter().zip(&outline.is_reflex).map(column).collect(),
            reflex_tails: vec![0; first_reflex as usize],
            solved: vec![Solved::default(); total],
            stacks: vec![Stack::default(); total],
            pairs,
            row_pieces: vec![IMPOSSIBLE; count],
            row: vec![RowEntry::default(); count],
            runs,
            best: Best::default(),
        })
    }

    /// Solves the subproblems from `i` to each of `heads`, which ascend. All higher rows are solved.
    pub(super) fn solve_row(
        &mut self,
        i: u32,
        heads: &[End],
        budget: &mut Budget,
    ) -> Result<(), DecomposeError> {
        // Each call is compiled by itself, so that short columns pay nothing for the runs.
        match self.runs.take().filter(|runs| runs.bytes() <= budget.spare_bytes()) {
            None => self.fill_row(i, heads, None, budget)?,
            Some(mut runs) => {
                self.fill_row(i, heads, Some(&mut runs), budget)?;
                runs.clear_row(heads);
                self.runs = Some(runs);
            }
        }
        heads.iter().for_each(|head| self.row_pieces[head.position() as usize] = IMPOSSIBLE);
        Ok(())
    }

    #[inline(always)]
    fn fill_row(
        &mut self,
        i: u32,
        heads: &[End],
        mut runs: Option<&mut Runs>,
        budget: &mut Budget,
    ) -> Result<(), DecomposeError> {
        let is_reflex = self.outline.is_reflex(i);
        for &head in heads {
            let k = head.position();
            self.best.reset();
            if is_reflex {
                self.try_type_a(i, k, runs.as_deref())
            } else {
                self.try_type_b(i, k, runs.as_deref())
            }
            let pieces = match self.best.pairs[..] {
                [] if k == i + 1 => 0,
                [] => IMPOSSIBLE,
                _ => self.best.pieces,
            };
            debug_assert!(pieces < k - i || head.grazes(), "at worst, it is triangulated");

            budget.reserve(&mut self.pairs, self.best.pairs.len())?;
            let start = self.pairs.len() as u32;
            // There are mostly one or two, for which a call to copy them would cost more.
            self.best.pairs.iter().for_each(|&pair| self.pairs.push(pair));
            let pairs = start..self.pairs.len() as u32;

            let column = &mut self.columns[k as usize];
            self.solved[column.end as usize] = Solved { tail: head.at(i), pieces };
            self.stacks[column.end as usize] = Stack::from_back(pairs.clone());
            if let Some(runs) = &mut runs {
                runs.add_to_column([i, k], pieces, Tails::All, column.end as usize);
                runs.add_to_row(k, pieces);
            }
            if is_reflex && self.outline.is_reflex(k) {
                if let Some(runs) = &mut runs {
                    runs.add_to_column([i, k], pieces, Tails::Reflex, column.reflex.end as usize);
                }
                self.reflex_tails[column.reflex.end as usize] = column.end;
                column.reflex.end += 1;
            }
            column.end += 1;
            self.row_pieces[k as usize] = pieces;
            self.row[k as usize] =
                RowEntry { stack: Stack::from_front(pairs), grazes: head.grazes() };
        }
        Ok(())
    }

    /// The fewest pieces for each subproblem, column by column.
    #[cfg(any(test, feature = "fuzzing"))]
    pub(super) fn pieces(&self) -> impl Iterator<Item = u32> {
        self.solved.iter().map(|solved| solved.pieces)
    }

    /// Tries each side (j, k), by rising j, with the spoke (i, j).
    #[inline(always)]
    fn try_type_a(&mut self, i: u32, k: u32, runs: Option<&Runs>) {
        // The side along the edge comes last, but is often best. Its triangle bounds the rest.
        if !self.row[k as usize - 1].grazes {
            self.best.pieces = self.best.pieces.min(self.row_pieces[k as usize - 1] + 1);
        }
        let Some(mut scan) = runs.map(|runs| runs.scan(k, Tails::All)) else {
            let Column { start, end, .. } = self.columns[k as usize];
            return self.try_sides(i, k, start as usize..end as usize);
        };
        while let Some(slots) = scan.next_run(self.best.pieces) {
            self.try_sides(i, k, slots);
        }
    }

    #[inline(always)]
    fn try_sides(&mut self, i: u32, k: u32, slots: Range<usize>) {
        let Self { outline, solved, pairs, row_pieces, row, best, .. } = self;
        for side in solved[slots].iter().rev() {
            let j = side.tail.position();
            let pieces = row_pieces[j as usize] + side.pieces;
            if pieces > best.pieces || side.tail.grazes() {
                continue;
            }
            // Of the pairs that are convex at j, the last is the narrowest at i.
            let spoke = &mut row[j as usize];
            match spoke.stack.last_fitting(pairs, |pair| outline.is_convex(pair.t, j, k)) {
                Some(Pair { s, .. }) if outline.is_convex(k, i, s) => {
                    best.offer(pieces, Pair { s, t: j });
                }
                _ if !spoke.grazes => best.offer(pieces + 1, Pair { s: j, t: j }),
                _ => {}
            }
        }
    }

    /// Tries each side (i, j), by rising j, with the spoke (j, k).
    #[inline(always)]
    fn try_type_b(&mut self, i: u32, k: u32, runs: Option<&Runs>) {
        // As i is convex, the side is an edge or j is reflex. Row i + 1 was the last to be solved.
        let Column { start, end, ref reflex } = self.columns[k as usize];
        let along_edge = (start..end).next_back().filter(|&latest| {
            self.solved[latest as usize].tail.position() == i + 1 && !self.outline.is_reflex(i + 1)
        });
        let Some(mut scan) = runs.map(|runs| runs.scan(k, Tails::Reflex)) else {
            return self.try_spokes(i, k, along_edge, reflex.start as usize..reflex.end as usize);
        };
        self.try_spokes(i, k, along_edge, 0..0);
        while let Some(places) = scan.next_run(self.best.pieces) {
            self.try_spokes(i, k, None, places);
        }
    }

    /// Tries a slot, and then those at some places of `reflex_tails`.
    #[inline(always)]
    fn try_spokes(&mut self, i: u32, k: u32, first: Option<u32>, places: Range<usize>) {
        let Self { outline, solved, stacks, pairs, row_pieces, row, best, reflex_tails, .. } = self;
        let others = reflex_tails[places].iter().rev().copied();
        for slot in first.into_iter().chain(others) {
            let spoke = solved[slot as usize];
            let j = spoke.tail.position();
            let pieces = row_pieces[j as usize] + spoke.pieces;
            if pieces > best.pieces || row[j as usize].grazes {
                continue;
            }
            // Of the pairs that are convex at j, the first is the narrowest at k.
            let stack = &mut stacks[slot as usize];
            match stack.first_fitting(pairs, |pair| outline.is_convex(i, j, pair.s)) {
                Some(Pair { t, .. }) if outline.is_convex(t, k, i) => {
                    best.offer(pieces, Pair { s: j, t });
                }
                _ if !spoke.tail.grazes() => best.offer(pieces + 1, Pair { s: j, t: j }),
                _ => {}
            }
        }
    }

    /// Retraces a best solution of the whole outline, one base piece and one triangle at a time.
    ///
    /// A pair tells how it was made. In type A, t is j, and s came from one of the spoke's pairs,
    /// which all differ in s. In type B it is the other way round.
    pub(super) fn diagonals(&self) -> Vec<[u32; 2]> {
        let (mut diagonals, mut sides) = (Vec::new(), vec![[0, self.outline.len() - 1]]);
        while let Some([mut i, mut k]) = sides.pop() {
            let mut pair = self.pairs_of(i, k).first();
            while let Some(&Pair { s, t }) = pair {
                let mut add_side = |low: u32, high: u32| {
                    if high > low + 1 {
                        diagonals.push([low, high]);
                        sides.push([low, high]);
                    }
                };
                if s == t {
                    add_side(i, s);
                    add_side(t, k);
                    break;
                } else if self.outline.is_reflex(i) {
                    add_side(t, k);
                    k = t;
                    pair = self.pairs_of(i, k).iter().find(|pair| pair.s == s);
                } else {
                    add_side(i, s);
                    i = s;
                    pair = self.pairs_of(i, k).iter().find(|pair| pair.t == t);
                }
            }
            debug_assert!(pair.is_some(), "each piece started as a triangle");
        }
        diagonals
    }

    fn pairs_of(&self, low: u32, high: u32) -> &[Pair] {
        let Column { start, end, .. } = self.columns[high as usize];
        let column = &self.solved[start as usize..end as usize];
        let slot = start as usize + column.partition_point(|solved| solved.tail.position() > low);
        self.stacks[slot].pairs(&self.pairs)
    }
}
