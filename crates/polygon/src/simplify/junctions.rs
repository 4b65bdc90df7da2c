//! The vertices at which the boundaries of two polygons meet or part.
//!
//! These *junctions* are always kept. If three neighbours each cut their corner at one, no shortcut
//! would be in conflict, yet a gap would open between them.

use alloc::vec::Vec;

use polyhew_predicates::{Bounds, Point, collinear, on_segment};

use super::boundary::Boundary;
use crate::box_tree::BoxTree;

/// Their places, ascending, but for those that rings start at.
pub(super) fn junctions(boundary: &Boundary) -> Vec<usize> {
    let starts = Vec::from_iter(boundary.rings.iter().flat_map(|&[first, last]| first..last));
    let edge = |number: u32| boundary.ends([0, 1].map(|end| starts[number as usize] + end));
    let tree = BoxTree::new(starts.len(), |number| Bounds::of(edge(number)));
    let is_junction = |&place: &usize| {
        let [before, here, after] = [place - 1, place, place + 1].map(|it| boundary.points[it]);
        let is_toward = |own: Point, end: Point| {
            end == own || own.precedes(here) == end.precedes(here) && collinear(here, own, end)
        };
        let branches_off =
            |&end: &Point| end != here && !is_toward(before, end) && !is_toward(after, end);
        let mut is_found = false;
        tree.search(
            |bounds| bounds.contains(here),
            |other| {
                is_found |= on_segment(edge(other), here) && edge(other).iter().any(branches_off)
            },
        );
        is_found
    };
    boundary.rings.iter().flat_map(|&[first, last]| first + 1..last).filter(is_junction).collect()
}
