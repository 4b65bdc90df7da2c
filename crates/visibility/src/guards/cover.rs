//! A small set of vertices that meets each of many lists, by local search with weights.
//!
//! This is set cover. Each list is a *need*: the vertices that see one witness. Whenever all needs are
//! met, the search drops a vertex. Until they are met again, it swaps the vertex that is least missed
//! for the best one for a random unmet need. Needs gain weight while unmet, which leads it out of local
//! optima.
//!
//! Source: C. Gao, X. Yao, T. Weise and J. Li, "An efficient local search heuristic with row
//! weighting for the unicost set covering problem" (2015).

use alloc::vec;
use alloc::vec::Vec;

use polyhew_support::internal::Lcg;

/// How many chosen vertices are compared to find one to drop.
const SAMPLE: usize = 64;
/// A search takes this many steps, and some more for each chosen vertex.
const BASE_STEPS: u64 = 400;
const STEPS_A_VERTEX: u64 = 16;
/// It ends early if its steps touch more entries than this, on average.
const TOUCHES_A_STEP: u64 = 8192;

pub(super) struct Cover {
    /// For each vertex, the needs that it meets.
    meets: Vec<Vec<u32>>,
    /// The weight of the needs that each alone meets, or if not chosen, of those it would newly meet.
    worths: Vec<u64>,
    changed_at: Vec<u64>,
    needs: Vec<Need>,
    chosen: Bag,
    unmet: Bag,
    /// Counts the entries touched, so it measures both age and effort.
    clock: u64,
    random: Lcg,
}

/// One of these vertices must be chosen. A need gains weight while it is unmet.
struct Need {
    vertices: Vec<u32>,
    weight: u64,
    met_by: u32,
    /// The exclusive or of the chosen vertices, which names the last one left.
    sole: u32,
}

impl Cover {
    pub(super) fn new(vertex_count: usize) -> Self {
        let (meets, [worths, changed_at]) =
            (vec![Vec::new(); vertex_count], [(); 2].map(|()| vec![0; vertex_count]));
        let (needs, chosen, unmet, random) = Default::default();
        Self { meets, worths, changed_at, needs, chosen, unmet, clock: 0, random }
    }

    pub(super) fn contains(&self, vertex: u32) -> bool {
        self.chosen.contains(vertex)
    }

    pub(super) fn into_chosen_and_needs(self) -> (Vec<u32>, Vec<Vec<u32>>) {
        (self.chosen.items, self.needs.into_iter().map(|need| need.vertices).collect())
    }

    /// Adds a need that no chosen vertex meets.
    pub(super) fn require_one_of(&mut self, vertices: Vec<u32>) {
        debug_assert!(!vertices.iter().any(|&vertex| self.contains(vertex)));
        let id = self.needs.len() as u32;
        for &vertex in &vertices {
            self.meets[vertex as usize].push(id);
            self.worths[vertex as usize] += 1;
        }
        self.needs.push(Need { vertices, weight: 1, met_by: 0, sole: 0 });
        self.unmet.toggle(id);
    }

    /// Chooses more vertices until every need is met.
    pub(super) fn complete(&mut self) {
        while let Some(&need) = self.unmet.items.last() {
            self.toggle(self.best_for(need, None));
        }
    }

    /// Searches for a smaller cover, and keeps the smallest found.
    pub(super) fn shrink(&mut self) {
        for vertex in self.chosen.items.clone() {
            if self.worths[vertex as usize] == 0 {
                self.toggle(vertex);
            }
        }
        let (mut since_best, mut added) = (Vec::new(), None);
        let steps = BASE_STEPS + STEPS_A_VERTEX * self.chosen.items.len() as u64;
        // In a wide open polygon one step touches most of the lists.
        let deadline = self.clock + TOUCHES_A_STEP * steps;
        for _ in 0..steps {
            if self.clock > deadline {
                break;
            }
            let is_cover = self.unmet.items.is_empty();
            if is_cover {
                since_best.clear();
            }
            let Some(dropped) = self.least_missed(added) else { break };
            self.toggle(dropped);
            since_best.push(dropped);
            if !is_cover {
                let index = self.random.below(self.unmet.items.len());
                let vertex = self.best_for(self.unmet.items[index], Some(dropped));
                self.toggle(vertex);
                since_best.push(vertex);
                added = Some(vertex);
                self.weigh_unmet();
            }
        }
        if !self.unmet.items.is_empty() {
            since_best.into_iter().rev().for_each(|vertex| self.toggle(vertex));
        }
    }

