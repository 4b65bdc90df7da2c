//! The vertices at which rings and lines meet or part.
//!
//! These *junctions* are always kept. If three neighbours each cut their corner at one, no shortcut
//! would be in conflict, yet a gap would open between them. An edge that passes through a junction has
//! no vertex to keep there, so both its ends are junctions too:
//!
//! ```text
//!   ──·──◆───────────◆──·──×───·──      ◆ junction
//!   ──·──◆─────◆─────◆──·──────·──      × on one side only
//!              │
//! ```
//!
//! Any other vertex that only one side has is straight, and is dropped at once. Between junctions, all
//! that run together then have the very same vertices.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_predicates::{Point, collinear};
use polyhew_support::internal::NONE;

use crate::borders::{Piece, Pieces, Reach};

/// A ring or a line. It has two vertices or more, and no edge of no length.
pub(super) struct Strand {
    /// The number of its polygon or line.
    pub(super) owner: usize,
    pub(super) is_ring: bool,
    pub(super) vertices: Vec<Vertex>,
}

impl Strand {
    fn edge_count(&self) -> usize {
        self.vertices.len() - usize::from(!self.is_ring)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Vertex {
    pub(super) point: Point,
    pub(super) index: u32,
    pub(super) is_junction: bool,
}

/// Marks the junctions, and drops the other vertices that lie within an edge.
pub(super) fn mark(strands: &mut [Strand]) {
    let mut edges = Vec::new();
    for strand @ Strand { vertices, .. } in strands.iter() {
        let pairs = vertices.iter().zip(vertices.iter().cycle().skip(1));
        edges.extend(pairs.take(strand.edge_count()).map(|(from, to)| [from.point, to.point]));
    }
    let Pieces { nodes, pieces } = Pieces::new(&edges, Reach::Rounding);
    let by_edge = Vec::from_iter(pieces.chunk_by(|a, b| a.edge == b.edge));
    let ends = |edge: &[Piece]| [edge[0].ends[0], edge[edge.len() - 1].ends[1]];

    let mut pending = forks(nodes.len(), &pieces);
    // The node of each vertex, strand after strand.
    let (mut vertex_nodes, mut rest) = (Vec::new(), by_edge.iter().map(|edge| ends(edge)));
    for strand in strands.iter() {
        let (first, mut last) = (vertex_nodes.len(), NONE);
        for [from, to] in rest.by_ref().take(strand.edge_count()) {
            vertex_nodes.push(from);
            last = to;
        }
        if !strand.is_ring {
            vertex_nodes.push(last);
            pending.extend([vertex_nodes[first], last]);
        }
    }
    // Each node within an edge, with the ends of that.
    let mut passed = Vec::new();
    for (&edge, &[a, b]) in by_edge.iter().zip(&edges) {
        let inner = edge[1..].iter().map(|piece| piece.ends[0]);
        passed.extend(inner.clone().map(|node| (node, ends(edge))));
        // Dropping a vertex that is off the edge by rounding would move its own ring.
        if !inner.clone().all(|node| collinear(a, b, nodes[node as usize])) {
            pending.extend(inner);
        }
    }
    passed.sort_unstable();
    let passing = |node: u32| {
        let from_first = &passed[passed.partition_point(|it| it.0 < node)..];
        from_first.iter().take_while(move |it| it.0 == node)
    };
    let mut is_junction = vec![false; nodes.len()];
    while let Some(node) = pending.pop() {
        if !core::mem::replace(&mut is_junction[node as usize], true) {
            pending.extend(passing(node).flat_map(|it| it.1));
        }
    }

    let mut vertex_nodes = vertex_nodes.into_iter();
    for strand in strands {
        strand.vertices.retain_mut(|vertex| {
            let node = vertex_nodes.next().expect("there is one for each vertex");
            vertex.is_junction = is_junction[node as usize];
            vertex.is_junction || passing(node).next().is_none()
        });
    }
}

/// The nodes with over two ways out, or at which something turns back. Some are listed twice.
fn forks(node_count: usize, pieces: &[Piece]) -> Vec<u32> {
    let (mut ways, mut forks) = (vec![[NONE; 2]; node_count], Vec::new());
    for [from, to] in pieces.iter().flat_map(|&Piece { ends: [a, b], .. }| [[a, b], [b, a]]) {
        match ways[from as usize].iter_mut().find(|way| [to, NONE].contains(way)) {
            Some(way) => *way = to,
            None => forks.push(from),
        }
    }
    let turns_back = |pair: &&[Piece]| pair[0].ends == [pair[1].ends[1], pair[1].ends[0]];
    forks.extend(pieces.windows(2).filter(turns_back).map(|pair| pair[0].ends[1]));
    forks
}
