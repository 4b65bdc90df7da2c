//! From any rings to valid polygons.
//!
//! Rings may cross, touch and overlap themselves and each other, have spikes, be too short, and come
//! in any order and winding. The default [`Method`] reads them as people mean them, or a
//! [`FillRule`] says what is inside.
//!
//! ```
//! use polyhew_repair::{FillRule, repair};
//!
//! let bow_tie = [[0.0, 0.0], [2.0, 2.0], [2.0, 0.0], [0.0, 2.0]];
//! let repaired = repair(&bow_tie, &[], FillRule::EvenOdd)?;
//! assert_eq!(repaired.parts().len(), 2);
//! assert_eq!(repaired.added_points(), [[1.0, 1.0].into()]);
//! // The crossing is numbered after the four given points.
//! assert_eq!(repaired.parts()[0].indices(), [0, 4, 3]);
//! # Ok::<(), polyhew_repair::RepairError>(())
//! ```
//!
//! # Contract
//!
//! - Given vertices keep their coordinates and their indices. Only crossings are new.
//! - Each part is a valid [`Polygon`] for the rounded crossings, and parts share at most points.
//! - Edges move only as far as rounding their crossings takes them. Where that makes new crossings,
//!   an edge is led through a vertex beside it, nearly always within two units in the last place.
//! - Valid input that the rule reads as a shell with holes comes back exactly as given.
//!
//! It takes O((n + k) log n) time for k crossings: one sweep over the rings, and if they cross, one
//! over the result, which proves that valid as rounded. Any more are rare, and they provably end.
//!
//! Source: J. L. Bentley and T. Ottmann, "Algorithms for reporting and counting geometric
//! intersections" (1979).

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

extern crate alloc;

mod arrangement;
mod assemble;
mod boundary;
mod curves;
mod error;
mod graph;
mod last_resort;
mod options;
mod part;
mod repaired;
mod resolve;
mod rounding;
mod structure;
mod sweep;
mod tangles;
mod walls;
mod winding;

use alloc::vec::Vec;

use polyhew_polygon::internal::RingsRef;
pub use polyhew_polygon::{
    Bounds, FillRule, Point, Polygon, PolygonError, PolygonErrorKind, UnknownName,
};
#[cfg(feature = "triangulate")]
pub use polyhew_triangulate::Algorithm;

use self::curves::Curves;
pub use self::error::RepairError;
use self::graph::Graph;
pub use self::options::{Method, Options};
use self::part::Outcome;
pub use self::part::Part;
pub use self::repaired::Repaired;
use self::structure::Areas;
use self::winding::{Rule, Winding};

/// The engine, which the crates above share. It is no part of the stable API.
#[doc(hidden)]
pub mod internal {
    pub use crate::curves::Curves;
    pub use crate::last_resort::repair_by_detours;
    pub use crate::part::Outcome;
    pub use crate::resolve::{MAX_CROSSINGS, TooManyCrossings};
    pub use crate::walls::{Walled, node_walls};
    pub use crate::winding::{Rule, Winding};
}

/// Makes valid polygons of any rings. If nothing is inside them, there are none.
///
/// `points` holds one ring after another, and `ring_starts` the index at which each but the first
/// starts. `options` may be just a [`FillRule`] or a [`Method`].
///
#[doc = include_str!("figures/fill-rules.svg")]
///
/// ```
/// use polyhew_repair::{FillRule, repair};
///
/// let pentagram = [[0.0, 3.0], [8.0, 3.0], [1.0, 0.0], [4.0, 5.0], [7.0, 0.0]];
/// assert_eq!(repair(&pentagram, &[], FillRule::EvenOdd)?.parts().len(), 5);
/// assert_eq!(repair(&pentagram, &[], FillRule::NonZero)?.parts().len(), 1);
/// # Ok::<(), polyhew_repair::RepairError>(())
/// ```
///
/// # Errors
/// [`Malformed`](RepairError::Malformed) for a coordinate that is NaN, infinite or too large, or a
/// start that is out of order, and [`TooManyCrossings`](RepairError::TooManyCrossings) over the limit.
#[doc(alias = "make_valid", alias = "MakeValid", alias = "self-intersection")]
#[doc(alias = "Bentley-Ottmann", alias = "noding")]
pub fn repair(
    points: &[[f64; 2]],
    ring_starts: &[u32],
    options: impl Into<Options>,
) -> Result<Repaired, RepairError> {
    let Options { rule, method, crossing_limit } = options.into();
    let (rings, given) = (RingsRef::new(points, ring_starts)?, points.len());
    let fault = match Polygon::new(points, ring_starts) {
        Ok(polygon) if is_read_as_given(rings, rule, method) => {
            return Ok(polygon.into());
        }
        verdict => verdict.err(),
    };
    let too_many = |_| RepairError::TooManyCrossings { limit: crossing_limit };
    let mut curves = Curves::with_capacity(given);
    for ring in rings.ranges() {
        curves.add_ring(&rings.points[ring.clone()], Some(ring.start as u32), Winding::FIRST);
    }
    let graph = curves.into_graph();
    let positions = Vec::from_iter(graph.vertices().filter_map(|vertex| graph.name(vertex)));
    let outcome = if method == Method::Winding || ring_starts.is_empty() {
        resolve::resolve(graph, Rule::Fill(rule), given, crossing_limit)
    } else {
        Areas::new(rings, rule, crossing_limit)
            .and_then(if method == Method::Nesting {
                Areas::by_nesting
            } else {
                Areas::by_structure
            })
            .map(|outcome| with_first_names(outcome, rings, &graph))
    };
    Ok(Repaired::new(outcome.map_err(too_many)?, given, &positions, fault))
}

/// A position's first index may be in a ring that has filled nothing. `all` has every ring's points.
fn with_first_names(mut outcome: Outcome, rings: RingsRef, all: &Graph) -> Outcome {
    for index in outcome.parts.iter_mut().flat_map(|part| &mut part.indices) {
        if let Some(&point) = rings.points.get(*index as usize) {
            *index = all.name_at(point).unwrap_or(*index);
        }
    }
    outcome
}

/// Whether a valid polygon is filled as its shell less its holes.
fn is_read_as_given(rings: RingsRef, rule: FillRule, method: Method) -> bool {
    let turn = |ring: usize| if rings.is_counter_clockwise(ring) { 1 } else { -1 };
    let mut holes = 1..=rings.hole_starts.len();
    match (rule, method) {
        (FillRule::EvenOdd, _) => true,
        (_, Method::Winding) => {
            let shell = turn(0);
            rule.fills(shell) && holes.all(|hole| !rule.fills(shell + turn(hole)))
        }
        (FillRule::NonZero, _) => true,
        _ => (0..=*holes.end()).all(|ring| rule.fills(turn(ring))),
    }
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct ReadmeExample;
