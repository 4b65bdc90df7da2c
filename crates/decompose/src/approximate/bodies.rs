//! Fitting the parts of a partition, and merging them wherever one fit piece can do for two.

use alloc::vec::Vec;
use core::mem::take;

use polyhew_dcel::Dcel;
use polyhew_predicates::Point;
use polyhew_support::internal::UnionFind;

use super::convex::{area, hull};
use super::cover::Core;
use super::last_resort;
use super::rule::Rule;
use super::surroundings::Surroundings;

/// A cell is offered to this many of the pieces made last, which lie near it.
const RECENT: usize = 4;

/// Something convex to cover, and a fit piece within reach that does so.
#[derive(Default)]
struct Body {
    core: Core,
    piece: Option<Vec<Point>>,
}

/// They start as the faces of a partition, and go by the number of any that they have taken in.
pub(super) struct Bodies<'a> {
    bodies: Vec<Body>,
    /// How many faces there were. Later bodies are not in `merged`.
    faces: u32,
    merged: UnionFind,
    surroundings: &'a Surroundings,
    rule: Rule,
}

impl<'a> Bodies<'a> {
    /// The faces must be within reach.
    pub(super) fn new(
        points: &[Point],
        dcel: &Dcel,
        surroundings: &'a Surroundings,
        rule: Rule,
    ) -> Self {
        let body = |face| {
            let core = Core::of_part(dcel.corners(face).iter().map(|&name| points[name as usize]));
            Body { piece: core.piece(rule, |it| surroundings.allows(it)), core }
        };
        let mut merged = UnionFind::default();
        merged.reset(dcel.faces().len());
        let bodies = Vec::from_iter(dcel.faces().map(body));
        Self { faces: bodies.len() as u32, bodies, merged, surroundings, rule }
    }

    /// Tries each pair once: first those with a body that has no piece, then by the area that their
    /// hull adds. Bodies only grow, so a pair that fails would seldom succeed later.
    pub(super) fn merge(&mut self, pairs: impl Iterator<Item = [u32; 2]>) {
        let rank = |pair: [u32; 2]| {
            let [a, b] = pair.map(|number| &self.bodies[number as usize]);
            let are_fit = a.piece.is_some() && b.piece.is_some();
            let [a, b] = [a, b].map(|body| &body.core.outline);
            (are_fit, area(&hull(a.iter().chain(b).copied())) - area(a) - area(b), pair)
        };
        let mut ranked = Vec::from_iter(pairs.map(rank));
        ranked.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
        for (.., pair) in ranked {
            let [a, b] = pair.map(|number| self.merged.find(number));
            let Some(both) =
                (a != b).then(|| self.joined(a, &self.bodies[b as usize].core)).flatten()
            else {
                continue;
            };
            for number in [a, b] {
                take(&mut self.bodies[number as usize]);
            }
            self.merged.join(a, b);
            self.bodies[self.merged.find(a) as usize] = both;
        }
    }

    /// Whether a face has no piece. It has then not been merged.
    pub(super) fn is_unfit(&mut self, face: u32) -> bool {
        self.bodies[self.merged.find(face) as usize].piece.is_none()
    }

    /// Covers a convex cell of the polygon itself, which always succeeds. One of `neighbours` takes
    /// it in if it can.
    pub(super) fn cover(&mut self, cell: &[Point], neighbours: impl Iterator<Item = u32>) {
        let core = Core::of_cell(cell, self.rule);
        let recent = (self.faces..self.bodies.len() as u32).rev().take(RECENT);
        let takers = Vec::from_iter(recent.chain(neighbours.map(|face| self.merged.find(face))));
        for taker in takers {
            if self.bodies[taker as usize].piece.is_some()
                && let Some(both) = self.joined(taker, &core)
            {
                self.bodies[taker as usize] = both;
                return;
            }
        }
        if let piece @ Some(_) = core.piece(self.rule, |it| self.surroundings.allows(it)) {
            return self.bodies.push(Body { core, piece });
        }
        let (mut pieces, ring) = (Vec::new(), core.outline);
        for second in 1..ring.len().max(3) - 1 {
            let triangle = [0, second, second + 1].map(|place| ring[place % ring.len()]);
            last_resort::cover(triangle, self.rule, &mut pieces);
        }
        let body =
            |it: Vec<Point>| Body { core: Core::of_part(it.iter().copied()), piece: Some(it) };
        self.bodies.extend(pieces.into_iter().map(body));
    }

    pub(super) fn into_pieces(self) -> impl Iterator<Item = Vec<Point>> {
        self.bodies.into_iter().filter_map(|body| body.piece)
    }

    /// A body with more to cover, if a piece is found for that.
    fn joined(&self, number: u32, more: &Core) -> Option<Body> {
        let allows = |ring: &[Point]| self.surroundings.allows(ring);
        let core = self.bodies[number as usize].core.joined(more, allows)?;
        let piece = core.piece(self.rule, allows)?;
        Some(Body { core, piece: Some(piece) })
    }
}
