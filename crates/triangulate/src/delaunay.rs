//! From any triangulation to the constrained Delaunay one, by flipping edges.

use alloc::vec::Vec;

use polyhew_dcel::internal::{NONE, TwinFinder, next_in_triangle, previous_in_triangle};
use polyhew_predicates::{Containment, Point, in_circle};

use crate::Stuck;

#[derive(Clone, Debug, Default)]
pub(crate) struct Flipper {
    finder: TwinFinder,
    twins: Vec<u32>,
    suspects: Vec<u32>,
}

impl Flipper {
    pub(crate) fn make_delaunay(
        &mut self,
        points: &[Point],
        indices: &mut [u32],
    ) -> Result<(), Stuck> {
        let Self { finder, twins, suspects } = self;
        finder.pair(points.len(), indices, next_in_triangle, previous_in_triangle, twins);
        // A flipped edge never comes back, unless the triangles overlap.
        let mut flips_left = (points.len() as u64).pow(2);
        suspects.clear();
        for first in 0..indices.len() as u32 {
            if twins[first as usize] > first {
                continue;
            }
            suspects.push(first);
            while let Some(edge) = suspects.pop() {
                let twin = twins[edge as usize];
                if twin == NONE {
                    continue;
                }
                let [edge_next, twin_next] = [edge, twin].map(next_in_triangle);
                let [edge_last, twin_last] = [edge, twin].map(previous_in_triangle);
                let [a, b, c, d] = [edge, twin, edge_last, twin_last].map(|e| indices[e as usize]);
                let at = |v: u32| points[v as usize];
                if in_circle(at(a), at(b), at(c), at(d)) != Containment::Inside {
                    continue;
                }
                flips_left = flips_left.checked_sub(1).ok_or(Stuck)?;
                indices[edge as usize] = d;
                indices[twin as usize] = c;
                let (x, y) = (twins[twin_last as usize], twins[edge_last as usize]);
                for (p, q) in [(edge, x), (twin, y), (edge_last, twin_last)] {
                    twins[p as usize] = q;
                    if q != NONE {
                        twins[q as usize] = p;
                    }
                }
                for e in [edge, edge_next, twin, twin_next] {
                    if twins[e as usize] != NONE {
                        suspects.push(e);
                    }
                }
            }
        }
        Ok(())
    }
}
