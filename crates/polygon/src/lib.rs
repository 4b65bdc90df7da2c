//! The model: [`Rings`] as people have them, and [`Polygon`] and [`MultiPolygon`], which are valid by
//! construction.
//!
//! *Valid* means what it does in the OGC Simple Features standard:
//!
//! - each ring has at least three distinct vertices and neither crosses nor touches itself;
//! - holes lie inside the shell and outside each other;
//! - rings may touch each other at points, as long as the interior stays connected.
//!
#![doc = include_str!("figures/validity.svg")]
//!
//! Rings may wind either way, and may have a closing point and repeated consecutive points.
//!
//! ```
//! use polyhew_polygon::{Polygon, PolygonErrorKind};
//!
//! let shell = [[0.0, 0.0], [4.0, 0.0], [4.0, 4.0], [0.0, 4.0]];
//! let hole = [[1.0, 1.0], [2.0, 1.0], [2.0, 2.0], [1.0, 2.0]];
//! assert_eq!(Polygon::from_rings([shell, hole])?.area(), 15.0);
//!
//! let error = Polygon::from_rings([hole, shell]).unwrap_err();
//! assert_eq!((error.kind, error.ring), (PolygonErrorKind::HoleOutside, 1));
//! # Ok::<(), polyhew_polygon::PolygonError>(())
//! ```

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

extern crate alloc;

mod borders;
mod box_tree;
mod convert;
mod error;
mod fill_rule;
mod geometry;
mod limits;
mod multi_polygon;
mod nest;
mod overlap;
mod packed_tree;
mod point_sorter;
mod polygon;
mod polygonal;
mod rings;
mod rings_ref;
mod simplify;
mod small_ring;
mod sweep;
mod trace;
mod unknown_name;
mod validator;
mod vertices;
mod window;

pub use borders::{nearby_groups, neighbour_groups};
pub use error::{MAX_VERTICES, PolygonError, PolygonErrorKind};
pub use fill_rule::FillRule;
pub use geometry::Geometry;
pub use limits::{Limits, OverLimit, Resource};
pub use multi_polygon::{MultiPolygon, MultiPolygonError, Origin, Part};
pub use nest::{NestingGuess, nest};
pub use overlap::Overlap;
pub use polygon::Polygon;
pub use polygonal::Polygonal;
pub use polyhew_predicates::{Bounds, MAX_COORDINATE, Orientation, Point};
pub use rings::Rings;
pub use simplify::{
    BadDistance, Keep, SimplifiedLayer, SimplifyOptions, simplify, simplify_together,
};
pub use trace::{MAX_CELLS, TooManyCells, trace};
pub use unknown_name::UnknownName;
pub use validator::Validator;
pub use vertices::{Triangulation, Vertices};

/// Machinery shared with the crates above. It is no part of the stable API.
#[doc(hidden)]
pub mod internal {
    pub use crate::borders::{Piece, Pieces, Reach};
    pub use crate::box_tree::BoxTree;
    pub use crate::nest::by_place::shells_by_place;
    pub use crate::overlap::{Contact, contact, edges_of};
    pub use crate::packed_tree::{PackedTree, packing_key};
    pub use crate::point_sorter::PointSorter;
    pub use crate::rings_ref::{RingsRef, first_in_sweep_order, winds_left};
    pub use crate::simplify::{Boundary, Shortcut, Site, by_ring};
    pub use crate::small_ring::{Offsets, RingJob, SmallRing, is_moderate, on_small_ring};
    pub use crate::sweep::{Front, Sweep, Visitor};
    pub use crate::window::{beyond, shorten};
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct ReadmeExample;
