//! Which areas cross or coincide, as opposed to nesting or lying apart.
//!
//! One sweep cuts all boundaries into fragments, and reports those that cross between vertices. The
//! rest meet at vertices or run along each other. There each area is thought of as shrunk a little,
//! a smaller one by more. That parts neighbours, and takes an inner area off the outer one's edge.
//! Boundaries that still meet do so at a vertex, around which their edges then take turns:
//!
//! ```text
//!     a ╲   ╱ b            a ╲   ╱ a
//!        ╲ ╱                  ╲ ╱
//!         ●                    ●
//!        ╱ ╲                  ╱ ╲
//!     b ╱   ╲ a            b ╱   ╲ b
//!     a b a b: they cross   a a b b: they touch
//! ```

use alloc::vec;
use alloc::vec::Vec;

use polyhew_polygon::{Limits, MultiPolygon};
use polyhew_predicates::angular_order;
use polyhew_support::internal::UnionFind;

use crate::arrangement::{Arrangement, Fragment};
use crate::curves::Curves;
use crate::graph::{Edge, Graph, Vertex};
use crate::winding::{Rule, Winding};
use crate::{FillError, sweep};

/// Areas that are linked by crossing or coinciding, or one that is not.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tangle {
    /// Ascending.
    pub members: Vec<usize>,
    /// The later ones that are the same area as the first, ascending.
    pub doubles_of_first: Vec<usize>,
    /// Whether it lies in no other.
    pub is_outermost: bool,
}

/// A fragment as part of one simple loop of an area's boundary.
#[derive(Clone, Copy)]
struct Step {
    fragment: usize,
    area: u32,
    in_loop: u32,
    has_area_above: bool,
}

/// Sorts the areas that are not empty into tangles, by their first members. Those of different tangles
/// only nest or lie apart, though they may touch and share edges.
///
/// ```
/// use polyhew_winding::{Limits, MultiPolygon, Polygon, tangles};
///
/// let boxes = [[0, 9], [1, 3], [2, 4]].map(|[from, to]| Polygon::rectangle([from; 2], [to; 2]).unwrap());
/// let found = tangles(&boxes.map(MultiPolygon::from), Limits::DEFAULT)?;
/// assert_eq!((&found[1].members[..], found[1].is_outermost), (&[1, 2][..], false));
/// # Ok::<(), polyhew_winding::FillError>(())
/// ```
///
/// # Errors
/// If the job is over a limit.
pub fn tangles(areas: &[MultiPolygon], limits: Limits) -> Result<Vec<Tangle>, FillError> {
    let (graph, found, mut steps) = cut(areas, limits)?;
    let mut courses = vec![Vec::new(); areas.len()];
    steps.sort_by_key(|step| step.fragment);
    for step in &steps {
        courses[step.area as usize].push((step.fragment, step.has_area_above));
    }

    let mut sets = UnionFind::default();
    sets.reset(areas.len());
    let mut order = Vec::from_iter((0..areas.len()).filter(|&area| !courses[area].is_empty()));
    order.sort_by_key(|&area| &courses[area]);
    for pair in order.windows(2).filter(|pair| courses[pair[0]] == courses[pair[1]]) {
        sets.join(pair[0] as u32, pair[1] as u32);
    }
    let by_fragment = Vec::from_iter(steps.chunk_by(|a, b| a.fragment == b.fragment));
    for crossing in &found.crossings {
        let [lower, upper] = crossing.pair.map(|fragment| by_fragment[fragment.index()]);
        for step in lower.iter().chain(upper) {
            sets.join(lower[0].area, step.area);
        }
    }
    let sizes = Vec::from_iter(areas.iter().map(MultiPolygon::area));
    join_at_vertices(&graph, &found, &steps, &sizes, &mut sets);

    // On the boundary of everything, the largest area is the outermost.
    let mut is_outermost = vec![false; areas.len()];
    for (fragment, steps) in found.fragments.iter().zip(by_fragment) {
        let areas = steps.iter().map(|step| step.area as usize);
        if let Some(area) = areas.max_by(|&a, &b| sizes[a].total_cmp(&sizes[b])) {
            is_outermost[area] |= fragment.interior.is_some();
        }
    }
    let mut by_set = Vec::from_iter(order.into_iter().map(|area| (sets.find(area as u32), area)));
    by_set.sort_unstable();
    let tangle = |set: &[(u32, usize)]| {
        let members = Vec::from_iter(set.iter().map(|&(_, area)| area));
        let is_double = |&area: &usize| courses[area] == courses[members[0]];
        Tangle {
            doubles_of_first: members[1..].iter().copied().filter(is_double).collect(),
            is_outermost: members.iter().any(|&area| is_outermost[area]),
            members,
        }
    };
    Ok(by_set.chunk_by(|a, b| a.0 == b.0).map(tangle).collect())
}

