//! The largest circle inside a polygon: the [`search`] finds its centre, and an exact test its radius.

mod search;

use alloc::vec::Vec;
use core::f64::consts::TAU;

use polyhew_polygon::{Polygon, Polygonal};
use polyhew_predicates::Point;
use polyhew_predicates::internal::in_open_capsule;

use self::search::{Edge, Search, for_each_edge};
use crate::vector::{Vector, unit_scale};
use crate::{Circle, EncloseError, Hull, InscribedPolygon};

/// A circle inside a polygon, and how much larger one could be.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct InscribedCircle {
    /// It lies in the polygon by exact test, and may touch the boundary.
    pub circle: Circle,
    /// No circle inside has a greater radius, but for rounding.
    pub upper_bound: f64,
}

impl InscribedCircle {
    /// The corners of a regular polygon with from 3 to 2²⁰ sides that lies in the circle by exact test, and
    /// so in the polygon. Where the coordinates have too few digits, it has fewer corners, down to one.
    ///
    /// # Errors
    /// [`BadParameter`](EncloseError::BadParameter) if `sides` is out of range.
    pub fn corners(&self, sides: usize) -> Result<InscribedPolygon, EncloseError> {
        EncloseError::check_sides(sides)?;
        let Circle { center, radius } = self.circle;
        let corner = |index: usize| {
            let direction = Vector::at(TAU * index as f64 / sides as f64);
            let shares = (0..=52).map(|bits| 1.0 - libm::ldexp(f64::EPSILON, bits));
            let mut tries =
                [1.0].into_iter().chain(shares).map(|it| (direction * (radius * it)).from(center));
            tries.find(|&corner| self.circle.contains(corner)).unwrap_or(center)
        };
        Ok(InscribedPolygon(Hull::around((0..sides).map(corner)).points().to_vec()))
    }
}

/// Where the vertices times the tolerance span the polygon this often, most can be left out of the search.
const DENSE: f64 = 32.0;

/// A circle inside a polygon whose radius is within `tolerance` of the greatest. Its centre is the
/// *pole of inaccessibility*, a good place for a label. Of several parts, it is in the one with the most
/// room, and never across an edge that two share.
///
/// It usually takes O(n) time and a few squares for each digit of precision. At worst, in a long and thin
/// polygon, the squares number its perimeter over the tolerance. So the search ends after about a million,
/// and where the coordinates have no more digits. [`upper_bound`](InscribedCircle::upper_bound) tells
/// how near it came.
///
/// Source: V. Agafonkin, "A new algorithm for finding a visual center of a polygon" (2016), for the squares.
///
/// ```
/// use polyhew_enclose::{Polygon, largest_circle};
///
/// let triangle = Polygon::from_rings([[[0.0, 0.0], [4.0, 0.0], [0.0, 3.0]]])?;
/// let radius = largest_circle(&triangle, 1e-6)?.circle.radius;
/// assert!((1.0 - 1e-6..=1.0).contains(&radius));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// [`BadParameter`](EncloseError::BadParameter) unless the tolerance is above zero, and
/// [`NoPoints`](EncloseError::NoPoints) for a multi-polygon with no parts.
#[doc(alias = "polylabel", alias = "pole of inaccessibility", alias = "maximum inscribed circle")]
pub fn largest_circle(
    polygons: &impl Polygonal,
    tolerance: f64,
) -> Result<InscribedCircle, EncloseError> {
    largest_in_any(&mut polygons.polygons(), tolerance)
}

fn largest_in_any(
    polygons: &mut dyn Iterator<Item = &Polygon>,
    tolerance: f64,
) -> Result<InscribedCircle, EncloseError> {
    EncloseError::require(tolerance > 0.0, "the tolerance", tolerance, "above zero")?;
    let mut best = largest_in(polygons.next().ok_or(EncloseError::NoPoints)?, tolerance);
    for polygon in polygons {
        let bounds = polygon.bounds();
        if bounds.width().min(bounds.height()) > 2.0 * best.circle.radius {
            let InscribedCircle { circle, upper_bound } = largest_in(polygon, tolerance);
            best.upper_bound = best.upper_bound.max(upper_bound);
            if circle.radius > best.circle.radius {
                best.circle = circle;
            }
        }
    }
    Ok(best)
}

fn largest_in(polygon: &Polygon, tolerance: f64) -> InscribedCircle {
    let bounds = polygon.bounds();
    let scale = unit_scale(bounds.width().max(bounds.height()));
    // Dropping vertices moves the boundary, and so both the radius and its bound, by the blur at most.
    let search = |blur: f64| {
        let (center, distance, bound) =
            Search::new(polygon, blur, scale, tolerance - 2.0 * blur).run(bounds);
        (center, bound + blur, distance > 2.0 * blur)
    };
    let is_dense =
        polygon.points().len() as f64 * tolerance * scale > DENSE && tolerance * scale < 1.0;
    let blurred = is_dense.then(|| search(tolerance / 4.0));
    let (center, upper_bound, _) =
        blurred.filter(|&(.., is_inside)| is_inside).unwrap_or_else(|| search(0.0));
    InscribedCircle {
        circle: Circle { center, radius: room_at(center, polygon, scale) },
        upper_bound,
    }
}

/// The distance to the boundary, rounded down until an exact test finds no edge nearer.
fn room_at(center: Point, polygon: &Polygon, scale: f64) -> f64 {
    let (mut radius, mut limit) = (f64::INFINITY, f64::INFINITY);
    let mut near = Vec::new();
    for_each_edge(polygon, 0.0, scale, |ends| {
        let [to_start, along] =
            [[center, ends[0]], ends].map(|[a, b]| Vector::between(a, b) * scale);
        // Most edges are short and far away.
        if to_start.dot(to_start) <= 2.0 * (limit * limit + along.dot(along)) {
            let distance = Edge::new(ends, scale).way_from(center, scale).length();
            near.extend((distance <= limit).then_some((distance, ends)));
            (radius, limit) = (radius.min(distance / scale), limit.min(distance + 1e-9));
        }
    });
    let mut cut = radius - radius.next_down();
    for &(_, ends) in near.iter().filter(|it| it.0 <= limit) {
        while in_open_capsule(ends, radius, center) {
            (radius, cut) = ((radius - cut).max(0.0), 2.0 * cut);
        }
    }
    radius
}
