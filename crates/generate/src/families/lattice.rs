//! Rings grown triangle by triangle on a lattice, where they may touch but never cut off a region.
//!
//! The unit squares are halved by the diagonals between nodes with an even x + y. Doubling all
//! coordinates then maps the lattice's edges onto its edges.
//!
//! ```text
//! +---+---+
//! | \ | / |
//! +---+---+
//! | / | \ |
//! +---+---+
//! ```

use crate::random::Random;

pub(super) type Node = [i32; 2];
/// Three nodes, counter-clockwise.
pub(super) type Triangle = [Node; 3];

/// A square of nodes, with a union-find structure of those that rings connect.
pub(super) struct Lattice {
    side: i32,
    parents: Vec<u32>,
}

/// A union of lattice triangles with a simple outline.
pub(super) struct Patch {
    /// Every node on the boundary, counter-clockwise.
    pub(super) outline: Vec<Node>,
    pub(super) triangles: Vec<Triangle>,
}

impl Lattice {
    /// The nodes with coordinates in `0..=side`.
    pub(super) fn new(side: i32) -> Self {
        Self { side, parents: (0..((side + 1) * (side + 1)) as u32).collect() }
    }

    /// Grows a patch from `seed` until its outline has `size` nodes or nowhere to go.
    ///
    /// An outline takes no node that it is already connected to, by itself or through other rings.
    /// So it stays simple, crosses no ring, and closes no cycle of touching rings. That may rule
    /// out the seed itself. If `roomy`, some inlets are filled, which puts nodes inside the patch.
    pub(super) fn grow(
        &mut self,
        random: &mut Random,
        seed: Triangle,
        size: usize,
        roomy: bool,
    ) -> Option<Patch> {
        let [a, b, c] = seed.map(|node| self.root(node));
        if a == b || b == c || c == a {
            return None;
        }
        self.connect(&seed);
        let mut triangles = vec![seed];
        // A linked list, and those of its edges that have not been tried.
        let (mut nodes, mut next) = (seed.to_vec(), vec![1, 2, 0]);
        let mut untried = vec![(0, 1), (1, 2), (2, 0)];
        let (mut length, mut start) = (3, 0);
        while length < size {
            let Some((from, to)) = random.take(&mut untried) else { break };
            let apex = apex_left_of(nodes[to], nodes[from]);
            if next[from] != to || apex.iter().any(|at| !(0..=self.side).contains(at)) {
                continue;
            }
            if self.root(apex) != self.root(seed[0]) {
                self.connect(&[seed[0], apex]);
                let added = nodes.len();
                nodes.push(apex);
                next.push(to);
                next[from] = added;
                untried.extend([(from, added), (added, to)]);
                length += 1;
            } else if roomy && apex == nodes[next[to]] && random.below(3) > 0 {
                next[from] = next[to];
                next[to] = usize::MAX;
                untried.push((from, next[from]));
                (length, start) = (length - 1, from);
            } else {
                continue;
            }
            triangles.push([nodes[to], nodes[from], apex]);
        }
        let order = std::iter::successors(Some(start), |&at| Some(next[at]));
        Some(Patch { outline: order.take(length).map(|at| nodes[at]).collect(), triangles })
    }

    /// Records that a ring runs through all of `nodes`.
    pub(super) fn connect(&mut self, nodes: &[Node]) {
        let root = self.root(nodes[0]);
        for &node in nodes {
            let other = self.root(node);
            self.parents[other as usize] = root;
        }
    }

    fn root(&mut self, [x, y]: Node) -> u32 {
        let mut at = (y * (self.side + 1) + x) as u32;
        while self.parents[at as usize] != at {
            let grandparent = self.parents[self.parents[at as usize] as usize];
            self.parents[at as usize] = grandparent;
            at = grandparent;
        }
        at
    }
}

/// The third corner of the triangle on the left of a lattice edge.
pub(super) fn apex_left_of(from: Node, to: Node) -> Node {
    let [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    if dx != 0 && dy != 0 {
        [from[0] + (dx - dy) / 2, from[1] + (dx + dy) / 2]
    } else {
        // The right angle is at the odd end, since no diagonal starts there.
        let [x, y] = if (from[0] + from[1]) % 2 == 0 { to } else { from };
        [x - dy, y + dx]
    }
}

/// One of the lattice triangles in `triangle` magnified by `scale`, which is a power of two.
pub(super) fn random_part(random: &mut Random, triangle: Triangle, scale: i32) -> Triangle {
    let mut part = triangle.map(|node| node.map(|at| at * scale));
    while (part[1][0] + part[1][1] + part[2][0] + part[2][1]) / scale % 2 != 0 {
        part.rotate_left(1);
    }
    // The right angle now comes first, and stays first as the triangle is halved.
    for _ in 0..2 * scale.ilog2() {
        let [corner, a, b] = part;
        let middle = [0, 1].map(|axis| (a[axis] + b[axis]) / 2);
        part = if random.coin() { [middle, corner, a] } else { [middle, b, corner] };
    }
    part
}
