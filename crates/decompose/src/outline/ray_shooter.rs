//! Shooting rays from the reflex vertices of an outline that has few, without a mesh.
//!
//! Cut at its reflex vertices and wherever it turns back in x, the boundary falls into O(r) convex
//! chains, each of which turns by less than half a turn. The interior is on the boundary's left, so a
//! ray leaves it by an *exit*: an edge that starts right of the ray's line and does not end there. A
//! chain crosses a line at most twice, once each way, and so has at most one exit.
//!
//! ```text
//!        end                 ╭───╮
//!   ──────│─────▶      ─────│─────│─────▶  line
//!       start              end  start
//!
//!   ends on two sides      ends on one side, but it bulges across
//! ```
//!
//! Bisection finds the exit, in the second case after finding the vertex that bulges furthest. The
//! nearest exit ahead is the hit, so a shot takes O(r log n) time. A ray can touch the boundary
//! before that only at a reflex vertex, and those are tested one by one.

use alloc::vec::Vec;
use core::cell::Cell;

use polyhew_predicates::Orientation::{Clockwise, CounterClockwise};
use polyhew_predicates::{
    Point, collinear, crossing_side, direction_turn, on_segment, orientation,
};

use super::core_shooter::last_where;
use super::ring::Outline;

/// The steps of the work limit that it takes to test a chain against a line, and to halve one.
const STEPS_A_CHAIN: u64 = 3;
const STEPS_A_HALVING: u64 = 3;

