//! Jarvis's march.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_predicates::{Bounds, Orientation, orientation};

use super::site::{Site, extremes};

pub(super) fn corners(sites: Vec<Site>) -> Vec<Site> {
    let [first, _] = extremes(&sites);
    let (mut corners, mut at) = (vec![first], first);
    loop {
        let further_right =
            |best: Site, &site: &Site| match orientation(at.point, best.point, site.point) {
                Orientation::Clockwise => site,
                Orientation::Collinear
                    if !Bounds::of([at.point, best.point]).contains(site.point) =>
                {
                    site
                }
                _ => best,
            };
        at = sites.iter().fold(at, further_right);
        if at.point == first.point {
            return corners;
        }
        corners.push(at);
    }
}
