//! The smallest enclosing ellipse.
//!
//! With q = (x, y, 1), an ellipse is qᵀMq ≤ 1 for a symmetric matrix M. Either [`barrier`] or [`post`]
//! finds that for the hull in its [`Frame`]. It is then rounded, and grown until it holds every corner.

mod barrier;
mod post;

use alloc::vec::Vec;

use nalgebra::{Matrix2, Matrix3, Vector2};
use polyhew_predicates::Point;

use crate::circle::polygon_around;
use crate::frame::Frame;
use crate::vector::{Vector, grid_step, unit_scale};
use crate::{EncloseError, Enclosure, Hull};

/// The points `center + s · axes[0] + t · axes[1]` for s² + t² ≤ 1.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Ellipse {
    /// The centre.
    pub center: Point,
    /// The longer semi-axis, and the shorter one, a quarter turn to its left.
    pub axes: [[f64; 2]; 2],
}

impl Hull {
    /// An ellipse whose area is at most 1 + `tolerance` times the least, but for rounding. The
    /// tolerance may be from 1e-9 to 1. It takes a few passes over the corners.
    ///
    /// Around points in a line it is a few units in the last place wide.
    ///
    /// ```
    /// let hull = polyhew_enclose::Hull::new(&[[0.0, 0.0], [4.0, 0.0], [4.0, 1.0], [0.0, 1.0]])?;
    /// assert!((hull.smallest_ellipse(1e-6)?.area() / std::f64::consts::TAU - 1.0).abs() < 1e-6);
    /// # Ok::<(), polyhew_enclose::EncloseError>(())
    /// ```
    ///
    /// # Errors
    /// [`BadParameter`](EncloseError::BadParameter) if the tolerance is out of range.
    #[doc(alias = "Löwner-John ellipse", alias = "MVEE")]
    pub fn smallest_ellipse(&self, tolerance: f64) -> Result<Ellipse, EncloseError> {
        EncloseError::require(
            (1e-9..=1.0).contains(&tolerance),
            "the tolerance",
            tolerance,
            "from 1e-9 to 1",
        )?;
        if let [center] = *self.points() {
            return Ok(Ellipse { center, axes: [[0.0; 2]; 2] });
        }
        let (frame, outline) = Frame::with_outline(self);
        Ok(self.rounded(frame, barrier::smallest_form(&outline, tolerance / 4.0)))
    }

    /// The smallest ellipse, found by shrinking one that passes through up to five of the corners, and
    /// exchanging those. It comes with the caller's indices of the three to five that fix it.
    ///
    /// Its area is within about 1e-9 of the least, but for rounding. Each exchange takes O(h) time, and most
    /// rule a corner out for good, so the usual time is O(h²) at most.
    ///
    /// There are no indices if the points are in a line but for rounding, or if rounding stalls the
    /// exchanges. The ellipse is then that of [`smallest_ellipse`](Self::smallest_ellipse).
    ///
    /// Source: M. J. Post, "A minimum spanning ellipse algorithm" (1981).
    ///
    /// ```
    /// let hull = polyhew_enclose::Hull::new(&[[0.0, 0.0], [6.0, 0.0], [3.1, 3.1], [0.0, 6.0]])?;
    /// let (ellipse, support) = hull.smallest_ellipse_by_support();
    /// assert_eq!(support, [0, 1, 3]);
    /// assert!((ellipse.center.x - 2.0).abs() < 1e-9);
    /// # Ok::<(), polyhew_enclose::EncloseError>(())
    /// ```
    #[doc(alias = "Post")]
    pub fn smallest_ellipse_by_support(&self) -> (Ellipse, Vec<u32>) {
        if let [center] = *self.points() {
            return (Ellipse { center, axes: [[0.0; 2]; 2] }, Vec::new());
        }
        let (frame, outline, corners) = Frame::with_numbered_outline(self);
        let (form, support) = post::smallest_form(&outline)
            .unwrap_or_else(|| (barrier::smallest_form(&outline, 1e-9 / 4.0), Vec::new()));
        let mut places = Vec::from_iter(support.iter().filter_map(|&at| corners.get(at)));
        places.sort_unstable();
        (
            self.rounded(frame, form),
            places.iter().map(|&&place| self.indices()[place as usize]).collect(),
        )
    }

