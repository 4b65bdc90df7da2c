//! The centre of the circle through three points.

use crate::exact::{ProductSum, area_terms};
use crate::rounding::unit_scale;
use crate::vector::Vector;
use crate::{Bounds, Point};

/// The corners must be counter-clockwise. However flat the triangle, the result is off by less than
/// 1e-14 of the radius, plus the rounding of its coordinates. It may overflow.
pub fn circumcenter(a: Point, b: Point, c: Point) -> Point {
    // From the largest angle, nothing cancels but in the area.
    let opposite = |[_, p, q]: &[Point; 3]| Vector::between(*p, *q).length().to_bits();
    let [a, b, c] =
        [[a, b, c], [b, c, a], [c, a, b]].into_iter().max_by_key(opposite).unwrap_or_default();
    let [u, v] = [b, c].map(|corner| Vector::between(a, corner));
    if (f64::from_bits(1)..1e-180).contains(&Bounds::of([a, b, c]).magnitude()) {
        // The sides may be so short that their products underflow.
        let scaled =
            |point: Point, by| Point::new(libm::ldexp(point.x, by), libm::ldexp(point.y, by));
        return scaled(circumcenter(scaled(a, 500), scaled(b, 500), scaled(c, 500)), -500);
    }
    let scales = [u, v].map(|side| unit_scale(side.length()));
    let (u_unit, v_unit) = (u * scales[0], v * scales[1]);
    let offset = (u_unit * v.dot(v_unit) - v_unit * u.dot(u_unit)).left();
    let area = u_unit.cross(v_unit);
    if area > 0.25 {
        return (offset * (0.5 / area)).from(a);
    }
    let (area, exponent) = ProductSum::of(area_terms(a, b, c)).value();
    let exponent = exponent + libm::ilogb(scales[0]) + libm::ilogb(scales[1]);
    let over_area = |value: f64| {
        let (fraction, power) = libm::frexp(value);
        libm::ldexp(0.5 * fraction / area, power - exponent)
    };
    Vector::new(over_area(offset.x), over_area(offset.y)).from(a)
}
