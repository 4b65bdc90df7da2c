//! The fragments that the sweep line meets, from bottom to top.

use alloc::vec::Vec;
use core::convert::Infallible;
use core::ops::{Index, IndexMut};

use polyhew_predicates::Point;
use polyhew_support::internal::{NONE, OrderedList, handle};

use crate::arrangement::{FragmentId, Region, Side};
use crate::graph::Vertex;
use crate::winding::Winding;

handle! {
    /// A place in the status. It outlasts its fragment, so most events leave the tree alone.
    pub(super) Slot
}

impl Slot {
    /// The slot under all others. It has no fragment, and its winding number is zero.
    pub(super) const BOTTOM: Self = Self::new(0);
    /// What lies above the highest slot. It cannot be looked up.
    pub(super) const NONE: Self = Self::new(NONE);
}

/// A slot's fragment and neighbours, and the interval between that fragment and the next above.
#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub(super) fragment: FragmentId,
    /// Copies of what the tests need of the fragment, which keep them within the cache.
    pub(super) head: Vertex,
    pub(super) segment: [Point; 2],
    pub(super) below: Slot,
    pub(super) above: Slot,
    pub(super) winding: Winding,
    /// Where the interior is, if the fragment is on the boundary here.
    pub(super) interior: Option<Side>,
    pub(super) region: Region,
}

/// A doubly linked list for the neighbours, and a tree of the same slots for searches.
pub(super) struct Status {
    entries: Vec<Entry>,
    free: Vec<Slot>,
    tree: OrderedList,
}

impl Status {
    pub(super) fn new() -> Self {
        let (fragment, region) = (FragmentId::new(NONE), Region::new(0));
        let bottom = Entry {
            fragment,
            head: Vertex::new(NONE),
            segment: Default::default(),
            below: Slot::NONE,
            above: Slot::NONE,
            winding: Winding::ZERO,
            interior: None,
            region,
        };
        let mut tree = OrderedList::default();
        tree.reset(1);
        let mut entries = Vec::with_capacity(16);
        entries.push(bottom);
        Self { entries, free: Vec::with_capacity(16), tree }
    }

    #[inline(always)]
    pub(super) fn get(&self, slot: Slot) -> Option<&Entry> {
        self.entries.get(slot.index())
    }

    #[inline(always)]
    pub(super) fn get_mut(&mut self, slot: Slot) -> Option<&mut Entry> {
        self.entries.get_mut(slot.index())
    }

    #[inline]
    pub(super) fn is_in_use(&self, slot: Slot) -> bool {
        self.tree.contains(slot.into())
    }

    /// The highest slot that `is_below` accepts, given that it accepts all under that one.
    #[inline]
    pub(super) fn highest(&self, is_below: impl Fn(Slot) -> bool) -> Slot {
        let Ok((found, _)) = self.tree.search(None, |it| Ok::<_, Infallible>(is_below(Slot(it))));
        found.map_or(Slot::BOTTOM, Slot)
    }

    /// A new slot just above another. The caller fills in its entry and links it.
    pub(super) fn insert_above(&mut self, below: Slot) -> Slot {
        let slot = self.free.pop().unwrap_or_else(|| {
            self.entries.push(self[Slot::BOTTOM]);
            self.tree.allow_one_more();
            Slot(self.entries.len() as u32 - 1)
        });
        self.tree.insert(self.tree.after((below != Slot::BOTTOM).then_some(below.0)), slot.0);
        slot
    }

    /// Gives a slot up. The caller unlinks it.
    #[inline]
    pub(super) fn remove(&mut self, slot: Slot) {
        self.tree.remove(slot.0);
        self.free.push(slot);
    }
}

impl Index<Slot> for Status {
    type Output = Entry;

    #[inline(always)]
    fn index(&self, slot: Slot) -> &Entry {
        &self.entries[slot.index()]
    }
}

impl IndexMut<Slot> for Status {
    #[inline(always)]
    fn index_mut(&mut self, slot: Slot) -> &mut Entry {
        &mut self.entries[slot.index()]
    }
}
