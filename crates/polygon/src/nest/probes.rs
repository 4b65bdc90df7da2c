//! Finds the shell around each of many holes at once.
//!
//! Rings may touch, so what is tested is not a vertex of a hole but its *probe*: the point
//! `v + ε(w - v) + ε²(u - v)` just inside its lowest corner `u v w`.
//!
//! ```text
//!     \   u     w   /
//!      \   \  ·/   /       the probe lies on no ring, and level with no vertex
//!       `-. \ / .-'
//!            v
//! ```
//!
//! The probes are sorted by height, so each edge of a shell meets only those that it passes.

use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Ordering;

use polyhew_predicates::{Orientation, Point, orientation};

use crate::Rings;

/// For each of the outlines that are `holes`, the innermost shell around its probe. `None` if
/// edges meet probes more than `steps` times.
pub(super) fn locate(
    rings: &[Rings],
    outlines: &[Outline],
    mut shells: Vec<usize>,
    mut holes: Vec<usize>,
    mut steps: usize,
) -> Option<Vec<Option<usize>>> {
    let lowest = |ring: usize| outlines[ring].corner[0];
    holes.sort_by(|&a, &b| by_height(lowest(a), lowest(b)));
    // Outer shells come before those inside them, which then take their holes over.
    let by_corner = |a: usize, b: usize| outlines[a].by_right_edge(&outlines[b]);
    shells.sort_by(|&a, &b| by_height(lowest(a), lowest(b)).then_with(|| by_corner(a, b)));

    let mut owners = vec![None; outlines.len()];
    // For the probes that a shell has edges to the right of: whether those are odd in number.
    let (mut is_inside, mut crossed) = (vec![None; outlines.len()], Vec::new());
    for shell in shells {
        let xs = || rings[shell].points.iter().map(|&[x, _]| x);
        let span = xs().fold(f64::MAX, f64::min)..=xs().fold(f64::MIN, f64::max);
        for [a, b] in edges(&rings[shell].points) {
            let [low, high] = if a[1] < b[1] { [a, b] } else { [b, a] };
            let [from, to] =
                [low, high].map(|[_, y]| holes.partition_point(|&it| lowest(it)[1] < y));
            steps = steps.checked_sub(to - from)?;
            for &hole in holes[from..to].iter().filter(|&&hole| span.contains(&lowest(hole)[0])) {
                if outlines[hole].has_probe_left_of(low, high) {
                    crossed.extend(is_inside[hole].is_none().then_some(hole));
                    is_inside[hole] = Some(is_inside[hole] != Some(true));
                }
            }
        }
        for hole in crossed.drain(..).filter(|&hole| is_inside[hole].take() == Some(true)) {
            owners[hole] = Some(shell);
        }
    }
    Some(owners)
}

/// What is needed of a ring to place it.
pub(super) struct Outline {
    /// The lowest vertex, the next one and the one before: `v`, `w` and `u`.
    corner: [[f64; 2]; 3],
    pub(super) is_clockwise: bool,
    /// Twice the area, roughly.
    pub(super) area: f64,
}

impl Outline {
    pub(super) fn of(ring: &[[f64; 2]]) -> Self {
        let at = (0..ring.len()).min_by(|&a, &b| by_height(ring[a], ring[b])).unwrap_or(0);
        let v = ring[at];
        let mut others = ring[at..].iter().chain(&ring[..at]).copied().filter(|&it| it != v);
        let (w, u) = (others.next().unwrap_or(v), others.next_back().unwrap_or(v));
        let sweep =
            |[a, b]: [[f64; 2]; 2]| (a[0] - v[0]) * (b[1] - v[1]) - (a[1] - v[1]) * (b[0] - v[0]);
        let area: f64 = edges(ring).map(sweep).sum();
        let is_clockwise = match turn(u, v, w) {
            Orientation::Collinear => area <= 0.0,
            turn => turn == Orientation::Clockwise,
        };
        Self { corner: [v, w, u], is_clockwise, area: area.abs() }
    }

    /// Whether the ring is a line or a point.
    pub(super) fn is_collapsed(&self) -> bool {
        let [v, w, u] = self.corner;
        self.area == 0.0 && turn(u, v, w) == Orientation::Collinear
    }

    /// Orders rings with the same lowest vertex counter-clockwise, so an outer one comes first.
    fn by_right_edge(&self, other: &Self) -> Ordering {
        let right = |[v, w, u]: [[f64; 2]; 3]| match turn(v, w, u) {
            Orientation::Clockwise => u,
            _ => w,
        };
        let (v, a, b) = (self.corner[0], right(self.corner), right(other.corner));
        match turn(v, a, b) {
            Orientation::CounterClockwise => Ordering::Less,
            Orientation::Clockwise => Ordering::Greater,
            // A ring that is a point has no edge, and comes last.
            Orientation::Collinear => (a == v).cmp(&(b == v)),
        }
    }

    fn has_probe_left_of(&self, low: [f64; 2], high: [f64; 2]) -> bool {
        let mut sides = self.corner.iter().map(|&point| turn(low, high, point));
        sides.find(|&side| side != Orientation::Collinear) == Some(Orientation::CounterClockwise)
    }
}

pub(super) fn edges(ring: &[[f64; 2]]) -> impl Iterator<Item = [[f64; 2]; 2]> {
    ring.iter().zip(ring.iter().cycle().skip(1)).map(|(&a, &b)| [a, b])
}

/// Coordinates are finite here.
fn by_height([ax, ay]: [f64; 2], [bx, by]: [f64; 2]) -> Ordering {
    [ay, ax].partial_cmp(&[by, bx]).unwrap_or(Ordering::Equal)
}

fn turn(a: [f64; 2], b: [f64; 2], c: [f64; 2]) -> Orientation {
    orientation(Point::from(a), Point::from(b), Point::from(c))
}
