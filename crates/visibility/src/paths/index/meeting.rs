//! A query of the index: finding the hub at which the ways from a path's two ends meet.
//!
//! A *candidate* of an end is a reflex wedge that it may see. A shortest path that is not straight has
//! a candidate a of the start as its first corner, and one b of the goal as its last. By the cover
//! property, a and b share a hub on a shortest way between them.
//!
//! ```text
//!     start ──── a ┄┄┄┄┄┄┄ hub ┄┄┄┄┄┄┄ b ──── goal
//!           leg     label       label    leg
//! ```
//!
//! To try all pairs would be quadratic. Instead each hub keeps the shortest way to it from either
//! end. Trying a candidate confirms that it is seen, and updates those of its hubs to which the path
//! would be taut. The sum of a hub's two ways is the length of a real path, and the least so far is
//! the *best*.
//!
//! Each candidate has a *bound*, which no path with it as the first corner from that end can beat.
//! Those of both ends are tried in the order of their bounds, until one is no less than the best. The bounds of a and b are at most the shortest
//! length. So while the best is longer than that, both are tried, and their shared hub then gives the
//! shortest length.

use alloc::vec::Vec;
use core::ops::Range;

use polyhew_predicates::Point;

use super::Tables;
use super::bearing::Onward;
use super::bounds::Bounds;
use super::cone_lists::Sighting;
use super::hub_labels::{Hub, HubLabels, StepId};
use super::landmarks::Target;
use super::nodes::Node;
use crate::ids::WedgeId;
use crate::nav_mesh::NavMesh;

/// A bound may be too high by the roundings of `f32`, which is far less than this factor.
const ROUNDING: f64 = 1.0 + 1e-5;

/// The buffers of a query.
#[derive(Clone, Debug, Default)]
pub(crate) struct Meeting {
    /// Those of the start, and then those of the goal.
    pub(super) candidates: Vec<Sighting>,
    /// For each candidate, in the unit of the landmarks.
    bounds: Bounds,
    hubs: Hubs,
    corners: Vec<WedgeId>,
}

#[derive(Clone, Debug, Default)]
struct Hubs {
    /// By hub and then by end, the shortest way so far. Between queries all are infinite.
    lengths: Vec<[f64; 2]>,
    tried: Vec<Tried>,
    best: Option<Hub>,
    best_length: f64,
}

/// Some labels that have been followed from an end, after a leg of some length.
#[derive(Clone, Debug)]
struct Tried {
    labels: Range<usize>,
    end: usize,
    leg: f64,
}

const UNREACHED: [f64; 2] = [f64::INFINITY; 2];

impl Meeting {
    /// The corners of the shortest path between two ends, once their candidates are listed. So many
    /// are `of_start`. There are none if [ties](super::hub_labels) have left them no hub.
    pub(super) fn meet(
        &mut self,
        nav: &NavMesh,
        tables: &Tables,
        ends: [Point; 2],
        of_start: usize,
    ) -> Option<&[WedgeId]> {
        self.find_bounds(nav, tables, ends, of_start);
        let (Self { candidates, bounds, hubs, corners }, labels) = (self, &tables.labels);
        hubs.restart(labels.hub_count);
        let mut next = bounds.take_least();
        while let Some((bound, place)) = next
            && f64::from(bound) < hubs.best_length * tables.scale * ROUNDING
        {
            // The next one's labels are fetched meanwhile.
            next = bounds.take_least();
            if let Some((_, place)) = next {
                tables.nodes[candidates[place].wedge.index()]
                    .labels
                    .into_iter()
                    .for_each(|it| labels.prefetch(it));
            }
            let end = usize::from(place >= of_start);
            hubs.try_candidate(nav, tables, (end, ends[end]), candidates[place]);
        }

        let [up, down] = hubs.finish(labels)?;
        corners.clear();
        corners.extend(labels.way(up));
        // Both ways end with the hub.
        corners.pop();
        let climb = corners.len();
        corners.extend(labels.way(down));
        corners[climb..].reverse();
        Some(corners)
    }

    fn find_bounds(&mut self, nav: &NavMesh, tables: &Tables, ends: [Point; 2], of_start: usize) {
        let distance = |from: Point, to: Point| {
            let [x, y] = nav.offset(from, to).map(|it| (it * tables.scale) as f32);
            libm::sqrtf(x * x + y * y)
        };
        let candidates = <[_; 2]>::from(self.candidates.split_at(of_start));
        let nodes = |end: usize| candidates[end].iter().map(|it| &tables.nodes[it.wedge.index()]);
        let bounds = <[_; 2]>::from(self.bounds.fill(self.candidates.len()).split_at_mut(of_start));
        let mut targets = [Target::FAR; 2];
        for end in [0, 1] {
            let mut target = Target::FAR;
            for (Node { point, distances, .. }, leg) in nodes(end).zip(&mut *bounds[end]) {
                *leg = distance(ends[end], *point);
                target = target.beyond(distances, *leg as i32 as i16);
            }
            targets[end] = target;
        }
        for (end, other) in [(0, 1), (1, 0)] {
            for (Node { point, distances, .. }, leg) in nodes(end).zip(&mut *bounds[end]) {
                let (straight, round) =
                    (distance(*point, ends[other]), targets[other].bound(distances).into());
                *leg += if straight > round { straight } else { round };
            }
        }
        self.bounds.number();
    }
}

impl Hubs {
    fn restart(&mut self, count: usize) {
        self.lengths.resize(self.lengths.len().max(count), UNREACHED);
        (self.best, self.best_length) = (None, f64::INFINITY);
    }

    #[inline]
    fn try_candidate(
        &mut self,
        nav: &NavMesh,
        tables: &Tables,
        (end, eye): (usize, Point),
        candidate: Sighting,
    ) {
        if !tables.cone_lists.confirms(nav, candidate, eye) {
            return;
        }
        let node = &tables.nodes[candidate.wedge.index()];
        let leg = nav.distance(eye, node.point);
        let (one, all) = ([node.compass.heading(node.point, eye).onward()], Onward::ALL);
        let (lengths, mut best, mut best_length) =
            (&mut self.lengths[..], self.best, self.best_length);
        for &onward in if leg > tables.least_room { &one[..] } else { &all } {
            let labels = tables.labels.visit(node.labels, onward, |label| {
                let (both, way) = (&mut lengths[label.hub().index()], leg + label.distance);
                both[end & 1] = if way < both[end & 1] { way } else { both[end & 1] };
                let length = way + both[!end & 1];
                if length < best_length {
                    (best, best_length) = (Some(label.hub()), length);
                }
            });
            self.tried.push(Tried { labels, end, leg });
        }
        (self.best, self.best_length) = (best, best_length);
    }

    /// The first step of each end's way to the best hub. All ways are forgotten.
    fn finish(&mut self, all: &HubLabels) -> Option<[StepId; 2]> {
        let Some(best) = self.best else {
            self.lengths.fill(UNREACHED);
            self.tried.clear();
            return None;
        };
        let (shortest, mut steps) = (self.lengths[best.index()], [StepId::new(0); 2]);
        for Tried { labels, end, leg } in self.tried.drain(..) {
            for label in all.within(labels) {
                self.lengths[label.hub().index()] = UNREACHED;
                if label.hub() == best && leg + label.distance == shortest[end] {
                    steps[end] = label.step;
                }
            }
        }
        Some(steps)
    }
}
