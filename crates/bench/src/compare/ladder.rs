//! Measuring growth. A machine's speed drifts, so all sizes of a family run in one race, taking
//! turns round by round.

use polyhew_bench::race::{Contender, Runners, Score, race_runners};
use polyhew_bench::table::{Table, figure};
use polyhew_bench::workload::Workload;
use polyhew_generate::Family;

use crate::Result;
use crate::options::Options;
use crate::report::{Faults, Reading, print_readings};

/// What one case of a column is, which decides its unit and its target.
#[derive(Clone, Copy)]
pub(crate) enum Case {
    /// Work on a whole polygon, to take O(n log n) time.
    Polygon,
    /// A query, to take no O(n) time.
    Query,
}

const MOST_POLYGON_GROWTH: f64 = 15.0;
const MOST_QUERY_GROWTH: f64 = 5.0;

/// A table of times whose rows are printed as they are measured, and the growth to print after it.
pub(crate) struct Ladder<'a> {
    title: &'a str,
    columns: Vec<(&'static str, Case)>,
    table: Table,
    growths: Vec<(String, Vec<Reading>)>,
    faults: Faults,
}

/// Measures the growth of contenders that work on whole polygons.
pub(crate) fn measure(
    title: &str,
    all: &[Contender],
    families: &[(Family, Vec<usize>)],
    options: &Options,
) -> Result<()> {
    let contenders = options.choose(all, |contender| contender.name)?;
    if families.is_empty() {
        return options.nothing_to_measure();
    }
    let columns = contenders.iter().map(|contender| (contender.name, Case::Polygon)).collect();
    let mut ladder = Ladder::start(title, "Nanoseconds a vertex, best round.", columns);
    for (family, sizes) in families {
        let generate = |&size: &usize| Workload::generate(*family, size, options.batch_vertices());
        let workloads = sizes.iter().map(generate).collect::<std::result::Result<Vec<_>, _>>()?;
        let enter = |column: usize, rung: usize| (contenders[column].prepare)(&workloads[rung]);
        ladder.climb(*family, sizes, enter, options);
    }
    ladder.finish()
}

impl<'a> Ladder<'a> {
    pub(crate) fn start(title: &'a str, note: &str, columns: Vec<(&'static str, Case)>) -> Self {
        let names: Vec<_> = columns.iter().map(|column| column.0).collect();
        let table = Table::start(title, note, "Workload", &names);
        Self { title, columns, table, growths: Vec::new(), faults: Faults::default() }
    }

    /// Races one family. `enter` makes the runners from the indices of a column and of a size.
    pub(crate) fn climb<'r>(
        &mut self,
        family: Family,
        sizes: &[usize],
        enter: impl Fn(usize, usize) -> Runners<'r>,
        options: &Options,
    ) {
        // Column by column, so that the times to be divided are taken back to back.
        let teams = (0..self.columns.len() * sizes.len())
            .map(|at| enter(at / sizes.len(), at % sizes.len()));
        let scores = race_runners(teams, options.even_effort());
        for (rung, &size) in sizes.iter().enumerate() {
            let label = format!("{family} {size}");
            let tenth = sizes.iter().position(|&smaller| 10 * smaller == size);
            let (mut cells, mut growths) = (Vec::new(), Vec::new());
            for (&(name, case), scores) in self.columns.iter().zip(scores.chunks(sizes.len())) {
                self.faults.note(name, &label, &scores[rung]);
                cells.push(case.cell(&scores[rung], size));
                growths.push(tenth.and_then(|tenth| case.growth(&scores[tenth], &scores[rung])));
            }
            self.table.row(&label, cells);
            self.growths.extend(tenth.map(|_| (label, growths)));
        }
    }

    /// Prints the growth, and fails if any output was wrong.
    pub(crate) fn finish(self) -> Result<()> {
        let mut note = format!(
            "Time as a multiple of that for a tenth of the vertices, both from one race. Bold \
             misses the target: at most {MOST_POLYGON_GROWTH} for a whole polygon"
        );
        if self.columns.iter().any(|column| matches!(column.1, Case::Query)) {
            note += &format!(", and {MOST_QUERY_GROWTH} for a query");
        }
        let names = self.columns.iter().map(|column| column.0);
        print_readings(&format!("{}: growth", self.title), &(note + "."), names, self.growths);
        self.faults.into_result()
    }
}

impl Case {
    fn cell(self, score: &Score, size: usize) -> String {
        let units = match self {
            _ if score.cases == 0 => return "-".to_owned(),
            Self::Polygon => size as f64,
            Self::Query => 1.0,
        };
        format!("{}{}", score.verdict.mark(), figure(score.seconds_per_case() * 1e9 / units))
    }

    fn growth(self, small: &Score, large: &Score) -> Reading {
        let most = match self {
            Self::Polygon => MOST_POLYGON_GROWTH,
            Self::Query => MOST_QUERY_GROWTH,
        };
        let growth = large.seconds_per_case() / small.seconds_per_case();
        (small.cases > 0 && large.cases > 0).then_some((growth, growth <= most))
    }
}
