//! Drawing cuts in a polygon, one after another, with exact points where they end.
//!
//! A cut may end inside an earlier one, at a point that no float holds, and the next may end inside
//! that. So the polygon's mesh is never changed. It only guides rays, and the pieces are worked out
//! once all cuts are known:
//!
//! 1. [`Cuts`] draws the cuts of patterns, each as far as a [ray](rays) gets.
//! 2. A [`sweep`] draws all the others, and divides the boundary and the cuts where they end. That gives
//!    a [`PlaneGraph`].
//! 3. The faces of that graph are the pieces.
//!
//! Throughout, cuts do not cross or overlap, none passes through a vertex or the end of another, and
//! no two points of the graph have the same position. So the graph is built from [`PointId`]s alone.

mod cuts;
mod graph;
mod points;
mod ray;
mod rays;
mod sweep;

pub(crate) use self::cuts::Cuts;
pub(crate) use self::graph::{PlaneGraph, Side};
pub(crate) use self::points::{Line, PointId, Points};
