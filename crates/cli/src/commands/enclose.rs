//! `polyhew enclose`

use clap::builder::RangedU64ValueParser;
use polyhew_enclose::{
    CircleAlgorithm, Ellipse, EncloseError, Hull, HullAlgorithm, smallest_circle_by,
};
use polyhew_io::{Answer, Enclosure, EnclosureKind, Geometry, Rings};
use polyhew_polygon::{Point, Validator};

use crate::batch::Batch;
use crate::choice::one_of;
use crate::reply::Reply;
use crate::report::{Level, Report, Stop};

const DETAILS: &str = "\
Writes one shape around all the points of each geometry, be they points, lines or polygons, valid or
not. As written, it contains every point by exact test. A shape without area is a point or a line.

Examples:
  polyhew enclose island.wkt --shape ellipse -o ellipse.svg
  polyhew enclose buildings.geojson --shape rectangle -o boxes.geojson
  polyhew enclose wells.csv --shape circle --format json";

const DEFAULT_SIDES: usize = 64;
const DEFAULT_AREA_TOLERANCE: f64 = 1e-6;

/// Find the convex hull, or the smallest shape of a kind around all points
#[derive(Debug, clap::Args)]
#[command(after_help = DETAILS)]
pub(crate) struct Options {
    /// What to put around the points; a `box` is parallel to the axes, a `rectangle` may be turned
    #[arg(long, value_enum, default_value = "hull")]
    shape: Shape,

    /// How to find the hull, which every shape starts from; all give the same corners
    #[arg(long, default_value = "auto")]
    #[arg(value_parser = one_of(HullAlgorithm::ALL, HullAlgorithm::name))]
    algorithm: HullAlgorithm,

    /// How to find a circle; all give the same [default: welzl]
    #[arg(long, value_name = "ALGORITHM")]
    #[arg(value_parser = one_of(CircleAlgorithm::ALL, CircleAlgorithm::name))]
    circle_algorithm: Option<CircleAlgorithm>,

    /// How to find an ellipse: to a tolerance, or by its support points [default: barrier]
    #[arg(long, value_name = "ALGORITHM", value_enum)]
    ellipse_algorithm: Option<EllipseAlgorithm>,

    /// The sides of the polygon that is written around a circle or an ellipse [default: 64]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    #[arg(value_parser = RangedU64ValueParser::<usize>::new().range(3..=1 << 20))]
    sides: Option<usize>,

    /// By what share an ellipse's area may exceed the least, from 1e-9 to 1 [default: 1e-6]
    #[arg(long, value_name = "SHARE", allow_negative_numbers = true, value_parser = share)]
    area_tolerance: Option<f64>,

    #[command(flatten)]
    batch: Batch,
}

#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
enum Shape {
    Hull,
    Box,
    Rectangle,
    Triangle,
    Circle,
    Ellipse,
}

#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
enum EllipseAlgorithm {
    Barrier,
    Post,
}

impl Options {
    pub(crate) fn run(self, report: &mut Report) -> Result<(), Stop> {
        if self.sides.is_some() && !matches!(self.shape, Shape::Circle | Shape::Ellipse) {
            return Err(Stop::Usage("--sides needs --shape circle or --shape ellipse".into()));
        }
        if self.area_tolerance.is_some() && self.shape != Shape::Ellipse {
            return Err(Stop::Usage("--area-tolerance needs --shape ellipse".into()));
        }
        if self.circle_algorithm.is_some() && self.shape != Shape::Circle {
            return Err(Stop::Usage("--circle-algorithm needs --shape circle".into()));
        }
        if self.ellipse_algorithm.is_some() && self.shape != Shape::Ellipse {
            return Err(Stop::Usage("--ellipse-algorithm needs --shape ellipse".into()));
        }
        if self.area_tolerance.is_some() && self.ellipse_algorithm == Some(EllipseAlgorithm::Post) {
            return Err(Stop::Usage("--area-tolerance needs --ellipse-algorithm barrier".into()));
        }
        self.batch.each_geometry(report, |geometry, reply| {
            let outcome =
                self.enclose(&all_points(&geometry), reply).map_err(|error| error.to_string());
            let mut enclosure = reply.check(outcome).unwrap_or_default();
            if reply.is_picture() && !enclosure.points.is_empty() {
                enclosure.contents = with_clouds_as_points(geometry);
            }
            reply.answer(&Answer::Enclosure(enclosure));
        })
    }

