//! What flat polygons cover of a wall, if they are taken to reach up and down without end.

use std::borrow::Borrow;

use polyhew_overlay::{LinePiece, Prepared};
use polyhew_polygon::{Bounds, Point, Polygon};

use crate::Error;
use crate::face::Face;
use crate::space::View;

/// Upright strips in the wall's view.
pub(super) fn shadow(
    wall: &Face,
    flat: &Prepared<impl Borrow<Polygon>>,
) -> Result<Vec<Polygon>, Error> {
    let Bounds { min, max } = wall.polygon.bounds();
    let along = |point: &Point| wall.view.project([point.x, point.y, 0.0]).x;
    let strip = |LinePiece { points, .. }: LinePiece| {
        Polygon::rectangle([along(points.first()?), min.y], [along(points.last()?), max.y]).ok()
    };
    let pieces = flat.split_line(&trace(wall))?;
    Ok(pieces.into_iter().filter(|piece| piece.is_inside).filter_map(strip).collect())
}

/// A wall from above. It is taken to run straight from end to end.
pub(super) fn trace(wall: &Face) -> [Point; 2] {
    let Bounds { min, max } = wall.polygon.bounds();
    [min, Point::new(max.x, min.y)]
        .map(|point| View::PLAN.project(wall.view.place(point, wall.relief().depth_at(point))))
}
