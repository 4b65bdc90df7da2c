//! Splitting shortcuts until the rings lie as they did before.
//!
//! A shortcut and its chain make a closed curve. It is *in conflict* with a kept vertex, other than
//! its own ends, that is on that curve or is enclosed by it under the even-odd rule:
//!
//! ```text
//!        ╱╲    ╱╲  chain
//!       ╱  ╲╱╲╱  ╲           The hole's corner would be left outside,
//!      ╱     ◆    ╲          so the shortcut is split at its farthest vertex.
//!     ●╌╌╌╌╌╱╌╲╌╌╌╌● shortcut
//!          ◆───◆
//! ```
//!
//! Without conflicts, no two shortcuts s and t cross. For s starts and ends outside the closed curve
//! of t, and so crosses the chain of t as often as t, modulo 2. The chain of t likewise crosses that
//! of s as often as s. But chains do not cross. And each ring still encloses the kept vertices that it
//! did, so holes stay in their shell and out of each other.
//!
//! That leaves two shortcuts with the same ends, which would flatten a ring or close a gap. They may
//! coincide only if their chains did.

use alloc::vec::Vec;

use polyhew_predicates::{Bounds, Orientation, Point, on_segment, orientation};

use super::boundary::{Boundary, Shortcut};
use crate::box_tree::BoxTree;

/// A split keeps a vertex that may be in conflict in turn. After this many rounds, a shortcut must be
/// clear of the dropped vertices too, and is halved if not. That ends a chain reaction.
const PATIENT_ROUNDS: usize = 32;

/// Whether the arcs at two places must keep clear of each other.
pub(super) type Minds<'a> = &'a mut dyn FnMut([usize; 2]) -> bool;

impl Boundary {
    /// Few shortcuts that fit and are in no conflict, in order round each ring of one polygon.
    pub fn shortcuts(&self) -> Vec<Shortcut> {
        let mut shortcuts = Vec::new();
        self.arcs.iter().for_each(|&ring| self.add_few_shortcuts(ring, &mut shortcuts));
        resolve(self, shortcuts, &mut |_| true)
    }
}

/// Takes and returns shortcuts that fit, in order. Only their first vertices count as kept, so an arc
/// that is no ring must end with one of no length.
pub(super) fn resolve(
    boundary: &Boundary,
    mut shortcuts: Vec<Shortcut>,
    minds: Minds<'_>,
) -> Vec<Shortcut> {
    // Those that the last round made. The others need only be tested against these.
    let mut fresh = shortcuts.clone();
    for round in 0.. {
        let is_patient = round < PATIENT_ROUNDS;
        let mut all = shortcuts.clone();
        if !is_patient {
            let edges = |&[from, to]: &Shortcut| (from..to).map(|place| [place, place + 1]);
            all.extend(shortcuts.iter().filter(|[from, to]| to - from > 1).flat_map(edges));
        }
        let all = Vertices::new(boundary, all);
        let recent = (round > 0 && is_patient).then(|| Vertices::new(boundary, fresh.clone()));
        let (mut split, mut made) = (Vec::with_capacity(shortcuts.len()), Vec::new());
        for shortcut @ [from, to] in shortcuts {
            let others = recent.as_ref().filter(|_| fresh.binary_search(&shortcut).is_err());
            let Some(place) = others.unwrap_or(&all).where_to_split(shortcut, minds) else {
                split.push(shortcut);
                continue;
            };
            let (middle, start) = (if is_patient { place } else { from.midpoint(to) }, split.len());
            for half in [[from, middle], [middle, to]] {
                boundary.split_to_fit(half, |part| split.push(part));
            }
            made.extend_from_slice(&split[start..]);
        }
        (shortcuts, fresh) = (split, made);
        if fresh.is_empty() {
            break;
        }
    }
    shortcuts
}

/// The vertices that some shortcuts start at.
struct Vertices<'a> {
    boundary: &'a Boundary,
    shortcuts: Vec<Shortcut>,
    tree: BoxTree,
}

impl<'a> Vertices<'a> {
    fn new(boundary: &'a Boundary, shortcuts: Vec<Shortcut>) -> Self {
        let start = |number: u32| Bounds::of([boundary.points[shortcuts[number as usize][0]]]);
        Self { boundary, tree: BoxTree::new(shortcuts.len(), start), shortcuts }
    }

    /// A place between the ends of a shortcut, if it is in conflict with one of these.
    fn where_to_split(&self, shortcut @ [from, to]: Shortcut, minds: Minds<'_>) -> Option<usize> {
        if to - from <= 1 {
            return None;
        }
        let boundary = self.boundary;
        let (ends, chain) = (boundary.ends(shortcut), boundary.chain(shortcut));
        let bounds = Bounds::of(chain.iter().copied());
        let (mut is_in_conflict, mut touched) = (false, None);
        let reach = boundary.distance.min(bounds.width() + bounds.height());
        self.tree.search_near(ends, reach, |number| {
            let other = self.shortcuts[number as usize];
            let point = boundary.points[other[0]];
            if touched.is_some() || (from..to).contains(&other[0]) || !bounds.contains(point) {
                return;
            }
            let mut matters = || minds([from, other[0]]);
            if ends.contains(&point) {
                is_in_conflict |= gives_way(chain, boundary.chain(other)) && matters();
            } else if let Some(edge) = chain.windows(2).position(|it| is_on(it, point)) {
                // Splitting just here keeps the two touching.
                let place = from + edge + usize::from(point == chain[edge + 1] || edge == 0);
                touched = matters().then_some(place);
            } else {
                is_in_conflict = is_in_conflict
                    || (on_segment(ends, point) || encloses(chain, point)) && matters();
            }
        });
        touched.or_else(|| is_in_conflict.then(|| boundary.farthest(shortcut)).flatten())
    }
}

fn is_on(edge: &[Point], point: Point) -> bool {
    on_segment([edge[0], edge[1]], point)
}

/// Whether a chain must be split because another one joins the same two points. Of two that differ,
/// the longer is, and the order of their points settles a tie.
fn gives_way(chain: &[Point], other: &[Point]) -> bool {
    fn keys(points: &[Point]) -> impl Iterator<Item = u128> {
        let last = points.len() - 1;
        let is_forward = points[0].precedes(points[last]);
        (0..=last).map(move |step| points[if is_forward { step } else { last - step }].sort_key())
    }
    let ([a, b], ends) = ([chain.first(), chain.last()], [other.first(), other.last()]);
    let is_twin = ends == [a, b] || ends == [b, a];
    is_twin && chain.len().cmp(&other.len()).then_with(|| keys(chain).cmp(keys(other))).is_gt()
}

/// Whether a chain and its shortcut pass below a point that is on neither an odd number of times.
fn encloses(chain: &[Point], point: Point) -> bool {
    let edges = chain.iter().zip(chain[1..].iter().chain(&chain[..1]));
    let passes_below = |&(&a, &b): &(&Point, &Point)| {
        let (a_is_before, b_is_before) = (a.precedes(point), b.precedes(point));
        a_is_before != b_is_before
            && (orientation(a, b, point) == Orientation::CounterClockwise) == a_is_before
    };
    edges.filter(passes_below).count() % 2 == 1
}
