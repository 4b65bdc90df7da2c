//! The paths job: shortest paths on the bare mesh and with the index, against polyanya.
//!
//! Lengths are checked against the table of queries if it has them. Otherwise the search on the
//! mesh is the reference, for the index and the peer to confirm.

use std::path::Path;
use std::time::Instant;

use polyhew_bench::memory;
use polyhew_bench::queries::Queries;
use polyhew_bench::race::{Runners, runner};
use polyhew_predicates::Point;
use polyhew_visibility::{PathIndex, Scratch};

use crate::Result;
use crate::driver::{Driver, rust};
use crate::log::{Log, Per};
use crate::maps::{self, Map};
use crate::options::Options;

pub(crate) fn run(options: &Options, log: &mut Log) -> Result<()> {
    let names = options.choose(&["mesh", "index", "polyanya"], |name| name)?;
    let maps = maps::load("paths", "length", options)?;
    let wants_peer = names.contains(&"polyanya") && !maps.is_empty();
    let program = wants_peer.then(|| rust::compile("polyanya")).transpose()?;
    for map in &maps {
        let index = names.contains(&"index").then(|| build_index(map, log)).flatten();
        let on_mesh = |[from, to]: [Point; 2], scratch: &mut Scratch| {
            map.scene.shortest_path(from, to, scratch).ok().map(|path| path.length())
        };
        for (subject, queries) in &map.query_sets {
            let lengths = &queries.answers.clone().unwrap_or_else(|| {
                let scratch = &mut Scratch::new();
                queries.points.iter().map(|&it| on_mesh(it, scratch).unwrap_or(f64::NAN)).collect()
            });
            let mut teams = Vec::new();
            if names.contains(&"mesh") {
                teams.push(("mesh", ours(queries, lengths, on_mesh)));
            }
            if let Some(index) = &index {
                let by_index = |[from, to]: [Point; 2], scratch: &mut Scratch| {
                    index.shortest_path(from, to, scratch).ok().map(|path| path.length())
                };
                teams.push(("index", ours(queries, lengths, by_index)));
            }
            if let Some(program) = &program {
                teams.push(("polyanya", peer(program, map, queries, lengths)?));
            }
            log.race(subject, Per::Query, teams, options.even_effort());
        }
    }
    Ok(())
}

/// The index, unless it is refused. It is built once, as a user would, and its costs are kept.
fn build_index<'a>(Map { scene, subject, .. }: &'a Map<2>, log: &mut Log) -> Option<PathIndex<'a>> {
    let start = Instant::now();
    let (index, usage) = memory::measure(|| PathIndex::new(scene));
    let seconds = start.elapsed().as_secs_f64();
    let index = index.inspect_err(|error| eprintln!("{}: {error}", subject.name)).ok()?;
    log.value(subject, "index", "build time", seconds * 1e3, "ms");
    log.value(subject, "index", "build memory", usage.peak as f64 / 1e6, "MB");
    log.value(subject, "index", "size", usage.kept as f64 / 1e6, "MB");
    Some(index)
}

/// polyanya on a mesh merged once, as its manual has it, and on one merged until nothing changes.
fn peer<'a>(
    program: &Path,
    map: &Map<2>,
    queries: &Queries<2>,
    lengths: &'a [f64],
) -> Result<Runners<'a>> {
    let judge = |reply: &[f64], case: usize| maps::judge(reply.first().copied(), lengths[case]);
    let mut runners = Runners::new();
    for merges in [1, usize::MAX] {
        let driver = Driver::start(program, map.input(queries).word("search").count(merges))?;
        runners.extend(driver.into_runners(lengths.len(), judge));
    }
    Ok(runners)
}

fn ours<'a>(
    queries: &'a Queries<2>,
    lengths: &'a [f64],
    search: impl Fn([Point; 2], &mut Scratch) -> Option<f64> + 'a,
) -> Runners<'a> {
    runner(
        lengths.len(),
        (Scratch::new(), None),
        move |(scratch, length), case| *length = search(queries.points[case], scratch),
        |(_, length), case| maps::judge(*length, lengths[case]),
    )
}
