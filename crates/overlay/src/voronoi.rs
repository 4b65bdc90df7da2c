//! Voronoi cells within a polygon.
//!
//! Four far sites close the cells, and change nothing near the polygon. Each cell is then intersected
//! with the polygon. So that a cell need not meet all its edges, the cells are halved again and again, and
//! each half keeps only the vertices that matter within its box. An edge that enters the box stays as it
//! is, so neighbouring cells find the same point where it crosses their border.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_polygon::{Bounds, Limits, MultiPolygon, Point, Polygonal, Resource};
use polyhew_triangulate::{PointSetError, Voronoi};
use polyhew_winding::{Curves, Rule, Winding};

use crate::OverlayError;

/// For each site, the part of a polygon to which it is the nearest.
///
/// A site may lie outside the polygon. Its part may be in several pieces or none, and of equal sites the
/// first has it all. Nearness is in a straight line, also across holes. Neighbouring cells share their
/// rounded corners. With m vertices in the polygon, the usual time is O((n + m) log (n + m)).
///
/// ```
/// use polyhew_overlay::{Polygon, voronoi_cells};
///
/// let field = Polygon::from_rings([[[0.0, 0.0], [8.0, 0.0], [8.0, 2.0], [0.0, 2.0]]])?;
/// let cells = voronoi_cells(&[[1.0, 1.0], [5.0, 1.0], [99.0, 1.0]], &field)?;
/// assert_eq!((cells[0].area(), cells[1].area(), cells[2].len()), (6.0, 10.0, 0));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// [`OutOfRange`](OverlayError::OutOfRange) for a site that is not finite, or where coordinates beyond 1e58
/// leave no room to close the cells. [`OverLimit`](OverlayError::OverLimit) for over 2²⁹ sites.
#[doc(alias = "Thiessen polygons", alias = "clipped Voronoi diagram")]
pub fn voronoi_cells(
    sites: &[[f64; 2]],
    within: &impl Polygonal,
) -> Result<Vec<MultiPolygon>, OverlayError> {
    let mut rings = Vec::<Vec<Point>>::new();
    for polygon in within.polygons() {
        let point = |vertex: u32| polygon.points()[vertex as usize];
        rings.extend(polygon.boundaries().map(|ring| ring.map(point).collect()));
    }
    let mut parts = vec![MultiPolygon::default(); sites.len()];
    if rings.is_empty() {
        return Ok(parts);
    }
    let within = Bounds::of(rings.iter().flatten().copied());
    let diagram = Voronoi::new(&with_far_sites(sites, within)?).map_err(|error| match error {
        PointSetError::OutOfRange { point, .. } => OverlayError::OutOfRange(point),
        _ => Limits::OF_INDICES.passed(Resource::Points).into(),
    })?;
    let mut cells = Vec::new();
    for (site, corners) in diagram.cells().into_iter().filter(|it| (it.0 as usize) < sites.len()) {
        let ring = Vec::from_iter(corners.iter().map(|&at| diagram.vertices()[at as usize]));
        in_range(&ring)?;
        cells.push(Cell { site, bounds: Bounds::of(ring.iter().copied()), ring });
    }
    clip(&mut cells, &rings, &mut parts)?;
    Ok(parts)
}

struct Cell {
    site: u32,
    ring: Vec<Point>,
    bounds: Bounds,
}

fn in_range(points: &[Point]) -> Result<(), OverlayError> {
    points
        .iter()
        .find(|it| !it.is_in_range())
        .map_or(Ok(()), |&it| Err(OverlayError::OutOfRange(it)))
}

fn with_far_sites(sites: &[[f64; 2]], within: Bounds) -> Result<Vec<[f64; 2]>, OverlayError> {
    let points = Point::from_arrays(sites);
    in_range(points)?;
    let bounds @ Bounds { min, max } = points.iter().copied().fold(within, Bounds::including);
    let reach = 4.0 * bounds.width().max(bounds.height());
    let [x, y] = [min.x.midpoint(max.x), min.y.midpoint(max.y)];
    Ok([sites, &[[x - reach, y], [x + reach, y], [x, y - reach], [x, y + reach]]].concat())
}

/// The rings must wind around each point of the cells as the polygon does.
fn clip(
    cells: &mut [Cell],
    rings: &[Vec<Point>],
    parts: &mut [MultiPolygon],
) -> Result<(), OverlayError> {
    let bounds = Bounds::of(cells.iter().flat_map(|cell| [cell.bounds.min, cell.bounds.max]));
    let rings = Vec::from_iter(rings.iter().filter_map(|ring| shortened(ring, bounds)));
    match cells {
        _ if rings.is_empty() => {}
        [] => {}
        [cell] => parts[cell.site as usize] = intersection(&cell.ring, &rings)?,
        _ => {
            let axis = usize::from(bounds.height() > bounds.width());
            let place = |cell: &Cell| <[f64; 2]>::from(cell.bounds.min)[axis];
            let half = cells.len() / 2;
            cells.select_nth_unstable_by(half, |a, b| place(a).total_cmp(&place(b)));
            clip(&mut cells[..half], &rings, parts)?;
            clip(&mut cells[half..], &rings, parts)?;
        }
    }
    Ok(())
}

/// Drops each vertex that is beyond the same side of a box as both its neighbours. The ring may then
/// cross itself, but winds as before around every point in the box.
fn shortened(ring: &[Point], Bounds { min, max }: Bounds) -> Option<Vec<Point>> {
    let beyond = |&Point { x, y }: &Point| {
        u8::from(x < min.x)
            | u8::from(x > max.x) << 1
            | u8::from(y < min.y) << 2
            | u8::from(y > max.y) << 3
    };
    let is_aside = |points: &[Point]| points.iter().map(beyond).fold(u8::MAX, |a, b| a & b) != 0;
    let mut kept = Vec::new();
    for &point in ring {
        while matches!(kept[..], [.., a, b] if is_aside(&[a, b, point])) {
            kept.pop();
        }
        kept.push(point);
    }
    (!is_aside(&kept)).then_some(kept)
}

fn intersection(cell: &[Point], rings: &[Vec<Point>]) -> Result<MultiPolygon, OverlayError> {
    // An edge crosses a convex cell twice at most, so there is nothing to limit.
    let mut curves = Curves::default().limits(Limits::DEFAULT.with(Resource::Crossings, u64::MAX));
    curves.reserve(cell.len() + rings.iter().map(Vec::len).sum::<usize>());
    curves.add_ring(cell, None, Winding::FIRST);
    rings.iter().for_each(|ring| curves.add_ring(ring, None, Winding::SECOND));
    Ok(curves.fill(Rule::Boolean(polyhew_polygon::FillRule::Positive, [false, false, true]))?)
}
