//! A largest independent set in a bipartite graph, from a maximum matching by König's theorem.
//!
//! Each matched edge keeps one of its ends out of any independent set. A set that lacks no more
//! than those is found by following *alternating paths*, whose edges are by turns unmatched and
//! matched, from the left nodes without a mate: take the left nodes that they reach, and the right
//! nodes that they do not.
//!
//! The matching takes O(E √V) time: J. Hopcroft and R. Karp, "An n^(5/2) algorithm for maximum
//! matchings in bipartite graphs" (1973).

use alloc::vec;
use alloc::vec::Vec;

use crate::DecomposeError;
use crate::request::Budget;

/// The steps of the work limit that it takes to store or follow an edge, or to visit a node.
const STEPS_A_VISIT: u64 = 1;

/// Left and right nodes, each numbered from 0, and edges between the two kinds.
pub(crate) struct Graph {
    right_count: usize,
    /// The right end of each edge, grouped by the left end.
    edges: Vec<u32>,
    /// Where each left node's edges start, and where the last one's end.
    starts: Vec<usize>,
}

impl Graph {
    pub(crate) fn new(right_count: usize) -> Self {
        Self { right_count, edges: Vec::new(), starts: vec![0] }
    }

    /// Adds a left node with edges to these right nodes.
    pub(crate) fn add_left(
        &mut self,
        rights: impl Iterator<Item = u32>,
        budget: &mut Budget,
    ) -> Result<(), DecomposeError> {
        for right in rights {
            budget.spend(STEPS_A_VISIT)?;
            budget.reserve(&mut self.edges, 1)?;
            self.edges.push(right);
        }
        self.starts.push(self.edges.len());
        Ok(())
    }

    /// Whether each right node is in a largest independent set. The rest of that set is the left
    /// nodes with no edge to any of these.
    pub(crate) fn independent_rights(
        &self,
        budget: &mut Budget,
    ) -> Result<Vec<bool>, DecomposeError> {
        let mut matching = Matching::new(self);
        while let Some(last_layer) = matching.find_layers(budget)? {
            matching.augment(last_layer, budget)?;
        }
        // The set has the right nodes that no alternating path from a free left node reaches.
        let is_unreached =
            |mate: &Option<u32>| mate.is_none_or(|mate| matching.layers[mate as usize].is_none());
        Ok(matching.mates.iter().map(is_unreached).collect())
    }

    fn rights(&self, left: u32) -> &[u32] {
        &self.edges[self.starts[left as usize]..self.starts[left as usize + 1]]
    }
}

struct Matching<'a> {
    graph: &'a Graph,
    /// The left node that each right node is matched with.
    mates: Vec<Option<u32>>,
    /// The left nodes without a mate.
    free: Vec<u32>,
    /// For each left node, the matched edges on a shortest alternating path from a free one.
    layers: Vec<Option<u32>>,
    /// The left nodes that have a layer, in order of it.
    reached: Vec<u32>,
}

impl<'a> Matching<'a> {
    fn new(graph: &'a Graph) -> Self {
        let left_count = graph.starts.len() - 1;
        Self {
            graph,
            mates: vec![None; graph.right_count],
            free: (0..left_count as u32).collect(),
            layers: vec![None; left_count],
            reached: Vec::new(),
        }
    }

    /// Searches breadth first, and returns the first layer with an edge to a free right node. If
    /// there is none, the matching is maximum.
    fn find_layers(&mut self, budget: &mut Budget) -> Result<Option<u32>, DecomposeError> {
        self.reached.drain(..).for_each(|left| self.layers[left as usize] = None);
        self.reached.extend(&self.free);
        self.free.iter().for_each(|&left| self.layers[left as usize] = Some(0));
        let mut done = 0;
        while let Some(&left) = self.reached.get(done) {
            let (layer, rights) = (self.layers[left as usize], self.graph.rights(left));
            budget.spend(STEPS_A_VISIT * (1 + rights.len() as u64))?;
            for mate in rights.iter().map(|&right| self.mates[right as usize]) {
                let Some(mate) = mate else { return Ok(layer) };
                if self.layers[mate as usize].is_none() {
                    self.layers[mate as usize] = layer.map(|layer| layer + 1);
                    self.reached.push(mate);
                }
            }
            done += 1;
        }
        Ok(None)
    }

    /// Flips disjoint shortest augmenting paths until there are no more, searching depth first.
    fn augment(&mut self, last_layer: u32, budget: &mut Budget) -> Result<(), DecomposeError> {
        // Each left node on the path, and how many of its edges have been tried.
        let mut path: Vec<(u32, usize)> = Vec::new();
        'roots: for root in core::mem::take(&mut self.free) {
            path.push((root, 0));
            while let Some((left, tried)) = path.last_mut() {
                budget.spend(STEPS_A_VISIT)?;
                let Some(&right) = self.graph.rights(*left).get(*tried) else {
                    path.pop();
                    continue;
                };
                *tried += 1;
                let Some(mate) = self.mates[right as usize] else {
                    for (left, tried) in path.drain(..) {
                        self.mates[self.graph.rights(left)[tried - 1] as usize] = Some(left);
                    }
                    continue 'roots;
                };
                let next_layer = path.len() as u32;
                if next_layer <= last_layer && self.layers[mate as usize] == Some(next_layer) {
                    // Whether it leads anywhere or not, no later path may use this node.
                    self.layers[mate as usize] = None;
                    path.push((mate, 0));
                }
            }
            self.free.push(root);
        }
        Ok(())
    }
}
