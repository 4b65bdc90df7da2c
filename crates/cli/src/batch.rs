//! Runs a command over every record of the input, so that each keeps its place in the output.

use std::fmt::Display;
use std::iter;

use polyhew_io::internal::Pending;
use polyhew_io::{Format, Geometry, Record, Rings, SyntaxError};

use crate::input::Input;
use crate::merging::{Merged, merge};
use crate::output::{Output, Sink};
use crate::records::Ignored;
use crate::reference::Expectations;
use crate::reply::{Parcel, Place, Reply, Subject};
use crate::report::{Level, Report, Stop};
use crate::workers::{Threads, Workers};

/// The options of every command that reads polygons.
#[derive(Debug, clap::Args)]
pub(crate) struct Batch {
    #[command(flatten)]
    pub(crate) input: Input,

    /// Take all records, and all their parts, as one geometry
    #[arg(long, help_heading = "Input")]
    merge: bool,

    #[command(flatten)]
    pub(crate) output: Output,

    /// Put a result's measures, such as `valid`, `area` or `length`, among its GeoJSON properties
    #[arg(long, help_heading = "Output")]
    add_properties: bool,

    #[command(flatten)]
    threads: Threads,

    #[arg(skip)]
    pub(crate) expectations: Expectations,
}

/// A record on its way to a command.
pub(crate) struct Entry<'a> {
    pub(crate) subject: Subject<'a>,
    pub(crate) content: Content,
}

/// An entry, or the record from which any thread can make it.
pub(crate) enum Ticket<'a> {
    Ready(Entry<'a>),
    Pending((usize, Pending)),
}

/// What a record holds, as far as a command cares.
pub(crate) enum Content {
    /// A geometry with polygons, which may be invalid, or an empty one.
    Polygons(Geometry),
    /// Only points and lines, or a null geometry.
    Other(Geometry),
    Unreadable(SyntaxError),
}

/// An open batch, for a command that shares out the work itself.
pub(crate) struct Run<'a, 'batch> {
    pub(crate) tickets: &'a mut (dyn Iterator<Item = Result<Ticket<'batch>, Stop>> + Send),
    pub(crate) redeem: &'a (dyn Fn(Ticket<'batch>) -> Result<Entry<'batch>, Stop> + Sync),
    pub(crate) workers: &'a Workers,
    pub(crate) sink: &'a mut Sink<'batch>,
    pub(crate) report: &'a mut Report,
}

