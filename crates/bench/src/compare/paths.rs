//! The paths job: shortest paths on the bare mesh and with the index, against polyanya.
//!
//! Lengths are checked against the table of queries if it has them. Otherwise the search on the
//! mesh is the reference, for the index and the peer to confirm.

use std::path::Path;

use polyhew_bench::memory;
use polyhew_bench::race::{Runners, Verdict, race_runners, runner};
use polyhew_predicates::Point;
use polyhew_visibility::{PathIndex, Scratch};

use crate::Result;
use crate::driver::{Driver, Input, polyanya};
use crate::maps::{self, Board, Map};
use crate::options::Options;
use crate::report::{Reading, print_readings};

const MESH_SPEEDUP: f64 = 3.0;
const INDEX_SPEEDUP: f64 = 20.0;
const MOST_MILLISECONDS: f64 = 1000.0;
const MOST_MEGABYTES: f64 = 64.0;

pub(crate) fn run(options: &Options) -> Result<()> {
    let names = options.choose(&["mesh", "index", "polyanya"], |name| name)?;
    let maps = maps::load("length", options)?;
    if maps.is_empty() {
        return options.nothing_to_measure();
    }
    let wants_index = names.contains(&"index");
    let program = names.contains(&"polyanya").then(polyanya::compile).transpose()?;
    let mut board = Board::start("Shortest paths", names, "polyanya");
    let mut rows = Vec::new();
    for map in &maps {
        let on_mesh = |[from, to]: [Point; 2], scratch: &mut Scratch| {
            map.scene.shortest_path(from, to, scratch).ok().map(|path| path.length())
        };
        let (reference, lengths) = match &map.queries.answers {
            Some(lengths) => ("table", lengths.clone()),
            None => {
                let scratch = &mut Scratch::new();
                let length = |&query| on_mesh(query, scratch).unwrap_or(f64::NAN);
                ("mesh", map.queries.points.iter().map(length).collect())
            }
        };
        let (index, costs) = wants_index.then(|| build_index(map, options)).flatten().unzip();
        let mut peer = program.as_ref().map(|path| peer(path, map, &lengths)).transpose()?;
        let enter = |name: &str| match name {
            "mesh" => Some(ours(map, &lengths, on_mesh)),
            "index" => index.as_ref().map(|index| {
                ours(map, &lengths, |[from, to], scratch| {
                    index.shortest_path(from, to, scratch).ok().map(|path| path.length())
                })
            }),
            _ => peer.take(),
        };
        let scores = board.race(map, reference, enter, options);
        let mut readings = vec![
            map.speedup(&scores, "mesh", "polyanya", MESH_SPEEDUP),
            map.speedup(&scores, "index", "polyanya", INDEX_SPEEDUP),
        ];
        readings.extend(costs.unwrap_or_default());
        rows.push((map.label.clone(), readings));
    }
    let faults = board.finish();
    let note = format!(
        "How many times as fast ours is (targets on files: {MESH_SPEEDUP} and {INDEX_SPEEDUP}); then \
         the index's best build time (under {MOST_MILLISECONDS} ms), the peak memory of the build \
         (under {MOST_MEGABYTES} MB) and what it keeps. Bold misses."
    );
    let headings = ["mesh/polyanya", "index/polyanya", "build ms", "peak MB", "kept MB"];
    print_readings("Shortest paths: speed-up and index", &note, headings, rows);
    faults.into_result()
}

/// The index with its build time, peak memory and size, unless it is refused.
fn build_index<'a>(map: &'a Map<2>, options: &Options) -> Option<(PathIndex<'a>, [Reading; 3])> {
    let (index, usage) = memory::measure(|| PathIndex::new(&map.scene));
    let index = index.inspect_err(|error| eprintln!("{}: {error}", map.label)).ok()?;
    let rebuild = runner(
        1,
        None,
        |built, _| *built = PathIndex::new(&map.scene).ok(),
        |built, _| Verdict::require(built.is_some(), "the index was refused"),
    );
    let milliseconds =
        race_runners([rebuild], options.effort(map.is_file))[0].seconds_per_case() * 1e3;
    let [peak, kept] = [usage.peak, usage.kept].map(|bytes| bytes as f64 / 1e6);
    let costs = [
        map.reading(milliseconds, milliseconds < MOST_MILLISECONDS),
        map.reading(peak, peak < MOST_MEGABYTES),
        map.reading(kept, true),
    ];
    Some((index, costs))
}

/// polyanya on a mesh merged once, as its manual has it, and on one merged until nothing changes.
fn peer<'a>(program: &Path, map: &Map<2>, lengths: &'a [f64]) -> Result<Runners<'a>> {
    let mut runners = Runners::new();
    for merges in [1, usize::MAX] {
        let input =
            Input::default().polygon(&map.polygon).points(map.queries.points.as_flattened());
        let judge = |reply: &[f64], case: usize| maps::judge(reply.first().copied(), lengths[case]);
        runners.extend(
            Driver::start(program, input.count(merges))?.into_runners(lengths.len(), judge),
        );
    }
    Ok(runners)
}

fn ours<'a>(
    map: &'a Map<2>,
    lengths: &'a [f64],
    search: impl Fn([Point; 2], &mut Scratch) -> Option<f64> + 'a,
) -> Runners<'a> {
    runner(
        lengths.len(),
        (Scratch::new(), None),
        move |(scratch, length), case| *length = search(map.queries.points[case], scratch),
        |(_, length), case| maps::judge(*length, lengths[case]),
    )
}
