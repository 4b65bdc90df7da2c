//! A grid that answers most point tests in one step.
//!
//! A cell is *mixed* if the box of an edge touches it. Rounding keeps the order of coordinates, so
//! every point of an edge falls into a mixed cell. A stretch of other cells in a row is thus all in
//! the same polygons, and one test speaks for it.

use alloc::vec;
use alloc::vec::Vec;
use core::borrow::Borrow;

use polyhew_polygon::{Bounds, Point, Polygon};

use super::Prepared;

const CELLS_A_VERTEX: usize = 8;

/// Keeps the grid within 16 MB.
const MAX_CELLS: usize = 1 << 22;

const OUTSIDE: u32 = u32::MAX;
const MIXED: u32 = u32::MAX - 1;

/// What is known of all the points in a cell.
pub(super) enum Cell {
    Outside,
    /// In this polygon, and no other.
    Inside(usize),
    Mixed,
}

#[derive(Debug)]
pub(super) struct Raster {
    axes: [Axis; 2],
    /// Row by row: a polygon's number, `OUTSIDE` or `MIXED`.
    cells: Vec<u32>,
}

#[derive(Clone, Copy, Debug)]
struct Axis {
    origin: f64,
    scale: f64,
    count: usize,
}

impl Axis {
    #[inline]
    fn place_of(self, value: f64) -> usize {
        (((value - self.origin) * self.scale) as u32 as usize).min(self.count - 1)
    }

    /// A value that falls into a place, if floats are that fine.
    fn middle_of(self, place: usize) -> Option<f64> {
        let value = self.origin + (place as f64 + 0.5) / self.scale;
        (value.is_finite() && self.place_of(value) == place).then_some(value)
    }
}

impl Raster {
    /// How many point tests take as long as making one for so many vertices.
    pub(super) fn price(vertices: usize) -> usize {
        vertices.saturating_add(64)
    }

    pub(super) fn new<P: Borrow<Polygon>>(prepared: &Prepared<P>) -> Self {
        let (bounds, vertices) = (prepared.bounds, prepared.point_count());
        let count = vertices.saturating_mul(CELLS_A_VERTEX).min(MAX_CELLS);
        let columns = libm::sqrt(count as f64 * (bounds.width() / bounds.height()));
        let columns = (columns as usize).clamp(1, count);
        let axis = |origin, size: f64, count| Axis { origin, scale: count as f64 / size, count };
        let axes @ [x, y] = [
            axis(bounds.min.x, bounds.width(), columns),
            axis(bounds.min.y, bounds.height(), count / columns),
        ];
        let mut cells = count_edges(prepared.polygons.iter().map(P::borrow), axes);
        for (row, cells) in cells.chunks_mut(columns).enumerate() {
            let mut column = 0;
            for stretch in cells.chunk_by_mut(|&a, &b| (a == 0) == (b == 0)) {
                let sample = x.middle_of(column).zip(y.middle_of(row)).filter(|_| stretch[0] == 0);
                let mut cell = if sample.is_some() { OUTSIDE } else { MIXED };
                if let Some((x, y)) = sample {
                    prepared.locate(Point::new(x, y), |number, _| {
                        cell = if cell == OUTSIDE { number as u32 } else { MIXED };
                        (cell != MIXED).then_some(())
                    });
                }
                stretch.fill(cell);
                column += stretch.len();
            }
        }
        Self { axes, cells }
    }

    /// The point must be within the bounds.
    #[inline]
    pub(super) fn cell_at(&self, point: Point) -> Cell {
        let [x, y] = self.axes;
        match self.cells[y.place_of(point.y) * x.count + x.place_of(point.x)] {
            OUTSIDE => Cell::Outside,
            MIXED => Cell::Mixed,
            number => Cell::Inside(number as usize),
        }
    }
}

/// How many edges' boxes touch each cell. Only the corners of a box are marked, and then summed.
fn count_edges<'a>(polygons: impl Iterator<Item = &'a Polygon>, [x, y]: [Axis; 2]) -> Vec<u32> {
    let mut counts = vec![0_u32; x.count * y.count];
    for ring in polygons.flat_map(Polygon::rings) {
        let mut from = ring[ring.len() - 1];
        for &to in ring {
            let Bounds { min, max } = Bounds::of([from, to]);
            for (row, sign) in [(y.place_of(min.y), 1), (y.place_of(max.y) + 1, -1)] {
                for (column, by) in [(x.place_of(min.x), sign), (x.place_of(max.x) + 1, -sign)] {
                    if row < y.count && column < x.count {
                        let count = &mut counts[row * x.count + column];
                        *count = count.wrapping_add_signed(by);
                    }
                }
            }
            from = to;
        }
    }
    let mut below = vec![0_u32; x.count];
    for row in counts.chunks_mut(x.count) {
        let mut sum = 0_u32;
        for (count, below) in row.iter_mut().zip(&mut below) {
            sum = sum.wrapping_add(*count);
            *below = below.wrapping_add(sum);
            *count = *below;
        }
    }
    counts
}
