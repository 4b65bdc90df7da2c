//! A doubly connected edge list: the topology of a planar mesh, without coordinates.
//!
//! Each face is a counter-clockwise cycle of *half-edges*. Two faces that share an edge hold one
//! half of it each, and these are *twins*; a half-edge on the boundary has none. Faces may also
//! meet at a vertex alone, as they do where two rings of a polygon touch.
//!
#![doc = include_str!("figures/half-edges.svg")]
//!
//! ```
//! use polyhew_dcel::{Dcel, FaceId};
//!
//! let square = Dcel::from_faces(4, [[0, 1, 2], [0, 2, 3]])?;
//! let first = FaceId::new(0);
//! let (shared, neighbour) = square.neighbours(first).next().unwrap();
//! assert_eq!(neighbour, FaceId::new(1));
//! assert_eq!([square.origin(shared).index(), square.target(shared).index()], [2, 0]);
//! # Ok::<(), polyhew_dcel::DcelError>(())
//! ```
//!
//! Source: M. de Berg and others, *Computational Geometry: Algorithms and Applications*,
//! section 2.2.

#![no_std]

extern crate alloc;

mod check;
mod dcel;
mod handle;
mod twins;
mod wedge;

pub use check::DcelError;
pub use dcel::Dcel;
pub use handle::{FaceId, HalfEdgeId, VertexId};

/// Machinery shared with the crates above. It is no part of the stable API.
#[doc(hidden)]
pub mod internal {
    pub use crate::twins::{TwinFinder, next_in_triangle, previous_in_triangle};
    pub use crate::wedge::{WedgeWalls, spokes, wedges};
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct ReadmeExample;
