//! Making a convex region among obstacles larger, a step at a time.
//!
//! An ellipse with the region's centre and proportions is blown up. Where it meets an obstacle, the plane is
//! cut along its tangent, and the obstacles beyond that cut are forgotten. The cuts bound the next region.
//!
//! ```text
//!    ‾‾‾‾‾‾‾‾‾‾‾\    /‾‾‾‾‾‾
//!      ,-----.   \  /           The tangent at a reflex vertex is a chord of the polygon.
//!     (   ·   ) --o-- cut       `polish` then turns it about that vertex, which the
//!      `-----'                  ellipse does only roughly.
//!    _______________________
//! ```

use alloc::collections::{BTreeMap, BinaryHeap};
use alloc::vec::Vec;
use core::cmp::Reverse;

use super::region::{Cut, Region};
use crate::vector::{Vector, turned};

/// An obstacle that reaches less far into a region lies along its side, but for rounding.
const GRAZE: f64 = 1e-13;
/// So many cuts are tried on every obstacle, which as a rule leaves none. Those of a fine curve
/// then wait in a queue, and meet only the cuts near them.
const EAGER_CUTS: usize = 96;
/// A side is not turned if the region would gain less of its area without it.
const LEAST_GAIN: f64 = 1e-7;
/// How many of the longest sides are polished.
const POLISHED: usize = 12;

pub(super) struct Obstacles(Vec<[Vector; 2]>);

/// What the cuts so far have left of an obstacle.
#[derive(Clone, Copy)]
struct Remnant<'a> {
    edge: &'a [Vector; 2],
    part: [Vector; 2],
    /// Squared, and where the ellipse is a circle.
    distance: f64,
}

impl Obstacles {
    pub(super) fn new(edges: Vec<[Vector; 2]>) -> Self {
        Self(edges)
    }

    /// The largest region of some rounds. Obstacles may reach into it by `slack` of its size, which spares
    /// a cut for each edge of a fine curve.
    pub(super) fn grow(&self, mut region: Region, rounds: usize, slack: f64) -> Region {
        let mut best: Option<Region> = None;
        for _ in 0..rounds {
            let Some(next) = self.around_ellipse_of(&region, slack) else { break };
            let gain = best.as_ref().map_or(1.0, |best| next.area() / best.area() - 1.0);
            if gain > 0.0 {
                best = Some(next.clone());
            }
            if gain.abs() < 1e-6 {
                break;
            }
            region = next;
        }
        best.unwrap_or(region)
    }

    fn around_ellipse_of(&self, region: &Region, slack: f64) -> Option<Region> {
        let (center, [first, second]) = (region.centroid(), region.rounding_map()?);
        let round =
            |point: Vector| Vector::new(first.dot(point - center), second.dot(point - center));
        // The share of the way along an edge to its nearest point, where the ellipse is a circle.
        let nearest = |ends: [Vector; 2]| {
            let [a, b] = ends.map(round);
            let share = (a.dot(a - b) / (b - a).dot(b - a).max(f64::MIN_POSITIVE)).clamp(0.0, 1.0);
            let way = a + (b - a) * share;
            (way.dot(way), share, way)
        };
        let depth = |cut: Cut| GRAZE.max(slack * -cut.excess(center));
        // The cut at the nearest point of what is left of an obstacle, and the bearing of that point.
        let cut_at = |Remnant { edge: &[from, to], part, .. }| {
            let (_, share, way) = nearest(part);
            let along_edge = Cut::through(from, (to - from).right());
            let touch = part[0] + (part[1] - part[0]) * share;
            let is_vertex = [from, to].iter().any(|&end| (end - touch).length() < GRAZE);
            let cut = if !is_vertex && along_edge.excess(center) < 0.0 {
                along_edge
            } else {
                Cut::through(touch, first * way.x + second * way.y)
            };
            (-cut.excess(center) > GRAZE).then(|| (bearing(way), cut))
        };
        // Whether anything is left.
        let trim = |remnant: &mut Remnant, cut: Cut, depth: f64| {
            let [a, b] = remnant.part;
            cut.excess(a).max(cut.excess(b)) < -depth
                || cut
                    .clip([a, b], depth)
                    .map(|rest| (remnant.part, remnant.distance) = (rest, nearest(rest).0))
                    .is_some()
        };
        let whole = |edge| Remnant { edge, part: *edge, distance: nearest(*edge).0 };
        let (mut left, mut cuts) = (Vec::from_iter(self.0.iter().map(whole)), BTreeMap::new());
        for _ in 0..EAGER_CUTS {
            let Some(at) = (0..left.len()).min_by_key(|&it| left[it].distance.to_bits()) else {
                break;
            };
            let (bearing, cut) = cut_at(left.swap_remove(at))?;
            let depth = depth(cut);
            left.retain_mut(|remnant| trim(remnant, cut, depth));
            cuts.insert(bearing, cut);
        }
        // Each cut keeps the point where it touches, as later ones are farther out. So the region's boundary
        // in any direction is one of the two cuts that touch on either side of it.
        let entry = |remnant: &Remnant, at: usize| Reverse((remnant.distance.to_bits(), at));
        let mut queue = BinaryHeap::from_iter(left.iter().zip(0..).map(|(it, at)| entry(it, at)));
        while let Some(Reverse((_, at))) = queue.pop() {
            let remnant = &mut left[at];
            let (distance, _, way) = nearest(remnant.part);
            let before = cuts.range(..bearing(way)).next_back().or(cuts.last_key_value());
            let after = cuts.range(bearing(way)..).next().or(cuts.first_key_value());
            if !before.into_iter().chain(after).all(|(_, &cut)| trim(remnant, cut, depth(cut))) {
                continue;
            } else if remnant.distance > distance * (1.0 + GRAZE) {
                queue.push(entry(remnant, at));
            } else {
                cuts.extend([cut_at(*remnant)?]);
            }
        }
        Some(Region::within(cuts.into_values()))
    }
}

