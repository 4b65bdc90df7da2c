//! The layers job: each box of one layer intersected with another layer, against GEOS's STRtree.

use std::rc::Rc;

use polyhew_bench::queries::Random;

use super::case::{Case, Shape, Task};
use super::field::Field;
use super::ours::POLYHEW;
use super::peers::GEOS;
use super::shapes::rectangle;
use crate::Result;
use crate::log::Log;
use crate::options::Options;

const BOXES: [usize; 2] = [3000, 30_000];

pub(crate) fn run(options: &Options, log: &mut Log) -> Result<()> {
    let Some(field) = Field::new(&[POLYHEW, GEOS], options, log)? else { return Ok(()) };
    for count in BOXES.into_iter().filter(|count| options.wants_seeded("boxes", 8 * count)) {
        let random = &mut Random::default();
        let [subject, clip] = [0.0, 0.4].map(|shift| boxes(count, shift, random));
        field.race_seeded("boxes", &[Case::new(Task::Layers, &subject, &clip)], log)?;
    }
    Ok(())
}

/// One in each cell of a shifted grid, so that they do not overlap.
fn boxes(count: usize, shift: f64, random: &mut Random) -> Rc<Shape> {
    let columns = count.isqrt();
    Shape::of((0..count).map(|at| {
        let corner = [at % columns, at / columns].map(|it| it as f64 + 0.2 * random.fraction());
        rectangle(corner.map(|it| it + shift), [(); 2].map(|()| 0.4 + 0.4 * random.fraction()))
    }))
}
