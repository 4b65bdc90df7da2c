//! The targets of `polyhew-triangulate`.

pub(super) mod algorithms;
pub(super) mod plane;
pub(super) mod refinement;
pub(super) mod subdivision;
pub(super) mod trusted;
