//! `polyhew visibility`

use std::path::PathBuf;

use polyhew_io::internal::parse_point_columns;
use polyhew_io::{Answer, Columns, Region};
use polyhew_polygon::Point;
use polyhew_visibility::{Scratch, View};

use crate::amount;
use crate::batch::Batch;
use crate::floor::{Floor, Obstacles};
use crate::map::Map;
use crate::queries::{self, Queries, Question};
use crate::report::{Report, Stop};
use crate::validity::{Validity, method_for_maps};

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
    #[arg(long, value_name = "X,Y", value_parser = parse_point_columns::<1>)]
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
    pub(crate) fn run(mut self, report: &mut Report) -> Result<(), Stop> {
        self.batch.expectations.add_distance("--range", self.range);
        self.validity.for_maps();
        let floor = Floor::new(&self.validity, self.obstacles.path(), &self.batch, report)?;
        let single = self.from.map(|from| [from]);
        let (file, columns) = (self.queries.as_deref(), self.query_columns.as_ref());
        let queries = Queries::new(single, file, columns, &self.batch, report)?;
        self.batch.run(report, |run| queries.ask(&self, &floor, run))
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
    ) -> Result<Answer, String> {
        let explain = |error| map.explain(error, &[from]);
        let eye = if self.nearest { map.navigator.nearest(from).map_err(explain)? } else { from };
        let cone = self.facing.zip(self.angle).map(|(facing, angle)| View::cone(facing, angle));
        let view = cone.unwrap_or_default().range(self.range);
        let ring = map.navigator.view(eye, view, scratch).map_err(explain)?;
        // A cone that faces the wall that it stands on is rightly empty.
        if ring.is_empty() && cone.is_none() {
            return Err(format!(
                "the region around {eye} is too small for its coordinates' precision"
            ));
        }
        let mut region = Region::new(from, &ring, area_around(eye, &ring));
        region.eye = self.nearest.then_some(eye.into());
        Ok(Answer::Region(region))
    }

    fn placeholder(&self, points: Option<[Point; 1]>) -> Answer {
        let mut region = Region::default();
        region.from = points.map(|[from]| from.into());
        Answer::Region(region)
    }
}

/// Sums the triangles between the viewpoint and each edge. None is negative, so none cancels.
fn area_around(o: Point, ring: &[Point]) -> f64 {
    let edges = ring.iter().zip(ring.iter().cycle().skip(1));
    edges.fold(0.0, |sum, (a, b)| sum + ((a.x - o.x) * (b.y - o.y) - (a.y - o.y) * (b.x - o.x)))
        / 2.0
}
