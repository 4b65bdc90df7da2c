//! Ear clipping.
//!
//! Holes are first joined to the shell, which leaves one cycle that may pass a vertex several times
//! but never crosses itself. Each pass is a *wedge*: the angle of the interior between two edges of
//! the cycle. A convex wedge is the tip of an *ear* if no other lies in or on its triangle. Cutting
//! an ear off leaves a cycle of the same kind, and such a cycle always has an ear (G. H. Meisters,
//! "Polygons have ears", 1975).
//!
//! ```text
//!         tip              tip
//!         / \              / \         If anything is in the triangle, then the vertex in it
//!        /   \            / o \        that is furthest from the base is not convex. So only
//!       o- - -o          o-/-\-o       such wedges are kept in the k-d tree.
//!       an ear           blocked
//! ```
//!
//! A cut narrows only the two wedges beside it, so only they can become convex or ears, and a
//! convex wedge stays convex.

mod bridges;
mod kd_tree;

use alloc::collections::VecDeque;
use alloc::vec::Vec;

use polyhew_polygon::internal::RingsRef;
use polyhew_predicates::Orientation;

use self::bridges::Bridges;
use self::kd_tree::KdTree;
use crate::stuck::Stuck;

#[derive(Clone, Debug, Default)]
pub(crate) struct EarClipper {
    bridges: Bridges,
    /// The vertex of each wedge.
    cycle: Vec<u32>,
    wedges: Vec<Wedge>,
    blockers: KdTree,
    /// Convex wedges to try, each with its `changes` when it was queued.
    queue: VecDeque<(u32, u32)>,
}

#[derive(Clone, Copy, Debug)]
struct Wedge {
    before: u32,
    after: u32,
    /// How often a neighbour has been clipped, which makes older entries of the queue stale.
    changes: u32,
    is_convex: bool,
}

impl EarClipper {
    pub(crate) fn triangulate(
        &mut self,
        rings: RingsRef,
        indices: &mut Vec<u32>,
    ) -> Result<(), Stuck> {
        self.bridges.join_rings(rings, &mut self.cycle)?;
        let Self { cycle, wedges, blockers, queue, .. } = self;
        let (count, filter) = (cycle.len() as u32, rings.filter());
        let point = |wedge: u32| rings.point(cycle[wedge as usize]);
        let is_convex = |a, b, c| {
            filter.orientation(point(a), point(b), point(c)) == Orientation::CounterClockwise
        };

        wedges.clear();
        wedges.extend((0..count).map(|id| {
            let (before, after) = (id.checked_sub(1).unwrap_or(count - 1), (id + 1) % count);
            Wedge { before, after, changes: 0, is_convex: is_convex(before, id, after) }
        }));
        let starts_convex = |id: &u32| wedges[*id as usize].is_convex;
        blockers.build(count, (0..count).filter(|id| !starts_convex(id)).map(|id| (id, point(id))));
        queue.clear();
        queue.extend((0..count).filter(starts_convex).map(|id| (id, 0)));

        let mut triangles_left = count.checked_sub(2).filter(|&left| left > 0).ok_or(Stuck)?;
        while triangles_left > 0 {
            let (tip, changes) = queue.pop_front().ok_or(Stuck)?;
            let Wedge { before, after, .. } = wedges[tip as usize];
            let ear = [before, tip, after];
            if changes != wedges[tip as usize].changes || blockers.any_in(filter, ear.map(point)) {
                continue;
            }
            indices.extend_from_slice(&ear.map(|wedge| cycle[wedge as usize]));
            triangles_left -= 1;
            wedges[before as usize].after = after;
            wedges[after as usize].before = before;
            // Only the neighbours can have become ears. Sending them to the back of the queue
            // keeps triangles small, and with them the searches.
            for id in [before, after] {
                let wedge = &mut wedges[id as usize];
                wedge.changes += 1;
                if is_convex(wedge.before, id, wedge.after) {
                    if !core::mem::replace(&mut wedge.is_convex, true) {
                        blockers.remove(id);
                    }
                    queue.push_back((id, wedge.changes));
                }
            }
        }
        Ok(())
    }
}
