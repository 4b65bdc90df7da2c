//! Noding a polygon together with lines: walls of no thickness.
//!
//! A wall is an edge that counts toward the second operand, which no fill rule looks at. So the sweep
//! cuts and mends it like any other, and yet it encloses nothing. Walls are not closed, which makes
//! that winding number meaningless. Only the deltas matter: those of walls are all positive, so that
//! two walls on top of each other never cancel.

use alloc::vec::Vec;

use polyhew_polygon::{Limits, Point, Polygon};

use crate::arrangement::Arrangement;
use crate::graph::Graph;
use crate::resolve::settle;
use crate::rounding::{Remedy, mend};
use crate::{Curves, FillError, Rule, Winding, assemble};

/// A polygon, and walls in it that meet its edges and each other only at their ends.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Walled {
    /// It has a vertex wherever a wall meets its boundary.
    pub polygon: Polygon,
    /// None runs along the boundary or along another.
    pub walls: Vec<[Point; 2]>,
}

/// Cuts walls where they cross or touch, and drops what is outside the polygon. Rounding the crossings
/// can take a sliver of a polygon apart, so there may be several results, or none.
///
/// ```
/// use polyhew_winding::{Limits, Point, Polygon, node_walls};
///
/// let (room, wall) = (Polygon::rectangle([0, 0], [4, 4])?, [[2, 2], [2, 9]].map(Point::from));
/// let [noded] = &node_walls(&room, &[wall], Limits::DEFAULT)?[..] else { panic!() };
/// assert_eq!((noded.polygon.points().len(), noded.walls[0][1]), (5, [2, 4].into()));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// Those of [`Curves::fill`].
pub fn node_walls(
    polygon: &Polygon,
    walls: &[[Point; 2]],
    limits: Limits,
) -> Result<Vec<Walled>, FillError> {
    let mut curves = Curves::default();
    curves.reserve(polygon.points().len() + 2 * walls.len());
    curves.add_polygon(polygon, None, Winding::FIRST);
    let (mut graph, found) = node(curves, walls, limits)?;
    let inner =
        found.fragments.iter().filter(|it| it.interior.is_none() && it.edge.delta.has_second());
    let (segments, mut regions): (Vec<_>, Vec<u32>) =
        inner.map(|it| (graph.segment(it.edge), u32::from(it.region))).unzip();
    let polygons =
        assemble::parts(&mut graph, found, 0, &mut regions).into_iter().map(|it| it.into_inner().0);
    let mut results = Vec::from_iter(polygons.map(|polygon| Walled { polygon, walls: Vec::new() }));
    for (segment, polygon) in segments.into_iter().zip(regions) {
        if let Some(result) = results.get_mut(polygon as usize) {
            result.walls.push(segment);
        }
    }
    Ok(results)
}

/// Cuts segments where they cross or touch, and merges those that overlap. As rounded, the results
/// meet only at their ends.
///
/// ```
/// use polyhew_winding::{Limits, Point, node_lines};
///
/// let cross = [[[0, 0], [2, 2]], [[0, 2], [2, 0]]].map(|ends| ends.map(Point::from));
/// assert!(node_lines(&cross, Limits::DEFAULT)?.iter().all(|ends| ends.contains(&[1, 1].into())));
/// # Ok::<(), polyhew_winding::FillError>(())
/// ```
///
/// # Errors
/// Those of [`Curves::fill`].
#[doc(alias = "planarize", alias = "noding")]
pub fn node_lines(segments: &[[Point; 2]], limits: Limits) -> Result<Vec<[Point; 2]>, FillError> {
    let (graph, found) = node(Curves::default(), segments, limits)?;
    Ok(found.fragments.iter().map(|it| graph.segment(it.edge)).collect())
}

fn node(
    mut curves: Curves,
    walls: &[[Point; 2]],
    limits: Limits,
) -> Result<(Graph, Arrangement), FillError> {
    let flagged = |mut graph: Graph| {
        graph.edges.iter_mut().for_each(|edge| edge.delta = edge.delta.with_second_as_flag());
        graph
    };
    let redraw =
        |graph: &Graph, found, pass| flagged(mend(graph, found, Remedy::for_pass(pass + 1)));
    let mut graph = flagged(curves.graph(walls)?);
    let found = settle(&mut graph, Rule::POSITIVE, limits, redraw)?;
    Ok((graph, found))
}
