//! The smallest circle by prune and search.
//!
//! If the centre is on one side of two points' bisector, the point on that side is strictly inside the
//! circle, and can be dropped. On which side of a given line the centre lies takes linear time to
//! [decide](side_of_line), and two such decisions settle it for a sixteenth of all points:
//!
//! ```text
//!         \ | /       Call the median slope level, and pair each rising bisector with a falling one.
//!     ------X-----    Decide at the median height of their crossings, then at the median x of those
//!    centre | \       on the far side. Of each pair that crosses in the far quadrant, one bisector
//!           |         misses the quadrant of the centre.
//! ```
//!
//! The pruning is done in floats. The circle of what is left is exact, and is tested exactly against all
//! points. Any that rounding has lost are taken back in.

use alloc::vec::Vec;

use polyhew_predicates::{Bounds, Point};

use super::support::Support;
use crate::vector::{Vector, unit_scale};

/// With this few points, the pairs of pairs run out.
const FEW: usize = 16;
/// Differences below this count as ties. The points span about 1.
const TIE: f64 = 1e-13;

pub(super) fn support(points: &[Point]) -> Support {
    let mut kept = prune(points);
    // Each round takes in one of the true support's points, so there are four at most.
    loop {
        let (support, count) = (Support::of(&mut kept), kept.len());
        kept.extend(points.iter().filter(|&&point| !support.holds(point)));
        if kept.len() == count {
            return support;
        }
    }
}

#[derive(Clone, Copy)]
struct Site {
    at: Vector,
    index: u32,
}

/// What a line tells about the centre.
enum Verdict {
    /// It is at a greater y for 1, and at a less one for −1.
    Side(f64),
    /// It is on the line, among these farthest points.
    Found([Site; 4]),
}

/// The points c with `normal · c = offset`. The second site lies the way of the normal.
#[derive(Clone, Copy)]
struct Bisector {
    normal: Vector,
    offset: f64,
}

impl Bisector {
    fn of(pair: &[Site; 2]) -> Self {
        let normal = (pair[1].at - pair[0].at).unit();
        Self { normal, offset: normal.dot(pair[0].at + pair[1].at) / 2.0 }
    }
}

fn prune(points: &[Point]) -> Vec<Point> {
    let bounds = Bounds::of(points.iter().copied());
    let scale = unit_scale(bounds.width().max(bounds.height()));
    let site = |(&point, index)| Site { at: Vector::between(points[0], point) * scale, index };
    let mut sites = Vec::from_iter(points.iter().zip(0..).map(site));
    while sites.len() > FEW {
        let count = sites.len();
        sites = prune_once(sites);
        if sites.len() == count {
            break;
        }
    }
    sites.iter().map(|site| points[site.index as usize]).collect()
}

fn prune_once(sites: Vec<Site>) -> Vec<Site> {
    let (pairs, odd) = sites.as_chunks::<2>();
    let (mut pairs, equal): (Vec<[Site; 2]>, Vec<_>) =
        pairs.iter().partition(|[a, b]| (a.at - b.at).length() > 0.0);
    let mut kept = Vec::from_iter(equal.iter().map(|pair| pair[0]).chain(odd.iter().copied()));
    if kept.len() > FEW.max(sites.len() / 8) || pairs.len() < 2 {
        return [kept, pairs.concat()].concat();
    }
    let mut up = median_normal(&mut pairs);
    // A steep median would leave the two lines nearly parallel. After a quarter turn it is flat.
    if up.y < 0.5 {
        pairs.as_flattened_mut().iter_mut().chain(&mut kept).for_each(|it| it.at = it.at.left());
        up = median_normal(&mut pairs);
    }
    let bisectors = Vec::from_iter(pairs.iter().map(Bisector::of));
    let (corner, rays) = match quadrant(&bisectors, up, pairs.as_flattened().iter().chain(&kept)) {
        Ok(quadrant) => quadrant,
        Err(support) => return support.to_vec(),
    };
    for (pair, Bisector { normal, offset }) in pairs.iter().zip(bisectors) {
        let leans = [normal.dot(corner) - offset, normal.dot(rays[0]), normal.dot(rays[1])];
        if leans.iter().all(|&lean| lean >= -TIE) {
            kept.push(pair[0]);
        } else if leans.iter().all(|&lean| lean <= TIE) {
            kept.push(pair[1]);
        } else {
            kept.extend(pair);
        }
    }
    kept
}

/// Parts the pairs at the bisector of median slope, and returns its upward normal.
fn median_normal(pairs: &mut [[Site; 2]]) -> Vector {
    let slope = |[a, b]: &[Site; 2]| (a.at.x - b.at.x) / (b.at.y - a.at.y);
    let (_, median, _) =
        pairs.select_nth_unstable_by(pairs.len() / 2, |a, b| slope(a).total_cmp(&slope(b)));
    let normal = Bisector::of(median).normal;
    normal * normal.y.signum()
}

