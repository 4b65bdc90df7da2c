//! What the visibility and paths jobs share: maps with their queries, and the table of times.

use std::fs;
use std::time::Duration;

use polyhew_bench::queries::Queries;
use polyhew_bench::race::{Runners, Score, Verdict, race_runners};
use polyhew_bench::table::{Table, figure};
use polyhew_generate::Recipe;
use polyhew_polygon::Polygon;
use polyhew_visibility::Scene;

use crate::options::Options;
use crate::report::{Faults, Reading, describe};
use crate::{Result, field};

/// A prepared polygon, and queries of `N` points inside it.
pub(crate) struct Map<const N: usize> {
    pub label: String,
    /// Only files are held to the targets.
    pub is_file: bool,
    pub polygon: Polygon,
    pub scene: Scene,
    pub queries: Queries<N>,
}

/// The chosen maps. `answer` is the heading of the answers in a table of queries.
pub(crate) fn load<const N: usize>(answer: &str, options: &Options) -> Result<Vec<Map<N>>> {
    let mut maps = Vec::new();
    for path in &options.paths {
        for file in field::read_files(path, options)? {
            let fit = file.polygons.into_iter().filter(|polygon| path.is_file() || is_map(polygon));
            if let Some(largest) = fit.max_by_key(|polygon| polygon.points().len()) {
                let label = format!("{} {}", file.name, largest.points().len());
                maps.push(Map::new(label, true, largest, answer, options)?);
            }
        }
    }
    for (family, sizes) in options.families("maps") {
        for size in sizes {
            let polygon = Recipe::new(family, size).holes(size / 16).generate()?;
            maps.push(Map::new(format!("{family} {size}"), false, polygon, answer, options)?);
        }
    }
    Ok(maps)
}

/// Whether there is enough to walk round, and little enough for the peers to finish soon.
fn is_map(polygon: &Polygon) -> bool {
    polygon.hole_starts().len() >= 10 && (1000..=20_000).contains(&polygon.points().len())
}

impl<const N: usize> Map<N> {
    fn new(
        label: String,
        is_file: bool,
        polygon: Polygon,
        answer: &str,
        options: &Options,
    ) -> Result<Self> {
        let scene = Scene::new(&polygon);
        let outside = |query: &[_; N]| query.iter().find_map(|&point| scene.locate(point).err());
        let queries = if let Some(path) = options.queries.as_ref().filter(|_| is_file) {
            let located = |error: String| format!("{}: {error}", path.display());
            let text = fs::read_to_string(path).map_err(|error| located(error.to_string()))?;
            let queries = Queries::parse(&text, answer).map_err(located)?;
            if let Some(error) = queries.points.iter().find_map(outside) {
                return Err(located(error.to_string()).into());
            }
            queries
        } else {
            let mut queries = Queries::random(&polygon, if options.quick { 100 } else { 400 });
            queries.points.retain(|query| outside(query).is_none());
            if queries.points.is_empty() {
                return Err(format!("{label} is too thin for random queries").into());
            }
            queries
        };
        Ok(Self { label, is_file, polygon, scene, queries })
    }

    /// A reading that is a miss only on a file.
    pub(crate) fn reading(&self, value: f64, meets_target: bool) -> Reading {
        Some((value, meets_target || !self.is_file))
    }

    /// How many times as fast ours was as the peer, if both ran.
    pub(crate) fn speedup(&self, scores: &Scores, ours: &str, peer: &str, target: f64) -> Reading {
        let ratio = scores.seconds(peer)? / scores.seconds(ours)?;
        self.reading(ratio, ratio >= target)
    }
}

/// Judges an area or a length by its relative error.
pub(crate) fn judge(found: Option<f64>, expected: f64) -> Verdict {
    match found {
        Some(found) if (found - expected).abs() <= ROUNDING * expected => Verdict::Exact,
        Some(found) if (found - expected).abs() <= CLOSE * expected => Verdict::Close,
        Some(found) => Verdict::Wrong(format!("{found} where {expected} was expected")),
        None => Verdict::Wrong(format!("no answer where {expected} was expected")),
    }
}

const ROUNDING: f64 = 1e-6;
const CLOSE: f64 = 1e-3;

const LEGEND: &str = "Microseconds a query, best round, with each map prepared beforehand. \
    Unmarked answers were within a millionth of the reference; `~` were within a thousandth, `!` \
    were not and `!!` panicked, on at least one query. `-` did not run.";

/// The table of times, whose rows are printed as they are measured.
pub(crate) struct Board {
    names: Vec<&'static str>,
    peer: &'static str,
    table: Table,
    peer_failures: Vec<String>,
    faults: Faults,
}

/// The scores of the contenders that ran on one map.
pub(crate) struct Scores(Vec<(&'static str, Score)>);

impl Board {
    /// Starts a table for the chosen contenders, all of which are ours but `peer`.
    pub(crate) fn start(title: &str, names: Vec<&'static str>, peer: &'static str) -> Self {
        let headings = [&["queries", "reference"], names.as_slice()].concat();
        let table = Table::start(title, LEGEND, "Map and vertices", &headings);
        Self { names, peer, table, peer_failures: Vec::new(), faults: Faults::default() }
    }

    /// Races those contenders that `enter` has runners for. `reference` names the source of the
    /// expected answers.
    pub(crate) fn race<'a, const N: usize>(
        &mut self,
        map: &Map<N>,
        reference: &str,
        mut enter: impl FnMut(&str) -> Option<Runners<'a>>,
        options: &Options,
    ) -> Scores {
        let entries = self.names.iter().filter_map(|&name| Some((name, enter(name)?)));
        let (names, teams): (Vec<_>, Vec<_>) = entries.unzip();
        let scores =
            Scores(names.into_iter().zip(race_runners(teams, options.even_effort())).collect());
        for (name, score) in &scores.0 {
            if *name != self.peer {
                self.faults.note(name, &map.label, score);
            } else if score.failures > 0 {
                self.peer_failures.push(describe(name, &map.label, score));
            }
        }
        let times = self.names.iter().map(|name| scores.cell(name));
        let facts = [map.queries.points.len().to_string(), reference.to_owned()];
        self.table.row(&map.label, facts.into_iter().chain(times));
        scores
    }

    /// Lists the peer's failures below the table, and returns ours.
    pub(crate) fn finish(self) -> Faults {
        if !self.peer_failures.is_empty() {
            println!("\n- {}", self.peer_failures.join("\n- "));
        }
        self.faults
    }
}

impl Scores {
    fn get(&self, name: &str) -> Option<&Score> {
        self.0.iter().find(|entry| entry.0 == name).map(|entry| &entry.1)
    }

    /// The time of a query. A runner whose process ended has none.
    fn seconds(&self, name: &str) -> Option<f64> {
        self.get(name).filter(|score| score.time < Duration::MAX).map(Score::seconds_per_case)
    }

    fn cell(&self, name: &str) -> String {
        let mark = self.get(name).map_or("", |score| score.verdict.mark());
        let time = self.seconds(name).map_or("-".to_owned(), |seconds| figure(seconds * 1e6));
        format!("{mark}{time}")
    }
}
