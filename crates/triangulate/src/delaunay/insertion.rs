//! The constrained Delaunay triangulation from scratch, for shapes that need too many flips.
//!
//! 1. The vertices go into one large triangle, in [random rounds](super::brio), and the mesh is
//!    kept Delaunay.
//! 2. The polygon's edges are forced in by flips. [`Incremental`] does both steps.
//! 3. The mesh is cut along those edges, and only what their inner sides lead to is kept.
//! 4. Forcing leaves illegal edges, so the rest is flipped once more.
//!
//! After step 3 the mesh is a triangulation of the polygon, so step 4 alone makes the result right,
//! whatever the large triangle's corners did to it. The boundary is read off the old triangulation,
//! where edges are already cut at the vertices that touch them.

use alloc::collections::VecDeque;
use alloc::vec::Vec;

use polyhew_dcel::internal::{next_in_triangle as next, previous_in_triangle as previous};
use polyhew_predicates::{Bounds, Point};
use polyhew_support::internal::NONE;

use super::brio::insertion_key;
use super::flip_mesh::FlipMesh;
use super::incremental::Incremental;

#[derive(Clone, Debug, Default)]
pub(super) struct Inserter {
    boundary: Vec<[u32; 2]>,
    /// The vertices, each after its key.
    order: Vec<(u64, u32)>,
    /// The polygon's points, then the large triangle's corners.
    points: Vec<Point>,
    origins: Vec<u32>,
    outgoing: Vec<u32>,
    crossings: VecDeque<[u32; 2]>,
    is_inside: Vec<bool>,
}

impl Inserter {
    /// Replaces `indices`, a valid triangulation with these `twins`. An inner edge without twins is
    /// kept too. `inner` has at least the vertices that are on no such edge, nor on the boundary.
    pub(super) fn rebuild(
        &mut self,
        points: &[Point],
        inner: &[u32],
        indices: &mut Vec<u32>,
        twins: &mut Vec<u32>,
        stack: &mut Vec<u32>,
    ) {
        let open = (0..indices.len() as u32).filter(|&edge| twins[edge as usize] == NONE);
        self.boundary.clear();
        self.boundary.extend(open.map(|edge| [edge, next(edge)].map(|e| indices[e as usize])));
        self.prepare(points, inner, twins);

        let Self { boundary, order, points, origins, outgoing, crossings, is_inside } = self;
        let mesh = FlipMesh { points, origins, twins };
        let mut builder = Incremental::new(mesh, outgoing);
        stack.clear();
        let mut near = 0;
        for &(_, vertex) in &*order {
            near = builder.insert(vertex, near, stack);
        }
        boundary.iter().for_each(|&ends| builder.force_edge(ends, crossings));
        stack.extend(boundary.iter().map(|&ends| builder.find(ends)));

        let mut mesh = builder.mesh;
        debug_assert!(
            (0..mesh.origins.len() as u32).step_by(3).all(|edge| mesh.turns_left(edge)),
            "forcing edges leaves no flat triangle"
        );
        for &edge in &*stack {
            let twin = core::mem::replace(&mut mesh.twins[edge as usize], NONE);
            if twin != NONE {
                mesh.twins[twin as usize] = NONE;
            }
        }
        keep_reachable(&mut mesh, stack, is_inside);
        let _ = mesh.flip_all(0, stack, |_| u64::MAX);
        debug_assert_eq!(
            3 * is_inside.iter().filter(|&&inside| inside).count(),
            indices.len(),
            "all triangulations of a polygon have as many triangles"
        );
        let triangles = mesh.origins.as_chunks::<3>().0.iter().zip(&*is_inside);
        indices.clear();
        indices.extend(triangles.filter(|(_, inside)| **inside).flat_map(|(corners, _)| corners));
    }

    /// Orders the vertices and sets up the triangle around them.
    fn prepare(&mut self, points: &[Point], inner: &[u32], twins: &mut Vec<u32>) {
        let bounds = Bounds::of(points.iter().copied());
        let key = |vertex: u32| (insertion_key(vertex, points[vertex as usize], bounds), vertex);
        self.order.clear();
        self.order.extend(self.boundary.iter().map(|&[vertex, _]| key(vertex)));
        self.order.extend(inner.iter().copied().map(key));
        self.order.sort_unstable();
        self.order.dedup();

        let reach = 2.0 * bounds.magnitude();
        let corners = [[-1.0, -1.0], [3.0, -1.0], [-1.0, 3.0]];
        self.points.clear();
        self.points.extend_from_slice(points);
        self.points.extend(corners.map(|[x, y]| Point::new(x * reach, y * reach)));
        // Each vertex adds two triangles.
        let edge_count = 3 + 6 * self.order.len();
        self.origins.clear();
        self.origins.extend(points.len() as u32..self.points.len() as u32);
        self.origins.resize(edge_count, NONE);
        twins.clear();
        twins.resize(edge_count, NONE);
        self.outgoing.resize(self.points.len(), NONE);
    }
}

/// Marks the triangles that can be reached from `seeds`, and cuts all others loose.
fn keep_reachable(mesh: &mut FlipMesh, seeds: &mut Vec<u32>, is_reached: &mut Vec<bool>) {
    is_reached.clear();
    is_reached.resize(mesh.origins.len() / 3, false);
    while let Some(edge) = seeds.pop() {
        if edge != NONE && !core::mem::replace(&mut is_reached[edge as usize / 3], true) {
            seeds.extend([edge, next(edge), previous(edge)].map(|edge| mesh.twin(edge)));
        }
    }
    let triangles = mesh.twins.as_chunks_mut::<3>().0.iter_mut().zip(&*is_reached);
    triangles.filter(|(_, reached)| !**reached).for_each(|(twins, _)| *twins = [NONE; 3]);
}

#[cfg(test)]
mod tests {
    use polyhew_dcel::internal::TwinFinder;
    use polyhew_testkit::{check_delaunay, grid_rings};

    use super::*;
    use crate::Triangulator;

    /// Small polygons never need a restart, so this asks for one directly.
    #[test]
    fn rebuilds_degenerate_polygons() {
        let (mut inserter, mut indices, mut twins) = (Inserter::default(), Vec::new(), Vec::new());
        for (seed, scale) in (0..6_000).zip([1.0, 1.0, 0.1, 5e-324, 1e58].into_iter().cycle()) {
            let (grid, holes) = grid_rings(seed);
            let points: Vec<_> = grid.iter().map(|&[x, y]| [x * scale, y * scale]).collect();
            if Triangulator::new().triangulate(&points, &holes, &mut indices).is_ok() {
                TwinFinder::default().pair(points.len(), &indices, next, previous, &mut twins);
                inserter.rebuild(
                    Point::from_arrays(&points),
                    &[],
                    &mut indices,
                    &mut twins,
                    &mut Vec::new(),
                );
                assert_eq!(
                    check_delaunay(&points, &holes, &indices),
                    Ok(()),
                    "{points:?} {holes:?}"
                );
            }
        }
    }
}
