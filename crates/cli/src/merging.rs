//! All records of a file as one: for `--merge`, and for the files that options name.

use std::path::Path;

use polyhew_io::{Attributes, Format, Geometry, Record};
use polyhew_layer::{Outcome, Settings};

use crate::batch::Batch;
use crate::input::Input;
use crate::records::Ignored;
use crate::reply::{Parcel, Place, Sources, Subject};
use crate::report::{Level, Report, Stop};
use crate::task::advise;

/// Joins the members of all records. Their ids and properties are dropped.
///
/// A result that lacks a room or an obstacle would be wrong all over, so a bad record stops the job.
pub(crate) fn merge<'a>(
    input: &'a Input,
    records: impl Iterator<Item = Result<Record, Stop>>,
    format: Format,
    report: &mut Report,
) -> Result<(Subject<'a>, Geometry), Stop> {
    let (mut all, mut shared, mut sources) =
        (Geometry::default(), Attributes::default(), Vec::new());
    let (mut latest, mut unreadable) = (Attributes::default(), 0);
    for record in records {
        let Record { line, feature, attributes, geometry, .. } = record?;
        let place = Place { input, line, column: 0, feature };
        let geometry = match geometry {
            Ok(geometry) => geometry,
            Err(error) => {
                let place = Place { line: error.line, column: error.column, ..place };
                report.say(Level::Error, format_args!("{place}: {}", error.message));
                unreadable += 1;
                continue;
            }
        };
        if !attributes.has_crs_of(&latest) {
            latest = attributes.only_crs();
            match (shared.reference_system(), latest.reference_system()) {
                (None, _) => shared = latest.clone(),
                (Some(first), Some(own)) if first.differs_from(&own) => {
                    return Err(Stop::Io(format!("{place}: {own} cannot be merged with {first}")));
                }
                _ => {}
            }
        }
        let first = all.polygons.len();
        sources.push((place, first..first + geometry.polygons.len()));
        all.append(geometry);
    }
    let (place, sources) = (Place::whole(input), Sources::Merged(sources));
    match unreadable {
        0 => {
            Ok((Subject { place, attributes: shared, sources, format, adds_measures: false }, all))
        }
        _ => Err(Stop::Io(format!(
            "{input} is needed whole, but {unreadable} of its records cannot be read"
        ))),
    }
}

/// Makes a job of the file that every record is combined with, such as that of the obstacles. It is read
/// with the batch's options, and what is `ignored` gets a warning.
pub(crate) fn with_side_file<J>(
    path: Option<&Path>,
    ignored: Ignored,
    (batch, settings): (&Batch, &Settings),
    report: &mut Report,
    make: impl FnOnce(Geometry) -> Outcome<J>,
) -> Result<J, Stop> {
    let Some(path) = path else {
        return make(Geometry::default()).result.map_err(|error| Stop::Usage(error.message));
    };
    let input = batch.input.beside(path)?;
    input.protect_from(&batch.output)?;
    let mut records = input.records(ignored, None)?;
    let (subject, geometry) = merge(&input, &mut records, Format::Wkt, report)?;
    records.conclude(false, Vec::new(), report);
    batch.expectations.add_operand(input.to_string(), &subject.attributes);

    let (Outcome { result, notes }, mut parcel) = (make(geometry), Parcel::default());
    let mut reply = subject.reply(&mut parcel);
    reply.pass_on(notes, Level::Warning);
    let job = reply.check(result.map_err(|error| advise(error, settings, |_| None)));
    parcel.unpack(report, |_| Ok(()))?;
    job.ok_or_else(|| Stop::Io(format!("{input} is needed whole")))
}
