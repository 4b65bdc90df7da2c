//! All records of a file as one: for `--merge`, and for the files that options name.

use std::path::Path;

use polyhew_io::{Attributes, Format, Geometry, Record};
use polyhew_polygon::Point;

use crate::batch::Batch;
use crate::input::Input;
use crate::records::Ignored;
use crate::reply::{Place, Source, Subject};
use crate::report::{Level, Report, Stop};
use crate::shape::Shape;
use crate::validity::Validity;

pub(crate) struct Merged<'a> {
    pub(crate) geometry: Geometry,
    pub(crate) attributes: Attributes,
    pub(crate) sources: Vec<Source<'a>>,
}

/// A file that every record is combined with, such as that of the obstacles.
#[derive(Default)]
pub(crate) struct SideFile {
    pub(crate) shapes: Vec<Shape>,
    pub(crate) lines: Vec<Vec<Point>>,
}

/// Joins the members of all records. Their ids and properties are dropped.
///
/// A result that lacks a room or an obstacle would be wrong all over, so a bad record stops the job.
pub(crate) fn merge<'a>(
    input: &'a Input,
    records: impl Iterator<Item = Result<Record, Stop>>,
    report: &mut Report,
) -> Result<Merged<'a>, Stop> {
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
        sources.push(Source { place, polygons: first..first + geometry.polygons.len() });
        all.polygons.extend(geometry.polygons);
        if !geometry.line_z.is_empty() {
            all.line_z.resize(all.lines.len(), Vec::new());
            all.line_z.extend(geometry.line_z);
        }
        all.lines.extend(geometry.lines);
        all.points.extend(geometry.points);
        all.point_z.extend(geometry.point_z);
        if all.point_z.len() < all.points.len() {
            all.point_z.clear();
        }
    }
    match unreadable {
        0 => Ok(Merged { geometry: all, attributes: shared, sources }),
        _ => Err(Stop::Io(format!(
            "{input} is needed whole, but {unreadable} of its records cannot be read"
        ))),
    }
}

impl SideFile {
    /// Reads the file at `path` with the batch's options, and makes its polygons valid. What is
    /// `ignored` gets a warning.
    pub(crate) fn read(
        path: Option<&Path>,
        ignored: Ignored,
        validity: &Validity,
        batch: &Batch,
        report: &mut Report,
    ) -> Result<Self, Stop> {
        let Some(path) = path else { return Ok(Self::default()) };
        let input = batch.input.beside(path)?;
        input.protect_from(&batch.output)?;
        let mut records = input.records(ignored, None)?;
        let Merged { geometry, attributes, sources } = merge(&input, &mut records, report)?;
        let Geometry { mut polygons, lines, .. } = geometry;
        let lines =
            lines.into_iter().filter(|line| ignored != Ignored::PointsAndLines && !line.is_empty());
        let lines =
            Vec::from_iter(lines.map(|line| Vec::from_iter(line.into_iter().map(Point::from))));
        if let Some(point) = lines.iter().flatten().find(|point| !point.is_in_range()) {
            return Err(Stop::Io(format!("{input}: a line's point {point} is out of range")));
        }
        records.conclude(false, Vec::new(), report);
        polygons.iter_mut().for_each(|rings| rings.z.clear());
        let (place, sources) = (Place::whole(&input), Some(sources));
        let subject =
            Subject { place, attributes, sources, format: Format::Wkt, adds_properties: false };
        let mut reply = subject.reply();
        let shapes = validity.repaired(polygons, &mut reply);
        reply.seal().tell(report);
        let shapes = shapes.ok_or_else(|| Stop::Io(format!("{input} is needed whole")))?;
        batch.expectations.add_operand(input.to_string(), &subject.attributes);
        Ok(Self { shapes, lines })
    }
}
