//! The reduction of `keil-reduced` keeps just the edges that its proof needs.
//!
//! A lost edge seldom costs a piece, so counts alone would not tell. Here each ray is shot by brute
//! force. The coordinates have so few bits that all products are exact, and rounding a quotient
//! neither makes nor breaks a tie.

use std::collections::BTreeSet;

use polyhew_decompose::internal::kept_vertices;
use polyhew_decompose::{Algorithm, Polygon};

use super::common::pieces;
use super::spiked_box::SpikedBox;
use crate::Xy;

pub(crate) fn check(input: &SpikedBox) {
    let points = input.ring();
    let Ok(polygon) = Polygon::new(&points, &[]) else { return };
    let needed = Ring(&points).needed_vertices();
    if !needed.is_empty() {
        let kept = kept_vertices(&polygon).unwrap().into_iter().map(|vertex| vertex as usize);
        assert_eq!(BTreeSet::from_iter(kept), needed, "{points:?}");
    }
    let count = |algorithm| pieces(&polygon, algorithm).len();
    assert_eq!(count(Algorithm::KeilReduced), count(Algorithm::Keil), "{points:?}");
}

/// Counter-clockwise, without repeats. An edge is named by the vertex that it starts at.
struct Ring<'a>(&'a [Xy]);

/// What a ray meets first.
#[derive(Clone, Copy, PartialEq)]
enum Contact {
    Vertex(usize),
    Edge(usize),
}

impl Ring<'_> {
    fn needed_vertices(&self) -> BTreeSet<usize> {
        let reflex = Vec::from_iter((0..self.0.len()).filter(|&vertex| self.is_reflex(vertex)));
        let mut edges = Vec::new();
        for &vertex in &reflex {
            let (before, after) = (self.before(vertex), self.after(vertex));
            // A diagonal that extends the edge after the vertex slides back to here.
            let slid = self.extend(after, vertex);
            let sees = |&other: &usize| {
                self.shoot(vertex, self.offset(vertex, other)) == Some(Contact::Vertex(other))
            };
            let behind = reflex.iter().copied().filter(sees).chain([before, after]).chain(slid);
            edges.extend(behind.filter_map(|other| self.extend(other, vertex)));
            edges.extend([before, vertex]);
        }
        edges.into_iter().flat_map(|edge| [edge, self.after(edge)]).collect()
    }

    /// The edge that the line from `behind` needs, beyond the reflex vertex `from`.
    fn extend(&self, behind: usize, from: usize) -> Option<usize> {
        match self.shoot(from, self.offset(behind, from))? {
            Contact::Vertex(met) => (!self.is_reflex(met)).then(|| self.before(met)),
            Contact::Edge(met) => Some(met),
        }
    }

    /// There is no contact unless the ray leads from its reflex vertex strictly into the interior.
    fn shoot(&self, from: usize, way: Xy) -> Option<Contact> {
        let side = |vertex: usize| cross(way, self.offset(from, vertex));
        if side(self.before(from)) <= 0.0 && side(self.after(from)) >= 0.0 {
            return None;
        }
        let contact = |at: usize| {
            let (start, edge) = (self.offset(from, at), self.offset(at, self.after(at)));
            if side(at) == 0.0 {
                Some((dot(start, way) / dot(way, way), Contact::Vertex(at)))
            } else {
                let crosses = side(at) * side(self.after(at)) < 0.0;
                crosses.then(|| (cross(start, edge) / cross(way, edge), Contact::Edge(at)))
            }
        };
        let ahead = (0..self.0.len()).filter_map(contact).filter(|&(distance, _)| distance > 0.0);
        ahead.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, contact)| contact)
    }

    fn is_reflex(&self, at: usize) -> bool {
        cross(self.offset(self.before(at), at), self.offset(at, self.after(at))) < 0.0
    }

    fn offset(&self, from: usize, to: usize) -> Xy {
        [0, 1].map(|axis| self.0[to][axis] - self.0[from][axis])
    }

    fn before(&self, at: usize) -> usize {
        (at + self.0.len() - 1) % self.0.len()
    }

    fn after(&self, at: usize) -> usize {
        (at + 1) % self.0.len()
    }
}

fn cross(a: Xy, b: Xy) -> f64 {
    a[0] * b[1] - a[1] * b[0]
}

fn dot(a: Xy, b: Xy) -> f64 {
    a[0] * b[0] + a[1] * b[1]
}
