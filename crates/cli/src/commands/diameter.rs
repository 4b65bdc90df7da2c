//! `polyhew diameter`

use polyhew_io::{Answer, Route};

use crate::batch::each_polygon;
use crate::input::{Input, Validity};
use crate::output::Output;
use crate::parts::{self, Part};
use crate::report::{Report, Stop};

const DETAILS: &str = "\
Writes the shortest path between the two points that are farthest apart by such a path. For a
multi-polygon, that is the longest within any one part. Polygons with holes are refused.

Examples:
  polyhew generate --family spiral --vertices 200 | polyhew diameter -o diameter.svg
  polyhew diameter lakes.wkt --format json";

/// Find the longest shortest path in polygons without holes
#[derive(Debug, clap::Args)]
#[command(after_help = DETAILS)]
pub(crate) struct Options {
    #[command(flatten)]
    input: Input,

    #[command(flatten)]
    validity: Validity,

    #[command(flatten)]
    output: Output,
}

impl Options {
    pub(crate) fn run(self, report: &mut Report) -> Result<(), Stop> {
        parts::each_record(&self.input, &self.output, report, |parts, reply| {
            let route = longest_diameter(parts.unwrap_or_default()).unwrap_or_else(|reason| {
                reply.error(reason);
                Route::default()
            });
            reply.sink.write(&Answer::Route(route))
        })
    }
}

fn longest_diameter(parts: &[Part]) -> Result<Route, String> {
    let routes = each_polygon(parts, |part| part.scene().diameter().map(|path| part.route(&path)))?;
    let longer = |best: Route, next: Route| if next.length > best.length { next } else { best };
    Ok(routes.into_iter().reduce(longer).unwrap_or_default())
}
