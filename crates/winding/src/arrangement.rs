//! What a sweep finds.

use alloc::vec::Vec;

use polyhew_support::internal::handle;

use crate::graph::{Edge, Vertex};
use crate::winding::{Filter, Winding};

handle! {
    /// A place in [`Arrangement::fragments`].
    pub(crate) FragmentId
}

handle! {
    /// A label for part of a connected area. The outside has the first.
    pub(crate) Region
}

/// A graph's edges, cut at the vertices that they pass through and merged where they overlap.
///
/// If any cross, the regions and the links between fragments mean nothing.
#[derive(Default)]
pub(crate) struct Arrangement {
    /// In the order of their tails, and from bottom to top.
    pub(crate) fragments: Vec<Fragment>,
    /// In the order of their swaps.
    pub(crate) crossings: Vec<Crossing>,
    /// How many labels there are beside the first.
    pub(crate) regions: u32,
    /// Pairs of labels that name the same connected area.
    pub(crate) joins: Vec<[Region; 2]>,
    /// Whether two neighbours were within the graph's `hairline` of each other.
    pub(crate) has_hairline: bool,
}

/// An edge with no vertex between its ends.
#[derive(Clone, Copy)]
pub(crate) struct Fragment {
    pub(crate) edge: Edge,
    /// Where the interior is, if the fragment starts on the boundary.
    pub(crate) interior: Option<Side>,
    /// On the boundary: the interior beside it, and the fragment that follows with that on the left.
    pub(crate) region: Region,
    pub(crate) next: FragmentId,
    /// Whether it leads away from a vertex that the boundary passes more than once.
    pub(crate) leaves_touch: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Crossing {
    /// The fragment that is the lower one until then, and the upper one.
    pub(crate) pair: [FragmentId; 2],
    /// The first vertex after it.
    pub(crate) due: Vertex,
    /// The winding number below both at the time of the swap.
    pub(crate) winding: Winding,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    Below,
    Above,
}

impl Side {
    /// The side of an edge that the rule fills, if it fills just one.
    #[inline(always)]
    pub(crate) fn of_interior(rule: Filter, below: Winding, delta: Winding) -> Option<Self> {
        let [below, above] = [below, below + delta].map(|winding| rule.fills(winding));
        (below != above).then_some(if above { Self::Above } else { Self::Below })
    }
}

impl Arrangement {
    #[inline(always)]
    pub(crate) fn edge(&self, fragment: FragmentId) -> Edge {
        self.fragments[fragment.index()].edge
    }

    #[inline]
    pub(crate) fn new_region(&mut self) -> Region {
        self.regions += 1;
        Region::new(self.regions)
    }

    /// The number that the next fragment will have.
    #[inline(always)]
    pub(crate) fn next_id(&self) -> FragmentId {
        FragmentId::new(self.fragments.len() as u32)
    }
}
