//! Exact checkers for convex pieces whose corners may be rational points.
//!
//! A piece lists indices: first into the polygon's `points`, and from `points.len()` on into the
//! `added` points. Corners are compared by position. Each check takes O(n log n) operations on big
//! numbers.
//!
//! ```
//! use polyhew_testkit::rational::{RationalPoint, check_convex_cover, check_rounding};
//!
//! let triangle = [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]];
//! let added = [RationalPoint::parse(["1/3", "2/3"])?];
//! check_convex_cover(&triangle, &[], &added, &[vec![0, 1, 3], vec![0, 3, 2]])?;
//! check_rounding(&added, &[[1.0 / 3.0, 2.0 / 3.0]])?;
//! # Ok::<(), String>(())
//! ```

mod cover;
mod listing;
mod point;
mod rounding;
#[cfg(test)]
mod tests;

pub use cover::{check_conforming_cover, check_convex_cover, check_strictly_convex_cover};
pub use listing::{check_rounded_pieces, true_corners};
pub use point::RationalPoint;
pub use rounding::{check_rounding, check_rounding_within_an_ulp};
