//! The dynamic programme: the most compatible patterns in each run, from the shortest runs up.
//!
//! Write S(i..j) for that number, with j left out as in Rust. In a best set, notch i is either in
//! no pattern, or in one whose last notch is some k − 1. No other pattern then has notches on both
//! sides of k, so
//!
//! ```text
//! S(i..j) = max of   S(i + 1..j)                   notch i is not used
//!                    S(i..k) + S(k..j), k < j      its pattern ends before the run does
//!                    1 + the patterns between the notches of one that spans i..j
//! ```
//!
//! The second line needs only those k for which the third line won in `i..k`. For any other k, the
//! best set in `i..k` leaves out notch i or splits earlier, which is counted already.
//!
//! Let m be the best of the first two lines, which is at least S(i + 1..j − 1). The third is at most
//! one more than that. So a spanning pattern wins only if m equals S(i + 1..j − 1) and it leaves room
//! for all m. Any such pattern will do, and [`y`] and [`x4`] return the first that they find.
//!
//! Each of the O(r²) runs takes O(r) time, apart from X4s.

use core::ops::Range;

use super::fork::Forks;
use super::heading::Heading;
use super::notches::Notches;
use super::run::Run;
use super::tables::{SubtreeId, Tables};
use super::{subtree, x4, y};
use crate::DecomposeError;
use crate::drawing::Cuts;
use crate::request::Budget;

/// The steps of the work limit for the loops over each run's notches, as a multiple of r³.
const STEPS_A_TRIPLE: u64 = 4;

/// What is kept for each ordered pair of notches: `most`, `best` and the way between them.
type PairEntry = (u32, Option<SubtreeId>, Heading);

/// Accounts for the work and the tables that the number of notches fixes, so that a job which is
/// far too large is refused before it starts.
pub(super) fn reserve(notches: usize, budget: &mut Budget) -> Result<(), DecomposeError> {
    budget.spend((notches as u64).saturating_pow(3).saturating_mul(STEPS_A_TRIPLE))?;
    budget.claim::<PairEntry>((notches + 1).saturating_pow(2))
}

/// Draws nothing, but adds points to `cuts` and shoots rays in it.
pub(super) fn fill_tables(
    notches: &Notches,
    cuts: &mut Cuts,
    budget: &mut Budget,
) -> Result<Tables, DecomposeError> {
    let forks = Forks::find(notches, cuts, budget)?;
    let mut tables = Tables::new(notches);
    for length in 2..=notches.len() {
        budget.progress.tell(length - 2, notches.len());
        for start in 0..=notches.len() - length {
            let end = start + length;
            let mut most = most_without_spanning(&tables, start..end);
            if most == tables.most(Run::forward(start + 1..end - 1)) {
                let before = budget.steps();
                let pattern = match y::find(notches, &tables, &cuts.points, start..end, most) {
                    None => x4::find(&forks, &tables, start..end, most, cuts, budget)?,
                    found => found,
                };
                tables.steps_for_x4s += budget.steps() - before;
                if let Some(pattern) = pattern {
                    tables.add_spanning(start..end, pattern, budget)?;
                    most += 1;
                }
            }
            tables.set_most(start..end, most);
            for run in [Run::forward(start..end), Run::backward(start..end)] {
                let best = subtree::best(notches, &mut tables, run, &mut cuts.points, budget)?;
                tables.set_best(run, best);
            }
        }
    }
    Ok(tables)
}

/// The first two lines of the recurrence.
fn most_without_spanning(tables: &Tables, Range { start, end }: Range<usize>) -> u32 {
    // Only shorter runs are solved so far, so each of these patterns ends before `end`.
    let splits = tables.spanning(start).iter().map(|spanning| {
        tables.most_in_both([start..spanning.end, spanning.end..end].map(Run::forward))
    });
    splits.fold(tables.most(Run::forward(start + 1..end)), u32::max)
}
