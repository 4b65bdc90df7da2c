//! Keil's programme with or without the reduction.

use alloc::vec::Vec;

use super::keil;
use super::sight::Sight;
use crate::DecomposeError;
use crate::outline::{Outline, RayShooter, reduction};
use crate::request::{Budget, Job};
use crate::result::Ran;

/// The diagonals of a best decomposition, by ascending positions, and the variant that found them.
pub(crate) struct Solution {
    pub(crate) diagonals: Vec<[u32; 2]>,
    pub(crate) ran: Ran,
}

/// Each holds what was built for it in [choosing](super::choice), if anything.
pub(crate) enum Variant<'a> {
    Plain(Option<Sight>),
    Reduced(Option<RayShooter<'a>>),
}

impl Variant<'_> {
    /// Takes the other variant, with limits of its own, if this one is over them.
    pub(crate) fn solve_or_switch(
        self,
        outline: &Outline,
        job: Job,
    ) -> Result<Solution, DecomposeError> {
        let other = match self {
            Self::Reduced(_) => Some(Self::Plain(None)),
            Self::Plain(_) => reduction::is_worth_trying(outline).then_some(Self::Reduced(None)),
        };
        self.solve(outline, job).or_else(|error| other.ok_or(error)?.solve(outline, job))
    }

    pub(crate) fn solve(self, outline: &Outline, job: Job) -> Result<Solution, DecomposeError> {
        let budget = &mut Budget::new(job);
        let ran = match self {
            Self::Plain(_) => Ran::Keil,
            Self::Reduced(_) => Ran::KeilReduced,
        };
        let diagonals = match self {
            _ if outline.reflex.is_empty() => Vec::new(),
            Self::Plain(sight) => {
                let sight = sight.unwrap_or_else(|| Sight::new(outline));
                keil::fewest_diagonals(outline, sight, budget)?
            }
            Self::Reduced(shooter) => {
                let shooter = shooter.unwrap_or_else(|| RayShooter::new(outline));
                let reduced = reduction::for_diagonals(outline, &shooter, budget)?;
                let diagonals = keil::fewest_diagonals(&reduced, Sight::new(&reduced), budget)?;
                // Position 0 is reflex and so is kept, which keeps the ends in order.
                let restore = |ends: [u32; 2]| ends.map(|end| reduced.names[end as usize]);
                diagonals.into_iter().map(restore).collect()
            }
        };
        Ok(Solution { diagonals, ran })
    }
}
