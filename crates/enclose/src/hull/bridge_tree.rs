//! A balanced tree of distinct points in which each node knows the bridges between its two halves.
//!
//! The lower chain of a node's points is that of its left child up to the bridge, and that of its right
//! child after it. So the chains need not be stored, and a walk down the tree is a binary search on one.
//! The upper chain is the lower one after half a turn, which swaps the children.
//!
//! A bridge is found by walking down both children at once. With their own bridges ab and cd:
//!
//! ```text
//!    a                 d     If c is not above the line ab, the bridge starts at a or before.
//!     `b      :      c´      If b is not above the line cd, it ends at d or after.
//!        `    :   ´          Else the two lines cross between b and c. If that is before the
//!           ` :´             separator, it starts at b or after, and if not, it ends at c or before.
//! ```

use alloc::vec::Vec;

use polyhew_predicates::Orientation::{Clockwise, Collinear, CounterClockwise};
use polyhew_predicates::{Point, crossing_side, orientation};
use polyhew_support::internal::NONE;

use super::site::{Site, join};

/// The lower chain and the upper one. Each is also the index of the child in which it starts.
const CHAINS: [usize; 2] = [0, 1];

#[derive(Clone, Copy, Debug)]
struct Node {
    /// A leaf's own. In another node, it separates the children: the second has the points after it.
    site: Site,
    children: [u32; 2],
    /// For each chain, the leaves at which the bridge starts and ends. A leaf is its own.
    bridges: [[u32; 2]; 2],
    height: u8,
}

/// An AVL tree with the points in its leaves, in sweep order.
#[derive(Clone, Debug, Default)]
pub(super) struct BridgeTree {
    nodes: Vec<Node>,
    free: Vec<u32>,
    root: Option<u32>,
}

impl BridgeTree {
    /// In O(n) time.
    pub(super) fn of_sorted(sites: &[Site]) -> Self {
        let mut tree = Self { nodes: Vec::with_capacity(2 * sites.len()), ..Self::default() };
        tree.root = (!sites.is_empty()).then(|| tree.build(sites));
        tree
    }

    fn build(&mut self, sites: &[Site]) -> u32 {
        match sites.split_at(sites.len().div_ceil(2)) {
            (&[site], []) => self.add(site, None),
            (first, second) => {
                let children = [self.build(first), self.build(second)];
                self.add(first[first.len() - 1], Some(children))
            }
        }
    }

    /// The point must be new.
    pub(super) fn insert(&mut self, site: Site) {
        let leaf = self.add(site, None);
        self.root = Some(self.root.map_or(leaf, |root| self.insert_under(root, leaf)));
    }

    /// The point must be in the tree.
    pub(super) fn remove(&mut self, point: Point) {
        self.root = self.root.and_then(|root| self.remove_under(root, point).0);
    }

    /// The hull's corners, in O(h log n) time at most.
    pub(super) fn corners(&self) -> Vec<Site> {
        let Some(root) = self.root else { return Vec::new() };
        let [lower, upper] = CHAINS.map(|chain| {
            let mut corners = Vec::new();
            self.list_chain(root, chain, [None; 2], &mut corners);
            corners
        });
        join(lower, upper)
    }

    /// Whether a point is in or on the hull.
    pub(super) fn contains(&self, point: Point) -> bool {
        let is_within = |chain: usize, mut node: u32| loop {
            let ([a, b], children) = (self.bridge(node, chain), self.node(node).children);
            if self.is_leaf(node) {
                return a == point;
            } else if is_before(chain, point, a) {
                node = children[chain];
            } else if is_before(chain, b, point) {
                node = children[chain ^ 1];
            } else {
                return orientation(a, b, point) != Clockwise;
            }
        };
        self.root.is_some_and(|root| CHAINS.iter().all(|&chain| is_within(chain, root)))
    }

    fn node(&self, node: u32) -> &Node {
        &self.nodes[node as usize]
    }

    fn is_leaf(&self, node: u32) -> bool {
        self.node(node).height == 0
    }

    fn bridge(&self, node: u32, chain: usize) -> [Point; 2] {
        self.node(node).bridges[chain].map(|leaf| self.node(leaf).site.point)
    }

    fn add(&mut self, site: Site, children: Option<[u32; 2]>) -> u32 {
        let id = self.free.pop().unwrap_or(self.nodes.len() as u32);
        let node = Node {
            site,
            children: children.unwrap_or([NONE; 2]),
            bridges: [[id; 2]; 2],
            height: 0,
        };
        match self.nodes.get_mut(id as usize) {
            Some(free) => *free = node,
            None => self.nodes.push(node),
        }
        if children.is_some() {
            self.refresh(id, [true; 2]);
        }
        id
    }

    /// Returns the node that takes the place of `node`.
    fn insert_under(&mut self, node: u32, leaf: u32) -> u32 {
        let [own, new] = [node, leaf].map(|it| self.node(it).site);
        let side = usize::from(own.point.precedes(new.point));
        if self.is_leaf(node) {
            return self.add([new, own][side], Some([[leaf, node], [node, leaf]][side]));
        }
        self.nodes[node as usize].children[side] =
            self.insert_under(self.node(node).children[side], leaf);
        let is_stale = CHAINS.map(|chain| {
            let [a, b] = self.bridge(node, chain);
            orientation(a, b, new.point) != CounterClockwise
        });
        self.rebalance(node, is_stale)
    }

