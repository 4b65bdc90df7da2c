//! An orthogonal polygon, grown rectangle by rectangle on a board of square cells.

use crate::random::Random;
use crate::ring::{Ring, point};

/// A cell, or the lattice point at its lower left.
type Cell = [i32; 2];

/// A rectangle's sides are at most this many cells long.
const LONGEST: i32 = 6;
/// The width of a cell in the output. Each edge is shifted by less, so edges keep their order.
const CELL_WIDTH: i64 = 4;

/// Adds only rectangles that keep the outline simple and do not take it past `n` corners.
pub(crate) fn rectilinear(random: &mut Random, n: usize) -> Ring {
    loop {
        let mut board = Board::new(4 * LONGEST + 3 * n.isqrt() as i32);
        // Growth seldom runs out of places before it is done, and then starts afresh.
        if board.grow(random, n) {
            return shift_edges(random, &board.outline());
        }
    }
}

/// Moves each edge sideways a little, so that some edges line up and others do not.
fn shift_edges(random: &mut Random, corners: &[Cell]) -> Ring {
    let shifts: Vec<_> = corners.iter().map(|_| random.integer(0..=CELL_WIDTH - 2)).collect();
    let shifted = |(at, &[x, y]): (usize, &Cell)| {
        // Even edges are horizontal. Each takes the index of the corner where it starts.
        let horizontal = at & !1;
        let vertical = ((at + corners.len() - 1) % corners.len()) | 1;
        point(
            CELL_WIDTH * i64::from(x) + shifts[vertical],
            CELL_WIDTH * i64::from(y) + shifts[horizontal],
        )
    };
    corners.iter().enumerate().map(shifted).collect()
}

/// A square of cells. The filled ones have a simple outline and keep off the border.
struct Board {
    side: i32,
    filled: Vec<bool>,
}

impl Board {
    fn new(side: i32) -> Self {
        Self { side, filled: vec![false; (side * side) as usize] }
    }

    /// Fills rectangles until the outline has `n` corners, and says whether it got there.
    fn grow(&mut self, random: &mut Random, n: usize) -> bool {
        let first = Rectangle::covering(random, [self.side / 2; 2]);
        self.paint(first, true);
        let mut corners = 4;
        let mut frontier: Vec<Cell> = first.surroundings().collect();
        while corners < n {
            let Some(cell) = random.take(&mut frontier) else { return false };
            let rectangle = Rectangle::covering(random, cell);
            if !self.can_join(rectangle) {
                continue;
            }
            let before = self.corners_on(rectangle);
            self.paint(rectangle, true);
            let after = corners + self.corners_on(rectangle) - before;
            if corners < after && after <= n {
                corners = after;
                frontier.extend(rectangle.surroundings().filter(|&cell| !self.is_filled(cell)));
            } else {
                self.paint(rectangle, false);
            }
        }
        true
    }

    /// Whether the rectangle is free and meets the outline in one stretch, longer than a point.
    fn can_join(&self, rectangle: Rectangle) -> bool {
        let Rectangle { low, high } = rectangle;
        let fits = (0..2).all(|axis| low[axis] > 0 && high[axis] < self.side);
        if !fits || rectangle.cells().any(|cell| self.is_filled(cell)) {
            return false;
        }
        let around = || rectangle.surroundings().map(|cell| self.is_filled(cell));
        let changes = around().zip(around().cycle().skip(1)).filter(|(a, b)| a != b).count();
        let is_alongside =
            |[x, y]: Cell| (low[0]..high[0]).contains(&x) || (low[1]..high[1]).contains(&y);
        changes == 2
            && rectangle.surroundings().any(|cell| is_alongside(cell) && self.is_filled(cell))
    }

    /// How many corners of the outline lie in the closed rectangle.
    fn corners_on(&self, Rectangle { low, high }: Rectangle) -> usize {
        let points = Rectangle { low, high: high.map(|end| end + 1) }.cells();
        points.filter(|&point| self.is_corner(point)).count()
    }

    fn is_corner(&self, [x, y]: Cell) -> bool {
        let around = [[x - 1, y - 1], [x, y - 1], [x - 1, y], [x, y]];
        around.into_iter().filter(|&cell| self.is_filled(cell)).count() % 2 == 1
    }

    /// The corners in order, starting with a horizontal edge.
    fn outline(&self) -> Vec<Cell> {
        let whole = Rectangle { low: [0, 0], high: [self.side; 2] };
        let mut corners: Vec<Cell> =
            whole.cells().find(|&cell| self.is_filled(cell)).into_iter().collect();
        while let Some(&[x, y]) = corners.last() {
            // Edges alternate in direction, and each runs on to the first corner it meets.
            let axis = (corners.len() - 1) % 2;
            let beside = if axis == 0 { [x, y - 1] } else { [x - 1, y] };
            let step = if self.is_filled([x, y]) == self.is_filled(beside) { -1 } else { 1 };
            let mut next = [x, y];
            next[axis] += step;
            while !self.is_corner(next) {
                next[axis] += step;
            }
            if next == corners[0] {
                break;
            }
            corners.push(next);
        }
        corners
    }

    fn is_filled(&self, [x, y]: Cell) -> bool {
        self.filled[(y * self.side + x) as usize]
    }

    fn paint(&mut self, rectangle: Rectangle, filled: bool) {
        rectangle.cells().for_each(|[x, y]| self.filled[(y * self.side + x) as usize] = filled);
    }
}

/// The cells from `low` up to, but not including, `high`.
#[derive(Clone, Copy)]
struct Rectangle {
    low: Cell,
    high: Cell,
}

impl Rectangle {
    /// A random rectangle with `cell` in one of its corners.
    fn covering(random: &mut Random, cell: Cell) -> Self {
        let [(left, right), (bottom, top)] = cell.map(|at| {
            let length = random.integer(1..=LONGEST.into()) as i32;
            if random.coin() { (at, at + length) } else { (at + 1 - length, at + 1) }
        });
        Self { low: [left, bottom], high: [right, top] }
    }

    fn cells(self) -> impl Iterator<Item = Cell> {
        let Self { low, high } = self;
        (low[1]..high[1]).flat_map(move |y| (low[0]..high[0]).map(move |x| [x, y]))
    }

    /// The cells just outside, in order around the rectangle.
    fn surroundings(self) -> impl Iterator<Item = Cell> + Clone {
        let ([left, bottom], [right, top]) = (self.low.map(|start| start - 1), self.high);
        ((left..right).map(move |x| [x, bottom]))
            .chain((bottom..top).map(move |y| [right, y]))
            .chain((left..right).rev().map(move |x| [x + 1, top]))
            .chain((bottom..top).rev().map(move |y| [left, y + 1]))
    }
}
