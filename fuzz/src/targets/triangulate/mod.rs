//! The targets of `polyhew-triangulate`.

pub(super) mod algorithms;
pub(super) mod delaunay;
pub(super) mod large;
pub(super) mod plane;
pub(super) mod refinement;
pub(super) mod small;
pub(super) mod starts;
pub(super) mod subdivision;
pub(super) mod trusted;
