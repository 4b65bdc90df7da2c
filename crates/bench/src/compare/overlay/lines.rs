//! The lines job: hatching, clipped by polygons that have yet to be prepared.

use polyhew_overlay::Polygon;

use super::case::{Case, Shape, Task};
use super::field::Field;
use super::ours::POLYHEW;
use super::peers::{CLIPPER2, GEOS};
use super::{sample, shapes};
use crate::Result;
use crate::log::Log;
use crate::options::Options;

/// The lines across each of many polygons, and across a huge one.
const LINES: [u32; 2] = [20, 1000];
/// A file with this many polygons has each hatched, up to the most.
const POLYGONS: [usize; 2] = [100, 500];

pub(crate) fn run(options: &Options, log: &mut Log) -> Result<()> {
    let Some(field) = Field::new(&[POLYHEW, CLIPPER2, GEOS], options, log)? else { return Ok(()) };
    for file in options.files.iter().filter(|it| it.workload.polygons.len() >= POLYGONS[0]) {
        let polygons = sample(file.workload.polygons.iter(), POLYGONS[1]);
        let cases = Vec::from_iter(polygons.map(|it| hatch(it, LINES[0])));
        field.race_file(&format!("{}, each", file.workload.name), &cases, log)?;
    }
    for (subject, polygon) in shapes::huge(options) {
        field.race(&subject, &[hatch(&polygon, LINES[1])], log)?;
    }
    Ok(())
}

/// Slanted, parallel lines that start and end outside the polygon's box.
fn hatch(polygon: &Polygon, count: u32) -> Case {
    let bounds = polygon.bounds();
    let point =
        |[x, y]: [f64; 2]| [bounds.min.x + x * bounds.width(), bounds.min.y + y * bounds.height()];
    let line = |at: u32| {
        let y = 1.3 * (f64::from(at) + 0.5) / f64::from(count);
        vec![point([-0.01, y - 0.3]), point([1.01, y])]
    };
    Case::new(Task::Lines, &Shape::of_paths((0..count).map(line)), &Shape::of([polygon.clone()]))
}
