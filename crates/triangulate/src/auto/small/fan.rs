//! Fans: triangles that all share one vertex, the hub.

use alloc::vec::Vec;

use polyhew_polygon::internal::SmallRing;
use polyhew_support::internal::{LANES, Lanes};

/// Tries all vertices of a ring of five to eight as the hub, each in its lane.
#[inline(always)]
pub(super) fn up_to_eight<L: Lanes, const SIZE: usize>(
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

/// [`up_to_eight`] for nine to sixteen vertices, none of them NaN, whose winding is known.
///
/// The two stay apart, as one version for both makes rings of six to eight up to 35% slower.
#[inline(always)]
pub(super) fn up_to_sixteen<L: Lanes, const SIZE: usize>(
    ring: SmallRing<SIZE>,
    is_clockwise: bool,
    indices: &mut Vec<u32>,
) -> bool {
    let (count, sign) = (ring.count(), L::splat(if is_clockwise { -1.0 } else { 1.0 }));
    let hubs = [ring.block::<L>(0), ring.block(LANES)];
    let mut spokes = [ring.block(1) - hubs[0], ring.block(LANES + 1) - hubs[1]];
    let mut least_areas = [L::splat(f32::MAX); 2];
    for step in 2..count {
        for block in 0..2 {
            let next_spoke = ring.block(block * LANES + step) - hubs[block];
            least_areas[block] = least_areas[block].min(spokes[block].cross(next_spoke) * sign);
            spokes[block] = next_spoke;
        }
    }
    let error = L::splat(ring.error());
    let usable = least_areas[0].exceeds(error) | least_areas[1].exceeds(error) << LANES;
    let (hub, count, swap) = (usable.trailing_zeros(), count as u32, u32::from(is_clockwise));
    if hub < count {
        let rim = |step: u32| (hub + step).min((hub + step).wrapping_sub(count));
        for step in 1..count - 1 {
            indices.extend_from_slice(&[hub, rim(step + swap), rim(step + 1 - swap)]);
        }
    }
    hub < count
}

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
