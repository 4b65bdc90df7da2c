//! The boundary of what is inside, from an arrangement that still has crossings.
//!
//! Along a fragment, the winding number below it changes at each crossing, by the other fragment's
//! delta. So once its crossings are in their exact order, it is known which pieces part inside from
//! outside:
//!
//! ```text
//!            0     ╱     1     ╲     0
//!     ━━━━━━━━━━━━╳─────────────╳━━━━━━━━━━━━      ━ on the boundary of the union
//!            1   ╱       2       ╲   1
//! ```
//!
//! Crossings at one point stay in the order of their swaps. That is their order in some slightly
//! moved copy of the edges, so the pieces still form closed curves.

use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Ordering;

use polyhew_predicates::internal::nearest_to_crossing;
use polyhew_predicates::{Point, crossing_side};

use crate::arrangement::{Arrangement, Crossing, Side};
use crate::graph::{Edge, Graph, Vertex};
use crate::winding::{Filter, Winding};

/// A crossing as one of its fragments has it: twice its number, plus one for the upper fragment.
#[derive(Clone, Copy, Default)]
struct Cut(u32);

impl Cut {
    fn crossing(self) -> usize {
        self.0 as usize / 2
    }

    /// The fragment's place in the crossing's pair.
    fn own(self) -> usize {
        self.0 as usize % 2
    }
}

/// The boundary with its crossings rounded. Its winding number is one inside, and zero outside.
pub(crate) fn extract(graph: &Graph, found: Arrangement, rule: Filter) -> Graph {
    let (mut cuts, ends) = cuts_by_fragment(&found);
    let mut boundary = Boundary {
        graph,
        found: &found,
        edges: Vec::with_capacity(found.fragments.len()),
        added: Vec::new(),
        vertices: vec![None; found.crossings.len()],
    };
    let mut start = 0;
    for (fragment, end) in found.fragments.iter().zip(ends) {
        match &mut cuts[core::mem::replace(&mut start, end as usize)..end as usize] {
            [] => boundary.add(fragment.edge.tail, fragment.edge.head, fragment.interior),
            cuts => boundary.add_pieces(fragment.edge, cuts, rule),
        }
    }
    graph.redrawn(&boundary.added, boundary.edges)
}

/// A counting sort, which keeps the order of the swaps. Also returns where each fragment's cuts end.
fn cuts_by_fragment(found: &Arrangement) -> (Vec<Cut>, Vec<u32>) {
    let fragments = || found.crossings.iter().flat_map(|crossing| crossing.pair);
    let (mut places, mut total) = (vec![0; found.fragments.len()], 0);
    fragments().for_each(|fragment| places[fragment.index()] += 1);
    for place in &mut places {
        total += core::mem::replace(place, total);
    }
    let mut cuts = vec![Cut::default(); total as usize];
    for (fragment, cut) in fragments().zip((0..).map(Cut)) {
        cuts[places[fragment.index()] as usize] = cut;
        places[fragment.index()] += 1;
    }
    (cuts, places)
}

struct Boundary<'a> {
    graph: &'a Graph,
    found: &'a Arrangement,
    edges: Vec<Edge>,
    added: Vec<Point>,
    /// For each crossing, its rounded point, once a piece has needed it.
    vertices: Vec<Option<Vertex>>,
}

impl Boundary<'_> {
    #[inline(always)]
    fn add(&mut self, tail: Vertex, head: Vertex, interior: Option<Side>) {
        let delta = if interior == Some(Side::Above) { Winding::FIRST } else { -Winding::FIRST };
        self.edges.extend(interior.map(|_| Edge { tail, head, delta }));
    }

    fn add_pieces(&mut self, edge: Edge, cuts: &mut [Cut], rule: Filter) {
        // Until a fragment's first swap, what lies below it has not changed.
        let first = self.crossing(cuts[0]);
        let mut below = first.winding;
        if cuts[0].own() == 1 {
            below = below + self.other(cuts[0]).delta;
        }
        // Only the swaps between the same two vertices can have come in the wrong order.
        let due = |cut: &Cut| self.crossing(*cut).due;
        for run in cuts.chunk_by_mut(|a, b| due(a) == due(b)) {
            run.sort_by(|&a, &b| self.order_along(edge, a, b));
        }
        let mut previous = None;
        for cut in cuts.iter().copied().map(Some).chain([None]) {
            if let interior @ Some(_) = Side::of_interior(rule, below, edge.delta) {
                let tail = previous.map_or(edge.tail, |cut| self.vertex(cut));
                let head = cut.map_or(edge.head, |cut| self.vertex(cut));
                self.add(tail, head, interior);
            }
            if let Some(cut) = cut {
                let delta = self.other(cut).delta;
                below = if cut.own() == 0 { below + delta } else { below - delta };
            }
            previous = cut;
        }
    }

    /// One cut is before another if it lies on the side of that one's edge that `edge` comes from.
    fn order_along(&self, edge: Edge, a: Cut, b: Cut) -> Ordering {
        let [own, first, second] =
            [edge, self.other(a), self.other(b)].map(|it| self.graph.segment(it));
        let height = (crossing_side(own, first, second) as i8).cmp(&0);
        if b.own() == 0 { height } else { height.reverse() }
    }

    fn vertex(&mut self, cut: Cut) -> Vertex {
        let pair = self.crossing(cut).pair;
        *self.vertices[cut.crossing()].get_or_insert_with(|| {
            let [lower, upper] = pair.map(|it| self.graph.segment(self.found.edge(it)));
            self.added.push(nearest_to_crossing(lower, upper));
            Vertex::new((self.graph.points.len() + self.added.len() - 1) as u32)
        })
    }

    #[inline(always)]
    fn crossing(&self, cut: Cut) -> Crossing {
        self.found.crossings[cut.crossing()]
    }

    /// The edge that makes a cut.
    #[inline(always)]
    fn other(&self, cut: Cut) -> Edge {
        self.found.edge(self.crossing(cut).pair[1 - cut.own()])
    }
}
