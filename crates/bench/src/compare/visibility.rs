//! The visibility job: visible regions, against CGAL's exact triangular expansion.
//!
//! Areas are checked against the table of queries if it has them, and otherwise against CGAL's.

use polyhew_bench::queries::{Queries, area};
use polyhew_bench::race::{Runners, Verdict, runner};
use polyhew_visibility::{Scene, Scratch};

use crate::driver::{Driver, cgal};
use crate::log::{Log, Per};
use crate::options::Options;
use crate::{Result, maps};

const DRIVER: &str = include_str!("../../drivers/cgal/visibility.cpp");

pub(crate) fn run(options: &Options, log: &mut Log) -> Result<()> {
    let names = options.choose(&["polyhew", "cgal"], |name| name)?;
    let maps = maps::load("visibility", "area", options)?;
    let mut program = None;
    if names.contains(&"cgal") && !maps.is_empty() {
        let Some(compiled) = cgal::compile("visibility", DRIVER, log)? else { return Ok(()) };
        program = Some(compiled);
    }
    for map in &maps {
        for (subject, queries) in &map.query_sets {
            let cases = queries.points.len();
            let start = |program: &_| Driver::start(program, map.input(queries));
            let mut driver = program.as_deref().map(start).transpose()?;
            let areas: Vec<Option<f64>> = match (&queries.answers, &mut driver) {
                (Some(areas), _) => areas.iter().copied().map(Some).collect(),
                (None, Some(driver)) => (0..cases).map(|case| driver.solve(case).pop()).collect(),
                (None, None) => vec![None; cases],
            };
            let judge = |found: Option<f64>, case: usize| match areas[case] {
                Some(expected) => maps::judge(found, expected),
                None => Verdict::require(found > Some(0.0), "there is no region"),
            };
            let judge_reply = |reply: &[f64], case| judge(reply.first().copied(), case);
            let own =
                names.contains(&"polyhew").then(|| ("polyhew", ours(&map.scene, queries, judge)));
            let peer = driver.map(|driver| ("cgal", driver.into_runners(cases, judge_reply)));
            log.race(subject, Per::Query, own.into_iter().chain(peer), options.even_effort());
        }
    }
    Ok(())
}

fn ours<'a>(
    scene: &'a Scene,
    queries: &'a Queries<1>,
    judge: impl Fn(Option<f64>, usize) -> Verdict + 'a,
) -> Runners<'a> {
    runner(
        queries.points.len(),
        (Scratch::new(), Vec::new()),
        |(scratch, ring), case| {
            let [from] = queries.points[case];
            scene.visible_region(from, None, scratch).map_or(&[][..], |it| it).clone_into(ring);
        },
        move |(_, ring), case| judge(Some(area(ring)), case),
    )
}
