//! Cancelling the edges that neighbours share, by hashing.
//!
//! Where two edges cancel, their rings are spliced into one. So what is left is rings again.
//!
//! ```text
//!     ┌──◀──┐┌──◀──┐        ┌──◀─────◀──┐
//!     ▼     ▲▼     ▲   →    ▼           ▲
//!     └──▶──┘└──▶──┘        └──▶─────▶──┘
//! ```

use alloc::vec;
use alloc::vec::Vec;
use core::mem::{replace, swap};

use polyhew_predicates::Point;
use polyhew_support::internal::NONE;

use crate::outlines::Outlines;
use crate::winding::Winding;

/// How many slots of the table an edge tries. One that finds no room stays, which is harmless.
const PROBES: usize = 8;

pub(crate) fn cancel(outlines: &mut Outlines, spare: &mut Outlines) {
    if outlines.rings.iter().any(|ring| ring.turn == Winding::ZERO || ring.edges.len() < 2) {
        return;
    }
    let (count, mut turns) = (outlines.points.len(), Vec::new());
    // An edge runs with its turn positive. These are the edges before and after it that way.
    let mut links = vec![[NONE; 2]; count];
    for ring in &outlines.rings {
        let (start, end) = (ring.edges.start as u32, ring.edges.end as u32);
        if ring.turn.is_negative() {
            outlines.points[ring.edges.start + 1..ring.edges.end].reverse();
            outlines.names[ring.edges.start + 1..ring.edges.end].reverse();
        }
        (start..end).for_each(|edge| links[edge as usize] = [edge.wrapping_sub(1), edge + 1]);
        (links[start as usize][0], links[end as usize - 1][1]) = (end - 1, start);
        turns.resize(end as usize + 1, ring.turn.unsigned());
    }
    let bits = count.max(64).ilog2() + 2;
    let mut table = vec![NONE; (1 << bits) + PROBES];
    for edge in outlines.rings.iter().flat_map(|ring| ring.edges.clone()) {
        let [tail, head] = outlines.segment(edge);
        let home = (hash(tail).wrapping_add(hash(head)) >> (64 - bits)) as usize;
        let is_twin = |it: usize| {
            outlines.segment(it) == [head, tail] && turns[it] == turns[edge] && links[it][1] != NONE
        };
        let mut slots = table[home..home + PROBES].iter_mut();
        let Some(slot) = slots.find(|it| **it == NONE || is_twin(**it as usize)) else { continue };
        if *slot == NONE {
            *slot = edge as u32;
            continue;
        }
        let twin = *slot as usize;
        for (from, to) in [(edge, twin), (twin, edge)] {
            let (before, after) = (links[from][0], links[to][1]);
            (links[before as usize][1], links[after as usize][0]) = (after, before);
            let name = outlines.names[from].min(outlines.names[after as usize]);
            outlines.names[after as usize] = name;
        }
        (links[edge], links[twin]) = ([NONE; 2], [NONE; 2]);
    }
    spare.clear();
    for (first, &turn) in turns.iter().enumerate() {
        let mut edge = first;
        while links[edge][1] != NONE {
            spare.push(outlines.points[edge], outlines.names[edge]);
            edge = replace(&mut links[edge][1], NONE) as usize;
        }
        if spare.points.len() > spare.open() {
            spare.close(turn, false);
        }
    }
    swap(outlines, spare);
}

#[inline(always)]
fn hash(Point { x, y }: Point) -> u64 {
    const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;
    let mixed = (x.to_bits() ^ y.to_bits().rotate_left(32)).wrapping_mul(GOLDEN);
    (mixed ^ mixed >> 29).wrapping_mul(GOLDEN)
}
