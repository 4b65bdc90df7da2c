//! Bentley and Shamos's divide and conquer, which does not sort first.

use alloc::vec::Vec;

use super::site::{Site, scan};

pub(super) fn corners(mut sites: Vec<Site>) -> Vec<Site> {
    hull_of(&mut sites)
}

fn hull_of(sites: &mut [Site]) -> Vec<Site> {
    if sites.len() <= 8 {
        sites.sort_unstable_by_key(Site::key);
        return scan(sites);
    }
    let (first, second) = sites.split_at_mut(sites.len() / 2);
    let [first, second] = [first, second].map(|half| in_sweep_order(hull_of(half)));
    scan(&merge(&first, &second))
}

/// A hull's two chains are sorted already, so this is linear.
fn in_sweep_order(mut corners: Vec<Site>) -> Vec<Site> {
    let lower_len =
        1 + corners.windows(2).take_while(|edge| edge[0].point.precedes(edge[1].point)).count();
    let (lower, upper) = corners.split_at_mut(lower_len);
    upper.reverse();
    merge(lower, upper)
}

fn merge<'a>(mut first: &'a [Site], mut second: &'a [Site]) -> Vec<Site> {
    let mut merged = Vec::with_capacity(first.len() + second.len());
    while let (Some(a), Some(b)) = (first.first(), second.first()) {
        let earlier = if b.point.precedes(a.point) { &mut second } else { &mut first };
        merged.extend(earlier.split_off_first());
    }
    merged.extend(first.iter().chain(second));
    merged
}
