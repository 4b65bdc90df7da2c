//! Lengths, angles and the place for a new point, in floats.

use polyhew_polygon::{Bounds, Point};
use polyhew_predicates::internal::{Vector, unit_scale};

use super::Quality;

/// The least length that is resolved, as a share of the largest coordinate: 256 steps of `f64`.
const RESOLUTION: f64 = 256.0 * f64::EPSILON;
/// An off-centre is this much nearer to its edge than it might be, so that rounding cannot leave the
/// triangle between them thin. Nearer still, it takes more points.
const OFF_CENTRE_SHARE: f64 = 0.95;
/// Longer than any box's diagonal, once scaled.
const BEYOND_ALL: f64 = 6.0;

/// The bounds on triangles. Every length and area here is scaled, so that products of four lengths
/// neither underflow nor overflow.
#[derive(Clone, Copy)]
pub(super) struct Measures {
    scale: f64,
    pub(super) resolution: f64,
    /// Twice the greatest area.
    pub(super) most_cross: f64,
    /// Of the least angle.
    sine_squared: f64,
    /// The greatest distance of a new point from the shortest edge, in lengths of that.
    off_centre: f64,
    /// A point encroaches on a subsegment if it sees it under 180° less twice the least angle, or
    /// more. This is the cosine of that, negated.
    pub(super) lens: f64,
}

/// What is wrong with a triangle.
#[derive(Clone, Copy)]
pub(super) struct Flaws {
    pub(super) is_thin: bool,
    pub(super) is_large: bool,
    /// The place of its shortest side, and the square of that one's length.
    pub(super) shortest: (u32, f64),
}

impl Measures {
    pub(super) fn new(bounds: Bounds, quality: Quality) -> Self {
        let magnitude = bounds.magnitude().max(f64::MIN_POSITIVE);
        let (scale, angle) = (unit_scale(magnitude), quality.min_angle.to_radians());
        let sine = libm::sin(angle);
        Self {
            scale,
            resolution: RESOLUTION * (magnitude * scale),
            most_cross: 2.0 * quality.max_area * scale * scale,
            sine_squared: sine * sine,
            off_centre: OFF_CENTRE_SHARE * 0.5 / libm::tan(angle / 2.0),
            lens: libm::cos(2.0 * angle),
        }
    }

    #[inline(always)]
    pub(super) fn vector(&self, from: Point, to: Point) -> Vector {
        Vector::between(from, to) * self.scale
    }

    #[inline(always)]
    pub(super) fn flaws(&self, [a, b, c]: [Point; 3]) -> Option<Flaws> {
        let sides = [self.vector(a, b), self.vector(b, c), self.vector(c, a)];
        let [first, second, third] = sides.map(|side| side.dot(side));
        let (cross, least) = (sides[0].cross(sides[1]), first.min(second).min(third));
        // The smallest angle lies between the two longer sides.
        let is_thin = cross * cross * least < self.sine_squared * first * second * third;
        let is_large = cross > self.most_cross;
        let place = || if first == least { 0 } else { 1 + u32::from(second != least) };
        (is_thin || is_large).then(|| Flaws { is_thin, is_large, shortest: (place(), least) })
    }

    /// The centre of a triangle's circle. For a thin one, whose first side is its shortest, it is the
    /// *off-centre* if that is nearer: the point from which that side just fills the least angle.
    ///
    /// ```text
    ///   ●─────────..___
    ///   │       +     ×‾‾‾──●      + off-centre, × centre
    ///   ●─────────‾‾‾‾‾
    /// ```
    pub(super) fn centre(&self, [a, b, c]: [Point; 3], is_thin: bool) -> Point {
        let [base, from_a, from_b] = [(a, b), (a, c), (b, c)].map(|(p, q)| self.vector(p, q));
        let height = 0.5 * from_a.dot(from_b) / base.cross(from_a).abs();
        let height = if is_thin { height.min(self.off_centre) } else { height };
        // That is still outside the polygon, and near enough for the exact tests.
        let (height, base) = (height.min(BEYOND_ALL / base.length()), Vector::between(a, b));
        (base * 0.5 + base.right() * -height).from(a)
    }

    /// Whether the angle at `apex` is at least the obtuse one with this cosine, negated.
    #[inline]
    pub(super) fn is_wider(&self, [a, b, apex]: [Point; 3], cosine: f64) -> bool {
        let [u, v] = [a, b].map(|end| self.vector(apex, end));
        let dot = u.dot(v);
        dot <= 0.0 && dot * dot >= cosine * cosine * u.dot(u) * v.dot(v)
    }
}
