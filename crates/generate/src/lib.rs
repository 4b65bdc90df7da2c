//! Seeded random polygons for tests, benchmarks and pictures.
//!
//! ```
//! use polyhew_generate::{Family, Recipe};
//!
//! let polygon = Recipe::new(Family::Holes, 200).holes(12).seed(7).generate()?;
//! assert_eq!(polygon.points().len(), 200);
//! assert_eq!(polygon.hole_starts().len(), 12);
//! # Ok::<(), polyhew_generate::GenerateError>(())
//! ```
//!
//! Every polygon is valid and has exactly the vertices asked for, with no closing or repeated
//! point. The shell runs counter-clockwise, holes run clockwise, and coordinates are whole numbers.
//!
//! A [`Recipe`] gives the same polygon on every platform and in every release. To that end the
//! crate takes only raw integers from its random generator, and uses only the floating-point
//! operations whose results IEEE 754 fixes.

mod circle;
mod error;
mod families;
mod family;
mod random;
mod recipe;
mod ring;

pub use error::GenerateError;
pub use family::Family;
pub use polyhew_polygon::{Bounds, Point, Polygon, PolygonError, PolygonErrorKind, UnknownName};
pub use recipe::Recipe;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct ReadmeExample;
