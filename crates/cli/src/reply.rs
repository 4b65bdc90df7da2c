//! What a thread has to say about a record, kept until it is the record's turn.

use std::fmt::{self, Display};
use std::io;
use std::ops::Range;

use polyhew_io::{Answer, Attributes, Format, Rendered, Rings};
use polyhew_polygon::{Point, Polygon};

use crate::batch::of_polygon;
use crate::input::Input;
use crate::output::Sink;
use crate::report::{Level, Report, Stop};
use crate::workers::Absorb;

/// Where a record is, for messages. A line or column of 0 is unknown.
#[derive(Clone, Copy)]
pub(crate) struct Place<'a> {
    pub(crate) input: &'a Input,
    pub(crate) line: usize,
    pub(crate) column: usize,
    pub(crate) feature: Option<usize>,
}

/// The record that a reply is about, and the format to reply in.
pub(crate) struct Subject<'a> {
    pub(crate) place: Place<'a>,
    pub(crate) attributes: Attributes,
    /// If it is a whole file merged, the records that it was made of.
    pub(crate) sources: Option<Vec<Source<'a>>>,
    pub(crate) format: Format,
    pub(crate) adds_properties: bool,
}

/// A record within a merged one, and which of that one's polygons are its.
pub(crate) struct Source<'a> {
    pub(crate) place: Place<'a>,
    pub(crate) polygons: Range<usize>,
}

/// Takes the answers and messages for one record, or for one query about it.
pub(crate) struct Reply<'a> {
    subject: &'a Subject<'a>,
    parcel: Parcel,
}

/// A finished reply.
#[derive(Default)]
pub(crate) struct Parcel {
    messages: Vec<(Level, String)>,
    answers: Vec<io::Result<Rendered>>,
}

impl<'a> Place<'a> {
    pub(crate) fn whole(input: &'a Input) -> Self {
        Self { input, line: 0, column: 0, feature: None }
    }
}

impl Subject<'_> {
    pub(crate) fn reply(&self) -> Reply<'_> {
        Reply { subject: self, parcel: Parcel::default() }
    }
}

impl Reply<'_> {
    pub(crate) fn answer(&mut self, answer: &Answer) {
        let Subject { format, attributes, adds_properties, .. } = self.subject;
        let render = if *adds_properties { Format::render_with_measures } else { Format::render };
        self.parcel.answers.push(render(*format, answer, attributes));
    }

    /// Sets what a picture draws the following answers on.
    pub(crate) fn backdrop(&mut self, polygons: &[Polygon], walls: &[Vec<Point>]) {
        if self.is_picture() {
            let polygons = Vec::from_iter(polygons.iter().map(Rings::from));
            self.parcel.answers.push(Format::Svg.render_backdrop_with_walls(&polygons, walls));
        }
    }

    pub(crate) fn is_picture(&self) -> bool {
        self.subject.format == Format::Svg
    }

    /// Whether the format has room for more than geometry.
    pub(crate) fn has_measures(&self) -> bool {
        !matches!(self.subject.format, Format::Wkt | Format::Obj | Format::Svg)
    }

    pub(crate) fn is_merged(&self) -> bool {
        self.subject.sources.is_some()
    }

    /// Says something about one of the record's `count` polygons, at the place that it came from.
    pub(crate) fn say_of_polygon(
        &mut self,
        level: Level,
        index: usize,
        count: usize,
        message: impl Display,
    ) {
        let Some(sources) = &self.subject.sources else {
            return self.say(level, of_polygon(index, count, message));
        };
        let Source { place, polygons } =
            &sources[sources.partition_point(|it| it.polygons.end <= index)];
        self.say_at(level, place, of_polygon(index - polygons.start, polygons.len(), message));
    }

    /// Applies `step` to each of the record's polygons, and reports the first failure as its error.
    pub(crate) fn each_polygon<P, T>(
        &mut self,
        polygons: impl IntoIterator<Item = P, IntoIter: ExactSizeIterator>,
        mut step: impl FnMut(P) -> Result<T, String>,
    ) -> Option<Vec<T>> {
        let polygons = polygons.into_iter();
        let count = polygons.len();
        let step = |(index, polygon)| {
            step(polygon).map_err(|why| self.say_of_polygon(Level::Error, index, count, why)).ok()
        };
        polygons.enumerate().map(step).collect()
    }

    /// Says something about the record, after its place.
    pub(crate) fn say(&mut self, level: Level, message: impl Display) {
        self.say_at(level, self.subject.place, message);
    }

    pub(crate) fn say_at(&mut self, level: Level, place: impl Display, message: impl Display) {
        self.parcel.messages.push((level, format!("{place}: {message}")));
    }

    /// Reports the reason for a failure as the record's error.
    pub(crate) fn check<T>(&mut self, outcome: Result<T, String>) -> Option<T> {
        outcome.map_err(|reason| self.say(Level::Error, reason)).ok()
    }

    pub(crate) fn place(&self) -> Place<'_> {
        self.subject.place
    }

    pub(crate) fn seal(self) -> Parcel {
        self.parcel
    }
}

impl Parcel {
    pub(crate) fn deliver(mut self, sink: &mut Sink<'_>, report: &mut Report) -> Result<(), Stop> {
        self.tell(report);
        self.answers.into_iter().try_for_each(|answer| sink.append(answer))
    }

    /// Passes on the messages alone.
    pub(crate) fn tell(&mut self, report: &mut Report) {
        for (level, message) in self.messages.drain(..) {
            report.say(level, message);
        }
    }
}

impl Absorb for Parcel {
    fn absorb(&mut self, next: &Self) -> bool {
        match (self.answers.last_mut(), &next.answers[..]) {
            (Some(Ok(last)), [Ok(answer)]) if next.messages.is_empty() => last.absorb(answer),
            _ => false,
        }
    }
}

impl Absorb for Result<Parcel, Stop> {
    fn absorb(&mut self, next: &Self) -> bool {
        self.as_mut().is_ok_and(|parcel| next.as_ref().is_ok_and(|next| parcel.absorb(next)))
    }
}

/// With the number of its last query.
impl Absorb for (Parcel, usize) {
    fn absorb(&mut self, (next, row): &Self) -> bool {
        let is_absorbed = self.0.absorb(next);
        if is_absorbed {
            self.1 = *row;
        }
        is_absorbed
    }
}

impl Display for Place<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.input)?;
        for number in [self.line, self.column].into_iter().take_while(|&number| number > 0) {
            write!(f, ":{number}")?;
        }
        self.feature.map_or(Ok(()), |feature| write!(f, ": feature {feature}"))
    }
}
