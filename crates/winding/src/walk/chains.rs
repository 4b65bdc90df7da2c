//! The chains between stops, how they lie around each other, and the winding numbers beside them.
//!
//! Each end of a chain is a *spoke* of its point, and knows the next one clockwise. Chains that coincide
//! lie side by side, and the first has the delta of all.
//!
//! **Invariant.** Going clockwise past a spoke lowers the winding number by its delta. So one number
//! gives all those along its ring, and those of the rings that it meets. A ring that meets none that is
//! known gets its first by a ray.

use alloc::vec::Vec;
use core::cmp::Ordering;

use polyhew_polygon::internal::PackedTree;
use polyhew_predicates::{Bounds, Orientation, Point, angular_order, direction_turn, orientation};
use polyhew_support::internal::NONE;

use super::stops::{Kind, Stops};
use crate::outlines::{FEW_RINGS, Outlines, Ring};
use crate::winding::{Rule, Winding};

/// Twice the number of a chain, plus one for its head.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Spoke(u32);

/// A ring from the stop with its number to the next.
#[derive(Clone, Copy, Debug)]
pub(super) struct Chain {
    /// The point at its tail. A crossing has none until it is needed.
    pub(super) vertex: u32,
    /// The vertices after its first edge's tail, up to here, lie within it.
    pub(super) end: u32,
    pub(super) next: u32,
    clockwise: [Spoke; 2],
    /// How much higher the winding number is on its left than on its right.
    delta: Winding,
    is_labelled: bool,
    /// For each end, whether the boundary leaves by it, with the interior on its left.
    leads: [bool; 2],
    pub(super) is_traced: bool,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Chains {
    pub(super) list: Vec<Chain>,
    /// For each ring, its first chain, and the spoke there that is the first from straight down.
    starts: Vec<(u32, Spoke)>,
    /// The spokes backward and forward of each stop at a crossing, by its number.
    crossings: Vec<[Spoke; 2]>,
    touches: Vec<Ray>,
    /// Spokes, each with the winding number on its left.
    pending: Vec<(Spoke, Winding)>,
    rings: PackedTree,
}

/// A spoke where edges touch.
#[derive(Clone, Copy, Debug)]
struct Ray {
    point: Point,
    /// Two points on its edge, in its direction.
    direction: [Point; 2],
    spoke: Spoke,
    ring: u32,
}

impl Chains {
    pub(super) fn cut(&mut self, outlines: &Outlines, stops: &Stops) {
        let Self { list, starts, crossings, touches, .. } = self;
        list.clear();
        list.reserve(stops.list.len());
        starts.clear();
        touches.clear();
        crossings.clear();
        crossings.resize(2 * stops.crossings, [Spoke(0); 2]);
        let mut rest = &stops.list[..];
        for (&Ring { ref edges, turn, .. }, ring) in outlines.rings.iter().zip(0..) {
            let own;
            (own, rest) =
                rest.split_at(rest.iter().take_while(|it| (it.edge as usize) < edges.end).count());
            let (first, last) = (list.len() as u32, (list.len() + own.len() - 1) as u32);
            let mut back = Spoke::head(last);
            for ((at, stop), number) in own.iter().enumerate().zip(first..) {
                let (next, end) = match own.get(at + 1) {
                    Some(next) => (number + 1, next.edge + u32::from(!next.is_at_tail())),
                    None => (first, edges.end as u32),
                };
                let (forth, edge) = (Spoke::tail(number), stop.edge as usize);
                let before = || match stop.is_at_tail() {
                    true => outlines.points[if at == 0 { edges.end } else { edge } - 1],
                    false => outlines.points[edge],
                };
                let (after, from) = (outlines.points[edge + 1], outlines.points[edge]);
                match stop.kind {
                    Kind::Crossing { number, .. } => crossings[number as usize] = [back, forth],
                    Kind::Touch(vertex) => {
                        let point = outlines.points[vertex as usize];
                        let ray = |(direction, spoke)| Ray { point, direction, spoke, ring };
                        let behind = [if stop.is_at_tail() { from } else { after }, before()];
                        touches.extend([(behind, back), ([from, after], forth)].map(ray));
                    }
                    Kind::Start => {}
                }
                if at == 0 {
                    let is_lower = angular_order(from, after, before()).is_lt();
                    starts.push((first, if is_lower { forth } else { back }));
                }
                list.push(Chain {
                    vertex: stop.vertex().unwrap_or(NONE),
                    end,
                    next,
                    clockwise: [back, Spoke::tail(next)],
                    delta: turn,
                    is_labelled: false,
                    leads: [false; 2],
                    is_traced: false,
                });
                back = Spoke::head(number);
            }
        }
        // Those that have become touches are left blank.
        let plain = crossings.as_chunks().0.iter().filter(|[[back, forth], _]| back != forth);
        for &[[back, forth], [right, left]] in plain {
            for (spoke, next) in [(back, left), (left, forth), (forth, right), (right, back)] {
                list[spoke.chain()].clockwise[spoke.end()] = next;
            }
        }
        if !touches.is_empty() {
            self.join_touches(outlines);
        }
    }

