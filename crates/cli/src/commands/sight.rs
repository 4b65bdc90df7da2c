//! `polyhew sight`

use polyhew_io::Answer;
use polyhew_layer::{Error, Map, Point};
use polyhew_visibility::Scratch;

use crate::batch::Batch;
use crate::ends::{self, Ends};
use crate::maps::{Maps, Obstacles};
use crate::queries::Question;
use crate::repairing::{Validity, method_for_maps};
use crate::report::{Report, Stop};

const DETAILS: &str = "\
Writes one line string for each pair of ends: from the start to where sight is stopped, or else to the
goal, which may lie anywhere. JSON and GeoJSON say which, as `blocked`. Each geometry of the input is
asked every query.

Examples:
  polyhew sight floor-plan.wkt --from 1,1 --to 25,15 --format json
  polyhew sight floor-plan.wkt --from 13,8 --queries targets.csv -o shots.svg";

/// Find whether one point sees another, and where sight is stopped
#[derive(Debug, clap::Args)]
#[command(after_help = DETAILS, mut_arg("method", method_for_maps))]
pub(crate) struct Options {
    #[command(flatten)]
    ends: Ends,

    /// Move a start that is outside to the nearest point inside
    #[arg(long)]
    nearest: bool,

    #[command(flatten)]
    obstacles: Obstacles,

    #[command(flatten)]
    validity: Validity,

    #[command(flatten)]
    batch: Batch,
}

impl Options {
    pub(crate) fn run(self, report: &mut Report) -> Result<(), Stop> {
        let queries = self.ends.queries(&self.batch, report)?;
        let maps = Maps::new(self.obstacles.path(), 0.0, &self.validity, &self.batch, report)?;
        queries.ask(&self, &maps, &self.batch, report)
    }
}

impl Question<2> for Options {
    type Prepared = ();

    fn answer(
        &self,
        (map, ()): &(Map, ()),
        _: usize,
        ends: [Point; 2],
        _: &mut Scratch,
    ) -> Result<Answer, Error> {
        map.sight(ends, self.nearest).map(Answer::Route)
    }

    fn placeholder(&self, points: Option<[Point; 2]>) -> Answer {
        ends::placeholder(points)
    }
}
