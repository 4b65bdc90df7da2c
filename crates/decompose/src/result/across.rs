//! Which pieces are neighbours.

use alloc::vec::Vec;

use polyhew_dcel::Dcel;
use polyhew_support::internal::NONE;

use super::pieces::Pieces;

/// For each side of each piece, in the order of [`Pieces`], the piece across it if there is one.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Across(Vec<u32>);

impl Across {
    /// Pairs up the sides of pieces that meet edge to edge. Their names are below `name_count`.
    pub(crate) fn new(pieces: &Pieces, name_count: usize) -> Self {
        let dcel = Dcel::from_sound_faces(name_count, pieces.iter());
        dcel.half_edges().map(|side| dcel.twin(side).map(|twin| dcel.face(twin).into())).collect()
    }

    /// Adds the sides of more pieces, whose numbers count on from `first`.
    pub(super) fn append(&mut self, other: &Self, first: u32) {
        self.0
            .extend(other.0.iter().map(|&piece| if piece == NONE { NONE } else { first + piece }));
    }

    /// What lies across each side of one of the pieces, from the side after its first corner on.
    pub(crate) fn sides_of(
        &self,
        pieces: &Pieces,
        piece: usize,
    ) -> impl Iterator<Item = Option<usize>> + Clone {
        self.0[pieces.span(piece)].iter().map(|&other| (other != NONE).then_some(other as usize))
    }
}

impl FromIterator<Option<u32>> for Across {
    fn from_iter<I: IntoIterator<Item = Option<u32>>>(others: I) -> Self {
        Self(others.into_iter().map(|other| other.unwrap_or(NONE)).collect())
    }
}
