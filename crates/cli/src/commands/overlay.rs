//! `polyhew overlay`

use std::path::PathBuf;

use polyhew_io::{Answer, Rings};
use polyhew_overlay::Operation;
use polyhew_polygon::Polygon;

use crate::batch::{Batch, Content};
use crate::choice::one_of;
use crate::merging::SideFile;
use crate::records::Ignored;
use crate::reply::Reply;
use crate::report::{Report, Stop};
use crate::shape::polygons;
use crate::validity::Validity;

const DETAILS: &str = "\
Writes one valid multi-polygon for each geometry, combined with all the polygons of the other file.
Given vertices keep their coordinates, and only crossings are new. What has no area is left out.

Examples:
  polyhew overlay floor.wkt --operation difference --with furniture.wkt -o free.svg
  polyhew overlay parcels.geojson --operation intersection --with flood.shp -o wet.geojson
  polyhew overlay counties.geojson --merge --snap 1e-6 -o state.geojson";

/// Unite, intersect or subtract polygons
#[derive(Debug, clap::Args)]
#[command(after_help = DETAILS)]
pub(crate) struct Options {
    /// `difference` keeps what is not in the other file, and `xor` what is in just one
    #[arg(long, default_value = "union", value_parser = one_of(Operation::ALL, Operation::name))]
    operation: Operation,

    /// The other polygons; a union needs none
    #[arg(long, value_name = "FILE")]
    with: Option<PathBuf>,

    #[command(flatten)]
    validity: Validity,

    #[command(flatten)]
    batch: Batch,
}

impl Options {
    pub(crate) fn run(self, report: &mut Report) -> Result<(), Stop> {
        self.batch.expectations.add_distance("--snap", self.validity.repair.snap);
        if self.with.is_none() && self.operation != Operation::Union {
            return Err(Stop::Usage(format!("--operation {} needs --with FILE", self.operation)));
        }
        let clip = SideFile::read(
            self.with.as_deref(),
            Ignored::PointsAndLines,
            &self.validity,
            &self.batch,
            report,
        )?;
        self.batch.each_record(report, |content, reply| {
            let result = self.combine(content, &clip, reply).unwrap_or_default();
            reply.answer(&Answer::Polygons(result.iter().map(Rings::from).collect()));
        })
    }

    fn combine(
        &self,
        content: Content,
        clip: &SideFile,
        reply: &mut Reply<'_>,
    ) -> Option<Vec<Polygon>> {
        let shapes = self.validity.repaired(content.seen_from_above().polygons(reply)?, reply)?;
        let (repair, subject, clip) =
            (&self.validity.repair, polygons(&shapes), polygons(&clip.shapes));
        if repair.snap.is_none() {
            return reply.check(repair.overlay(subject, clip, self.operation));
        }
        let snapped = reply.check(repair.snapped(subject.clone().chain(clip), &mut []))?;
        let (subject, clip) = snapped.split_at(subject.count());
        reply.check(repair.overlay(subject.iter().flatten(), clip.iter().flatten(), self.operation))
    }
}
