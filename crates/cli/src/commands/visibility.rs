//! `polyhew visibility`

use std::path::PathBuf;

use polyhew_io::{Answer, Region};
use polyhew_polygon::Point;
use polyhew_visibility::Scratch;

use crate::input::{Input, Validity};
use crate::output::Output;
use crate::parts::{self, Part};
use crate::queries::{self, Queries};
use crate::report::{Report, Stop};

const DETAILS: &str = "\
Writes one polygon for each viewpoint, which may lie inside or on the boundary. Each geometry of the
input is asked every query.

Examples:
  polyhew visibility floor-plan.wkt --from 13,8 -o view.svg
  polyhew visibility floor-plan.wkt --queries cameras.csv --range 6 -o views.json";

/// Find the region that a point sees
#[derive(Debug, clap::Args)]
#[command(after_help = DETAILS)]
#[command(group(clap::ArgGroup::new("query").required(true).args(["from", "queries"])))]
pub(crate) struct Options {
    #[command(flatten)]
    input: Input,

    /// The viewpoint
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true, value_parser = queries::point)]
    from: Option<Point>,

    /// A table of viewpoints, whose first columns are x and y
    #[arg(long, value_name = "FILE")]
    queries: Option<PathBuf>,

    /// See no farther than this
    #[arg(long, value_name = "R", allow_negative_numbers = true, value_parser = range)]
    range: Option<f64>,

    #[command(flatten)]
    validity: Validity,

    #[command(flatten)]
    output: Output,
}

impl Options {
    pub(crate) fn run(self, report: &mut Report) -> Result<(), Stop> {
        let Self { input, output, .. } = &self;
        let single = self.from.map(|from| [from]);
        let queries = Queries::new(single, self.queries.as_deref(), input, output, report)?;
        let mut scratch = Scratch::new();
        parts::each_record(input, output, report, |parts, reply| {
            for query in &queries.rows {
                let from = query.points.map(|[from]| from);
                let mut region = Region { from: from.map(Into::into), ..Region::default() };
                if let Some((parts, from)) = parts.zip(from) {
                    match look(parts, from, self.range, &mut scratch) {
                        Ok(seen) => region = seen,
                        Err(reason) => queries.refuse(query, &reason, reply),
                    }
                }
                reply.sink.write(&Answer::Region(region))?;
            }
            Ok(())
        })
    }
}

fn look(
    parts: &[Part],
    from: Point,
    range: Option<f64>,
    scratch: &mut Scratch,
) -> Result<Region, String> {
    let scene = parts[parts::holding(parts, &[from])?].scene();
    let ring = scene.visible_region(from, range, scratch).map_err(|error| error.to_string())?;
    if ring.len() < 3 {
        return Err(format!(
            "the region around {from} is too small for its coordinates' precision"
        ));
    }
    let points = Point::as_arrays(ring).to_vec();
    Ok(Region { from: Some(from.into()), area: Some(area_around(from, ring)), points })
}

/// Sums the triangles between the viewpoint and each edge. None is negative, so none cancels.
fn area_around(o: Point, ring: &[Point]) -> f64 {
    let edges = ring.iter().zip(ring.iter().cycle().skip(1));
    edges.map(|(a, b)| (a.x - o.x) * (b.y - o.y) - (a.y - o.y) * (b.x - o.x)).sum::<f64>() / 2.0
}

fn range(text: &str) -> Result<f64, &'static str> {
    let range = text.parse().ok().filter(|&range: &f64| range > 0.0 && range.is_finite());
    range.ok_or("expected a positive, finite number")
}
