//! `polyhew guards`

use polyhew_io::{Answer, Format};
use polyhew_visibility::GuardAlgorithm;

use crate::batch::Batch;
use crate::choice::one_of;
use crate::maps::{Maps, Obstacles};
use crate::repairing::{Validity, method_for_maps};
use crate::report::{Report, Stop};

const DETAILS: &str = "\
Writes one multi-point for each geometry, covering all its parts. Guards see all around, and at any
distance. Neither algorithm promises the fewest possible. For `reduced`, JSON and GeoJSON give a proven
lower bound, and say whether the guards meet it.

Examples:
  polyhew guards floor-plan.wkt -o guards.svg
  polyhew guards floor-plan.wkt --algorithm fisk --format json";

/// Choose vertices that together see everything
#[derive(Debug, clap::Args)]
#[command(after_help = DETAILS, mut_arg("method", method_for_maps))]
pub(crate) struct Options {
    /// `reduced` searches for a small set; `fisk` is the faster 3-colouring
    #[arg(long, default_value = "reduced")]
    #[arg(value_parser = one_of(GuardAlgorithm::ALL, GuardAlgorithm::name))]
    algorithm: GuardAlgorithm,

    #[command(flatten)]
    obstacles: Obstacles,

    #[command(flatten)]
    validity: Validity,

    #[command(flatten)]
    batch: Batch,
}

impl Options {
    pub(crate) fn run(self, report: &mut Report) -> Result<(), Stop> {
        let maps = Maps::new(self.obstacles.path(), 0.0, &self.validity, &self.batch, report)?;
        let has_measures =
            !matches!(self.batch.output.format()?, Format::Wkt | Format::Obj | Format::Svg);
        let is_bounded = has_measures && self.algorithm == GuardAlgorithm::Reduced;
        maps.ask(|map| map.guards(self.algorithm, is_bounded), Answer::Guards, &self.batch, report)
    }
}
