//! Segments that pass within rounding of a vertex, as after a T-junction has been rotated.
//!
//! No point would fit on such a segment, so it could never be split. It is led through the vertex:
//!
//! ```text
//!            ●                        ●
//!        _.─‾●‾─._        →       _.═‾●‾═._       The gap is some steps of `f64` wide.
//!   a ●═══════════● b        a ●═‾         ‾═● b
//! ```

use alloc::vec::Vec;

use polyhew_dcel::internal::{next_in_triangle as next, previous_in_triangle as previous};
use polyhew_predicates::{Orientation, orientation};
use polyhew_support::internal::NONE;

use super::growing_mesh::GrowingMesh;
use super::measures::Measures;

/// Each round takes the nearest vertex of a segment, and so about halves those that are left.
const MOST_ROUNDS: usize = 64;

/// Takes a mesh without added points.
pub(super) fn close(mut mesh: GrowingMesh, measures: &Measures) -> GrowingMesh {
    for _ in 0..MOST_ROUNDS {
        let (mut is_dropped, mut is_changed) = (Vec::new(), false);
        for edge in 0..mesh.origins.len() as u32 {
            if !mesh.is_subsegment(edge) || !is_near_miss(&mesh, measures, edge) {
                continue;
            }
            is_dropped.resize(mesh.origins.len() / 3, false);
            let others = [next(edge), previous(edge)];
            if mesh.twin(edge) != NONE {
                if !can_flip(&mesh, edge) {
                    continue;
                }
                mesh.set_along(edge, NONE);
                others.into_iter().for_each(|side| mesh.make_segment(side));
                is_changed = true;
            } else if others.iter().all(|&side| mesh.twin(side) != NONE) {
                // The sliver goes. Its neighbours keep its vertices in the mesh.
                for side in others {
                    mesh.make_segment(side);
                    mesh.link(mesh.twin(side), NONE);
                }
                mesh.along[(edge / 3 * 3) as usize..][..3].fill(NONE);
                (is_dropped[edge as usize / 3], is_changed) = (true, true);
            }
        }
        if !is_changed {
            break;
        }
        mesh = rebuilt(mesh, &is_dropped);
    }
    mesh
}

/// Whether an edge's apex is beside it, and nearer than the resolution.
fn is_near_miss(mesh: &GrowingMesh, measures: &Measures, edge: u32) -> bool {
    let [a, b, apex] = mesh.corners(edge);
    let [base, from_a, from_b] = [(a, b), (a, apex), (b, apex)].map(|(p, q)| measures.vector(p, q));
    let margin = measures.resolution * base.length();
    base.cross(from_a) < margin && base.dot(from_a) > margin && base.dot(from_b) < -margin
}

/// Otherwise the sliver would stay when the edge is no longer a segment.
fn can_flip(mesh: &GrowingMesh, edge: u32) -> bool {
    let ([a, b, apex], across) = (mesh.corners(edge), mesh.start(previous(mesh.twin(edge))));
    [orientation(apex, a, across), orientation(across, b, apex)]
        == [Orientation::CounterClockwise; 2]
}

/// The constrained Delaunay mesh with the same segments, on the triangles that are left.
fn rebuilt(mesh: GrowingMesh, is_dropped: &[bool]) -> GrowingMesh {
    let edges = (0..mesh.origins.len() as u32).filter(|&edge| !is_dropped[edge as usize / 3]);
    let indices = Vec::from_iter(edges.clone().map(|edge| mesh.origin(edge)));
    let mut segments =
        Vec::from_iter(edges.filter(|&it| mesh.is_subsegment(it)).map(|it| mesh.ends(it)));
    segments.sort_unstable();
    GrowingMesh::constrained(mesh.points, indices, &segments)
}
