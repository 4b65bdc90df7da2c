//! The polygon-cutting theorem: diagonals that split a simple polygon evenly.

mod splitter;
mod tree;

use alloc::vec;

use polyhew_polygon::Polygon;

use self::splitter::Splitter;
pub use self::tree::{Cut, CutTree};
use crate::DecomposeError;
use crate::result::{Cutting, Side, SizeRule};

/// Cuts until no piece has more than `max_vertices`, which is at least 3, or else just once.
pub(crate) fn cut(
    polygon: &Polygon,
    max_vertices: Option<usize>,
) -> Result<Cutting, DecomposeError> {
    let mut splitter = Splitter::new(polygon, None)?;
    let count = splitter.top().len();
    let limit = max_vertices.unwrap_or(count - 1).max(3);
    let mut cutting = Cutting { size_rule: SizeRule::Settled, ..Cutting::new(polygon) };
    // For each part on the splitter's stack, the cut that made it and its side of that cut.
    let mut origins = vec![None];
    while let Some(origin) = origins.pop() {
        let content = if splitter.top().len() > limit {
            let cut = cutting.hierarchy.push(splitter.split());
            origins.extend([Some((cut, 1)), Some((cut, 0))]);
            Side::Diagonal(cut)
        } else {
            cutting.pieces.push(splitter.top());
            splitter.pop();
            Side::Piece(cutting.pieces.len() - 1)
        };
        if let Some(origin) = origin {
            cutting.hierarchy.set_side(origin, content);
        }
    }
    // A piece of k vertices holds k - 2 of the polygon's triangles.
    cutting.lower_bound = (count - 2).div_ceil(limit - 2);
    Ok(cutting)
}
