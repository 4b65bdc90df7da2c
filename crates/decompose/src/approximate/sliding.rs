//! Making a partition plumper by moving its cuts, with as many pieces as before.
//!
//! The fewest pieces seldom fix both ends of a cut. If the two pieces beside it would be convex at
//! one end without it, that end can go to any other of their corners that leaves both convex:
//!
//! ```text
//!   ●───────●───────●          ●───────●───────●
//!   │            ·  │          │       ┊       │
//!   │         ·     │    →     │       ┊       │
//!   │     _.●._     │          │     _.●._     │
//!   ●─‾‾‾‾     ‾‾‾‾─●          ●─‾‾‾‾     ‾‾‾‾─●
//! ```

use alloc::vec;
use alloc::vec::Vec;

use polyhew_dcel::{Dcel, HalfEdgeId};
use polyhew_predicates::{Orientation, Point, orientation};

use super::convex::{length, run};
use super::rule::Rule;
use crate::result::{Pieces, rim};

/// A piece changes once in a round, and few still do after this many.
const ROUNDS: usize = 8;

/// The corners over the limit, the defects that the cut makes, and its length.
type Cost = (usize, usize, f64);

/// Takes pieces that meet edge to edge.
pub(super) fn slide_cuts(points: &[Point], mut dcel: Dcel, rule: Rule) -> Dcel {
    let mut union = Vec::new();
    for _ in 0..ROUNDS {
        let (mut pieces, mut is_changed) = (Pieces::new(), vec![false; dcel.faces().len()]);
        for cut in dcel.half_edges() {
            let Some(twin) = dcel.twin(cut) else { continue };
            let faces = [cut, twin].map(|half| dcel.face(half));
            let [before, end, after] =
                [dcel.origin(dcel.previous(cut)), dcel.origin(cut), dcel.target(dcel.next(twin))]
                    .map(|it| points[it.index()]);
            let is_needed = orientation(before, end, after) == Orientation::Clockwise;
            if is_needed || faces.iter().any(|face| is_changed[face.index()]) {
                continue;
            }
            // From the end that stays, which is where `cut` leads.
            let is_cut = |edge: &HalfEdgeId| *edge == cut || *edge == twin;
            union.clear();
            union.extend(rim(&dcel, dcel.next(cut), is_cut).map(|it| u32::from(dcel.origin(it))));
            let end = dcel.corners(faces[0]).len() - 1;
            if let Some(end) = better_end(points, &union, end, rule) {
                pieces.push(union[..=end].iter().copied());
                pieces.push(union[end..].iter().chain(&union[..1]).copied());
                faces.iter().for_each(|face| is_changed[face.index()] = true);
            }
        }
        if pieces.len() == 0 {
            break;
        }
        for face in dcel.faces().filter(|face| !is_changed[face.index()]) {
            pieces.push(dcel.corners(face).iter().copied());
        }
        dcel = Dcel::from_sound_faces(points.len(), pieces.iter());
    }
    dcel
}

/// The best place in `union` for the end of a cut from its first corner, unless that is `end`.
/// Both pieces have that first corner, so it sees all of the union.
fn better_end(points: &[Point], union: &[u32], end: usize, rule: Rule) -> Option<usize> {
    let corner = |place: usize| run(union, place + union.len() - 1).map(|it| points[it as usize]);
    let turn = |[a, b, c]: [Point; 3]| orientation(a, b, c);
    let [last, start, first] = corner(0);
    let cost = |place: usize| -> Option<Cost> {
        let [before, end, after] = corner(place);
        let corners =
            [[end, start, first], [last, start, end], [before, end, start], [start, end, after]];
        let turns = corners.map(turn);
        // A straight corner at the far end could mean that the cut runs along the boundary.
        if turns[..2].contains(&Orientation::Clockwise)
            || turns[2..] != [Orientation::CounterClockwise; 2]
        {
            return None;
        }
        let sizes = [place + 1, union.len() + 1 - place];
        let excess = sizes.map(|size| size.saturating_sub(rule.max_vertices)).iter().sum();
        let is_flat = |&(&it, turn): &(_, _)| turn != Orientation::Collinear && rule.is_flat(it);
        let flat = corners.iter().zip(turns).filter(is_flat).count();
        Some((excess, flat + usize::from(rule.is_short([start, end])), length([start, end])))
    };
    let mut best = (cost(end)?, end);
    for place in 2..union.len() - 1 {
        best = cost(place).filter(|cost| *cost < best.0).map_or(best, |cost| (cost, place));
    }
    (best.1 != end).then_some(best.1)
}
