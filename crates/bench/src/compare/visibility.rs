//! The visibility job: visible regions, against CGAL's exact triangular expansion.
//!
//! Areas are checked against the table of queries if it has them, and otherwise against CGAL's.

use polyhew_bench::queries::area;
use polyhew_bench::race::{Runners, Verdict, runner};
use polyhew_visibility::Scratch;

use crate::Result;
use crate::driver::{Driver, Input, cgal};
use crate::maps::{self, Board, Map};
use crate::options::Options;
use crate::report::print_readings;

const SPEEDUP: f64 = 30.0;

pub(crate) fn run(options: &Options) -> Result<()> {
    let names = options.choose(&["polyhew", "cgal"], |name| name)?;
    let maps = maps::load("area", options)?;
    if maps.is_empty() {
        return options.nothing_to_measure();
    }
    let program = match names.contains(&"cgal") {
        true => cgal::compile("visibility", include_str!("../../drivers/cgal/visibility.cpp"))?,
        false => None,
    };

    let mut board = Board::start("Visibility", names, "cgal");
    let mut speedups = Vec::new();
    for map in &maps {
        let cases = map.queries.points.len();
        let input =
            Input::default().polygon(&map.polygon).points(map.queries.points.as_flattened());
        let mut driver = program.as_ref().map(|path| Driver::start(path, input)).transpose()?;
        let (reference, areas) = match (&map.queries.answers, &mut driver) {
            (Some(areas), _) => ("table", areas.iter().copied().map(Some).collect()),
            (None, Some(driver)) => {
                ("cgal", (0..cases).map(|case| driver.solve(case).pop()).collect())
            }
            (None, None) => ("none", vec![None; cases]),
        };
        let areas: &[Option<f64>] = &areas;
        let judge = |found: Option<f64>, case: usize| match areas[case] {
            Some(expected) => maps::judge(found, expected),
            None => Verdict::require(found > Some(0.0), "there is no region"),
        };
        let enter = |name: &str| match name {
            "cgal" => Some(
                driver
                    .take()?
                    .into_runners(cases, move |reply, case| judge(reply.first().copied(), case)),
            ),
            _ => Some(ours(map, judge)),
        };
        let scores = board.race(map, reference, enter, options);
        speedups.push((map.label.clone(), vec![map.speedup(&scores, "polyhew", "cgal", SPEEDUP)]));
    }
    let faults = board.finish();
    let note = format!("How many times as fast ours is (target on files: {SPEEDUP}). Bold misses.");
    print_readings("Visibility: speed-up", &note, ["polyhew/cgal"], speedups);
    faults.into_result()
}

fn ours<'a>(map: &'a Map<1>, judge: impl Fn(Option<f64>, usize) -> Verdict + 'a) -> Runners<'a> {
    runner(
        map.queries.points.len(),
        (Scratch::new(), Vec::new()),
        |(scratch, ring), case| {
            let [from] = map.queries.points[case];
            map.scene.visible_region(from, None, scratch).unwrap_or_default().clone_into(ring);
        },
        move |(_, ring), case| judge(Some(area(ring)), case),
    )
}
