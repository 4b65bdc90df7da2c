//! `polyhew triangulate`

use polyhew_io::{Answer, Rings, Triangulation};
use polyhew_triangulate::{Algorithm, Triangulator};

use crate::batch::{self, Job, each_polygon};
use crate::choice::one_of;
use crate::input::{Input, Validity};
use crate::output::Output;
use crate::report::{Report, Stop};

const EXAMPLES: &str = "\
Examples:
  polyhew triangulate island.wkt --algorithm delaunay -o island.svg
  polyhew triangulate countries.wkt -o meshes.json
  echo 'POLYGON((0 0, 4 0, 4 3, 0 3, 0 0))' | polyhew triangulate";

/// Cut polygons into triangles
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Options {
    #[command(flatten)]
    input: Input,

    /// `auto` is tuned for speed; `delaunay` avoids thin triangles
    #[arg(long, default_value = "auto", value_parser = one_of(Algorithm::ALL, Algorithm::name))]
    algorithm: Algorithm,

    #[command(flatten)]
    validity: Validity,

    #[command(flatten)]
    output: Output,
}

impl Options {
    pub(crate) fn run(self, report: &mut Report) -> Result<(), Stop> {
        batch::run(Triangulator::with_algorithm(self.algorithm), &self.input, &self.output, report)
    }
}

impl Job for Triangulator {
    fn answer(&mut self, polygons: Vec<Rings>) -> Result<Answer, String> {
        let parts = each_polygon(polygons, |polygon| {
            let mut indices = Vec::new();
            self.triangulate(&polygon.points, &polygon.hole_starts, &mut indices)
                .map(|()| Triangulation { polygon, indices })
        });
        parts.map(Answer::Triangles)
    }

    fn placeholder(&self, _reason: Option<String>) -> Answer {
        Answer::Triangles(Vec::new())
    }
}
