//! Runs a command over every record of the input, so that each record gets exactly one answer.

use std::fmt::Display;

use polyhew_io::{Answer, Geometry, Record, Rings, SyntaxError};

use crate::input::Input;
use crate::output::Output;
use crate::report::{Report, Stop};

/// What a command does with one record.
pub(crate) trait Job {
    /// The answer for the record's polygons, of which there may be none, or why there is no answer.
    fn answer(&mut self, polygons: Vec<Rings>) -> Result<Answer, String>;

    /// What keeps the place of a record without an answer: a bad one, for the reason given, or one
    /// of only points and lines.
    fn placeholder(&self, reason: Option<String>) -> Answer;
}

pub(crate) fn run(
    mut job: impl Job,
    input: &Input,
    output: &Output,
    report: &mut Report,
) -> Result<(), Stop> {
    if input.path().is_some_and(|path| output.replaces(path)) {
        return Err(Stop::Usage(format!("the output would replace the input, {input}")));
    }
    let records = input.open()?;
    let mut sink = output.open()?;
    let mut tally = Tally::default();
    for record in records {
        let Record { line, geometry, .. } = record?;
        tally.count(line, geometry.as_ref().is_ok_and(has_points_or_lines));
        let answer = match geometry {
            Ok(geometry) if geometry.polygons.is_empty() && has_points_or_lines(&geometry) => {
                job.placeholder(None)
            }
            Ok(geometry) => job.answer(geometry.polygons).unwrap_or_else(|reason| {
                report.error(format_args!("{input}:{line}: {reason}"));
                job.placeholder(Some(reason))
            }),
            Err(error) => {
                let SyntaxError { line, column, message, .. } = &error;
                report.error(format_args!("{input}:{line}:{column}: {message}"));
                job.placeholder(Some(error.to_string()))
            }
        };
        sink.write(&answer)?;
    }
    sink.finish()?;
    tally.sum_up(input, report);
    Ok(())
}

/// Applies `step` to each polygon of a record. Where there are several, an error names the one.
pub(crate) fn each_polygon<T, E: Display>(
    polygons: Vec<Rings>,
    mut step: impl FnMut(Rings) -> Result<T, E>,
) -> Result<Vec<T>, String> {
    let count = polygons.len();
    let located = |index, error: E| match count {
        1 => error.to_string(),
        _ => format!("polygon {index}: {error}"),
    };
    (polygons.into_iter().enumerate())
        .map(|(index, polygon)| step(polygon).map_err(|error| located(index, error)))
        .collect()
}

fn has_points_or_lines(geometry: &Geometry) -> bool {
    !geometry.points.is_empty() || !geometry.lines.is_empty()
}

/// What deserves one warning at the end rather than one for each record.
#[derive(Default)]
struct Tally {
    records: usize,
    with_points_or_lines: usize,
    first_line: Option<usize>,
}

impl Tally {
    fn count(&mut self, line: usize, has_points_or_lines: bool) {
        self.records += 1;
        if has_points_or_lines {
            self.with_points_or_lines += 1;
            self.first_line.get_or_insert(line);
        }
    }

    fn sum_up(self, input: &Input, report: &Report) {
        let Self { records, with_points_or_lines: count, first_line } = self;
        if records == 0 {
            report.warning(format_args!("{input} holds no geometry"));
        } else if let Some(line) = first_line {
            report.warning(format_args!(
                "{input}: ignored the points and lines in {count} of {records} records, \
                 first on line {line}"
            ));
        }
    }
}
