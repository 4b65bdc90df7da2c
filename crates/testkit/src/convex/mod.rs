//! Convex partitions: checkers, and the best ones by brute force.
//!
//! Corners may be straight, and a diagonal passes through no third vertex. Every decision is exact,
//! and lengths are good to a few ulps.

mod check;
mod ring;
mod search;

pub use check::{check_convex_partition, check_strictly_convex_cover, with_straight_corners};
pub use ring::{Optimum, ring_optimum};
pub use search::{search_fewest_pieces, search_least_ink};

use crate::Point;

fn length([a, b]: [Point; 2]) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

/// Whether the angle on the left of a path is over 180°.
fn is_reflex([before, apex, after]: [Point; 3]) -> bool {
    crate::orientation(before, apex, after).is_lt()
}
