//! Ear clipping.
//!
//! Holes are first joined to the shell, which leaves one cycle that may pass a position several
//! times but never crosses itself. A convex corner of it is an *ear* if no other corner lies in its
//! triangle, and only corners that are not convex need to be looked at.

mod bridges;
mod kd_tree;

use alloc::collections::VecDeque;
use alloc::vec::Vec;

use polyhew_polygon::internal::Rings;
use polyhew_predicates::Orientation;

use self::bridges::Bridges;
use self::kd_tree::KdTree;
use crate::Stuck;

#[derive(Clone, Debug, Default)]
pub(crate) struct EarClipper {
    bridges: Bridges,
    cycle: Vec<u32>,
    corners: Vec<Corner>,
    blockers: KdTree,
    /// Convex corners to try, each with its `changes` when it was queued.
    queue: VecDeque<(u32, u32)>,
}

#[derive(Clone, Copy, Debug)]
struct Corner {
    before: u32,
    after: u32,
    /// How often a neighbour has been clipped.
    changes: u32,
    is_convex: bool,
}

impl EarClipper {
    pub(crate) fn triangulate(
        &mut self,
        rings: Rings,
        indices: &mut Vec<u32>,
    ) -> Result<(), Stuck> {
        self.bridges.join_rings(rings, &mut self.cycle)?;
        let Self { cycle, corners, blockers, queue, .. } = self;
        let (count, filter) = (cycle.len() as u32, rings.filter());
        let point = |corner: u32| rings.point(cycle[corner as usize]);
        let is_convex = |a, b, c| {
            filter.orientation(point(a), point(b), point(c)) == Orientation::CounterClockwise
        };

        corners.clear();
        corners.extend((0..count).map(|id| {
            let (before, after) = (id.checked_sub(1).unwrap_or(count - 1), (id + 1) % count);
            Corner { before, after, changes: 0, is_convex: is_convex(before, id, after) }
        }));
        let starts_convex = |id: &u32| corners[*id as usize].is_convex;
        blockers.build(count, (0..count).filter(|id| !starts_convex(id)).map(|id| (id, point(id))));
        queue.clear();
        queue.extend((0..count).filter(starts_convex).map(|id| (id, 0)));

        let mut triangles_left = count.checked_sub(2).filter(|&left| left > 0).ok_or(Stuck)?;
        while triangles_left > 0 {
            let (tip, changes) = queue.pop_front().ok_or(Stuck)?;
            let Corner { before, after, .. } = corners[tip as usize];
            let ear = [before, tip, after];
            if changes != corners[tip as usize].changes || blockers.any_in(filter, ear.map(point)) {
                continue;
            }
            indices.extend_from_slice(&ear.map(|corner| cycle[corner as usize]));
            triangles_left -= 1;
            corners[before as usize].after = after;
            corners[after as usize].before = before;
            // Only the neighbours can have become ears. Sending them to the back of the queue
            // keeps triangles small, and with them the searches.
            for id in [before, after] {
                let corner = &mut corners[id as usize];
                corner.changes += 1;
                if is_convex(corner.before, id, corner.after) {
                    if !core::mem::replace(&mut corner.is_convex, true) {
                        blockers.remove(id);
                    }
                    queue.push_back((id, corner.changes));
                }
            }
        }
        Ok(())
    }
}
