//! The one note that sums up where `auto` used its heuristic.

use polyhew_decompose::{Algorithm, Partition, PartitionPart};

use crate::input::Input;
use crate::report::{Level, Report};

/// How often `auto` used its heuristic, and how well that did.
#[derive(Default)]
pub(super) struct Tally {
    polygons: usize,
    with_holes: usize,
    over_a_limit: usize,
    /// These two count only the heuristic's polygons.
    pieces: usize,
    lower_bound: usize,
}

impl Tally {
    pub(super) fn count(&mut self, partition: &Partition) {
        for &PartitionPart { decomposition: ref result, has_holes, .. } in partition.parts() {
            self.polygons += 1;
            if result.algorithm() == Algorithm::Auto {
                self.with_holes += usize::from(has_holes);
                self.over_a_limit += usize::from(!has_holes);
                self.pieces += result.pieces().len();
                self.lower_bound += result.lower_bound();
            }
        }
    }

    pub(super) fn sum_up(self, input: &Input, report: &mut Report) {
        let Self { polygons, with_holes, over_a_limit, pieces, lower_bound } = self;
        let holes = format!("{with_holes} with holes");
        let limits = format!("{over_a_limit} over --work-limit or --memory-limit");
        let reasons = match (with_holes, over_a_limit) {
            (0, 0) => return,
            (_, 0) => holes,
            (0, _) => limits,
            _ => format!("{holes}, {limits}"),
        };
        let quality = if pieces == lower_bound {
            "which is the fewest possible".to_owned()
        } else {
            format!("where at least {lower_bound} are needed")
        };
        report.say(
            Level::Note,
            format_args!(
                "{input}: `auto` used its heuristic for {} of {polygons} polygons ({reasons}), \
             making {pieces} pieces, {quality}",
                with_holes + over_a_limit
            ),
        );
    }
}
