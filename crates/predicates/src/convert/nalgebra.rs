//! The points and vectors of nalgebra.

use crate::Point;

/// ```
/// use polyhew_predicates::Point;
///
/// let point = Point::from(nalgebra::Point2::new(3, 4));
/// assert_eq!(nalgebra::Vector2::from(point).norm(), 5.0);
/// ```
impl<T: nalgebra::Scalar + Copy + Into<f64>> From<nalgebra::Point2<T>> for Point {
    #[inline]
    fn from(point: nalgebra::Point2<T>) -> Self {
        Self::new(point.x.into(), point.y.into())
    }
}

impl From<Point> for nalgebra::Point2<f64> {
    #[inline]
    fn from(Point { x, y }: Point) -> Self {
        Self::new(x, y)
    }
}

impl<T: nalgebra::Scalar + Copy + Into<f64>> From<nalgebra::Vector2<T>> for Point {
    #[inline]
    fn from(point: nalgebra::Vector2<T>) -> Self {
        Self::new(point.x.into(), point.y.into())
    }
}

impl From<Point> for nalgebra::Vector2<f64> {
    #[inline]
    fn from(Point { x, y }: Point) -> Self {
        Self::new(x, y)
    }
}
