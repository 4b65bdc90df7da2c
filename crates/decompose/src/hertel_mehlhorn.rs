//! Merging triangles for as long as every corner stays convex.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_dcel::HalfEdgeId;
use polyhew_dcel::internal::{NONE, next_in_triangle, previous_in_triangle};
use polyhew_predicates::{Bounds, OrientationFilter};
use polyhew_triangulate::Mesh;

use crate::pieces::Pieces;

/// The pieces, and a lower bound on their number in any decomposition, in O(n) time.
pub(crate) fn merge_triangles(mesh: &Mesh) -> (Pieces, usize) {
    let (dcel, filter) =
        (mesh.dcel(), OrientationFilter::new(Bounds::of(mesh.points().iter().copied())));
    let count = dcel.half_edges().len() as u32;
    let origin = |edge: u32| dcel.origin(HalfEdgeId::new(edge));
    let twin = |edge: u32| dcel.twin(HalfEdgeId::new(edge)).map_or(NONE, u32::from);
    let point = |edge: u32| mesh.point(origin(edge));
    // The half-edges before and after each one in its piece.
    let mut links: Vec<[u32; 2]> =
        (0..count).map(|edge| [previous_in_triangle(edge), next_in_triangle(edge)]).collect();
    let mut is_done = vec![false; count as usize];
    // A half-edge ends where the next one in its first triangle starts.
    let is_convex = |into: u32, out: u32| {
        filter.sign(point(into), point(out), point(next_in_triangle(out))) >= 0.0
    };

    let mut diagonals = 0;
    for (edge, twin) in (0..count).map(|edge| (edge, twin(edge))).filter(|(edge, twin)| twin < edge)
    {
        diagonals += 1;
        let ([before, after], [twin_before, twin_after]) =
            (links[edge as usize], links[twin as usize]);
        if is_convex(before, twin_after) & is_convex(twin_before, after) {
            for (into, out) in [(before, twin_after), (twin_before, after)] {
                (links[into as usize][1], links[out as usize][0]) = (out, into);
            }
            (is_done[edge as usize], is_done[twin as usize]) = (true, true);
        }
    }

    let (mut pieces, mut reflex) = (Pieces::new(), 0_usize);
    for first in 0..count {
        if twin(first) == NONE {
            let mut wall = links[first as usize][1];
            while twin(wall) != NONE {
                wall = links[twin(wall) as usize][1];
            }
            reflex += usize::from(!is_convex(first, wall));
        }
        if !is_done[first as usize] {
            let cycle = core::iter::successors(Some(first), |&edge| Some(links[edge as usize][1]));
            let unvisited =
                cycle.take_while(|&edge| !core::mem::replace(&mut is_done[edge as usize], true));
            pieces.push(unvisited.map(|edge| origin(edge).into()));
        }
    }
    // Each diagonal dropped is one piece fewer, and each one kept serves at most two reflex corners.
    let lower_bound = (dcel.faces().len() + reflex.div_ceil(2)).saturating_sub(diagonals).max(1);
    (pieces, lower_bound)
}
