//! Merging triangles for as long as the pieces stay monotone.
//!
//! Two monotone pieces that share a diagonal have a monotone union unless both reach beyond the
//! same end of it, where a perpendicular line would meet them apart. So a piece need only know its
//! *extent*: its first and last points along the direction.
//!
//! ```text
//!    ╭───────────────────╮           ╭──────────────────╮
//!    ╰──●┄┄┄┄┄┄┄●────────╯           ╰──●┄┄┄┄┄┄┄●───────╯
//!       │       │                       │        ╲              direction ──▶
//!       ╰───────╯                       ╰─────────╲
//!        dropped                      kept: both reach beyond its right end
//! ```
//!
//! Extents only grow, so a diagonal that is kept stays needed, and one pass is enough. In a monotone
//! polygon none is kept: the line that met two pieces apart would join them inside the polygon without
//! crossing their diagonal, though that divides it. So more than one piece proves that two are needed.
//!
//! The textbook way is a sweep (de Berg and others, section 3.2). But that has to put level points in
//! some order, and would then cut at every step of a staircase.

use alloc::vec;
use alloc::vec::Vec;
use core::cmp::{max_by, min_by};

use polyhew_dcel::{Dcel, HalfEdgeId};
use polyhew_polygon::Polygon;
use polyhew_support::internal::UnionFind;
use polyhew_triangulate::{Algorithm, Mesh};

use super::axis::Axis;
use crate::result::{Cutting, Pieces, SizeRule, rim};

/// Takes nearly linear time after triangulating.
pub(crate) fn cut(polygon: &Polygon, axis: Axis) -> Cutting {
    let mesh = Mesh::new(polygon, Algorithm::Auto);
    let mut cutting = Cutting { size_rule: SizeRule::Settled, ..Cutting::new(polygon) };
    trace(mesh.dcel(), &needless_diagonals(&mesh, axis), &mut cutting.pieces);
    // A monotone polygon always merges into one piece.
    cutting.lower_bound = cutting.pieces.len().min(2);
    cutting
}

/// For each half-edge, whether merging drops it.
fn needless_diagonals(mesh: &Mesh, axis: Axis) -> Vec<bool> {
    let (dcel, points) = (mesh.dcel(), mesh.points());
    let order = |&a: &u32, &b: &u32| {
        if a == b { a.cmp(&b) } else { axis.compare(points[a as usize], points[b as usize]) }
    };
    let span = |a: u32, b: u32| if order(&a, &b).is_le() { [a, b] } else { [b, a] };
    // The extent of each piece, under its name in `pieces`: the lowest number of its triangles.
    let mut extents: Vec<[u32; 2]> = (mesh.triangles())
        .map(|[a, b, c]| {
            let [first, last] = span(a, b);
            [min_by(first, c, order), max_by(last, c, order)]
        })
        .collect();
    let mut pieces = UnionFind::default();
    pieces.reset(extents.len());

    let mut is_dropped = vec![false; dcel.half_edges().len()];
    for edge in dcel.half_edges() {
        let Some(twin) = dcel.twin(edge).filter(|twin| twin.index() < edge.index()) else {
            continue;
        };
        let [left, right] = [edge, twin].map(|half| pieces.find(dcel.face(half).into()));
        debug_assert_ne!(left, right, "a monotone piece cannot go round a hole");
        let [one, other] = [left, right].map(|piece| extents[piece as usize]);
        let ends = span(dcel.origin(edge).into(), dcel.origin(twin).into());
        // Where one piece stops at the diagonal's end, the other gives the union's extent.
        let joint_extent = |end: usize| {
            let stops = |extent: [u32; 2]| order(&extent[end], &ends[end]).is_eq();
            if stops(one) { Some(other[end]) } else { stops(other).then_some(one[end]) }
        };
        if let (Some(first), Some(last)) = (joint_extent(0), joint_extent(1)) {
            pieces.join(left, right);
            extents[left.min(right) as usize] = [first, last];
            (is_dropped[edge.index()], is_dropped[twin.index()]) = (true, true);
        }
    }
    is_dropped
}

/// Adds the faces that are left without the dropped half-edges.
fn trace(dcel: &Dcel, is_dropped: &[bool], pieces: &mut Pieces) {
    let is_inner = |half: &HalfEdgeId| is_dropped[half.index()];
    let mut is_done = is_dropped.to_vec();
    for first in dcel.half_edges() {
        if !is_done[first.index()] {
            let sides = rim(dcel, first, is_inner).inspect(|side| is_done[side.index()] = true);
            pieces.push(sides.map(|side| dcel.origin(side).into()));
        }
    }
}