/// A number that grows as a direction turns counter-clockwise.
fn bearing(way: Vector) -> u64 {
    let slope = way.x / (way.x.abs() + way.y.abs());
    (if way.y >= 0.0 { 1.0 - slope } else { 3.0 + slope }).to_bits()
}

/// Turns each long side in turn, as far out as the obstacles let it, to where the area is greatest.
pub(super) fn polish(mut region: Region, obstacles: &Obstacles) -> Region {
    for _ in 0..8 {
        let before = region.area();
        let mut sides =
            Vec::from_iter(region.sides().map(|[a, b]| (b - a).length()).zip(region.cuts()));
        sides.sort_by(|a, b| b.0.total_cmp(&a.0));
        for &(_, cut) in sides.iter().take(POLISHED) {
            region = turn_side(&region, cut, obstacles).unwrap_or(region);
        }
        if region.area() <= before * (1.0 + 1e-9) {
            break;
        }
    }
    region
}

/// The region with a better cut in place of one, if there is any.
fn turn_side(region: &Region, cut: Cut, obstacles: &Obstacles) -> Option<Region> {
    let is_other = |it: &Cut| (it.normal - cut.normal).length() > 0.0;
    let open = Region::within(region.cuts().filter(is_other));
    if open.area() <= region.area() * (1.0 + LEAST_GAIN) {
        return None;
    }
    // What stands in the way is beyond the cut, or within the slack of it. Few sides reach there.
    let outer = Cut { normal: cut.normal * -1.0, offset: 1e-5 - cut.offset };
    let reaches = |(ends, _): &([Vector; 2], Cut)| outer.clip(*ends, 0.0).is_some();
    let sides = open.sides().zip(open.cuts()).filter(reaches).map(|it| it.1);
    let others = Vec::from_iter([outer].into_iter().chain(sides));
    let beyond = obstacles.0.iter().filter(|ends| ends.iter().any(|&end| cut.excess(end) > -1e-9));
    let within = beyond
        .filter_map(|&ends| others.iter().try_fold(ends, |part, other| other.clip(part, 1e-9)));
    let points = within.flatten().map(|end| end.from(Default::default()));
    let points = Some(Vec::from_iter(points)).filter(|points| !points.is_empty())?;
    let hull = crate::Hull::around(points);

    let cut_at = |angle: f64| {
        let normal = turned(cut.normal, Vector::at(angle));
        let offset = hull
            .points()
            .iter()
            .map(|it| normal.dot(Vector::new(it.x, it.y)))
            .fold(f64::MAX, f64::min);
        Cut { normal, offset }
    };
    let center = region.centroid();
    let area = |angle: f64| {
        let cut = cut_at(angle);
        if cut.excess(center) < 0.0 { open.cut_by(cut).area() } else { 0.0 }
    };
    let best_of = |middle: f64, step: f64, count: i32| {
        let angles = (-count..=count).map(|it| middle + f64::from(it) * step);
        angles
            .map(|angle| (area(angle), angle))
            .max_by(|a, b| a.0.total_cmp(&b.0))
            .unwrap_or_default()
    };
    let mut best = best_of(0.0, 0.1, 15);
    for halvings in 1..40 {
        best = best_of(best.1, libm::ldexp(0.1, -halvings), 1);
    }
    (best.0 > region.area() * (1.0 + 1e-12)).then(|| open.cut_by(cut_at(best.1)))
}
