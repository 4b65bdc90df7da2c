//! Melkman's hull of a simple ring.

use alloc::collections::VecDeque;
use alloc::vec::Vec;

use polyhew_predicates::collinear;

use super::site::{Site, turns_left};

/// `ring` is simple, and has no repeated points.
pub(super) fn corners(ring: Vec<Site>) -> Vec<Site> {
    let bend = (2..ring.len())
        .find(|&at| !collinear(ring[0].point, ring[1].point, ring[at].point))
        .unwrap_or(2);
    let (a, b, latest) = (ring[0], ring[bend - 1], ring[bend]);
    // The hull so far, counter-clockwise, with its latest corner at both ends. A simple ring can
    // leave it only through the two edges there.
    let mut hull = VecDeque::from(if turns_left(a, b, latest) {
        [latest, a, b, latest]
    } else {
        [latest, b, a, latest]
    });
    for &site in &ring[bend + 1..] {
        let back = |hull: &VecDeque<Site>| [hull[hull.len() - 2], hull[hull.len() - 1]];
        let front = |hull: &VecDeque<Site>| [hull[0], hull[1]];
        if [back(&hull), front(&hull)].iter().all(|&[from, to]| !turns_left(from, site, to)) {
            continue;
        }
        while let [from, to] = back(&hull)
            && !turns_left(from, to, site)
        {
            hull.pop_back();
        }
        hull.push_back(site);
        while let [from, to] = front(&hull)
            && !turns_left(from, to, site)
        {
            hull.pop_front();
        }
        hull.push_front(site);
    }
    hull.pop_back();
    hull.rotate_left((0..hull.len()).min_by_key(|&at| hull[at].key()).unwrap_or(0));
    hull.into()
}
