//! `polyhew triangulate`

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use polyhew_layer::{
    Cause, Limits, Outcome, Refine, Resource, Settings, Triangulate, Triangulation,
};
use polyhew_triangulate::{Algorithm, Quality};

use crate::amount;
use crate::batch::Batch;
use crate::choice::one_of;
use crate::records::Ignored;
use crate::repairing::{Validity, limit};
use crate::report::{Level, Report, Stop};
use crate::task::Task;

const EXAMPLES: &str = "\
Examples:
  polyhew triangulate island.wkt --algorithm delaunay -o island.svg
  polyhew triangulate countries.geojson -o meshes.json
  polyhew triangulate gear.wkt --min-angle 30 --max-area 20 -o gear.svg
  polyhew triangulate survey.geojson --merge --subdivide --min-angle 25 -o terrain.obj
  polyhew triangulate logo.svg --tolerance 0.05 -o logo.obj
  polyhew triangulate glyphs.wkt --fill-rule non-zero -o glyphs.svg
  echo 'POLYGON((0 0, 4 0, 4 3, 0 3, 0 0))' | polyhew triangulate";

/// Cut polygons into triangles
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Options {
    /// `auto` is tuned for speed; `delaunay` avoids thin triangles; the others are there to compare
    #[arg(long, default_value = "auto", value_parser = one_of(Algorithm::ALL, Algorithm::name))]
    algorithm: Algorithm,

    #[command(flatten)]
    validity: Validity,

    #[command(flatten)]
    batch: Batch,

    #[command(flatten)]
    refining: Refining,
}

#[derive(Clone, Copy, Debug, clap::Args)]
#[command(next_help_heading = "Refinement")]
struct Refining {
    /// Add points until no angle is under A degrees, up to 33, except in sharp corners
    #[arg(long, value_name = "A", allow_negative_numbers = true, value_parser = least_angle)]
    min_angle: Option<f64>,

    /// Add points until no triangle's area is over S
    #[arg(long, value_name = "S", allow_negative_numbers = true, value_parser = amount::length)]
    max_area: Option<f64>,

    /// Have the mesh follow the record's lines, and use its points; with no polygon, it fills their hull
    #[arg(long)]
    subdivide: bool,

    /// Stream the records, each refined by itself; neighbours may then split their border differently
    #[arg(long)]
    one_by_one: bool,

    /// The most points that may be added to one polygon [default: 1e7]
    #[arg(long, value_name = "N", value_parser = amount::count)]
    point_limit: Option<u64>,
}

// The help above spells these out.
const _: () = assert!(Limits::DEFAULT.of(Resource::Points) == 1e7 as u64);
const _: () = assert!(Quality::GREATEST_MIN_ANGLE == 33.0);

impl Options {
    pub(crate) fn run(self, report: &mut Report) -> Result<(), Stop> {
        let Refining { min_angle, max_area, subdivide, one_by_one, point_limit } = self.refining;
        let mut settings = self.validity.settings(&self.batch);
        limit(&mut settings, Resource::Points, point_limit);
        let has_bounds = min_angle.or(max_area).is_some();
        if point_limit.is_some() && !has_bounds {
            Err(Stop::Usage("--point-limit needs --min-angle or --max-area".into()))
        } else if has_bounds || subdivide {
            self.refine(settings, report)
        } else if one_by_one {
            Err(Stop::Usage("--one-by-one needs --min-angle, --max-area or --subdivide".into()))
        } else {
            Task::new(Triangulate::new(self.algorithm), settings).run(&self.batch, report)
        }
    }

    fn refine(&self, settings: Settings, report: &mut Report) -> Result<(), Stop> {
        if !matches!(self.algorithm, Algorithm::Auto | Algorithm::Delaunay) {
            return Err(Stop::Usage(format!(
                "refined meshes are Delaunay's, not those of --algorithm {}",
                self.algorithm
            )));
        }
        let (Refining { min_angle, max_area, subdivide, one_by_one, .. }, mut job) =
            (self.refining, Refine::default());
        (job.min_angle, job.max_area, job.subdivide) = (min_angle, max_area, subdivide);
        let (thin, all) = (AtomicUsize::new(0), AtomicUsize::new(0));
        let watch = &|outcome: &Outcome<Triangulation>| {
            if let Ok(mesh) = &outcome.result {
                thin.fetch_add(mesh.thin.as_ref().map_or(0, Vec::len), Relaxed);
                all.fetch_add(mesh.triangles.len(), Relaxed);
            }
        };
        let remedy = &|cause| {
            matches!(cause, Cause::OverLimit(over) if over.resource == Resource::Points)
                .then_some("raise --point-limit, or ask less of --min-angle or --max-area")
        };
        let ignored = if subdivide { Ignored::Nothing } else { Ignored::PointsAndLines };
        Task { ignored, one_by_one, remedy, watch, ..Task::new(job, settings) }
            .run(&self.batch, report)?;
        if let (thin @ 1.., Some(angle)) = (thin.into_inner(), min_angle) {
            let (input, all) = (&self.batch.input, all.into_inner());
            let note = format!(
                "{input}: sharp corners leave an angle under {angle}° in {thin} of {all} triangles; JSON lists them"
            );
            report.say(Level::Note, note);
        }
        Ok(())
    }
}

fn least_angle(text: &str) -> Result<f64, &'static str> {
    let angle = text.parse().ok().filter(|it| (0.0..=Quality::GREATEST_MIN_ANGLE).contains(it));
    angle.ok_or("expected degrees from 0 to 33; refinement to more might never end")
}