    fn rounded(&self, frame: Frame, form: Matrix3<f64>) -> Ellipse {
        let (center, conjugates) = section(form);
        let (center, [major, minor]) =
            (frame.to_point(center), principal(conjugates.map(|axis| frame.to_vector(axis))));
        let (along, mut margin) = (major.unit(), grid_step(self.bounds()));
        loop {
            let radii = [major, minor].map(|axis| axis.length() + margin);
            let axes = [along * radii[0], along.left() * radii[1]];
            if self
                .points()
                .iter()
                .all(|&point| is_certainly_within(axes, Vector::between(center, point)))
            {
                return Ellipse { center, axes: axes.map(|axis| [axis.x, axis.y]) };
            }
            margin *= 2.0;
        }
    }
}

impl Ellipse {
    /// The lengths of the semi-axes, rounded.
    pub fn radii(&self) -> [f64; 2] {
        self.vectors().map(Vector::length)
    }

    /// The area, rounded.
    pub fn area(&self) -> f64 {
        core::f64::consts::PI * self.radii()[0] * self.radii()[1]
    }

    /// A polygon with from 3 to 2²⁰ sides that contains the whole ellipse.
    ///
    /// # Errors
    /// [`BadParameter`](EncloseError::BadParameter) if `sides` is out of range.
    pub fn to_enclosure(&self, sides: usize) -> Result<Enclosure, EncloseError> {
        polygon_around(self.center, self.vectors(), sides)
    }

    fn vectors(&self) -> [Vector; 2] {
        self.axes.map(|[x, y]| Vector::new(x, y))
    }
}

/// The centre and two conjugate semi-axes of the ellipse qᵀMq ≤ 1.
fn section(form: Matrix3<f64>) -> (Vector, [Vector; 2]) {
    let inverse = Matrix2::from(form.fixed_view::<2, 2>(0, 0))
        .try_inverse()
        .unwrap_or_else(Matrix2::identity);
    let linear = Vector2::from(form.fixed_view::<2, 1>(0, 2));
    let center = -inverse * linear;
    let spread = inverse * (1.0 - form[(2, 2)] - linear.dot(&center));
    let axes = spread.cholesky().map_or_else(Matrix2::identity, |factor| factor.l());
    (
        Vector::new(center.x, center.y),
        [0, 1].map(|axis| Vector::new(axes[(0, axis)], axes[(1, axis)])),
    )
}

/// The perpendicular semi-axes of the ellipse with two conjugate ones, the longer first.
fn principal([u, v]: [Vector; 2]) -> [Vector; 2] {
    let scale = unit_scale(u.length() + v.length());
    let (a, b) = (u * scale, v * scale);
    let Vector { x, y } = Vector::at(libm::atan2(2.0 * a.dot(b), a.dot(a) - b.dot(b)) / 2.0);
    [u * x + v * y, v * x - u * y]
}

/// Whether an offset from the centre is in the ellipse, however the arithmetic was rounded.
fn is_certainly_within(axes: [Vector; 2], offset: Vector) -> bool {
    let scale = unit_scale(axes[0].length());
    let ([u, v], offset) = (axes.map(|axis| axis * scale), offset * scale);
    let error = |a: Vector, b: Vector| {
        2.0 * f64::EPSILON * ((a.x * b.y).abs() + (a.y * b.x).abs()) + 1e-300
    };
    let [s, t] = [v, u].map(|axis| offset.cross(axis).abs() + error(offset, axis));
    Vector::new(s, t).length() * (1.0 + 4.0 * f64::EPSILON) <= u.cross(v) - error(u, v)
}
