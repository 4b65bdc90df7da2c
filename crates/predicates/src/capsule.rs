//! Whether a point is within a distance of a segment.

use crate::exact::{ProductSum, area_terms};
use crate::orientation::estimate;
use crate::{Containment, Orientation, Point, collinear, direction_turn, in_disk};

/// Whether `point` is at most `radius` from the segment, which may have no length. The radius must
/// be from 0 to 1e61.
///
/// ```
/// use polyhew_predicates::Point;
/// use polyhew_predicates::internal::in_capsule;
///
/// let slope = [Point::new(0.0, 0.0), Point::new(8.0, 6.0)];
/// assert!(in_capsule(slope, 5.0, Point::new(1.0, 7.0)));
/// assert!(!in_capsule(slope, 5.0_f64.next_down(), Point::new(1.0, 7.0)));
/// ```
#[inline]
pub fn in_capsule([a, b]: [Point; 2], radius: f64, point: Point) -> bool {
    is_within::<true>([a, b], radius, point)
}

/// The same for strictly less than `radius`.
pub fn in_open_capsule(segment: [Point; 2], radius: f64, point: Point) -> bool {
    radius > 0.0 && is_within::<false>(segment, radius, point)
}

#[inline]
fn is_within<const CLOSED: bool>([a, b]: [Point; 2], radius: f64, point: Point) -> bool {
    let is_near = |end| match in_disk(end, radius, point) {
        Containment::Boundary => CLOSED,
        containment => containment == Containment::Inside,
    };
    in_strip::<CLOSED>([a, b], radius, point)
        && (is_acute(a, b, point) && is_acute(b, a, point) || is_near(a) || is_near(b))
}

/// Whether the angle at `apex` is less than a right one.
#[inline]
fn is_acute(apex: Point, a: Point, b: Point) -> bool {
    let turned = [apex, a].map(|it| Point::new(it.y, -it.x));
    direction_turn(turned, [apex, b]) == Orientation::CounterClockwise
}

/// The same for the whole line: twice the triangle's area is at most `radius` times its base.
#[inline]
fn in_strip<const CLOSED: bool>([a, b]: [Point; 2], radius: f64, point: Point) -> bool {
    let ((area, error), (dx, dy)) = (estimate(a, b, point), (b.x - a.x, b.y - a.y));
    let (base_squared, radius_squared) = (dx * dx + dy * dy, radius * radius);
    let limit = base_squared * radius_squared;
    // The last term covers a square that underflows and is then scaled by the other.
    let doubt =
        8.0 * f64::EPSILON * limit + f64::MIN_POSITIVE * (1.0 + base_squared + radius_squared);
    let (least, most) = ((area.abs() - error).max(0.0), area.abs() + error);
    if most * most < limit - doubt {
        true
    } else if least * least > limit + doubt {
        false
    } else {
        exact_in_strip([a, b], radius, point, CLOSED)
    }
}

#[cold]
fn exact_in_strip([a, b]: [Point; 2], radius: f64, point: Point, is_closed: bool) -> bool {
    collinear(a, b, point) || {
        let area = area_terms(a, b, point);
        let minus_area_squared = area.iter().flat_map(|&[p, q]| area.map(|[r, s]| [-p, q, r, s]));
        let square = |(u, v): (f64, f64)| [[u, u], [-u, v], [-u, v], [v, v]];
        let base_squared = [(a.x, b.x), (a.y, b.y)].into_iter().flat_map(square);
        let limit = base_squared.map(|[u, v]| [u, v, radius, radius]);
        let sign = ProductSum::of(limit.chain(minus_area_squared)).sign();
        sign.is_gt() || sign.is_eq() && is_closed
    }
}
