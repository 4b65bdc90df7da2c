//! The status of a sweep: a sequence that can be searched and edited in O(log n).

use alloc::vec::Vec;
use core::ops::Range;

use crate::handle::NONE;
use crate::memory::prefetch;

const CAPACITY: usize = 64;

/// A sequence of distinct small integers, in an order that only the caller can judge.
///
/// It is one flat array until that overflows, and a B-tree from then on. Nodes are dropped only
/// when empty, which bounds the height by the logarithm of the number of insertions.
#[derive(Clone, Debug, Default)]
pub struct OrderedList {
    nodes: Vec<Node>,
    branches: Vec<[u32; CAPACITY]>,
    root: u32,
    /// For each number, the leaf that holds it, if any.
    leaf_of: Vec<u32>,
}

#[derive(Clone, Debug)]
struct Node {
    len: usize,
    parent: u32,
    /// Where in `branches` the children are. A leaf has none.
    children: u32,
    /// A leaf's items, or the first item under each child.
    items: [u32; CAPACITY],
}

const EMPTY_LEAF: Node = Node { len: 0, parent: NONE, children: NONE, items: [0; CAPACITY] };

/// A spot between two items, until the next edit.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    node: u32,
    index: usize,
}

impl OrderedList {
    /// Empties the list and prepares it for items below `limit`.
    #[inline]
    pub fn reset(&mut self, limit: usize) {
        if let [only] = &mut self.nodes[..] {
            only.len = 0;
        } else {
            self.nodes.clear();
            self.nodes.push(EMPTY_LEAF);
            self.branches.clear();
        }
        self.root = 0;
        self.leaf_of.clear();
        self.leaf_of.resize(limit, NONE);
    }

    /// Raises the limit on items by one.
    pub fn allow_one_more(&mut self) {
        self.leaf_of.push(NONE);
    }

    /// Whether a number below the limit is in the list.
    #[inline]
    pub fn contains(&self, item: u32) -> bool {
        self.leaf_of[item as usize] != NONE
    }

    /// Starts fetching what edits near this number will need.
    #[inline]
    pub fn prefetch(&self, number: u32) {
        prefetch(&self.leaf_of, number, [-4, 8]);
    }

    /// The same for an item's leaf, once [`prefetch`](Self::prefetch) has had time to work.
    #[inline]
    pub fn prefetch_leaf(&self, item: u32) {
        if let Some(leaf) =
            self.leaf_of.get(item as usize).and_then(|&id| self.nodes.get(id as usize))
        {
            prefetch(&leaf.items, 0, [0, 16, 32, 48]);
        }
    }

