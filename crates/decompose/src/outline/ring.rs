//! A simple polygon as the exact algorithms want it.

use alloc::vec::Vec;
use core::cmp::Reverse;

use polyhew_predicates::{Orientation, Point, orientation};

use crate::result::Pieces;

/// A counter-clockwise ring without repeats. Its vertices are numbered by *position*, and position
/// 0 is reflex if any is.
pub(crate) struct Outline {
    pub(crate) points: Vec<Point>,
    /// The index that each position was given by: its *name*.
    pub(crate) names: Vec<u32>,
    pub(crate) is_reflex: Vec<bool>,
    /// The reflex positions, ascending.
    pub(crate) reflex: Vec<u32>,
}

impl Outline {
    /// `ring` names `points`, counter-clockwise.
    pub(crate) fn new(points: &[Point], ring: impl Iterator<Item = u32>) -> Self {
        let mut names: Vec<u32> = ring.collect();
        let (count, point) = (names.len(), |name: u32| points[name as usize]);
        let (mut before, mut here) = (point(names[count - 1]), point(names[0]));
        let turns_right = |&after: &u32| {
            let turn = orientation(before, here, point(after));
            (before, here) = (here, point(after));
            turn == Orientation::Clockwise
        };
        let mut is_reflex: Vec<bool> =
            names[1..].iter().chain(&names[..1]).map(turns_right).collect();
        let first = is_reflex.iter().position(|&reflex| reflex).unwrap_or(0);
        names.rotate_left(first);
        is_reflex.rotate_left(first);
        let reflex = (0..count as u32).filter(|&position| is_reflex[position as usize]).collect();
        Self { points: names.iter().map(|&name| point(name)).collect(), names, is_reflex, reflex }
    }

    pub(crate) fn len(&self) -> u32 {
        self.points.len() as u32
    }

    #[inline(always)]
    pub(crate) fn point(&self, position: u32) -> Point {
        self.points[position as usize]
    }

    #[inline(always)]
    pub(crate) fn is_reflex(&self, position: u32) -> bool {
        self.is_reflex[position as usize]
    }

    /// The positions before and after one.
    pub(crate) fn neighbours(&self, position: u32) -> [u32; 2] {
        [(position + self.len() - 1) % self.len(), (position + 1) % self.len()]
    }

    /// Whether the path through three positions turns left or goes straight.
    #[inline(always)]
    pub(crate) fn is_convex(&self, a: u32, b: u32, c: u32) -> bool {
        orientation(self.point(a), self.point(b), self.point(c)) != Orientation::Clockwise
    }

    /// Whether a line through a reflex vertex goes on from it strictly into the interior.
    pub(super) fn leads_inside(&self, vertex: u32, [from, to]: [Point; 2]) -> bool {
        let [before, after] = self.neighbours(vertex).map(|position| self.point(position));
        orientation(from, to, before) == Orientation::CounterClockwise
            || orientation(from, to, after) == Orientation::Clockwise
    }

    /// Adds the pieces between diagonals, each given by ascending positions, under their names.
    pub(crate) fn cut(&self, mut diagonals: Vec<[u32; 2]>, pieces: &mut Pieces) {
        // In this order a diagonal comes after all that it cuts off, so what is still uncut between
        // its ends is one piece.
        diagonals.sort_unstable_by_key(|&[low, high]| (high, Reverse(low)));
        let (mut uncut, mut reached) = (Vec::new(), 0);
        for [low, high] in diagonals.into_iter().chain([[0, self.len() - 1]]) {
            uncut.extend(reached..=high);
            reached = high + 1;
            let start = uncut.iter().rposition(|&position| position == low).unwrap_or(0);
            pieces.push(uncut[start..].iter().map(|&position| self.names[position as usize]));
            uncut.truncate(start + 1);
            uncut.push(high);
        }
    }
}
