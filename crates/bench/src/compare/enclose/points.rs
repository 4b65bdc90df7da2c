//! The points job: the Delaunay triangulations of polyhew, spade and delaunator.

use std::collections::HashMap;

use polyhew_bench::cloud::Cloud;
use polyhew_bench::queries::area;
use polyhew_bench::race::{Runners, Verdict, runner};
use polyhew_testkit::{in_circle, orientation};
use polyhew_triangulate::{Delaunay, Point};
use spade::{DelaunayTriangulation, Point2, Triangulation};

use super::{TOLERANCE, measure};
use crate::Result;
use crate::log::Log;
use crate::options::Options;

pub(crate) fn run(options: &Options, log: &mut Log) -> Result<()> {
    measure(
        "points",
        &[("polyhew", ours), ("spade", spade), ("delaunator", delaunator)],
        options,
        log,
    )
}

fn ours(clouds: &[Cloud]) -> Runners<'_> {
    let run = |found: &mut _, case: usize| {
        *found = Delaunay::new(&clouds[case].points).unwrap_or_default()
    };
    runner(clouds.len(), Delaunay::default(), run, |found, case| {
        let corners = |triangle: &[u32; 3]| triangle.map(|at| clouds[case].points[at as usize]);
        judge(&clouds[case], found.triangles().iter().map(corners).collect())
    })
}

/// It takes its points by value. Copying them is about 1% of its time.
fn spade(clouds: &[Cloud]) -> Runners<'_> {
    let convert = |cloud: &Cloud| Vec::from_iter(cloud.points.iter().copied().map(Point2::from));
    let inputs = Vec::from_iter(clouds.iter().map(convert));
    let run = move |found: &mut _, case: usize| {
        *found = DelaunayTriangulation::bulk_load(inputs[case].clone()).unwrap_or_default();
    };
    runner(clouds.len(), DelaunayTriangulation::<Point2<f64>>::new(), run, |found, case| {
        judge(&clouds[case], found.inner_faces().map(|it| it.positions().map(Into::into)).collect())
    })
}

fn delaunator(clouds: &[Cloud]) -> Runners<'_> {
    let convert = |cloud: &Cloud| {
        Vec::from_iter(cloud.points.iter().map(|&[x, y]| delaunator::Point { x, y }))
    };
    let inputs = Vec::from_iter(clouds.iter().map(convert));
    let run =
        move |found: &mut _, case: usize| *found = delaunator::triangulate(&inputs[case]).triangles;
    runner(clouds.len(), Vec::new(), run, |found, case| {
        // Its triangles run clockwise.
        let corners = |&[a, b, c]: &[usize; 3]| [c, b, a].map(|at| clouds[case].points[at]);
        judge(&clouds[case], found.as_chunks().0.iter().map(corners).collect())
    })
}

/// Triangles that fill the hull are exact if they use every point, and every edge is Delaunay's.
fn judge(cloud: &Cloud, triangles: Vec<[[f64; 2]; 3]>) -> Verdict {
    let filled: f64 = triangles.iter().map(|it| area(Point::from_arrays(it)).abs()).sum();
    if (filled - area(Point::from_arrays(&cloud.corners))).abs() > TOLERANCE {
        return Verdict::Wrong("it does not fill the hull".to_owned());
    }
    let key = |ends: [[f64; 2]; 2]| ends.map(|end| end.map(f64::to_bits));
    let (mut open, mut is_exact) = (HashMap::new(), true);
    for &[a, b, c] in &triangles {
        is_exact &= orientation(a, b, c).is_gt();
        for [from, to, apex] in [[a, b, c], [b, c, a], [c, a, b]] {
            match open.remove(&key([to, from])) {
                Some(across) => is_exact &= in_circle(a, b, c, across).is_le(),
                None => is_exact &= open.insert(key([from, to]), apex).is_none(),
            }
        }
    }
    let uses_all = triangles.len() + open.len() + 2 == 2 * cloud.points.len();
    if is_exact && uses_all { Verdict::Exact } else { Verdict::Close }
}
