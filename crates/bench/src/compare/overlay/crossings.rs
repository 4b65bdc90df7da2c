//! The crossings job: the inputs with which i_overlay and Clipper2 time themselves.

use std::f64::consts::TAU;
use std::rc::Rc;

use polyhew_bench::queries::Random;
use polyhew_overlay::Operation;

use super::case::{Case, Shape, Task};
use super::field::Field;
use super::ours::{OVERLAYER, POLYHEW};
use super::peers::{CLIPPER2, GEOS, I_OVERLAY};
use super::shapes::rectangle;
use crate::Result;
use crate::log::Log;
use crate::options::Options;

type Maker = fn(u32) -> Case;

const WORKLOADS: [(&str, Maker, [u32; 2]); 4] = [
    ("checkerboard", checkerboard, [32, 128]),
    ("net", net, [64, 256]),
    ("spiral", spiral, [1024, 16_384]),
    ("random rings", random_rings, [300, 1000]),
];

pub(crate) fn run(options: &Options, log: &mut Log) -> Result<()> {
    let contenders = [POLYHEW, OVERLAYER, CLIPPER2, I_OVERLAY, GEOS];
    let Some(field) = Field::new(&contenders, options, log)? else { return Ok(()) };
    for (name, make, counts) in WORKLOADS {
        for case in
            counts.map(make).into_iter().filter(|it| options.wants_seeded(name, it.vertices()))
        {
            // GEOS takes only valid polygons.
            let field = if case.subject.paths.is_empty() { &field } else { &field.without("geos") };
            field.race_seeded(name, &[case], log)?;
        }
    }
    Ok(())
}

/// i_overlay's: the xor of a grid of squares with another, whose squares cover its junctions.
fn checkerboard(side: u32) -> Case {
    let grid = |side: u32, start: f64| {
        Shape::of((0..side * side).map(|at| {
            rectangle([at / side, at % side].map(|it| start + 30.0 * f64::from(it)), [20.0; 2])
        }))
    };
    Case::new(Task::Boolean(Operation::Xor), &grid(side, 0.0), &grid(side - 1, 15.0))
}

/// i_overlay's: the intersection of upright bars with level ones.
fn net(bars: u32) -> Case {
    let (length, places) = (20.0 * f64::from(bars), (0..bars).map(|at| 20.0 * f64::from(at) + 5.0));
    let upright = Shape::of(places.clone().map(|x| rectangle([x, 0.0], [10.0, length])));
    let level = Shape::of(places.map(|y| rectangle([0.0, y], [length, 10.0])));
    Case::new(Task::Boolean(Operation::Intersection), &upright, &level)
}

/// i_overlay's: the raw outline of a stroke that zigzags along a spiral. It loops at every corner.
fn spiral(steps: u32) -> Case {
    let (mut sides, mut from, mut angle) = ([Vec::new(), Vec::new()], [0.0; 2], 0.0_f64);
    for swing in [20.0, -20.0].into_iter().cycle().take(steps as usize) {
        let radius = 100.0 * (1.0 + angle / TAU);
        let to = [angle.cos(), angle.sin()].map(|it| it * (radius + swing));
        let [dx, dy] = [to[0] - from[0], to[1] - from[1]];
        for (side, half_width) in sides.iter_mut().zip([10.0, -10.0]) {
            let share = half_width / dx.hypot(dy);
            side.extend([from, to].map(|[x, y]| [x - share * dy, y + share * dx]));
        }
        (from, angle) = (to, angle + 100.0 / radius);
    }
    sides[1].reverse();
    Case::new(Task::Boolean(Operation::Union), &Shape::of_paths([sides.concat()]), &Rc::default())
}

/// Clipper2's: the intersection of two rings through random pixels of a screen.
fn random_rings(vertices: u32) -> Case {
    let mut random = Random::default();
    let mut pixel = |_| [800.0, 600.0].map(|side: f64| (side * random.fraction()).floor());
    let [a, b] = [(); 2].map(|()| Shape::of_paths([(0..vertices).map(&mut pixel).collect()]));
    Case::new(Task::Boolean(Operation::Intersection), &a, &b)
}
