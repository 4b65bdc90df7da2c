//! An X4 through a run's first and last notch: two [forks](super::fork) and a cut between them.
//!
//! The four notches pair off with their neighbours, in one of two ways:
//!
//! ```text
//!    first       last        first     last
//!        \       /               \     /
//!         S-----T                 `-S-'
//!        /       \                  |
//!   second       third            .-T-.
//!                                /     \
//!                           second     third
//! ```
//!
//! For each of O(r²) runs, that is O(r²) choices of the second and third notch, and a ray of O(r)
//! steps for each: O(r⁵) at worst. But a run gets here only if a spanning pattern would gain and no Y
//! does, the choices are among forks alone, and a ray is shot only once the counts and the angles
//! are right. The angles are tried in floats first, and one of the four for all choices of T at once.

use core::ops::Range;

use super::fork::{Fork, Forks};
use super::run::Run;
use super::tables::{Pattern, Tables};
use crate::DecomposeError;
use crate::drawing::Cuts;
use crate::request::Budget;

/// The steps of the work limit that it takes to choose S, to try a T in floats, and to test their angles
/// exactly. The ray between them is charged as it goes.
const STEPS_A_CHOICE: u64 = 4;
const STEPS_A_PARTNER: u64 = 1;
const STEPS_AN_ANGLE_TEST: u64 = 20;

/// An X4 that spans a run, and leaves room for `most` other patterns in it. There must be no room for
/// more than that between the run's first and last notch.
pub(super) fn find(
    forks @ Forks { by_first, by_second, .. }: &Forks,
    tables: &Tables,
    run: Range<usize>,
    most: u32,
    cuts: &mut Cuts,
    budget: &mut Budget,
) -> Result<Option<Pattern>, DecomposeError> {
    let (first, last) = (run.start, run.end - 1);
    // S in the right-hand sketch, and the choices for S in the left-hand one.
    let outer = by_first[last].iter().find(|fork| fork.notches[1] == first);
    let later = by_first[first].partition_point(|fork| fork.notches[1] < first);
    let mut leading = by_first[first][later..].iter().peekable();
    if outer.is_none() && (leading.peek().is_none() || by_second[last].is_empty()) {
        return Ok(None);
    }
    for (second, from_second) in (first + 1..last).zip(&by_first[first + 1..]) {
        let leading = leading.next_if(|fork| fork.notches[1] == second);
        // The third notch can only lessen the room after the second.
        let before = tables.most(Run::forward(first + 1..second));
        if before + tables.most(Run::backward(second + 1..last)) != most {
            continue;
        }
        // Each S, with the choices for T, and the place of the third notch among T's two.
        for (fork, partners, place) in [(leading, &by_second[last], 0), (outer, from_second, 1)] {
            let Some(fork) = fork else { continue };
            // All partners share a notch, so one of the four angles is the same for all.
            budget.spend(STEPS_A_CHOICE)?;
            if !partners.first().is_some_and(|it| forks.may_face(it, 1 - place, fork)) {
                continue;
            }
            let third = |partner: &Fork| partner.notches[place];
            let [from, to] =
                [second + 1, last].map(|bound| partners.partition_point(|it| third(it) < bound));
            budget.spend(STEPS_A_PARTNER * (to - from) as u64)?;
            for partner in &partners[from..to] {
                let after =
                    [second + 1..third(partner), third(partner) + 1..last].map(Run::forward);
                // Each test is cheaper than a wrong guess at its outcome.
                let may_join = (before + tables.most_in_both(after) == most)
                    & forks.may_face(fork, 0, partner)
                    & forks.may_face(fork, 1, partner)
                    & forks.may_face(partner, place, fork);
                if may_join && can_join([fork, partner], cuts, budget)? {
                    return Ok(Some(Pattern::X4([*fork, *partner])));
                }
            }
        }
    }
    Ok(None)
}

/// Whether a cut between two forks leaves no straight or reflex angle, and touches nothing. The ties
/// that this refuses are those at which a Y does as well.
fn can_join(
    [one, other]: [&Fork; 2],
    cuts: &mut Cuts,
    budget: &mut Budget,
) -> Result<bool, DecomposeError> {
    let points = &cuts.points;
    budget.spend(STEPS_AN_ANGLE_TEST)?;
    if !one.faces(other.point, points) || !other.faces(one.point, points) {
        return Ok(false);
    }
    let line = [one.point, other.point];
    let hit = cuts.rays.shoot(points, one.triangle, one.point, line, budget)?;
    Ok(points.passes_first(line, &points[other.point], &hit.point))
}
