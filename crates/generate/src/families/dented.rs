//! Circles with dents, for an exact number of reflex vertices.
//!
//! The convex vertices lie on a circle. A dent replaces one chord, its mouth, and stays inside the
//! triangle of that chord and the centre. So the ring is star-shaped, and a dent only sharpens the
//! corners beside it.

use crate::circle::{convex_radius, polar, spokes};
use crate::random::Random;
use crate::ring::{Ring, rounded};

type Position = [f64; 2];

/// Each dent is one vertex, well on the way to the centre. The mouths take up to a fifth of the rim.
pub(crate) fn notches(random: &mut Random, n: usize, reflex: usize) -> Ring {
    let convex = n - reflex;
    let widening = convex / (4 * reflex.max(4));
    let rim = Rim { convex, dents: reflex, widening, radius: 2.0 * convex_radius(n) };
    rim.dent(random, |random, ring, [from, to]| {
        let middle = along(from, to, 0.5);
        ring.push(rounded(along(middle, [0.0, 0.0], random.between(0.35, 0.75))));
    })
}

/// Each dent is a shallow parabola. The vertices of one hide each other, so there are many dents.
pub(crate) fn reflex_chains(random: &mut Random, n: usize, reflex: usize) -> Ring {
    let convex = n - reflex;
    let dents = reflex.isqrt().max(8).min(reflex).min(convex);
    let widening = 3 * convex / (2 * dents.max(8));
    // The flattest parabola bends less than the circle, so it needs more room to survive rounding.
    let radius = 1000.0 + 32.0 * n as f64 * n as f64;
    let mut lengths = random.shares(reflex, dents).into_iter();
    Rim { convex, dents, widening, radius }.dent(random, |random, ring, [from, to]| {
        let middle = along(from, to, 0.5);
        let depth = (0.25 * distance(from, to) / distance(middle, [0.0, 0.0])).min(0.4);
        let control = along(middle, [0.0, 0.0], depth * random.between(0.75, 1.0));
        let steps = lengths.next().unwrap_or(0) + 1;
        for share in (1..steps).map(|step| step as f64 / steps as f64) {
            ring.push(rounded(along(
                along(from, control, share),
                along(control, to, share),
                share,
            )));
        }
    })
}

/// A circle of `convex` vertices with `dents` mouths, each wider than an edge by `widening` spokes.
struct Rim {
    convex: usize,
    dents: usize,
    widening: usize,
    radius: f64,
}

impl Rim {
    /// The whole ring, with `fill` adding the vertices between the ends of each mouth.
    fn dent(
        &self,
        random: &mut Random,
        mut fill: impl FnMut(&mut Random, &mut Ring, [Position; 2]),
    ) -> Ring {
        let angles = spokes(random, self.convex + self.dents * self.widening);
        let position = |spoke: usize| polar(self.radius, angles[spoke % angles.len()]);
        let mut ring = Ring::new();
        let mut start = 0;
        for length in random.shares(self.convex, self.dents.max(1)) {
            let end = start + length;
            ring.extend((start..end).map(|spoke| rounded(position(spoke))));
            start = end + self.widening;
            if self.dents > 0 {
                fill(random, &mut ring, [position(end - 1), position(start)]);
            }
        }
        ring
    }
}

fn along(from: Position, to: Position, share: f64) -> Position {
    [0, 1].map(|axis| from[axis] + share * (to[axis] - from[axis]))
}

fn distance(from: Position, to: Position) -> f64 {
    let [x, y] = [to[0] - from[0], to[1] - from[1]];
    (x * x + y * y).sqrt()
}
