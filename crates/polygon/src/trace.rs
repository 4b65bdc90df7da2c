//! The outlines of the filled cells of a grid.
//!
//! The cells are labelled by their connected component, and then each ring is walked along the sides
//! of cells, with its component on the left. The only choice is where two cells meet at a corner:
//!
//! ```text
//!    ┌───┐               ┌───┐       If they are of one component, the ring turns away from it,
//!    │ a │               │ a │       and so stays beside the same empty cell. Each ring then parts
//!    └───┘┌───┐          └──┐└───┐   two connected sets of cells, which makes it simple. Rings of
//!         │ b │             │ a  │   one polygon may touch there, as validity allows.
//!         └───┘             └────┘
//! ```

use alloc::vec::Vec;
use core::fmt;

use polyhew_predicates::Point;
use polyhew_support::internal::{NONE, UnionFind};

use crate::{MAX_VERTICES, MultiPolygon, Polygon};

/// The most cells that [`trace`] takes: 2²⁷, or about 11,500 × 11,500.
pub const MAX_CELLS: usize = MAX_VERTICES / 4;

/// A grid has more than [`MAX_CELLS`] cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TooManyCells {
    /// The grid's columns.
    pub width: usize,
    /// The grid's rows.
    pub height: usize,
}

impl fmt::Display for TooManyCells {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a grid of {} × {} has over {MAX_CELLS} cells", self.width, self.height)
    }
}

impl core::error::Error for TooManyCells {}

/// The polygons that the filled cells of a tile map or a sprite make.
///
/// `is_filled(x, y)` is asked once for each cell, row by row, and that cell is the unit square from
/// (x, y) to (x + 1, y + 1). Cells that share a side are in one polygon, and a shared corner joins
/// nothing. The polygons come in the order of their first cells, and have no straight vertices.
///
/// It takes linear time, but for the inverse Ackermann factor of union-find, and 5 bytes a cell.
///
/// Source: A. Rosenfeld and J. L. Pfaltz, "Sequential operations in digital picture processing"
/// (1966), for the labels.
///
/// ```
/// let level = [b"....", b".##.", b"...#"];
/// let floor = polyhew_polygon::trace(4, 3, |x, y| level[y][x] == b'.')?;
/// assert_eq!((floor.len(), floor[0].hole_starts().len(), floor[0].area()), (1, 1, 9.0));
/// # Ok::<(), polyhew_polygon::TooManyCells>(())
/// ```
///
/// # Errors
/// If there are more than [`MAX_CELLS`] cells. None has been asked about then.
#[doc(alias = "contour", alias = "polygonize", alias = "marching squares", alias = "tile map")]
pub fn trace(
    width: usize,
    height: usize,
    is_filled: impl FnMut(usize, usize) -> bool,
) -> Result<MultiPolygon, TooManyCells> {
    match width.checked_mul(height) {
        Some(0) => Ok(MultiPolygon::default()),
        Some(1..=MAX_CELLS) => Ok(Components::new(width, height, is_filled).outlines()),
        _ => Err(TooManyCells { width, height }),
    }
}

/// A cell, or its corner with the least coordinates.
type Cell = [i32; 2];

struct Components {
    width: usize,
    height: usize,
    /// For each cell, the first run of its component, or `NONE`. A run is a stretch of a row.
    labels: Vec<u32>,
    runs: usize,
}

impl Components {
    fn new(width: usize, height: usize, mut is_filled: impl FnMut(usize, usize) -> bool) -> Self {
        let (mut labels, mut runs) = (Vec::with_capacity(width * height), 0);
        for y in 0..height {
            let mut is_in_run = false;
            labels.extend((0..width).map(|x| {
                let is_cell_filled = is_filled(x, y);
                runs += u32::from(is_cell_filled && !is_in_run);
                is_in_run = is_cell_filled;
                if is_in_run { runs - 1 } else { NONE }
            }));
        }
        let (mut components, mut joined) = (UnionFind::default(), [NONE; 2]);
        components.reset(runs as usize);
        for (&below, &above) in labels.iter().zip(&labels[width..]) {
            if below != NONE && above != NONE && joined != [below, above] {
                joined = [below, above];
                components.join(below, above);
            }
        }
        for label in labels.iter_mut().filter(|label| **label != NONE) {
            *label = components.find(*label);
        }
        Self { width, height, labels, runs: runs as usize }
    }

    /// Each ring has a side along the bottom of a filled cell, and a component's first is on its shell.
    fn outlines(&self) -> MultiPolygon {
        let mut is_walked = alloc::vec![false; self.labels.len()];
        let mut place_of_label = alloc::vec![NONE; self.runs];
        let mut polygons: Vec<(Vec<Point>, Vec<u32>)> = Vec::new();
        for (index, &label) in self.labels.iter().enumerate() {
            let below = index.checked_sub(self.width).map_or(NONE, |below| self.labels[below]);
            if label == NONE || below != NONE || is_walked[index] {
                continue;
            }
            let place = &mut place_of_label[label as usize];
            if *place == NONE {
                *place = polygons.len() as u32;
                polygons.push(Default::default());
            }
            let (points, hole_starts) = &mut polygons[*place as usize];
            hole_starts.extend(Some(points.len() as u32).filter(|&start| start > 0));
            let cell = [index % self.width, index / self.width].map(|it| it as i32);
            self.walk(cell, points, &mut is_walked);
        }
        let polygon = |(points, hole_starts)| Polygon::from_valid_parts(points, hole_starts);
        MultiPolygon::of_new_points(polygons.into_iter().map(polygon).collect())
    }

    /// Adds the corners of the ring along the bottom of `first`. No earlier cell has it there, so
    /// that side starts at a corner.
    fn walk(&self, first: Cell, corners: &mut Vec<Point>, is_walked: &mut [bool]) {
        const EAST: [i32; 2] = [1, 0];
        let label = self.label(first);
        let point = |[x, y]: Cell| Point::new(x.into(), y.into());
        let (mut at, mut heading) = (first, EAST);
        corners.push(point(at));
        loop {
            if heading == EAST {
                is_walked[at[1] as usize * self.width + at[0] as usize] = true;
            }
            let [dx, dy] = heading;
            at = [at[0] + dx, at[1] + dy];
            if at == first {
                return;
            }
            let [left, right] = [[-dy, dx], [dy, -dx]];
            let is_ours_ahead = |[x, y]: [i32; 2]| {
                self.label([at[0] + (dx + x - 1) / 2, at[1] + (dy + y - 1) / 2]) == label
            };
            heading = match (is_ours_ahead(left), is_ours_ahead(right)) {
                (true, false) => continue,
                (_, true) => right,
                (false, false) => left,
            };
            corners.push(point(at));
        }
    }

    fn label(&self, cell: Cell) -> u32 {
        // Negative coordinates wrap around to large ones.
        let [x, y] = cell.map(|it| it as usize);
        if x < self.width && y < self.height { self.labels[y * self.width + x] } else { NONE }
    }
}
