//! From the boundary's fragments to polygons.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_polygon::Part;
use polyhew_support::internal::{NONE, UnionFind};

use crate::arrangement::{Arrangement, Fragment, Side};
use crate::graph::Graph;
use crate::loops::Loops;

/// A part for each connected region of an arrangement without crossings. New points are numbered from
/// `given` on.
///
/// Each of the regions `asked` about is replaced by the number of its part, or by `NONE`.
pub(crate) fn parts(
    graph: &mut Graph,
    found: Arrangement,
    given: u32,
    asked: &mut [u32],
) -> Vec<Part> {
    let Arrangement { mut fragments, joins, regions: labels, .. } = found;
    let (mut regions, mut loops) = (UnionFind::default(), Loops::default());
    regions.reset(labels as usize + 1);
    for [a, b] in joins {
        regions.join(a.into(), b.into());
    }
    loops.clear(fragments.len());
    let (mut polygon_of_region, mut polygons) = (vec![NONE; labels as usize + 1], 0);
    // Each step of a tour waits for a link, and by themselves they fit the cache.
    let next = Vec::from_iter(fragments.iter().map(|fragment| fragment.next));
    for first in 0..fragments.len() {
        if fragments[first].interior.is_none() {
            continue;
        }
        let polygon = &mut polygon_of_region[regions.find(fragments[first].region.into()) as usize];
        if *polygon == NONE {
            (*polygon, polygons) = (polygons, polygons + 1);
        }
        let mut at = first;
        while let Some(side) = fragments[at].interior.take() {
            let Fragment { edge, leaves_touch, .. } = fragments[at];
            let vertex = u32::from(if side == Side::Above { edge.tail } else { edge.head });
            if leaves_touch {
                loops.touch(vertex);
            }
            loops.vertices.push(vertex);
            at = next[at].index();
        }
        debug_assert!(at == first, "the tour is closed");
        loops.close(&graph.points, *polygon);
    }
    asked.iter_mut().for_each(|region| *region = polygon_of_region[regions.find(*region) as usize]);
    drop((fragments, next));
    loops.sort(&graph.points);
    loops.parts(&graph.points, &mut graph.names, given)
}
