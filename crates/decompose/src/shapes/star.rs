//! Star-shaped pieces: the fans of triangles around one colour of a 3-colouring.
//!
//! Every triangle has exactly one corner of each colour, so the fans of any one colour partition
//! the polygon, and a fan's centre sees all of it.
//!
//! ```text
//!   b ──── c ──── b
//!   │    ╱ ┃ ╲    │       The two fans of colour a meet at the heavy diagonal.
//!   │  ╱   ┃   ╲  │
//!   a ──── b ──── a
//! ```
//!
//! Colours spread from triangle to triangle along a spanning tree. The first triangle starts three
//! fans, and each other at most one, so t triangles form at most t + 2 and some colour has at most a
//! third of them. With h holes, t is at most n + 2h − 2; the colours may then disagree across the h
//! diagonals that the tree does not cross, and a fan ends where its centre changes colour.
//!
//! Source: D. Avis and G. T. Toussaint, "An efficient algorithm for decomposing a polygon into
//! star-shaped polygons" (1981).

use core::iter::successors;

use polyhew_dcel::HalfEdgeId;
use polyhew_polygon::Polygon;
use polyhew_triangulate::{Algorithm, Mesh};
use polyhew_visibility::internal::colour_corners;

use crate::result::{Cutting, SizeRule};

/// Takes O(n) time after triangulating. Each piece starts at its guard.
pub(crate) fn cut(polygon: &Polygon) -> Cutting {
    let mesh = Mesh::new(polygon, Algorithm::Auto);
    let (dcel, colours) = (mesh.dcel(), colour_corners(mesh.dcel()));
    // A spoke is a half-edge out of a fan's centre. Two triangles are in one fan if they share an
    // edge at the centre and give the centre one colour.
    let colour = |spoke: HalfEdgeId| colours[spoke.index()];
    let is_first = |&spoke: &HalfEdgeId| {
        dcel.twin(spoke).is_none_or(|twin| colour(dcel.next(twin)) != colour(spoke))
    };
    let next_spoke = |&spoke: &HalfEdgeId| {
        dcel.twin(dcel.previous(spoke)).filter(|&next| colour(next) == colour(spoke))
    };

    let mut fan_counts = [0_usize; 3];
    dcel.half_edges().filter(is_first).for_each(|first| fan_counts[colour(first) as usize] += 1);
    let rarest = (0..3).min_by_key(|&colour| fan_counts[colour as usize]).unwrap_or(0);

    let mut cutting = Cutting { size_rule: SizeRule::Settled, ..Cutting::new(polygon) };
    for first in dcel.half_edges().filter(|spoke| colour(*spoke) == rarest && is_first(spoke)) {
        let rim =
            successors(Some(first), next_spoke).map(|spoke| dcel.origin(dcel.previous(spoke)));
        let corners = [dcel.origin(first), dcel.target(first)].into_iter().chain(rim);
        cutting.pieces.push(corners.map(u32::from));
        cutting.guards.push(dcel.origin(first).into());
    }
    cutting
}
