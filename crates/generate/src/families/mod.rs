//! The constructions. Each says why its result is valid, and trusts the counts it is given.
//!
//! Their output is frozen: the constants and the order of the random draws are part of it.

mod comb;
mod dented;
mod grid;
mod holes;
mod lattice;
mod monotone;
mod radial;
mod rectilinear;
mod scatter;
mod space_partition;
mod two_opt;

pub(crate) use comb::comb;
pub(crate) use dented::{notches, reflex_chains};
pub(crate) use grid::grid;
pub(crate) use holes::holes;
pub(crate) use monotone::monotone;
pub(crate) use radial::{convex, spiral, star};
pub(crate) use rectilinear::rectilinear;
pub(crate) use space_partition::space_partition;
pub(crate) use two_opt::two_opt;
