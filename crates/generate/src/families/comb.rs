//! Chvátal's comb, the worst case of the art gallery theorem.

use crate::random::Random;
use crate::ring::{Ring, point};

/// The height given to each tooth. Its root leaves at least a fifth of that free on either side.
const PITCH: i64 = 100;

/// ⌊n / 3⌋ teeth on a spine, whose back takes the one or two vertices left over.
///
/// A tip is seen only from the wedge between its edges. A root is at most 60 wide and the spine at
/// most a quarter as thick as a tooth is long, so the wedge spreads by at most 15 to either side.
/// No two wedges meet, and each tooth needs its own guard.
pub(crate) fn comb(random: &mut Random, n: usize) -> Ring {
    let teeth = (n / 3) as i64;
    let height = PITCH * teeth;
    let shortest = 200 + height / 2;
    let spine = shortest / 5;

    let mut ring = Ring::with_capacity(n);
    for tooth in 0..teeth {
        let [low, tip, high] =
            [20..=35, 40..=60, 65..=80].map(|within| PITCH * tooth + random.integer(within));
        // The outermost edges run on to the back of the spine.
        ring.push(point(if tooth == 0 { 0 } else { spine }, low));
        ring.push(point(spine + random.integer(shortest..=2 * shortest), tip));
        ring.push(point(if tooth == teeth - 1 { 0 } else { spine }, high));
    }
    ring.extend([11, 9].iter().take(n % 3).map(|share| point(-spine / 4, height * share / 20)));
    ring
}
