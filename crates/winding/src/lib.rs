//! Valid polygons of what closed curves wind around.
//!
//! [`Curves`] may cross, touch and overlap in any way. Each counts toward the [`Winding`] number of one
//! of two operands, and a [`Rule`] says which numbers are inside. The same sweep cuts lines where they
//! cross ([`node_lines`], [`node_walls`]), and tells which areas cross ([`tangles`]).
//!
//! # Contract
//!
//! - What is inside is decided exactly. Given vertices keep their coordinates, and only crossings are new.
//! - Each part is a valid polygon for the rounded crossings, and parts share at most points. They come
//!   from left to right, with counter-clockwise shells, clockwise holes and no repeated point.
//! - Edges move only as far as rounding their crossings takes them. Where that makes new crossings,
//!   an edge is led through a vertex beside it, nearly always within two units in the last place.
//!
//! It takes O((n + k) log n) time for k crossings: one sweep over the curves, and if they cross, one
//! over the result, which proves that valid as rounded. Any more are rare, and they provably end.
//!
//! Source: J. L. Bentley and T. Ottmann, "Algorithms for reporting and counting geometric
//! intersections" (1979).

// `curves` become a `graph`, of which the `sweep` makes an `arrangement`. `resolve` repeats that on the
// `boundary` until `rounding` has left no crossing, and has `assemble` make polygons of the last.

#![no_std]

extern crate alloc;

mod arrangement;
mod assemble;
mod boundary;
mod curves;
mod error;
mod graph;
#[cfg(any(test, feature = "fuzzing"))]
#[doc(hidden)]
pub mod last_resort;
mod resolve;
mod rounding;
mod sweep;
mod tangles;
mod walls;
mod winding;

pub use curves::Curves;
pub use error::FillError;
pub use polyhew_polygon::{
    Bounds, FillRule, Limits, MultiPolygon, OverLimit, Point, Polygon, Resource,
};
pub use tangles::{Tangle, tangles};
pub use walls::{Walled, node_lines, node_walls};
pub use winding::{Rule, Winding};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct ReadmeExample;
