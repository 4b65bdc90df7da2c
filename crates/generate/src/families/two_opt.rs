//! Auer and Held's 2-opt moves.

use polyhew_predicates::{Point, SegmentRelation, segment_relation};

use super::scatter::scatter;
use crate::random::Random;
use crate::ring::Ring;

/// Two indices of points, in either order.
type Edge = [u32; 2];

/// Starts from a random tour, and reconnects two crossing edges for as long as there are any.
///
/// Each move shortens the tour, so the moves come to an end. An edge is filed in a grid once it
/// crosses no filed edge, and so the tour is simple when none is left to check.
pub(crate) fn two_opt(random: &mut Random, n: usize) -> Ring {
    let points = scatter(random, n);
    let mut tour = Tour::new(n);
    let mut filed = EdgeGrid::new(&points);
    let mut unchecked: Vec<Edge> = (0..n).map(|at| [at as u32, ((at + 1) % n) as u32]).collect();
    while let Some(edge) = random.take(&mut unchecked) {
        match filed.find_crossing(edge) {
            Some(other) => {
                filed.remove(other);
                unchecked.extend(tour.reconnect(edge, other));
            }
            None => filed.insert(edge),
        }
    }
    tour.order.iter().map(|&index| points[index as usize]).collect()
}

/// A cyclic order of the points, and each point's place in it.
struct Tour {
    order: Vec<u32>,
    place: Vec<u32>,
}

impl Tour {
    fn new(n: usize) -> Self {
        Self { order: (0..n as u32).collect(), place: (0..n as u32).collect() }
    }

    /// Replaces two edges by the only other two that keep one cycle, and returns those.
    fn reconnect(&mut self, one: Edge, other: Edge) -> [Edge; 2] {
        let n = self.order.len();
        let [one, other] = [one, other].map(|edge| self.place_of_end(edge));
        let (start, end) = (one.min(other), one.max(other));
        let [a, b, c, d] = [start + n - 1, start, end - 1, end].map(|at| self.order[at % n]);
        // Reversing either stretch between the edges gives the same cycle.
        if 2 * (end - start) <= n {
            self.reverse(start, end);
        } else {
            self.reverse(end, start + n);
        }
        [[a, c], [b, d]]
    }

    /// The place of the end that the tour reaches second.
    fn place_of_end(&self, edge: Edge) -> usize {
        let [a, b] = edge.map(|index| self.place[index as usize] as usize);
        if (a + 1) % self.order.len() == b { b } else { a }
    }

    /// Reverses the places `start..end`, which may wrap round.
    fn reverse(&mut self, start: usize, end: usize) {
        let n = self.order.len();
        let wrapped = |at| if at < n { at } else { at - n };
        for step in 0..(end - start) / 2 {
            let (low, high) = (wrapped(start + step), wrapped(end - 1 - step));
            self.order.swap(low, high);
            self.place[self.order[low] as usize] = low as u32;
            self.place[self.order[high] as usize] = high as u32;
        }
    }
}

/// Edges, each listed in every square cell that it passes through.
struct EdgeGrid<'a> {
    points: &'a [Point],
    columns: usize,
    cell_width: f64,
    cells: Vec<Vec<Edge>>,
}

impl<'a> EdgeGrid<'a> {
    fn new(points: &'a [Point]) -> Self {
        let columns = points.len().isqrt().div_ceil(2);
        let extent = points.iter().fold(0.0_f64, |extent, point| extent.max(point.x).max(point.y));
        let cell_width = (extent / columns as f64).floor() + 2.0;
        Self { points, columns, cell_width, cells: vec![Vec::new(); columns * columns] }
    }

    fn insert(&mut self, edge: Edge) {
        self.cells_along(edge).for_each(|cell| self.cells[cell].push(edge));
    }

    fn remove(&mut self, edge: Edge) {
        self.cells_along(edge).for_each(|cell| self.cells[cell].retain(|&other| other != edge));
    }

    fn find_crossing(&self, edge: Edge) -> Option<Edge> {
        let crosses = |&other: &Edge| {
            !other.iter().any(|end| edge.contains(end))
                && segment_relation(self.ends(edge), self.ends(other)) == SegmentRelation::Crossing
        };
        self.cells_along(edge).flat_map(|cell| &self.cells[cell]).copied().find(crosses)
    }

    /// The cells that the edge meets. A margin of 1 covers rounding.
    fn cells_along(&self, edge: Edge) -> impl Iterator<Item = usize> + use<> {
        let Self { columns, cell_width, .. } = *self;
        let [a, b] = self.ends(edge);
        let slot = move |coordinate: f64| (coordinate / cell_width) as usize;
        // Scattered points differ in x.
        let slope = (b.y - a.y) / (b.x - a.x);
        let (left, right) = (a.x.min(b.x), a.x.max(b.x));
        (slot(left)..=slot(right)).flat_map(move |column| {
            let walls = [column, column + 1].map(|wall| wall as f64 * cell_width);
            let [y0, y1] = walls.map(|x| a.y + slope * (x.clamp(left, right) - a.x));
            let rows = slot(y0.min(y1) - 1.0)..=slot(y0.max(y1) + 1.0).min(columns - 1);
            rows.map(move |row| column * columns + row)
        })
    }

    fn ends(&self, edge: Edge) -> [Point; 2] {
        edge.map(|index| self.points[index as usize])
    }
}
