//! The tables that any job can have.

use super::text::{self, figure, label, mark, markdown, span};
use crate::results::{RUN, Row, Rows};

/// A table names no more workloads than this. The rest are in the CSV.
const MOST_WORKLOADS: usize = 20;

/// Workloads down and contenders across, for rows of one measure.
pub(super) fn by_contender(rows: &Rows) -> Option<String> {
    let first = rows.0.first()?;
    by_workload(&heading(first), rows, |row| markdown(&row.contender))
}

/// Workloads down and measures across, with whose they are if there are several contenders.
pub(super) fn by_measure(rows: &Rows) -> Option<String> {
    let is_shared = rows.group(|row| &row.contender).len() > 1;
    by_workload("Workload", rows, |row| match is_shared {
        true => format!("{}: {}", markdown(&row.contender), heading(row)),
        false => heading(row),
    })
}

/// Contenders down, with the range of their readings in each column.
pub(super) fn ranges(columns: &[(&str, Vec<(&Row, f64)>)]) -> Option<String> {
    let contenders = Rows(columns[0].1.iter().map(|reading| reading.0).collect());
    let line = |(contender, _): (&String, _)| {
        let cells = columns.iter().map(|(_, readings)| {
            let own = readings.iter().filter(|reading| reading.0.contender == *contender);
            span(own.map(|reading| reading.1)).unwrap_or_default()
        });
        [markdown(contender)].into_iter().chain(cells).collect()
    };
    let headings: Vec<_> = ["Contender"].into_iter().chain(columns.iter().map(|c| c.0)).collect();
    text::table(&headings, 1, contenders.group(|row| &row.contender).into_iter().map(line))
}

/// The circumstances of each run, with its jobs.
pub(super) fn runs(rows: &Rows) -> Option<String> {
    let runs = rows.measure(RUN);
    let line = |(note, alike): (&String, Rows)| {
        let name = |(job, parts): (&String, Rows)| {
            let part = match parts.0[0].subject.is_file {
                _ if parts.0.len() == runs.job(job).0.len() => "",
                true => " on files",
                false => " on families",
            };
            markdown(job) + part
        };
        let jobs: Vec<_> = alike.group(|row| &row.job).into_iter().map(name).collect();
        vec![markdown(note), jobs.join(", ")]
    };
    text::table(&["Run", "Jobs"], 2, runs.group(|row| &row.note).into_iter().map(line))
}

fn by_workload(corner: &str, rows: &Rows, column: impl Fn(&Row) -> String) -> Option<String> {
    let columns = rows.group(column);
    let workloads = rows.group(|row| &row.subject);
    let lines = workloads.iter().take(MOST_WORKLOADS).map(|(subject, _)| {
        let cells = columns.iter().map(|(_, rows)| {
            rows.on(|other| other == *subject).0.first().map(|row| cell(row)).unwrap_or_default()
        });
        [label(subject)].into_iter().chain(cells).collect()
    });
    let headings: Vec<_> = [corner].into_iter().chain(columns.iter().map(|c| &*c.0)).collect();
    let mut table = text::table(&headings, 1, lines)?;
    if workloads.len() > MOST_WORKLOADS {
        table += &format!("\nThe CSV has {} more.\n", workloads.len() - MOST_WORKLOADS);
    }
    Some(table)
}

fn heading(row: &Row) -> String {
    markdown(&match (row.measure.as_str(), row.unit.as_str()) {
        (measure, "") => measure.to_owned(),
        (measure, unit) => format!("{measure}, {unit}"),
    })
}

fn cell(row: &Row) -> String {
    let mark = mark(row.grade);
    match row.value {
        Some(value) => format!("{mark}{}", figure(value)),
        None if mark.is_empty() => "slow".to_owned(),
        None => mark.trim_end().to_owned(),
    }
}
