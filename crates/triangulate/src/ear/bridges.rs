//! Joining a polygon's rings into one cycle.

use alloc::vec::Vec;

use polyhew_polygon::internal::RingsRef;
use polyhew_support::internal::UnionFind;

use crate::monotone::{Faces, Partitioner};
use crate::stuck::Stuck;

#[derive(Clone, Debug, Default)]
pub(super) struct Bridges {
    partitioner: Partitioner,
    connected: UnionFind,
    bridges: Vec<[u32; 2]>,
    faces: Faces,
}

impl Bridges {
    /// Fills `cycle` with a closed walk along all rings that has the interior on its left.
    ///
    /// Rings that touch are joined where they do. The others are joined by as few of the monotone
    /// partition's diagonals as will do, each walked there and back.
    pub(super) fn join_rings(
        &mut self,
        rings: RingsRef,
        cycle: &mut Vec<u32>,
    ) -> Result<(), Stuck> {
        cycle.clear();
        if rings.hole_starts.is_empty() {
            cycle.extend(rings.boundary(0));
            return Ok(());
        }
        let Self { partitioner, connected, bridges, faces } = self;
        partitioner.run(rings, rings.points, &[]).map_err(|_| Stuck)?;
        connected.reset(rings.points.len());
        // The bridges are a spanning tree over the groups of rings that touch.
        for &[a, b] in partitioner.sides() {
            connected.join(a, b);
        }
        bridges.clear();
        let needed = partitioner.diagonals().iter().filter(|&&[a, b]| connected.join(a, b));
        bridges.extend(needed.flat_map(|&[a, b]| [[a, b], [b, a]]));
        let mut face_count = 0;
        faces.trace(rings.points, partitioner.sides().iter().chain(&*bridges).copied(), |face| {
            cycle.extend_from_slice(face);
            face_count += 1;
        });
        if face_count == 1 { Ok(()) } else { Err(Stuck) }
    }
}