impl Batch {
    /// Lets `handle` reply to each record, to several at a time.
    pub(crate) fn each_record(
        &self,
        report: &mut Report,
        handle: impl Fn(Content, &mut Reply<'_>) + Sync,
    ) -> Result<(), Stop> {
        self.run(report, |run| run.each_record(0, handle))
    }

    /// As [`Self::each_record`], for a command that takes points and lines too. A record that
    /// cannot be read is reported, and handled as an empty geometry.
    pub(crate) fn each_geometry(
        &self,
        report: &mut Report,
        handle: impl Fn(Geometry, &mut Reply<'_>) + Sync,
    ) -> Result<(), Stop> {
        let handle = |content: Content, reply: &mut Reply<'_>| {
            handle(content.geometry(reply).unwrap_or_default(), reply);
        };
        self.run_ignoring(Ignored::Nothing, report, |run| run.each_record(0, handle))
    }

    /// Opens the input and the output for `body`, and completes the output if it succeeds.
    pub(crate) fn run(
        &self,
        report: &mut Report,
        body: impl FnOnce(Run<'_, '_>) -> Result<(), Stop>,
    ) -> Result<(), Stop> {
        self.run_ignoring(Ignored::PointsAndLines, report, body)
    }

    fn run_ignoring(
        &self,
        ignored: Ignored,
        report: &mut Report,
        body: impl FnOnce(Run<'_, '_>) -> Result<(), Stop>,
    ) -> Result<(), Stop> {
        let &Self { ref input, ref output, ref threads, add_properties, .. } = self;
        input.protect_from(output)?;
        let format = output.format()?;
        if add_properties && !matches!(format, Format::GeoJson | Format::GeoJsonLines) {
            return Err(Stop::Usage("--add-properties needs --format geojson or geojsonl".into()));
        }
        // A progress line would garble answers on the same screen.
        let progress = (!output.is_terminal()).then_some(&mut report.progress);
        let mut records = input.records(ignored, progress)?;
        let (mut sink, workers) = (output.open()?, threads.start()?);
        let subject = |place, attributes, sources| Subject {
            place,
            attributes,
            sources,
            format,
            adds_properties: add_properties,
        };
        let tally = records.tally();
        let entry = |ticket| match ticket {
            Ticket::Ready(entry) => entry,
            Ticket::Pending(pending) => {
                let Record { line, feature, attributes, geometry, .. } = tally.parse(pending);
                let place = Place { input, line, column: 0, feature };
                Entry { subject: subject(place, attributes, None), content: geometry.into() }
            }
        };
        let refusal = |place: Place<'_>, why| Stop::Io(format!("{place}: {why}"));
        let redeem = |ticket| {
            let entry: Entry<'_> = entry(ticket);
            let checked = self.expectations.check_record(&entry.subject.attributes);
            checked.map_err(|why| refusal(entry.subject.place, why)).map(|()| entry)
        };
        let mut tickets: Box<dyn Iterator<Item = _> + Send> = if self.merge {
            let Merged { geometry, attributes, sources } = merge(input, &mut records, report)?;
            let subject = subject(Place::whole(input), attributes, Some(sources));
            Box::new(
                [Ok(Ticket::Ready(Entry { subject, content: Ok(geometry).into() }))].into_iter(),
            )
        } else {
            Box::new(iter::from_fn(|| Some(records.next_pending()?.map(Ticket::Pending))))
        };
        body(Run {
            tickets: &mut tickets,
            redeem: &redeem,
            workers: &workers,
            sink: &mut sink,
            report,
        })?;
        drop(tickets);
        self.expectations.check_at_end().map_err(|why| refusal(Place::whole(input), why))?;
        let losses = sink.notices();
        sink.finish()?;
        report.progress.clear();
        records.conclude(format != Format::Wkt, losses, report);
        Ok(())
    }
}

impl Run<'_, '_> {
    /// As [`Batch::each_record`], for records that each weigh `extra` more than their vertices.
    pub(crate) fn each_record(
        self,
        extra: usize,
        handle: impl Fn(Content, &mut Reply<'_>) + Sync,
    ) -> Result<(), Stop> {
        let redeem = self.redeem;
        self.workers.map_in_order(
            self.tickets,
            |ticket| extra + ticket.as_ref().map_or(0, Ticket::weight),
            |ticket, &mut ()| {
                let Entry { subject, content } = redeem(ticket?)?;
                let mut reply = subject.reply();
                handle(content, &mut reply);
                Ok(reply.seal())
            },
            |parcel: Result<Parcel, Stop>| parcel?.deliver(self.sink, self.report),
        )
    }
}

impl Ticket<'_> {
    /// Its size in vertices, or in the bytes that they would take. A merged record is alone.
    fn weight(&self) -> usize {
        let Self::Pending((_, pending)) = self else { return 0 };
        let (vertices, bytes) = match pending.peek() {
            Ok(Record { geometry, attributes, .. }) => {
                let vertices = geometry.iter().flat_map(|geometry| {
                    let rings = geometry.polygons.iter().map(|rings| &rings.points);
                    rings.chain(&geometry.lines).chain([&geometry.points]).map(Vec::len)
                });
                (vertices.sum(), attributes.properties().map_or(0, str::len))
            }
            Err(estimate) => estimate,
        };
        vertices + bytes / size_of::<[f64; 2]>()
    }
}

impl Content {
    /// The same without Z.
    pub(crate) fn seen_from_above(mut self) -> Self {
        if let Self::Polygons(geometry) = &mut self {
            geometry.polygons.iter_mut().for_each(|rings| rings.z.clear());
        }
        self
    }

    /// The polygons, if it is a record of polygons. One that cannot be read is reported.
    pub(crate) fn polygons(self, reply: &mut Reply<'_>) -> Option<Vec<Rings>> {
        match self {
            Self::Other(_) => None,
            _ => self.geometry(reply).map(|geometry| geometry.polygons),
        }
    }

    fn geometry(self, reply: &mut Reply<'_>) -> Option<Geometry> {
        match self {
            Self::Polygons(geometry) | Self::Other(geometry) => Some(geometry),
            Self::Unreadable(SyntaxError { line, column, message, .. }) => {
                let place = Place { line, column, ..reply.place() }.to_string();
                reply.say_at(Level::Error, place, message);
                None
            }
        }
    }
}

impl From<Result<Geometry, SyntaxError>> for Content {
    fn from(geometry: Result<Geometry, SyntaxError>) -> Self {
        match geometry {
            Ok(geometry)
                if geometry.polygons.is_empty() && Ignored::PointsAndLines.is_in(&geometry) =>
            {
                Self::Other(geometry)
            }
            Ok(geometry) => Self::Polygons(geometry),
            Err(error) => Self::Unreadable(error),
        }
    }
}

/// Applies `step` to each polygon of a record. Where there are several, an error names the one.
pub(crate) fn each_polygon<P, T, E: Display>(
    polygons: impl IntoIterator<Item = P, IntoIter: ExactSizeIterator>,
    mut step: impl FnMut(P) -> Result<T, E>,
) -> Result<Vec<T>, String> {
    let polygons = polygons.into_iter();
    let count = polygons.len();
    (polygons.enumerate())
        .map(|(index, polygon)| step(polygon).map_err(|error| of_polygon(index, count, error)))
        .collect()
}

/// A message about one of a record's `count` polygons.
pub(crate) fn of_polygon(index: usize, count: usize, message: impl Display) -> String {
    match count {
        1 => message.to_string(),
        _ => format!("polygon {index}: {message}"),
    }
}
