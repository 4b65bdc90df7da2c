//! The booleans job: pairs of the polygons of files.

use polyhew_overlay::{Operation, Point, Polygon};

use super::case::{Case, Shape, Task};
use super::field::Field;
use super::ours::{OVERLAYER, POLYHEW};
use super::peers::{CLIPPER2, GEOS, I_OVERLAY};
use super::{sample, size};
use crate::Result;
use crate::log::Log;
use crate::options::Options;

const MOST_PAIRS: usize = 2000;

pub(crate) fn run(options: &Options, log: &mut Log) -> Result<()> {
    let contenders = [POLYHEW, OVERLAYER, CLIPPER2, I_OVERLAY, GEOS];
    let Some(field) = Field::new(&contenders, options, log)? else { return Ok(()) };
    for file in &options.files {
        let pairs = sample(file.workload.polygons.windows(2), MOST_PAIRS);
        let cases = Vec::from_iter(pairs.zip(Operation::ALL.iter().cycle()).filter_map(case));
        field.race_file(&format!("{}, pairs", file.workload.name), &cases, log)?;
    }
    Ok(())
}

/// A polygon with the next, which is moved onto it and brought to its size.
fn case((pair, &operation): (&[Polygon], &Operation)) -> Option<Case> {
    let [target, own] = [0, 1].map(|at| pair[at].bounds());
    let (scale, shift) = (size(target) / size(own), 0.05 * size(target));
    let place = |point: Point| {
        [
            (point.x - own.min.x) * scale + target.min.x + shift,
            (point.y - own.min.y) * scale + target.min.y,
        ]
    };
    let moved = Shape::of([pair[1].transform(place).ok()?]);
    Some(Case::new(Task::Boolean(operation), &Shape::of([pair[0].clone()]), &moved))
}
