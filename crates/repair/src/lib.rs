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
//! assert_eq!(repaired.len(), 2);
//! assert_eq!(repaired.added_points(), [[1.0, 1.0].into()]);
//! // The crossing is numbered after the four given points.
//! assert_eq!(repaired.parts()[0].indices(), [0, 4, 3]);
//! # Ok::<(), polyhew_repair::RepairError>(())
//! ```
//!
//! # Contract
//!
//! Valid input that is read as a shell with holes comes back exactly as given. All else has the
//! contract and the time of [filling curves](polyhew_winding): given vertices keep their coordinates
//! and their first index, only crossings are new, and the parts are valid as rounded.

#![no_std]

extern crate alloc;

mod error;
mod options;
mod structure;

use polyhew_polygon::internal::RingsRef;
pub use polyhew_polygon::{
    Bounds, FillRule, Limits, MultiPolygon, OverLimit, Point, Polygon, PolygonError,
    PolygonErrorKind, Resource, UnknownName,
};
use polyhew_winding::{Curves, FillError, Rule, Winding};

pub use self::error::RepairError;
pub use self::options::{Method, Options};
use self::structure::Areas;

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
/// assert_eq!(repair(&pentagram, &[], FillRule::EvenOdd)?.len(), 5);
/// assert_eq!(repair(&pentagram, &[], FillRule::NonZero)?.len(), 1);
/// # Ok::<(), polyhew_repair::RepairError>(())
/// ```
///
/// # Errors
/// [`Malformed`](RepairError::Malformed) for a coordinate that is NaN, infinite or too large, or a
/// start that is out of order, and [`OverLimit`](RepairError::OverLimit) for too many crossings.
#[doc(alias = "make_valid", alias = "MakeValid", alias = "self-intersection")]
#[doc(alias = "Bentley-Ottmann", alias = "noding")]
pub fn repair(
    points: &[[f64; 2]],
    ring_starts: &[u32],
    options: impl Into<Options>,
) -> Result<MultiPolygon, RepairError> {
    let Options { rule, method, limits } = options.into();
    let rings = RingsRef::new(points, ring_starts)?;
    if is_read_as_given(rings, rule, method)
        && let Ok(polygon) = Polygon::new(points, ring_starts)
    {
        return Ok(polygon.into());
    }
    let filled = match method {
        Method::Nesting if !ring_starts.is_empty() => {
            Areas::new(rings, rule, limits).and_then(Areas::by_nesting)
        }
        Method::Structure if !ring_starts.is_empty() => {
            Areas::new(rings, rule, limits).and_then(Areas::by_structure)
        }
        _ => by_winding(rings, rule, limits),
    };
    filled.map_err(|error| match error {
        FillError::OverLimit(error) => error.into(),
        FillError::OutOfRange(_) => {
            unreachable!("the rings are in range, and so are their crossings")
        }
    })
}

fn by_winding(rings: RingsRef, rule: FillRule, limits: Limits) -> Result<MultiPolygon, FillError> {
    let mut curves = Curves::of_sources([rings.points.len()]).limits(limits);
    curves.reserve(rings.points.len());
    for ring in rings.ranges() {
        curves.add_ring(&rings.points[ring.clone()], Some(ring.start as u32), Winding::FIRST);
    }
    curves.fill(Rule::Fill(rule))
}

/// Whether the rings, if they are a valid polygon, are filled as its shell less its holes.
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
