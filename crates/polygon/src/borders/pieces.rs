//! Cutting edges at the vertices that lie on them.
//!
//! A *node* is a position at which some edge ends, and a *piece* leads along an edge from one node to
//! the next. However two outlines divide a stretch that they share, it is the same pieces in both:
//!
//! ```text
//!   ●───────────────●─────●        ●─────○─────○───●─────●
//!   ●─────●─────●─────────●   →    ●─────●─────●───○─────●
//! ```
//!
//! Edges that cross are not cut, so overlapping shapes cost nothing more.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_predicates::{Bounds, Point, on_segment};

use crate::box_tree::BoxTree;

/// How far rounding may take a vertex off an edge, as a share of the edge's largest coordinate.
pub(super) const ROUNDING: f64 = 256.0 * f64::EPSILON;
/// Among vast coordinates, no more than this share of an edge's length is taken for rounding.
const MOST_ROUNDING: f64 = 1.0 / 65_536.0;

/// Which nodes cut an edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reach {
    /// Those that are on it.
    Exact,
    /// Also those that miss it only by rounding, as after a T-junction has been rotated.
    Rounding,
}

/// Some edges, cut.
#[derive(Debug)]
pub struct Pieces {
    /// In sweep order.
    pub nodes: Vec<Point>,
    /// Edge after edge, from the start of each to its end.
    pub pieces: Vec<Piece>,
}

/// A stretch of an edge between two nodes.
#[derive(Clone, Copy, Debug)]
pub struct Piece {
    /// The edge's place among those given.
    pub edge: u32,
    /// The nodes, in the direction of the edge.
    pub ends: [u32; 2],
}

impl Piece {
    /// Whether it runs in sweep order.
    pub fn is_forward(self) -> bool {
        self.ends[0] < self.ends[1]
    }

    /// What it has in common with the pieces that coincide with it.
    pub fn key(self) -> u64 {
        let [a, b] = self.ends.map(u64::from);
        a.min(b) << 32 | a.max(b)
    }
}

impl Pieces {
    /// An edge of no length is one piece, and cuts others. For k pieces it takes O(k log n) time on
    /// most inputs; a long edge among many vertices can take O(√n).
    pub fn new(edges: &[[Point; 2]], reach: Reach) -> Self {
        let (nodes, numbers) = number_nodes(edges.as_flattened());
        let tree = BoxTree::new(nodes.len(), |node| Bounds::of([nodes[node as usize]]));
        let (mut pieces, mut stops) = (Vec::with_capacity(edges.len()), Vec::new());
        for (&[from, to], edge) in numbers.as_chunks().0.iter().zip(0..) {
            // Both directions must come to the same floats.
            let ends = [from.min(to), from.max(to)];
            stops.clear();
            stops.push(ends[0]);
            if from != to {
                add_nodes_between(ends, &nodes, &tree, reach, &mut stops);
            }
            stops.push(ends[1]);
            if from > to {
                stops.reverse();
            }
            pieces.extend(stops.windows(2).map(|pair| Piece { edge, ends: [pair[0], pair[1]] }));
        }
        Self { nodes, pieces }
    }

    /// The pieces by their keys, and then by their edges.
    pub fn sorted(&self) -> Vec<Piece> {
        let mut sorted = self.pieces.clone();
        sorted.sort_unstable_by_key(|piece| (piece.key(), piece.edge));
        sorted
    }
}

/// The distinct points, and the place of each given one among them.
fn number_nodes(points: &[Point]) -> (Vec<Point>, Vec<u32>) {
    // Most edges start where the last one ended, which halves the sorting.
    let repeats = |place: usize| place > 0 && points[place] == points[place - 1];
    let fresh = (0..points.len()).filter(|&place| !repeats(place));
    let mut order = Vec::from_iter(fresh.map(|place| (points[place].sort_key(), place)));
    order.sort_unstable_by_key(|it| it.0);
    let (mut nodes, mut numbers) = (Vec::new(), vec![0; points.len()]);
    for same in order.chunk_by(|a, b| a.0 == b.0) {
        same.iter().for_each(|&(_, place)| numbers[place] = nodes.len() as u32);
        nodes.push(points[same[0].1]);
    }
    for place in (0..points.len()).filter(|&place| repeats(place)) {
        numbers[place] = numbers[place - 1];
    }
    (nodes, numbers)
}

/// Adds them in order, after the one that `stops` has.
fn add_nodes_between(
    ends: [u32; 2],
    nodes: &[Point],
    tree: &BoxTree,
    reach: Reach,
    stops: &mut Vec<u32>,
) {
    let edge @ [a, b] = ends.map(|node| nodes[node as usize]);
    let size = (b.x - a.x).abs().max((b.y - a.y).abs());
    let [dx, dy] = [(b.x - a.x) / size, (b.y - a.y) / size];
    let margin = match reach {
        Reach::Exact => 0.0,
        Reach::Rounding => (ROUNDING * Bounds::of(edge).magnitude()).min(MOST_ROUNDING * size),
    };
    // One coordinate orders the nodes, without rounding.
    let along = |it: Point| if dx == 1.0 { it.x } else { it.y * dy };
    tree.search_near(edge, margin, |node| {
        let point = nodes[node as usize];
        let clearance = (along(point) - along(a)).min(along(b) - along(point));
        let is_near =
            || clearance > margin && (dx * (point.y - a.y) - dy * (point.x - a.x)).abs() < margin;
        if clearance > 0.0 && (is_near() || on_segment(edge, point)) {
            stops.push(node);
        }
    });
    let place = |&node: &u32| along(nodes[node as usize]);
    stops[1..].sort_unstable_by(|a, b| place(a).total_cmp(&place(b)).then(a.cmp(b)));
}
