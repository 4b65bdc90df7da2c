//! A polygon cut into pieces, as writers take it.

use std::io;

use crate::Rings;
use crate::answer::require;

/// A polygon and the pieces that fill it. Start with [`Partition::new`], then set what is known.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Partition {
    /// The polygon.
    pub polygon: Rings,
    /// Each piece's corners, as indices into the polygon's points.
    pub pieces: Vec<Vec<u32>>,
    /// Every cut, once. Pieces are neighbours if they share one.
    pub diagonals: Vec<Diagonal>,
    /// The name of the algorithm that made the pieces.
    pub algorithm: String,
    /// Whether the pieces are proven best, by that algorithm's measure.
    pub is_optimal: bool,
    /// No partition of this kind has fewer pieces.
    pub lower_bound: usize,
}

/// A cut between two pieces.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Diagonal {
    /// Two indices, like those of corners.
    pub ends: [u32; 2],
    /// The pieces on its left and on its right, going from the first end to the second.
    pub pieces: [usize; 2],
}

impl Partition {
    /// A partition that lists no diagonals and claims no optimality or bound.
    pub fn new(polygon: Rings, pieces: Vec<Vec<u32>>, algorithm: impl Into<String>) -> Self {
        let (diagonals, algorithm) = (Vec::new(), algorithm.into());
        Self { polygon, pieces, diagonals, algorithm, is_optimal: false, lower_bound: 0 }
    }

    /// For each piece, those that share a diagonal with it, ascending.
    pub(crate) fn neighbours(&self) -> Vec<Vec<usize>> {
        let mut neighbours = vec![Vec::new(); self.pieces.len()];
        for &Diagonal { pieces: [left, right], .. } in &self.diagonals {
            neighbours[left].push(right);
            neighbours[right].push(left);
        }
        for list in &mut neighbours {
            list.sort_unstable();
            list.dedup();
        }
        neighbours
    }

    pub(crate) fn check(&self) -> io::Result<()> {
        let Self { polygon, pieces, diagonals, .. } = self;
        require(pieces.iter().all(|piece| piece.len() >= 3), "a piece has fewer than 3 corners")?;
        let mut indices = pieces.iter().flatten().chain(diagonals.iter().flat_map(|cut| &cut.ends));
        require(indices.all(|&i| (i as usize) < polygon.points.len()), "an index names no point")?;
        let mut sides = diagonals.iter().flat_map(|cut| cut.pieces);
        require(sides.all(|piece| piece < pieces.len()), "a diagonal names no piece")
    }
}
