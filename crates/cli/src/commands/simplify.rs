//! `polyhew simplify`

use polyhew_io::Answer;
use polyhew_polygon::simplify_together;

use crate::amount;
use crate::batch::Batch;
use crate::report::{Report, Stop};
use crate::shape::polygons;
use crate::validity::Validity;

const DETAILS: &str = "\
Drops vertices, and moves none. Each polygon stays valid and keeps its holes, and those of one
geometry do not come to overlap, and keep their common borders.

Examples:
  polyhew simplify coast.wkt --distance 0.05 -o coast.svg
  polyhew simplify sprite.png --distance 1.5 -o outline.wkt
  polyhew simplify parcels.geojson --distance 0 -o no-straight-vertices.geojson";

/// Drop the vertices that are within a distance of a simpler outline
#[derive(Debug, clap::Args)]
#[command(after_help = DETAILS)]
pub(crate) struct Options {
    /// How far the outline may move
    #[arg(long, value_name = "D", allow_negative_numbers = true, value_parser = amount::radius)]
    distance: f64,

    #[command(flatten)]
    validity: Validity,

    #[command(flatten)]
    batch: Batch,
}

impl Options {
    pub(crate) fn run(self, report: &mut Report) -> Result<(), Stop> {
        self.batch.expectations.add_distance("--distance", self.distance);
        self.batch.expectations.add_distance("--snap", self.validity.repair.snap);
        self.batch.each_record(report, |content, reply| {
            let shapes = self.validity.shapes(content, reply).unwrap_or_default();
            let simplified = simplify_together(polygons(&shapes), self.distance)
                .expect("the distance was parsed in range");
            let parts =
                shapes.iter().flat_map(|it| it.repaired.parts().iter().map(move |part| (it, part)));
            let outlines = parts.zip(&simplified).map(|((shape, part), simplified)| {
                let indices = simplified.indices().iter().map(|&it| part.indices()[it as usize]);
                shape.outline(indices, simplified.polygon())
            });
            reply.answer(&Answer::Polygons(outlines.collect()));
        })
    }
}
