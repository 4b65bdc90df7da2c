//! Whether all of a convex piece is within reach of the polygon.
//!
//! What the piece has of the outside falls into convex cells, one for each triangle of the outside.
//! The points within reach of one edge make a convex set. So a cell is within reach if its corners
//! are all near the same edge, and it is not if one corner is near none. Otherwise it is halved.
//! Doubt counts against the piece.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_polygon::Polygon;
use polyhew_polygon::internal::BoxTree;
use polyhew_predicates::internal::Segment;
use polyhew_predicates::{Bounds, Point};
use polyhew_triangulate::{Algorithm, Triangulator};

use super::convex::{clip, edges, length};
use super::triangles::Triangles;

/// A cell is not halved below this share of the reach, nor more often than the second. That leaves a
/// narrow slit open if it is much longer than it is wide.
const SMALLEST_CELL: f64 = 1.0 / 16.0;
const MOST_HALVINGS: usize = 256;

pub(super) struct Surroundings {
    reach: f64,
    /// Nothing beyond this is within reach.
    frame: Bounds,
    /// Within the frame, but for triangles that are wholly within reach.
    outside: Triangles,
    edges: Vec<Segment>,
    tree: BoxTree,
}

impl Surroundings {
    pub(super) fn new(polygon: &Polygon, reach: f64) -> Self {
        let frame @ Bounds { min, max } = widened(polygon.bounds(), reach);
        let mut triangulator = Triangulator::with_algorithm(Algorithm::Delaunay);
        let (mut outside, mut indices) = (Vec::new(), Vec::new());
        let mut add = |points: &[Point], hole_starts: &[u32]| {
            triangulator
                .triangulate_trusted(Point::as_arrays(points), hole_starts, &mut indices)
                .expect("a ring of a polygon is simple");
            let corners = |triangle: &[u32; 3]| triangle.map(|index| points[index as usize]);
            // No point of a triangle is farther from every corner than its longest side over √3.
            let may_matter = |triangle: &[Point; 3]| {
                edges(triangle).any(|side| length(side) > 1.7 * reach)
                    || triangle.iter().any(|&corner| !polygon.bounds().contains(corner))
            };
            outside.extend(indices.as_chunks().0.iter().map(corners).filter(may_matter));
        };
        for (number, ring) in polygon.rings().enumerate() {
            if number == 0 {
                let corners = [min, Point::new(max.x, min.y), max, Point::new(min.x, max.y)];
                add(&[&corners, ring].concat(), &[4]);
            } else {
                add(ring, &[]);
            }
        }
        let edges = Vec::from_iter(polygon.rings().flat_map(edges).map(Segment::new));
        let tree = BoxTree::new(edges.len(), |number| Bounds::of(edges[number as usize].ends));
        Self { reach, frame, outside: Triangles::new(outside), edges, tree }
    }

    pub(super) fn allows(&self, piece: &[Point]) -> bool {
        // The edge that served the last cell often serves the next.
        let mut latest = 0;
        piece.iter().all(|&corner| self.frame.contains(corner))
            && self.outside.all_cells(piece, |cell| self.is_within_reach(cell, &mut latest))
    }

    fn is_within_reach(&self, cell: &[Point], latest: &mut u32) -> bool {
        if self.holds(*latest, cell) {
            return true;
        }
        let mut pending = vec![cell.to_vec()];
        for _ in 0..MOST_HALVINGS {
            let Some(cell) = pending.pop() else { return true };
            if let Some(edge) = self.edge_that_holds(&cell) {
                *latest = edge;
                continue;
            }
            let bounds @ Bounds { min, max } = Bounds::of(cell.iter().copied());
            let is_beyond = |corner: &Point| self.edge_that_holds(&[*corner]).is_none();
            let size = bounds.width().max(bounds.height());
            if size < SMALLEST_CELL * self.reach || cell.iter().any(is_beyond) {
                return false;
            }
            let past_middle = |point: Point| match bounds.width() == size {
                true => point.x - min.x.midpoint(max.x),
                false => point.y - min.y.midpoint(max.y),
            };
            for side in [1.0, -1.0] {
                let mut half = Vec::new();
                clip(&cell, |point| side * past_middle(point), &mut half);
                pending.push(half);
            }
        }
        pending.is_empty()
    }

    fn edge_that_holds(&self, cell: &[Point]) -> Option<u32> {
        let found = core::cell::Cell::new(None);
        let Bounds { min, max } = Bounds::of(cell.iter().copied());
        let may_hold = |bounds: Bounds| {
            let bounds = widened(bounds, self.reach);
            found.get().is_none() && bounds.contains(min) && bounds.contains(max)
        };
        self.tree.search(may_hold, |edge| {
            found.set(found.get().or_else(|| self.holds(edge, cell).then_some(edge)));
        });
        found.get()
    }

    fn holds(&self, edge: u32, cell: &[Point]) -> bool {
        cell.iter().all(|&corner| self.edges[edge as usize].nearest_to(corner).1 <= self.reach)
    }
}

fn widened(Bounds { min, max }: Bounds, by: f64) -> Bounds {
    Bounds { min: Point::new(min.x - by, min.y - by), max: Point::new(max.x + by, max.y + by) }
}
