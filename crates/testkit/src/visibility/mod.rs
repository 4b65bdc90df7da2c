//! Sight, shortest paths and guard coverage by brute force, with no triangulation.
//!
//! Every decision is exact. Lengths and constructed points are good to a few ulps.

mod fan;
mod fraction;
mod geodesics;
mod guards;
mod room;
mod sight;

pub use geodesics::Geodesics;
pub use guards::check_guards;
pub use room::Room;
pub use sight::Stop;

/// A segment, or the line through it, directed from the first point to the second.
type Line = [crate::Point; 2];
