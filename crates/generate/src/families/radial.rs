//! Families whose vertices lie on spokes around the origin.

use crate::circle::{convex_radius, polar, spokes};
use crate::random::Random;
use crate::ring::{Ring, rounded};

/// A circle's points stay in convex position when it is squashed and turned.
pub(crate) fn convex(random: &mut Random, n: usize) -> Ring {
    let squash = random.between(0.5, 1.0);
    let [cos, sin] = polar(1.0, random.between(0.0, 1.0));
    let vertex = |angle| {
        let [x, y] = polar(convex_radius(n), angle);
        rounded([cos * x - sin * squash * y, sin * x + cos * squash * y])
    };
    spokes(random, n).into_iter().map(vertex).collect()
}

/// Each edge keeps to its own wedge. The radii are too large for rounding to reorder the spokes.
pub(crate) fn star(random: &mut Random, n: usize) -> Ring {
    let reach = 1000.0 + 100.0 * n as f64;
    let angles = spokes(random, n);
    angles
        .into_iter()
        .map(|angle| rounded(polar(reach * random.between(0.1, 1.0), angle)))
        .collect()
}

/// All turns of both sides share their spokes and come in the same order on each, so no two edges
/// cross in the wedge between.
pub(crate) fn spiral(random: &mut Random, n: usize) -> Ring {
    let per_turn = n.isqrt().max(6);
    let angles = spokes(random, per_turn);
    let pitch = convex_radius(per_turn);
    let width = random.between(0.4, 0.6);
    let vertex = |step: usize, offset: f64| {
        let angle = angles[step % per_turn];
        let turns = (step / per_turn) as f64 + angle - angles[0];
        rounded(polar(pitch * (0.5 + turns + offset), angle))
    };
    let outer = (0..n.div_ceil(2)).map(|step| vertex(step, width));
    let inner = (0..n / 2).map(|step| vertex(step, 0.0));
    outer.chain(inner.rev()).collect()
}
