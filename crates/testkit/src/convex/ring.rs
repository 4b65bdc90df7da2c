//! The best convex partition of a polygon without holes, by trying every piece on every diagonal.
//!
//! Slow, but with no canonical form or dominance rule that a collinear vertex could break.

use super::{is_reflex, length};
use crate::rings::{is_counter_clockwise, without_repeats};
use crate::{Point, Room};

/// The best that a convex partition can do. No one partition need reach both.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Optimum {
    /// The fewest pieces.
    pub pieces: usize,
    /// The least total length of diagonals.
    pub ink: f64,
}

impl Optimum {
    const NOTHING: Self = Self { pieces: 0, ink: 0.0 };

    fn plus(self, other: Self) -> Self {
        Self { pieces: self.pieces + other.pieces, ink: self.ink + other.ink }
    }

    fn min(self, other: Self) -> Self {
        Self { pieces: self.pieces.min(other.pieces), ink: self.ink.min(other.ink) }
    }
}

/// Solves a valid ring with n vertices, r of them reflex, in O(n³r²) time.
///
/// ```
/// let ell = [[0., 0.], [4., 0.], [4., 3.], [3., 3.], [3., 4.], [0., 4.]];
/// let best = polyhew_testkit::ring_optimum(&ell);
/// assert_eq!((best.pieces, best.ink), (2, 3f64.hypot(3.)));
/// ```
pub fn ring_optimum(points: &[Point]) -> Optimum {
    let mut ring = without_repeats(points);
    if !is_counter_clockwise(&ring) {
        ring.reverse();
    }
    // For each vertex, the sides that arrive from earlier vertices, shortest span first.
    let mut sides = vec![Vec::new(); ring.len()];
    for (last, firsts) in diagonals(&ring).into_iter().enumerate().skip(1) {
        sides[last].push(Side { from: last - 1, cost: Optimum::NOTHING });
        for first in firsts {
            let cut = Optimum { pieces: 0, ink: length([ring[first], ring[last]]) };
            let beyond = solve_part(&ring[..=last], &sides, first);
            sides[last].extend(beyond.map(|cost| Side { from: first, cost: cost.plus(cut) }));
        }
    }
    solve_part(&ring, &sides, 0).expect("a valid ring has a convex partition")
}

/// An edge or a diagonal, as a side of a piece.
#[derive(Clone, Copy)]
struct Side {
    from: usize,
    cost: Optimum,
}

/// The best for the polygon `ring[first..]`, over all convex pieces on its closing edge.
fn solve_part(ring: &[Point], sides: &[Vec<Side>], first: usize) -> Option<Optimum> {
    let last = ring.len() - 1;
    // For each vertex, the convex chains that lead there from the closing edge, by their last side.
    let mut chains = vec![Vec::new(); ring.len()];
    chains[first].push(Side { from: last, cost: Optimum { pieces: 1, ink: 0.0 } });
    let best_chain = |arriving: &[Side], apex: usize, to: usize| {
        let is_convex = |chain: &&Side| !is_reflex([ring[chain.from], ring[apex], ring[to]]);
        arriving.iter().filter(is_convex).map(|chain| chain.cost).reduce(Optimum::min)
    };
    for to in first + 1..=last {
        for &Side { from, cost } in &sides[to] {
            let before = best_chain(&chains[from], from, to);
            chains[to].extend(before.map(|before| Side { from, cost: before.plus(cost) }));
        }
    }
    best_chain(&chains[last], last, first)
}

/// For each vertex, the earlier ones that a diagonal joins it to, latest first. A diagonal without
/// a reflex end is left out, as any partition stays convex without it.
fn diagonals(ring: &[Point]) -> Vec<Vec<usize>> {
    let (n, room) = (ring.len(), Room::new(ring, &[]));
    let in_view = |at: usize| {
        let needs_cut = is_reflex([ring[(at + n - 1) % n], ring[at], ring[(at + 1) % n]]);
        if needs_cut { room.visible_vertices(ring[at]) } else { Vec::new() }
    };
    let views: Vec<Vec<Point>> = (0..n).map(in_view).collect();
    let is_diagonal = |first: usize, last: usize| {
        (2..n - 1).contains(&(last - first))
            && (views[first].contains(&ring[last]) || views[last].contains(&ring[first]))
    };
    (0..n).map(|last| (0..last).rev().filter(|&first| is_diagonal(first, last)).collect()).collect()
}
