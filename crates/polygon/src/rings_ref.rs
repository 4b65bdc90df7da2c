//! Borrowed rings: well-formed, but not yet known to be a valid polygon.

use core::ops::Range;

use polyhew_predicates::internal::OrientationFilter;
use polyhew_predicates::{Bounds, Orientation, Point, orientation};

use crate::{MAX_VERTICES, PolygonError, PolygonErrorKind};

/// Points within the allowed range, and ascending hole starts that lie among them.
#[derive(Clone, Copy, Debug)]
pub struct RingsRef<'a> {
    /// The points of all rings.
    pub points: &'a [Point],
    /// The index of each hole's first point.
    pub hole_starts: &'a [u32],
    /// The box around the points.
    pub bounds: Bounds,
}

impl<'a> RingsRef<'a> {
    /// Makes the checks that even trusted input gets, in O(n).
    ///
    /// # Errors
    ///
    /// If a coordinate or a hole start is out of range, or there are too many points.
    #[inline]
    pub fn new(points: &'a [[f64; 2]], hole_starts: &'a [u32]) -> Result<Self, PolygonError> {
        let points = Point::from_arrays(points);
        // The box ignores NaN, but the sum keeps it.
        let (mut bounds, mut sum) = (Bounds::EMPTY, [0.0; 2]);
        for &point in points {
            (bounds, sum) = (bounds.including(point), [sum[0] + point.x, sum[1] + point.y]);
        }
        let is_in_range = bounds.min.is_in_range() && bounds.max.is_in_range();
        let is_finite = points.is_empty() || (is_in_range && !(sum[0] + sum[1]).is_nan());
        let well_formed = is_finite && points.len() <= MAX_VERTICES;
        let rings = Self { points, hole_starts, bounds };
        if well_formed && rings.ranges().all(|ring| ring.start <= ring.end) {
            Ok(rings)
        } else {
            Err(rings.malformation())
        }
    }

    #[cold]
    fn malformation(self) -> PolygonError {
        if self.points.len() > MAX_VERTICES {
            return self.ring_error(PolygonErrorKind::TooManyVertices, 0, 0..0);
        }
        let misplaced = |ring: Range<usize>| ring.start > ring.end || ring.end > self.points.len();
        if let Some(ring) = self.ranges().position(misplaced) {
            return self.ring_error(PolygonErrorKind::BadHoleStart, ring + 1, 0..0);
        }
        let vertex = self.points.iter().position(|point| !point.is_in_range()).unwrap_or(0);
        let Point { x, y } = self.points[vertex];
        let kind = if x.is_nan() || y.is_nan() {
            PolygonErrorKind::NotANumber
        } else if x.is_infinite() || y.is_infinite() {
            PolygonErrorKind::Infinite
        } else {
            PolygonErrorKind::OutOfRange
        };
        self.error(kind, vertex as u32)
    }

    /// The position of a vertex.
    #[inline(always)]
    pub fn point(&self, vertex: u32) -> Point {
        self.points[vertex as usize]
    }

    /// An orientation test for points within the bounds.
    #[inline]
    pub fn filter(&self) -> OrientationFilter {
        OrientationFilter::new(self.bounds)
    }

