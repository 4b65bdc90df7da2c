//! The dense job: offsets by far more than the edges are long, whose raw outlines cross themselves
//! about n² times.

use polyhew_overlay::Polygon;

use super::case::Case;
use super::field::Field;
use super::ours::{OVERLAYER, POLYHEW};
use super::peers::{CLIPPER2, GEOS};
use super::shapes::{curve, polar};
use super::size;
use crate::Result;
use crate::log::Log;
use crate::options::Options;

/// The distances for a file, in percent of the diagonal of its polygon's box.
const PERCENTS: [f64; 4] = [0.5, -0.5, 3.0, -3.0];

/// A name, the point at each angle, the distances, and the numbers of vertices.
type Curve = (&'static str, fn(f64) -> [f64; 2], &'static [f64], &'static [u32]);

#[rustfmt::skip]
const CURVES: [Curve; 3] = [
    ("ellipse", |angle| [1000.0 * angle.cos(), 400.0 * angle.sin()], &[-300.0], &[2000, 5000, 20_000, 200_000]),
    ("circle", |angle| polar(1000.0, angle), &[-900.0], &[3000, 30_000]),
    ("wavy ring", |angle| polar(1000.0 + 30.0 * (40.0 * angle).sin(), angle), &[200.0, -200.0], &[2000, 20_000]),
];

pub(crate) fn run(options: &Options, log: &mut Log) -> Result<()> {
    let contenders = [POLYHEW, OVERLAYER, CLIPPER2, GEOS];
    let Some(field) = Field::new(&contenders, options, log)? else { return Ok(()) };
    for file in &options.files {
        // Of the coastlines, that is the Americas.
        let height = |polygon: &Polygon| polygon.bounds().height();
        let tallest = file.workload.polygons.iter().max_by(|a, b| height(a).total_cmp(&height(b)));
        for (polygon, percent) in tallest.into_iter().cycle().zip(PERCENTS) {
            let case = Case::offset(polygon, size(polygon.bounds()) * percent / 100.0);
            field.race_file(&format!("{}, {percent:+}%", file.workload.name), &[case], log)?;
        }
    }
    for (name, point, distances, sizes) in CURVES {
        for &distance in distances {
            for &size in sizes.iter().filter(|&&it| options.wants_seeded(name, it as usize)) {
                let case = Case::offset(&Polygon::new(&curve(size, point), &[])?, distance);
                field.race_seeded(&format!("{name}, {distance:+}"), &[case], log)?;
            }
        }
    }
    if options.wants_seeded("circle", 3000) {
        // Its box shows that nothing is left, sooner than the clock can be read. So it is repeated.
        let circle = Polygon::circle([0.0; 2], 1000.0, 3000)?;
        let Case { task, subject, clip } = Case::offset(&circle, -1100.0);
        let cases = Vec::from_iter((0..100).map(|_| Case::new(task, &subject, &clip)));
        field.race_seeded("circle, -1100", &cases, log)?;
    }
    Ok(())
}
