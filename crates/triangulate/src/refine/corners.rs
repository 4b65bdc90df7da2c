//! Sharp corners: where two segments meet at under 60°.
//!
//! No mesh is better there than the corner itself, and each point on one side would call for another
//! on the other, nearer to the tip. So the sides are split at the same distances from the tip, and the
//! thin triangles beside those *rungs* are excused:
//!
//! ```text
//!                      ___...──●──‾‾‾●
//!        ___...──●──‾‾‾   ___╱ │ ╲   │
//!   tip ●────────●─────────────●─────●
//! ```

use polyhew_dcel::internal::{next_in_triangle as next, previous_in_triangle as previous};
use polyhew_predicates::Point;
use polyhew_predicates::internal::unit_scale;
use polyhew_support::internal::NONE;

use super::growing_mesh::GrowingMesh;
use super::measures::Measures;

/// Of a sharp corner's greatest angle, and negated, of an excused triangle's.
const COSINE: f64 = 0.5;
/// A rung must end this share of its length clear of the points beside it. That of a triangle which is
/// too obtuse to be excused does, as 1 / √3 is more.
const CLEARANCE: f64 = 0.5;

/// Whether a thin triangle, given by its shortest side, is as good as a sharp corner allows.
pub(super) fn is_excused(mesh: &GrowingMesh, measures: &Measures, shortest: u32) -> bool {
    let [from, to] = mesh.ends(shortest);
    let is_tip = mesh.is_subsegment(next(shortest)) && mesh.is_subsegment(previous(shortest));
    let is_rung = || {
        let [own, other] = [mesh.segment_under(from)?, mesh.segment_under(to)?];
        sharp_tip(mesh, measures, own, other)
    };
    let is_obtuse = |side: u32| measures.is_wider(mesh.corners(side), COSINE);
    (is_tip || is_rung().is_some()) && !is_obtuse(next(shortest)) && !is_obtuse(previous(shortest))
}

/// How far along a subsegment to split it: across from an apex on the other side of a sharp corner.
/// Otherwise about in the middle, and from a tip at a power of two, so that all its sides agree.
///
/// It takes the half-edges along the subsegment in each mesh that has it.
pub(super) fn share_to_split<'a>(
    halves: impl Iterator<Item = (&'a GrowingMesh, u32)> + Clone,
    measures: &Measures,
    [from, to]: [Point; 2],
) -> f64 {
    let length = measures.vector(from, to).length();
    let across_from_apex = |(mesh, half): (&GrowingMesh, u32)| {
        let (apex, own) = (mesh.origin(previous(half)), mesh.along[half as usize]);
        let [before, after] = [previous(half), next(half)].map(|side| mesh.along[side as usize]);
        let others = [mesh.segment_under(apex).unwrap_or(NONE), before, after];
        let tip = others.into_iter().find_map(|other| sharp_tip(mesh, measures, own, other))?;
        let apex = mesh.points[apex as usize];
        let [start, end, wanted] = [from, to, apex].map(|it| measures.vector(tip, it).length());
        let share = (wanted - start) / (end - start);
        let rung = (measures.vector(apex, from) + measures.vector(from, to) * share).length();
        (share.min(1.0 - share) * length > CLEARANCE * rung).then_some(share)
    };
    let on_shell = |(mesh, half): (&GrowingMesh, u32)| {
        let own = mesh.along[half as usize];
        let beside = [next, previous].map(|turn| segment_beside(mesh, half, turn));
        let mut tips = beside.into_iter().filter_map(|other| sharp_tip(mesh, measures, own, other));
        let tip = tips.find(|tip| [from, to].contains(tip))?;
        let share = 1.0 / (unit_scale(length / core::f64::consts::SQRT_2) * length);
        Some(if tip == from { share } else { 1.0 - share })
    };
    let across = halves.clone().find_map(across_from_apex);
    across.or_else(|| { halves }.find_map(on_shell)).unwrap_or(0.5)
}

/// The segment that comes next in turning about one end of a subsegment, on its left.
fn segment_beside(mesh: &GrowingMesh, half: u32, turn: fn(u32) -> u32) -> u32 {
    let mut edge = turn(half);
    while !mesh.is_subsegment(edge) {
        edge = turn(mesh.twin(edge));
    }
    mesh.along[edge as usize]
}

/// Where two segments meet in a sharp corner.
fn sharp_tip(mesh: &GrowingMesh, measures: &Measures, own: u32, other: u32) -> Option<Point> {
    let own = mesh.segments[own as usize];
    let other = *mesh.segments.get(other as usize).filter(|&&other| own != other)?;
    let tip = own.into_iter().find(|end| other.contains(end))?;
    let point = |index: u32| mesh.points[index as usize];
    let [u, v] = [own, other].map(|[a, b]| measures.vector(point(tip), point(a ^ b ^ tip)));
    (u.dot(v) > COSINE * u.length() * v.length()).then(|| point(tip))
}
