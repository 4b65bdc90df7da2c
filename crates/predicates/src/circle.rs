//! Whether a point lies in a circle.

use core::cmp::Ordering;

use crate::Point;
use crate::double_double::DoubleDouble;
use crate::exact::{ProductSum, area_terms, coord, sign, suits_expansions};
use crate::rounding::unit_scale;

/// Where a point lies relative to a shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Containment {
    /// Strictly outside.
    Outside,
    /// Exactly on the boundary.
    Boundary,
    /// Strictly inside.
    Inside,
}

impl Containment {
    #[inline]
    fn from_sign(sign: Ordering) -> Self {
        match sign {
            Ordering::Less => Self::Outside,
            Ordering::Equal => Self::Boundary,
            Ordering::Greater => Self::Inside,
        }
    }
}

/// Shewchuk proves a little over ten half-ulps.
const RELATIVE_ERROR: f64 = 6.0 * f64::EPSILON;

/// Where `d` lies relative to the circle through the counter-clockwise points `a`, `b`, `c`.
/// If they are clockwise, inside and outside change places.
///
/// ```
/// use polyhew_predicates::{Containment, Point, in_circle};
///
/// let [a, b, c, d] = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]].map(Point::from);
/// assert_eq!(in_circle(a, b, c, d), Containment::Boundary);
/// ```
#[doc(alias = "incircle")]
#[inline]
pub fn in_circle(a: Point, b: Point, c: Point, d: Point) -> Containment {
    let (determinant, error) = estimate(a, b, c, d);
    if determinant > error {
        Containment::Inside
    } else if determinant < -error {
        Containment::Outside
    } else {
        exact_in_circle(a, b, c, d)
    }
}

/// A number that is positive, zero or negative as `d` is inside, on or outside. Unlike [`in_circle`],
/// it does not branch on the answer.
#[inline(always)]
pub fn in_circle_sign(a: Point, b: Point, c: Point, d: Point) -> f64 {
    let (determinant, error) = estimate(a, b, c, d);
    if determinant.abs() > error {
        determinant
    } else {
        f64::from(exact_in_circle(a, b, c, d) as i8 - Containment::Boundary as i8)
    }
}

/// The determinant, and a bound on its error.
#[inline(always)]
fn estimate(a: Point, b: Point, c: Point, d: Point) -> (f64, f64) {
    let [u, v, w] = [a, b, c].map(|p| Point::new(p.x - d.x, p.y - d.y));
    let [uu, vv, ww] = [u, v, w].map(|p| p.x * p.x + p.y * p.y);
    let cross = |p: Point, q: Point| p.x * q.y - p.y * q.x;
    let determinant = uu * cross(v, w) + vv * cross(w, u) + ww * cross(u, v);
    // This bounds Shewchuk's sum of magnitudes, because a cross product's terms add up to at most
    // |p||q|. The last term covers a product that underflows and is then scaled by a square.
    let magnitude = uu * (vv + ww) + vv * ww;
    (determinant, RELATIVE_ERROR * magnitude + f64::MIN_POSITIVE * (1.0 + uu + vv + ww))
}

#[cold]
#[inline(never)]
fn exact_in_circle(a: Point, b: Point, c: Point, d: Point) -> Containment {
    let sign = if is_upright_rectangle([a, b, c, d]) {
        Ordering::Equal
    } else if let Some(sign) = near_lattice_sign([a, b, c, d])
        .or_else(|| small_integer_sign([a, b, c, d]))
        .or_else(|| close_sign([a, b, c], d))
    {
        sign
    } else if suits_expansions([a, b, c, d]) {
        sign(robust::incircle(coord(a), coord(b), coord(c), coord(d)))
    } else {
        wide_sign(a, b, c, d)
    };
    Containment::from_sign(sign)
}

/// Four points with only two values of x and two of y: the commonest tie in any grid, also a decimal one.
#[inline(always)]
fn is_upright_rectangle([a, b, c, d]: [Point; 4]) -> bool {
    let pair_off =
        |[a, b, c, d]: [f64; 4]| (a == b) & (c == d) | (a == c) & (b == d) | (a == d) & (b == c);
    pair_off([a.x, b.x, c.x, d.x]) & pair_off([a.y, b.y, c.y, d.y])
}

/// Within 2¹² steps of each other on a lattice whose step is a power of two, floats round nothing.
#[inline(always)]
fn near_lattice_sign(points @ [.., d]: [Point; 4]) -> Option<Ordering> {
    /// Adding this leaves no digits after the point.
    const ROUNDER: f64 = 1.5 * (1_u64 << 52) as f64;
    let spread: f64 = points.iter().map(|p| (p.x - d.x).abs() + (p.y - d.y).abs()).sum();
    let scale = 2048.0 * unit_scale(spread);
    let is_whole =
        |v: f64| (v * scale + ROUNDER - ROUNDER == v * scale) & ((v * scale == 0.0) == (v == 0.0));
    let is_exact =
        points.iter().fold(spread * scale < 4096.0, |all, p| all & is_whole(p.x) & is_whole(p.y));
    let [a, b, c, d] = points.map(|p| Point::new(p.x * scale, p.y * scale));
    is_exact.then(|| sign(estimate(a, b, c, d).0))
}

