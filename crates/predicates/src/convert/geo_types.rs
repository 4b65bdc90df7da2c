//! The coordinates and points of geo-types.

use crate::Point;

/// ```
/// use polyhew_predicates::Point;
///
/// let point = Point::from(geo_types::Coord { x: 3, y: 4 });
/// assert_eq!(geo_types::Point::from(point).x_y(), (3.0, 4.0));
/// ```
impl<T: geo_types::CoordNum + Into<f64>> From<geo_types::Coord<T>> for Point {
    #[inline]
    fn from(point: geo_types::Coord<T>) -> Self {
        Self::new(point.x.into(), point.y.into())
    }
}

impl From<Point> for geo_types::Coord<f64> {
    #[inline]
    fn from(Point { x, y }: Point) -> Self {
        Self { x, y }
    }
}

impl<T: geo_types::CoordNum + Into<f64>> From<geo_types::Point<T>> for Point {
    #[inline]
    fn from(point: geo_types::Point<T>) -> Self {
        Self::new(point.x().into(), point.y().into())
    }
}

impl From<Point> for geo_types::Point<f64> {
    #[inline]
    fn from(Point { x, y }: Point) -> Self {
        Self::new(x, y)
    }
}
