//! `polyhew generate`

use polyhew_generate::{Family, Recipe};
use polyhew_io::Attributes;

use crate::choice::one_of;
use crate::output::Output;
use crate::report::Stop;

const EXAMPLES: &str = "\
Examples:
  polyhew generate --family spiral --vertices 200 -o spiral.svg
  polyhew generate --family notches --vertices 1000 --reflex 8 --seed 7 -o notches.wkt
  polyhew generate --family holes --vertices 300 --holes 12 | polyhew triangulate -o holes.svg";

/// Make a random valid polygon; the same options give the same polygon
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES, mut_arg("layout", |layout| layout.hide(true)))]
pub(crate) struct Options {
    /// The kind of polygon
    #[arg(long, default_value = "star", value_parser = one_of(Family::ALL, Family::name))]
    family: Family,

    /// How many vertices, over all rings
    #[arg(long, value_name = "N", default_value_t = 64)]
    vertices: usize,

    /// How many of them are reflex (for notches and reflex-chains)
    #[arg(long, value_name = "R")]
    reflex: Option<usize>,

    /// How many holes (for holes and grid)
    #[arg(long, value_name = "H")]
    holes: Option<usize>,

    /// Picks one polygon of the family
    #[arg(long, default_value_t = 0)]
    seed: u64,

    #[command(flatten)]
    output: Output,
}

impl Options {
    pub(crate) fn run(self) -> Result<(), Stop> {
        let mut sink = self.output.open()?;
        let mut recipe = Recipe::new(self.family, self.vertices).seed(self.seed);
        if let Some(reflex) = self.reflex {
            recipe = recipe.reflex(reflex);
        }
        if let Some(holes) = self.holes {
            recipe = recipe.holes(holes);
        }
        let polygon = recipe.generate().map_err(|error| Stop::Usage(error.to_string()))?;
        sink.append(self.output.format()?.render((&polygon).into(), &Attributes::default()))?;
        sink.finish()
    }
}
