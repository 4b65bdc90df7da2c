//! `polyhew guards`

use polyhew_io::{Answer, Guards};
use polyhew_visibility::GuardAlgorithm;

use crate::choice::one_of;
use crate::input::{Input, Validity};
use crate::output::Output;
use crate::parts;
use crate::report::{Report, Stop};

const DETAILS: &str = "\
Writes one multi-point for each geometry, covering all its parts. Guards see all around, and at any
distance. Neither algorithm promises the fewest possible.

Examples:
  polyhew guards floor-plan.wkt -o guards.svg
  polyhew guards floor-plan.wkt --algorithm fisk --format json";

/// Choose vertices that together see everything
#[derive(Debug, clap::Args)]
#[command(after_help = DETAILS)]
pub(crate) struct Options {
    #[command(flatten)]
    input: Input,

    /// `reduced` searches for a small set; `fisk` is the faster 3-colouring
    #[arg(long, default_value = "reduced")]
    #[arg(value_parser = one_of(GuardAlgorithm::ALL, GuardAlgorithm::name))]
    algorithm: GuardAlgorithm,

    #[command(flatten)]
    validity: Validity,

    #[command(flatten)]
    output: Output,
}

impl Options {
    pub(crate) fn run(self, report: &mut Report) -> Result<(), Stop> {
        parts::each_record(&self.input, &self.output, report, |parts, reply| {
            let mut guards = Guards::default();
            for part in parts.unwrap_or_default() {
                for vertex in part.scene().guards(self.algorithm) {
                    guards.points.push(part.polygon.coordinates()[vertex as usize]);
                    guards.indices.push(part.index_in_record(vertex));
                }
            }
            reply.sink.write(&Answer::Guards(guards))
        })
    }
}
