//! Seeded point sets.

use fastrand::Rng;

pub(crate) type Map = fn([f64; 2]) -> [f64; 2];
pub(crate) type Points = Vec<[f64; 2]>;

/// Up to `most` points on a small grid, so with repeats, lines and circles through several.
pub(crate) fn grid(most: usize, seed: u64) -> Points {
    let mut random = Rng::with_seed(seed);
    let sides = [random.u8(1..8), random.u8(1..8)];
    (0..random.usize(1..=most)).map(|_| sides.map(|side| f64::from(random.u8(..side)))).collect()
}

pub(crate) fn square(count: usize, seed: u64) -> Points {
    let mut random = Rng::with_seed(seed);
    (0..count).map(|_| [random.f64(), random.f64()]).collect()
}

/// Points on an oval, so that all are corners.
pub(crate) fn oval(count: usize, seed: u64) -> Points {
    let mut random = Rng::with_seed(seed);
    let (squash, egg) = (random.f64() + 0.05, random.f64() * 0.2);
    let point = |angle: f64| {
        [angle.cos() + 0.3 * angle.sin(), squash * angle.sin() * (1.0 + egg * angle.cos())]
    };
    (0..count).map(|_| point(random.f64() * std::f64::consts::TAU)).collect()
}

/// Small sets whose sizes rounding does not blur.
pub(crate) fn plain(count: u64) -> impl Iterator<Item = Points> {
    (0..count)
        .flat_map(|seed| [grid(12, seed), square(12, seed), oval(4 + seed as usize % 8, seed)])
}

/// Moves far away, scales to extremes and shears flat.
pub(crate) const MAPS: [Map; 8] = [
    |point| point,
    |point| point.map(|value| value * 0.1),
    |point| point.map(|value| value + 4e15),
    |point| point.map(|value| value * 5e-324),
    |point| point.map(|value| value * 1e-170),
    |point| point.map(|value| value * 1e59),
    |[x, y]| [0.1 * x + 1e-16 * y, 0.3 * x],
    |[x, y]| [x * 1e50, y * 1e-200],
];

/// The plain sets under those maps, and some large sets.
pub(crate) fn everything() -> impl Iterator<Item = Points> {
    let small = plain(600)
        .zip(MAPS.into_iter().cycle())
        .map(|(points, map)| points.into_iter().map(map).collect());
    let lattice = |seed| {
        square(9_000, seed)
            .into_iter()
            .map(|point| point.map(|value| (value * 30.0).round()))
            .collect()
    };
    let large = (0..2).flat_map(move |seed| {
        [square(300, seed), oval(200, seed), square(9_000, seed), lattice(seed)]
    });
    small.chain((0..200).map(|seed| grid(60, seed))).chain(large).chain((0..300).map(in_order))
}

/// Grid points by angle round their middle, either way and from any start. Some rings are convex.
fn in_order(seed: u64) -> Points {
    let mut points = grid(9, seed);
    let count = points.len();
    let [x, y] =
        [0, 1].map(|axis| points.iter().map(|point| point[axis]).sum::<f64>() / count as f64);
    let angle =
        |point: &[f64; 2]| (point[1] - y).atan2(point[0] - x) * [1.0, -1.0][seed as usize % 2];
    points.sort_by(|a, b| angle(a).total_cmp(&angle(b)));
    points.rotate_left(seed as usize / 2 % count);
    points
}
