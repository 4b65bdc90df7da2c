//! The simplify job: the polygons of files, against geo's Douglas-Peucker.

use std::cell::Cell;

use geo::{CoordsIter, Simplify};
use polyhew_bench::race::{Runners, Verdict, runner};
use polyhew_bench::results::Subject;
use polyhew_polygon::{Polygon, simplify};
use polyhew_testkit::region::{distance_to_edges, edges_of};

use crate::Result;
use crate::log::{Log, Per};
use crate::options::Options;
use crate::overlay::{rings, size, to_geo};

/// The distances, in percent of the diagonal of each polygon's box.
const PERCENTS: [f64; 2] = [0.1, 1.0];
/// A file of a folder needs this many vertices to be taken.
const FEWEST_VERTICES: usize = 20_000;

pub(crate) fn run(options: &Options, log: &mut Log) -> Result<()> {
    for file in &options.files {
        let (workload, polygons) = (&file.workload, &file.workload.polygons[..]);
        let is_taken = file.is_named || workload.vertex_counts().sum::<usize>() >= FEWEST_VERTICES;
        for percent in PERCENTS.into_iter().filter(|_| is_taken) {
            let distances =
                Vec::from_iter(polygons.iter().map(|it| size(it.bounds()) * percent / 100.0));
            let subject =
                &Subject { name: format!("{}, {percent}%", workload.name), ..workload.subject() };
            let kept = [(); 2].map(|()| vec![Cell::new(0); polygons.len()]);
            let teams = [
                ("polyhew", ours(polygons, &distances, &kept[0])),
                ("geo", geo(polygons, &distances, &kept[1])),
            ];
            log.race(subject, Per::vertex_of(workload), teams, options.effort(true));
            for (name, kept) in ["polyhew", "geo"].into_iter().zip(kept) {
                log.count(subject, name, "vertices", kept.iter().map(Cell::get).sum());
            }
        }
    }
    Ok(())
}

fn ours<'a>(polygons: &'a [Polygon], distances: &'a [f64], kept: &'a [Cell<usize>]) -> Runners<'a> {
    let run =
        |output: &mut _, case: usize| *output = simplify(&polygons[case], distances[case]).ok();
    runner(polygons.len(), None, run, |output, case| {
        let Some(simple) = output else { return Verdict::Wrong("it refused".to_owned()) };
        kept[case].set(simple.points().count());
        let edges = Vec::from_iter(edges_of(rings(&simple[0])));
        let is_near = |&it: &[f64; 2]| distance_to_edges(it, &edges) <= distances[case] * 1.000_001;
        let (points, hole_starts) = rings(&simple[0]);
        let is_right = polygons[case].coordinates().iter().all(is_near)
            && Polygon::new(points, hole_starts).is_ok();
        Verdict::require(is_right, "it is invalid, or strays")
    })
}

fn geo<'a>(polygons: &'a [Polygon], distances: &'a [f64], kept: &'a [Cell<usize>]) -> Runners<'a> {
    let inputs = Vec::from_iter(polygons.iter().map(to_geo));
    let run =
        move |output: &mut _, case: usize| *output = Some(inputs[case].simplify(distances[case]));
    runner(polygons.len(), None, run, |output: &Option<geo::Polygon>, case| {
        let simple = output.as_ref().expect("a case is run before it is judged");
        kept[case].set(simple.coords_count() - 1 - simple.interiors().len());
        let lines = [simple.exterior()].into_iter().chain(simple.interiors());
        let polygon = Polygon::from_rings(lines.map(|line| line.coords().map(|it| [it.x, it.y])));
        polygon.map(drop).map_err(|error| error.to_string()).into()
    })
}
