//! The least total length of diagonals.
//!
//! Counts tie often, which is why Keil's programme can keep few solutions of a subproblem; lengths
//! do not. So this one keeps only the best, and finds the piece on each chord whole: for each
//! lowest vertex and first side, it extends all convex chains of chords at once.
//!
//! Source: D. H. Greene, "The decomposition of polygons into convex parts" (1983), as described by
//! Keil and Snoeyink.

use alloc::collections::BinaryHeap;
use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Reverse;

use polyhew_support::internal::NONE;
use polyhew_visibility::internal::NavMesh;

use super::chords::Chords;
use super::sight::Sight;
use crate::DecomposeError;
use crate::outline::Outline;
use crate::request::Budget;

/// The steps after which the rows so far are taken to tell what the others will cost.
const STEPS_TO_JUDGE_BY: u64 = 1 << 25;

/// The diagonals of a best decomposition of an outline that has a reflex vertex.
pub(crate) fn shortest_diagonals(
    outline: &Outline,
    budget: &mut Budget,
) -> Result<Vec<[u32; 2]>, DecomposeError> {
    let mut sight = Sight::new(outline);
    let chords = Chords::new(outline, &mut sight, budget)?;
    budget.claim::<(f64, u32, Link)>(chords.heads.len())?;
    let count = outline.len() as usize;
    let mut programme = Programme {
        outline,
        chords: &chords,
        nav: sight.nav,
        ink: vec![f64::INFINITY; chords.heads.len()],
        first_sides: vec![NONE; chords.heads.len()],
        bases: vec![NONE; count],
        links: Vec::with_capacity(chords.heads.len()),
        arrivals: vec![[NONE; 2]; count],
        frontier: BinaryHeap::new(),
    };
    // A row tries each of its chords as the first side, with sides between any two of their ends.
    let weight = |low: u32| {
        let count =
            chords.heads[chords.from(low)].iter().filter(|head| !head.grazes()).count() as f64;
        count * count * count
    };
    let (total, before, mut done) =
        ((0..outline.len() - 1).map(weight).sum::<f64>(), budget.steps(), 0.0);
    for low in (0..outline.len() - 1).rev() {
        programme.solve_row(low, budget)?;
        done += weight(low);
        let spent = budget.steps() - before;
        if spent > STEPS_TO_JUDGE_BY {
            // Half of the forecast, as a job that would just finish should not be refused.
            budget.foresee(spent as f64 * (total / done - 1.0) / 2.0)?;
        }
        budget.progress.tell((outline.len() - low) as usize, outline.len() as usize);
    }
    Ok(programme.diagonals())
}

struct Programme<'a> {
    outline: &'a Outline,
    chords: &'a Chords,
    nav: NavMesh,
    /// For each chord, the ink of using it: its own length and that of all it cuts off.
    ink: Vec<f64>,
    /// For each chord, the first side of the best piece on it.
    first_sides: Vec<u32>,
    /// For each position, the chord to it from the lowest vertex of the chains.
    bases: Vec<u32>,
    links: Vec<Link>,
    /// For each position, the first and the last link that end there.
    arrivals: Vec<[u32; 2]>,
    frontier: BinaryHeap<Reverse<u32>>,
}

/// The last side of the best convex chain that ends with it.
#[derive(Clone, Copy)]
struct Link {
    tail: u32,
    ink: f64,
    previous: u32,
    /// The next link that ends at the same position. Their tails ascend.
    sibling: u32,
}

