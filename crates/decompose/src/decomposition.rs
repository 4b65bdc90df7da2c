//! The result: pieces, diagonals and neighbours.

use polyhew_dcel::{Dcel, FaceId};

use crate::Algorithm;
use crate::pieces::Pieces;

/// A partition of a polygon into convex pieces, numbered from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decomposition {
    pub(crate) dcel: Dcel,
    /// The pieces without their straight corners, if that was asked for.
    pub(crate) strict: Option<Pieces>,
    pub(crate) algorithm: Algorithm,
    pub(crate) lower_bound: usize,
    pub(crate) is_optimal: bool,
}

/// A cut between two vertices.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Diagonal {
    /// The caller's indices, the smaller first.
    pub ends: [u32; 2],
    /// The pieces on its left and on its right, going from the first end to the second.
    pub pieces: [usize; 2],
}

impl Decomposition {
    /// Each piece's corners, counter-clockwise, as the caller's indices.
    pub fn pieces(&self) -> impl ExactSizeIterator<Item = &[u32]> + Clone {
        self.dcel.faces().map(|face| {
            let strict = self.strict.as_ref().and_then(|pieces| pieces.get(face.index()));
            strict.unwrap_or_else(|| self.dcel.corners(face))
        })
    }

    /// Every cut, once.
    pub fn diagonals(&self) -> impl Iterator<Item = Diagonal> + Clone {
        let dcel = &self.dcel;
        dcel.half_edges().filter_map(|edge| {
            let halves = [edge, dcel.twin(edge)?];
            let ends = halves.map(|half| u32::from(dcel.origin(half)));
            (ends[0] < ends[1])
                .then(|| Diagonal { ends, pieces: halves.map(|half| dcel.face(half).index()) })
        })
    }

    /// The pieces that share a diagonal with a piece, counter-clockwise around it. A piece that
    /// does not exist has none.
    pub fn neighbours(&self, piece: usize) -> impl Iterator<Item = usize> + Clone {
        let face = (piece < self.dcel.faces().len()).then(|| FaceId::new(piece as u32));
        face.into_iter().flat_map(|face| self.dcel.neighbours(face)).map(|(_, other)| other.index())
    }

    /// Whether the result is proven best: the least ink for [`Algorithm::MinInk`], and otherwise
    /// the fewest pieces.
    pub fn is_optimal(&self) -> bool {
        self.is_optimal
    }

    /// No decomposition along diagonals has fewer pieces than this.
    pub fn lower_bound(&self) -> usize {
        self.lower_bound
    }

    /// The algorithm that did the work. [`Algorithm::Auto`] here means its heuristic.
    pub fn algorithm(&self) -> Algorithm {
        self.algorithm
    }
}
