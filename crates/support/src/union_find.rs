//! Disjoint sets of small integers.

use alloc::vec::Vec;

/// Disjoint sets, each named by its least member.
#[derive(Clone, Debug, Default)]
pub struct UnionFind {
    parents: Vec<u32>,
}

impl UnionFind {
    /// Puts each of `0..count` in a set of its own.
    pub fn reset(&mut self, count: usize) {
        self.parents.clear();
        self.parents.extend(0..count as u32);
    }

    /// The least member of a member's set.
    #[inline]
    pub fn find(&mut self, mut member: u32) -> u32 {
        loop {
            let parent = self.parents[member as usize];
            if parent == member {
                return member;
            }
            let grandparent = self.parents[parent as usize];
            self.parents[member as usize] = grandparent;
            member = grandparent;
        }
    }

    /// Joins two members' sets, and says whether they were apart.
    #[inline]
    pub fn join(&mut self, a: u32, b: u32) -> bool {
        let (a, b) = (self.find(a), self.find(b));
        self.parents[a.max(b) as usize] = a.min(b);
        a != b
    }

    /// The name of every member's set, given all members that were ever joined.
    pub fn flatten(&mut self, joined: &[u32]) -> &[u32] {
        for &member in joined {
            self.parents[member as usize] = self.find(member);
        }
        &self.parents
    }

    /// The members of each set, ascending, in the order of their names.
    pub fn into_sets(mut self) -> Vec<Vec<usize>> {
        let (mut sets, mut places) = (Vec::<Vec<usize>>::new(), alloc::vec![0; self.parents.len()]);
        for member in 0..places.len() {
            let name = self.find(member as u32) as usize;
            if name == member {
                places[name] = sets.len();
                sets.push(Vec::new());
            }
            sets[places[name]].push(member);
        }
        sets
    }
}
