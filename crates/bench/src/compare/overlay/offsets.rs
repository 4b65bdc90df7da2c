//! The offsets job: the polygons of files, grown and shrunk with round joins, against geo's `buffer`.

use geo::{Area, Buffer, MultiPolygon};
use polyhew_bench::race::{Runners, runner};
use polyhew_bench::results::Subject;
use polyhew_overlay::{Polygon, offset};
use polyhew_testkit::region::{distance_to_edges, edges_of};

use super::{by_area, depth, judge, rings, size, to_geo};
use crate::Result;
use crate::log::{Log, Per};
use crate::options::Options;

/// The distances, in percent of the diagonal of each polygon's box.
const PERCENTS: [f64; 4] = [0.5, -0.5, 3.0, -3.0];
/// Our default tolerance, as a share of the distance. It makes as many points as geo's default.
const TOLERANCE: f64 = 0.005;
/// A file of a folder needs this many polygons to be taken.
const FEWEST_POLYGONS: usize = 50;

pub(crate) fn run(options: &Options, log: &mut Log) -> Result<()> {
    for file in &options.files {
        let (workload, polygons) = (&file.workload, &file.workload.polygons[..]);
        for percent in
            PERCENTS.into_iter().filter(|_| file.is_named || polygons.len() >= FEWEST_POLYGONS)
        {
            let distances =
                Vec::from_iter(polygons.iter().map(|it| size(it.bounds()) * percent / 100.0));
            let subject =
                Subject { name: format!("{}, {percent:+}%", workload.name), ..workload.subject() };
            let teams =
                [("polyhew", ours(polygons, &distances)), ("geo", geo(polygons, &distances))];
            log.race(&subject, Per::vertex_of(workload), teams, options.effort(true));
        }
    }
    Ok(())
}

fn ours<'a>(polygons: &'a [Polygon], distances: &'a [f64]) -> Runners<'a> {
    let run = |output: &mut _, case: usize| {
        *output = offset(&polygons[case], distances[case]).map(|it| it.into_polygons())
    };
    runner(polygons.len(), Ok(Vec::new()), run, |output, case| {
        let (edges, distance) = (Vec::from_iter(edges_of(rings(&polygons[case]))), distances[case]);
        judge(output, polygons[case].bounds(), |probe| {
            match distance_to_edges(probe, &edges) / distance.abs() {
                ..0.999_999 => Some(distance > 0.0),
                away if away > 1.000_001 + TOLERANCE => {
                    Some(depth(&polygons[case..=case], probe)? > 0)
                }
                _ => None,
            }
        })
    })
}

fn geo<'a>(polygons: &'a [Polygon], distances: &'a [f64]) -> Runners<'a> {
    let inputs = Vec::from_iter(polygons.iter().map(to_geo));
    let run = move |output: &mut _, case: usize| *output = inputs[case].buffer(distances[case]);
    runner(polygons.len(), MultiPolygon::new(Vec::new()), run, |output, case| {
        let (polygon, distance) = (&polygons[case], distances[case]);
        let lengths = edges_of(rings(polygon)).map(|[a, b]| (a[0] - b[0]).hypot(a[1] - b[1]));
        // Its arcs err inward, and ours outward.
        let slack = 4.0 * TOLERANCE * distance.abs() * lengths.sum::<f64>();
        by_area(
            output.unsigned_area(),
            &offset(polygon, distance).map(|it| it.into_polygons()),
            slack,
        )
    })
}
