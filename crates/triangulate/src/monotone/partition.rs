//! The monotone sweep, which adds diagonals until every face is monotone in x.
//!
//! It follows M. de Berg and others, *Computational Geometry: Algorithms and Applications*,
//! section 3.2, but from left to right. Every vertex is an event, in the order of x and then y.
//! With `#` for the interior, the book's five kinds of vertex are:
//!
//! ```text
//!    start      end       split      merge     regular
//!      /#       #\        ###/       \###       #####
//!     o##       ##o       ##o         o##       --o--
//!      \#       #/        ###\       /###
//! ```
//!
//! A face with no split or merge vertex is monotone (Lemma 3.4). So each split vertex needs a
//! diagonal to the left, and each merge vertex one to the right.
//!
//! # The invariant
//!
//! The status has the edges on the sweep line. The interval above each has a *helper*: the latest
//! vertex in it or on its two edges. So the trapezoid between those edges, from the helper to the
//! sweep line, holds no vertex, edge or diagonal. The next vertex to touch the interval is on that
//! trapezoid too, and a diagonal from it to the helper crosses nothing (Lemma 3.5). It is added if
//! that vertex is a split vertex, or the helper a merge vertex.
//!
//! ```text
//!   ‾‾‾‾‾‾‾:‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾:‾‾‾‾‾‾
//!      \   :     empty     :   /
//!   helper o - - - - - - - o split vertex
//!      /   :               :   \
//!   _______:_______________:______
//! ```
//!
//! # Where we depart from the book
//!
//! - One rule serves all five kinds. Any number of edges *arrive* at a vertex from the left, and
//!   any number *depart*. Within the interior, it is a split vertex if none arrives, and a merge
//!   vertex if none departs; a lone point is both. That covers rings that touch, and the
//!   subdivisions of Theorem 3.9.
//! - The status has all edges, not only those with the interior above them, and each ring edge
//!   toggles between inside and outside. So rings may wind either way.
//! - An edge is cut at each vertex that lies on it, and edges that overlap become one.
//! - The input is not trusted. The status is put in order at departures only, so of two edges that
//!   cross, one arrives on the wrong side of a neighbour. That is a [`Conflict`].
//! - No DCEL is kept up. The sweep lists half-edges, and [`faces`](super::faces) links them after.

use polyhew_polygon::internal::RingsRef;
use polyhew_predicates::Point;
use polyhew_support::internal::{OUTGROWS_CACHE, prefetch};

use super::event::Event;
use super::graph::Graph;
use super::sweep::{Conflict, SweepLine};
use crate::trapezoid::Trapezoid;

/// How many events ahead a vertex is prefetched.
const PREFETCH_LEAD: usize = 6;
/// A slot is numbered like the vertex that made it, and then handed along the ring. Prefetching
/// slots by number pays only if they stay young: if more than one event in this many makes new
/// ones.
const EVENTS_A_SEARCH: usize = 32;

#[derive(Clone, Debug, Default)]
pub(crate) struct Partitioner {
    graph: Graph,
    line: SweepLine,
}

impl Partitioner {
    /// `points` are those of `rings`, and then any others within their bounds.
    pub(crate) fn run(
        &mut self,
        rings: RingsRef,
        points: &[Point],
        inner_edges: &[[u32; 2]],
    ) -> Result<(), Conflict> {
        self.sweep::<false>(rings, points, inner_edges)
    }

    /// Lists the vertical decomposition, and then takes the diagonals from that.
    pub(crate) fn run_by_trapezoids(&mut self, rings: RingsRef) -> Result<(), Conflict> {
        self.sweep::<true>(rings, rings.points, &[])?;
        self.line.diagonals.extend(self.line.trapezoids.iter().filter_map(Trapezoid::diagonal));
        Ok(())
    }

    fn sweep<const TRAPEZOIDS: bool>(
        &mut self,
        rings: RingsRef,
        points: &[Point],
        inner_edges: &[[u32; 2]],
    ) -> Result<(), Conflict> {
        self.graph.build(rings, points, inner_edges);
        self.line.reset(rings.points.len() + inner_edges.len());
        let Graph { order, edges } = &mut self.graph;
        let (filter, mut position) = (rings.filter(), None);
        for (index, vertex) in order.sorted().enumerate() {
            if points.len() >= OUTGROWS_CACHE
                && let Some(soon) = order.get(index + PREFETCH_LEAD)
            {
                prefetch(points, soon, [-6, -2, 2, 6]);
                edges.prefetch(soon);
                if self.line.searches > index / EVENTS_A_SEARCH {
                    self.line.status.prefetch(soon);
                }
            }
            // Of the points at one position, the first is the vertex and has all the edges.
            if position.replace(points[vertex as usize]) != Some(points[vertex as usize]) {
                self.line.handle::<TRAPEZOIDS>(&mut Event { vertex, points, filter, edges })?;
            }
        }
        debug_assert!(self.line.status.edges().next().is_none(), "every edge has arrived");
        Ok(())
    }

    /// The boundary, cut where other rings touch it, and both sides of the inner edges.
    pub(crate) fn sides(&self) -> &[[u32; 2]] {
        &self.line.sides
    }

    pub(crate) fn diagonals(&self) -> &[[u32; 2]] {
        &self.line.diagonals
    }

    /// The half-edges of the monotone faces.
    pub(crate) fn half_edges(&self) -> impl Iterator<Item = [u32; 2]> + Clone {
        let diagonals = self.diagonals().iter().flat_map(|&[a, b]| [[a, b], [b, a]]);
        self.sides().iter().copied().chain(diagonals)
    }
}
