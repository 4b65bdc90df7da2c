//! Shrinking an outline to few vertices that need as many convex pieces.
//!
//! Source: Keil and Snoeyink, section 4. The reflex vertices stay, with the edges at them and the
//! edges that certain rays meet. Each convex chain between those is replaced by its chord, which cuts
//! off a convex *cap*.
//!
//! # No best decomposition is lost
//!
//! Take one, and a diagonal from a reflex vertex v to a convex vertex p. If several end at p, take
//! the one whose piece also has the edge from p to the next vertex q. Its end can slide on from p to
//! q: the triangle (v, p, q) passes to the piece behind, and only that piece's angle at v can become
//! reflex.
//!
//! ```text
//!             q
//!           ╱ │            Sliding is blocked if the piece behind has a side (u, v)
//!         ╱   │            whose extension through v meets the edge (p, q).
//!   u ── v ···×
//!         ╲   │            The edge is then kept.
//!           ╲ │
//!             p
//! ```
//!
//! Slide all diagonals as far as they go, and trade them for diagonals between reflex vertices (RR)
//! where possible. The result is a *biased* decomposition, with no more pieces (Corollary 4). By
//! Lemma 1, what blocks each diagonal in it is one of three things:
//!
//! | The side (u, v) is | The diagonal (v, p) is called |
//! | --- | --- |
//! | the edge from v to the vertex after it | RE, for reflex extension |
//! | an RR diagonal | DE, for diagonal extension |
//! | the RE diagonal of v | DE |
//!
//! So it is enough to extend these, O(r²) in all, and to keep the edges that they meet. An extension
//! that leaves the polygon at v, or meets a reflex vertex first, crosses no such triangle and keeps
//! nothing. One that ends exactly at a convex vertex keeps the edge that leads to it.
//!
//! # What is left is a simple polygon, and its pieces are the outline's
//!
//! Both edges at each reflex vertex are extended. If the boundary reached into a cap, it would have a
//! reflex vertex deepest in it, and an extension from there would meet the cap's chain. But no edge
//! of that chain was kept. So the caps are empty. Their ends are convex vertices, since the
//! neighbours of reflex ones are kept, and so a piece stays convex when it gets its caps back.
//!
//! # Where this departs from the paper
//!
//! The paper shoots each ray in O(log n) time, in a structure built on a triangulation. Saving that
//! triangulation is most of the gain here, so the 2r extensions of edges take O(r log n) each in a plain
//! [shooter](super::ray_shooter). They leave O(r) vertices, and the other rays are shot among
//! [those](super::core_shooter), unless r is too small for that to pay.

use alloc::vec;
use alloc::vec::Vec;
use core::iter::once;

use polyhew_polygon::Polygon;
use polyhew_visibility::Scene;

use super::core_shooter::CoreShooter;
use super::ray_shooter::RayShooter;
use super::ring::Outline;
use crate::DecomposeError;
use crate::request::Budget;

/// The steps for two reflex vertices, before any ray is shot between them.
const STEPS_A_PAIR: u64 = 4;
/// What a shot in the core usually takes.
const STEPS_AN_INDEXED_SHOT: u64 = 40;
/// What the core costs for each pair of reflex vertices, with no shot between them.
const STEPS_AN_INDEXED_PAIR: u64 = 15;
/// With fewer reflex vertices, building the core's index costs more than it saves.
const FEWEST_TO_INDEX: usize = 16;

/// Up to this many reflex vertices, the rays are soon over.
const FEW_REFLEX: u64 = 256;
/// The reduction's fixed costs, as the number of vertices that it must drop to make up for them.
pub(crate) const OVERHEAD_IN_VERTICES: u64 = 32;

/// False where the rays could take long, and the outline has fewer than r² vertices already.
pub(crate) fn is_worth_trying(outline: &Outline) -> bool {
    let [all, reflex] = [outline.points.len(), outline.reflex.len()].map(|count| count as u64);
    reflex <= FEW_REFLEX || all >= OVERHEAD_IN_VERTICES + reflex.pow(2)
}

/// An outline of O(r) vertices, named by their positions, in O(n + r² log n) time. Cuts that may end
/// inside edges need only the extensions of the edges.
pub(crate) fn for_added_points(outline: &Outline) -> Outline {
    let shooter = RayShooter::new(outline);
    let mut kept = Kept::none_of(outline);
    kept.add(outline.reflex.iter().flat_map(|&vertex| edges_needed(outline, &shooter, vertex)));
    kept.to_outline()
}

/// An outline of O(r²) vertices, named likewise, in O(n + r² log n + r² log² r) time.
pub(crate) fn for_diagonals(
    outline: &Outline,
    shooter: &RayShooter,
    budget: &mut Budget,
) -> Result<Outline, DecomposeError> {
    budget.spend(STEPS_A_PAIR.saturating_mul((outline.reflex.len() as u64).pow(2) / 2))?;
    let mut kept = Kept::none_of(outline);
    for &vertex in &outline.reflex {
        // The RE diagonal ends at the start of the last of these edges.
        let own @ [.., re_end] = edges_needed(outline, shooter, vertex);
        kept.add(own);
        kept.add([re_end.and_then(|re_end| shooter.extend(re_end, vertex))]);
        budget.spend(shooter.take_steps())?;
    }
    if is_indexed(outline) {
        extend_diagonals_in_core(&mut kept, budget)?;
    } else {
        extend_diagonals(&mut kept, shooter, budget)?;
    }
    Ok(kept.to_outline())
}

