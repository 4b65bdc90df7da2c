//! `polyhew simplify`

use polyhew_layer::{Keep, Simplify};

use crate::amount;
use crate::batch::Batch;
use crate::choice::one_of;
use crate::records::Ignored;
use crate::repairing::Validity;
use crate::report::{Report, Stop};
use crate::task::Task;

const DETAILS: &str = "\
Drops vertices of polygons and lines, and moves none. Each polygon stays valid and keeps its holes.
Neighbours keep their common borders and do not come to overlap, so the whole input is held.

Examples:
  polyhew simplify coast.wkt --distance 0.05 -o coast.svg
  polyhew simplify sprite.png --distance 1.5 -o outline.wkt
  polyhew simplify obstacles.wkt --distance 0.1 --keep outside -o safe.wkt
  polyhew simplify parcels.geojson --distance 0 -o no-straight-vertices.geojson";

/// Drop the vertices that are within a distance of a simpler outline
#[derive(Debug, clap::Args)]
#[command(after_help = DETAILS)]
pub(crate) struct Options {
    /// How far the outline may move
    #[arg(long, value_name = "D", allow_negative_numbers = true, value_parser = amount::radius)]
    distance: f64,

    /// Keep the result wholly `inside` the input, or `outside` so that it covers it
    #[arg(long, value_name = "SIDE", default_value = "near", value_parser = one_of(Keep::ALL, Keep::name))]
    keep: Keep,

    /// Stream the records, each simplified by itself; gaps may then open between them
    #[arg(long)]
    one_by_one: bool,

    #[command(flatten)]
    validity: Validity,

    #[command(flatten)]
    batch: Batch,
}

impl Options {
    pub(crate) fn run(self, report: &mut Report) -> Result<(), Stop> {
        self.batch.expectations.add_distance("--distance", self.distance);
        let mut job = Simplify::new(self.distance);
        job.keep = self.keep;
        let task = Task::new(job, self.validity.settings(&self.batch));
        Task { ignored: Ignored::Nothing, one_by_one: self.one_by_one, ..task }
            .run(&self.batch, report)
    }
}
