//! Giving meshes the same edges along their common borders, and linking those.
//!
//! ```text
//!   ●───────────────●        ●──────○────────●      ○ is added, as if refinement had
//!   ●──────●────────●   →    ●──────●────────●        split the edge there
//!          │                        │
//! ```

use alloc::vec;
use alloc::vec::Vec;

use polyhew_polygon::Point;
use polyhew_polygon::internal::{Piece, Pieces, Reach};
use polyhew_support::internal::NONE;

use super::growing_mesh::Seam;
use super::refiner::Refiner;

/// A subsegment on the boundary of a mesh.
#[derive(Clone, Copy)]
struct Side {
    mesh: u32,
    segment: u32,
    ends: [Point; 2],
}

/// Takes meshes without added points.
pub(super) fn sew(refiners: &mut [Refiner]) {
    for Refiner { mesh, .. } in refiners.iter_mut() {
        mesh.seams = vec![Seam { half: NONE, across: None }; mesh.segments.len()];
        for half in 0..mesh.origins.len() as u32 {
            if mesh.twin(half) == NONE {
                mesh.seams[mesh.along[half as usize] as usize].half = half;
            }
        }
    }
    add_junctions(refiners);

    // A point that did not fit leaves edges that differ, so they are matched afresh.
    let key = |side: &Side| {
        let [a, b] = side.ends.map(Point::sort_key);
        [a.min(b), a.max(b)]
    };
    let mut sides = sides(refiners);
    sides.sort_unstable_by_key(|side| (key(side), side.mesh, side.segment));
    sides.dedup_by_key(|side| (key(side), side.mesh));
    for same in sides.chunk_by(|a, b| key(a) == key(b)) {
        if same.iter().any(|side| side.ends != same[0].ends) {
            for (side, next) in same.iter().zip(same.iter().cycle().skip(1)) {
                let seams = &mut refiners[side.mesh as usize].mesh.seams;
                seams[side.segment as usize].across = Some([next.mesh, next.segment]);
            }
        }
    }
}

fn sides(refiners: &[Refiner]) -> Vec<Side> {
    let mut sides = Vec::new();
    for (Refiner { mesh, .. }, number) in refiners.iter().zip(0..) {
        for (seam, segment) in mesh.seams.iter().zip(0..).filter(|it| it.0.half != NONE) {
            let [from, to, _] = mesh.corners(seam.half);
            sides.push(Side { mesh: number, segment, ends: [from, to] });
        }
    }
    sides
}

/// Splits each side at the ends of the pieces that it has in common with a mesh beyond.
fn add_junctions(refiners: &mut [Refiner]) {
    let sides = sides(refiners);
    let cut = Pieces::new(&Vec::from_iter(sides.iter().map(|it| it.ends)), Reach::Rounding);
    let (owner, mut borders) = (|piece: &Piece| sides[piece.edge as usize].mesh, Vec::new());
    for same in cut.sorted().chunk_by(|a, b| a.key() == b.key()) {
        if same.iter().any(|it| it.ends != same[0].ends && owner(it) != owner(&same[0])) {
            borders.push(same[0].key());
        }
    }
    let is_border = |piece: &Piece| borders.binary_search(&piece.key()).is_ok();
    for (side, pieces) in sides.iter().zip(cut.pieces.chunk_by(|a, b| a.edge == b.edge)) {
        let joints = pieces.windows(2).filter(|pair| pair.iter().any(is_border));
        let points = Vec::from_iter(joints.map(|pair| cut.nodes[pair[0].ends[1] as usize]));
        split_at(&mut refiners[side.mesh as usize], side.segment, &points);
    }
}

/// Takes points in the order of the boundary. Starting in the middle keeps the cavities small.
fn split_at(refiner: &mut Refiner, segment: u32, points: &[Point]) {
    let Refiner { mesh, cavity, .. } = refiner;
    let half = mesh.seams[segment as usize].half;
    // One that is within rounding of another point may not fit. Trying few bounds the depth.
    let mut places = (points.len() / 2..points.len()).take(4);
    if let Some(place) = places.find(|&it| cavity.dig_along(mesh, half, points[it]).is_some()) {
        let [first, second] = cavity.split(mesh, half, points[place]);
        split_at(refiner, first, &points[..place]);
        split_at(refiner, second, &points[place + 1..]);
    }
}
