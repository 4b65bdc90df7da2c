//! The points of mint, to and from which glam and other crates convert.

use crate::Point;

/// ```
/// use polyhew_predicates::Point;
///
/// let point = Point::from(mint::Point2 { x: 0.5_f32, y: 2.0 });
/// assert_eq!(mint::Vector2::from(point), mint::Vector2 { x: 0.5, y: 2.0 });
/// ```
impl<T: Into<f64>> From<mint::Point2<T>> for Point {
    #[inline]
    fn from(point: mint::Point2<T>) -> Self {
        Self::new(point.x.into(), point.y.into())
    }
}

impl From<Point> for mint::Point2<f64> {
    #[inline]
    fn from(Point { x, y }: Point) -> Self {
        Self { x, y }
    }
}

impl<T: Into<f64>> From<mint::Vector2<T>> for Point {
    #[inline]
    fn from(point: mint::Vector2<T>) -> Self {
        Self::new(point.x.into(), point.y.into())
    }
}

impl From<Point> for mint::Vector2<f64> {
    #[inline]
    fn from(Point { x, y }: Point) -> Self {
        Self { x, y }
    }
}
