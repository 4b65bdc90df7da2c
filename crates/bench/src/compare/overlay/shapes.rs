//! Shapes that several jobs take.

use std::f64::consts::TAU;

use polyhew_bench::queries::Random;
use polyhew_bench::results::Subject;
use polyhew_overlay::{Point, Polygon};

use crate::options::Options;

/// A polygon of a folder's file is huge from so many vertices.
const HUGE: usize = 5000;
/// The level has this many rocks each way, of this many corners, in a shore of this many.
const ROCKS: u32 = 50;
const CORNERS: u32 = 12;
const SHORE: u32 = 10_000;

/// From its lowest corner and its sides, which must be positive.
pub(super) fn rectangle([x, y]: [f64; 2], [width, height]: [f64; 2]) -> Polygon {
    Polygon::rectangle([x, y], [x + width, y + height]).expect("the sides are positive")
}

/// The points of a closed curve at even angles.
pub(super) fn curve(vertices: u32, point: impl FnMut(f64) -> [f64; 2]) -> Vec<[f64; 2]> {
    (0..vertices).map(|at| TAU * f64::from(at) / f64::from(vertices)).map(point).collect()
}

pub(super) fn polar(radius: f64, angle: f64) -> [f64; 2] {
    [radius * angle.cos(), radius * angle.sin()]
}

/// The largest polygon of each file that has a huge one, and a generated level.
pub(super) fn huge(options: &Options) -> Vec<(Subject, Polygon)> {
    let mut all = Vec::new();
    for file in &options.files {
        let fit =
            file.workload.polygons.iter().filter(|it| file.is_named || it.points().len() >= HUGE);
        let largest = fit.max_by_key(|polygon| polygon.points().len());
        all.extend(
            largest.map(|it| (Subject::file(&file.workload.name, it.points().len()), it.clone())),
        );
    }
    let vertices = (SHORE + ROCKS * ROCKS * CORNERS) as usize;
    all.extend(
        options
            .wants_seeded("level", vertices)
            .then(|| (Subject::seeded("level", vertices), level())),
    );
    all
}

/// Some vertices of a polygon, around which a small shape is sure to meet its boundary.
pub(super) fn spots(polygon: &Polygon, count: usize) -> impl Iterator<Item = Point> {
    let mut random = Random::default();
    (0..count).map(move |_| *random.pick(polygon.points()))
}

/// A rough island with a rock in each cell of a grid, as large as a strategy game's map.
fn level() -> Polygon {
    let mut random = Random::default();
    let side = f64::from(ROCKS);
    let shore = curve(SHORE, |angle| {
        polar(side * (0.8 + 0.05 * (9.0 * angle).sin()) + 0.05 * random.fraction(), angle)
    });
    let rock = |cell: u32| {
        let [x, y] = [cell / ROCKS, cell % ROCKS]
            .map(|it| f64::from(it) - side / 2.0 + 0.35 + 0.3 * random.fraction());
        curve(CORNERS, |angle| {
            let [dx, dy] = polar(0.15 + 0.15 * random.fraction(), angle);
            [x + dx, y + dy]
        })
    };
    Polygon::from_rings([shore].into_iter().chain((0..ROCKS * ROCKS).map(rock)))
        .expect("each rock keeps to its cell")
}
