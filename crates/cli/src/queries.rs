//! What `visibility` and `path` are asked: one query in the options, or a file of them.

use std::fs;
use std::io::{self, Read};
use std::path::Path;

use polyhew_polygon::Point;

use crate::batch::Reply;
use crate::input::Input;
use crate::output::Output;
use crate::report::{Report, Stop};
use crate::table;

/// Queries of `N` points each.
pub(crate) struct Queries<const N: usize> {
    /// The name of their file in messages, if they come from one.
    file: Option<String>,
    pub(crate) rows: Vec<Query<N>>,
}

pub(crate) struct Query<const N: usize> {
    line: usize,
    /// `None` keeps the place of a bad row, which has been reported.
    pub(crate) points: Option<[Point; N]>,
}

impl<const N: usize> Queries<N> {
    /// The `single` query, or else those of the `file`.
    pub(crate) fn new(
        single: Option<[Point; N]>,
        file: Option<&Path>,
        input: &Input,
        output: &Output,
        report: &mut Report,
    ) -> Result<Self, Stop> {
        let Some(path) = file else {
            return Ok(Self { file: None, rows: vec![Query { line: 1, points: single }] });
        };
        let is_stdin = path == Path::new("-");
        let name = if is_stdin { "<stdin>".into() } else { path.display().to_string() };
        if is_stdin && input.path().is_none() {
            return Err(Stop::Usage("standard input cannot hold both polygons and queries".into()));
        }
        if !is_stdin && output.replaces(path) {
            return Err(Stop::Usage(format!("the output would replace the queries, {name}")));
        }
        let bytes = if is_stdin { read_stdin() } else { fs::read(path) };
        let text = (bytes.and_then(decode))
            .map_err(|error| Stop::Io(format!("cannot read {name}: {error}")))?;

        let table = table::parse(&text)
            .map_err(|(line, reason)| Stop::Io(format!("{name}:{line}: {reason}")))?;
        if table.is_empty() {
            report.warning(format_args!("{name} holds no queries"));
        }
        let rows = table.into_iter().map(|table::Row { line, points }| {
            let points = points.map_err(|why| report.error(format_args!("{name}:{line}: {why}")));
            Query { line, points: points.ok() }
        });
        Ok(Self { rows: rows.collect(), file: Some(name) })
    }

    /// Reports why a query has no answer in the record that `reply` is for.
    pub(crate) fn refuse(&self, query: &Query<N>, reason: &str, reply: &mut Reply<'_, '_>) {
        match &self.file {
            Some(name) => reply.error_at(format_args!("{name}:{}", query.line), reason),
            None => reply.error(reason),
        }
    }
}

/// Parses the `X,Y` of an option.
pub(crate) fn point(text: &str) -> Result<Point, String> {
    match text.split(',').collect::<Vec<_>>()[..] {
        [x, y] => Ok(Point::new(table::coordinate(x.trim())?, table::coordinate(y.trim())?)),
        _ => Err("expected two numbers with a comma between them, such as -3,4.5".into()),
    }
}

fn read_stdin() -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    io::stdin().read_to_end(&mut bytes).map(|_| bytes)
}

/// Only the coordinates matter, so other columns may be in any encoding that extends ASCII.
fn decode(bytes: Vec<u8>) -> io::Result<String> {
    if bytes.contains(&0) {
        return Err(io::Error::other("this looks like UTF-16 or binary data; save it as UTF-8"));
    }
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}
