//! The status of a sweep: a sequence that can be searched and edited in O(log n).

use alloc::vec::Vec;

use super::grow;

const CAPACITY: usize = 64;
const NO_PARENT: u32 = u32::MAX;

/// A sequence of distinct small integers, in an order that only the caller can judge.
///
/// It is one flat array until that overflows, and a B-tree from then on. Nodes are dropped only
/// when empty, which bounds the height by the logarithm of the number of insertions.
#[derive(Clone, Debug, Default)]
pub struct OrderedList {
    nodes: Vec<Node>,
    root: u32,
    leaf_of: Vec<u32>,
}

#[derive(Clone, Debug)]
struct Node {
    len: usize,
    parent: u32,
    is_leaf: bool,
    /// A leaf's items, or the first item under each child.
    items: [u32; CAPACITY],
    children: [u32; CAPACITY],
}

/// A spot between two items. Any edit but an insertion at this spot outdates it.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    node: u32,
    index: usize,
}

impl Node {
    const EMPTY_LEAF: Self = Self {
        len: 0,
        parent: NO_PARENT,
        is_leaf: true,
        items: [0; CAPACITY],
        children: [0; CAPACITY],
    };
}

impl OrderedList {
    /// Empties the list and prepares it for items below `limit`.
    #[inline]
    pub fn reset(&mut self, limit: usize) {
        if let [only] = &mut self.nodes[..] {
            only.len = 0;
        } else {
            self.nodes.clear();
            self.nodes.push(Node::EMPTY_LEAF);
        }
        self.root = 0;
        grow(&mut self.leaf_of, limit);
    }

    /// The last item that `is_before` accepts, and the place after it. The accepted items should
    /// all come before the others.
    #[inline]
    pub fn search<E>(
        &self,
        mut is_before: impl FnMut(u32) -> Result<bool, E>,
    ) -> Result<(Option<u32>, Place), E> {
        let (mut id, mut low) = (self.root, 0);
        loop {
            let node = &self.nodes[id as usize];
            let mut high = node.len;
            while low < high {
                let middle = (low + high) / 2;
                if is_before(node.items[middle])? {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            if node.is_leaf {
                let found = low.checked_sub(1).map(|index| node.items[index]);
                return Ok((found, Place { node: id, index: low }));
            }
            // The child's first item has just been judged, unless nothing was accepted.
            (id, low) = (node.children[low.saturating_sub(1)], low.min(1));
        }
    }

    /// The place after an item of the list, or before all of them.
    #[inline]
    pub fn after(&self, item: Option<u32>) -> Place {
        let Some(item) = item else {
            let mut node = self.root;
            while !self.nodes[node as usize].is_leaf {
                node = self.nodes[node as usize].children[0];
            }
            return Place { node, index: 0 };
        };
        let node = self.leaf_of[item as usize];
        Place { node, index: index_of(&self.nodes[node as usize].items, item) + 1 }
    }

    /// Adds an item that is not in the list.
    #[inline]
    pub fn insert(&mut self, place: Place, item: u32) {
        self.leaf_of[item as usize] = place.node;
        let leaf = &mut self.nodes[place.node as usize];
        shift_in(&mut leaf.items[place.index..=leaf.len], item);
        leaf.len += 1;
        let is_full = leaf.len == CAPACITY;
        if place.index == 0 && leaf.parent != NO_PARENT {
            self.publish_first(place.node);
        }
        if is_full {
            self.split(place.node);
        }
    }

    /// Removes an item of the list.
    #[inline]
    pub fn remove(&mut self, item: u32) {
        let id = self.leaf_of[item as usize];
        let leaf = &mut self.nodes[id as usize];
        let index = index_of(&leaf.items, item);
        leaf.items.copy_within(index + 1..leaf.len, index);
        leaf.len -= 1;
        if index == 0 && leaf.parent != NO_PARENT {
            let survivor = self.drop_empty(id);
            self.publish_first(survivor);
        }
    }

    fn place_in_parent(&self, id: u32) -> Option<Place> {
        let node = self.nodes[id as usize].parent;
        (node != NO_PARENT)
            .then(|| Place { node, index: index_of(&self.nodes[node as usize].children, id) })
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
                self.nodes[id as usize].is_leaf = true;
                break;
            };
            let parent = &mut self.nodes[node as usize];
            parent.items.copy_within(index + 1..parent.len, index);
            parent.children.copy_within(index + 1..parent.len, index);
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
        sibling.children.copy_within(HALF.., 0);
        for index in 0..HALF {
            if sibling.is_leaf {
                self.leaf_of[sibling.items[index] as usize] = sibling_id;
            } else {
                self.nodes[sibling.children[index] as usize].parent = sibling_id;
            }
        }
        let parent = &mut self.nodes[place.node as usize];
        shift_in(&mut parent.items[place.index + 1..=parent.len], sibling.items[0]);
        shift_in(&mut parent.children[place.index + 1..=parent.len], sibling_id);
        parent.len += 1;
        let is_full = parent.len == CAPACITY;
        self.nodes.push(sibling);
        if is_full {
            self.split(place.node);
        }
    }

    /// Puts a new root above the old one, and returns the old one's place in it.
    fn add_root(&mut self) -> Place {
        let (old, new) = (self.root, self.nodes.len() as u32);
        let mut root = Node { len: 1, is_leaf: false, ..Node::EMPTY_LEAF };
        (root.items[0], root.children[0]) = (self.nodes[old as usize].items[0], old);
        self.nodes[old as usize].parent = new;
        self.nodes.push(root);
        self.root = new;
        Place { node: new, index: 0 }
    }
}

#[inline]
fn index_of(entries: &[u32; CAPACITY], entry: u32) -> usize {
    entries.iter().position(|&other| other == entry).expect("the entry is in its node")
}

/// Puts `entry` first in `slots` and moves the others up, over the last slot.
#[inline]
fn shift_in(slots: &mut [u32], entry: u32) {
    slots.copy_within(..slots.len() - 1, 1);
    slots[0] = entry;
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
                let Ok((found, place)) = list.search(|other| Ok::<_, Infallible>(other < item));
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