    fn best_for(&self, need: u32, avoid: Option<u32>) -> u32 {
        let merit = |&id: &u32| {
            rank(Some(id) != avoid, self.worths[id as usize], !self.changed_at[id as usize])
        };
        let vertices = self.needs[need as usize].vertices.iter().copied();
        vertices.max_by_key(merit).expect("some vertex sees each triangle whole")
    }

    fn least_missed(&mut self, avoid: Option<u32>) -> Option<u32> {
        let count = self.chosen.items.len();
        let start = self.random.below(count);
        let (before, after) = self.chosen.items.split_at(start);
        after.iter().chain(before).take(SAMPLE).copied().min_by_key(|&id| {
            rank(Some(id) == avoid, self.worths[id as usize], self.changed_at[id as usize])
        })
    }

    fn weigh_unmet(&mut self) {
        for &need in &self.unmet.items {
            let need = &mut self.needs[need as usize];
            need.weight += 1;
            need.vertices.iter().for_each(|&vertex| self.worths[vertex as usize] += 1);
        }
    }

    /// Chooses a vertex or drops it. Its own worth stays the same.
    fn toggle(&mut self, id: u32) {
        let is_added = self.chosen.toggle(id);
        self.clock += 1;
        self.changed_at[id as usize] = self.clock;
        let (own, worths) = (self.worths[id as usize], &mut self.worths[..]);
        for &need_id in &self.meets[id as usize] {
            let need = &mut self.needs[need_id as usize];
            let (others, other) =
                if is_added { (need.met_by, need.sole) } else { (need.met_by - 1, need.sole ^ id) };
            (need.met_by, need.sole) = (others + u32::from(is_added), need.sole ^ id);
            let affected = match others {
                0 => &need.vertices[..],
                1 => &[other],
                _ => continue,
            };
            self.clock += affected.len() as u64;
            let change = if is_added { need.weight.wrapping_neg() } else { need.weight };
            for &vertex in affected {
                worths[vertex as usize] = worths[vertex as usize].wrapping_add(change);
            }
            if others == 0 {
                self.unmet.toggle(need_id);
            }
        }
        worths[id as usize] = own;
    }
}

/// Three keys in one number, which compares with no branch.
fn rank(first: bool, worth: u64, age: u64) -> u128 {
    u128::from(first) << 127 | u128::from(worth) << 64 | u128::from(age)
}

/// A set of small numbers that can be listed, and changed in O(1).
#[derive(Default)]
struct Bag {
    items: Vec<u32>,
    places: Vec<u32>,
}

impl Bag {
    fn contains(&self, item: u32) -> bool {
        let place = self.places.get(item as usize);
        place.is_some_and(|&place| self.items.get(place as usize) == Some(&item))
    }

    /// Adds or removes an item, and returns whether it is in now.
    fn toggle(&mut self, item: u32) -> bool {
        let is_added = !self.contains(item);
        if is_added {
            self.places.resize(self.places.len().max(item as usize + 1), 0);
            self.places[item as usize] = self.items.len() as u32;
            self.items.push(item);
        } else {
            let place = self.places[item as usize];
            self.items.swap_remove(place as usize);
            if let Some(&moved) = self.items.get(place as usize) {
                self.places[moved as usize] = place;
            }
        }
        is_added
    }
}
