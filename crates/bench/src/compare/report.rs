//! What every job reports: readings against their targets, and our own wrong output.

use polyhew_bench::race::{Score, Verdict};
use polyhew_bench::table::{Table, figure};

use crate::Result;

/// A measured value, and whether it meets its target.
pub(crate) type Reading = Option<(f64, bool)>;

/// Prints a table with each column's least and greatest value and its misses, unless it is empty.
pub(crate) fn print_readings(
    title: &str,
    note: &str,
    headings: impl IntoIterator<Item: Into<String>>,
    rows: impl IntoIterator<Item = (String, Vec<Reading>)>,
) {
    let rows: Vec<_> = rows.into_iter().collect();
    if rows.iter().flat_map(|(_, readings)| readings).all(Option::is_none) {
        return;
    }
    let cell = |reading: Reading| match reading {
        Some((value, true)) => figure(value),
        Some((value, false)) => format!("**{}**", figure(value)),
        None => "-".to_owned(),
    };
    let headings: Vec<String> = headings.into_iter().map(Into::into).collect();
    let headings: Vec<&str> = headings.iter().map(String::as_str).collect();
    let table = Table::start(title, note, "Workload", &headings);
    for (label, readings) in &rows {
        table.row(label, readings.iter().copied().map(cell));
    }
    let rows = &rows;
    let columns = || (0..headings.len()).map(|at| rows.iter().filter_map(move |row| row.1[at]));
    table.row("least", columns().map(|column| cell(column.min_by(|a, b| a.0.total_cmp(&b.0)))));
    table.row("greatest", columns().map(|column| cell(column.max_by(|a, b| a.0.total_cmp(&b.0)))));
    table.row("misses", columns().map(|column| column.filter(|(_, met)| !met).count().to_string()));
}

/// The workloads on which polyhew's output failed its check.
#[derive(Default)]
pub(crate) struct Faults(Vec<String>);

impl Faults {
    pub(crate) fn note(&mut self, contender: &str, workload: &str, score: &Score) {
        if score.verdict != Verdict::Exact {
            self.0.push(describe(contender, workload, score));
        }
    }

    /// Fails if there are any: our times then prove nothing.
    pub(crate) fn into_result(self) -> Result<()> {
        if self.0.is_empty() {
            return Ok(());
        }
        Err(format!("polyhew was wrong:\n{}", self.0.join("\n")).into())
    }
}

/// How often a contender failed, with an example.
pub(crate) fn describe(contender: &str, workload: &str, score: &Score) -> String {
    let Score { failures, cases, worst_case, verdict, .. } = score;
    let reason = match verdict {
        Verdict::Wrong(reason) => reason,
        Verdict::Panicked => "it panicked",
        Verdict::Exact | Verdict::Close => "it was only close",
    };
    format!("{contender} on {workload} failed {failures} of {cases}; case {worst_case}: {reason}")
}
