//! `polyhew overlay`

use std::path::PathBuf;

use polyhew_layer::Overlay;
use polyhew_overlay::Operation;

use crate::batch::Batch;
use crate::choice::one_of;
use crate::merging::with_side_file;
use crate::records::Ignored;
use crate::repairing::Validity;
use crate::report::{Report, Stop};
use crate::task::Task;

const DETAILS: &str = "\
Writes one valid multi-polygon for each geometry, combined with all the polygons of the other file.
Given vertices keep their coordinates, and only crossings are new. What has no area is left out.

Lines and points are clipped: an intersection keeps what is in the other polygons or on their
boundary, and every other operation keeps the rest.

Examples:
  polyhew overlay floor.wkt --operation difference --with furniture.wkt -o free.svg
  polyhew overlay parcels.geojson --operation intersection --with flood.shp -o wet.geojson
  polyhew overlay hatching.wkt --operation intersection --with lawn.wkt -o lanes.svg
  polyhew overlay counties.geojson --merge --snap 1e-6 -o state.geojson";

/// Unite, intersect or subtract polygons, and clip lines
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
        if self.with.is_none() && self.operation != Operation::Union {
            return Err(Stop::Usage(format!("--operation {} needs --with FILE", self.operation)));
        }
        let (batch, settings) = (&self.batch, self.validity.settings(&self.batch));
        let make = |other| Overlay::new(self.operation, other, &settings);
        let job = with_side_file(
            self.with.as_deref(),
            Ignored::PointsAndLines,
            (batch, &settings),
            report,
            make,
        )?;
        Task { ignored: Ignored::Nothing, ..Task::new(job, settings) }.run(batch, report)
    }
}
