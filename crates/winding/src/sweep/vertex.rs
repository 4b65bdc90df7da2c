//! Passing a vertex.
//!
//! ```text
//!                 top ╲   ╱ 2          The fragments that reach the vertex lie in the slots
//!       arrivals  ─────╲ ╱             above `below`, up to `top`. The departures take their
//!                  ─────●───── 1       place. Down the arrivals and up the departures is
//!                      ╱ ╲             counter-clockwise, which is the order of the spokes.
//!                     ╱   ╲ 0
//!        below ───────────────────
//! ```
//!
//! An interval between two departures is a new region. The one above them goes on as that above
//! `top`. Regions are joined where no boundary parts them.

use core::hint::select_unpredictable;

use polyhew_predicates::angular_order;
use polyhew_support::internal::NONE;

use super::crossing::is_hairline;
use super::starts::Departure;
use super::status::{Entry, Slot};
use super::{Spoke, Sweep};
use crate::arrangement::{Fragment, FragmentId, Side};
use crate::graph::{Edge, Vertex};

/// The `next` of a fragment until the sweep has reached the end that it leads to.
const UNLINKED: FragmentId = FragmentId::new(NONE);

impl Sweep<'_> {
    /// Passes the vertex if one edge simply follows another there, as at most.
    #[inline(always)]
    pub(super) fn pass_regular_vertex(&mut self) -> Option<()> {
        let (vertex, new) = (self.vertex, self.found.next_id());
        let (slot, Departure { head, delta, .. }) =
            (self.arrivals[vertex.index()], self.starts.only(vertex)?);
        let entry = self.status.get_mut(slot).filter(|_| !self.is_shared[vertex.index()])?;
        let Entry { fragment: old, below, interior, .. } = *entry;
        (entry.fragment, entry.head) = (new, head);
        entry.segment = [entry.segment[1], self.graph.point(head)];
        let arrived = &mut self.found.fragments[old.index()];
        debug_assert!(arrived.edge.head == vertex, "the slot is headed elsewhere");
        let mut fragment = Fragment {
            edge: Edge { tail: vertex, head, delta },
            interior,
            leaves_touch: false,
            ..*arrived
        };
        let runs_forward = interior == Some(Side::Above);
        (arrived.next, fragment.next) =
            select_unpredictable(runs_forward, (new, UNLINKED), (arrived.next, old));
        self.found.fragments.push(fragment);
        self.arrivals[head.index()] = slot;
        self.test_neighbours(below);
        self.test_neighbours(slot);
        Some(())
    }

    /// Passes a vertex at which any number of edges end and start.
    #[inline(never)]
    pub(super) fn pass_any_vertex(&mut self) {
        let below = self.slot_below();
        let top = self.arrive(below);
        self.gather_departures();
        let highest = self.depart(below, top);
        self.link_spokes();
        self.test_neighbours(below);
        if highest != below {
            self.test_neighbours(highest);
        }
    }

    /// The highest slot whose fragment passes strictly below the vertex.
    #[inline]
    fn slot_below(&self) -> Slot {
        let is_below = |slot: Slot| slot == Slot::BOTTOM || self.side(slot) > 0.0;
        let Some(arriving) = self.status.get(self.arrivals[self.vertex.index()]) else {
            return self.status.highest(is_below);
        };
        let mut slot = arriving.below;
        while !is_below(slot) {
            slot = self.status[slot].below;
        }
        slot
    }

    /// Ends the fragments that reach the vertex. Returns the highest one's entry, or that of `below`.
    #[inline]
    fn arrive(&mut self, below: Slot) -> Entry {
        let mut top = self.status[below];
        self.spokes.clear();
        while top.above != Slot::NONE && self.side(top.above) == 0.0 {
            top = self.status[top.above];
            let edge = &mut self.found.fragments[top.fragment.index()].edge;
            if edge.head != self.vertex {
                // It passes through, and the rest departs anew. That may cancel out, which leaves
                // no slot headed for its end.
                let head = core::mem::replace(&mut edge.head, self.vertex);
                self.arrivals[head.index()] = Slot::NONE;
                self.is_shared[head.index()] = true;
                self.starts.add(Edge { tail: self.vertex, head, delta: edge.delta });
            }
            let spoke = |side| Spoke { fragment: top.fragment, leads_in: side == Side::Above };
            self.spokes.extend(top.interior.map(spoke));
        }
        self.spokes.reverse();
        top
    }

    /// Orders the edges that start at the vertex from bottom to top. Of those that overlap, the
    /// shortest stands for all, and the others start again at its end.
    #[inline]
    fn gather_departures(&mut self) {
        let Self { graph, departures, starts, .. } = self;
        departures.clear();
        departures.extend(core::iter::from_fn(|| starts.take(self.vertex)));
        if departures.len() > 1 {
            let order = |a: Vertex, b: Vertex| {
                angular_order(graph.point(self.vertex), graph.point(a), graph.point(b))
            };
            departures.sort_unstable_by(|a, b| order(a.head, b.head).then(a.head.cmp(&b.head)));
            departures.dedup_by(|&mut longer, shortest| {
                let overlaps = order(longer.head, shortest.head).is_eq();
                if overlaps {
                    shortest.delta = shortest.delta + longer.delta;
                    if longer.head != shortest.head {
                        starts.add(Edge {
                            tail: shortest.head,
                            head: longer.head,
                            delta: longer.delta,
                        });
                    }
                }
                overlaps
            });
            // Edges that cancel out under the rule part nothing, but their heads are passed.
            departures.retain(|departure| {
                let is_ignored = self.rule.ignores(departure.delta);
                self.is_shared[departure.head.index()] |= is_ignored;
                !is_ignored
            });
        }
    }

    /// Puts the departures in place of the slots from above `below` up to `top`. Returns the highest
    /// slot that they take, or else `below`.
    #[inline]
    fn depart(&mut self, below: Slot, top: Entry) -> Slot {
        let (mut previous, mut under) = (below, self.status[below]);
        let mut spent = under.above;
        for index in 0..self.departures.len() {
            let Departure { head, delta, .. } = self.departures[index];
            let (fragment, winding) = (self.found.next_id(), under.winding + delta);
            let (was_inside, is_inside) =
                (self.rule.fills(under.winding), self.rule.fills(winding));
            let side = if is_inside { Side::Above } else { Side::Below };
            let interior = (was_inside != is_inside).then_some(side);
            let is_last = index + 1 == self.departures.len();
            let region = if is_last { top.region } else { self.found.new_region() };
            if was_inside & is_inside {
                self.found.joins.push([under.region, region]);
            }
            self.found.fragments.push(Fragment {
                edge: Edge { tail: self.vertex, head, delta },
                interior,
                region: if is_inside { region } else { under.region },
                next: UNLINKED,
                leaves_touch: false,
            });
            self.spokes.extend(interior.map(|_| Spoke { fragment, leads_in: !is_inside }));

            // Reusing a slot spares most vertices any change to the tree.
            let slot = if spent == top.above {
                self.status.insert_above(previous)
            } else {
                let next = self.status[spent].above;
                core::mem::replace(&mut spent, next)
            };
            let segment = [self.vertex, head].map(|end| self.graph.point(end));
            self.found.has_hairline |=
                index > 0 && is_hairline(under.segment, segment, self.graph.hairline);
            under = Entry {
                fragment,
                head,
                segment,
                below: previous,
                above: top.above,
                winding,
                interior,
                region,
            };
            self.status[slot] = under;
            self.status[previous].above = slot;
            self.arrivals[head.index()] = slot;
            previous = slot;
        }
        if self.departures.is_empty() && self.rule.fills(top.winding) {
            self.found.joins.push([under.region, top.region]);
        }
        while spent != top.above {
            self.status.remove(spent);
            spent = self.status[spent].above;
        }
        self.status[previous].above = top.above;
        if let Some(entry) = self.status.get_mut(top.above) {
            entry.below = previous;
        }
        previous
    }

    /// Leads each spoke that comes in on to the next one clockwise. The interior lies between those
    /// two, so a walk never crosses over to a region that only touches here.
    #[inline]
    fn link_spokes(&mut self) {
        let Some(mut before) = self.spokes.last().copied() else { return };
        for &spoke in &self.spokes {
            if spoke.leads_in {
                debug_assert!(!before.leads_in, "inside and outside take turns around a vertex");
                self.found.fragments[spoke.fragment.index()].next = before.fragment;
                self.found.fragments[before.fragment.index()].leaves_touch = self.spokes.len() > 2;
            }
            before = spoke;
        }
    }
}
