//! The fewest job: minimum convex decomposition, against CGAL's `optimal_convex_partition_2`.

use std::path::Path;
use std::slice;
use std::time::{Duration, Instant};

use polyhew_bench::pieces::check_pieces;
use polyhew_bench::race::{Verdict, race_runners};
use polyhew_bench::table::{Table, figure};
use polyhew_bench::workload::Workload;
use polyhew_decompose::{Algorithm, Polygon, decompose};
use polyhew_generate::Recipe;

use super::ours_exact;
use crate::driver::{Driver, Input, cgal};
use crate::options::Options;
use crate::report::{Faults, Reading, print_readings};
use crate::{Result, field};

const SPEEDUP: f64 = 500.0;
/// Smaller polygons have no target.
const SMALLEST_TARGETED: usize = 900;
const DEFAULT_LIMIT_SECONDS: f64 = 60.0;
/// CGAL needs seconds at this size, and its time grows steeply.
const MOST_VERTICES: usize = 1000;

const LEGEND: &str = "Milliseconds, best round, and pieces. `!` marks pieces that failed the exact \
    checker. `slow` was stopped at the time limit, and `crashed` ended without an answer.";

pub(crate) fn run(options: &Options) -> Result<()> {
    let polygons = load(options)?;
    if polygons.is_empty() {
        return options.nothing_to_measure();
    }
    let program = match options.choose(&["auto", "cgal"], |name| name)?.contains(&"cgal") {
        true => cgal::compile("partition", include_str!("../../../drivers/cgal/partition.cpp"))?,
        false => None,
    };
    let headings = ["vertices", "auto ms", "auto pieces", "cgal ms", "cgal pieces"];
    let table = Table::start("Fewest convex pieces", LEGEND, "Workload", &headings);
    let (mut speedups, mut faults) = (Vec::new(), Faults::default());
    for (label, polygon) in polygons {
        let (cells, speedup) = measure(&label, &polygon, program.as_deref(), &mut faults, options)?;
        table.row(&label, cells);
        speedups.push((label, vec![speedup]));
    }
    let note = format!(
        "How many times as fast ours is (target: {SPEEDUP}, from {SMALLEST_TARGETED} vertices \
         up). Bold misses."
    );
    print_readings("Fewest convex pieces: speed-up", &note, ["auto/cgal"], speedups);
    faults.into_result()
}

/// The labelled polygons to race on. None has holes.
fn load(options: &Options) -> Result<Vec<(String, Polygon)>> {
    let mut chosen = Vec::new();
    for path in &options.paths {
        for &line in &options.lines {
            let place = format!("{}, line {line}", path.display());
            let file = Workload::read_line(path, line).map_err(|e| format!("{place}: {e}"))?;
            if file.polygons.iter().any(|polygon| !polygon.hole_starts().is_empty()) {
                return Err(format!("{place}: an exact decomposition takes no holes").into());
            }
            chosen.extend(file.polygons.into_iter().map(|p| (format!("{}:{line}", file.name), p)));
        }
        if !options.lines.is_empty() {
            return Ok(chosen);
        }
        for file in field::read_files(path, options)? {
            let suits =
                |p: &Polygon| p.hole_starts().is_empty() && p.points().len() <= MOST_VERTICES;
            let largest = file.polygons.into_iter().filter(suits).max_by_key(|p| p.points().len());
            chosen.extend(largest.map(|polygon| (file.name, polygon)));
        }
    }
    for (family, sizes) in options.families("fewest") {
        for size in sizes {
            chosen.push((format!("{family} {size}"), Recipe::new(family, size).generate()?));
        }
    }
    Ok(chosen)
}

/// One polygon's row of the table, and its speed-up.
fn measure(
    label: &str,
    polygon: &Polygon,
    program: Option<&Path>,
    faults: &mut Faults,
    options: &Options,
) -> Result<([String; 5], Reading)> {
    let by_auto = [decompose(polygon, Algorithm::Auto)?];
    let pieces = by_auto[0].pieces().len();
    let mut teams = vec![ours_exact(slice::from_ref(polygon), Algorithm::Auto, &by_auto)];
    let (mut cgal_time, mut cgal_pieces) = ("-".to_owned(), "-".to_owned());
    let mut is_beaten = false;
    if let Some(program) = program {
        let limit = Duration::try_from_secs_f64(options.limit_or(DEFAULT_LIMIT_SECONDS))?;
        let mut driver = Driver::start(program, Input::default().polygon(polygon))?.within(limit);
        let start = Instant::now();
        let theirs = read_pieces(&driver.solve(0));
        if theirs.is_empty() {
            cgal_time = if start.elapsed() >= limit { "slow" } else { "crashed" }.to_owned();
        } else {
            let is_sound = check_pieces(polygon, theirs.iter().map(Vec::as_slice)).is_ok();
            is_beaten = is_sound && theirs.len() < pieces;
            cgal_pieces = format!("{}{}", if is_sound { "" } else { "!" }, theirs.len());
            // It is judged already, and a later round that passes the limit just has no time.
            teams.push(driver.into_runners(1, |_, _| Verdict::Exact));
        }
    }

    let mut scores = race_runners(teams, options.even_effort());
    if is_beaten {
        scores[0].verdict = Verdict::Wrong("CGAL found fewer pieces".to_owned());
    }
    faults.note("auto", label, &scores[0]);
    let ours = scores[0].seconds_per_case() * 1e3;
    let mut speedup = None;
    match scores.get(1) {
        Some(score) if score.time == Duration::MAX => cgal_time = "slow".to_owned(),
        Some(score) => {
            let theirs = score.seconds_per_case() * 1e3;
            cgal_time = figure(theirs);
            let is_met = theirs / ours >= SPEEDUP || polygon.points().len() < SMALLEST_TARGETED;
            speedup = Some((theirs / ours, is_met));
        }
        None => {}
    }
    let pieces = format!("{}{pieces}", scores[0].verdict.mark());
    Ok((
        [polygon.points().len().to_string(), figure(ours), pieces, cgal_time, cgal_pieces],
        speedup,
    ))
}

/// Each piece is its number of corners, then their indices.
fn read_pieces(reply: &[f64]) -> Vec<Vec<u32>> {
    let mut numbers = reply.iter().map(|&number| number as u32);
    let mut pieces = Vec::new();
    while let Some(corners) = numbers.next() {
        pieces.push(numbers.by_ref().take(corners as usize).collect());
    }
    pieces
}
