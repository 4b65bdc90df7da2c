//! `polyhew diameter`

use polyhew_io::Answer;
use polyhew_layer::Map;

use crate::batch::Batch;
use crate::maps::Maps;
use crate::repairing::{Validity, method_for_maps};
use crate::report::{Report, Stop};

const DETAILS: &str = "\
Writes the shortest path between the two points that are farthest apart by such a path. For a
multi-polygon, that is the longest within any one part. Polygons with holes are refused.

Examples:
  polyhew generate --family spiral --vertices 200 | polyhew diameter -o diameter.svg
  polyhew diameter lakes.wkt --format json";

/// Find the longest shortest path in polygons without holes
#[derive(Debug, clap::Args)]
#[command(after_help = DETAILS, mut_arg("method", method_for_maps))]
pub(crate) struct Options {
    #[command(flatten)]
    validity: Validity,

    #[command(flatten)]
    batch: Batch,
}

impl Options {
    pub(crate) fn run(self, report: &mut Report) -> Result<(), Stop> {
        let maps = Maps::new(None, 0.0, &self.validity, &self.batch, report)?;
        maps.ask(Map::diameter, Answer::Route, &self.batch, report)
    }
}
