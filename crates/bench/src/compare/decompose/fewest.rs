//! The fewest job: minimum convex decomposition, against CGAL's `optimal_convex_partition_2`.

use std::cell::Cell;
use std::path::Path;
use std::slice;
use std::time::{Duration, Instant};

use polyhew_bench::pieces::check_pieces;
use polyhew_bench::race::{Verdict, race};
use polyhew_bench::results::Subject;
use polyhew_decompose::{Algorithm, Polygon, decompose};
use polyhew_generate::Recipe;

use super::ours_exact;
use crate::driver::{Driver, Input, cgal};
use crate::log::{Log, Per};
use crate::options::Options;
use crate::{Result, files};

const DRIVER: &str = include_str!("../../../drivers/cgal/partition.cpp");
const DEFAULT_LIMIT_SECONDS: f64 = 60.0;
/// CGAL needs seconds at this size, and its time grows steeply.
const MOST_VERTICES: usize = 1000;

pub(crate) fn run(options: &Options, log: &mut Log) -> Result<()> {
    let polygons = load(options)?;
    let mut program = None;
    if options.choose(&["auto", "cgal"], |name| name)?.contains(&"cgal") && !polygons.is_empty() {
        let Some(compiled) = cgal::compile("partition", DRIVER, log)? else { return Ok(()) };
        program = Some(compiled);
    }
    for (subject, polygon) in polygons {
        measure(&subject, &polygon, program.as_deref(), options, log)?;
    }
    Ok(())
}

/// The polygons to race on. None has holes.
fn load(options: &Options) -> Result<Vec<(Subject, Polygon)>> {
    let mut chosen = Vec::new();
    for file in &options.files {
        let workload = &file.workload;
        let simple = || {
            workload.polygons.iter().zip(&workload.lines).filter(|it| it.0.hole_starts().is_empty())
        };
        let size = |entry: &(&Polygon, &usize)| entry.0.points().len();
        let mut picks = Vec::new();
        if options.lines.is_empty() {
            picks.extend(simple().filter(|it| size(it) <= MOST_VERTICES).max_by_key(size));
        }
        for line in &options.lines {
            let missing = format!("line {line} starts no valid polygon without holes");
            let largest = simple().filter(|entry| entry.1 == line).max_by_key(size);
            picks.push(largest.ok_or_else(|| files::locate(&file.path, missing))?);
        }
        for (polygon, line) in picks {
            let name = format!("{} line {line}", workload.name);
            chosen.push((Subject::file(name, polygon.points().len()), polygon.clone()));
        }
    }
    for (family, sizes) in
        options.families("fewest").into_iter().filter(|_| options.lines.is_empty())
    {
        for size in sizes {
            chosen.push((Subject::seeded(family, size), Recipe::new(family, size).generate()?));
        }
    }
    Ok(chosen)
}

fn measure(
    subject: &Subject,
    polygon: &Polygon,
    program: Option<&Path>,
    options: &Options,
    log: &mut Log,
) -> Result<()> {
    let by_auto = [decompose(polygon, Algorithm::Auto)?];
    let (fewest, by_cgal) = (by_auto[0].pieces().len(), Cell::new(0));
    let limit = Duration::from_secs_f64(options.limit_or(DEFAULT_LIMIT_SECONDS));
    let mut teams = vec![ours_exact(slice::from_ref(polygon), Algorithm::Auto, &by_auto)];
    if let Some(program) = program {
        let driver = Driver::start(program, Input::default().polygon(polygon))?.within(limit);
        teams.push(driver.into_runners(1, |reply, _| {
            let pieces = read_pieces(reply);
            by_cgal.set(pieces.len());
            match check_pieces(polygon, pieces.iter().map(Vec::as_slice)) {
                _ if pieces.is_empty() => Verdict::Wrong("it ended without an answer".to_owned()),
                Ok(()) => Verdict::require(pieces.len() <= fewest, "they are not the fewest"),
                Err(fault) => Verdict::Wrong(fault),
            }
        }));
    }

    let start = Instant::now();
    let mut scores = race(teams, options.even_effort());
    if scores.get(1).is_some_and(|cgal| cgal.verdict == Verdict::Exact && by_cgal.get() < fewest) {
        scores[0].verdict = Verdict::Wrong("CGAL found fewer pieces".to_owned());
    }
    log.score(subject, Per::Polygon, "auto", &scores[0]);
    log.count(subject, "auto", "pieces", fewest);
    match (scores.get_mut(1), by_cgal.get()) {
        (None, _) => {}
        (Some(_), 0) if start.elapsed() >= limit => log.too_slow(subject, Per::Polygon, "cgal"),
        (Some(crashed), 0) => {
            crashed.time = Duration::MAX;
            log.score(subject, Per::Polygon, "cgal", crashed);
        }
        (Some(score), pieces) => {
            log.score(subject, Per::Polygon, "cgal", score);
            log.count(subject, "cgal", "pieces", pieces);
        }
    }
    log.show(subject);
    Ok(())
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
