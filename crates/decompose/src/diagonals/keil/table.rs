//! The programme's whole table, for fuzzing. A fault in skipping runs seldom reaches its last entry.

use alloc::boxed::Box;
use alloc::vec::Vec;

use polyhew_polygon::Polygon;

use super::runs::Runs;
use crate::diagonals::sight::Sight;
use crate::outline::Outline;
use crate::request::Budget;
use crate::{DecomposeError, Options};

/// The fewest pieces for each subproblem of the shell. The first `skipping_rows` skip runs, whether
/// that pays or not, and the others try every choice.
///
/// # Errors
///
/// If the job is over the default limits.
pub fn keil_table(polygon: &Polygon, skipping_rows: usize) -> Result<Vec<u32>, DecomposeError> {
    let outline = &Outline::new(polygon.points(), polygon.boundaries().take(1).flatten());
    if outline.reflex.is_empty() {
        return Ok(Vec::new());
    }
    let budget = &mut Budget::new(Options::default().into());
    let programme =
        super::solve(outline, Sight::new(outline), budget, |row, programme, chords| {
            if row == skipping_rows {
                programme.runs = None;
            } else if row == 0 {
                programme.runs = Runs::new(outline, chords, usize::MAX).map(Box::new);
            }
        })?;
    Ok(programme.pieces().collect())
}

#[cfg(test)]
mod tests {
    use polyhew_generate::{Family, Recipe};

    use super::*;

    #[test]
    fn runs_change_nothing_even_if_they_give_way_midway() {
        for (&family, seed) in Family::ALL.iter().cycle().zip(0..30) {
            let polygon = Recipe::new(family, 300).seed(seed).generate().unwrap();
            let [plain, half, all] =
                [0, 150, usize::MAX].map(|rows| keil_table(&polygon, rows).unwrap());
            assert!(half == plain && all == plain, "{family:?} {seed}");
        }
    }
}
