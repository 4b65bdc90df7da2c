//! Point location in O(n) memory: an interval tree over the triangles' extents in sweep order.
//!
//! Each node of the tree is a sweep line, and holds the triangles that cross it but no line above
//! it in the tree, from bottom to top. So each triangle is held once, and those whose extent has the
//! query point are all held on one way from a leaf to the root.
//!
//! ```text
//!           query   node
//!             ┊   ◁──┼───▷      too short
//!          ◁──┼──────┼─▷        above the point
//!             ●    ◁─┼──▷       too short
//!        ◁────┼──────┼────▷     below the point
//! ```
//!
//! Triangles do not overlap. So those of a node that *reach* as far as the query point are in the same
//! order there as on the node's line, and can be bisected. The others say nothing about the point,
//! and a tree of maxima skips them without any geometry. That makes O(log n) orientation tests on each
//! of O(log n) levels.

use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::hint::select_unpredictable;

use polyhew_dcel::{FaceId, HalfEdgeId, VertexId};
use polyhew_polygon::internal::PointSorter;
use polyhew_predicates::internal::OrientationFilter;
use polyhew_predicates::{Bounds, Orientation, Point};
use polyhew_triangulate::Mesh;

use super::Location;
use crate::rooms::Room;

#[derive(Clone, Debug)]
pub(super) struct IntervalTree {
    bounds: Bounds,
    /// The vertices in sweep order. A position here is a *rank*.
    points: Vec<Point>,
    vertices: Vec<u32>,
    /// Node k is the line just before rank k, and its level is the number of k's trailing zeros.
    node_starts: Vec<u32>,
    triangles: Vec<Triangle>,
    /// Each triangle's last rank, and the complement of its first.
    reach_right: MaxTree,
    reach_left: MaxTree,
}

#[derive(Clone, Copy, Debug)]
struct Triangle {
    face: FaceId,
    /// Ascending.
    ranks: [u32; 3],
    /// Whether the middle vertex is above the edge that joins the other two.
    peaks: bool,
}

impl Triangle {
    /// The highest line of the tree that it crosses.
    fn node(&self) -> usize {
        let [first, _, last] = self.ranks;
        let level = (first ^ last).ilog2();
        (last >> level << level) as usize
    }
}

impl IntervalTree {
    pub(super) fn new(mesh: &Mesh, room: &Room) -> Self {
        let (dcel, bounds, mut sorter) = (mesh.dcel(), room.bounds, PointSorter::default());
        let used =
            room.points.clone().filter(|&it| dcel.outgoing(VertexId::new(it)).next().is_some());
        let position = |vertex: u32| mesh.points()[vertex as usize];
        sorter.sort(used, room.points.end as usize, bounds, position, |a, b| a.cmp(&b));
        let vertices: Vec<u32> = sorter.sorted().collect();
        let points: Vec<Point> = sorter.sorted().map(position).collect();
        let place = |vertex: u32| (vertex - room.points.start) as usize;
        let mut rank_of = vec![0; room.points.len()];
        vertices.iter().zip(0..).for_each(|(&vertex, rank)| rank_of[place(vertex)] = rank);

        let triangle = |face: FaceId| {
            let corners = dcel.corners(face);
            let [a, b, c] = [0, 1, 2].map(|at| rank_of[place(corners[at])]);
            let (first, last) = (a.min(b).min(c), a.max(b).max(c));
            // The corners are counter-clockwise, so the lower side is the one whose ranks ascend.
            let ascents = u32::from(a < b) + u32::from(b < c) + u32::from(c < a);
            Triangle { face, ranks: [first, a ^ b ^ c ^ first ^ last, last], peaks: ascents == 1 }
        };
        let unsorted: Vec<_> = room.triangles.clone().map(FaceId::new).map(triangle).collect();
        // A counting sort by node, which fills each from its end.
        let (mut node_starts, mut triangles) = (vec![0; points.len() + 1], unsorted.clone());
        unsorted.iter().for_each(|triangle| node_starts[triangle.node()] += 1);
        for node in 0..points.len() {
            node_starts[node + 1] += node_starts[node];
        }
        for triangle in unsorted {
            node_starts[triangle.node()] -= 1;
            triangles[node_starts[triangle.node()] as usize] = triangle;
        }
        let filter = OrientationFilter::new(bounds);
        for node in node_starts.windows(2).filter(|node| node[1] - node[0] > 1) {
            triangles[node[0] as usize..node[1] as usize]
                .sort_unstable_by(|a, b| vertical_order(&points, filter, a, b));
        }
        let reach_right = MaxTree::new(triangles.iter().map(|triangle| triangle.ranks[2]));
        let reach_left = MaxTree::new(triangles.iter().map(|triangle| !triangle.ranks[0]));
        Self { bounds, points, vertices, node_starts, triangles, reach_right, reach_left }
    }

