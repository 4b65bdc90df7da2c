//! A small shell and its one hole as one ring, which runs over a *bridge* and back.
//!
//! ```text
//!   +-------------------+
//!   |       +-----+     |     The ring starts at s, goes round the shell to s again,
//!   s ===== h     |     |     over to h, round the hole the other way, and back.
//!   |       +-----+     |
//!   +-------------------+
//! ```
//!
//! The two ways over the bridge cancel, so the [argument](super) for one ring holds wherever it lies.
//! If it crosses an edge, the ears merely get stuck. So they do if the rings touch, which would
//! leave angle for two triangles fewer.

use polyhew_predicates::Point;

/// Beyond this many vertices, the sweep is about as fast.
const LIMIT: usize = 32;

pub(super) struct Splice {
    points: [Point; LIMIT],
    /// The caller's index of each point.
    names: [u32; LIMIT],
    len: usize,
}

impl Splice {
    /// Takes rings without closing points, and the index of the hole's first point.
    #[inline(always)]
    pub(super) fn new(shell: &[Point], hole: &[Point], hole_start: u32) -> Option<Self> {
        if shell.len() < 3 || hole.len() < 3 || shell.len() + hole.len() + 2 > LIMIT {
            return None;
        }
        // The windings must be certain, and so must be that the hole is not around the shell.
        let ((shell_area, shell_error), (hole_area, hole_error)) = (area(shell), area(hole));
        let room = shell_area.abs() - hole_area.abs();
        if !(hole_area.abs() > hole_error && room > shell_error + hole_error) {
            return None;
        }
        let s = nearest(shell, hole[0]);
        let stride = if (shell_area > 0.0) == (hole_area > 0.0) { hole.len() - 1 } else { 1 };
        let mut splice = Self { points: [shell[0]; LIMIT], names: [0; LIMIT], len: 0 };
        splice.go_round(shell, 0, s, 1);
        splice.go_round(hole, hole_start, nearest(hole, shell[s]), stride);
        Some(splice)
    }

    /// Adds a ring from `vertex` to `vertex`.
    #[inline(always)]
    fn go_round(&mut self, ring: &[Point], first_name: u32, mut vertex: usize, stride: usize) {
        for _ in 0..=ring.len() {
            (self.points[self.len], self.names[self.len]) =
                (ring[vertex], first_name + vertex as u32);
            self.len += 1;
            vertex = (vertex + stride).min((vertex + stride).wrapping_sub(ring.len()));
        }
    }

    pub(super) fn points(&self) -> &[Point] {
        &self.points[..self.len]
    }

    /// Turns indices into [`points`](Self::points) into the caller's.
    pub(super) fn rename(&self, indices: &mut [u32]) {
        indices.iter_mut().for_each(|index| *index = self.names[*index as usize % LIMIT]);
    }
}

/// Twice the signed area of a small ring, and a generous bound on its error.
fn area(ring: &[Point]) -> (f64, f64) {
    let (origin, mut before, mut sum, mut magnitude) = (ring[0], [0.0; 2], 0.0, 0.0);
    for point in &ring[1..] {
        let [x, y] = [point.x - origin.x, point.y - origin.y];
        let (left, right) = (before[0] * y, before[1] * x);
        (before, sum, magnitude) =
            ([x, y], sum + (left - right), magnitude + (left.abs() + right.abs()));
    }
    (sum, 4.0 * LIMIT as f64 * f64::EPSILON * magnitude + f64::MIN_POSITIVE)
}

fn nearest(ring: &[Point], to: Point) -> usize {
    // Squares sort as their bits do, and integers are compared without a branch.
    let square =
        |point: &Point| (point.x - to.x) * (point.x - to.x) + (point.y - to.y) * (point.y - to.y);
    let keys = ring.iter().zip(0..).map(|(point, index)| square(point).to_bits() & !0xff | index);
    keys.min().map_or(0, |key| usize::from(key as u8))
}