/// Integer grids are full of cocircular points, and need no expansions.
fn small_integer_sign(points: [Point; 4]) -> Option<Ordering> {
    let is_small_integer = |v: f64| (v.abs() < f64::from(1 << 29)) & (f64::from(v as i32) == v);
    if !points.iter().fold(true, |all, p| all & is_small_integer(p.x) & is_small_integer(p.y)) {
        return None;
    }
    let [a, b, c, d] = points;
    let [u, v, w] = [a, b, c].map(|p| [(p.x - d.x) as i64, (p.y - d.y) as i64]);
    let term = |p: [i64; 2], q: [i64; 2], r: [i64; 2]| {
        i128::from(p[0] * p[0] + p[1] * p[1]) * i128::from(q[0] * r[1] - q[1] * r[0])
    };
    Some((term(u, v, w) + term(v, w, u) + term(w, u, v)).cmp(&0))
}

/// Double-doubles decide for points that were on a circle before they were rounded.
fn close_sign(corners: [Point; 3], d: Point) -> Option<Ordering> {
    let [u, v, w] = corners.map(|p| [DoubleDouble::sum(p.x, -d.x), DoubleDouble::sum(p.y, -d.y)]);
    let [uu, vv, ww] = [u, v, w].map(|[x, y]| x * x + y * y);
    let cross = |p: [DoubleDouble; 2], q: [DoubleDouble; 2]| p[0] * q[1] - p[1] * q[0];
    let determinant = (uu * cross(v, w) + vv * cross(w, u) + ww * cross(u, v)).high;
    let [uu, vv, ww] = [uu, vv, ww].map(|it| it.high);
    let error = 64.0 * f64::EPSILON * f64::EPSILON * (uu * (vv + ww) + vv * ww);
    (determinant.abs() > error + f64::MIN_POSITIVE * (1.0 + uu + vv + ww))
        .then(|| sign(determinant))
}

/// Expands the 4 × 4 determinant along its column of squared norms.
#[inline(never)]
fn wide_sign(a: Point, b: Point, c: Point, d: Point) -> Ordering {
    let terms = |[lifted, p, q, r]: [Point; 4]| {
        area_terms(p, q, r).map(|[s, t]| [lifted.x, lifted.y].map(|v| [v, v, s, t]))
    };
    let rows = [[a, b, c, d], [b, a, d, c], [c, a, b, d], [d, a, c, b]];
    ProductSum::of(rows.into_iter().flat_map(terms).flatten()).sign()
}

/// Where a point lies relative to the circle of this centre and radius.
#[inline]
pub fn in_disk(center: Point, radius: f64, point: Point) -> Containment {
    let (dx, dy) = (point.x - center.x, point.y - center.y);
    let (square, limit) = (dx * dx + dy * dy, radius * radius);
    let is_clear =
        (limit - square).abs() > 4.0 * f64::EPSILON * (limit + square) + f64::MIN_POSITIVE;
    Containment::from_sign(if is_clear {
        limit.total_cmp(&square)
    } else {
        exact_in_disk(center, radius, point)
    })
}

#[cold]
fn exact_in_disk(center: Point, radius: f64, point: Point) -> Ordering {
    let minus_square = |(a, b): (f64, f64)| [[-a, a], [a, b], [a, b], [-b, b]];
    let terms = [(point.x, center.x), (point.y, center.y)].into_iter().flat_map(minus_square);
    ProductSum::of(terms.chain([[radius, radius]])).sign()
}

#[test]
fn double_doubles_agree_with_the_exact_test_on_rounded_circles() {
    let (mut random, mut clear) = (fastrand::Rng::with_seed(1), 0);
    for (radius, shift) in [(1.0, 0.0), (0.1, 1e6), (1e-75, 0.0), (1e-160, 0.0), (1e59, 0.0)] {
        for sides in [12, 100_000].repeat(2000) {
            let [a, b, c, d] = [(); 4].map(|()| {
                let slope = f64::from(random.i32(-sides..sides)) / f64::from(sides / 4);
                let scale = radius / (1.0 + slope * slope);
                Point::new(shift + scale * (1.0 - slope * slope), scale * 2.0 * slope)
            });
            if let Some(sign) = close_sign([a, b, c], d) {
                assert_eq!(sign, wide_sign(a, b, c, d), "{a} {b} {c} {d}");
                clear += 1;
            }
        }
    }
    assert!(clear > 5000, "{clear}");
}
