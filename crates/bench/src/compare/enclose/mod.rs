//! The enclose job: the default hull against geo and parry2d, and the rectangle against geo.

mod hull;
mod rectangle;

use polyhew_bench::cloud::{Cloud, Spread};
use polyhew_bench::queries::Random;
use polyhew_bench::race::{Runners, Score, race_runners};
use polyhew_bench::table::{Table, figure};

use crate::Result;
use crate::options::Options;
use crate::report::{Faults, print_readings};

/// How far a close area may be from the right one. A cloud is about 1 across.
const TOLERANCE: f64 = 1e-9;

const LEGEND: &str = "Nanoseconds a point, best round. Unmarked output passed the exact check; \
    `~` failed it but had the right area within 1e-9, `!` was wrong and `!!` panicked, on at least \
    one set of points.";

/// One shape, and those who compute it.
struct Contest {
    title: &'static str,
    /// Where `bench-data/workloads.txt` lists its workloads.
    section: &'static str,
    /// polyhew comes first.
    entrants: &'static [(&'static str, Prepare)],
    /// How many times as fast as each peer polyhew is to be, on so many points.
    target: fn(Spread, usize) -> f64,
    target_in_words: &'static str,
}

/// Converts the clouds, outside the clock.
type Prepare = for<'a> fn(&'a [Cloud]) -> Runners<'a>;

pub(crate) fn run(options: &Options) -> Result<()> {
    let mut contests = vec![hull::CONTEST, rectangle::CONTEST];
    contests.retain(|contest| !options.spreads(contest.section).is_empty());
    if contests.is_empty() {
        return options.nothing_to_measure();
    }
    let mut faults = Faults::default();
    for contest in contests {
        contest.measure(options, &mut faults);
    }
    faults.into_result()
}

impl Contest {
    fn measure(&self, options: &Options, faults: &mut Faults) {
        let names: Vec<_> = self.entrants.iter().map(|entrant| entrant.0).collect();
        let table = Table::start(self.title, LEGEND, "Workload", &names);
        let mut rows = Vec::new();
        for (spread, sizes) in options.spreads(self.section) {
            for size in sizes {
                let label = format!("{} {size}", spread.name());
                let scores = self.race(spread, size, options);
                faults.note(self.section, &label, &scores[0]);
                table.row(&label, scores.iter().map(|score| cell(score, size)));
                let target = (self.target)(spread, size);
                let ratios =
                    scores[1..].iter().map(|peer| peer.time.div_duration_f64(scores[0].time));
                rows.push((label, ratios.map(|ratio| Some((ratio, ratio >= target))).collect()));
            }
        }
        let note = format!(
            "How many times as fast as each peer polyhew is (target: {}). Bold misses.",
            self.target_in_words
        );
        print_readings(&format!("{}: targets", self.title), &note, names[1..].to_vec(), rows);
    }

    /// Small clouds come in a batch of different ones, so that a branch predictor cannot learn them.
    fn race(&self, spread: Spread, size: usize, options: &Options) -> Vec<Score> {
        let (count, mut random) = ((options.batch_vertices() / size).max(1), Random::default());
        let clouds: Vec<_> = (0..count).map(|_| Cloud::draw(spread, size, &mut random)).collect();
        let teams = self.entrants.iter().map(|(_, prepare)| prepare(&clouds));
        race_runners(teams, options.effort(true))
    }
}

fn cell(score: &Score, size: usize) -> String {
    format!("{}{}", score.verdict.mark(), figure(score.seconds_per_case() * 1e9 / size as f64))
}
