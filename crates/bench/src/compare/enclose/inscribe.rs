//! The inscribe job: the largest circle against polylabel, and the convex polygon against a search.

use polyhew_bench::queries::area;
use polyhew_bench::race::{Runners, Verdict, runner};
use polyhew_bench::results::Subject;
use polyhew_enclose::{Polygon, large_convex, largest_circle};
use polyhew_generate::{Family, Recipe};
use polyhew_testkit::region::{distance_to_edges, edges_of};
use polyhew_testkit::{covers, largest_convex_by_search};

use crate::Result;
use crate::driver::{Driver, Input, rust};
use crate::log::{Log, Per};
use crate::options::Options;
use crate::overlay::{rings, size};

/// The tolerances, in percent of the diagonal of each polygon's box.
const PERCENTS: [f64; 2] = [1.0, 0.01];
/// A file of a folder needs this many vertices to be taken.
const FEWEST_VERTICES: usize = 20_000;
/// The search samples each edge at this many points.
const STEPS: u32 = 6;

pub(crate) fn run(options: &Options, log: &mut Log) -> Result<()> {
    for file in &options.files {
        let (workload, polygons) = (&file.workload, &file.workload.polygons[..]);
        let is_taken = file.is_named || workload.vertex_counts().sum::<usize>() >= FEWEST_VERTICES;
        for percent in PERCENTS.into_iter().filter(|_| is_taken) {
            let tolerance = |polygon: &Polygon| size(polygon.bounds()) * percent / 100.0;
            let cases = Vec::from_iter(polygons.iter().map(|it| (it, tolerance(it))));
            let subject =
                &Subject { name: format!("{}, {percent}%", workload.name), ..workload.subject() };
            let teams = [("polyhew", ours(&cases)), ("polylabel", theirs(&cases)?)];
            log.race(subject, Per::vertex_of(workload), teams, options.effort(true));
        }
    }
    for (family, sizes) in options.families("inscribe") {
        sizes.into_iter().try_for_each(|size| measure_convex(family, size, options, log))?;
    }
    Ok(())
}

/// A polygon and a tolerance.
type Case<'a> = (&'a Polygon, f64);

fn ours<'a>(cases: &'a [Case]) -> Runners<'a> {
    let run =
        |found: &mut _, case: usize| *found = largest_circle(cases[case].0, cases[case].1).ok();
    runner(cases.len(), None, run, |found, case| {
        judge(cases[case], found.map(|it| it.circle.center.into()))
    })
}

fn theirs<'a>(cases: &'a [Case]) -> Result<Runners<'a>> {
    let add = |input: Input, &(polygon, tolerance): &Case| input.polygon(polygon).word(tolerance);
    let input = cases.iter().fold(Input::default().count(cases.len()), add);
    let driver = Driver::start(&rust::compile("polylabel")?, input)?;
    Ok(driver.into_runners(cases.len(), |reply, case| judge(cases[case], reply.try_into().ok())))
}

/// The centre's distance from the boundary is measured anew, and held against that of a finer search.
fn judge((polygon, tolerance): Case, center: Option<[f64; 2]>) -> Verdict {
    let (points, holes) = rings(polygon);
    let edges = Vec::from_iter(edges_of((points, holes)));
    let room = |at| if covers(points, holes, at) { distance_to_edges(at, &edges) } else { 0.0 };
    let finer =
        largest_circle(polygon, tolerance / 16.0).map_or(0.0, |it| room(it.circle.center.into()));
    Verdict::require(
        center.is_some_and(|it| room(it) >= finer - tolerance),
        "it misses the tolerance",
    )
}

fn measure_convex(family: Family, size: usize, options: &Options, log: &mut Log) -> Result<()> {
    let mut shares = Vec::new();
    for seed in 0..if options.quick { 5 } else { 100 } {
        let polygon = Recipe::new(family, size).seed(seed).generate()?;
        // The search wants coordinates of a moderate size.
        let scale = 100.0 / crate::overlay::size(polygon.bounds());
        let scaled =
            Vec::from_iter(polygon.coordinates().iter().map(|it| it.map(|value| value * scale)));
        let searched = largest_convex_by_search(&scaled, polygon.hole_starts(), STEPS);
        shares.push(100.0 * area(&large_convex(&polygon)) * scale * scale / searched);
    }
    let subject = &Subject::seeded(family, size);
    log.value(subject, "convex", "mean", shares.iter().sum::<f64>() / shares.len() as f64, "%");
    log.value(subject, "convex", "least", shares.iter().copied().fold(f64::MAX, f64::min), "%");
    Ok(())
}
