//! The largest convex polygon inside a polygon, among those with corners at sample points.

use crate::region::edges_of;
use crate::{Point, covers};

/// The greatest area of a convex polygon inside, whose corners are among `steps` points along each edge and
/// a grid of `steps` by `steps`. So it is a lower bound on the optimum, but for rounding.
///
/// For each first corner, a dynamic programme adds one triangle of a fan at a time. With m samples, that takes
/// O(m⁴) time. Coordinates should be of moderate size.
pub fn largest_convex_by_search(points: &[Point], hole_starts: &[u32], steps: u32) -> f64 {
    let edges = Vec::from_iter(edges_of((points, hole_starts)));
    let mut samples = samples(points, hole_starts, &edges, steps);
    samples.sort_by(|a, b| a.partial_cmp(b).expect("the points are finite"));
    samples.dedup();
    let is_inside = |triangle: [Point; 3]| {
        let middle = [0, 1].map(|axis| triangle.iter().map(|it| it[axis]).sum::<f64>() / 3.0);
        let shrunk = triangle.map(|corner| between(corner, middle, 1e-9));
        !edges.iter().any(|&edge| enters(edge, shrunk)) && covers(points, hole_starts, middle)
    };
    let mut best = 0.0_f64;
    for (at, &hub) in samples.iter().enumerate() {
        let mut later = samples[at + 1..].to_vec();
        let angle = |point: &Point| (point[1] - hub[1]).atan2(point[0] - hub[0]);
        later.sort_by(|a, b| angle(a).total_cmp(&angle(b)));
        // For each last corner, the corners before it with the best area of such a fan.
        let mut fans: Vec<Vec<(Point, f64)>> = Vec::new();
        for (count, &last) in later.iter().enumerate() {
            let extended = |(&before, fans): (&Point, &Vec<(Point, f64)>)| {
                let area = cross(hub, before, last) / 2.0;
                let convex = fans.iter().filter(|fan| cross(fan.0, before, last) >= 0.0);
                (area > 1e-6 && is_inside([hub, before, last]))
                    .then(|| (before, area + convex.map(|fan| fan.1).fold(0.0, f64::max)))
            };
            let own = Vec::from_iter(later[..count].iter().zip(&fans).filter_map(extended));
            best = own.iter().map(|fan| fan.1).fold(best, f64::max);
            fans.push(own);
        }
    }
    best
}

fn samples(points: &[Point], hole_starts: &[u32], edges: &[[Point; 2]], steps: u32) -> Vec<Point> {
    let share = |step: u32| f64::from(step) / f64::from(steps);
    let along =
        edges.iter().flat_map(|&[a, b]| (0..steps).map(move |step| between(a, b, share(step))));
    let extreme = |pick: fn(f64, f64) -> f64| {
        points.iter().fold(points[0], |all, point| [0, 1].map(|axis| pick(all[axis], point[axis])))
    };
    let on_diagonal = |step| between(extreme(f64::min), extreme(f64::max), share(step));
    let grid =
        (0..steps * steps).map(|cell| [on_diagonal(cell % steps)[0], on_diagonal(cell / steps)[1]]);
    along.chain(grid.filter(|&point| covers(points, hole_starts, point))).collect()
}

fn between(a: Point, b: Point, share: f64) -> Point {
    [0, 1].map(|axis| a[axis] + (b[axis] - a[axis]) * share)
}

fn cross(a: Point, b: Point, c: Point) -> f64 {
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
}

fn enters([p, q]: [Point; 2], [a, b, c]: [Point; 3]) -> bool {
    let is_beyond = |(from, to)| cross(from, to, p) <= 0.0 && cross(from, to, q) <= 0.0;
    let sides = [a, b, c].map(|corner| cross(p, q, corner));
    ![(a, b), (b, c), (c, a)].into_iter().any(is_beyond)
        && sides.iter().any(|&side| side > 0.0)
        && sides.iter().any(|&side| side < 0.0)
}

#[test]
fn a_cross_holds_a_bar_or_a_diamond() {
    let cross = |arm: f64| {
        let quarter = [[1.0, -1.0], [arm, -1.0], [arm, 1.0]];
        let turned = core::iter::successors(Some(quarter), |it| Some(it.map(|[x, y]| [-y, x])));
        largest_convex_by_search(&Vec::from_iter(turned.take(4).flatten()), &[], 2)
    };
    assert_eq!((cross(5.0), cross(2.0)), (20.0, 8.0));
}
