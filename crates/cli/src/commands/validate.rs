//! `polyhew validate`

use polyhew_io::{Answer, Format, Rings};
use polyhew_polygon::Validator;

use crate::batch::{self, Job, each_polygon};
use crate::input::Input;
use crate::output::Output;
use crate::report::{Report, Stop};

const DETAILS: &str = "\
Prints `valid` or `invalid: reason` for each geometry, as plain text or JSON, and exits with 1 if
any is invalid. The polygons of a multi-polygon or collection are checked one by one: whether they
overlap each other is not checked.

Examples:
  polyhew validate parcels.wkt
  polyhew validate parcels.wkt -o verdicts.json
  echo 'POLYGON((0 0, 2 2, 2 0, 0 2, 0 0))' | polyhew validate";

const FORMAT: &str = "`wkt` for plain text, or `json` [default: by the extension of -o, or wkt]";

/// Check that polygons are valid, and locate the fault if not
#[derive(Debug, clap::Args)]
#[command(after_help = DETAILS, mut_arg("layout", |layout| layout.hide(true)))]
#[command(mut_arg("format", |format| format.hide_possible_values(true).help(FORMAT)))]
pub(crate) struct Options {
    #[command(flatten)]
    input: Input,

    #[command(flatten)]
    output: Output,
}

impl Options {
    pub(crate) fn run(self, report: &mut Report) -> Result<(), Stop> {
        if self.output.format()? == Format::Svg {
            return Err(Stop::Usage("validate writes plain text or JSON, not SVG".into()));
        }
        batch::run(Validator::new(), &self.input, &self.output, report)
    }
}

impl Job for Validator {
    fn answer(&mut self, polygons: Vec<Rings>) -> Result<Answer, String> {
        each_polygon(polygons, |polygon| self.validate(&polygon.points, &polygon.hole_starts))?;
        Ok(Answer::Verdict(Some(Ok(()))))
    }

    fn placeholder(&self, reason: Option<String>) -> Answer {
        Answer::Verdict(reason.map(Err))
    }
}
