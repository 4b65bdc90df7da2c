//! The locate job: preparing a shape or a layer, and then testing points.

use std::rc::Rc;

use polyhew_bench::queries::Random;
use polyhew_bench::results::Subject;

use super::case::{Case, Shape, Task};
use super::field::{Contender, Field};
use super::ours::POLYHEW;
use super::shapes;
use crate::Result;
use crate::log::Log;
use crate::options::Options;

const TG: Contender = Contender::Native("tg", &["plain", "stripes"]);
const GEOS: Contender = Contender::Native("geos", &["plain", "tree"]);
const POINTS: [usize; 3] = [10, 1000, 100_000];
/// A file with this many polygons is a layer.
const FEWEST_POLYGONS: usize = 100;

pub(crate) fn run(options: &Options, log: &mut Log) -> Result<()> {
    let Some(field) = Field::new(&[POLYHEW, TG, GEOS], options, log)? else { return Ok(()) };
    let layers = options.files.iter().map(|file| &file.workload);
    let layers = layers.filter(|layer| layer.polygons.len() >= FEWEST_POLYGONS).map(|layer| {
        let subject = Subject { name: format!("{} as a layer", layer.name), ..layer.subject() };
        (subject, Shape::of(layer.polygons.clone()))
    });
    let huge = shapes::huge(options).into_iter().map(|it| (it.0, Shape::of([it.1])));
    for (subject, shape) in huge.chain(layers) {
        for count in POINTS {
            let subject = Subject { name: format!("{}, {count} points", subject.name), ..subject };
            field.race(
                &subject,
                &[Case::new(Task::Points, &points(&shape, count), &shape)],
                log,
            )?;
        }
    }
    Ok(())
}

/// Each is in the box of some polygon, so that none is turned away at a glance.
fn points(shape: &Shape, count: usize) -> Rc<Shape> {
    let mut random = Random::default();
    let point = |_| {
        let bounds = random.pick(&shape.polygons).bounds();
        let [x, y] = [bounds.width(), bounds.height()].map(|side| side * random.fraction());
        [bounds.min.x + x, bounds.min.y + y]
    };
    Shape::of_paths([(0..count).map(point).collect()])
}
