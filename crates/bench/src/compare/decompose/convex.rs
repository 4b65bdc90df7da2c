//! The convex job: time and pieces on files of polygons, against i_triangle and parry2d.

use std::cell::Cell;

use polyhew_bench::race::{Runners, Score, Verdict, race_runners};
use polyhew_bench::table::{Table, figure};
use polyhew_bench::workload::Workload;
use polyhew_decompose::Algorithm;

use super::ours;
use super::peers::{self, Triangles};
use crate::options::Options;
use crate::report::{Faults, Reading, describe, print_readings};
use crate::{Result, field};

#[derive(Clone, Copy, PartialEq)]
enum Entrant {
    Ours(Algorithm),
    ITriangle,
    Parry(Triangles),
}

const ENTRANTS: &[Entrant] = &[
    Entrant::Ours(Algorithm::HertelMehlhorn),
    Entrant::Ours(Algorithm::Auto),
    Entrant::ITriangle,
    Entrant::Parry(Triangles::Own),
    Entrant::Parry(Triangles::Earcut),
    Entrant::Parry(Triangles::Spade),
];

const LEGEND: &str = "Nanoseconds a vertex, triangulation included, best round. parry2d cannot \
    triangulate holes: `parry` uses its own ear clipper, and earcut where there are holes; the other \
    two always merge earcut's or spade's triangles. Unmarked output passed the exact checker; `~` \
    failed it but had convex pieces of the right total area, `!` was wrong and `!!` panicked, on at \
    least one polygon. `slow` was projected to pass the time limit and not run.";

pub(crate) fn run(options: &Options) -> Result<()> {
    let entrants = options.choose(ENTRANTS, |entrant| entrant.name())?;
    let files = field::read_all_files(options)?;
    if files.is_empty() {
        return options.nothing_to_measure();
    }
    let names: Vec<_> = entrants.iter().map(|entrant| entrant.name()).collect();
    let table = Table::start("Convex pieces: time", LEGEND, "Workload", &names);
    let mut rows = Vec::new();
    for file in &files {
        let row = Row::measure(file, &entrants, options)?;
        table.row(&file.name, entrants.iter().map(|&entrant| row.time_cell(entrant)));
        rows.push(row);
    }

    let note = "Pieces in all. After `!`, the polygons that the contender failed on are left out.";
    let table = Table::start("Convex pieces: count", note, "Workload", &names);
    for row in &rows {
        table.row(&row.file.name, entrants.iter().map(|&entrant| row.count_cell(entrant)));
    }
    let mut faults = Faults::default();
    for Row { file, outcomes } in &rows {
        for Outcome { entrant, score, .. } in outcomes {
            if entrant.is_ours() {
                faults.note(entrant.name(), &file.name, score);
            } else if score.failures > 0 {
                println!("\n{}", describe(entrant.name(), &file.name, score));
            }
        }
    }
    print_targets(&rows, &entrants);
    faults.into_result()
}

fn print_targets(rows: &[Row], entrants: &[Entrant]) {
    let peers = || entrants.iter().filter(|entrant| !entrant.is_ours());
    let print = |title, note, read: fn(&Row, Entrant) -> Reading| {
        let readings = |row| peers().map(|&peer| read(row, peer)).collect();
        let rows = rows.iter().map(|row| (row.file.name.clone(), readings(row)));
        print_readings(title, note, peers().map(|peer| peer.name()), rows);
    };
    let note = "How many times as fast `hertel-mehlhorn` is (target: at least 1). Bold misses.";
    print("Convex pieces: speed-up", note, |row, peer| row.speedup(peer));
    let note = "The peer's pieces as a multiple of `auto`'s, on the polygons that both got right \
        (target: over 1). Bold misses.";
    print("Convex pieces: saving", note, |row, peer| row.saving(peer));
}

/// The outcomes on one file, of the entrants that were not too slow for it.
struct Row<'a> {
    file: &'a Workload,
    outcomes: Vec<Outcome>,
}

struct Outcome {
    entrant: Entrant,
    score: Score,
    tally: Tally,
}

