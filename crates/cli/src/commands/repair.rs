//! `polyhew repair`

use std::mem::take;
use std::sync::atomic::{AtomicUsize, Ordering};

use polyhew_io::{Answer, Format, Geometry, Rings};
use polyhew_repair::FillRule;

use crate::batch::Batch;
use crate::overlap::{self, Boundaries};
use crate::reply::Reply;
use crate::report::{Level, Report, Stop};
use crate::shape::Shape;
use crate::validity::Repair;

const DETAILS: &str = "\
Writes one valid multi-polygon for each geometry. Given vertices keep their coordinates, and only
crossings are new. Polygons that overlap or share an edge are merged. Notes on standard error tell
what was wrong and what changed. GeoJSON output keeps points and lines too.

Examples:
  polyhew repair parcels.geojson -o valid.geojson
  polyhew repair glyphs.wkt --fill-rule non-zero -o glyphs.svg
  echo 'POLYGON((0 0, 2 2, 2 0, 0 2, 0 0))' | polyhew repair";

/// Make valid polygons of any rings, and report what changed
#[derive(Debug, clap::Args)]
#[command(after_help = DETAILS)]
pub(crate) struct Options {
    #[command(flatten)]
    repair: Repair,

    #[command(flatten)]
    batch: Batch,
}

impl Options {
    pub(crate) fn run(self, report: &mut Report) -> Result<(), Stop> {
        self.batch.expectations.add_distance("--snap", self.repair.snap);
        let (records, repairs) = (AtomicUsize::new(0), AtomicUsize::new(0));
        let handle = |mut geometry: Geometry, reply: &mut Reply<'_>| {
            records.fetch_add(1, Ordering::Relaxed);
            let Some((polygons, is_changed)) = self.mend(take(&mut geometry.polygons), reply)
            else {
                return reply.answer(&Answer::Polygons(Vec::new()));
            };
            repairs.fetch_add(usize::from(is_changed), Ordering::Relaxed);
            geometry.polygons = polygons;
            reply.answer(&Answer::Geometry(geometry));
        };
        // Only GeoJSON keeps points and lines, so only there they need no warning.
        if matches!(self.batch.output.format()?, Format::GeoJson | Format::GeoJsonLines) {
            self.batch.each_geometry(report, handle)?;
        } else {
            self.batch.each_record(report, |content, reply| {
                let mut geometry = Geometry::default();
                geometry.polygons = content.polygons(reply).unwrap_or_default();
                handle(geometry, reply);
            })?;
        }
        let (input, records, repairs) =
            (&self.batch.input, records.into_inner(), repairs.into_inner());
        if repairs > 0 && records > 1 {
            report
                .say(Level::Note, format_args!("{input}: repaired {repairs} of {records} records"));
        }
        Ok(())
    }

    /// The valid polygons, and whether anything was wrong.
    fn mend(&self, polygons: Vec<Rings>, reply: &mut Reply<'_>) -> Option<(Vec<Rings>, bool)> {
        let shapes = self.repair.shapes(polygons, Level::Note, reply)?;
        let is_changed = shapes.iter().any(Shape::is_changed);
        let shapes = self.repair.combined(shapes, reply)?;
        let Some(fault) = overlap::contact(&shapes).fault() else {
            return Some((shapes.iter().flat_map(Shape::outlines).collect(), is_changed));
        };
        let Boundaries { points, ring_starts } = Boundaries::of(&shapes);
        let union =
            reply.check(self.repair.apply(&points, &ring_starts, FillRule::NonZero.into()))?;
        reply.say(Level::Note, format_args!("{fault}; merged into {union}"));
        let merged = union.parts().iter().map(|part| Rings::from(part.polygon()));
        let with_z = shapes.iter().filter(|shape| !shape.rings.z.is_empty());
        Some((merged.chain(with_z.flat_map(Shape::outlines)).collect(), true))
    }
}
