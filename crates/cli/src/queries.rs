//! What `visibility`, `sight` and `path` are asked: one query in the options, or a file of them.

use std::fs;
use std::io::{self, Read};
use std::path::Path;

use polyhew_io::{
    Answer, Columns, Notice, NoticeKind, PointRow, ReadOptions, Region, Route, parse_coordinate,
    read_point_rows,
};
use polyhew_layer::{Error, Map, Point};
use polyhew_visibility::Scratch;

use crate::batch::{Batch, Run};
use crate::maps::Maps;
use crate::records::Ignored;
use crate::reply::{Parcel, Reply};
use crate::report::{Level, Report, Stop};

/// Threads share out the records if there are at most this many queries, and otherwise the queries.
const FEW: usize = 64;
/// A query's work and answer, counted in vertices.
const WEIGHT: usize = 32;

/// A kind of query, which has `N` points.
pub(crate) trait Question<const N: usize>: Sync {
    /// What is worked out once for all queries about a record.
    type Prepared: Default + Sync;

    fn prepare(&self, _: &Map, _: &Queries<N>) -> Self::Prepared {
        Default::default()
    }

    /// Answers the query in a `row`, counted from 0.
    fn answer(
        &self,
        map: &(Map, Self::Prepared),
        row: usize,
        points: [Point; N],
        scratch: &mut Scratch,
    ) -> Result<Answer, Error>;

    /// What keeps the place of a query without an answer. A bad row has no points.
    fn placeholder(&self, points: Option<[Point; N]>) -> Answer;
}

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
    /// The `single` query, or else those in the `columns` of the `file`.
    pub(crate) fn new(
        single: Option<[Point; N]>,
        file: Option<&Path>,
        columns: Option<&Columns>,
        Batch { input, output, .. }: &Batch,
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
        let (table, notices) = bytes
            .and_then(|bytes| {
                read_point_rows(
                    &bytes,
                    columns.unwrap_or(&Columns::default()),
                    ReadOptions::default().encoding(input.encoding),
                )
            })
            .map_err(|error| Stop::Io(format!("cannot read {name}: {error}")))?;
        if table.is_empty() {
            report.say(Level::Warning, format_args!("{name} holds no queries"));
        }
        let rows = table.into_iter().map(|PointRow { line, points, .. }| {
            let points = points
                .map_err(|why| report.say(Level::Error, format_args!("{name}:{line}: {why}")));
            Query { line, points: points.ok() }
        });
        let rows = rows.collect();
        for Notice { kind, line, message, .. } in notices {
            let level = if kind == NoticeKind::Guess { Level::Note } else { Level::Warning };
            report.say(level, format_args!("{name}:{line}: {message}"));
        }
        Ok(Self { rows, file: Some(name) })
    }

    /// Asks each record every query.
    pub(crate) fn ask(
        &self,
        question: &impl Question<N>,
        maps: &Maps,
        batch: &Batch,
        report: &mut Report,
    ) -> Result<(), Stop> {
        let prepare = |map| {
            let prepared = question.prepare(&map, self);
            (map, prepared)
        };
        let answer = |map: &Option<_>, row: usize, scratch: &mut Scratch, reply: &mut Reply<'_>| {
            let query = &self.rows[row];
            match map
                .as_ref()
                .zip(query.points)
                .map(|(map, points)| question.answer(map, row, points, scratch))
            {
                Some(Ok(answer)) => {
                    moves(&answer).for_each(|moved| self.say(Level::Note, query, &moved, reply));
                    return reply.answer(answer);
                }
                Some(Err(error)) => {
                    self.say(Level::Error, query, &maps.advise(error).message, reply)
                }
                None => {}
            }
            reply.answer(question.placeholder(query.points));
        };
        let count = self.rows.len();
        batch.run(Ignored::PointsAndLines, report, |run| {
            if count <= FEW {
                return run.each_record(WEIGHT * count, |content, reply| {
                    let (map, mut scratch) = (maps.of(content, reply).map(prepare), Scratch::new());
                    (0..count).for_each(|row| answer(&map, row, &mut scratch, reply));
                });
            }
            let Run { tickets, redeem, workers, sink, report } = run;
            for ticket in tickets {
                let ((subject, content), mut parcel) = (redeem(ticket?)?, Parcel::default());
                let map = maps.of(content, &mut subject.reply(&mut parcel));
                parcel.deliver(sink, report)?;
                let map = map.map(prepare);
                workers.stream(
                    0..count,
                    |_| WEIGHT,
                    |row, scratch, (parcel, done): &mut (Parcel, usize)| {
                        answer(&map, row, scratch, &mut subject.reply(parcel));
                        *done = row + 1;
                    },
                    |(parcel, done)| {
                        report.progress.show_queries(done, count);
                        parcel.deliver(sink, report)
                    },
                )?;
            }
            Ok(())
        })
    }

    /// Says something of a query in the record that `reply` is for.
    fn say(&self, level: Level, query: &Query<N>, message: &str, reply: &mut Reply<'_>) {
        match &self.file {
            Some(name) => {
                let message = format!("{message} ({})", reply.place());
                reply.say_at(level, format_args!("{name}:{}", query.line), message);
            }
            None => reply.say(level, None, message),
        }
    }
}

impl Queries<1> {
    /// Takes each point as the goal of a trip.
    pub(crate) fn starting_at(self, from: Point) -> Queries<2> {
        let trip = |Query { line, points }| Query { line, points: points.map(|[to]| [from, to]) };
        Queries { file: self.file, rows: self.rows.into_iter().map(trip).collect() }
    }
}

/// What `--nearest` has moved, in words, as not every format has a place for it.
fn moves(answer: &Answer) -> impl Iterator<Item = String> {
    let moves = match *answer {
        Answer::Region(Region { from: Some(from), eye: Some(eye), .. }) => {
            [(from != eye).then_some(("viewpoint", from, eye)), None]
        }
        Answer::Route(Route { ends: Some([from, to]), moved: Some(moved), ref points, .. }) => [
            moved[0].then(|| ("start", from, points[0])),
            moved[1].then(|| ("goal", to, points[points.len() - 1])),
        ],
        _ => [None; 2],
    };
    moves.into_iter().flatten().map(|(what, from, to)| {
        format!("the {what} {} is moved to {}", Point::from(from), Point::from(to))
    })
}

/// Parses the `X,Y` of an option.
pub(crate) fn point(text: &str) -> Result<Point, String> {
    match text.split(',').collect::<Vec<_>>()[..] {
        [x, y] => Ok(Point::new(parse_coordinate(x.trim())?, parse_coordinate(y.trim())?)),
        _ => Err("expected two numbers with a comma between them, such as -3,4.5".into()),
    }
}

fn read_stdin() -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    io::stdin().read_to_end(&mut bytes).map(|_| bytes)
}
