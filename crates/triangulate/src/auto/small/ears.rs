//! Ear clipping in one pass, as in X. Kong, H. Everett and G. Toussaint, "The Graham scan
//! triangulates simple polygons" (1990).
//!
//! The scan goes once round the ring. Each vertex c cuts ears off the path behind it for as long as
//! it can, and the ring is done when the last one has cut that path back to vertex 0.
//!
//! ```text
//!              tip
//!             /   \          An ear is convex at its tip, and holds no other vertex p,
//!            /  p  \         not even on the diagonal from a to c. Eight are tested at a time.
//!   0 ····· a ------ c ·····
//! ```

use alloc::vec::Vec;
use core::array::from_fn;

use polyhew_polygon::internal::{Offsets, SmallRing};
use polyhew_support::internal::{LANES, Lanes};

/// Up to this size, it is quicker to test all vertices than to gather the reflex ones.
const TESTS_ALL: usize = 16;

/// Returns whether the ring is done. `reflex` has a bit for each vertex that is not convex.
#[inline(always)]
pub(super) fn clip<L: Lanes, const SIZE: usize, const CLOCKWISE: bool>(
    ring: SmallRing<SIZE>,
    reflex: u64,
    indices: &mut Vec<u32>,
) -> bool {
    let blockers = Blockers::gather(ring, reflex);
    // Each vertex's neighbour on the path back. The remainders by `SIZE` only spare bounds checks.
    let mut before: [u8; SIZE] = from_fn(|vertex| (vertex as u8).wrapping_sub(1));
    // A reflex vertex is no tip while it has both its neighbours, so the scan jumps runs of them.
    let past_reflex_run = |tip: usize| tip + 1 + (reflex >> tip).trailing_ones() as usize;
    let mut c = past_reflex_run(1);
    while c < ring.count() {
        let (mut tip, mut next, origin) = (c - 1, past_reflex_run(c), ring.vertex(c));
        let from_c = |vertex| from_fn(|axis| ring.vertex(vertex)[axis] - origin[axis]);
        let mut to_tip = from_c(tip);
        while tip > 0 {
            let a = usize::from(before[tip % SIZE]);
            let ear = Ear::<CLOCKWISE> { origin, to_tip, to_a: from_c(a) };
            let is_convex = ear.area() > ring.error();
            if !is_convex || blockers.any_in::<L, CLOCKWISE>(ring, ear) {
                break;
            }
            let corners = if CLOCKWISE { [c, tip, a] } else { [a, tip, c] };
            indices.extend_from_slice(&corners.map(|vertex| vertex as u32));
            (tip, to_tip, next) = (a, ear.to_a, c + 1);
        }
        before[c % SIZE] = tip as u8;
        c = next;
    }
    indices.len() == 3 * (ring.count() - 2)
}

/// A triangle that may be an ear, measured from c.
#[derive(Clone, Copy)]
struct Ear<const CLOCKWISE: bool> {
    origin: [f32; 2],
    to_tip: [f32; 2],
    to_a: [f32; 2],
}

impl<const CLOCKWISE: bool> Ear<CLOCKWISE> {
    /// Twice the area, which is positive if it turns the ring's way.
    #[inline(always)]
    fn area(self) -> f32 {
        let [u, v] = if CLOCKWISE { [self.to_tip, self.to_a] } else { [self.to_a, self.to_tip] };
        u[0] * v[1] - u[1] * v[0]
    }

    /// Positive for the points that are inside, or beyond the diagonal by less than `margin`. The
    /// corners themselves give exactly zero for one of the other two sides, and so block nothing.
    #[inline(always)]
    fn depth<L: Lanes>(self, points: Offsets<L>, margin: f32) -> L {
        let p = points - Offsets::splat(self.origin);
        let (to_a, to_tip) = (Offsets::splat(self.to_a), Offsets::splat(self.to_tip));
        let (from_diagonal, from_near_side) = if CLOCKWISE {
            (p.cross(to_a), to_tip.cross(p))
        } else {
            (to_a.cross(p), p.cross(to_tip))
        };
        let from_far_side = L::splat(self.area()) - from_near_side - from_diagonal;
        from_near_side.min(from_diagonal + L::splat(margin)).min(from_far_side)
    }
}

/// The reflex vertices. If an ear holds any vertex, it holds one of these. One that has been cut off
/// is in no later ear, so none needs taking out. The spare lanes hold vertex 0.
struct Blockers<const SIZE: usize> {
    axes: [[f32; SIZE]; 2],
    blocks: usize,
}

impl<const SIZE: usize> Blockers<SIZE> {
    #[inline(always)]
    fn gather(ring: SmallRing<SIZE>, mut reflex: u64) -> Self {
        let ([mut x, mut y], mut count) = ([[0.0; SIZE]; 2], 0);
        while SIZE > TESTS_ALL && reflex != 0 {
            [x[count % SIZE], y[count % SIZE]] = ring.vertex(reflex.trailing_zeros() as usize);
            (reflex, count) = (reflex & (reflex - 1), count + 1);
        }
        let count = if SIZE > TESTS_ALL { count.min(SIZE) } else { SIZE };
        Self { axes: [x, y], blocks: count.div_ceil(LANES) }
    }

    #[inline(always)]
    fn any_in<L: Lanes, const CLOCKWISE: bool>(
        &self,
        ring: SmallRing<SIZE>,
        ear: Ear<CLOCKWISE>,
    ) -> bool {
        let (zero, [x, y]) = (L::splat(0.0), &self.axes);
        let mut deepest = zero;
        for first in (0..self.blocks).map(|block| block * LANES) {
            let points =
                if SIZE > TESTS_ALL { Offsets::load([x, y], first) } else { ring.block(first) };
            deepest = deepest.max(ear.depth(points, ring.error()));
        }
        deepest.exceeds(zero) != 0
    }
}