    /// Where a point within the bounds is, if it is in the mesh.
    pub(super) fn locate(&self, mesh: &Mesh, point: Point) -> Option<Location> {
        let rank = self.points.partition_point(|other| other.precedes(point));
        if *self.points.get(rank)? == point {
            return Some(Location::Vertex(VertexId::new(self.vertices[rank])));
        }
        // The point lies between ranks `before` and `rank`. Most triangles are on low levels.
        let (before, filter) = (rank.checked_sub(1)?, OrientationFilter::new(self.bounds));
        let mut nodes = (0..=self.points.len().ilog2()).map(|level| (rank >> level | 1) << level);
        let face = nodes.find_map(|node| {
            let &[mut low, mut high] = self.node_starts.get(node..node + 2)? else { return None };
            let (reach, needed) = if node <= rank {
                (&self.reach_right, rank as u32)
            } else {
                (&self.reach_left, !(before as u32))
            };
            while low < high {
                let middle = (low + high) / 2;
                let Some(index) = reach.first_reaching(middle, high, needed) else {
                    high = middle;
                    continue;
                };
                let triangle = &self.triangles[index as usize];
                match self.compare(filter, point, rank as u32, triangle) {
                    Ordering::Less => high = middle,
                    Ordering::Greater => low = index + 1,
                    Ordering::Equal => return Some(triangle.face),
                }
            }
            None
        })?;
        let dcel = mesh.dcel();
        let holds_point = |&edge: &HalfEdgeId| {
            let [a, b] = [dcel.origin(edge), dcel.target(edge)].map(|vertex| mesh.point(vertex));
            filter.orientation(a, b, point) == Orientation::Collinear
        };
        Some(dcel.edges_of(face).find(holds_point).map_or(Location::Face(face), Location::Edge))
    }

    /// Whether a point within a triangle's extent is below it, in it or above it.
    #[inline]
    fn compare(
        &self,
        filter: OrientationFilter,
        point: Point,
        rank: u32,
        triangle: &Triangle,
    ) -> Ordering {
        let [first, middle, last] = triangle.ranks;
        let (long, short) =
            ([first, last], if rank <= middle { [first, middle] } else { [middle, last] });
        let (floor, ceiling) = if triangle.peaks { (long, short) } else { (short, long) };
        let side =
            |[a, b]: [u32; 2]| filter.sign(self.points[a as usize], self.points[b as usize], point);
        if side(floor) < 0.0 { Ordering::Less } else { (side(ceiling) > 0.0).cmp(&false) }
    }
}

/// Orders triangles that one sweep line crosses by their longest edges, which cannot cross.
#[inline(always)]
fn vertical_order(
    points: &[Point],
    filter: OrientationFilter,
    a: &Triangle,
    b: &Triangle,
) -> Ordering {
    // The one that starts later is tested against the other. No branch could be predicted here.
    let is_swapped = a.ranks[0] < b.ranks[0];
    let (later, earlier) = select_unpredictable(is_swapped, (b, a), (a, b));
    let ([start, _, end], [from, _, to]) = (later.ranks, earlier.ranks);
    let probe = select_unpredictable(start == from, end, start);
    let [from, to, probe] = [from, to, probe].map(|rank| points[rank as usize]);
    let side = filter.sign(from, to, probe);
    let order = (side > 0.0).cmp(&(side < 0.0));
    select_unpredictable(is_swapped, order.reverse(), order).then(a.peaks.cmp(&b.peaks))
}

/// Numbers under a binary tree of maxima. Node i has the children 2i and 2i + 1.
#[derive(Clone, Debug)]
struct MaxTree(Vec<u32>);

impl MaxTree {
    fn new(values: impl ExactSizeIterator<Item = u32>) -> Self {
        let leaves = (values.len() + 1).next_power_of_two();
        let mut nodes = vec![0; 2 * leaves];
        nodes[leaves..].iter_mut().zip(values).for_each(|(leaf, value)| *leaf = value);
        for node in (1..leaves).rev() {
            nodes[node] = nodes[2 * node].max(nodes[2 * node + 1]);
        }
        Self(nodes)
    }

    /// The first index in `start..end` whose value is at least `needed`.
    #[inline]
    fn first_reaching(&self, start: u32, end: u32, needed: u32) -> Option<u32> {
        let leaves = self.0.len() / 2;
        let (mut node, mut height, end) = (leaves + start as usize, 0, leaves + end as usize);
        while self.0[node] < needed {
            let climb = (node + 1).trailing_zeros();
            (node, height) = ((node + 1) >> climb, height + climb);
            if node << height >= end {
                return None;
            }
        }
        while node < leaves {
            node = 2 * node + usize::from(self.0[2 * node] < needed);
        }
        (node < end).then(|| (node - leaves) as u32)
    }
}
