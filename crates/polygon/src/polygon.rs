//! The owned, validated polygon.

use alloc::vec::Vec;
use core::f64::consts::TAU;

use polyhew_predicates::{Bounds, Orientation, Point, orientation};

use crate::rings_ref::RingsRef;
use crate::{MAX_VERTICES, PolygonError, PolygonErrorKind, Validator};

/// A shell and its holes, known to be [valid](crate).
///
/// The points are kept exactly as given, closing and repeated ones included, so an index in any
/// result is an index into the caller's points.
///
/// ```
/// use polyhew_polygon::Polygon;
///
/// let closed_and_clockwise = [[0.0, 0.0], [0.0, 3.0], [4.0, 0.0], [0.0, 0.0]];
/// let triangle = Polygon::new(&closed_and_clockwise, &[])?;
/// assert_eq!(triangle.points().len(), 4);
/// assert!(triangle.boundaries().flatten().eq([2, 1, 0]));
/// # Ok::<(), polyhew_polygon::PolygonError>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Polygon {
    points: Vec<Point>,
    hole_starts: Vec<u32>,
    bounds: Bounds,
}

impl Polygon {
    /// Validates and copies the shell's points followed by each hole's. `hole_starts` has the
    /// index of each hole's first point. Takes O(n log n) time.
    ///
    /// # Errors
    ///
    /// If the rings are not a [valid](crate) polygon, or a coordinate is NaN, infinite or beyond
    /// [`MAX_COORDINATE`](crate::MAX_COORDINATE). The error locates one fault.
    pub fn new(points: &[[f64; 2]], hole_starts: &[u32]) -> Result<Self, PolygonError> {
        Self::from_parts(Point::from_arrays(points).to_vec(), hole_starts.to_vec())
    }

    /// Validates the shell followed by its holes. Indices count through all rings in order.
    ///
    /// # Errors
    ///
    /// As for [`new`](Self::new).
    pub fn from_rings(
        rings: impl IntoIterator<Item: IntoIterator<Item: Into<Point>>>,
    ) -> Result<Self, PolygonError> {
        let (mut points, mut hole_starts) = (Vec::new(), Vec::new());
        for (index, ring) in rings.into_iter().enumerate() {
            if index > 0 {
                hole_starts.push(points.len() as u32);
            }
            points.extend(ring.into_iter().map(Into::into));
        }
        Self::from_parts(points, hole_starts)
    }

    /// The rectangle with sides along the axes and these two opposite corners, counter-clockwise
    /// from its lower left one.
    ///
    /// # Errors
    ///
    /// If it has no area, or a coordinate is out of range.
    #[doc(alias = "box")]
    pub fn rectangle(
        corner: impl Into<Point>,
        opposite: impl Into<Point>,
    ) -> Result<Self, PolygonError> {
        let (a, b) = (corner.into(), opposite.into());
        let [[left, right], [bottom, top]] =
            [(a.x, b.x), (a.y, b.y)].map(|(a, b)| if a < b { [a, b] } else { [b, a] });
        Self::new(&[[left, bottom], [right, bottom], [right, top], [left, top]], &[])
    }

    /// The regular polygon whose corners lie on a circle, up to their rounding. It runs
    /// counter-clockwise from the corner with the greatest x.
    ///
    /// ```
    /// let pond = polyhew_polygon::Polygon::circle([5, 5], 2.0, 64)?;
    /// assert!((pond.area() - 4.0 * std::f64::consts::PI).abs() < 0.03);
    /// # Ok::<(), polyhew_polygon::PolygonError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there are under three sides or over [`MAX_VERTICES`], or the corners are out of range or
    /// too near to be told apart.
    #[doc(alias = "disk", alias = "regular polygon")]
    pub fn circle(
        center: impl Into<Point>,
        radius: f64,
        sides: usize,
    ) -> Result<Self, PolygonError> {
        let (center, radius) = (center.into(), radius.abs());
        if sides > MAX_VERTICES {
            let (kind, point) = (PolygonErrorKind::TooManyVertices, Point::new(f64::NAN, f64::NAN));
            return Err(PolygonError { kind, ring: 0, vertex: 0, point, crossing: None });
        }
        let corner = |number: usize| {
            // Whole quarters are turned exactly, so that corners on the axes are exact.
            let (quarters, rest) = (4 * number / sides, 4 * number % sides);
            let (y, x) = libm::sincos(TAU / 4.0 * rest as f64 / sides as f64);
            let [x, y] = [[x, y], [-y, x], [-x, -y], [y, -x]][quarters];
            Point::new(center.x + radius * x, center.y + radius * y)
        };
        Self::from_parts((0..sides).map(corner).collect(), Vec::new())
    }

