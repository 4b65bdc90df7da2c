//! Preparata and Hong's divide and conquer on sorted points.

use alloc::vec::Vec;

use super::site::{Site, join, turns_left};

pub(super) fn corners(mut sites: Vec<Site>) -> Vec<Site> {
    sites.sort_unstable_by_key(Site::key);
    sites.dedup_by_key(|site| site.point);
    let mut backwards: Vec<Site> = sites.iter().rev().copied().collect();
    for chain in [&mut sites, &mut backwards] {
        let len = reduce_to_chain(chain);
        chain.truncate(len);
    }
    join(sites, backwards)
}

/// Moves the chain of left turns to the front, and returns its length.
fn reduce_to_chain(sites: &mut [Site]) -> usize {
    if sites.len() <= 2 {
        return sites.len();
    }
    let middle = sites.len() / 2;
    let mut near = reduce_to_chain(&mut sites[..middle]) - 1;
    let (mut far, end) = (middle, middle + reduce_to_chain(&mut sites[middle..]));
    // The bridge rolls outward until neither end can.
    loop {
        if near > 0 && !turns_left(sites[near - 1], sites[near], sites[far]) {
            near -= 1;
        } else if far + 1 < end && !turns_left(sites[near], sites[far], sites[far + 1]) {
            far += 1;
        } else {
            sites.copy_within(far..end, near + 1);
            return near + 1 + end - far;
        }
    }
}
