//! Shortening a ring to what matters within a box.
//!
//! A stretch that stays beyond one side of the box is replaced by its chord. The ring may then cross
//! itself, but it winds as before around every point in the box, and the edges that reach the box stay.
//!
//! ```text
//!        ╭─╮  ╭──╮
//!     ●──╯ ╰──╯  ╰─●          ●────────────●
//!     │  ┌─────────┼──┐   →   │  ┌─────────┼──┐
//!     ╰──┼─────────╯  │       ╰──┼─────────╯  │
//!        └────────────┘          └────────────┘
//! ```

use polyhew_predicates::{Bounds, Point};

/// So many points are passed over at once if they can be.
const STRIDE: usize = 16;

/// Calls `keep` with the place of each point that stays, in order. A ring that lies beyond one side
/// has none.
#[inline]
pub fn shorten(ring: &[Point], window: Bounds, mut keep: impl FnMut(usize)) {
    let sides_of = |&point: &Point| beyond(Bounds { min: point, max: point }, window);
    // The sides beyond which all points lie, from the last that was kept on.
    let (mut sides, mut has_kept) = (0xf, false);
    for (number, points) in ring.chunks(STRIDE).enumerate() {
        let common = sides & beyond(Bounds::of(points.iter().copied()), window);
        if common != 0 {
            sides = common;
            continue;
        }
        let mut before = sides_of(&ring[(STRIDE * number).saturating_sub(1)]);
        for (place, own) in (STRIDE * number..).zip(points.iter().map(sides_of)) {
            sides &= own;
            if sides == 0 && place > 0 {
                if !core::mem::replace(&mut has_kept, true) && place > 1 {
                    keep(0);
                }
                keep(place - 1);
                sides = before & own;
            }
            before = own;
        }
    }
    if has_kept {
        keep(ring.len() - 1);
    }
}

/// A bit for each side of the window that a box lies beyond.
#[inline(always)]
pub fn beyond(Bounds { min, max }: Bounds, window: Bounds) -> u8 {
    u8::from(max.x < window.min.x)
        | u8::from(max.y < window.min.y) << 1
        | u8::from(min.x > window.max.x) << 2
        | u8::from(min.y > window.max.y) << 3
}
