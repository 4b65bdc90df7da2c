//! Kirkpatrick and Seidel's marriage before conquest.

use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Ordering;

use polyhew_predicates::{Point, direction_turn};

use super::site::{Site, extremes, turns_left};

pub(super) fn lower_chain(sites: Vec<Site>) -> Vec<Site> {
    let [first, last] = extremes(&sites);
    let mut chain = vec![first];
    connect(first, last, &sites, &mut chain);
    chain
}

/// Adds the corners after `left`, up to `right`. Each level of the recursion halves the sites.
fn connect(left: Site, right: Site, sites: &[Site], chain: &mut Vec<Site>) {
    if left.point == right.point {
        return;
    }
    let mut below: Vec<Site> =
        sites.iter().copied().filter(|&site| turns_left(left, site, right)).collect();
    if below.is_empty() {
        return chain.push(right);
    }
    let middle = below.len() / 2;
    let median = below.select_nth_unstable_by_key(middle, Site::key).1.point;
    let [from, to] = bridge([&below[..], &[left, right]].concat(), median);
    connect(left, from, &below[..middle], chain);
    chain.push(to);
    connect(to, right, &below[middle + 1..], chain);
}

/// The edge of the lower chain that starts no later than `median` and ends after it. Each round
/// discards a quarter of the candidates, so this is linear.
fn bridge(mut candidates: Vec<Site>, median: Point) -> [Site; 2] {
    loop {
        let (couples, single) = candidates.as_chunks::<2>();
        let (mut kept, mut pairs) = (single.to_vec(), Vec::with_capacity(couples.len()));
        for &[a, b] in couples {
            match a.point.lexicographic(b.point) {
                Ordering::Less => pairs.push([a, b]),
                Ordering::Equal => kept.push(a),
                Ordering::Greater => pairs.push([b, a]),
            }
        }
        if !pairs.is_empty() {
            let middle = pairs.len() / 2;
            let slope = *pairs.select_nth_unstable_by(middle, by_slope).1;
            let [first, last] = lowest_across(slope, &candidates);
            let is_steeper = !median.precedes(last.point);
            if !is_steeper && !median.precedes(first.point) {
                return [first, last];
            }
            // If the bridge is steeper than a pair, the pair's left point is above it.
            for pair @ [left, right] in pairs {
                let order = by_slope(&pair, &slope);
                kept.extend((!is_steeper || order.is_gt()).then_some(left));
                kept.extend((is_steeper || order.is_lt()).then_some(right));
            }
        }
        candidates = kept;
    }
}

fn by_slope(a: &[Site; 2], b: &[Site; 2]) -> Ordering {
    (direction_turn(b.map(|site| site.point), a.map(|site| site.point)) as i8).cmp(&0)
}

/// The first and last of the sites that a line of this slope meets first, coming from below.
fn lowest_across(slope: [Site; 2], sites: &[Site]) -> [Site; 2] {
    sites[1..].iter().fold([sites[0]; 2], |[first, last], &site| {
        match by_slope(&[first, site], &slope) {
            Ordering::Less => [site; 2],
            Ordering::Equal => extremes(&[first, last, site]),
            Ordering::Greater => [first, last],
        }
    })
}
