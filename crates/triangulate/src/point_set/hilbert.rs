//! The order of insertion: random rounds that grow eightfold, each along a Hilbert curve.
//!
//! The rounds bound the expected changes, and the curve keeps the walks short and the memory warm
//! (N. Amenta, S. Choi and G. Rote, "Incremental constructions con BRIO", 2003). Rounding here costs
//! speed at most.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_predicates::{Bounds, Point};
use polyhew_support::internal::Lcg;

/// More points than this in one cell of the curve get a curve of their own.
const CROWD: usize = 16;

pub(super) fn insertion_order(points: &[Point]) -> Vec<u32> {
    let mut rounds = vec![Vec::from_iter(0..points.len() as u64)];
    let mut random = Lcg::default();
    while let Some(round) = rounds.last_mut().filter(|round| round.len() > CROWD) {
        let earlier = round.extract_if(.., |_| random.below(8) == 0).collect();
        rounds.push(earlier);
    }
    let mut names = Vec::with_capacity(points.len());
    for (mut round, number) in rounds.into_iter().rev().zip(0..) {
        sort_along_curve(points, &mut round);
        // Each round starts where the one before has ended.
        if number % 2 == 1 {
            round.reverse();
        }
        names.extend(round.iter().map(|&key| key as u32));
    }
    names
}

/// Each key has a point's index in its lower half. The calls nest once for every 16 bits of exponent.
fn sort_along_curve(points: &[Point], keys: &mut [u64]) {
    let point = |key: u64| points[key as u32 as usize];
    let bounds = Bounds::of(keys.iter().map(|&key| point(key)));
    let scale = f64::from(u16::MAX) / bounds.width().max(bounds.height());
    if keys.len() < 2 || !scale.is_finite() {
        return;
    }
    for key in &mut *keys {
        let Point { x, y } = point(*key);
        let cell = [x - bounds.min.x, y - bounds.min.y].map(|offset| (offset * scale) as u16);
        *key = u64::from(place_on_curve(cell)) << 32 | u64::from(*key as u32);
    }
    keys.sort_unstable();
    for crowd in keys.chunk_by_mut(|a, b| a >> 32 == b >> 32).filter(|it| it.len() > CROWD) {
        sort_along_curve(points, crowd);
    }
}

#[inline]
fn place_on_curve([x, y]: [u16; 2]) -> u32 {
    let step = |(place, state): (u32, u16), shift: u16| {
        let entry = STEPS[usize::from(state | (x >> shift & 15) << 4 | y >> shift & 15)];
        (place << 8 | u32::from(entry & 0xff), entry & 0x300)
    };
    [12, 8, 4, 0].into_iter().fold((0, 0), step).0
}

/// From a state and four bits of x and of y, to the next state and eight bits of the place. The state's two
/// bits say whether the curve is turned by half a turn, and whether x and y are swapped.
static STEPS: [u16; 1024] = {
    let (mut steps, mut index) = ([0; 1024], 0);
    while index < 1024 {
        let (mut is_turned, mut is_swapped, mut place, mut bit) =
            (index >> 9, index >> 8 & 1, 0, 4);
        while bit > 0 {
            bit -= 1;
            let (x, y) = ((index >> (4 + bit) & 1) ^ is_turned, (index >> bit & 1) ^ is_turned);
            let (x, y) = if is_swapped == 1 { (y, x) } else { (x, y) };
            place = place << 2 | ((3 * x) ^ y);
            if y == 0 {
                (is_turned, is_swapped) = (is_turned ^ x, is_swapped ^ 1);
            }
        }
        steps[index] = (is_turned << 9 | is_swapped << 8 | place) as u16;
        index += 1;
    }
    steps
};

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_curve_steps_from_cell_to_neighbour() {
        let mut cells = Vec::from_iter((0..64 * 64).map(|cell| [cell % 64, cell / 64]));
        cells.sort_by_key(|&cell| place_on_curve(cell));
        let is_step =
            |it: &[[u16; 2]]| it[0][0].abs_diff(it[1][0]) + it[0][1].abs_diff(it[1][1]) == 1;
        assert!(cells.windows(2).all(is_step));
    }
}
