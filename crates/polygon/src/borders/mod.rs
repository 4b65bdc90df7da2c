//! Which polygons and lines have borders in common.
//!
//! Edges are cut into [`pieces`] at the vertices that lie on them, so that what two outlines share is
//! the same pieces. That [`ties`] them into groups. Where shapes are stacked in [`piles`], edges
//! coincide by chance and in all pairs, so those are set aside first. [`nearby`] has wider groups, for
//! jobs in which shapes matter to each other without touching.

mod nearby;
mod pieces;
mod piles;
mod ties;

pub use self::nearby::nearby_groups;
pub use self::pieces::{Piece, Pieces, Reach};
pub use self::ties::neighbour_groups;
pub(crate) use self::ties::tied_groups;
