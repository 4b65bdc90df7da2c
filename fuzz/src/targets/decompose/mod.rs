//! The targets of `polyhew-decompose`.

pub(super) mod approximate;
mod common;
pub(super) mod heuristics;
pub(super) mod keil;
pub(super) mod naive;
mod polygon_with_options;
pub(super) mod rectilinear;
pub(super) mod reduction;
pub(super) mod runs;
pub(super) mod shapes;
mod spiked_box;
pub(super) mod steiner;
