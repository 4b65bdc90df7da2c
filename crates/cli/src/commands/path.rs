//! `polyhew path`

use std::path::PathBuf;

use polyhew_io::{Answer, Route};
use polyhew_polygon::Point;
use polyhew_visibility::{PathIndex, Scratch};

use crate::input::{Input, Validity};
use crate::output::Output;
use crate::parts::{self, Part};
use crate::queries::{self, Queries};
use crate::report::{Report, Stop};

const DETAILS: &str = "\
Writes one line string for each pair of ends, which may lie inside or on the boundary. Each geometry
of the input is asked every query.

Examples:
  polyhew path floor-plan.wkt --from 1,1 --to 25,15 -o path.svg
  polyhew path tile-map.wkt --queries trips.csv -o paths.json";

/// Find the shortest path between two points
#[derive(Debug, clap::Args)]
#[command(after_help = DETAILS)]
#[command(group(clap::ArgGroup::new("query").required(true).args(["from", "queries"])))]
pub(crate) struct Options {
    #[command(flatten)]
    input: Input,

    /// The start
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true, value_parser = queries::point)]
    #[arg(requires = "to")]
    from: Option<Point>,

    /// The goal
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true, value_parser = queries::point)]
    #[arg(conflicts_with = "queries")]
    to: Option<Point>,

    /// A table whose first columns are x and y of the start, then of the goal
    #[arg(long, value_name = "FILE")]
    queries: Option<PathBuf>,

    #[command(flatten)]
    validity: Validity,

    #[command(flatten)]
    output: Output,
}

impl Options {
    pub(crate) fn run(self, report: &mut Report) -> Result<(), Stop> {
        let Self { input, output, .. } = &self;
        let single = self.from.zip(self.to).map(Into::into);
        let queries = Queries::new(single, self.queries.as_deref(), input, output, report)?;
        let mut scratch = Scratch::new();
        parts::each_record(input, output, report, |parts, reply| {
            let router = parts.map(|parts| Router::new(parts, &queries));
            for query in &queries.rows {
                let ends = query.points.map(|ends| ends.map(Into::into));
                let mut route = Route { ends, ..Route::default() };
                if let Some((router, ends)) = router.as_ref().zip(query.points) {
                    match router.route(ends, &mut scratch) {
                        Ok(found) => route = found,
                        Err(reason) => queries.refuse(query, &reason, reply),
                    }
                }
                reply.sink.write(&Answer::Route(route))?;
            }
            Ok(())
        })
    }
}

/// The parts of a record, with an index for each that gets enough queries.
struct Router<'a> {
    parts: &'a [Part],
    indexes: Vec<Option<PathIndex<'a>>>,
}

impl<'a> Router<'a> {
    fn new(parts: &'a [Part], queries: &Queries<2>) -> Self {
        let mut counts = vec![0; parts.len()];
        for ends in queries.rows.iter().filter_map(|query| query.points) {
            if let Ok(part) = parts::holding(parts, &ends) {
                counts[part] += 1;
            }
        }
        let indexes = parts.iter().zip(counts).map(|(part, count)| {
            let pays_off = count > 0 && PathIndex::pays_off(part.scene(), count);
            // An index refused as too large is worth no message: the mesh gives the same answers.
            pays_off.then(|| PathIndex::new(part.scene()).ok()).flatten()
        });
        Self { parts, indexes: indexes.collect() }
    }

    fn route(&self, [from, to]: [Point; 2], scratch: &mut Scratch) -> Result<Route, String> {
        let holder = parts::holding(self.parts, &[from, to])?;
        let part = &self.parts[holder];
        let path = match &self.indexes[holder] {
            Some(index) => index.shortest_path(from, to, scratch),
            None => part.scene().shortest_path(from, to, scratch),
        };
        path.map(|path| part.route(path)).map_err(|error| error.to_string())
    }
}