/// For each polygon, the fewest pieces among an entrant's acceptable outputs.
pub(super) struct Tally(Vec<Cell<Option<usize>>>);

impl Tally {
    /// Notes the pieces of an output, and passes its verdict on.
    pub(super) fn note(&self, case: usize, pieces: usize, verdict: Verdict) -> Verdict {
        if verdict <= Verdict::Close {
            self.0[case].update(|least| Some(least.unwrap_or(pieces).min(pieces)));
        }
        verdict
    }

    fn counts(&self) -> impl Iterator<Item = Option<usize>> {
        self.0.iter().map(Cell::get)
    }
}

impl<'a> Row<'a> {
    fn measure(file: &'a Workload, entrants: &[Entrant], options: &Options) -> Result<Self> {
        let largest = file.vertex_counts().max().unwrap_or(0);
        let mut able = Vec::new();
        for &entrant in entrants {
            if let Entrant::Parry(triangles) = entrant
                && triangles.projected_seconds(largest)? > options.limit_seconds()
            {
                continue;
            }
            able.push((entrant, Tally(vec![Cell::new(None); file.polygons.len()])));
        }
        let teams = able.iter().map(|(entrant, tally)| entrant.enter(file, tally));
        let scores = race_runners(teams, options.effort(true));
        let outcome = |((entrant, tally), score)| Outcome { entrant, score, tally };
        Ok(Self { file, outcomes: able.into_iter().zip(scores).map(outcome).collect() })
    }

    fn outcome(&self, entrant: Entrant) -> Option<&Outcome> {
        self.outcomes.iter().find(|outcome| outcome.entrant == entrant)
    }

    fn time_cell(&self, entrant: Entrant) -> String {
        let Some(Outcome { score, .. }) = self.outcome(entrant) else { return "slow".to_owned() };
        let vertices = self.file.vertex_counts().sum::<usize>() as f64;
        format!("{}{}", score.verdict.mark(), figure(score.time.as_secs_f64() * 1e9 / vertices))
    }

    fn count_cell(&self, entrant: Entrant) -> String {
        let Some(Outcome { tally, .. }) = self.outcome(entrant) else { return "slow".to_owned() };
        let mark = if tally.counts().any(|count| count.is_none()) { "!" } else { "" };
        format!("{mark}{}", tally.counts().flatten().sum::<usize>())
    }

    fn speedup(&self, peer: Entrant) -> Reading {
        let ours = self.outcome(Entrant::Ours(Algorithm::HertelMehlhorn))?;
        let ratio = self.outcome(peer)?.score.time.div_duration_f64(ours.score.time);
        Some((ratio, ratio >= 1.0))
    }

    fn saving(&self, peer: Entrant) -> Reading {
        let ours = self.outcome(Entrant::Ours(Algorithm::Auto))?.tally.counts();
        let pairs = ours.zip(self.outcome(peer)?.tally.counts()).filter_map(|(a, b)| a.zip(b));
        let (ours, theirs) = pairs.reduce(|sum, pair| (sum.0 + pair.0, sum.1 + pair.1))?;
        Some((theirs as f64 / ours as f64, theirs > ours))
    }
}

impl Entrant {
    fn name(self) -> &'static str {
        match self {
            Self::Ours(algorithm) => algorithm.name(),
            Self::ITriangle => "itri",
            Self::Parry(Triangles::Own) => "parry",
            Self::Parry(Triangles::Earcut) => "parry-earcut",
            Self::Parry(Triangles::Spade) => "parry-spade",
        }
    }

    fn is_ours(self) -> bool {
        matches!(self, Self::Ours(_))
    }

    fn enter<'a>(self, file: &'a Workload, tally: &'a Tally) -> Runners<'a> {
        match self {
            Self::Ours(algorithm) => ours(&file.polygons, algorithm, |result, case| {
                tally.note(case, result.pieces().len(), Verdict::Exact)
            }),
            Self::ITriangle => peers::i_triangle(&file.polygons, tally),
            Self::Parry(triangles) => peers::parry(&file.polygons, triangles, tally),
        }
    }
}
