//! Runs a command over every record of the input, so that each keeps its place in the output.

use std::fmt::Display;

use polyhew_io::{Answer, Geometry, Record, Rings, SyntaxError};

use crate::input::Input;
use crate::output::{Output, Sink};
use crate::report::{Report, Stop};

/// What a command does with one record.
pub(crate) trait Job {
    /// The answer for the record's polygons, of which there may be none, or why there is no answer.
    fn answer(&mut self, polygons: Vec<Rings>) -> Result<Answer, String>;

    /// What keeps the place of a record without an answer: a bad one, for the reason given, or one
    /// of only points and lines.
    fn placeholder(&self, reason: Option<String>) -> Answer;
}

/// What a record holds, as far as a command cares.
pub(crate) enum Content {
    /// Polygons, which may be invalid, or none if the geometry is empty.
    Polygons(Vec<Rings>),
    OnlyPointsAndLines,
    /// A syntax error, which has been reported.
    Unreadable(String),
}

/// Where the answers and errors of one record go.
pub(crate) struct Reply<'a, 'output> {
    pub(crate) sink: &'a mut Sink<'output>,
    report: &'a mut Report,
    input: &'a Input,
    line: usize,
}

impl Reply<'_, '_> {
    /// Reports what is wrong with the record.
    pub(crate) fn error(&mut self, reason: impl Display) {
        self.report.error(format_args!("{}:{}: {reason}", self.input, self.line));
    }

    /// Reports a fault at a `place` in another file, and the record that it concerns.
    pub(crate) fn error_at(&mut self, place: impl Display, reason: impl Display) {
        self.report.error(format_args!("{place}: {reason} ({}:{})", self.input, self.line));
    }
}

/// Gives each record exactly one answer.
pub(crate) fn run(
    mut job: impl Job,
    input: &Input,
    output: &Output,
    report: &mut Report,
) -> Result<(), Stop> {
    each_record(input, output, report, |content, reply| {
        let answer = match content {
            Content::Polygons(polygons) => job.answer(polygons).unwrap_or_else(|reason| {
                reply.error(&reason);
                job.placeholder(Some(reason))
            }),
            Content::OnlyPointsAndLines => job.placeholder(None),
            Content::Unreadable(reason) => job.placeholder(Some(reason)),
        };
        reply.sink.write(&answer)
    })
}

/// Opens the input and the output, and lets `handle` reply to each record.
pub(crate) fn each_record(
    input: &Input,
    output: &Output,
    report: &mut Report,
    mut handle: impl FnMut(Content, &mut Reply<'_, '_>) -> Result<(), Stop>,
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
        let content = match geometry {
            Ok(geometry) if geometry.polygons.is_empty() && has_points_or_lines(&geometry) => {
                Content::OnlyPointsAndLines
            }
            Ok(geometry) => Content::Polygons(geometry.polygons),
            Err(error) => {
                let SyntaxError { line, column, message, .. } = &error;
                report.error(format_args!("{input}:{line}:{column}: {message}"));
                Content::Unreadable(error.to_string())
            }
        };
        handle(content, &mut Reply { sink: &mut sink, report, input, line })?;
    }
    sink.finish()?;
    tally.sum_up(input, report);
    Ok(())
}

/// Applies `step` to each polygon of a record. Where there are several, an error names the one.
pub(crate) fn each_polygon<P, T, E: Display>(
    polygons: impl IntoIterator<Item = P, IntoIter: ExactSizeIterator>,
    mut step: impl FnMut(P) -> Result<T, E>,
) -> Result<Vec<T>, String> {
    let polygons = polygons.into_iter();
    let count = polygons.len();
    let located = |index, error: E| match count {
        1 => error.to_string(),
        _ => format!("polygon {index}: {error}"),
    };
    (polygons.enumerate())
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
