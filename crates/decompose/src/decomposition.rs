//! The result: pieces, diagonals and neighbours.

use alloc::vec::Vec;

use polyhew_dcel::internal::NONE;

use crate::Algorithm;
use crate::pieces::Pieces;

/// A partition of a polygon into convex pieces, numbered from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decomposition {
    pub(crate) pieces: Pieces,
    /// The piece across each side of each piece, if any.
    pub(crate) across: Vec<u32>,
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
        self.strict.as_ref().unwrap_or(&self.pieces).iter()
    }

    /// Every cut, once.
    pub fn diagonals(&self) -> impl Iterator<Item = Diagonal> + Clone {
        self.pieces.iter().enumerate().flat_map(|(piece, corners)| {
            let sides = corners
                .iter()
                .zip(corners.iter().cycle().skip(1))
                .zip(&self.across[self.pieces.span(piece)]);
            sides.filter_map(move |((&from, &to), &other)| {
                (other != NONE && from < to)
                    .then_some(Diagonal { ends: [from, to], pieces: [piece, other as usize] })
            })
        })
    }

    /// The pieces that share a diagonal with a piece, counter-clockwise around it. A piece that
    /// does not exist has none.
    pub fn neighbours(&self, piece: usize) -> impl Iterator<Item = usize> + Clone {
        self.across[self.pieces.span(piece)]
            .iter()
            .filter(|&&other| other != NONE)
            .map(|&other| other as usize)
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
