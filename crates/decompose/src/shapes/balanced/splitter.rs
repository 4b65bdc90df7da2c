//! Finding a part's most even diagonal and cutting along it, in time linear in the part.
//!
//! Why there is a good one: let each diagonal of a triangulation point to its heavier side, where
//! its own ends count on neither. The triangles form a tree, so one has all its diagonals pointing
//! at it. Of the total weight W, two such sides have at most W together and three at most 2W, so one
//! has at most two thirds. Otherwise the triangle has just one diagonal: it is an ear, and that side
//! is its tip alone.
//!
//! Number a part's vertices by their *places* around it. Each diagonal is then a range of places,
//! the ranges nest, and sums of the weights before each place weigh any side in constant time:
//!
//! ```text
//!   places       0   1   2   3   4   5
//!   diagonals    ╰───────╯   ╰───────╯        in order: [0, 2], [3, 5], [2, 5]
//!                        ╰───────────╯
//! ```
//!
//! The polygon is triangulated once, and each part inherits the diagonals within it.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_polygon::Polygon;
use polyhew_triangulate::{Algorithm, triangulate};

use crate::DecomposeError;
use crate::request::refuse_holes;

/// A stack of triangulated parts, end to end in two buffers.
pub(super) struct Splitter {
    /// Each part's vertices, counter-clockwise.
    vertices: Vec<u32>,
    /// Each part's diagonals, as ascending places among its vertices. The diagonals between the
    /// ends of another come directly before it.
    diagonals: Vec<[u32; 2]>,
    /// Where each part starts in the two buffers.
    starts: Vec<(usize, usize)>,
    /// The weight that each vertex has left.
    weights: Vec<u64>,
    /// The weight before each place of the top part, and then its total.
    sums: Vec<u64>,
}

impl Splitter {
    /// Starts with the whole polygon. Without weights, only the number of vertices counts.
    pub(super) fn new(polygon: &Polygon, weights: Option<&[u32]>) -> Result<Self, DecomposeError> {
        refuse_holes(polygon)?;
        let vertices: Vec<u32> = polygon.boundaries().flatten().collect();
        Ok(Self {
            diagonals: nested_diagonals(polygon, &vertices),
            vertices,
            starts: vec![(0, 0)],
            weights: vertex_weights(polygon, weights.unwrap_or_default()),
            sums: Vec::new(),
        })
    }

    /// The vertices of the top part.
    pub(super) fn top(&self) -> impl ExactSizeIterator<Item = u32> {
        self.vertices[self.top_start().0..].iter().copied()
    }

    pub(super) fn pop(&mut self) {
        let (first_vertex, first_diagonal) = self.starts.pop().unwrap_or_default();
        self.vertices.truncate(first_vertex);
        self.diagonals.truncate(first_diagonal);
    }

    /// Replaces the top part, which is no triangle, by the parts right and then left of its most
    /// even diagonal. Returns that diagonal's ends, the smaller first.
    pub(super) fn split(&mut self) -> [u32; 2] {
        let best = self.most_even_diagonal();
        let (first_vertex, first_diagonal) = self.top_start();
        let [low, high] = self.diagonals.remove(first_diagonal + best);
        let [from, to] = [low, high].map(|place| first_vertex + place as usize);
        let ends = [self.vertices[from], self.vertices[to]];
        ends.iter().for_each(|&end| self.weights[end as usize] = 0);
        debug_assert!(high - low >= 2 && best + 2 >= (high - low) as usize, "diagonals nest");

        // The inner part, from `low` to `high`, moves to the end, and the outer part closes up.
        let between = high - low - 1;
        self.vertices.extend_from_within(from..=to);
        self.vertices.drain(from + 1..to);
        let vertices = &mut self.vertices[first_vertex..];
        let diagonals = &mut self.diagonals[first_diagonal..];
        let (inner_vertices, inner_diagonals) = (between as usize + 2, between as usize - 1);
        diagonals[best - inner_diagonals..].rotate_left(inner_diagonals);
        let mut lower = (vertices.len() - inner_vertices, diagonals.len() - inner_diagonals);
        let (outer, inner) = diagonals.split_at_mut(lower.1);
        inner.as_flattened_mut().iter_mut().for_each(|place| *place -= low);
        for place in outer.as_flattened_mut() {
            *place -= if *place > low { between } else { 0 };
        }

        // Going from `low` to `high`, the inner part is on the right.
        if ends[0] < ends[1] {
            vertices.rotate_right(inner_vertices);
            diagonals.rotate_right(inner_diagonals);
            lower = (inner_vertices, inner_diagonals);
        }
        self.starts.push((first_vertex + lower.0, first_diagonal + lower.1));
        [ends[0].min(ends[1]), ends[0].max(ends[1])]
    }

    /// Which diagonal of the top part has the lightest heavier side, and then the smallest larger one.
    fn most_even_diagonal(&mut self) -> usize {
        let (first_vertex, first_diagonal) = self.top_start();
        let (vertices, mut total) = (&self.vertices[first_vertex..], 0);
        self.sums.clear();
        self.sums.push(0);
        self.sums.extend(vertices.iter().map(|&vertex| {
            total += self.weights[vertex as usize];
            total
        }));
        let imbalance = |diagonal: &[u32; 2]| {
            let [low, high] = diagonal.map(|place| place as usize);
            let inner = self.sums[high] - self.sums[low + 1];
            let outer = total - (self.sums[high + 1] - self.sums[low]);
            (inner.max(outer), (high - low).max(vertices.len() - (high - low)))
        };
        let imbalances = self.diagonals[first_diagonal..].iter().map(imbalance).enumerate();
        imbalances.min_by_key(|&(_, imbalance)| imbalance).expect("the part is no triangle").0
    }

    fn top_start(&self) -> (usize, usize) {
        self.starts.last().copied().unwrap_or_default()
    }
}

/// The diagonals of a triangulation, in the form of [`Splitter::diagonals`].
fn nested_diagonals(polygon: &Polygon, ring: &[u32]) -> Vec<[u32; 2]> {
    let mut places = vec![0; polygon.points().len()];
    ring.iter().zip(0..).for_each(|(&vertex, place)| places[vertex as usize] = place);
    // Each triangle spans one diagonal, but for the last, which spans the ring's closing edge.
    let span = |triangle: [u32; 3]| {
        let [a, b, c] = triangle.map(|vertex| places[vertex as usize]);
        [a.min(b).min(c), a.max(b).max(c)]
    };
    let mut spans: Vec<_> = triangulate(polygon, Algorithm::Auto).into_iter().map(span).collect();
    spans.sort_unstable_by_key(|&[low, high]| u64::from(high) << 32 | u64::from(!low));
    spans.pop();
    spans
}

/// Gathers the weights of the points at one position under the first of them.
fn vertex_weights(polygon: &Polygon, weights: &[u32]) -> Vec<u64> {
    let points = polygon.points();
    let (mut totals, mut vertex) = (vec![0; points.len()], 0);
    for (index, &weight) in weights.iter().enumerate() {
        if points[index] != points[vertex] {
            vertex = if points[index] == points[0] { 0 } else { index };
        }
        totals[vertex] += u64::from(weight);
    }
    totals
}
