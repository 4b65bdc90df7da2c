//! Convex polygons in floats, which are cut down by half-planes.

use alloc::collections::VecDeque;
use alloc::vec::Vec;

use crate::vector::Vector;

/// The points p with `normal · p ≤ offset`. The normal has length 1.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cut {
    pub(super) normal: Vector,
    pub(super) offset: f64,
}

impl Cut {
    pub(super) fn through(point: Vector, outward: Vector) -> Self {
        let normal = outward.unit();
        Self { normal, offset: normal.dot(point) }
    }

    /// How far beyond it a point is.
    #[inline]
    pub(super) fn excess(self, point: Vector) -> f64 {
        self.normal.dot(point) - self.offset
    }

    #[inline]
    fn crossing(self, [a, b]: [Vector; 2]) -> Vector {
        let [from, to] = [a, b].map(|end| self.excess(end));
        a + (b - a) * (from / (from - to))
    }

    /// What it leaves of a segment, if that reaches inside by more than `depth`.
    #[inline]
    pub(super) fn clip(self, [a, b]: [Vector; 2], depth: f64) -> Option<[Vector; 2]> {
        let [from, to] = [a, b].map(|end| self.excess(end));
        let crossing = || self.crossing([a, b]);
        (from.min(to) < -depth).then(|| {
            [if from > 0.0 { crossing() } else { a }, if to > 0.0 { crossing() } else { b }]
        })
    }
}

/// Each corner, counter-clockwise, with the side that starts there.
#[derive(Clone, Debug)]
pub(super) struct Region(Vec<(Vector, Cut)>);

impl Region {
    /// What some cuts leave of a square around the whole polygon. It takes linear time if they come
    /// counter-clockwise, as each is then made next to the one before.
    pub(super) fn within(cuts: impl Iterator<Item = Cut>) -> Self {
        let square = Self::with_corners(&crate::frame::SQUARE.map(|corner| corner * 4.0));
        let mut ring = VecDeque::from(square.0);
        for cut in cuts {
            // Turn the ring until the corner farthest beyond the cut is at its front.
            for _ in 0..ring.len() {
                let [before, after] =
                    [ring[ring.len() - 1], ring[0]].map(|it| it.1.normal.cross(cut.normal));
                if before >= 0.0 && after <= 0.0 {
                    break;
                }
                ring.rotate_left(1);
            }
            let is_beyond = |it: &&(Vector, Cut)| cut.excess(it.0) > 0.0;
            let ahead = ring.iter().take_while(is_beyond).count();
            if ahead == ring.len() {
                return Self(Vec::new());
            }
            let behind = ring.iter().rev().take_while(is_beyond).count();
            ring.rotate_right(behind);
            let Some(last) = (behind + ahead).checked_sub(1) else { continue };
            let leaving = cut.crossing([ring[ring.len() - 1].0, ring[0].0]);
            ring[last].0 = cut.crossing([ring[last].0, ring[last + 1].0]);
            ring.drain(..last);
            ring.push_back((leaving, cut));
        }
        Self(ring.into())
    }

    pub(super) fn with_corners(corners: &[Vector]) -> Self {
        let sides = corners.iter().zip(corners.iter().cycle().skip(1));
        Self(sides.map(|(&from, &to)| (from, Cut::through(from, (to - from).right()))).collect())
    }

    pub(super) fn corners(&self) -> impl Iterator<Item = Vector> + Clone {
        self.0.iter().map(|&(corner, _)| corner)
    }

    pub(super) fn cuts(&self) -> impl Iterator<Item = Cut> + Clone {
        self.0.iter().map(|&(_, cut)| cut)
    }

    pub(super) fn sides(&self) -> impl Iterator<Item = [Vector; 2]> {
        self.corners().zip(self.corners().cycle().skip(1)).map(|(from, to)| [from, to])
    }

    pub(super) fn cut_by(&self, cut: Cut) -> Self {
        let mut kept = Vec::with_capacity(self.0.len() + 1);
        for ([a, b], own) in self.sides().zip(self.cuts()) {
            let [from, to] = [a, b].map(|end| cut.excess(end));
            if from <= 0.0 {
                kept.push((a, own));
            }
            if (from <= 0.0) != (to <= 0.0) {
                kept.push((cut.crossing([a, b]), if from <= 0.0 { cut } else { own }));
            }
        }
        Self(kept)
    }

    /// The triangles from a point to each side: their areas, and their other corners as seen from there.
    fn fan(&self, hub: Vector) -> impl Iterator<Item = (f64, Vector, Vector)> {
        self.sides().map(move |[a, b]| ((a - hub).cross(b - hub) / 2.0, a - hub, b - hub))
    }

    fn first(&self) -> Vector {
        self.corners().next().unwrap_or_default()
    }

    pub(super) fn area(&self) -> f64 {
        self.fan(self.first()).map(|(area, ..)| area).sum::<f64>().max(0.0)
    }

    pub(super) fn centroid(&self) -> Vector {
        let moments = self.fan(self.first()).map(|(area, a, b)| (a + b) * (area / 3.0));
        self.first()
            + moments.fold(Vector::default(), |sum, it| sum + it) * (1.0 / self.area().max(1e-300))
    }

    /// The rows of a linear map that makes the region round: it takes its ellipse of inertia to a circle.
    pub(super) fn rounding_map(&self) -> Option<[Vector; 2]> {
        let (mut xx, mut xy, mut yy) = (0.0, 0.0, 0.0);
        for (area, a, b) in self.fan(self.centroid()) {
            for Vector { x, y } in [a, b, a + b] {
                (xx, xy, yy) = (xx + area * x * x, xy + area * x * y, yy + area * y * y);
            }
        }
        let (shear, across) = (xy / xx, yy - xy * xy / xx);
        let squeeze = libm::sqrt(xx / across);
        (across > 1e-15 * yy && squeeze.is_finite())
            .then(|| [Vector::new(1.0, 0.0), Vector::new(-shear, 1.0) * squeeze])
    }
}