/// The corner and the two rays of a quadrant that holds the centre, or else the points around the centre.
fn quadrant<'a>(
    bisectors: &[Bisector],
    up: Vector,
    sites: impl Iterator<Item = &'a Site> + Clone,
) -> Result<(Vector, [Vector; 2]), [Site; 4]> {
    let is_level = |it: &Bisector| it.normal.cross(up).abs() <= TIE;
    // An x and a height. Two level bisectors stand for the line between them, with no x.
    let crossing = |(a, b): (&Bisector, &Bisector)| {
        if is_level(a) && is_level(b) {
            return (
                None,
                clamped((a.offset * a.normal.dot(up) + b.offset * b.normal.dot(up)) / 2.0),
            );
        }
        let at =
            (b.normal * a.offset - a.normal * b.offset).right() * (1.0 / a.normal.cross(b.normal));
        (Some(at.x), clamped(at.dot(up)))
    };
    let (falling, rising) = bisectors.split_at(bisectors.len() / 2);
    let crossings = Vec::from_iter(falling.iter().zip(rising).map(crossing));
    let side = |normal: Vector, offset: f64| {
        let turned = |&site: &Site| Site {
            at: Vector::new(site.at.cross(normal), site.at.dot(normal)),
            ..site
        };
        match side_of_line(sites.clone().map(turned).collect(), offset) {
            Verdict::Side(sign) => Ok(sign),
            Verdict::Found(support) => Err(support),
        }
    };
    let height = median(crossings.iter().map(|&(_, height)| height).collect());
    let above = side(up, height)?;
    let far = crossings.iter().filter(|crossing| (crossing.1 - height) * above <= 0.0);
    let x = median(far.filter_map(|&(x, _)| x).collect());
    let right = side(Vector::new(1.0, 0.0), x)?;
    Ok((Vector::new(x, (height - up.x * x) / up.y), [up.right() * right, Vector::new(0.0, above)]))
}

/// The centre is within 4 of the first point, so a line farther off says no more than one there.
fn clamped(value: f64) -> f64 {
    if value.is_nan() { 0.0 } else { value.clamp(-8.0, 8.0) }
}

fn median(mut values: Vec<f64>) -> f64 {
    let middle = values.len() / 2;
    if values.is_empty() {
        0.0
    } else {
        clamped(*values.select_nth_unstable_by(middle, f64::total_cmp).1)
    }
}

/// The best centre on the level line at `y` is the best of all, unless a step off the line brings all its
/// farthest points nearer.
fn side_of_line(sites: Vec<Site>, y: f64) -> Verdict {
    let center =
        Vector::new(best_on_line(sites.iter().map(|it| it.at - Vector::new(0.0, y)).collect()), y);
    let square = |site: &Site| (site.at - center).dot(site.at - center);
    let reach = sites.iter().map(square).fold(0.0, f64::max) * (1.0 - TIE);
    let (left, right): (Vec<Site>, Vec<_>) =
        sites.iter().filter(|site| square(site) >= reach).partition(|site| site.at.x < center.x);
    let by_height = |a: &Site, b: &Site| a.at.y.total_cmp(&b.at.y);
    let extremes = |side: &[Site]| {
        side.iter().copied().min_by(by_height).zip(side.iter().copied().max_by(by_height))
    };
    let turn = |a: Site, b: Site| (a.at - center).cross(b.at - center);
    match [extremes(&left), extremes(&right)] {
        [Some((low_left, high_left)), Some((low_right, high_right))] => {
            if turn(low_right, low_left) > TIE {
                Verdict::Side(1.0)
            } else if turn(high_left, high_right) > TIE {
                Verdict::Side(-1.0)
            } else {
                Verdict::Found([low_left, high_left, low_right, high_right])
            }
        }
        [one, other] => match one.or(other) {
            Some((low, high)) if low.at.y < y && high.at.y > y => {
                Verdict::Found([low, high, low, high])
            }
            lone => Verdict::Side(lone.map_or(1.0, |(low, _)| (low.at.y - y).signum())),
        },
    }
}

/// The x of the smallest circle with its centre on the x axis: prune and search in one dimension.
fn best_on_line(mut points: Vec<Vector>) -> f64 {
    // Where the two are equally far. Left of it, the one with the greater x is farther.
    let balance = |&[a, b]: &[Vector; 2]| clamped((b - a).dot(a + b) / (2.0 * (b.x - a.x)));
    let (mut low, mut high) = (-8.0_f64, 8.0_f64);
    while points.len() > 1 {
        let (pairs, odd) = points.as_chunks::<2>();
        let x = median(pairs.iter().map(balance).collect()).clamp(low, high);
        let square = |point: &Vector| (point.x - x) * (point.x - x) + point.y * point.y;
        let reach = points.iter().map(square).fold(0.0, f64::max) * (1.0 - TIE / 4.0);
        let farthest = || points.iter().filter(|point| square(point) >= reach);
        match [farthest().all(|it| it.x > x), farthest().all(|it| it.x < x)] {
            [true, _] => low = x,
            [_, true] => high = x,
            _ => return x,
        }
        let mut kept = odd.to_vec();
        for pair @ &[a, b] in pairs {
            let [left, right] = if a.x < b.x { [a, b] } else { [b, a] };
            match balance(pair) {
                _ if a.x == b.x => kept.push(if a.y.abs() > b.y.abs() { a } else { b }),
                at if at <= low => kept.push(left),
                at if at >= high => kept.push(right),
                _ => kept.extend(pair),
            }
        }
        points = kept;
    }
    points[0].x.clamp(low, high)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The exact test would hide a pruning that does not work.
    #[test]
    fn pruning_alone_leaves_a_few_points_with_the_same_circle() {
        let mut random = fastrand::Rng::with_seed(1);
        for case in 0..3_000 {
            let count = random.usize(1..if case % 100 < 4 { 20_000 } else { 200 });
            let point = |_| match (case % 4, random.f64(), random.f64()) {
                (0, x, y) => Point::new(x, y),
                (1, x, y) => Point::new((x * 7.0).floor(), (y * 5.0).floor()),
                (2, x, _) => Point::new((x * 999.0).floor(), 3.0),
                (_, x, _) => Point::new(libm::cos(7.0 * x), 0.9 * libm::sin(7.0 * x)),
            };
            let points = Vec::from_iter((0..count).map(point));
            let mut kept = prune(&points);
            assert!(kept.len() <= FEW, "case {case} keeps {}", kept.len());
            let support = Support::of(&mut kept);
            assert!(points.iter().all(|&point| support.holds(point)), "case {case}");
        }
    }
}
