//! Shrinking an outline to O(r²) vertices that need as many pieces: Keil and Snoeyink, section 4.
//!
//! Slide each diagonal's convex end forward until its reflex end is about to stop being convex. It
//! then rests just before the extension of an edge (RE), or of a diagonal that joins two reflex
//! vertices or is itself RE (DE). So only the edges that those extensions meet are needed.
//!
//! The extensions of the edges also keep the smaller outline simple: a reflex vertex in a part that
//! is cut off would have sent one into it.

use alloc::vec;
use alloc::vec::Vec;

use crate::budget::Budget;
use crate::outline::Outline;
use crate::ray_shooter::RayShooter;
use crate::{DecomposeError, keil};

/// Whether the reduction is likely to save time. The `reduction` benchmark shows the crossover.
pub(crate) fn pays_off(outline: &Outline) -> bool {
    outline.points.len() as u64 >= 32 + (outline.reflex.len() as u64).pow(2)
}

/// False where the rays would take long, and the outline has fewer than r² vertices already.
pub(crate) fn is_worth_trying(outline: &Outline) -> bool {
    outline.reflex.len() <= 256 || pays_off(outline)
}

/// The diagonals of a best decomposition of an outline that has a reflex vertex.
pub(crate) fn fewest_diagonals(
    outline: &Outline,
    budget: &mut Budget,
) -> Result<Vec<[u32; 2]>, DecomposeError> {
    let is_kept = needed_vertices(outline, budget)?;
    let kept = (0..outline.len()).filter(|&position| is_kept[position as usize]);
    let reduced = Outline::new(&outline.points, kept);
    let diagonals = keil::fewest_diagonals(&reduced, budget)?;
    Ok(diagonals.into_iter().map(|ends| ends.map(|end| reduced.names[end as usize])).collect())
}

/// Takes O(n + r³ log n) time, which is within O(n + r⁴).
fn needed_vertices(outline: &Outline, budget: &mut Budget) -> Result<Vec<bool>, DecomposeError> {
    let (shooter, mut is_kept) = (RayShooter::new(outline), vec![false; outline.points.len()]);
    budget.spend(shooter.cost().saturating_mul((outline.reflex.len() as u64).pow(2) / 2))?;
    let mut keep_edge = |first: u32| {
        [first, outline.neighbours(first)[1]]
            .into_iter()
            .for_each(|end| is_kept[end as usize] = true);
    };
    for (index, &vertex) in outline.reflex.iter().enumerate() {
        let [before, after] = outline.neighbours(vertex);
        let rest = shooter.extend(after, vertex);
        let beyond_rest = rest.and_then(|rest| shooter.extend(rest, vertex));
        let edges = [Some(before), Some(vertex), shooter.extend(before, vertex), rest, beyond_rest];
        edges.into_iter().flatten().for_each(&mut keep_edge);
        for &other in outline.reflex[..index].iter().filter(|&&other| shooter.sees(vertex, other)) {
            [shooter.extend(vertex, other), shooter.extend(other, vertex)]
                .into_iter()
                .flatten()
                .for_each(&mut keep_edge);
        }
    }
    Ok(is_kept)
}
