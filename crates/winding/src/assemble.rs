//! From the boundary's fragments to polygons.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use polyhew_polygon::{Part, Polygon};
use polyhew_support::internal::{NONE, UnionFind};

use crate::arrangement::{Arrangement, Fragment, FragmentId, Side};
use crate::graph::{Graph, Vertex};

/// The rings of all polygons.
struct Loops {
    vertices: Vec<Vertex>,
    /// By polygon, and each polygon's shell first.
    rings: Vec<Ring>,
}

struct Ring {
    polygon: u32,
    vertices: Range<usize>,
}

/// The parts of an arrangement without crossings. New points are numbered from `given` on.
///
/// Each of the regions `asked` about is replaced by the number of its part, or by `NONE`.
pub(crate) fn parts(graph: &Graph, found: Arrangement, given: u32, asked: &mut [u32]) -> Vec<Part> {
    let loops = loops(found, graph.points.len(), asked);
    let (mut numbers, mut next) = (Vec::new(), given);
    let mut index = |vertex: Vertex| {
        graph.name(vertex).unwrap_or_else(|| {
            numbers.resize(graph.points.len(), NONE);
            let number = &mut numbers[vertex.index()];
            if *number == NONE {
                (*number, next) = (next, next + 1);
            }
            *number
        })
    };
    let part = |rings: &[Ring]| {
        let count = rings.iter().map(|ring| ring.vertices.len()).sum();
        let (mut points, mut indices) = (Vec::with_capacity(count), Vec::with_capacity(count));
        let mut hole_starts = Vec::with_capacity(rings.len() - 1);
        for ring in rings.iter().map(|ring| &loops.vertices[ring.vertices.clone()]) {
            hole_starts.extend(Some(points.len() as u32).filter(|&start| start > 0));
            points.extend(ring.iter().map(|&vertex| graph.point(vertex)));
            indices.extend(ring.iter().map(|&vertex| index(vertex)));
        }
        Part::new(Polygon::from_valid_parts(points, hole_starts), indices)
    };
    loops.rings.chunk_by(|a, b| a.polygon == b.polygon).map(part).collect()
}

/// One polygon for each connected region.
///
/// A walk along a region's boundary may pass a vertex twice. Cut there, it falls into simple loops,
/// of which one in the whole region is counter-clockwise: the shell.
///
/// ```text
///    ┌───────────┐
///    │    ╱╲     │     One walk, cut at ● into a shell and a hole that touches it.
///    │   ╱  ╲    │
///    │   ╲  ╱    │
///    └─────●─────┘
/// ```
fn loops(found: Arrangement, vertex_count: usize, asked: &mut [u32]) -> Loops {
    let Arrangement { mut fragments, joins, regions: labels, .. } = found;
    let mut regions = UnionFind::default();
    regions.reset(labels as usize + 1);
    for [a, b] in joins {
        regions.join(a.into(), b.into());
    }
    let (mut polygon_of_region, mut polygons) = (vec![NONE; labels as usize + 1], 0);
    let loops = Loops { vertices: Vec::with_capacity(fragments.len()), rings: Vec::new() };
    let next = fragments.iter().map(|fragment| fragment.next).collect();
    let mut walker = Walker { loops, next, vertex_count, places: Vec::new(), cut_off: Vec::new() };
    for first in 0..fragments.len() {
        if fragments[first].interior.is_some() {
            // A region's first fragment is on its shell, so the shell comes before the other walks.
            let polygon =
                &mut polygon_of_region[regions.find(fragments[first].region.into()) as usize];
            if *polygon == NONE {
                (*polygon, polygons) = (polygons, polygons + 1);
            }
            walker.walk(&mut fragments, first, *polygon);
        }
    }
    asked.iter_mut().for_each(|region| *region = polygon_of_region[regions.find(*region) as usize]);
    walker.loops.rings.sort_by_key(|ring| ring.polygon);
    walker.loops
}

struct Walker {
    /// The walk so far is the last of its vertices, and in no ring yet.
    loops: Loops,
    /// A copy of the links. Each step of a walk waits for one, and by themselves they fit the cache.
    next: Vec<FragmentId>,
    vertex_count: usize,
    /// For each vertex where the boundary touches itself, where the walk last had it.
    places: Vec<u32>,
    /// The vertices of the loops that were cut off the walk.
    cut_off: Vec<Vertex>,
}

impl Walker {
    /// Follows the boundary from a fragment back to it, and takes the fragments off the boundary.
    fn walk(&mut self, fragments: &mut [Fragment], first: usize, polygon: u32) {
        let (start, first_ring) = (self.loops.vertices.len(), self.loops.rings.len());
        let (mut at, mut first_loop) = (first, None);
        while let Some(side) = fragments[at].interior.take() {
            let Fragment { edge, leaves_touch, .. } = fragments[at];
            let vertex = if side == Side::Above { edge.tail } else { edge.head };
            if leaves_touch && self.close_loop(vertex, start, polygon) == Some(start) {
                first_loop.get_or_insert(self.loops.rings.len() - 1);
            }
            self.loops.vertices.push(vertex);
            at = self.next[at].index();
        }
        debug_assert!(at == first, "the walk is closed");
        let Loops { vertices, rings } = &mut self.loops;
        let end = vertices.len();
        for ring in &mut rings[first_ring..] {
            ring.vertices = end + ring.vertices.start..end + ring.vertices.end;
        }
        vertices.append(&mut self.cut_off);
        rings.push(Ring { polygon, vertices: start..end });
        // The loop that holds the first fragment goes first.
        let first_loop = first_loop.unwrap_or(rings.len() - 1);
        rings[first_ring..=first_loop].rotate_right(1);
    }

    /// If the walk from `start` has been at the vertex, cuts off what followed, and says from where.
    #[cold]
    fn close_loop(&mut self, vertex: Vertex, start: usize, polygon: u32) -> Option<usize> {
        self.places.resize(self.vertex_count, NONE);
        let (Loops { vertices, rings }, place) =
            (&mut self.loops, &mut self.places[vertex.index()]);
        let earlier =
            Some(*place as usize).filter(|&it| it >= start && vertices.get(it) == Some(&vertex));
        if let Some(earlier) = earlier {
            let from = self.cut_off.len();
            self.cut_off.extend(vertices.drain(earlier..));
            rings.push(Ring { polygon, vertices: from..self.cut_off.len() });
        }
        *place = vertices.len() as u32;
        earlier
    }
}