    /// The indices of each ring's points, shell first.
    #[inline]
    pub fn ranges(self) -> impl ExactSizeIterator<Item = Range<usize>> + Clone + 'a {
        (0..self.hole_starts.len() + 1).map(move |ring| self.range(ring))
    }

    /// The indices of one ring's points.
    #[inline]
    pub fn range(&self, ring: usize) -> Range<usize> {
        let start = ring.checked_sub(1).map_or(0, |hole| self.hole_starts[hole] as usize);
        start..self.hole_starts.get(ring).map_or(self.points.len(), |&end| end as usize)
    }

    /// At least as many as a triangulation of these rings has triangles.
    #[inline]
    pub fn max_triangles(&self) -> usize {
        self.points.len() + 2 * self.hole_starts.len()
    }

    /// The ring that a vertex belongs to.
    #[inline]
    pub fn ring_of(&self, vertex: u32) -> usize {
        self.hole_starts.partition_point(|&start| start <= vertex)
    }

    /// A ring's range without its closing points and the repeats of its last vertex.
    #[inline]
    pub fn trimmed(&self, Range { start, mut end }: Range<usize>) -> Range<usize> {
        let points = self.points;
        // `==` would branch on x, which for the holes of a tile map is a toss-up.
        while end > start + 1
            && (points[end - 1].lead(points[start]) == 0.0
                || points[end - 1].lead(points[end - 2]) == 0.0)
        {
            end -= 1;
        }
        start..end
    }

    /// A ring's vertices in the given order. Of repeated points, the first stands for all.
    pub fn vertices(self, ring: usize) -> impl DoubleEndedIterator<Item = u32> + Clone + 'a {
        let range = self.trimmed(self.range(ring));
        let (start, points) = (range.start, self.points);
        range.filter(move |&i| i == start || points[i] != points[i - 1]).map(|i| i as u32)
    }

    /// A ring's vertices in the order that keeps the interior on the left.
    pub fn boundary(self, ring: usize) -> impl Iterator<Item = u32> + Clone + 'a {
        let as_given = self.is_counter_clockwise(ring) == (ring == 0);
        let mut vertices = self.vertices(ring);
        core::iter::from_fn(move || if as_given { vertices.next() } else { vertices.next_back() })
    }

    /// A simple ring turns the way it winds at its first vertex in sweep order.
    pub fn is_counter_clockwise(self, ring: usize) -> bool {
        turn_at_first_vertex(&self.points[self.range(ring)]) != Orientation::Clockwise
    }

    /// An error located at a vertex.
    #[cold]
    pub fn error(&self, kind: PolygonErrorKind, vertex: u32) -> PolygonError {
        let ring = self.ring_of(vertex);
        let point = self.point(vertex);
        let vertex = vertex as usize - self.range(ring).start;
        PolygonError { kind, ring, vertex, point, crossing: None }
    }

    /// An error about a whole ring, which may be empty.
    #[cold]
    pub(crate) fn ring_error(
        &self,
        kind: PolygonErrorKind,
        ring: usize,
        range: Range<usize>,
    ) -> PolygonError {
        let point = self.points[range].first().copied().unwrap_or(Point::new(f64::NAN, f64::NAN));
        PolygonError { kind, ring, vertex: 0, point, crossing: None }
    }
}

/// How a ring turns at its first vertex in sweep order.
pub(crate) fn turn_at_first_vertex(ring: &[Point]) -> Orientation {
    turn_at(ring, first_in_sweep_order(ring.iter().copied()))
}

/// Whether a simple ring, whose least x is known, is counter-clockwise. It looks only as far as that.
#[inline]
pub fn winds_left(ring: &[Point], left: f64) -> bool {
    let at = ring.iter().position(|it| it.x == left).unwrap_or(0);
    match turn_at(ring, at) {
        // Its left side runs down.
        Orientation::Collinear => ring[at..]
            .iter()
            .chain(ring)
            .find(|&&it| it != ring[at])
            .is_some_and(|it| it.y < ring[at].y),
        turn => turn == Orientation::CounterClockwise,
    }
}

#[inline]
fn turn_at(ring: &[Point], at: usize) -> Orientation {
    let mut others = ring[at..].iter().chain(&ring[..at]).filter(|&&p| p != ring[at]);
    let neighbours = others.next().zip(others.next_back());
    neighbours
        .map_or(Orientation::Collinear, |(&after, &before)| orientation(before, ring[at], after))
}

/// The place of the point that precedes all others, or 0 if there is none.
#[inline]
pub fn first_in_sweep_order(points: impl Iterator<Item = Point> + Clone) -> usize {
    // Two passes that seldom branch are faster than one that has to guess.
    let left = points.clone().fold(f64::INFINITY, |left, it| if it.x < left { it.x } else { left });
    let leftmost = points.enumerate().filter(|(_, it)| it.x == left);
    leftmost.reduce(|a, b| if b.1.y < a.1.y { b } else { a }).map_or(0, |(place, _)| place)
}
