//! `polyhew path`

use polyhew_io::Answer;
use polyhew_navigate::{NavigateError, Route};
use polyhew_polygon::Point;
use polyhew_visibility::Scratch;

use crate::amount;
use crate::batch::Batch;
use crate::ends::{self, Ends};
use crate::floor::{Floor, Obstacles};
use crate::map::Map;
use crate::queries::{Queries, Question};
use crate::report::{Report, Stop};
use crate::validity::{Validity, method_for_maps};

const DETAILS: &str = "\
Writes one line string for each pair of ends, which may lie inside or on the boundary. Each geometry
of the input is asked every query. The paths from one start to a table of goals take one search.

Examples:
  polyhew path floor-plan.wkt --from 1,1 --to 25,15 -o path.svg
  polyhew path floor-plan.wkt --from 1,1 --to 40,15 --radius 0.3 --nearest -o robot.svg
  polyhew path tile-map.wkt --queries trips.csv -o paths.json";

/// Find the shortest path between two points
#[derive(Debug, clap::Args)]
#[command(after_help = DETAILS, mut_arg("method", method_for_maps))]
pub(crate) struct Options {
    #[command(flatten)]
    ends: Ends,

    /// Keep this far from every wall
    #[arg(long, value_name = "R", default_value = "0", allow_negative_numbers = true)]
    #[arg(value_parser = amount::radius)]
    radius: f64,

    /// Move a start that is outside to the nearest point inside, and a goal to the nearest that can
    /// be reached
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
        self.batch.expectations.add_distance("--radius", self.radius);
        self.validity.for_maps();
        let queries = self.ends.queries(&self.batch, report)?;
        let floor = Floor::new(&self.validity, self.obstacles.path(), &self.batch, report)?;
        let floor = floor.with_radius(self.radius);
        self.batch.run(report, |run| queries.ask(&self, &floor, run))
    }
}

impl Question<2> for Options {
    /// The route of each row, if one search has found them all.
    type Prepared = Option<Vec<Result<Route, NavigateError>>>;

    fn prepare(&self, Map { navigator, .. }: &Map, queries: &Queries<2>) -> Self::Prepared {
        let rows = queries.rows.iter().map(|row| row.points);
        let Some(from) = self.ends.from.filter(|_| rows.len() > 1) else {
            navigator.expect_paths(rows.flatten().map(|[from, _]| from));
            return None;
        };
        // The start stands in for the goal of a bad row, which is never asked for.
        let goals = rows.map(|ends| ends.map_or(from, |[_, to]| to));
        Some(match self.nearest {
            true => navigator.paths_toward(from, goals, &mut Scratch::new()),
            false => navigator.paths(from, goals, &mut Scratch::new()),
        })
    }

    fn answer(
        &self,
        (map, routes): &(Map, Self::Prepared),
        row: usize,
        ends @ [from, to]: [Point; 2],
        scratch: &mut Scratch,
    ) -> Result<Answer, String> {
        let route = match routes {
            Some(routes) => routes[row].clone(),
            None if self.nearest => map.navigator.path_toward(from, to, scratch),
            None => map.navigator.path(from, to, scratch),
        };
        let route = route.map_err(|error| map.explain(error, &ends))?;
        let mut written = map.written(&route);
        written.ends = Some(ends.map(Into::into));
        written.moved = self.nearest.then(|| [route.is_start_moved(), route.is_goal_moved()]);
        Ok(Answer::Route(written))
    }

    fn placeholder(&self, points: Option<[Point; 2]>) -> Answer {
        ends::placeholder(points)
    }
}
