//! Which way a small ring turns, as a whole and at each vertex.

use polyhew_polygon::internal::SmallRing;
use polyhew_support::internal::Lanes;

pub(super) struct Turns {
    /// By the sign of the rounded area. A wrong guess is safe: no triangles could all turn that way.
    pub(super) is_clockwise: bool,
    /// A bit for each vertex that does not certainly turn the ring's way.
    pub(super) reflex: u64,
    /// Whether any of those is straight, or nearly.
    pub(super) has_straight: bool,
}

impl Turns {
    /// None if a point repeats, as rounded.
    #[inline(always)]
    pub(super) fn of<L: Lanes, const SIZE: usize>(ring: SmallRing<SIZE>) -> Option<Self> {
        let (zero, error) = (L::splat(0.0), L::splat(ring.error()));
        let (mut left, mut right, mut has_length, mut areas) = (0, 0, 0, zero);
        for first in ring.blocks() {
            let (vertex, next) = (ring.block::<L>(first), ring.block(first + 1));
            let (edge, edge_back) = (next - vertex, ring.block(first + ring.count() - 1) - vertex);
            let turn = edge.cross(edge_back);
            left |= u64::from(turn.exceeds(error)) << first;
            right |= u64::from((zero - error).exceeds(turn)) << first;
            has_length |= u64::from((edge.x * edge.x + edge.y * edge.y).exceeds(zero)) << first;
            areas = areas + vertex.cross(next) * first_lanes(ring.count() - first);
        }
        let [a, b, c, d, e, f, g, h] = areas.to_array();
        let is_clockwise = ((a + e) + (c + g)) + ((b + f) + (d + h)) < 0.0;
        let reflex = ring.all() & !if is_clockwise { right } else { left };
        let has_straight = ring.all() & !(left | right) != 0;
        (ring.all() & !has_length == 0).then_some(Self { is_clockwise, reflex, has_straight })
    }
}

/// One in the first `count` lanes, of up to 64, and zero in the others.
#[inline(always)]
fn first_lanes<L: Lanes>(count: usize) -> L {
    static STEP: [[f32; 64]; 2] = [[1.0; 64], [0.0; 64]];
    L::load(STEP.as_flattened()[64 - count..].first_chunk().expect("64 zeros follow"))
}

/// How often the ring turns back in x. One that turns only one way does so twice each time round.
#[inline(always)]
pub(super) fn reversals<L: Lanes, const SIZE: usize>(ring: SmallRing<SIZE>) -> u32 {
    let mut reversals = 0;
    for first in ring.blocks() {
        let (before, vertex) = (ring.block::<L>(first).x, ring.block::<L>(first + 1).x);
        let after = ring.block::<L>(first + 2).x;
        reversals |= u64::from(vertex.exceeds(before) ^ after.exceeds(vertex)) << first;
    }
    (reversals & ring.all()).count_ones()
}
