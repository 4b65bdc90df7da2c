//! `polyhew validate`

use polyhew_io::{Answer, Format};
use polyhew_layer::{Job, Validate};

use crate::batch::Batch;
use crate::records::Ignored;
use crate::report::{Level, Report, Stop};

const DETAILS: &str = "\
Prints `valid` or `invalid: reason` for each geometry, and exits with 1 if any is invalid. The
polygons of a multi-polygon or collection must not overlap each other, but may share edges.

Examples:
  polyhew validate parcels.wkt
  polyhew validate parcels.wkt -o verdicts.json
  echo 'POLYGON((0 0, 2 2, 2 0, 0 2, 0 0))' | polyhew validate";

const FORMAT: &str = "`wkt` for plain text, `json`, `geojson` or `geojsonl` \
                      [default: by the extension of -o, or wkt]";

/// Check that polygons are valid, and locate the fault if not
#[derive(Debug, clap::Args)]
#[command(after_help = DETAILS, mut_arg("layout", |layout| layout.hide(true)))]
#[command(mut_arg("format", |format| format.hide_possible_values(true).help(FORMAT)))]
pub(crate) struct Options {
    #[command(flatten)]
    batch: Batch,
}

impl Options {
    pub(crate) fn run(self, report: &mut Report) -> Result<(), Stop> {
        if matches!(self.batch.output.format()?, Format::Svg | Format::Obj) {
            return Err(Stop::Usage("validate writes plain text, JSON or GeoJSON".into()));
        }
        let (ignored, settings) = (Ignored::PointsAndLines, self.batch.settings());
        self.batch.run(ignored, report, |run| {
            run.each_record(0, |content, reply| {
                let unreadable = content.as_ref().err().map(|error| Err(error.to_string()));
                let verdict =
                    reply.readable(content).filter(|it| !ignored.is_all_of(it)).map(|geometry| {
                        let has_several = geometry.polygons.len() > 1;
                        let result = Validate.run(geometry, &settings).result;
                        result.map_err(
                            |error| if has_several { error.to_string() } else { error.message },
                        )
                    });
                if let Some(Err(reason)) = &verdict {
                    reply.say(Level::Error, None, reason);
                }
                reply.answer(Answer::Verdict(verdict.or(unreadable)));
            })
        })
    }
}
