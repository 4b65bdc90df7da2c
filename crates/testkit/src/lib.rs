//! Exact checkers, slow oracles and awkward inputs for testing polyhew.
//!
//! This crate shares no code with the product, so that a mistake there cannot hide here. A polygon
//! is given as `points` and `hole_starts`; either winding, closing points and repeated points are
//! fine. The checkers assume a valid polygon, compare vertices by position, and return the first
//! fault they find as a sentence.
//!
//! ```
//! use polyhew_testkit::{check_triangulation, is_valid};
//!
//! let square = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]];
//! assert!(is_valid(&square, &[]));
//! assert!(check_triangulation(&square, &[], &[0, 1, 2, 0, 2, 3]).is_ok());
//! assert!(check_triangulation(&square, &[], &[0, 1, 2, 0, 1, 3]).is_err());
//! ```

#![allow(clippy::missing_errors_doc, reason = "every checker fails alike, as is said above")]

mod chains;
pub mod colliders;
mod convex;
mod coverage;
pub mod cracks;
mod exact;
mod fill;
mod grid;
mod partition;
mod potato;
pub mod quality;
pub mod rational;
pub mod rectilinear;
pub mod region;
mod rings;
pub mod shapes;
pub mod steiner;
mod tiling;
mod triangulation;
mod validity;
mod visibility;

pub use chains::chain_ring;
pub use convex::*;
pub use coverage::brick_fields;
pub use exact::{in_circle, is_within, on_segment, orientation};
pub use fill::winding_number;
pub use grid::grid_rings;
pub use partition::{check_monotone, check_partition};
pub use potato::largest_convex_by_search;
pub use triangulation::{check_delaunay, check_subdivision, check_triangulation};
pub use validity::{Meeting, covers, is_valid, meeting};
pub use visibility::{Geodesics, Room, Stop, check_guards};

/// A position. Arrays compare by x and then y, which is the sweep order.
type Point = [f64; 2];
