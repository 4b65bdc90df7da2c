//! One ray, and the nearest thing that it has met so far.

use polyhew_dcel::HalfEdgeId;
use polyhew_predicates::ExactPoint;
use polyhew_predicates::Orientation::{Clockwise, Collinear, CounterClockwise};

use super::graph::Side;
use super::points::{Line, PointId, Points};

polyhew_support::internal::handle! {
    /// A cut, in the order of drawing.
    pub(crate) CutId
}

/// A segment that stops rays.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Barrier {
    /// An edge of the boundary.
    Wall(HalfEdgeId),
    Cut(CutId),
}

/// Where a ray stops.
pub(crate) struct Hit {
    pub(crate) point: ExactPoint,
    pub(crate) target: Target,
}

#[derive(Clone, Copy)]
pub(crate) enum Target {
    /// A vertex, or the end of a cut.
    Point(PointId),
    /// A barrier, at neither of its ends.
    Inside(Barrier),
}

pub(super) struct Ray<'a> {
    points: &'a Points,
    origin: PointId,
    line: Line,
    /// Strictly after the origin.
    nearest: Option<Hit>,
}

impl<'a> Ray<'a> {
    /// The part of `line` after its point `origin`.
    pub(super) fn new(points: &'a Points, origin: PointId, line: Line) -> Self {
        Self { points, origin, line, nearest: None }
    }

    pub(super) fn meet_cut(&mut self, Side { from, to, line }: Side, cut: CutId) {
        let sides = [from, to].map(|end| self.points.side(self.line, &self.points[end]));
        let line = match sides {
            [Clockwise, CounterClockwise] => line,
            [CounterClockwise, Clockwise] => [line[1], line[0]],
            // It does not cross the ray's line, but either end may lie on it.
            _ => {
                let touching =
                    [from, to].into_iter().zip(sides).filter(|&(_, side)| side == Collinear);
                return touching.for_each(|(end, _)| self.meet_point(end));
            }
        };
        // Directed from the ray's right to its left, a cut ahead has the origin on its own left.
        if self.points.side(line, &self.points[self.origin]) == CounterClockwise {
            self.cross(line, Barrier::Cut(cut));
        }
    }

    /// Meets a point on the line. It wins a tie, so that no position gets a second number.
    pub(super) fn meet_point(&mut self, id: PointId) {
        let (point, passes_first) =
            (&self.points[id], |a, b| self.points.passes_first(self.line, a, b));
        if passes_first(&self.points[self.origin], point)
            && !self.nearest.as_ref().is_some_and(|hit| passes_first(&hit.point, point))
        {
            self.nearest = Some(Hit { point: point.clone(), target: Target::Point(id) });
        }
    }

    /// Meets a barrier ahead, whose line runs from the ray's right to its left. The crossing is
    /// constructed only if it is the nearest so far.
    pub(super) fn cross(&mut self, line: Line, barrier: Barrier) {
        // A cut may be met more than once, and an exact tie is slow to find.
        let is_nearer = |hit: &Hit| {
            !matches!(hit.target, Target::Inside(met) if met == barrier)
                && self.points.side(line, &hit.point) == Clockwise
        };
        if self.nearest.as_ref().is_none_or(is_nearer) {
            let point = self.points.crossing(self.line, line);
            self.nearest = point.map(|point| Hit { point, target: Target::Inside(barrier) });
        }
    }

    /// Whether it has met something strictly before a line that runs from its right to its left.
    pub(super) fn stops_before(&self, line: Line) -> bool {
        let side = |hit: &Hit| self.points.side(line, &hit.point);
        self.nearest.as_ref().is_some_and(|hit| side(hit) == CounterClockwise)
    }

    /// The nearest hit, or the origin if the ray left the polygon there.
    pub(super) fn into_hit(self) -> Hit {
        let Self { points, origin, nearest, .. } = self;
        nearest
            .unwrap_or_else(|| Hit { point: points[origin].clone(), target: Target::Point(origin) })
    }
}
