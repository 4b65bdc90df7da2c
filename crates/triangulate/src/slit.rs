//! Meshes that are slit along walls of no thickness, for the crates above.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_polygon::{Point, Polygon};
use polyhew_support::internal::{NONE, UnionFind};

use crate::delaunay::{flip_for_a_while, pair_unless};
use crate::{Mesh, triangulate_subdivision};

impl Mesh {
    /// One mesh for each connected part that walls leave of a polygon. Along a wall, the half-edges of
    /// its two sides are no twins. The triangles are Delaunay's, unless that would take long.
    ///
    /// The walls must lie in the polygon, and meet its edges and each other only at their ends.
    #[doc(hidden)]
    pub fn slit(polygon: &Polygon, walls: &[[Point; 2]]) -> Vec<Self> {
        let first = polygon.points().len() as u32;
        let edges = Vec::from_iter(
            (0..walls.len() as u32).map(|wall| [0, 1].map(|end| first + 2 * wall + end)),
        );
        let whole =
            triangulate_subdivision(polygon, Point::as_arrays(walls.as_flattened()), &edges)
                .expect("the walls are noded, and inside");
        let (points, mut indices) = (whole.points(), Vec::from_iter(whole.triangles().flatten()));
        let mut keys = Vec::from_iter(walls.iter().copied().map(key));
        keys.sort_unstable();
        let is_wall = |ends: [Point; 2]| keys.binary_search(&key(ends)).is_ok();

        let mut twins = Vec::new();
        let is_fixed = |ends: [u32; 2]| is_wall(ends.map(|end| points[end as usize]));
        pair_unless(points.len(), &indices, is_fixed, &mut twins);
        flip_for_a_while(points, &mut indices, &mut twins);

        let mut numbers = vec![NONE; points.len()];
        let part = |triangles: &[(u32, u32)]| {
            let corners = || triangles.iter().flat_map(|&(_, at)| &indices[3 * at as usize..][..3]);
            let mut own = Vec::new();
            let renumber = |&vertex: &u32| {
                if numbers[vertex as usize] == NONE {
                    numbers[vertex as usize] = own.len() as u32;
                    own.push(points[vertex as usize]);
                }
                numbers[vertex as usize]
            };
            let indices = corners().map(renumber).collect();
            corners().for_each(|&vertex| numbers[vertex as usize] = NONE);
            Self::from_indices(own, indices).unlinked_along(is_wall)
        };
        by_part(&twins).chunk_by(|a, b| a.0 == b.0).map(part).collect()
    }
}

/// Each triangle after the first one of its connected part, sorted.
fn by_part(twins: &[u32]) -> Vec<(u32, u32)> {
    let mut parts = UnionFind::default();
    parts.reset(twins.len() / 3);
    for (&twin, edge) in twins.iter().zip(0..).filter(|&(&twin, _)| twin != NONE) {
        parts.join(edge / 3, twin / 3);
    }
    let mut triangles = Vec::from_iter((0..twins.len() as u32 / 3).map(|at| (parts.find(at), at)));
    triangles.sort_unstable();
    triangles
}

fn key(ends: [Point; 2]) -> [u128; 2] {
    let [a, b] = ends.map(Point::sort_key);
    [a.min(b), a.max(b)]
}
