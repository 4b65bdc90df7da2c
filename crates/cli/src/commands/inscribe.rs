//! `polyhew inscribe`

use clap::builder::RangedU64ValueParser;
use polyhew_io::Format;
use polyhew_layer::{Inscribe, InscribedShape};

use crate::batch::Batch;
use crate::repairing::Validity;
use crate::report::{Report, Stop};
use crate::task::Task;

const DETAILS: &str = "\
Writes one polygon for each geometry, in whichever of its parts has the most room. As written, it lies
inside by exact test. The circle's centre, which JSON gives, is a good place for a label. The convex
polygon is large, but need not be the largest.

Examples:
  polyhew inscribe island.wkt -o circle.svg
  polyhew inscribe countries.geojson --tolerance 0.01 --format json
  polyhew inscribe floor-plan.wkt --shape convex -o stage.svg";

const TOLERANCE: &str = "By how much the radius may fall short of the greatest [default: a millionth of the \
                         geometry's size], and how far flattened SVG curves may stray [default: by their size]";

/// Find the largest circle, or a large convex polygon, inside polygons
#[derive(Debug, clap::Args)]
#[command(after_help = DETAILS)]
#[command(mut_arg("tolerance", |it| it.help(TOLERANCE).value_name("T").help_heading(None)))]
pub(crate) struct Options {
    /// What to put inside
    #[arg(long, value_enum, default_value = "circle")]
    shape: Shape,

    /// The sides of the polygon that is written inside a circle [default: 64]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    #[arg(value_parser = RangedU64ValueParser::<usize>::new().range(3..=1 << 20))]
    sides: Option<usize>,

    #[command(flatten)]
    validity: Validity,

    #[command(flatten)]
    batch: Batch,
}

#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
enum Shape {
    Circle,
    Convex,
}

impl Options {
    pub(crate) fn run(self, report: &mut Report) -> Result<(), Stop> {
        if self.sides.is_some() && self.shape != Shape::Circle {
            return Err(Stop::Usage("--sides needs --shape circle".into()));
        }
        let mut job = Inscribe::new(match self.shape {
            Shape::Circle => InscribedShape::Circle,
            Shape::Convex => InscribedShape::Convex,
        });
        (job.sides, job.tolerance) = (self.sides.unwrap_or(job.sides), self.batch.input.tolerance);
        job.keeps_contents = self.batch.output.format()? == Format::Svg;
        Task::new(job, self.validity.settings(&self.batch)).run(&self.batch, report)
    }
}
