//! The smallest enclosing circle.

use core::f64::consts::{PI, TAU};

use polyhew_predicates::{
    Bounds, Containment, Orientation, Point, direction_turn, in_circle, in_disk, orientation,
};
use polyhew_support::internal::shuffle;

use crate::error::checked;
use crate::vector::{Vector, grid_step, unit_scale};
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

impl Hull {
    /// The [`smallest_circle`] around the corners.
    pub fn smallest_circle(&self) -> Circle {
        Circle::around(&mut self.points().to_vec())
    }
}

impl Circle {
    /// There must be some points, all in range.
    pub(crate) fn around(points: &mut [Point]) -> Self {
        shuffle(points);
        // A point outside the circle of the earlier ones is on the circle of them all.
        let mut support = Support::Two(points[0], points[0]);
        for (count, &first) in points.iter().enumerate() {
            if support.holds(first) {
                continue;
            }
            support = Support::Two(first, first);
            for (count, &second) in points[..count].iter().enumerate() {
                if support.holds(second) {
                    continue;
                }
                support = Support::Two(first, second);
                for &third in &points[..count] {
                    if !support.holds(third) {
                        support = Support::three(first, second, third);
                    }
                }
            }
        }
        let center = support.center();
        let mut radius =
            points.iter().map(|&point| Vector::between(center, point).length()).fold(0.0, f64::max);
        for &point in &*points {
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
    EncloseError::require(
        (3..=1 << 20).contains(&sides),
        "the number of sides",
        sides as f64,
        "from 3 to 2^20",
    )?;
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

/// The points that fix a circle: the ends of a diameter, or three in counter-clockwise order.
#[derive(Clone, Copy)]
enum Support {
    Two(Point, Point),
    Three(Point, Point, Point),
}

impl Support {
    fn three(a: Point, b: Point, c: Point) -> Self {
        if orientation(a, b, c) == Orientation::Clockwise {
            Self::Three(a, c, b)
        } else {
            Self::Three(a, b, c)
        }
    }

    #[inline]
    fn holds(self, point: Point) -> bool {
        match self {
            // A diameter subtends at least a right angle from inside.
            Self::Two(a, b) => {
                let turned = [point, b].map(|Point { x, y }| Point::new(-y, x));
                direction_turn([point, a], turned) != Orientation::CounterClockwise
            }
            Self::Three(a, b, c) => in_circle(a, b, c, point) != Containment::Outside,
        }
    }

    fn center(self) -> Point {
        match self {
            Self::Two(a, b) => Point::new(a.x.midpoint(b.x), a.y.midpoint(b.y)),
            Self::Three(a, b, c) => {
                // The largest angle is between 60° and 90°, so the formula is stable from there.
                let opposite = |[_, p, q]: &[Point; 3]| Vector::between(*p, *q).length().to_bits();
                let [a, b, c] = [[a, b, c], [b, c, a], [c, a, b]]
                    .into_iter()
                    .max_by_key(opposite)
                    .unwrap_or_default();
                let [u, v] = [b, c].map(|corner| Vector::between(a, corner));
                let [u_scale, v_scale] = [u, v].map(|side| unit_scale(side.length()));
                let (u_unit, v_unit) = (u * u_scale, v * v_scale);
                let offset = (u_unit * v.dot(v_unit) - v_unit * u.dot(u_unit)).left();
                (offset * (0.5 / u_unit.cross(v_unit))).from(a)
            }
        }
    }
}
