//! The options that give the two ends of a path, or of a line of sight.

use std::path::PathBuf;

use polyhew_io::{Answer, Columns, Route};
use polyhew_polygon::Point;

use crate::batch::Batch;
use crate::queries::{self, Queries};
use crate::report::{Report, Stop};

#[derive(Debug, clap::Args)]
#[command(group(clap::ArgGroup::new("goal").required(true).args(["to", "queries"])))]
pub(crate) struct Ends {
    /// The start
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true, value_parser = queries::point)]
    pub(crate) from: Option<Point>,

    /// The goal
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true, value_parser = queries::point)]
    #[arg(requires = "from")]
    to: Option<Point>,

    /// A table with x and y of the start, and of the goal; with --from, of the goal alone
    #[arg(long, value_name = "FILE")]
    queries: Option<PathBuf>,

    /// Those columns of the table, by name or number [default: detected]
    #[arg(long, value_name = "X1,Y1,X2,Y2", conflicts_with = "to")]
    query_columns: Option<String>,
}

impl Ends {
    pub(crate) fn queries(&self, batch: &Batch, report: &mut Report) -> Result<Queries<2>, Stop> {
        match (self.from, self.to) {
            (Some(from), None) => Ok(self.read(None, batch, report)?.starting_at(from)),
            (from, to) => self.read(from.zip(to).map(Into::into), batch, report),
        }
    }

    fn read<const N: usize>(
        &self,
        single: Option<[Point; N]>,
        batch: &Batch,
        report: &mut Report,
    ) -> Result<Queries<N>, Stop> {
        let columns = self.query_columns.as_deref().map(Columns::of_points::<N>).transpose();
        let columns = columns.map_err(|why| Stop::Usage(format!("--query-columns: {why}")))?;
        Queries::new(single, self.queries.as_deref(), columns.as_ref(), batch, report)
    }
}

/// What keeps the place of a query without an answer.
pub(crate) fn placeholder(ends: Option<[Point; 2]>) -> Answer {
    let mut route = Route::default();
    route.ends = ends.map(|ends| ends.map(Into::into));
    Answer::Route(route)
}
