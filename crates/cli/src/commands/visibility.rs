//! `polyhew visibility`

use std::path::PathBuf;

use polyhew_io::{Answer, Columns, Region};
use polyhew_layer::{Error, Map, Point};
use polyhew_visibility::{Scratch, View};

use crate::amount;
use crate::batch::Batch;
use crate::maps::{Maps, Obstacles};
use crate::queries::{self, Queries, Question};
use crate::repairing::{Validity, method_for_maps};
use crate::report::{Report, Stop};

const DETAILS: &str = "\
Writes one polygon for each viewpoint, which may lie inside or on the boundary. Each geometry of the
input is asked every query.

Examples:
  polyhew visibility floor-plan.wkt --from 13,8 -o view.svg
  polyhew visibility floor-plan.wkt --from 13,8 --facing 180 --angle 60 -o cone.svg
  polyhew visibility floor-plan.wkt --queries cameras.csv --range 6 -o views.json";

/// Find the region that a point sees
#[derive(Debug, clap::Args)]
#[command(after_help = DETAILS, mut_arg("method", method_for_maps))]
#[command(group(clap::ArgGroup::new("query").required(true).args(["from", "queries"])))]
pub(crate) struct Options {
    /// The viewpoint
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true, value_parser = queries::point)]
    from: Option<Point>,

    /// A table with x and y of each viewpoint
    #[arg(long, value_name = "FILE")]
    queries: Option<PathBuf>,

    /// Those columns of the table, by name or number [default: detected]
    #[arg(long, value_name = "X,Y", value_parser = Columns::of_points::<1>)]
    #[arg(conflicts_with = "from")]
    query_columns: Option<Columns>,

    /// See no farther than this
    #[arg(long, value_name = "R", allow_negative_numbers = true, value_parser = amount::length)]
    range: Option<f64>,

    /// The middle of a view cone, in degrees counter-clockwise from the x axis
    #[arg(long, value_name = "A", allow_negative_numbers = true, value_parser = amount::direction)]
    #[arg(requires = "angle")]
    facing: Option<f64>,

    /// The full width of that cone, in degrees up to 360
    #[arg(long, value_name = "W", allow_negative_numbers = true, value_parser = amount::angle)]
    #[arg(requires = "facing")]
    angle: Option<f64>,

    /// Move a viewpoint that is outside to the nearest point inside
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
        self.batch.expectations.add_distance("--range", self.range);
        let maps = Maps::new(self.obstacles.path(), 0.0, &self.validity, &self.batch, report)?;
        let single = self.from.map(|from| [from]);
        let (file, columns) = (self.queries.as_deref(), self.query_columns.as_ref());
        let queries = Queries::new(single, file, columns, &self.batch, report)?;
        queries.ask(&self, &maps, &self.batch, report)
    }
}

impl Question<1> for Options {
    type Prepared = ();

    fn answer(
        &self,
        (map, ()): &(Map, ()),
        _: usize,
        [from]: [Point; 1],
        scratch: &mut Scratch,
    ) -> Result<Answer, Error> {
        let cone = self.facing.zip(self.angle).map(|(facing, angle)| View::cone(facing, angle));
        map.visible_region(from, cone.unwrap_or_default().range(self.range), self.nearest, scratch)
            .map(Answer::Region)
    }

    fn placeholder(&self, points: Option<[Point; 1]>) -> Answer {
        let mut region = Region::default();
        region.from = points.map(|[from]| from.into());
        Answer::Region(region)
    }
}
