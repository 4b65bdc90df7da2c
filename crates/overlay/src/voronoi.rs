//! Voronoi cells within a polygon.
//!
//! Four far sites close the cells, and change nothing near the polygon. Each cell is then intersected
//! with the polygon. So that a cell need not meet all its edges, the cells are halved again and again, and
//! each half keeps only the vertices that matter within its [`Window`]. An edge that enters the window stays
//! as it is, so neighbouring cells find the same point where it crosses their border.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_polygon::{Bounds, Limits, MultiPolygon, Point, Polygonal, Resource};
use polyhew_predicates::Orientation::{Clockwise, Collinear, CounterClockwise};
use polyhew_predicates::{direction_turn, orientation};
use polyhew_triangulate::{PointSetError, Voronoi};
use polyhew_winding::{Curves, Rule, Winding};

use crate::OverlayError;

/// For each site, the part of a polygon to which it is the nearest.
///
/// A site may lie outside the polygon. Its part may be in several pieces or none, and of equal sites the
/// first has it all. Nearness is in a straight line, also across holes. Neighbouring cells share their
/// rounded corners. With m vertices in the polygon and k in the result, the usual time is
/// O((n + m + k) log (n + m)).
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
        cells.push(Cell { site, place: sites[site as usize], ring });
    }
    clip(&mut cells, &rings, &mut parts)?;
    Ok(parts)
}

struct Cell {
    site: u32,
    place: [f64; 2],
    ring: Vec<Point>,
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
    let half = cells.len() / 2;
    if half > 0 {
        let spread = Bounds::of(cells.iter().map(|cell| cell.place.into()));
        let axis = usize::from(spread.height() > spread.width());
        cells.select_nth_unstable_by(half, |a, b| a.place[axis].total_cmp(&b.place[axis]));
    }
    let Some(window) = Window::around(cells) else { return Ok(()) };
    let rings = Vec::from_iter(rings.iter().filter_map(|ring| window.shortened(ring)));
    match cells {
        _ if rings.is_empty() => {}
        [cell] => parts[cell.site as usize] = intersection(&cell.ring, &rings)?,
        _ => {
            clip(&mut cells[..half], &rings, parts)?;
            clip(&mut cells[half..], &rings, parts)?;
        }
    }
    Ok(())
}

/// What a box and a strip have in common. Sites along a slanted line or a curve have long, thin cells that lie
/// side by side. Their box may hold all of the polygon, but their strip is narrow.
struct Window {
    bounds: Bounds,
    /// The strip's direction, and a point on its right and its left side.
    along: [Point; 2],
    sides: [Point; 2],
}

impl Window {
    /// The strip follows the longest edge of the middle cell.
    fn around(cells: &[Cell]) -> Option<Self> {
        let ring = &cells.get(cells.len() / 2)?.ring;
        let size = |[a, b]: &[Point; 2]| (a.x - b.x).abs() + (a.y - b.y).abs();
        let edges = ring.iter().zip(ring.iter().cycle().skip(1)).map(|(&a, &b)| [a, b]);
        let along = edges.max_by(|a, b| size(a).total_cmp(&size(b)))?;
        let corners = cells.iter().flat_map(|cell| &cell.ring).copied();
        let sides = [Clockwise, CounterClockwise].map(|side| {
            let farther = |a, b| if direction_turn(along, [a, b]) == side { b } else { a };
            corners.clone().fold(along[0], farther)
        });
        Some(Self { bounds: Bounds::of(corners), along, sides })
    }

    /// Drops each vertex whose triangle with its neighbours misses the window. The ring may then cross
    /// itself, but winds as before around every point in the window.
    fn shortened(&self, ring: &[Point]) -> Option<Vec<Point>> {
        let mut kept = Vec::new();
        for last in ring.iter().map(|&point| (point, self.sides_before(point))) {
            while matches!(kept[..], [.., a, b] if self.is_missed_by([a, b, last])) {
                kept.pop();
            }
            kept.push(last);
        }
        (kept.len() > 2).then(|| kept.into_iter().map(|(point, _)| point).collect())
    }

    /// A bit for each side that a point is beyond.
    fn sides_before(&self, point @ Point { x, y }: Point) -> u8 {
        let (Bounds { min, max }, [right, left]) = (self.bounds, self.sides);
        let is_right = direction_turn(self.along, [right, point]) == Clockwise;
        let is_left = direction_turn(self.along, [left, point]) == CounterClockwise;
        let beyond = [x < min.x, x > max.x, y < min.y, y > max.y, is_right, is_left];
        beyond.into_iter().fold(0, |bits, it| bits << 1 | u8::from(it))
    }

    /// Whether a side of the window, or one of a triangle, lies between the two.
    #[inline]
    fn is_missed_by(&self, [(a, of_a), (b, of_b), (c, of_c)]: [(Point, u8); 3]) -> bool {
        let Bounds { min, max } = self.bounds;
        let lies_between = |[p, q, far]: [Point; 3]| {
            let side = orientation(p, q, min);
            let others = [max, Point::new(min.x, max.y), Point::new(max.x, min.y)];
            side != Collinear
                && others.iter().all(|&it| orientation(p, q, it) == side)
                && orientation(p, q, far) != side
        };
        of_a & of_b & of_c != 0
            || of_a.min(of_b).min(of_c) != 0
                && [[a, b, c], [b, c, a], [c, a, b]].into_iter().any(lies_between)
    }
}

fn intersection(cell: &[Point], rings: &[Vec<Point>]) -> Result<MultiPolygon, OverlayError> {
    // An edge crosses a convex cell twice at most, so there is nothing to limit.
    let mut curves = Curves::default().limits(Limits::DEFAULT.with(Resource::Crossings, u64::MAX));
    curves.reserve(cell.len() + rings.iter().map(Vec::len).sum::<usize>());
    curves.add_ring(cell, None, Winding::FIRST);
    rings.iter().for_each(|ring| curves.add_ring(ring, None, Winding::SECOND));
    Ok(curves.fill(Rule::Boolean(polyhew_polygon::FillRule::Positive, [false, false, true]))?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_thin_slanted_cell_keeps_few_vertices() {
        let steps = (0..1000).flat_map(|it| [[1000 - it, it], [1000 - it, it + 1]]);
        let stairs = Vec::from_iter([[0, 0]].into_iter().chain(steps).map(Point::from));
        let ring = [[-900, -900], [2000, 2000], [1999, 2001], [-901, -899]].map(Point::from).into();
        let window = Window::around(&[Cell { site: 0, place: [0.0; 2], ring }]).unwrap();
        assert!(window.shortened(&stairs).unwrap().len() < 12);
    }
}
