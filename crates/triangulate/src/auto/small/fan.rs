//! Fans: triangles that all share one vertex, the hub.

use alloc::vec::Vec;

use polyhew_polygon::internal::SmallRing;
use polyhew_support::internal::{LANES, Lanes};

/// Tries all vertices of a ring of five to eight as the hub, each in its lane.
#[inline(always)]
pub(super) fn from_any_hub<L: Lanes, const SIZE: usize>(
    ring: SmallRing<SIZE>,
    indices: &mut Vec<u32>,
) -> bool {
    let (count, hub) = (ring.count(), ring.block::<L>(0));
    let (above, below) = (L::splat(ring.error()), L::splat(-ring.error()));
    // The hubs whose triangles so far all turn left, and all right.
    let (mut left, mut right) = (ring.all() as u32, ring.all() as u32);
    let mut spoke = ring.block(1) - hub;
    for step in 2..count {
        let next_spoke = ring.block(step) - hub;
        let area = spoke.cross(next_spoke);
        (left, right) = (left & area.exceeds(above), right & below.exceeds(area));
        spoke = next_spoke;
    }
    let choice = (left | right << LANES).trailing_zeros() as usize;
    let Some(fan) = FANS[count - 5].get(choice) else { return false };
    // A copy of fixed length is a few moves.
    indices.extend_from_slice(fan.as_flattened());
    indices.truncate(3 * (count - 2));
    true
}

/// By the number of vertices less five; then by the hub, plus eight if the ring is clockwise.
static FANS: [[[[u32; 3]; 6]; 2 * LANES]; 4] = {
    let mut fans = [[[[0; 3]; 6]; 2 * LANES]; 4];
    let mut entry = 0;
    while entry < 4 * LANES * 6 {
        let (count, hub, triangle) = (5 + entry / (6 * LANES), entry / 6 % LANES, entry % 6);
        let (b, c) = ((hub + triangle + 1) % count, (hub + triangle + 2) % count);
        fans[count - 5][hub][triangle] = [hub as u32, b as u32, c as u32];
        fans[count - 5][hub + LANES][triangle] = [c as u32, b as u32, hub as u32];
        entry += 1;
    }
    fans
};

/// The fan of a convex ring.
#[inline(always)]
pub(super) fn from_first(count: usize, is_clockwise: bool, indices: &mut Vec<u32>) {
    for rim in 1..count as u32 - 1 {
        indices.extend_from_slice(&if is_clockwise {
            [rim + 1, rim, 0]
        } else {
            [0, rim, rim + 1]
        });
    }
}