impl Programme<'_> {
    fn solve_row(&mut self, low: u32, budget: &mut Budget) -> Result<(), DecomposeError> {
        let chords = self.chords;
        let proper = || chords.from(low).filter(|&chord| !chords.heads[chord].grazes());
        let head = |chord: usize| chords.heads[chord].position();
        self.set_bases(low, true);
        self.ink[chords.from(low).start] = 0.0;
        let highest = proper().next_back().map_or(low, head);
        // A chord's ink is final before it is tried as a first side, since only earlier ones change it.
        for first in proper().filter(|&chord| head(chord) < highest) {
            let steps = self.extend_chains(low, first, highest, |this, high, best| {
                let base = this.bases[high as usize] as usize;
                if chords.heads.get(base).is_none_or(|head| head.grazes()) {
                    return f64::INFINITY;
                }
                let length = this.nav.distance(this.outline.point(low), this.outline.point(high));
                let ink = this.links[best as usize].ink + length;
                if ink < this.ink[base] {
                    (this.ink[base], this.first_sides[base]) = (ink, first as u32);
                }
                this.ink[base]
            });
            budget.spend(steps)?;
        }
        self.set_bases(low, false);
        Ok(())
    }

    fn set_bases(&mut self, low: u32, is_current: bool) {
        for chord in self.chords.from(low) {
            self.bases[self.chords.heads[chord].position() as usize] =
                if is_current { chord as u32 } else { NONE };
        }
    }

    /// Grows the convex chains that start with the chord `first` from `low`, up to `highest`, and
    /// returns the steps taken. `close` hears each position reached, with the best link there, and
    /// names an ink above which chains are not worth extending from it.
    fn extend_chains(
        &mut self,
        low: u32,
        first: usize,
        highest: u32,
        mut close: impl FnMut(&mut Self, u32, u32) -> f64,
    ) -> u64 {
        let (outline, chords, mut steps) = (self.outline, self.chords, 0);
        let second = chords.heads[first].position();
        self.links.clear();
        self.add_link(
            second,
            Link { tail: low, ink: self.ink[first], previous: NONE, sibling: NONE },
        );
        while let Some(Reverse(at)) = self.frontier.pop() {
            let [mut untried, _] = core::mem::replace(&mut self.arrivals[at as usize], [NONE; 2]);
            let next_sibling =
                |&link: &u32| Some(self.links[link as usize].sibling).filter(|&next| next != NONE);
            let ink_of = |&link: &u32| self.links[link as usize].ink.to_bits();
            let cheapest = core::iter::successors(Some(untried), next_sibling)
                .min_by_key(ink_of)
                .unwrap_or(untried);
            // Starting afresh with the chord to here is narrower, so a chain must be cheaper.
            let ceiling = if at == second { f64::INFINITY } else { close(self, at, cheapest) };
            let (mut best, mut best_ink) = (NONE, f64::INFINITY);
            steps += 16 + chords.from(at).len() as u64 / 2;
            for chord in chords.from(at) {
                let (head, to) = (chords.heads[chord], chords.heads[chord].position());
                if to > highest {
                    break;
                }
                // A piece's vertices see each other, and only pairs with a reflex one have chords.
                let needs_chord = outline.is_reflex(low) || outline.is_reflex(to);
                if head.grazes() || (needs_chord && self.bases[to as usize] == NONE) {
                    continue;
                }
                // The further a side turns left, the more chains it can follow.
                while let Some(link) = self
                    .links
                    .get(untried as usize)
                    .filter(|link| outline.is_convex(link.tail, at, to))
                {
                    if link.ink < best_ink {
                        (best, best_ink) = (untried, link.ink);
                    }
                    untried = link.sibling;
                }
                steps += 4;
                let can_close =
                    || outline.is_convex(at, to, low) && outline.is_convex(to, low, second);
                if best_ink < ceiling && can_close() {
                    let ink = best_ink + self.ink[chord];
                    self.add_link(to, Link { tail: at, ink, previous: best, sibling: NONE });
                }
            }
        }
        steps
    }

    fn add_link(&mut self, head: u32, link: Link) {
        let (number, [first, last]) = (self.links.len() as u32, &mut self.arrivals[head as usize]);
        match self.links.get_mut(*last as usize) {
            Some(sibling) => sibling.sibling = number,
            None => {
                *first = number;
                self.frontier.push(Reverse(head));
            }
        }
        *last = number;
        self.links.push(link);
    }

    /// Retraces the best solution of the whole outline, by growing each piece's chains again.
    fn diagonals(mut self) -> Vec<[u32; 2]> {
        let (mut diagonals, mut bases) = (Vec::new(), vec![[0, self.outline.len() - 1]]);
        while let Some([low, high]) = bases.pop() {
            let (first, mut last) = (self.first_sides[self.chords.between(low, high)], NONE);
            self.set_bases(low, true);
            self.extend_chains(low, first as usize, high, |_, _, best| {
                last = best;
                f64::INFINITY
            });
            self.set_bases(low, false);
            let mut head = high;
            while let Some(link) = self.links.get(last as usize) {
                if head > link.tail + 1 {
                    diagonals.push([link.tail, head]);
                    bases.push([link.tail, head]);
                }
                (head, last) = (link.tail, link.previous);
            }
        }
        diagonals
    }
}