    /// The last item that `is_before` accepts, and the place after it. The accepted items should
    /// all come before the others.
    ///
    /// A long list is first tried around an item whose number is close to `near`. Where numbers
    /// follow a ring, that usually spares a descent through cold memory.
    ///
    /// # Errors
    /// The first that `is_before` returns.
    #[inline]
    pub fn search<E>(
        &self,
        near: Option<u32>,
        mut is_before: impl FnMut(u32) -> Result<bool, E>,
    ) -> Result<(Option<u32>, Place), E> {
        let bracket = match near {
            Some(near) if self.nodes.len() > 8 => self.bracket(near, &mut is_before)?,
            _ => None,
        };
        let (mut id, mut low, mut high) =
            bracket.unwrap_or((self.root, 0, self.nodes[self.root as usize].len));
        loop {
            let node = &self.nodes[id as usize];
            while low < high {
                let middle = (low + high) / 2;
                if is_before(node.items[middle])? {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            let Some(children) = self.branches.get(node.children as usize) else {
                let found = low.checked_sub(1).map(|index| node.items[index]);
                return Ok((found, Place { node: id, index: low }));
            };
            // The child's first item has just been judged, unless nothing was accepted.
            (id, low) = (children[low.saturating_sub(1)], low.min(1));
            high = self.nodes[id as usize].len;
        }
    }

    /// A leaf and a stretch of it that has an accepted item before it and a refused one after.
    #[inline(never)]
    fn bracket<E>(
        &self,
        near: u32,
        is_before: &mut impl FnMut(u32) -> Result<bool, E>,
    ) -> Result<Option<(u32, usize, usize)>, E> {
        let numbers = near..(self.leaf_of.len() as u32).min(near + 128);
        let Some(item) = numbers.into_iter().find(|&number| self.contains(number)) else {
            return Ok(None);
        };
        let Place { node, index: mut from } = self.place_of(item);
        let Node { items, len, .. } = &self.nodes[node as usize];
        let upward = is_before(item)?;
        for stride in [1, 2, 6] {
            let to =
                if upward { (from + stride).min(len - 1) } else { from.saturating_sub(stride) };
            if to != from && is_before(items[to])? != upward {
                return Ok(Some((node, from.min(to) + 1, from.max(to))));
            }
            from = to;
        }
        Ok(None)
    }

    #[inline(always)]
    fn place_of(&self, item: u32) -> Place {
        let node = self.leaf_of[item as usize];
        Place { node, index: index_of(&self.nodes[node as usize].items, item) }
    }

    /// The place after an item of the list, or before all of them.
    #[inline]
    pub fn after(&self, item: Option<u32>) -> Place {
        if let Some(Place { node, index }) = item.map(|item| self.place_of(item)) {
            return Place { node, index: index + 1 };
        }
        let mut node = self.root;
        while let Some(children) = self.branches.get(self.nodes[node as usize].children as usize) {
            node = children[0];
        }
        Place { node, index: 0 }
    }

    /// Adds an item that is not in the list.
    #[inline(always)]
    pub fn insert(&mut self, place: Place, item: u32) {
        self.leaf_of[item as usize] = place.node;
        let leaf = &mut self.nodes[place.node as usize];
        insert_entry(&mut leaf.items, place.index..leaf.len, item);
        leaf.len += 1;
        let is_full = leaf.len == CAPACITY;
        if leaf.parent != NONE && place.index == 0 {
            self.publish_first(place.node);
        }
        if is_full {
            self.split(place.node);
        }
    }

    /// Removes an item of the list.
    #[inline(always)]
    pub fn remove(&mut self, item: u32) {
        let Place { node, index } = self.place_of(item);
        self.leaf_of[item as usize] = NONE;
        let leaf = &mut self.nodes[node as usize];
        shift(&mut leaf.items, index + 1..leaf.len, index);
        leaf.len -= 1;
        if leaf.parent != NONE && index == 0 {
            let survivor = self.drop_empty(node);
            self.publish_first(survivor);
        }
    }

    fn place_in_parent(&self, id: u32) -> Option<Place> {
        let node = self.nodes[id as usize].parent;
        let children = &self.branches[self.nodes.get(node as usize)?.children as usize];
        Some(Place { node, index: index_of(children, id) })
    }

    /// Tells the ancestors of a node about its first item.
    fn publish_first(&mut self, mut id: u32) {
        let first = self.nodes[id as usize].items[0];
        while let Some(Place { node, index }) = self.place_in_parent(id) {
            self.nodes[node as usize].items[index] = first;
            if index > 0 {
                break;
            }
            id = node;
        }
    }

    /// Unlinks a node and its ancestors while they are empty, and returns the first that stays.
    fn drop_empty(&mut self, mut id: u32) -> u32 {
        while self.nodes[id as usize].len == 0 {
            let Some(Place { node, index }) = self.place_in_parent(id) else {
                self.nodes[id as usize].children = NONE;
                break;
            };
            let parent = &mut self.nodes[node as usize];
            parent.items.copy_within(index + 1..parent.len, index);
            self.branches[parent.children as usize].copy_within(index + 1..parent.len, index);
            parent.len -= 1;
            id = node;
        }
        id
    }

    /// Moves the upper half of a full node to a new sibling.
    #[cold]
    fn split(&mut self, id: u32) {
        const HALF: usize = CAPACITY / 2;
        let place = self.place_in_parent(id).unwrap_or_else(|| self.add_root());
        let sibling_id = self.nodes.len() as u32;
        self.nodes[id as usize].len = HALF;
        let mut sibling = self.nodes[id as usize].clone();
        sibling.items.copy_within(HALF.., 0);
        if let Some(mut children) = self.branches.get(sibling.children as usize).copied() {
            children.copy_within(HALF.., 0);
            children.iter().for_each(|&child| self.nodes[child as usize].parent = sibling_id);
            sibling.children = self.branches.len() as u32;
            self.branches.push(children);
        } else {
            sibling.items.iter().for_each(|&item| self.leaf_of[item as usize] = sibling_id);
        }
        let parent = &mut self.nodes[place.node as usize];
        let later = place.index + 1..parent.len;
        insert_entry(&mut parent.items, later.clone(), sibling.items[0]);
        insert_entry(&mut self.branches[parent.children as usize], later, sibling_id);
        parent.len += 1;
        let is_full = parent.len == CAPACITY;
        if self.nodes.len() + 2 > self.nodes.capacity() {
            // Doubling could waste more memory than all the rest of a sweep can spare.
            self.nodes.reserve_exact(self.nodes.len() / 4 + 2);
        }
        self.nodes.push(sibling);
        if is_full {
            self.split(place.node);
        }
    }

    /// Puts a new root above the old one, and returns the old one's place in it.
    fn add_root(&mut self) -> Place {
        let (old, new) = (self.root, self.nodes.len() as u32);
        let items = self.nodes[old as usize].items;
        self.nodes[old as usize].parent = new;
        self.nodes.push(Node { len: 1, parent: NONE, children: self.branches.len() as u32, items });
        self.branches.push([old; CAPACITY]);
        self.root = new;
        Place { node: new, index: 0 }
    }
}

#[inline(always)]
fn index_of(entries: &[u32; CAPACITY], entry: u32) -> usize {
    // Eight comparisons at a time compile to vector instructions, and rarely mispredict.
    let in_chunk = |(index, chunk): (usize, &[u32; 8])| {
        let matches = (0..8).fold(0_u8, |bits, lane| bits | u8::from(chunk[lane] == entry) << lane);
        (matches != 0).then(|| 8 * index + matches.trailing_zeros() as usize)
    };
    entries.as_chunks().0.iter().enumerate().find_map(in_chunk).expect("the entry is in its node")
}

/// `copy_within`, but it may overwrite entries past the end. Most lists are short, and a copy of
/// fixed length takes no call and no branch on the length.
#[inline(always)]
fn shift(entries: &mut [u32; CAPACITY], from: Range<usize>, to: usize) {
    const SHORT: usize = 24;
    // The first test implies the others, which the compiler needs in order to drop its own.
    if from.end <= SHORT && from.start <= SHORT && to <= SHORT + 1 {
        let moved: [u32; SHORT] =
            *entries[from.start..].first_chunk().expect("half a node is spare");
        entries[to..to + SHORT].copy_from_slice(&moved);
    } else {
        entries.copy_within(from, to);
    }
}

/// Moves the `later` entries up, and puts `entry` before them.
#[inline(always)]
fn insert_entry(entries: &mut [u32; CAPACITY], later: Range<usize>, entry: u32) {
    shift(entries, later.clone(), later.start + 1);
    entries[later.start] = entry;
}

#[cfg(test)]
mod tests {
    use alloc::collections::BTreeSet;
    use core::convert::Infallible;

    use super::*;

    #[test]
    fn agrees_with_a_sorted_set_while_growing_and_shrinking() {
        const LIMIT: u32 = 10_007;
        let (mut list, mut set) = (OrderedList::default(), BTreeSet::new());
        list.reset(LIMIT as usize);
        // Each stride visits every item once, so rounds fill and empty the list in turn.
        for stride in [1, 7_919, LIMIT - 1, 1, 4_999, 3] {
            for item in (0..LIMIT).map(|step| step * stride % LIMIT) {
                let Ok((found, place)) =
                    list.search(Some(item), |other| Ok::<_, Infallible>(other < item));
                assert_eq!(found, set.range(..item).next_back().copied());
                if set.insert(item) {
                    list.insert(place, item);
                } else {
                    set.remove(&item);
                    list.remove(item);
                }
            }
        }
    }
}
