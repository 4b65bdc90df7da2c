//! Runs a command over every record of the input, so that each keeps its place in the output.

use std::iter;
use std::num::NonZeroUsize;

use polyhew_io::{Format, Geometry, Pending, Record, SyntaxError};
use polyhew_layer::{Settings, Workers};

use crate::input::Input;
use crate::merging::merge;
use crate::output::{Output, Sink};
use crate::records::Ignored;
use crate::reference::Expectations;
use crate::reply::{Parcel, Place, Reply, Sources, Subject};
use crate::report::{Report, Stop};

/// The options of every command that reads polygons.
#[derive(Debug, clap::Args)]
pub(crate) struct Batch {
    #[command(flatten)]
    pub(crate) input: Input,

    /// Take all records, and all their parts, as one geometry
    #[arg(long, help_heading = "Input")]
    merge: bool,

    /// Forget all heights, and see everything from above
    #[arg(long, help_heading = "Input")]
    drop_z: bool,

    #[command(flatten)]
    pub(crate) output: Output,

    /// Put a result's measures, such as `valid`, `area` or `length`, among its GeoJSON properties
    #[arg(long, help_heading = "Output")]
    add_properties: bool,

    /// How many threads compute; the output is the same [default: one for each core]
    #[arg(short = 'j', long, value_name = "N")]
    #[arg(value_parser = clap::value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,

    #[arg(skip)]
    pub(crate) expectations: Expectations,
}

/// What a record holds, or why it cannot be read.
pub(crate) type Content = Result<Geometry, SyntaxError>;

/// A record on its way to a command.
pub(crate) type Entry<'a> = (Subject<'a>, Content);

/// An entry, or the record from which any thread can make it.
pub(crate) enum Ticket<'a> {
    Ready(Entry<'a>),
    Pending((usize, Pending)),
}

/// An open batch.
pub(crate) struct Run<'a, 'batch> {
    pub(crate) tickets: &'a mut (dyn Iterator<Item = Result<Ticket<'batch>, Stop>> + Send),
    pub(crate) redeem: &'a (dyn Fn(Ticket<'batch>) -> Result<Entry<'batch>, Stop> + Sync),
    pub(crate) workers: Workers,
    pub(crate) sink: &'a mut Sink<'batch>,
    pub(crate) report: &'a mut Report,
}

impl Batch {
    pub(crate) fn settings(&self) -> Settings {
        let mut settings = Settings::default();
        (settings.merge, settings.drop_z) = (self.merge, self.drop_z);
        settings
    }

    /// Opens the input and the output for `body`, and completes the output if it succeeds. What is
    /// `ignored` gets a warning.
    pub(crate) fn run(
        &self,
        ignored: Ignored,
        report: &mut Report,
        body: impl FnOnce(Run<'_, '_>) -> Result<(), Stop>,
    ) -> Result<(), Stop> {
        let &Self { ref input, ref output, add_properties, .. } = self;
        input.protect_from(output)?;
        let format = output.format()?;
        if add_properties && !matches!(format, Format::GeoJson | Format::GeoJsonLines) {
            return Err(Stop::Usage("--add-properties needs --format geojson or geojsonl".into()));
        }
        // A progress line would garble answers on the same screen.
        let progress = (!output.is_terminal()).then_some(&mut report.progress);
        let mut records = input.records(ignored, progress)?;
        let mut sink = output.open()?;
        let workers = self
            .threads
            .and_then(|it| NonZeroUsize::new(it.into()))
            .map_or_else(Workers::default, Workers::new);
        let tally = records.tally();
        let refusal = |place: Place<'_>, why| Stop::Io(format!("{place}: {why}"));
        let redeem = |ticket| {
            let (mut subject, content): Entry<'_> = match ticket {
                Ticket::Ready(entry) => entry,
                Ticket::Pending(pending) => {
                    let Record { line, feature, attributes, geometry, .. } = tally.parse(pending);
                    let sources = Sources::Own(geometry.as_ref().map_or(0, |it| it.polygons.len()));
                    let place = Place { input, line, column: 0, feature };
                    (Subject { place, attributes, sources, format, adds_measures: false }, geometry)
                }
            };
            self.expectations
                .check_record(&subject.attributes)
                .map_err(|why| refusal(subject.place, why))?;
            if subject.attributes.is_garbled()
                && matches!(format, Format::Json | Format::GeoJson | Format::GeoJsonLines)
            {
                let why = "its id or properties are in another encoding; state that, as with --encoding cp1252";
                return Err(refusal(subject.place, why.into()));
            }
            subject.adds_measures = add_properties;
            Ok((subject, content))
        };
        let mut tickets: Box<dyn Iterator<Item = _> + Send> = if self.merge {
            let (subject, geometry) = merge(input, &mut records, format, report)?;
            Box::new(iter::once(Ok(Ticket::Ready((subject, Ok(geometry))))))
        } else {
            Box::new(iter::from_fn(|| Some(records.next_pending()?.map(Ticket::Pending))))
        };
        body(Run { tickets: &mut tickets, redeem: &redeem, workers, sink: &mut sink, report })?;
        drop(tickets);
        self.expectations.check_at_end().map_err(|why| refusal(Place::whole(input), why))?;
        let losses = sink.notices();
        sink.finish()?;
        report.progress.clear();
        records.conclude(format != Format::Wkt, losses, report);
        Ok(())
    }
}

impl<'batch> Run<'_, 'batch> {
    /// Lets `handle` reply to each record, to several at a time. Each weighs `extra` more than its vertices.
    pub(crate) fn each_record(
        self,
        extra: usize,
        handle: impl Fn(Content, &mut Reply<'_>) + Sync,
    ) -> Result<(), Stop> {
        let redeem = self.redeem;
        self.workers.stream(
            self.tickets,
            |ticket| extra + weight(ticket),
            |ticket, &mut (), parcel: &mut Parcel| match ticket.and_then(redeem) {
                Ok((subject, content)) => handle(content, &mut subject.reply(parcel)),
                Err(stop) => parcel.stop(stop),
            },
            |parcel| parcel.deliver(self.sink, self.report),
        )
    }

    /// Reads all records, for a job that needs them at once.
    pub(crate) fn entries(&mut self) -> Result<Vec<Entry<'batch>>, Stop> {
        let redeem = self.redeem;
        self.workers.map(&mut self.tickets, weight, |ticket| redeem(ticket?)).into_iter().collect()
    }
}

/// A merged record is alone, so its weight does not matter.
fn weight(ticket: &Result<Ticket<'_>, Stop>) -> usize {
    if let Ok(Ticket::Pending((_, pending))) = ticket { pending.weight() } else { 0 }
}
