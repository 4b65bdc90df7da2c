//! Tells holes from shells by where they lie, for rings that keep to no winding and may overlap.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_predicates::{Bounds, Orientation, Point, orientation};

/// How many boxes and edges may be looked at. Only contrived rings come near it.
const MAX_STEPS: usize = 1 << 30;

/// For each ring, the shell whose hole it is. `None` if that takes too long.
pub fn shells_by_place(rings: &[&[[f64; 2]]]) -> Option<Vec<Option<usize>>> {
    let boxes = Vec::from_iter(rings.iter().map(|it| Bounds::of(it.iter().map(Point::from))));
    // Predicates are not exact beyond the range, and validation refuses such a ring by name.
    let is_in_range =
        |&ring: &usize| boxes[ring].min.is_in_range() && boxes[ring].max.is_in_range();
    let mut order = Vec::from_iter((0..rings.len()).filter(is_in_range));
    // Each ring comes after those around it.
    let key = |ring: usize| [boxes[ring].min.x, -boxes[ring].max.x, -boxes[ring].height()];
    order.sort_by(|&a, &b| key(a).partial_cmp(&key(b)).unwrap_or(core::cmp::Ordering::Equal));
    let (mut shells, mut open, mut steps) =
        (vec![None; rings.len()], Vec::<usize>::new(), MAX_STEPS);
    for ring in order {
        let Bounds { min, max } = boxes[ring];
        steps = steps.checked_sub(open.len())?;
        open.retain(|&other| boxes[other].max.x > min.x);
        'around: for &other in open.iter().rev() {
            let may_hold = boxes[other].contains(min) && boxes[other].contains(max);
            for &point in rings[ring].iter().take_while(|_| may_hold) {
                steps = steps.checked_sub(rings[other].len())?;
                match is_inside(point, rings[other]) {
                    None => continue,
                    Some(false) => break,
                    // A ring in a hole is an island.
                    Some(true) => shells[ring] = shells[other].is_none().then_some(other),
                }
                break 'around;
            }
        }
        open.push(ring);
    }
    Some(shells)
}

/// `None` for a point on the ring.
fn is_inside(point: [f64; 2], ring: &[[f64; 2]]) -> Option<bool> {
    let mut is_inside = false;
    for (&a, &b) in ring.iter().zip(ring.iter().cycle().skip(1)) {
        let [low, high] = if a[1] < b[1] { [a, b] } else { [b, a] };
        if (low[1]..=high[1]).contains(&point[1]) {
            match orientation(low.into(), high.into(), point.into()) {
                Orientation::Collinear if (a[0].min(b[0])..=a[0].max(b[0])).contains(&point[0]) => {
                    return None;
                }
                side => is_inside ^= side == Orientation::CounterClockwise && point[1] < high[1],
            }
        }
    }
    Some(is_inside)
}