    fn join_touches(&mut self, outlines: &Outlines) {
        let Self { list, starts, touches, .. } = self;
        touches.sort_unstable_by_key(|ray| ray.point.sort_key());
        for rays in touches.chunk_by_mut(|a, b| a.point == b.point) {
            // Chains that coincide are in opposite orders at their two ends.
            let rank = |it: &Ray| if it.is_backward() { !it.spoke.0 } else { it.spoke.0 };
            rays.sort_unstable_by(|a, b| a.by_angle(b).then(rank(a).cmp(&rank(b))));
            let tails = rays.iter().filter(|ray| ray.spoke.end() == 0);
            let vertices = tails.map(|ray| list[ray.spoke.chain()].vertex);
            let vertex =
                vertices.min_by_key(|&it| (outlines.names[it as usize], it)).unwrap_or(NONE);
            let (mut before, mut kept) = (rays[rays.len() - 1], rays[0]);
            for (at, &ray @ Ray { spoke, ring, .. }) in rays.iter().enumerate() {
                let chain = &mut list[spoke.chain()];
                chain.clockwise[spoke.end()] = before.spoke;
                if spoke.end() == 0 {
                    chain.vertex = vertex;
                }
                if spoke == Spoke::tail(starts[ring as usize].0) {
                    starts[ring as usize].1 = rays[0].spoke;
                }
                if at > 0 && !ray.is_backward() && before.by_angle(&ray).is_eq() {
                    let delta = spoke.turned(core::mem::take(&mut chain.delta));
                    let sum = &mut list[kept.spoke.chain()].delta;
                    *sum = *sum + kept.spoke.turned(delta);
                } else {
                    kept = ray;
                }
                before = ray;
            }
        }
    }

    /// Finds the chains of the boundary.
    pub(super) fn label(
        &mut self,
        outlines: &Outlines,
        edges: &PackedTree,
        frame: Bounds,
        rule: Rule,
        steps: &mut usize,
    ) -> Option<()> {
        let rings = &outlines.rings;
        if rings.len() > FEW_RINGS {
            self.rings.rebuild(frame, rings.len(), |ring| rings[ring].bounds);
        }
        self.pending.clear();
        for (number, ring) in rings.iter().enumerate() {
            let (first, lowest) = self.starts[number];
            if self.list[first as usize].is_labelled {
                continue;
            }
            let (point, mut below) = (outlines.points[ring.edges.start], Winding::ZERO);
            let mut add = |other: usize| {
                below = below + winding_below(point, outlines, &rings[other], edges, steps)?;
                Some(())
            };
            match rings.len() {
                ..=FEW_RINGS => (0..rings.len()).try_for_each(add)?,
                _ => self.rings.search(0..rings.len(), Bounds::of([point]), &mut add)?,
            }
            let mut known = Some((lowest, below + self.delta(lowest)));
            while let Some((spoke, left)) = known {
                // Seen from its head, a chain's left is on the right.
                let left = if spoke.end() == 0 { left } else { left - self.delta(spoke) };
                self.label_ring(spoke.chain(), left, rule);
                known = self.pending.pop();
            }
        }
        Some(())
    }

