//! The smallest enclosing circle.

#[cfg(feature = "triangulate")]
mod farthest;
mod megiddo;
mod support;

use core::f64::consts::{PI, TAU};

use polyhew_predicates::{Bounds, Containment, Point, in_disk};

use self::support::Support;
use crate::error::checked;
use crate::vector::{Vector, grid_step};
use crate::{EncloseError, Enclosure, Hull};

/// A circle and what is inside it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Circle {
    /// The centre.
    pub center: Point,
    /// The radius.
    pub radius: f64,
}

/// The smallest circle around some points, in expected O(n) time. The same points in the same order
/// always give the same circle.
///
/// The points that it passes through are found exactly. Its centre is then rounded, and its radius
/// is rounded up from there.
///
/// Source: E. Welzl, "Smallest enclosing disks (balls and ellipsoids)" (1991).
///
/// ```
/// let circle = polyhew_enclose::smallest_circle(&[[0.0, 0.0], [6.0, 8.0], [3.0, 1.0]])?;
/// assert_eq!((circle.center, circle.radius), ([3.0, 4.0].into(), 5.0));
/// # Ok::<(), polyhew_enclose::EncloseError>(())
/// ```
///
/// # Errors
/// Those of [`Hull::new`](crate::Hull::new).
#[doc(
    alias = "minimum enclosing circle",
    alias = "bounding circle",
    alias = "miniball",
    alias = "Welzl"
)]
pub fn smallest_circle(points: &[[f64; 2]]) -> Result<Circle, EncloseError> {
    Ok(Circle::around(&mut checked(points)?.to_vec()))
}

/// How to find the smallest circle around n points. All find the same one, and round it alike but for
/// the last places.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CircleAlgorithm {
    /// Adds points in random order, in expected O(n) time (E. Welzl, 1991).
    #[default]
    Welzl,
    /// Prune and search, in O(n) time: each round drops a fixed share of the points (N. Megiddo,
    /// "Linear-time algorithms for linear programming in R³ and related problems", 1983).
    Megiddo,
    /// Searches the [farthest-point Voronoi diagram](Hull::farthest_voronoi), in O(n log n) time
    /// (M. I. Shamos and D. Hoey, 1975). It needs the feature `triangulate`.
    #[cfg(feature = "triangulate")]
    FarthestVoronoi,
}

polyhew_support::internal::names!(CircleAlgorithm, "algorithm", {
    Welzl => "welzl",
    Megiddo => "megiddo",
    #[cfg(feature = "triangulate")]
    FarthestVoronoi => "farthest-voronoi",
});

/// The [`smallest_circle`], by any algorithm.
///
/// ```
/// use polyhew_enclose::{CircleAlgorithm, smallest_circle_by};
///
/// for &algorithm in CircleAlgorithm::ALL {
///     assert_eq!(smallest_circle_by(&[[0.0, 0.0], [6.0, 8.0], [3.0, 1.0]], algorithm)?.radius, 5.0);
/// }
/// # Ok::<(), polyhew_enclose::EncloseError>(())
/// ```
///
/// # Errors
/// Those of [`Hull::new`](crate::Hull::new).
pub fn smallest_circle_by(
    points: &[[f64; 2]],
    algorithm: CircleAlgorithm,
) -> Result<Circle, EncloseError> {
    let support = match algorithm {
        CircleAlgorithm::Welzl => return smallest_circle(points),
        CircleAlgorithm::Megiddo => megiddo::support(checked(points)?),
        #[cfg(feature = "triangulate")]
        CircleAlgorithm::FarthestVoronoi => farthest::support(Hull::new(points)?.points()),
    };
    Ok(Circle::covering(support, Point::from_arrays(points)))
}

impl Hull {
    /// The [`smallest_circle`] around the corners.
    pub fn smallest_circle(&self) -> Circle {
        Circle::around(&mut self.points().to_vec())
    }
}

impl Circle {
    /// There must be some points, all in range.
    pub(crate) fn around(points: &mut [Point]) -> Self {
        Self::covering(Support::of(points), points)
    }

    /// Rounds the circle of a support so that it still holds the points.
    fn covering(support: Support, points: &[Point]) -> Self {
        let center = support.center();
        let mut radius =
            points.iter().map(|&point| Vector::between(center, point).length()).fold(0.0, f64::max);
        for &point in points {
            while in_disk(center, radius, point) == Containment::Outside {
                radius = radius.next_up();
            }
        }
        Self { center, radius }
    }

    /// Whether a point is in or on the circle, exactly.
    pub fn contains(&self, point: impl Into<Point>) -> bool {
        let point = point.into();
        point.is_in_range() && in_disk(self.center, self.radius, point) != Containment::Outside
    }

    /// A regular polygon with from 3 to 2²⁰ sides that contains the whole circle.
    ///
    /// # Errors
    /// [`BadParameter`](EncloseError::BadParameter) if `sides` is out of range.
    pub fn to_enclosure(&self, sides: usize) -> Result<Enclosure, EncloseError> {
        polygon_around(
            self.center,
            [Vector::new(self.radius, 0.0), Vector::new(0.0, self.radius)],
            sides,
        )
    }
}

/// A polygon around the ellipse that has these perpendicular semi-axes, the longer first.
pub(crate) fn polygon_around(
    center: Point,
    [major, minor]: [Vector; 2],
    sides: usize,
) -> Result<Enclosure, EncloseError> {
    EncloseError::check_sides(sides)?;
    let stretch = 1.0 / libm::cos(PI / sides as f64);
    let reach = Vector::new(1.0, 1.0) * (2.0 * stretch * major.length());
    // Each corner is rounded by a few steps, and the sides move by no more.
    let step = grid_step(Bounds::of([reach.from(center), (reach * -1.0).from(center)]));
    let pad =
        |axis: Vector| if major.length() > 0.0 { axis + axis.unit() * (16.0 * step) } else { axis };
    let corner = |index: usize| {
        let Vector { x, y } = Vector::at(TAU * (index as f64 + 0.5) / sides as f64) * stretch;
        (pad(major) * x + pad(minor) * y).from(center)
    };
    Ok(Enclosure { points: Hull::around((0..sides).map(corner)).points().to_vec() })
}
