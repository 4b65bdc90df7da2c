//! Cutting a visibility polygon to a circle around its eye.

use alloc::vec::Vec;
use core::f64::consts::TAU;

use polyhew_predicates::Point;

use crate::ring::extend_ring;

/// How far an eye sees.
pub(crate) trait Range {
    /// Whether a segment is wholly out of range.
    fn misses(&self, segment: impl FnOnce() -> [Point; 2]) -> bool;

    /// Adds the next lit stretch of wall, with arcs in place of what is out of range.
    fn add_wall(&mut self, wall: [Point; 2], ring: &mut Vec<Point>);

    /// The next stretch does not go on from the last.
    fn add_gap(&mut self) {}
}

pub(crate) struct Unlimited;

impl Range for Unlimited {
    #[inline(always)]
    fn misses(&self, _: impl FnOnce() -> [Point; 2]) -> bool {
        false
    }

    #[inline(always)]
    fn add_wall(&mut self, wall: [Point; 2], ring: &mut Vec<Point>) {
        wall.into_iter().for_each(|point| extend_ring(ring, point));
    }
}

/// Arcs bend at multiples of this angle, so that a chord strays by under 1e-4 of the radius.
const STEP: f64 = TAU / 256.0;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Disk {
    center: Point,
    radius: f64,
    /// Whether the ring so far ends in an arc.
    is_on_arc: bool,
    /// Whether that arc's end is a point of its own, which the next arc makes needless.
    ends_loose: bool,
}

impl Range for Disk {
    fn misses(&self, segment: impl FnOnce() -> [Point; 2]) -> bool {
        self.overlap(segment()).is_none()
    }

    fn add_wall(&mut self, wall @ [a, b]: [Point; 2], ring: &mut Vec<Point>) {
        let Some([enter, leave]) = self.overlap(wall) else { return self.add_arc(a, b, ring) };
        let at = |share: f64| Point::new(a.x + share * (b.x - a.x), a.y + share * (b.y - a.y));
        if enter > 0.0 {
            self.add_arc(a, at(enter), ring);
        } else {
            extend_ring(ring, a);
        }
        self.is_on_arc = false;
        if leave < 1.0 { self.add_arc(at(leave), b, ring) } else { extend_ring(ring, b) }
    }

    fn add_gap(&mut self) {
        self.is_on_arc = false;
    }
}

impl Disk {
    pub(crate) fn new(center: Point, radius: f64) -> Self {
        Self { center, radius, is_on_arc: false, ends_loose: false }
    }

    /// The part of a segment inside the disk, as shares of its length.
    fn overlap(&self, [a, b]: [Point; 2]) -> Option<[f64; 2]> {
        // Nothing is squared before it has been divided by a length, so any magnitude will do.
        let size = (b.x - a.x).abs().max((b.y - a.y).abs());
        let (dx, dy) =
            if size > 0.0 { ((b.x - a.x) / size, (b.y - a.y) / size) } else { (1.0, 0.0) };
        let stretch = libm::sqrt(dx * dx + dy * dy);
        let (x, y) = (self.center.x - a.x, self.center.y - a.y);
        let (foot, height) =
            ((dx * x + dy * y) / stretch, (dx * y - dy * x) / stretch / self.radius);
        let half_chord = self.radius * libm::sqrt(1.0 - height * height);
        let [enter, leave] = [foot - half_chord, foot + half_chord].map(|at| at / (size * stretch));
        (enter < 1.0 && leave > 0.0).then_some([enter.max(0.0), leave.min(1.0)])
    }

    /// Adds the arc, of at most half a turn, from the direction of one point to that of another.
    fn add_arc(&mut self, from: Point, to: Point, ring: &mut Vec<Point>) {
        let Self { center, radius, .. } = *self;
        let [start, end] = [from, to].map(|p| libm::atan2(p.y - center.y, p.x - center.x));
        let end = if end < start - TAU / 4.0 { end + TAU } else { end };
        // A step that rounding took backwards may look like nearly a whole turn.
        let end = if end > start + 0.75 * TAU { start } else { end.max(start) };
        let at = |angle: f64| {
            let (sine, cosine) = libm::sincos(angle);
            Point::new(center.x + radius * cosine, center.y + radius * sine)
        };
        if !self.is_on_arc {
            extend_ring(ring, at(start));
        } else if self.ends_loose {
            ring.pop();
        }
        // A bend that rounding cannot tell from an end is left to that end.
        let first_bend =
            libm::ceil(start / STEP + if self.is_on_arc { -1e-9 } else { 1e-9 }) as i32;
        (first_bend..libm::ceil(end / STEP - 1e-9) as i32)
            .for_each(|bend| extend_ring(ring, at(f64::from(bend) * STEP)));
        let length = ring.len();
        extend_ring(ring, at(end));
        self.is_on_arc = true;
        self.ends_loose = ring.len() > length;
    }
}
