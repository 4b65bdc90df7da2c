//! Cuts that split pieces which earlier cuts have made.

use alloc::vec::Vec;

use super::decomposition::Diagonal;

/// What is on one side of a diagonal in a [hierarchy](crate::Decomposition::hierarchy).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// The piece with this number.
    Piece(usize),
    /// An area that the diagonal with this number cuts further.
    Diagonal(usize),
}

/// Diagonals in the order in which they were cut, and the sides of each.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Hierarchy {
    pub(super) diagonals: Vec<Diagonal>,
    pub(super) sides: Vec<[Side; 2]>,
}

impl Hierarchy {
    /// Adds a cut, and returns its number. Its sides and pieces are yet to be set.
    pub(crate) fn push(&mut self, ends: [u32; 2]) -> usize {
        self.diagonals.push(Diagonal { ends, pieces: [0; 2] });
        self.sides.push([Side::Piece(0); 2]);
        self.sides.len() - 1
    }

    /// Says what is on the left of a cut, which is side 0, or on its right.
    pub(crate) fn set_side(&mut self, (cut, side): (usize, usize), content: Side) {
        self.sides[cut][side] = content;
    }

    /// Takes each cut's pieces from the same diagonals in another order.
    pub(super) fn set_pieces(&mut self, diagonals: impl Iterator<Item = Diagonal>) {
        let mut order = Vec::from_iter(&mut self.diagonals);
        let mut found = Vec::from_iter(diagonals.take(order.len()));
        order.sort_unstable_by_key(|diagonal| diagonal.ends);
        found.sort_unstable_by_key(|diagonal| diagonal.ends);
        order.into_iter().zip(found).for_each(|(own, found)| own.pieces = found.pieces);
    }

    /// Adds the cuts of a polygon whose points and pieces count on from these.
    pub(super) fn append(&mut self, other: &Self, first_point: u32, first_piece: usize) {
        let first_cut = self.sides.len();
        let shifted = |side| match side {
            Side::Piece(piece) => Side::Piece(first_piece + piece),
            Side::Diagonal(cut) => Side::Diagonal(first_cut + cut),
        };
        self.sides.extend(other.sides.iter().map(|sides| sides.map(shifted)));
        self.diagonals.extend(other.diagonals.iter().map(|Diagonal { ends, pieces }| Diagonal {
            ends: ends.map(|end| first_point + end),
            pieces: pieces.map(|piece| first_piece + piece),
        }));
    }
}
