//! Pairing half-edges in linear time.

use alloc::vec::Vec;

use polyhew_support::internal::NONE;

/// The half-edge after `edge`, where every face is a triangle.
#[inline(always)]
pub fn next_in_triangle(edge: u32) -> u32 {
    if edge % 3 == 2 { edge - 2 } else { edge + 1 }
}

/// The half-edge before `edge`, where every face is a triangle.
#[inline(always)]
pub fn previous_in_triangle(edge: u32) -> u32 {
    if edge.is_multiple_of(3) { edge + 2 } else { edge - 1 }
}

/// Finds each half-edge's twin, keeping its buffers between meshes.
#[derive(Clone, Debug, Default)]
pub struct TwinFinder {
    /// The head of each vertex's list of outgoing half-edges.
    pub(crate) first_outgoing: Vec<u32>,
    pub(crate) next_outgoing: Vec<u32>,
    /// While a vertex is visited, its half-edge to each neighbour.
    toward: Vec<u32>,
}

impl TwinFinder {
    /// Fills `twins` for half-edges that start at `origins`, all below `vertex_count`.
    pub fn pair(
        &mut self,
        vertex_count: usize,
        origins: &[u32],
        next: impl Fn(u32) -> u32,
        previous: impl Fn(u32) -> u32,
        twins: &mut Vec<u32>,
    ) {
        self.list_outgoing(vertex_count, origins);
        let Self { first_outgoing, next_outgoing, toward } = self;
        for (buffer, len) in [(&mut *toward, vertex_count), (&mut *twins, origins.len())] {
            buffer.clear();
            buffer.resize(len, NONE);
        }
        let origin = |edge: u32| origins[edge as usize] as usize;
        for (vertex, &first) in first_outgoing.iter().enumerate() {
            for edge in linked(first, next_outgoing) {
                toward[origin(next(edge))] = edge;
            }
            for incoming in linked(first, next_outgoing).map(&previous) {
                let back = toward[origin(incoming)];
                // An entry may be left over from an earlier vertex.
                let is_ours = origins.get(back as usize) == Some(&(vertex as u32));
                twins[incoming as usize] = if is_ours { back } else { NONE };
            }
        }
    }

    #[inline]
    pub(crate) fn list_outgoing(&mut self, vertex_count: usize, origins: &[u32]) {
        let Self { first_outgoing, next_outgoing, .. } = self;
        first_outgoing.clear();
        first_outgoing.resize(vertex_count, NONE);
        next_outgoing.clear();
        next_outgoing.extend(origins.iter().enumerate().map(|(edge, &origin)| {
            core::mem::replace(&mut first_outgoing[origin as usize], edge as u32)
        }));
    }
}

/// The list that starts at `first` and continues through `links`.
#[inline]
pub(crate) fn linked(mut first: u32, links: &[u32]) -> impl Iterator<Item = u32> + Clone {
    core::iter::from_fn(move || {
        links.get(first as usize).map(|&next| core::mem::replace(&mut first, next))
    })
}