/// Sweeps all boundaries, and follows each through the fragments. Every fragment gets a step.
fn cut(
    areas: &[MultiPolygon],
    limits: Limits,
) -> Result<(Graph, Arrangement, Vec<Step>), FillError> {
    let (mut curves, mut owners, mut loops) = (Curves::default(), Vec::new(), 0..);
    for (parts, area) in areas.iter().zip(0..) {
        for polygon in parts {
            for (boundary, in_loop) in polygon.boundaries().zip(&mut loops) {
                let ring = Vec::from_iter(boundary.map(|at| polygon.points()[at as usize]));
                curves.add_ring(&ring, None, Winding::FIRST);
                owners.resize(owners.len() + ring.len(), (area, in_loop));
            }
        }
    }
    // No edge has zero length, so the graph has them all, in order.
    let mut graph = curves.graph(&[])?;
    let edges = graph.edges.clone();
    // As with walls, the second operand keeps edges that run against each other from cancelling.
    graph.edges.iter_mut().for_each(|edge| edge.delta = edge.delta + Winding::SECOND);
    let found = sweep::run(&mut graph, Rule::POSITIVE.filter(), limits, 0)?;

    let mut steps = Vec::with_capacity(edges.len());
    for (Edge { mut tail, head, delta }, (area, in_loop)) in edges.into_iter().zip(owners) {
        while tail != head {
            let is_before = |&Fragment { edge, .. }: &Fragment| {
                let [apex, own, other] = [tail, head, edge.head].map(|it| graph.point(it));
                edge.tail.cmp(&tail).then_with(|| angular_order(apex, other, own)).is_lt()
            };
            let fragment = found.fragments.partition_point(is_before);
            steps.push(Step { fragment, area, in_loop, has_area_above: delta == Winding::FIRST });
            tail = found.fragments[fragment].edge.head;
        }
    }
    Ok((graph, found, steps))
}

/// Joins the areas whose loops take turns around a vertex.
fn join_at_vertices(
    graph: &Graph,
    found: &Arrangement,
    steps: &[Step],
    sizes: &[f64],
    sets: &mut UnionFind,
) {
    let ends = |step: &Step| {
        let Edge { tail, head, .. } = found.fragments[step.fragment].edge;
        [(tail, head, *step), (head, tail, *step)]
    };
    let mut degrees = vec![0_u32; graph.points.len()];
    steps.iter().flat_map(ends).for_each(|(vertex, ..)| degrees[vertex.index()] += 1);
    let mut spokes =
        Vec::from_iter(steps.iter().flat_map(ends).filter(|it| degrees[it.0.index()] > 2));
    let has_area_left =
        |&(vertex, end, step): &(Vertex, Vertex, Step)| (vertex < end) == step.has_area_above;
    spokes.sort_by(|a, b| {
        let [apex, a_end, b_end] = [a.0, a.1, b.1].map(|it| graph.point(it));
        let size = |step: Step| (sizes[step.area as usize].to_bits(), step.area);
        let by_size = size(a.2).cmp(&size(b.2));
        (a.0.cmp(&b.0).then_with(|| angular_order(apex, a_end, b_end)))
            .then(has_area_left(a).cmp(&has_area_left(b)))
            .then(if has_area_left(a) { by_size.reverse() } else { by_size })
    });
    // A simple loop has two spokes at a vertex. It crosses those that began since its first.
    let mut open: Vec<Step> = Vec::new();
    for (_, _, step) in spokes {
        let Some(at) = open.iter().rposition(|it| it.in_loop == step.in_loop) else {
            open.push(step);
            continue;
        };
        for other in &open[at + 1..] {
            sets.join(step.area, other.area);
        }
        open.remove(at);
    }
}
