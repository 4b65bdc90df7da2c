//! The lopsided job: a small polygon with a huge one, which nobody has prepared.

use polyhew_bench::results::Subject;
use polyhew_overlay::{Operation, Polygon};

use super::case::{Case, Shape, Task};
use super::field::Field;
use super::ours::{OVERLAYER, POLYHEW};
use super::peers::{CLIPPER2, GEOS, I_OVERLAY};
use super::{shapes, size};
use crate::Result;
use crate::log::Log;
use crate::options::Options;

const DISKS: usize = 8;
const SIDES: usize = 24;
/// The radius of a disk, as a share of the huge polygon's diagonal.
const RADIUS: f64 = 0.01;

pub(crate) fn run(options: &Options, log: &mut Log) -> Result<()> {
    let contenders = [POLYHEW, OVERLAYER, CLIPPER2, I_OVERLAY, GEOS];
    let Some(field) = Field::new(&contenders, options, log)? else { return Ok(()) };
    for (subject, polygon) in shapes::huge(options) {
        let radius = RADIUS * size(polygon.bounds());
        let disk = |centre| Ok(Shape::of([Polygon::circle(centre, radius, SIDES)?]));
        let disks = shapes::spots(&polygon, DISKS).map(disk).collect::<Result<Vec<_>>>()?;
        let huge = &Shape::of([polygon]);
        for (what, operation, is_huge_first) in [
            ("intersection", Operation::Intersection, true),
            ("small less huge", Operation::Difference, false),
            ("huge less small", Operation::Difference, true),
        ] {
            let case = |small| match is_huge_first {
                true => Case::new(Task::Boolean(operation), huge, small),
                false => Case::new(Task::Boolean(operation), small, huge),
            };
            let subject = Subject { name: format!("{}, {what}", subject.name), ..subject };
            field.race(&subject, &Vec::from_iter(disks.iter().map(case)), log)?;
        }
    }
    Ok(())
}