    /// Returns the node that takes the place of `node`, if any, and the leaf that has gone.
    fn remove_under(&mut self, node: u32, point: Point) -> (Option<u32>, u32) {
        if self.is_leaf(node) {
            self.free.push(node);
            return (None, node);
        }
        let Node { site, children, bridges, .. } = *self.node(node);
        let side = usize::from(site.point.precedes(point));
        let (child, leaf) = self.remove_under(children[side], point);
        let Some(child) = child else {
            self.free.push(node);
            return (Some(children[side ^ 1]), leaf);
        };
        self.nodes[node as usize].children[side] = child;
        (Some(self.rebalance(node, bridges.map(|ends| ends.contains(&leaf)))), leaf)
    }

    fn rebalance(&mut self, node: u32, is_stale: [bool; 2]) -> u32 {
        let heights = |node: u32| self.node(node).children.map(|child| self.node(child).height);
        let [first, second] = heights(node);
        if first.abs_diff(second) < 2 {
            self.refresh(node, is_stale);
            return node;
        }
        let side = usize::from(second > first);
        let child = self.node(node).children[side];
        if heights(child)[side] < heights(child)[side ^ 1] {
            self.nodes[node as usize].children[side] = self.rotate(child, side ^ 1);
        }
        self.rotate(node, side)
    }

    /// Lifts a child over its parent, and returns it.
    fn rotate(&mut self, node: u32, side: usize) -> u32 {
        let child = self.node(node).children[side];
        let inner = core::mem::replace(&mut self.nodes[child as usize].children[side ^ 1], node);
        self.nodes[node as usize].children[side] = inner;
        self.refresh(node, [true; 2]);
        self.refresh(child, [true; 2]);
        child
    }

    fn refresh(&mut self, node: u32, is_stale: [bool; 2]) {
        let [first, second] = self.node(node).children.map(|child| self.node(child).height);
        self.nodes[node as usize].height = 1 + first.max(second);
        for chain in CHAINS.into_iter().filter(|&chain| is_stale[chain]) {
            self.nodes[node as usize].bridges[chain] = self.find_bridge(node, chain);
        }
    }

    /// Of points in line with the bridge, it takes the outermost, so no corner is straight.
    fn find_bridge(&self, node: u32, chain: usize) -> [u32; 2] {
        let earlier = |node: u32| self.node(node).children[chain];
        let later = |node: u32| self.node(node).children[chain ^ 1];
        let (mut start, mut end, separator) =
            (earlier(node), later(node), self.node(node).site.point);
        loop {
            let ([a, b], [c, d]) = (self.bridge(start, chain), self.bridge(end, chain));
            match [start, end].map(|it| self.is_leaf(it)) {
                [true, true] => return [start, end],
                [false, _] if orientation(a, b, c) != CounterClockwise => start = earlier(start),
                [_, false] if orientation(c, d, b) != CounterClockwise => end = later(end),
                [true, _] => end = earlier(end),
                [_, true] => start = later(start),
                _ if cross_after([a, b], [c, d], separator) == (chain == 1) => start = later(start),
                _ => end = earlier(end),
            }
        }
    }

    /// Lists the corners of a node's chain from one of them to another, where `None` is the chain's end.
    fn list_chain(
        &self,
        node: u32,
        chain: usize,
        [from, to]: [Option<Point>; 2],
        corners: &mut Vec<Site>,
    ) {
        let ([a, b], children) = (self.bridge(node, chain), self.node(node).children);
        if self.is_leaf(node) {
            return corners.push(self.node(node).site);
        }
        let has_first = from.is_none_or(|from| is_before(chain, from, b));
        let has_second = to.is_none_or(|to| is_before(chain, a, to));
        if has_first {
            let to = if has_second { Some(a) } else { to };
            self.list_chain(children[chain], chain, [from, to], corners);
        }
        if has_second {
            let from = if has_first { Some(b) } else { from };
            self.list_chain(children[chain ^ 1], chain, [from, to], corners);
        }
    }
}

fn is_before(chain: usize, a: Point, b: Point) -> bool {
    if chain == 0 { a.precedes(b) } else { b.precedes(a) }
}

/// Whether two lines cross after a point in sweep order.
fn cross_after(first: [Point; 2], second: [Point; 2], point @ Point { x, y }: Point) -> bool {
    // Far enough to keep the filter sharp, whatever the scale.
    let reach = 2.0 * (x.abs() + y.abs())
        + (first[0].x - second[1].x).abs()
        + (first[0].y - second[1].y).abs();
    match crossing_side(first, second, [point, Point::new(x, y + reach)]) {
        Collinear => {
            crossing_side(first, second, [point, Point::new(x + reach, y)]) == CounterClockwise
        }
        side => side == Clockwise,
    }
}
