//! Shooting rays from the reflex vertices of an outline that has few, without a mesh.
//!
//! Between its reflex vertices the boundary falls into O(r) convex chains that are monotone in x.
//! Bisection finds where a ray leaves through each, so a shot takes O(r log n) time.

use alloc::vec::Vec;

use polyhew_predicates::Orientation::{Clockwise, CounterClockwise};
use polyhew_predicates::{
    Point, collinear, crossing_side, direction_turn, on_segment, orientation,
};

use crate::outline::Outline;

pub(crate) struct RayShooter<'a> {
    outline: &'a Outline,
    /// The first and last position of each chain. The last chain ends at the outline's length.
    chains: Vec<[u32; 2]>,
}

impl<'a> RayShooter<'a> {
    pub(crate) fn new(outline: &'a Outline) -> Self {
        let (mut chains, mut start) = (Vec::new(), 0);
        let mut was_ascending = outline.point(0).precedes(outline.point(1));
        for position in 1..outline.len() {
            let after = outline.points.get(position as usize + 1).unwrap_or(&outline.points[0]);
            let is_ascending = outline.point(position).precedes(*after);
            if outline.is_reflex(position) || is_ascending != was_ascending {
                chains.push([core::mem::replace(&mut start, position), position]);
            }
            was_ascending = is_ascending;
        }
        chains.push([start, outline.len()]);
        Self { outline, chains }
    }

    /// About how many steps a shot takes.
    pub(crate) fn cost(&self) -> u64 {
        8 * self.chains.len() as u64
    }

    /// Whether two reflex vertices are joined by a diagonal.
    pub(crate) fn sees(&self, from: u32, to: u32) -> bool {
        let line @ [eye, goal] = [from, to].map(|position| self.outline.point(position));
        let is_between = |&other: &u32| {
            other != from && other != to && on_segment(line, self.outline.point(other))
        };
        let hides_goal = |edge: u32| {
            let [a, b] = self.edge(edge);
            orientation(a, b, goal) == Clockwise
        };
        self.leads_inside(from, line)
            && self.leads_inside(to, [goal, eye])
            && !self.exits(line, eye).any(hides_goal)
            && !self.outline.reflex.iter().any(is_between)
    }

    /// The first position of the edge that is met by extending the line from `behind` through the
    /// reflex vertex `from`. There is none if the line leaves at once, or meets a reflex vertex first.
    pub(crate) fn extend(&self, behind: u32, from: u32) -> Option<u32> {
        let line @ [tail, eye] = [behind, from].map(|position| self.outline.point(position));
        if !self.leads_inside(from, line) {
            return None;
        }
        let is_nearer =
            |a: u32, b: u32| crossing_side(line, self.edge(a), self.edge(b)) == CounterClockwise;
        let nearest = self
            .exits(line, eye)
            .reduce(|best, edge| if is_nearer(edge, best) { edge } else { best })?;
        let [a, b] = self.edge(nearest);
        let is_in_the_way = |&other: &u32| {
            let point = self.outline.point(other);
            other != from
                && collinear(tail, eye, point)
                && tail.precedes(eye) == eye.precedes(point)
                && orientation(a, b, point) != Clockwise
        };
        (!self.outline.reflex.iter().any(is_in_the_way)).then_some(nearest)
    }

    /// Whether a line through a reflex vertex goes on from it strictly into the interior.
    fn leads_inside(&self, vertex: u32, [from, to]: [Point; 2]) -> bool {
        let [before, after] =
            self.outline.neighbours(vertex).map(|position| self.outline.point(position));
        orientation(from, to, before) == CounterClockwise
            || orientation(from, to, after) == Clockwise
    }

    /// The edges by which a line leaves the interior after `eye`.
    fn exits(&self, line: [Point; 2], eye: Point) -> impl Iterator<Item = u32> {
        let exits = self.chains.iter().filter_map(move |&chain| self.exit(line, chain));
        exits.filter(move |&edge| {
            let [a, b] = self.edge(edge);
            orientation(a, b, eye) == CounterClockwise
        })
    }

    /// The edge of a chain that starts right of a line and does not end there. A chain turns by
    /// less than a half, so it has at most one.
    #[inline]
    fn exit(&self, line @ [from, to]: [Point; 2], [mut first, mut last]: [u32; 2]) -> Option<u32> {
        let is_right = |position: u32| orientation(from, to, self.point(position)) == Clockwise;
        let (starts_right, ends_right) = (is_right(first), is_right(last));
        if starts_right == ends_right && last - first > 1 {
            // The chain may still bulge across the line, where it runs parallel to it.
            let approach = if starts_right { CounterClockwise } else { Clockwise };
            let approaches = |edge: u32| direction_turn(line, self.edge(edge)) == approach;
            if !approaches(first) || approaches(last - 1) {
                return None;
            }
            let extreme = last_where(first, last - 1, approaches) + 1;
            if is_right(extreme) == starts_right {
                return None;
            }
            (first, last) = if starts_right { (first, extreme) } else { (extreme, last) };
        } else if !starts_right || ends_right {
            return None;
        }
        Some(last_where(first, last, is_right))
    }

    #[inline]
    fn point(&self, position: u32) -> Point {
        *self.outline.points.get(position as usize).unwrap_or(&self.outline.points[0])
    }

    #[inline]
    fn edge(&self, first: u32) -> [Point; 2] {
        [self.point(first), self.point(first + 1)]
    }
}

/// The last number that `holds` accepts, given that it accepts `low` and refuses `high`.
fn last_where(mut low: u32, mut high: u32, holds: impl Fn(u32) -> bool) -> u32 {
    while high - low > 1 {
        let middle = low.midpoint(high);
        (low, high) = if holds(middle) { (middle, high) } else { (low, middle) };
    }
    low
}