    fn enclose(
        &self,
        points: &[[f64; 2]],
        reply: &mut Reply<'_>,
    ) -> Result<Enclosure, EncloseError> {
        if points.is_empty() {
            return Ok(Enclosure::default());
        }
        let hull = Hull::with_algorithm(points, self.algorithm)?;
        let sides = self.sides.unwrap_or(DEFAULT_SIDES);
        let (polygon, kind) = match self.shape {
            Shape::Hull => {
                let kind = EnclosureKind::Hull { indices: hull.indices().to_vec() };
                return Ok(Enclosure::new(hull.points(), hull.area(), kind));
            }
            Shape::Box => (hull.bounding_box(), EnclosureKind::Polygon),
            Shape::Rectangle => (hull.smallest_rectangle(), EnclosureKind::Polygon),
            Shape::Triangle => (hull.smallest_triangle(), EnclosureKind::Polygon),
            Shape::Circle => {
                let algorithm = self.circle_algorithm.unwrap_or_default();
                let circle = smallest_circle_by(Point::as_arrays(hull.points()), algorithm)?;
                let (center, radius) = (circle.center.into(), circle.radius);
                (circle.to_enclosure(sides)?, EnclosureKind::Circle { center, radius })
            }
            Shape::Ellipse => {
                let ellipse = self.ellipse(&hull, reply)?;
                let (center, axes) = (ellipse.center.into(), ellipse.axes);
                (ellipse.to_enclosure(sides)?, EnclosureKind::Ellipse { center, axes })
            }
        };
        Ok(Enclosure::new(polygon.points(), polygon.area(), kind))
    }

    fn ellipse(&self, hull: &Hull, reply: &mut Reply<'_>) -> Result<Ellipse, EncloseError> {
        if self.ellipse_algorithm != Some(EllipseAlgorithm::Post) {
            return hull.smallest_ellipse(self.area_tolerance.unwrap_or(DEFAULT_AREA_TOLERANCE));
        }
        let (ellipse, support) = hull.smallest_ellipse_by_support();
        if support.is_empty() && hull.points().len() > 2 {
            reply.say(
                Level::Warning,
                "rounding leaves no support points, so this is the barrier's ellipse",
            );
        }
        Ok(ellipse)
    }
}

/// Those of polygons come first, so that they have the indices that other commands give them.
fn all_points(Geometry { polygons, lines, points, .. }: &Geometry) -> Vec<[f64; 2]> {
    let lists = polygons.iter().map(|polygon| &polygon.points).chain(lines).chain([points]);
    lists.flatten().copied().collect()
}

/// A table of scattered points is read as an open, tangled ring, which would draw as a scribble.
fn with_clouds_as_points(mut geometry: Geometry) -> Geometry {
    let is_cloud = |Rings { points, hole_starts, fill, .. }: &mut Rings| {
        let is_open = points.len() == 1 || points.first() != points.last();
        let is_plain = hole_starts.is_empty() && fill.is_none();
        is_open && is_plain && Validator::new().validate(points, &[]).is_err()
    };
    let clouds = geometry.polygons.extract_if(.., is_cloud);
    geometry.points.extend(clouds.flat_map(|cloud| cloud.points));
    geometry
}

fn share(text: &str) -> Result<f64, &'static str> {
    let share = text.parse().ok().filter(|share| (1e-9..=1.0).contains(share));
    share.ok_or("expected a number from 1e-9 to 1")
}