    /// Goes once around from a chain with this winding number on its left.
    #[inline]
    fn label_ring(&mut self, mut number: usize, mut left: Winding, rule: Rule) {
        while let chain @ Chain { is_labelled: false, .. } = &mut self.list[number] {
            let [on_left, on_right] = [left, left - chain.delta].map(|it| rule.fills(it));
            (chain.is_labelled, chain.leads) = (true, [on_left & !on_right, on_right & !on_left]);
            let (back, forth) = (Spoke::head(number as u32), Spoke::tail(chain.next));
            let (mut spoke, mut winding) = (chain.clockwise[1], left);
            while spoke != back {
                let other = &self.list[spoke.chain()];
                if spoke == forth {
                    left = winding;
                } else if !other.is_labelled & (spoke.end() == 0) {
                    self.pending.push((spoke, winding));
                }
                (spoke, winding) =
                    (other.clockwise[spoke.end()], winding - spoke.turned(other.delta));
            }
            number = forth.chain();
        }
    }

    /// The spokes that follow one clockwise around its point.
    #[inline(always)]
    pub(super) fn around(&self, start: Spoke) -> impl Iterator<Item = Spoke> {
        let mut spoke = start;
        core::iter::from_fn(move || {
            spoke = self.list[spoke.chain()].clockwise[spoke.end()];
            (spoke != start).then_some(spoke)
        })
    }

    #[inline(always)]
    pub(super) fn leads(&self, spoke: Spoke) -> bool {
        self.list[spoke.chain()].leads[spoke.end()]
    }

    #[inline(always)]
    fn delta(&self, spoke: Spoke) -> Winding {
        spoke.turned(self.list[spoke.chain()].delta)
    }
}

/// What a ring winds around the place just below a point, in sweep order.
#[inline]
fn winding_below(
    point: Point,
    outlines: &Outlines,
    ring: &Ring,
    edges: &PackedTree,
    steps: &mut usize,
) -> Option<Winding> {
    let mut winding = Winding::ZERO;
    if ring.bounds.contains(point) {
        let ray = Bounds { min: Point::new(point.x, ring.bounds.min.y), max: point };
        edges.search(ring.edges.clone(), ray, |edge| {
            let [tail, head] = outlines.segment(edge);
            let (from, to, turn) = match tail.precedes(head) {
                true => (tail, head, ring.turn),
                false => (head, tail, -ring.turn),
            };
            let spans = from.precedes(point) & point.precedes(to);
            if spans && orientation(from, to, point) == Orientation::CounterClockwise {
                winding = winding + turn;
            }
            *steps = steps.checked_sub(4)?;
            Some(())
        })?;
    }
    *steps = steps.checked_sub(4)?;
    Some(winding)
}

impl Ray {
    fn is_backward(&self) -> bool {
        self.direction[1].precedes(self.direction[0])
    }

    /// Counter-clockwise, from just after straight down.
    fn by_angle(&self, other: &Self) -> Ordering {
        let turn = || direction_turn(self.direction, other.direction) as i8;
        self.is_backward().cmp(&other.is_backward()).then_with(|| 0.cmp(&turn()))
    }
}

impl Spoke {
    #[inline(always)]
    pub(super) fn tail(chain: u32) -> Self {
        Self(2 * chain)
    }

    #[inline(always)]
    pub(super) fn head(chain: u32) -> Self {
        Self(2 * chain + 1)
    }

    #[inline(always)]
    pub(super) fn chain(self) -> usize {
        self.0 as usize / 2
    }

    /// 0 for the tail, and 1 for the head.
    #[inline(always)]
    pub(super) fn end(self) -> usize {
        self.0 as usize % 2
    }

    #[inline(always)]
    pub(super) fn opposite(self) -> Self {
        Self(self.0 ^ 1)
    }

    /// Its chain's delta, as seen from this end.
    #[inline(always)]
    fn turned(self, delta: Winding) -> Winding {
        core::hint::select_unpredictable(self.end() == 0, delta, -delta)
    }
}
