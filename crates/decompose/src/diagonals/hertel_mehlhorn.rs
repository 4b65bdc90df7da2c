//! Hertel and Mehlhorn's algorithm: merging triangles for as long as every corner stays convex.
//!
//! Each diagonal is looked at once, and dropped unless it is *essential*: unless that would leave a
//! reflex angle at one of its ends. Angles only grow, so one that is kept stays essential. A wedge
//! has at most two essential diagonals, or else the angles beside the first and the last would add
//! up to over a full turn. So at most 2r are kept, where any decomposition needs ⌈r / 2⌉.
//!
//! ```text
//!   own.before ╱       ╲ own.after
//!             ╱   own   ╲              Without the diagonal, own.before leads on to
//!            ●───────────●             other.after, and other.before to own.after.
//!             ╲  other  ╱              It is dropped if neither of these turns right.
//!  other.after ╲       ╱ other.before
//! ```

use alloc::vec::Vec;

use polyhew_dcel::internal::{TwinFinder, next_in_triangle, previous_in_triangle};
use polyhew_polygon::Polygon;
use polyhew_predicates::internal::OrientationFilter;
use polyhew_support::internal::NONE;
use polyhew_triangulate::{Algorithm, Triangulator};

use crate::result::{Across, Pieces};

pub(crate) struct Merged {
    pub(crate) pieces: Pieces,
    pub(crate) across: Across,
    /// No decomposition has fewer pieces.
    pub(crate) lower_bound: usize,
    /// How many diagonals are kept.
    pub(crate) diagonals: usize,
}

/// A half-edge's place in its piece.
#[derive(Clone, Copy)]
struct Link {
    before: u32,
    after: u32,
    /// Its piece's number, [`UNLISTED`] or [`DROPPED`]. An enum would take a third more memory.
    piece: u32,
}

/// For a side whose piece has no number yet.
const UNLISTED: u32 = u32::MAX;
/// For either half of a diagonal that is dropped.
const DROPPED: u32 = u32::MAX - 1;

/// The triangles of a polygon as an index buffer.
pub(crate) fn triangles(polygon: &Polygon, algorithm: Algorithm) -> Vec<u32> {
    let mut indices = Vec::new();
    Triangulator::with_algorithm(algorithm)
        .triangulate_trusted(polygon.coordinates(), polygon.hole_starts(), &mut indices)
        .expect("a polygon is valid by construction");
    indices
}

/// Takes an index buffer, and O(n) time.
pub(crate) fn merge_triangles(polygon: &Polygon, origins: &[u32]) -> Merged {
    let mut twins = Vec::new();
    let (points, filter) = (polygon.points(), OrientationFilter::new(polygon.bounds()));
    TwinFinder::default().pair(
        points.len(),
        origins,
        next_in_triangle,
        previous_in_triangle,
        &mut twins,
    );
    let (twin, point) =
        (|edge: u32| twins[edge as usize], |edge: u32| points[origins[edge as usize] as usize]);
    let is_wall = |edge: u32| twin(edge) == NONE;
    // A half-edge ends where the next one in its first triangle starts.
    let is_convex = |into: u32, out: u32| {
        filter.sign(point(into), point(out), point(next_in_triangle(out))) >= 0.0
    };

    let edges = 0..origins.len() as u32;
    let link = |edge| Link {
        before: previous_in_triangle(edge),
        after: next_in_triangle(edge),
        piece: UNLISTED,
    };
    let mut links: Vec<Link> = edges.clone().map(link).collect();
    let (mut diagonals, mut dropped) = (0, 0);
    // Each diagonal comes once, at its later half. No wall does, as `NONE` is above every number.
    for edge in edges.clone().filter(|&edge| twin(edge) < edge) {
        diagonals += 1;
        let [own, other] = [edge, twin(edge)].map(|half| links[half as usize]);
        if is_convex(own.before, other.after) & is_convex(other.before, own.after) {
            for (into, out) in [(own.before, other.after), (other.before, own.after)] {
                (links[into as usize].after, links[out as usize].before) = (out, into);
            }
            (links[edge as usize].piece, links[twin(edge) as usize].piece) = (DROPPED, DROPPED);
            dropped += 1;
        }
    }

    // One pass lists the pieces, and counts the reflex wedges.
    let (triangles, side_count) = (origins.len() / 3, origins.len() - 2 * dropped);
    let mut pieces = Pieces::with_capacity(triangles - dropped, side_count);
    let (mut sides, mut reflex) = (Vec::with_capacity(side_count), 0_usize);
    for first in edges {
        if is_wall(first) {
            // Turning about its end, over the diagonals that are kept, leads to the next wall.
            let mut wall = links[first as usize].after;
            while !is_wall(wall) {
                wall = links[twin(wall) as usize].after;
            }
            reflex += usize::from(!is_convex(first, wall));
        }
        let (start, mut edge) = (sides.len(), first);
        while links[edge as usize].piece == UNLISTED {
            links[edge as usize].piece = pieces.len() as u32;
            sides.push(edge);
            edge = links[edge as usize].after;
        }
        if sides.len() > start {
            pieces.push(sides[start..].iter().map(|&side| origins[side as usize]));
        }
    }
    let across = sides
        .into_iter()
        .map(|side| links.get(twin(side) as usize).map(|link| link.piece))
        .collect();
    // By Euler's formula, k diagonals make `triangles - diagonals + k` pieces, whichever they are.
    // Each serves at most two reflex wedges.
    let lower_bound = (triangles + reflex.div_ceil(2)).saturating_sub(diagonals).max(1);
    Merged { pieces, across, lower_bound, diagonals: diagonals - dropped }
}
