//! `polyhew offset`

use std::mem::take;

use polyhew_io::{Answer, Geometry, Rings};
use polyhew_overlay::internal::offset_all;
use polyhew_overlay::{Cap, Join, OffsetOptions, OverlayError};
use polyhew_polygon::{MAX_COORDINATE, Point, Polygon};

use crate::amount;
use crate::batch::Batch;
use crate::choice::one_of;
use crate::reply::Reply;
use crate::report::{Level, Report, Stop};
use crate::shape::polygons;
use crate::validity::Validity;

const DETAILS: &str = "\
Writes one valid multi-polygon for each geometry. Lines and points are thickened. With round or mitred
joins, the new boundary is nowhere nearer to the old than the distance.

Examples:
  polyhew offset floor-plan.wkt --distance -0.4 -o walkable.svg
  polyhew offset roads.geojson --distance 12 --cap flat --merge -o paved.geojson
  polyhew offset gear.wkt --distance 0.1 --join mitre -o cutter.svg";

const TOLERANCE: &str = "How much farther out than the distance an arc may be [default: 0.5% of it], and \
                         how far flattened SVG curves may stray [default: by their size]";

/// Grow or shrink polygons, and thicken lines
#[derive(Debug, clap::Args)]
#[command(after_help = DETAILS)]
#[command(mut_arg("tolerance", |it| it.help(TOLERANCE).value_name("T").help_heading(None)))]
pub(crate) struct Options {
    /// How far to grow; a negative distance shrinks
    #[arg(long, value_name = "D", allow_hyphen_values = true, value_parser = distance)]
    distance: f64,

    /// How to go round corners
    #[arg(long, default_value = "round", value_parser = one_of(Join::ALL, Join::name))]
    join: Join,

    /// How lines end
    #[arg(long, default_value = "round", value_parser = one_of(Cap::ALL, Cap::name))]
    cap: Cap,

    /// Cut a mitre off this many times the distance from its corner [default: 4]
    #[arg(long, value_name = "FACTOR", allow_negative_numbers = true, value_parser = factor)]
    mitre_limit: Option<f64>,

    /// The most points that the arcs of one geometry may have
    #[arg(long, value_name = "N", value_parser = amount::count)]
    #[arg(default_value_t = OffsetOptions::DEFAULT_POINT_LIMIT as u64)]
    point_limit: u64,

    #[command(flatten)]
    validity: Validity,

    #[command(flatten)]
    batch: Batch,
}

impl Options {
    pub(crate) fn run(self, report: &mut Report) -> Result<(), Stop> {
        self.batch.expectations.add_distance("--distance", self.distance);
        self.batch.expectations.add_distance("--snap", self.validity.repair.snap);
        if self.mitre_limit.is_some() && self.join != Join::Mitre {
            return Err(Stop::Usage("--mitre-limit needs --join mitre".into()));
        }
        let options = OffsetOptions::new(self.distance)
            .join(self.join)
            .cap(self.cap)
            .tolerance(self.batch.input.tolerance)
            .mitre_limit(self.mitre_limit.unwrap_or(OffsetOptions::DEFAULT_MITRE_LIMIT))
            .point_limit(amount::saturated(self.point_limit))
            .crossing_limit(self.validity.repair.overlay_limit());
        self.batch.each_geometry(report, |geometry, reply| {
            let result = self.offset(geometry, options, reply).unwrap_or_default();
            reply.answer(&Answer::Polygons(result.iter().map(Rings::from).collect()));
        })
    }

    fn offset(
        &self,
        mut geometry: Geometry,
        options: OffsetOptions,
        reply: &mut Reply<'_>,
    ) -> Option<Vec<Polygon>> {
        let repair = &self.validity.repair;
        let explain = |error| match error {
            OverlayError::TooManyPoints { .. } => {
                format!("{error}; raise --tolerance or --point-limit")
            }
            _ => repair.explain(error),
        };
        geometry.polygons.iter_mut().for_each(|rings| rings.z.clear());
        let shapes = self.validity.repaired(take(&mut geometry.polygons), reply)?;
        let snapped = reply.check(repair.snapped(polygons(&shapes), &mut []))?;
        if self.distance <= 0.0 && !(geometry.lines.is_empty() && geometry.points.is_empty()) {
            reply.say(Level::Warning, "lines and points vanish unless the distance is above zero");
        }
        // What `--snap` has closed is meant to go.
        let repaired = shapes.iter().filter(|it| it.is_changed() && repair.snap.is_none());
        let rings = Vec::from_iter(repaired.flat_map(|it| it.rings.iter()).map(Point::from_arrays));
        let lines = geometry.lines.iter().map(Vec::as_slice).chain(geometry.points.chunks(1));
        let lines = Vec::from_iter(lines.map(Point::from_arrays));
        let areas = Vec::from_iter(snapped.iter().flatten());
        reply.check(offset_all(&areas, &rings, &lines, options).map_err(explain))
    }
}

fn distance(text: &str) -> Result<f64, &'static str> {
    let distance = text.parse().ok().filter(|distance: &f64| distance.abs() <= MAX_COORDINATE);
    distance.ok_or("expected a number, of at most 1e60")
}

fn factor(text: &str) -> Result<f64, &'static str> {
    let factor = text.parse().ok().filter(|factor| (1.0..f64::INFINITY).contains(factor));
    factor.ok_or("expected a finite number from 1 up")
}
