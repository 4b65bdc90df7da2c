//! Mending the crossings that rounding makes.
//!
//! Edges that are cut at a rounded crossing bend a little, and may cross something anew. Such a
//! crossing is between an edge and one that ends right beside it. Cutting both would only bend them
//! again, so the one takes a *detour* through the other's end instead, which adds no point:
//!
//! ```text
//!          ●  ← an ulp across                ╭──●──╮
//!    ──────┼──────               →     ──────╯  │  ╰──────
//!          │                                    │
//! ```
//!
//! Unlike snap rounding, this moves no given vertex, and bends only the edges that cross.
//!
//! # Why it ends
//!
//! After some passes no more points are added, and every crossing gets a detour through an end that
//! lies in the disk of which the other edge is a diameter. There always is one: the end nearest to the
//! crossing.
//!
//! ```text
//!               ● a         The angle at a is at least right, so both ca and ad are shorter than cd.
//!     c ●───────┼─────● d   Each pass thus replaces edges by shorter ones. Among a fixed set of points
//!               │           there are only finitely many lengths, so that cannot go on for ever.
//! ```

use alloc::vec::Vec;

use polyhew_predicates::internal::nearest_to_crossing;
use polyhew_predicates::{Orientation, Point, direction_turn};

use crate::arrangement::{Arrangement, Crossing, FragmentId};
use crate::graph::{Edge, Graph, Vertex};

/// What a pass does about a crossing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Remedy {
    /// A detour of up to this many ulps, or else a cut at the rounded crossing.
    DetourOrCut { reach: f64 },
    /// The least detour that shortens the edge.
    Detour,
}

impl Remedy {
    pub(crate) fn for_pass(pass: u32) -> Self {
        const PATIENCE: u32 = 32;
        if pass < PATIENCE {
            Self::DetourOrCut { reach: f64::from(1_u32 << pass) }
        } else {
            Self::Detour
        }
    }

    /// How many ulps an edge is moved by a detour through a point, if that is allowed.
    fn cost(self, edge: [Point; 2], point: Point) -> Option<f64> {
        let octant = Octant::of(edge);
        let distance = octant.distance(point);
        match self {
            Self::DetourOrCut { reach } => octant.is_beside(point) && distance <= reach,
            Self::Detour => is_in_diametral_disk(edge, point),
        }
        .then_some(distance)
    }
}

/// Whether the angle that an edge takes up, as seen from a point, is at least right.
fn is_in_diametral_disk([a, b]: [Point; 2], point: Point) -> bool {
    // A quarter turn, which is exact, makes the dot product a cross product.
    let turned = [point, b].map(|it| Point::new(-it.y, it.x));
    direction_turn([point, a], turned) != Orientation::CounterClockwise
}

/// The graph in which the crossings that were found are gone, though new ones may have come.
pub(crate) fn mend(graph: &Graph, found: Arrangement, remedy: Remedy) -> Graph {
    let Arrangement { fragments, crossings, .. } = found;
    let (mut points, mut cuts) = (graph.points.clone(), Vec::with_capacity(2 * crossings.len()));
    for Crossing { pair, .. } in crossings {
        let edges = pair.map(|fragment| fragments[fragment.index()].edge);
        let detour = |(cut, end): (usize, Vertex)| {
            let cost = remedy.cost(graph.segment(edges[cut]), graph.point(end))?;
            Some((cost.to_bits(), pair[cut], end))
        };
        let ends = [(0, edges[1].tail), (0, edges[1].head), (1, edges[0].tail), (1, edges[0].head)];
        if let Some((_, fragment, end)) = ends.into_iter().filter_map(detour).min() {
            cuts.push((fragment, end));
        } else {
            debug_assert!(remedy != Remedy::Detour, "the end nearest to the crossing will do");
            cuts.extend(pair.map(|fragment| (fragment, Vertex::new(points.len() as u32))));
            points.push(nearest_to_crossing(graph.segment(edges[0]), graph.segment(edges[1])));
        }
    }
    cuts.sort_unstable();
    if remedy == Remedy::Detour {
        // Two detours may be at the ends of another diameter, so the leg between them is no shorter.
        cuts.dedup_by_key(|cut| cut.0);
    }
    let mut edges = Vec::with_capacity(fragments.len() + cuts.len());
    let mut cuts_by_fragment = cuts.chunk_by_mut(|a, b| a.0 == b.0).peekable();
    for (fragment, id) in fragments.iter().zip((0..).map(FragmentId::new)) {
        let mut rest = fragment.edge;
        if let Some(cuts) = cuts_by_fragment.next_if(|cuts| cuts[0].0 == id) {
            // Any order would do, as the legs stay beside the edge. This one makes no zigzag, which
            // could take further passes.
            let octant = Octant::of(graph.segment(rest));
            cuts.sort_unstable_by_key(|&(_, cut)| octant.turned(points[cut.index()]).sort_key());
            for &(_, cut) in &*cuts {
                edges.push(Edge { head: cut, ..rest });
                rest.tail = cut;
            }
        }
        edges.push(rest);
    }
    graph.redrawn(&points[graph.points.len()..], edges)
}

/// An edge mirrored into the first octant of the float grid: it runs to the right, and rises by no
/// more steps than it runs. Rounded points along it are in order there, whatever its slope.
struct Octant {
    ends: [Point; 2],
    flip: f64,
    is_steep: bool,
    /// The grid's step across the edge.
    step: f64,
}

impl Octant {
    fn of(ends @ [from, to]: [Point; 2]) -> Self {
        let step = |a: f64, b: f64| a.abs().max(b.abs()).next_up() - a.abs().max(b.abs());
        let (x_step, y_step) = (step(from.x, to.x), step(from.y, to.y));
        let is_steep = (to.y - from.y).abs() / y_step > (to.x - from.x) / x_step;
        let flip = if to.y < from.y { -1.0 } else { 1.0 };
        Self { ends, flip, is_steep, step: if is_steep { x_step } else { y_step } }
    }

    fn turned(&self, Point { x, y }: Point) -> Point {
        if self.is_steep { Point::new(self.flip * y, x) } else { Point::new(x, self.flip * y) }
    }

    fn is_beside(&self, point: Point) -> bool {
        let [from, to, point] = [self.ends[0], self.ends[1], point].map(|point| self.turned(point));
        from.precedes(point) && point.precedes(to)
    }

    /// About how many steps a point is off the edge's line.
    fn distance(&self, point: Point) -> f64 {
        let [from, to, point] = [self.ends[0], self.ends[1], point].map(|point| self.turned(point));
        let share = (point.x - from.x) / (to.x - from.x);
        ((point.y - from.y) - share * (to.y - from.y)).abs() / self.step
    }
}
