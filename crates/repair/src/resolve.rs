//! From closed curves to valid polygons: the passes of the sweep.
//!
//! 1. The first pass finds the exact crossings, and from them the exact
//!    [boundary](crate::boundary). Only the crossings on it are rounded.
//! 2. That bends edges by an ulp, so each further pass looks for crossings among the boundary's
//!    edges, and [mends](crate::rounding) them. There seldom are any.
//! 3. A pass that finds none is the proof that the result is valid as rounded.

use crate::arrangement::Arrangement;
use crate::graph::Graph;
use crate::part::Outcome;
use crate::rounding::Remedy;
use crate::winding::Rule;
use crate::{assemble, boundary, rounding, sweep};

/// The highest limit on crossings, with which all counts still fit in a `u32`.
pub const MAX_CROSSINGS: usize = 1 << 27;

/// More pairs of edges cross than were allowed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooManyCrossings;

pub(crate) fn resolve(
    mut graph: Graph,
    rule: Rule,
    given: usize,
    crossing_limit: usize,
) -> Result<Outcome, TooManyCrossings> {
    let redraw = |graph: &Graph, found, pass| match pass {
        0 => boundary::extract(graph, found, rule),
        _ => rounding::mend(graph, found, Remedy::for_pass(pass)),
    };
    let (found, crossings) = settle(&mut graph, rule, crossing_limit, redraw)?;
    let has_hairline = found.has_hairline;
    let loops = assemble::polygons(found, graph.points.len(), &mut []);
    Ok(Outcome { has_hairline, ..Outcome::new(&graph, given, loops, crossings) })
}

/// Sweeps a graph, and has it redrawn after each pass, counted from 0, until one finds no crossing.
/// Returns what that pass found, and how many crossings the others did.
pub(crate) fn settle(
    graph: &mut Graph,
    mut rule: Rule,
    crossing_limit: usize,
    mut redraw: impl FnMut(&Graph, Arrangement, u32) -> Graph,
) -> Result<(Arrangement, usize), TooManyCrossings> {
    let (mut pass, mut crossings) = (0, 0);
    loop {
        let found = sweep::run(graph, rule, crossing_limit - crossings).ok_or(TooManyCrossings)?;
        if found.crossings.is_empty() {
            return Ok((found, crossings));
        }
        crossings += found.crossings.len();
        *graph = redraw(graph, found, pass);
        // A bend can leave a sliver that is wound around twice, or backwards. Everywhere else the
        // winding number is now 0 or 1, so the rule decides only on those slivers.
        (rule, pass) = (Rule::POSITIVE, pass + 1);
    }
}
