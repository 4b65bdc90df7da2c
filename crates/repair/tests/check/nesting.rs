//! The default method, from the relation of each pair of rings.

use polyhew_repair::{Method, repair};
use polyhew_testkit::is_valid;
use polyhew_testkit::region::rings_of;

type Ring<'a> = &'a [[f64; 2]];

/// For each ring, the first of its tangle and whether it is a hole there.
pub(super) struct Nesting(Vec<(usize, bool)>);

impl Nesting {
    /// Only for simple rings on a small grid, where no sliver is lost to rounding.
    pub(super) fn of(points: &[[f64; 2]], starts: &[u32]) -> Option<Self> {
        let rings = Vec::from_iter(rings_of((points, starts)));
        let is_small = points.as_flattened().iter().all(|it| it.fract() == 0.0 && it.abs() < 99.0);
        if !is_small || !rings.iter().all(|ring| is_valid(ring, &[])) {
            return None;
        }
        let all = || 0..rings.len();
        let is_within = |a: usize, b: usize| area_without(rings[a], rings[b]) == 0.0;
        let is_apart = |a: usize, b: usize| {
            area_without(rings[a], rings[b]) > twice_area(rings[a]).abs() / 2.0 - 1e-9
        };
        let mut firsts = Vec::from_iter(all());
        for (a, b) in all().flat_map(|a| (0..a).map(move |b| (a, b))) {
            if is_within(a, b) == is_within(b, a) && !is_apart(a, b) {
                let (first, other) = (firsts[a].min(firsts[b]), firsts[a].max(firsts[b]));
                firsts.iter_mut().filter(|it| **it == other).for_each(|it| *it = first);
            }
        }
        let is_hole = |ring: usize| {
            let first = firsts[ring];
            // A ring may lie in the union of a tangle only by lying in one of its members.
            let is_inner = all().any(|other| firsts[other] != first && is_within(first, other));
            let is_copy = is_within(ring, first) && is_within(first, ring);
            let winds_against = twice_area(rings[ring]) * twice_area(rings[first]) < 0.0;
            !is_inner && (winds_against || first == 0 && !is_copy)
        };
        Some(Self(all().map(|ring| (firsts[ring], is_hole(ring))).collect()))
    }

    /// Whether a point is inside that is in these rings.
    pub(super) fn fills(&self, is_in: &[bool]) -> bool {
        let has = |role| self.0.iter().zip(is_in).any(|(&own, &is_in)| is_in && own == role);
        (0..is_in.len()).filter(|&first| has((first, false)) && !has((first, true))).count() % 2
            == 1
    }
}

fn area_without(a: Ring, b: Ring) -> f64 {
    let rest = repair(&[a, b].concat(), &[a.len() as u32], Method::Structure).unwrap();
    rest.parts().iter().map(|part| part.polygon().area()).sum()
}

fn twice_area(ring: Ring) -> f64 {
    ring.iter().zip(ring.iter().cycle().skip(1)).map(|(a, b)| a[0] * b[1] - a[1] * b[0]).sum()
}
