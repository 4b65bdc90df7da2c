//! Point tests in O(log² n) time for any polygon: a segment tree.
//!
//! The vertices, in sweep order, cut the plane into slabs, which are the leaves of a binary tree. An
//! edge is listed at the O(log n) highest nodes whose slabs it spans. Edges do not cross, so each list
//! has an order from bottom to top, and a binary search counts those that pass below a point.
//!
//! Source: J. L. Bentley, "Algorithms for Klee's rectangle problems" (1977).

use alloc::vec;
use alloc::vec::Vec;

use polyhew_polygon::{Orientation, Point, Polygon};
use polyhew_predicates::orientation;

use super::ring::Place;

#[derive(Debug)]
pub(super) struct Slabs {
    /// Distinct, and in sweep order. Slab i follows vertex i.
    vertices: Vec<Point>,
    /// The edges of each node, as their earlier and later vertex. Node i has the children 2i and
    /// 2i + 1, and the leaves are the second half.
    lists: Vec<Vec<[u32; 2]>>,
}

impl Slabs {
    pub(super) fn new(polygon: &Polygon) -> Self {
        let mut vertices = polygon.points().to_vec();
        vertices.sort_unstable_by_key(|vertex| vertex.sort_key());
        vertices.dedup();
        let rank = |&point: &Point| vertices.partition_point(|it| it.precedes(point)) as u32;
        let mut lists = vec![Vec::new(); 2 * vertices.len()];
        for ring in polygon.rings() {
            let mut from = rank(&ring[ring.len() - 1]);
            for to in ring.iter().map(rank) {
                let edge = [from.min(to), from.max(to)];
                let [mut start, mut end] = edge.map(|slab| vertices.len() + slab as usize);
                while start < end {
                    lists[start].extend((start % 2 == 1).then_some(edge));
                    lists[end - 1].extend((end % 2 == 1).then_some(edge));
                    (start, end) = (start.div_ceil(2), end / 2);
                }
                from = to;
            }
        }
        // The side of one edge on which a later one starts, or if it starts on it, ends.
        let side = |earlier: [u32; 2], later: [u32; 2]| {
            let [[a, b], [c, d]] = [earlier, later].map(|it| it.map(|end| vertices[end as usize]));
            0.cmp(&(orientation(a, b, c) as i8)).then_with(|| 0.cmp(&(orientation(a, b, d) as i8)))
        };
        for list in &mut lists {
            list.sort_unstable_by(|&a, &b| if a < b { side(a, b) } else { side(b, a).reverse() });
        }
        Self { vertices, lists }
    }

    pub(super) fn locate(&self, point: Point) -> Place {
        let Self { vertices, lists } = self;
        let next = vertices.partition_point(|vertex| vertex.precedes(point));
        if vertices.get(next) == Some(&point) {
            return Place::Boundary;
        }
        let side =
            |&[a, b]: &[u32; 2]| orientation(vertices[a as usize], vertices[b as usize], point);
        let (mut node, mut below) = (if next == 0 { 0 } else { vertices.len() + next - 1 }, 0);
        while node > 0 {
            let count = lists[node].partition_point(|it| side(it) == Orientation::CounterClockwise);
            if lists[node].get(count).map(side) == Some(Orientation::Collinear) {
                return Place::Boundary;
            }
            (node, below) = (node / 2, below + count);
        }
        if below % 2 == 1 { Place::Inside } else { Place::Outside }
    }
}
