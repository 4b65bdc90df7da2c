//! The targets of `polyhew-decompose`.

pub(super) mod approximate;
mod common;
pub(super) mod heuristics;
pub(super) mod keil;
pub(super) mod naive;
mod polygon_with_options;
pub(super) mod rectilinear;
pub(super) mod shapes;
pub(super) mod steiner;
