//! Lists of vertices, end to end in one buffer.

use alloc::vec;
use alloc::vec::Vec;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Pieces {
    vertices: Vec<u32>,
    /// Where each piece starts, and where the last one ends.
    starts: Vec<usize>,
}

impl Pieces {
    pub(crate) fn new() -> Self {
        Self { vertices: Vec::new(), starts: vec![0] }
    }

    #[inline]
    pub(crate) fn push(&mut self, piece: impl IntoIterator<Item = u32>) {
        self.vertices.extend(piece);
        self.starts.push(self.vertices.len());
    }

    pub(crate) fn len(&self) -> usize {
        self.starts.len() - 1
    }

    pub(crate) fn get(&self, index: usize) -> Option<&[u32]> {
        Some(&self.vertices[*self.starts.get(index)?..*self.starts.get(index + 1)?])
    }

    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = &[u32]> + Clone {
        self.starts.windows(2).map(|span| &self.vertices[span[0]..span[1]])
    }
}
