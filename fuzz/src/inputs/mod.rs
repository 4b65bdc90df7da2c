//! Inputs shared by the fuzz targets.
//!
//! Random bytes are almost never a polygon, let alone a degenerate one. So an input is a shape
//! likely to be valid, which the fuzzer then edits, moves, scales and nudges.

mod bent;
mod curves;
mod distortion;
mod grid;
mod helpers;
mod near_polygon;
mod polygon_set;

pub(crate) use self::bent::BentRings;
pub(crate) use self::curves::Curves;
pub(crate) use self::distortion::Distortion;
pub(crate) use self::grid::{GridRings, grid_point};
pub(crate) use self::helpers::{halfway, pick, ring_edges};
pub(crate) use self::near_polygon::NearPolygon;
pub(crate) use self::polygon_set::PolygonSet;
