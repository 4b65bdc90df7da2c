//! Judging outputs: ours for validity and at sample points, and a peer's by its area against ours.

use std::cell::OnceCell;
use std::f64::consts::TAU;

use polyhew_bench::queries::distance;
use polyhew_bench::race::Verdict;
use polyhew_overlay::{Bounds, Operation, Polygon};
use polyhew_testkit::region::{self, distance_to_edges, edges_of};
use polyhew_testkit::winding_number;

use super::case::{Case, Shape, TOLERANCE, Task};
use super::ours::{self, Output};
use super::{rings, size};

/// How many points of a shape's box are tested. Each costs a pass over the polygons.
const PROBES: u32 = 16;
/// How far a peer may move an edge, as a share of the case's size: some steps of i_overlay's grid.
const SNAP: f64 = 1e-8;

pub(super) struct Referee<'a> {
    cases: &'a [Case],
    /// Our area for each case and how far a peer's may be from it, once they are needed.
    expected: Vec<OnceCell<[f64; 2]>>,
}

impl<'a> Referee<'a> {
    pub(super) fn new(cases: &'a [Case]) -> Self {
        Self { cases, expected: vec![OnceCell::new(); cases.len()] }
    }

    /// Whether our polygons are valid, and hold just the probes that they should.
    pub(super) fn ours(&self, output: &Output, case: usize) -> Verdict {
        let polygons = match output {
            Ok(parts) => Vec::from_iter(parts.iter()),
            Err(error) => return Verdict::Wrong(format!("refused: {error}")),
        };
        let case = &self.cases[case];
        let is_valid = |it: &&Polygon| Polygon::new(it.coordinates(), it.hole_starts()).is_ok();
        let is_right = |probe| {
            let both = should_hold(case, probe).zip(depth(polygons.iter().copied(), probe));
            both.is_none_or(|(expected, found)| found == usize::from(expected))
        };
        Verdict::require(polygons.iter().all(is_valid), "a polygon is invalid")
            .max(Verdict::require(probes(case).all(is_right), "a point is on the wrong side"))
    }

    /// Judges the numbers that a peer gives for its output.
    pub(super) fn peer(&self, reply: &[f64], case: usize) -> Verdict {
        let [right, slack] = *self.expected[case].get_or_init(|| {
            let case = &self.cases[case];
            [ours::solve(case).map_or(f64::NAN, |it| it.area()), slack(case)]
        });
        match reply {
            [found] if (found - right).abs() <= slack => Verdict::Close,
            [found] => Verdict::Wrong(format!("{found} where {right} was expected")),
            _ => Verdict::Wrong("it failed".to_owned()),
        }
    }
}

fn slack(case: &Case) -> f64 {
    let rings = case.shapes().into_iter().flat_map(Shape::outlines).flatten();
    let around = |ring: Vec<_>| -> f64 {
        ring.iter().zip(ring.iter().cycle().skip(1)).map(|(&a, &b)| distance(a, b)).sum()
    };
    let perimeter: f64 = rings.map(around).sum();
    match case.task {
        // Their arcs err inward and ours outward, and GEOS drops detail under 1% of the distance.
        Task::Offset(by) => 4.0 * TOLERANCE * by.abs() * (perimeter + TAU * by.max(0.0)),
        _ => SNAP * size(case.bounds()) * perimeter,
    }
}

/// Points in and around each shape, so that a small one is not missed beside a huge one.
fn probes(case: &Case) -> impl Iterator<Item = [f64; 2]> {
    let margin = if let Task::Offset(distance) = case.task { distance.max(0.0) } else { 0.0 };
    case.shapes().into_iter().filter(|it| it.points().next().is_some()).flat_map(move |shape| {
        let Bounds { min, max } = Bounds::of(shape.points());
        let corners = [[min.x - margin, min.y - margin], [max.x + margin, max.y + margin]];
        region::probes(&corners, PROBES)
    })
}

/// Whether the result holds a point, unless the point is too near its boundary to say.
fn should_hold(case: &Case, point: [f64; 2]) -> Option<bool> {
    let [a, b] = [holds(&case.subject, point)?, holds(&case.clip, point)?];
    if let Task::Offset(distance) = case.task {
        let edges = Vec::from_iter(case.subject.polygons.iter().map(rings).flat_map(edges_of));
        return match distance_to_edges(point, &edges) / distance.abs() {
            ..0.999_999 => Some(distance > 0.0),
            away => (away > 1.000_001 + TOLERANCE).then_some(a),
        };
    }
    Some(match case.task.operation() {
        Operation::Union => a || b,
        Operation::Intersection => a && b,
        Operation::Difference => a && !b,
        _ => a != b,
    })
}

fn holds(shape: &Shape, point: [f64; 2]) -> Option<bool> {
    let windings = shape.paths.iter().map(|path| winding_number(&path.points, &[], point));
    Some(depth(&shape.polygons, point)? > 0 || windings.sum::<Option<i32>>()? != 0)
}

fn depth<'a>(polygons: impl IntoIterator<Item = &'a Polygon>, point: [f64; 2]) -> Option<usize> {
    let near = polygons.into_iter().filter(|polygon| polygon.bounds().contains(point.into()));
    region::depth(&Vec::from_iter(near.map(rings)), point)
}
