//! Quickhull.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_predicates::{Orientation, direction_turn};

use super::site::{Site, extremes, turns_left};

pub(super) fn corners(mut sites: Vec<Site>) -> Vec<Site> {
    let [first, last] = extremes(&sites);
    if first.point == last.point {
        return vec![first];
    }
    // Each task is an edge, and the range of the sites that are outside it.
    let [below, end] = split(&mut sites, [first, last], [last, first]);
    let (mut corners, mut tasks) =
        (Vec::new(), vec![([last, first], below..end), ([first, last], 0..below)]);
    while let Some(([from, to], range)) = tasks.pop() {
        // Of points that are equally far, the middle ones are no corners.
        let farther = |best: Site, site: Site| match direction_turn(
            [from.point, to.point],
            [best.point, site.point],
        ) {
            Orientation::Clockwise => site,
            Orientation::Collinear if site.point.precedes(best.point) => site,
            _ => best,
        };
        let (start, outside) = (range.start, &mut sites[range]);
        let Some(apex) = outside.iter().copied().reduce(farther) else {
            corners.push(from);
            continue;
        };
        let [middle, end] = split(outside, [from, apex], [apex, to]).map(|offset| start + offset);
        tasks.extend([([apex, to], middle..end), ([from, apex], start..middle)]);
    }
    corners
}

/// Moves the sites outside the first edge to the front, then those outside the second, and returns
/// where each group ends.
fn split(sites: &mut [Site], first: [Site; 2], second: [Site; 2]) -> [usize; 2] {
    let mut end = 0;
    [first, second].map(|[from, to]| {
        let unsorted = end..sites.len();
        for index in unsorted {
            if turns_left(from, sites[index], to) {
                sites.swap(end, index);
                end += 1;
            }
        }
        end
    })
}