/// Whether the rays between reflex vertices are shot in an index.
fn is_indexed(outline: &Outline) -> bool {
    outline.reflex.len() >= FEWEST_TO_INDEX
}

fn extend_diagonals(
    kept: &mut Kept,
    shooter: &RayShooter,
    budget: &mut Budget,
) -> Result<(), DecomposeError> {
    let reflex = &kept.outline.reflex;
    for (index, &vertex) in reflex.iter().enumerate() {
        for &other in &reflex[..index] {
            if shooter.sees(vertex, other) {
                kept.add([shooter.extend(vertex, other), shooter.extend(other, vertex)]);
            }
            budget.spend(shooter.take_steps())?;
        }
    }
    Ok(())
}

fn extend_diagonals_in_core(kept: &mut Kept, budget: &mut Budget) -> Result<(), DecomposeError> {
    let core = kept.to_outline();
    let scene = Scene::new(&Polygon::from_valid_parts(core.points.clone(), Vec::new()));
    let (shooter, mut cones) = (CoreShooter::new(kept.outline, &core, &scene), Vec::new());
    for eye in shooter.reflex_wedges() {
        let mut shots = 0;
        let looks = shooter.look_from(eye, &mut cones, |other| {
            kept.add([shooter.extend(other, eye)]);
            shots += 1;
        });
        budget.spend(looks + STEPS_AN_INDEXED_SHOT * shots)?;
    }
    Ok(())
}

/// The steps that [`for_diagonals`] would spend on one reflex vertex, and how many others that sees.
///
/// They come in instalments, one for each other reflex vertex, so that the caller can stop early.
/// Afterwards the shooter is to be [reset](RayShooter::reset).
pub(crate) fn sample(
    outline: &Outline,
    shooter: &RayShooter,
    vertex: u32,
) -> impl Iterator<Item = [u64; 2]> {
    shooter.reset();
    // Its two extensions tell what a shot costs.
    edges_needed(outline, shooter, vertex);
    let shot = shooter.take_steps() / 2;
    // It has a third shot of its own, one for each vertex that it sees, and half of each look.
    let others = outline.reflex.iter().filter(move |&&other| other != vertex);
    once([3 * shot, 0]).chain(others.map(move |&other| {
        let seen = u64::from(shooter.sees(vertex, other));
        let plain = seen * shot + (STEPS_A_PAIR + shooter.take_steps()).div_ceil(2);
        let indexed = seen * STEPS_AN_INDEXED_SHOT + STEPS_AN_INDEXED_PAIR;
        [if is_indexed(outline) { indexed } else { plain }, seen]
    }))
}

/// A reflex vertex's edges and those that their extensions meet, by their first positions.
fn edges_needed(outline: &Outline, shooter: &RayShooter, vertex: u32) -> [Option<u32>; 4] {
    let [before, after] = outline.neighbours(vertex);
    [Some(before), Some(vertex), shooter.extend(before, vertex), shooter.extend(after, vertex)]
}

/// The vertices of an outline that the smaller one will have.
struct Kept<'a> {
    outline: &'a Outline,
    is_kept: Vec<bool>,
}

impl<'a> Kept<'a> {
    fn none_of(outline: &'a Outline) -> Self {
        Self { outline, is_kept: vec![false; outline.points.len()] }
    }

    /// Keeps both ends of the edges that start at these positions.
    fn add(&mut self, edges: impl IntoIterator<Item = Option<u32>>) {
        for first in edges.into_iter().flatten() {
            self.is_kept[first as usize] = true;
            self.is_kept[self.outline.neighbours(first)[1] as usize] = true;
        }
    }

    fn to_outline(&self) -> Outline {
        let Self { outline, is_kept } = self;
        let kept = (0..outline.len()).filter(|&position| is_kept[position as usize]);
        let reduced = Outline::new(&outline.points, kept);
        debug_assert!(
            reduced.reflex.iter().map(|&at| &reduced.names[at as usize]).eq(&outline.reflex),
            "cutting off caps leaves the reflex vertices as they are"
        );
        reduced
    }
}

#[cfg(test)]
mod tests {
    use polyhew_generate::{Family, Recipe};
    use polyhew_testkit::{chain_ring, grid_rings};

    use super::*;
    use crate::Options;

    #[test]
    fn both_shooters_keep_the_same_vertices() {
        let grids = (0..4_000).map(grid_rings).filter(|it| it.1.is_empty()).map(|it| it.0);
        let small =
            grids.chain((0..500).map(chain_ring)).filter_map(|it| Polygon::new(&it, &[]).ok());
        let large = Family::ALL.iter().map(|&family| Recipe::new(family, 300).generate().unwrap());
        let notched = (0..20).map(|seed| {
            Recipe::new(Family::Notches, 3_000).reflex(40).seed(seed).generate().unwrap()
        });
        for polygon in small.chain(large).chain(notched) {
            let outline = Outline::new(polygon.points(), polygon.boundaries().take(1).flatten());
            let (shooter, budget) =
                (RayShooter::new(&outline), &mut Budget::new(Options::default().into()));
            let [mut plain, mut indexed] = [(); 2].map(|()| {
                let mut kept = Kept::none_of(&outline);
                kept.add(
                    outline.reflex.iter().flat_map(|&it| edges_needed(&outline, &shooter, it)),
                );
                kept
            });
            if !outline.reflex.is_empty() {
                extend_diagonals(&mut plain, &shooter, budget).unwrap();
                extend_diagonals_in_core(&mut indexed, budget).unwrap();
                assert_eq!(plain.is_kept, indexed.is_kept, "{polygon:?}");
            }
        }
    }
}
