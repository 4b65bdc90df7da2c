//! `polyhew inscribe`

use clap::builder::RangedU64ValueParser;
use polyhew_enclose::{EncloseError, InscribedCircle, large_convex, largest_circle};
use polyhew_io::{Answer, Enclosure, EnclosureKind, Rings};
use polyhew_polygon::{Bounds, Point, Polygon};

use crate::batch::Batch;
use crate::reply::Reply;
use crate::report::{Level, Report, Stop};
use crate::shape::polygons;
use crate::validity::Validity;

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

const DEFAULT_SIDES: usize = 64;
const DEFAULT_SHARE: f64 = 1e-6;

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
        self.batch.expectations.add_distance("--snap", self.validity.repair.snap);
        if self.sides.is_some() && self.shape != Shape::Circle {
            return Err(Stop::Usage("--sides needs --shape circle".into()));
        }
        self.batch.each_record(report, |content, reply| {
            let shapes = self.validity.shapes(content.seen_from_above(), reply).unwrap_or_default();
            let parts = Vec::from_iter(polygons(&shapes));
            let outcome = match self.shape {
                Shape::Circle => self.circle(&parts, reply).map_err(|error| error.to_string()),
                Shape::Convex => Ok(convex(&parts)),
            };
            let mut shape = reply.check(outcome).flatten().unwrap_or_default();
            if reply.is_picture() {
                shape.contents.polygons = parts.into_iter().map(Rings::from).collect();
            }
            reply.answer(&Answer::Enclosure(shape));
        })
    }

    fn circle(
        &self,
        parts: &[&Polygon],
        reply: &mut Reply<'_>,
    ) -> Result<Option<Enclosure>, EncloseError> {
        // Islands may lie far apart, and their circles are no larger for that.
        let size = |bounds: Bounds| bounds.width().max(bounds.height());
        let size = parts.iter().map(|part| size(part.bounds())).fold(0.0, f64::max);
        let tolerance = self.batch.input.tolerance.unwrap_or((DEFAULT_SHARE * size).next_up());
        let circles = parts.iter().map(|part| largest_circle(part, tolerance));
        let circles = circles.collect::<Result<Vec<_>, _>>()?;
        let by_radius = |a: &&InscribedCircle, b: &&InscribedCircle| {
            b.circle.radius.total_cmp(&a.circle.radius)
        };
        let Some(best) = circles.iter().min_by(by_radius) else { return Ok(None) };

        let (center, radius) = (best.circle.center.into(), best.circle.radius);
        let bound = circles.iter().map(|it| it.upper_bound).fold(0.0, f64::max);
        if bound - radius > 1.001 * tolerance {
            let note = format!(
                "the search fell short of the tolerance: a radius of up to {bound:e} may fit"
            );
            reply.say(Level::Warning, note);
        }
        let corners = best.corners(self.sides.unwrap_or(DEFAULT_SIDES))?;
        Ok(Some(Enclosure::new(&corners, area(&corners), EnclosureKind::Circle { center, radius })))
    }
}

fn convex(parts: &[&Polygon]) -> Option<Enclosure> {
    let mut parts = parts.to_vec();
    parts.sort_by(|a, b| b.area().total_cmp(&a.area()));
    let mut best: Option<(f64, Vec<Point>)> = None;
    for part in parts {
        if best.as_ref().is_none_or(|best| part.area() > best.0) {
            let corners = large_convex(part);
            let found = (area(&corners), corners);
            best = best.filter(|best| best.0 >= found.0).or(Some(found));
        }
    }
    best.map(|(area, corners)| Enclosure::new(&corners, area, EnclosureKind::Polygon))
}

fn area(corners: &[Point]) -> f64 {
    Polygon::new(Point::as_arrays(corners), &[]).map_or(0.0, |polygon| polygon.area())
}
