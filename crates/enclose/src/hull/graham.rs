//! Graham's scan.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_predicates::angular_order;

use super::site::{Site, extremes, turns_left};

pub(super) fn corners(mut sites: Vec<Site>) -> Vec<Site> {
    let [pivot, _] = extremes(&sites);
    sites.retain(|site| site.point != pivot.point);
    // Of the points on one ray only the farthest can be a corner.
    sites.sort_unstable_by(|a, b| {
        angular_order(pivot.point, a.point, b.point).then_with(|| b.key().cmp(&a.key()))
    });
    sites.dedup_by(|a, b| angular_order(pivot.point, a.point, b.point).is_eq());
    let mut corners = vec![pivot];
    for site in sites {
        while let [.., a, b] = corners[..]
            && !turns_left(a, b, site)
        {
            corners.pop();
        }
        corners.push(site);
    }
    corners
}
