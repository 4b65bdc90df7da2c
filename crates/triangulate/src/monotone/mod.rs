//! The textbook method: cut the polygon into monotone pieces, then triangulate each.
//!
//! [`graph`] readies the edges, the sweep of [`partition`] finds the diagonals, [`faces`] traces
//! the pieces between them, and [`piece`] triangulates one.

mod event;
mod faces;
mod graph;
mod partition;
mod piece;
mod status;
mod sweep;

use alloc::vec::Vec;

use polyhew_polygon::internal::RingsRef;
use polyhew_polygon::{Polygon, Polygonal};
use polyhew_predicates::Point;
use polyhew_predicates::internal::OrientationFilter;

pub(crate) use self::faces::Faces;
pub(crate) use self::partition::Partitioner;
use self::piece::PieceTriangulator;
pub(crate) use self::sweep::Conflict;
use crate::stuck::Stuck;

/// Cuts a polygon, or one part after another, along diagonals into pieces that are monotone in x,
/// in O(n log n) time.
///
/// Each piece is a counter-clockwise list of the caller's indices. From its first vertex in the
/// order of [`Point::precedes`] to its last, both ways round run in that order. The pieces are not
/// the fewest possible: there is at most one diagonal for each reflex vertex at which the boundary
/// turns back in x. This is the first stage of [`Algorithm::Monotone`](crate::Algorithm::Monotone);
/// `polyhew-decompose` cuts monotone pieces in any direction, and tells their neighbours.
///
#[doc = include_str!("../figures/monotone.svg")]
///
/// Source: M. de Berg and others, *Computational Geometry: Algorithms and Applications*,
/// section 3.2.
///
/// ```
/// use polyhew_triangulate::{Polygon, monotone_partition};
///
/// let notched = [[0.0, 0.0], [4.0, 0.0], [2.0, 2.0], [4.0, 4.0], [0.0, 4.0]];
/// let pieces = monotone_partition(&Polygon::from_rings([notched])?);
/// assert_eq!(pieces, [vec![0, 1, 2, 4], vec![2, 3, 4]]);
/// # Ok::<(), polyhew_triangulate::PolygonError>(())
/// ```
#[doc(alias = "MakeMonotone", alias = "monotone decomposition")]
pub fn monotone_partition(polygons: &impl Polygonal) -> Vec<Vec<u32>> {
    partition_each(&mut polygons.polygons())
}

fn partition_each(polygons: &mut dyn Iterator<Item = &Polygon>) -> Vec<Vec<u32>> {
    let (mut partitioner, mut faces) = (Partitioner::default(), Faces::default());
    let (mut pieces, mut first) = (Vec::new(), 0);
    for rings in polygons.map(Polygon::as_rings) {
        partitioner.run(rings, rings.points, &[]).expect("a polygon is valid by construction");
        faces.trace(rings.points, partitioner.half_edges(), |piece| {
            pieces.push(piece.iter().map(|vertex| first + vertex).collect());
        });
        first += rings.points.len() as u32;
    }
    pieces
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Monotone {
    partitioner: Partitioner,
    finisher: Finisher,
}

/// Triangulates the monotone faces of a plane graph.
#[derive(Clone, Debug, Default)]
pub(crate) struct Finisher {
    faces: Faces,
    pieces: PieceTriangulator,
}

impl Finisher {
    pub(crate) fn triangulate(
        &mut self,
        points: &[Point],
        filter: OrientationFilter,
        half_edges: impl Iterator<Item = [u32; 2]> + Clone,
        indices: &mut Vec<u32>,
    ) {
        let Self { faces, pieces } = self;
        faces.trace(points, half_edges, |piece| pieces.triangulate(points, filter, piece, indices));
    }
}

impl Monotone {
    pub(crate) fn triangulate_rings(
        &mut self,
        rings: RingsRef,
        indices: &mut Vec<u32>,
    ) -> Result<(), Stuck> {
        self.triangulate(rings, rings.points, &[], indices).map_err(|_| Stuck)
    }

    /// `points` are those of `rings`, and then any others within their bounds.
    pub(crate) fn triangulate(
        &mut self,
        rings: RingsRef,
        points: &[Point],
        inner_edges: &[[u32; 2]],
        indices: &mut Vec<u32>,
    ) -> Result<(), Conflict> {
        self.partitioner.run(rings, points, inner_edges)?;
        self.finisher.triangulate(points, rings.filter(), self.partitioner.half_edges(), indices);
        Ok(())
    }

    pub(crate) fn triangulate_by_trapezoids(
        &mut self,
        rings: RingsRef,
        indices: &mut Vec<u32>,
    ) -> Result<(), Stuck> {
        self.partitioner.run_by_trapezoids(rings).map_err(|_| Stuck)?;
        let half_edges = self.partitioner.half_edges();
        self.finisher.triangulate(rings.points, rings.filter(), half_edges, indices);
        Ok(())
    }

    /// The edges of the latest run as they are cut at points, each way that has triangles on its left.
    pub(crate) fn sorted_sides(&self) -> Vec<[u32; 2]> {
        let mut sides = self.partitioner.sides().to_vec();
        sides.sort_unstable();
        sides
    }
}
