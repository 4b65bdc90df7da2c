//! From closed curves to valid polygons: the passes of the sweep.
//!
//! 1. The first pass finds the exact crossings, and from them the exact
//!    [boundary](crate::boundary). Only the crossings on it are rounded.
//! 2. That bends edges by an ulp, so each further pass looks for crossings among the boundary's
//!    edges, and [mends](crate::rounding) them. There seldom are any.
//! 3. A pass that finds none is the proof that the result is valid as rounded.

use polyhew_polygon::{Limits, OverLimit};

use crate::arrangement::Arrangement;
use crate::graph::Graph;
use crate::rounding::Remedy;
use crate::winding::Rule;
use crate::{boundary, rounding, sweep};

/// Redraws a graph as the boundary of what a rule fills, and returns what the last pass found.
pub(crate) fn resolve(
    graph: &mut Graph,
    rule: Rule,
    limits: Limits,
) -> Result<Arrangement, OverLimit> {
    let redraw = |graph: &Graph, found, pass| match pass {
        0 => boundary::extract(graph, found, rule.filter()),
        _ => rounding::mend(graph, found, Remedy::for_pass(pass)),
    };
    settle(graph, rule, limits, redraw)
}

/// Sweeps a graph, and has it redrawn after each pass, counted from 0, until one finds no crossing.
pub(crate) fn settle(
    graph: &mut Graph,
    mut rule: Rule,
    limits: Limits,
    mut redraw: impl FnMut(&Graph, Arrangement, u32) -> Graph,
) -> Result<Arrangement, OverLimit> {
    let (mut pass, mut crossings) = (0, 0);
    loop {
        let found = sweep::run(graph, rule.filter(), limits, crossings)?;
        if found.crossings.is_empty() {
            return Ok(found);
        }
        crossings += found.crossings.len();
        *graph = redraw(graph, found, pass);
        // A bend can leave a sliver that is wound around twice, or backwards. Everywhere else the
        // winding number is now 0 or 1, so the rule decides only on those slivers.
        (rule, pass) = (Rule::POSITIVE, pass + 1);
    }
}