pub(crate) struct RayShooter<'a> {
    outline: &'a Outline,
    /// The first and last position of each chain. The last chain ends at the outline's length.
    chains: Vec<[u32; 2]>,
    /// The chain that last hid one vertex from another. It is likely to hide the next one too.
    last_screen: Cell<usize>,
    /// The steps of the work limit that have not been reported yet.
    steps: Cell<u64>,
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
        Self { outline, chains, last_screen: Cell::new(0), steps: Cell::new(0) }
    }

    /// The steps taken since this was last asked.
    pub(crate) fn take_steps(&self) -> u64 {
        self.steps.take()
    }

    /// Forgets the shots so far, so that they have no effect on the steps of later ones.
    pub(crate) fn reset(&self) {
        self.last_screen.set(0);
        self.steps.set(0);
    }

    /// Whether two reflex vertices are joined by a diagonal.
    pub(crate) fn sees(&self, from: u32, to: u32) -> bool {
        let line @ [eye, goal] = [from, to].map(|position| self.outline.point(position));
        let is_between = |&other: &u32| {
            other != from && other != to && on_segment(line, self.outline.point(other))
        };
        self.outline.leads_inside(from, line)
            && self.outline.leads_inside(to, [goal, eye])
            && !self.is_screened(line)
            && !self.any_reflex(is_between)
    }

    /// Whether a segment has an exit before its end. The chain that has it is its *screen*.
    fn is_screened(&self, line @ [eye, goal]: [Point; 2]) -> bool {
        let (mut chain, chains) = (self.last_screen.get(), self.chains.len());
        let mut is_right = self.is_right(line, self.chains[chain][0]);
        for tested in 1..=chains {
            if let Some([a, b]) = self
                .exit_after(line, eye, self.chains[chain], &mut is_right)
                .map(|it| self.edge(it))
                && orientation(a, b, goal) == Clockwise
            {
                self.count(STEPS_A_CHAIN * tested as u64);
                self.last_screen.set(chain);
                return true;
            }
            chain = if chain + 1 < chains { chain + 1 } else { 0 };
        }
        self.count(STEPS_A_CHAIN * chains as u64);
        false
    }

    fn any_reflex(&self, holds: impl Fn(&u32) -> bool) -> bool {
        self.count(self.outline.reflex.len() as u64);
        self.outline.reflex.iter().any(holds)
    }

    /// The first position of the edge that is met by extending the line from `behind` through the
    /// reflex vertex `from`. There is none if the line leaves at once, or meets a reflex vertex first.
    pub(crate) fn extend(&self, behind: u32, from: u32) -> Option<u32> {
        let line @ [tail, eye] = [behind, from].map(|position| self.outline.point(position));
        if !self.outline.leads_inside(from, line) {
            return None;
        }
        let is_nearer =
            |a: u32, b: u32| crossing_side(line, self.edge(a), self.edge(b)) == CounterClockwise;
        self.count(STEPS_A_CHAIN * self.chains.len() as u64);
        let (mut nearest, mut is_right) = (None, self.is_right(line, 0));
        for &chain in &self.chains {
            if let Some(edge) = self.exit_after(line, eye, chain, &mut is_right)
                && nearest.is_none_or(|best| is_nearer(edge, best))
            {
                nearest = Some(edge);
            }
        }
        let nearest = nearest?;
        let [a, b] = self.edge(nearest);
        let is_in_the_way = |&other: &u32| {
            let point = self.outline.point(other);
            other != from
                && collinear(tail, eye, point)
                && tail.precedes(eye) == eye.precedes(point)
                && orientation(a, b, point) != Clockwise
        };
        (!self.any_reflex(is_in_the_way)).then_some(nearest)
    }

    /// The edge of a chain by which a line leaves the interior after `eye`.
    ///
    /// `is_right` moves on from the chain's start to its end, where the next chain starts.
    #[inline(always)]
    fn exit_after(
        &self,
        line: [Point; 2],
        eye: Point,
        chain: [u32; 2],
        is_right: &mut bool,
    ) -> Option<u32> {
        let starts_right = core::mem::replace(is_right, self.is_right(line, chain[1]));
        self.exit(line, chain, [starts_right, *is_right]).filter(|&edge| {
            let [a, b] = self.edge(edge);
            orientation(a, b, eye) == CounterClockwise
        })
    }

    /// A chain's exit anywhere along a line, given the sides of the chain's ends.
    #[inline(always)]
    fn exit(
        &self,
        line: [Point; 2],
        [mut first, mut last]: [u32; 2],
        [starts_right, ends_right]: [bool; 2],
    ) -> Option<u32> {
        let is_right = |position: u32| self.is_right(line, position);
        if starts_right == ends_right && last - first > 1 {
            // The chain may still bulge across the line, where it runs parallel to it.
            let approach = if starts_right { CounterClockwise } else { Clockwise };
            let approaches = |edge: u32| direction_turn(line, self.edge(edge)) == approach;
            if !approaches(first) || approaches(last - 1) {
                return None;
            }
            let extreme = self.last_where(first, last - 1, approaches) + 1;
            if is_right(extreme) == starts_right {
                return None;
            }
            (first, last) = if starts_right { (first, extreme) } else { (extreme, last) };
        } else if !starts_right || ends_right {
            return None;
        }
        Some(self.last_where(first, last, is_right))
    }

    #[inline(always)]
    fn is_right(&self, [from, to]: [Point; 2], position: u32) -> bool {
        orientation(from, to, self.point(position)) == Clockwise
    }

    #[inline]
    fn point(&self, position: u32) -> Point {
        *self.outline.points.get(position as usize).unwrap_or(&self.outline.points[0])
    }

    #[inline]
    fn edge(&self, first: u32) -> [Point; 2] {
        [self.point(first), self.point(first + 1)]
    }

    /// The last position that `holds` accepts, given that it accepts `low` and refuses `high`.
    #[inline(always)]
    fn last_where(&self, low: u32, high: u32, holds: impl Fn(u32) -> bool) -> u32 {
        debug_assert!(holds(low) && !holds(high));
        let halvings = (2 * (high - low) - 1).ilog2();
        self.count(STEPS_A_HALVING * u64::from(halvings));
        last_where(low, high, holds)
    }

    #[inline]
    fn count(&self, steps: u64) {
        self.steps.set(self.steps.get() + steps);
    }
}