    /// Moves each point, which keeps its index. The result is validated, as rounding can spoil even
    /// a rotation where rings touch; `polyhew-repair` takes such points.
    ///
    /// ```
    /// let tile = polyhew_polygon::Polygon::rectangle([0, 0], [2, 1])?;
    /// let turned = tile.transform(|point| [10.0 - 3.0 * point.y, 3.0 * point.x])?;
    /// assert_eq!((turned.area(), turned.contains([8, 5])), (18.0, true));
    /// # Ok::<(), polyhew_polygon::PolygonError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`new`](Self::new).
    #[doc(alias = "translate", alias = "rotate", alias = "scale", alias = "affine")]
    pub fn transform<P: Into<Point>>(
        &self,
        map: impl FnMut(Point) -> P,
    ) -> Result<Self, PolygonError> {
        let points = self.points.iter().copied().map(map).map(Into::into).collect();
        Self::from_parts(points, self.hole_starts.clone())
    }

    fn from_parts(points: Vec<Point>, hole_starts: Vec<u32>) -> Result<Self, PolygonError> {
        Validator::new().validate(Point::as_arrays(&points), &hole_starts)?;
        Ok(Self { bounds: Bounds::of(points.iter().copied()), points, hole_starts })
    }

    /// Skips validation, for the crates above. They must know the rings to be valid.
    #[doc(hidden)]
    pub fn from_valid_parts(points: Vec<Point>, hole_starts: Vec<u32>) -> Self {
        debug_assert_eq!(
            Validator::new().validate(Point::as_arrays(&points), &hole_starts),
            Ok(())
        );
        Self { bounds: Bounds::of(points.iter().copied()), points, hole_starts }
    }

    /// The points of all rings, as given.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// The same points as coordinate pairs.
    pub fn coordinates(&self) -> &[[f64; 2]] {
        Point::as_arrays(&self.points)
    }

    /// The index of each hole's first point.
    pub fn hole_starts(&self) -> &[u32] {
        &self.hole_starts
    }

    /// The points of each ring as given, shell first.
    pub fn rings(&self) -> impl ExactSizeIterator<Item = &[Point]> + Clone {
        self.as_rings().ranges().map(|range| &self.points[range])
    }

    /// The vertex indices of each ring, shell first, without closing and repeated points. They run
    /// with the interior on their left: the shell counter-clockwise, the holes clockwise.
    pub fn boundaries(&self) -> impl ExactSizeIterator<Item = impl Iterator<Item = u32> + Clone> {
        (0..self.hole_starts.len() + 1).map(|ring| self.as_rings().boundary(ring))
    }

    /// The smallest axis-aligned box around the polygon.
    #[doc(alias = "bbox", alias = "envelope")]
    pub fn bounds(&self) -> Bounds {
        self.bounds
    }

    /// The area of the interior, rounded.
    pub fn area(&self) -> f64 {
        let mut areas = self.rings().map(ring_area);
        areas.next().unwrap_or(0.0) - areas.sum::<f64>()
    }

    /// Whether a point is inside or on the boundary, exactly. It takes O(n) time.
    #[doc(alias = "point in polygon", alias = "covers")]
    pub fn contains(&self, point: impl Into<Point>) -> bool {
        let (point, mut is_inside) = (point.into(), false);
        if !self.bounds.contains(point) {
            return false;
        }
        for ring in self.rings() {
            let mut from = ring[ring.len() - 1];
            for &to in ring {
                // The edges that span the point in sweep order each pass above it or below.
                let is_rightward = from.precedes(point);
                if to == point {
                    return true;
                } else if is_rightward != to.precedes(point) {
                    match orientation(from, to, point) {
                        Orientation::Collinear => return true,
                        side => {
                            is_inside ^= (side == Orientation::CounterClockwise) == is_rightward
                        }
                    }
                }
                from = to;
            }
        }
        is_inside
    }

    #[doc(hidden)]
    pub fn as_rings(&self) -> RingsRef<'_> {
        RingsRef { points: &self.points, hole_starts: &self.hole_starts, bounds: self.bounds }
    }
}

fn ring_area(ring: &[Point]) -> f64 {
    // Measuring from a vertex keeps the precision of rings far from the origin.
    let o = ring[0];
    let cross = |a: Point, b: Point| (a.x - o.x) * (b.y - o.y) - (a.y - o.y) * (b.x - o.x);
    ring.windows(2).map(|edge| cross(edge[0], edge[1])).sum::<f64>().abs() / 2.0
}
