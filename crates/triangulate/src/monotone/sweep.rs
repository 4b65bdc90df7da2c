//! What the monotone sweep does at each vertex. [`partition`](super::partition) has the method.

use alloc::vec::Vec;

use polyhew_predicates::Orientation;

use super::event::Event;
use super::graph::Arrivals;
use super::status::{ActiveEdge, Slot, Status};
use crate::trapezoid::Trapezoid;

/// Why a graph cannot be swept. Edges are numbered as in [`Graph`](super::graph::Graph).
#[derive(Clone, Copy, Debug)]
pub(crate) enum Conflict {
    Crossing([u32; 2]),
    EdgeOutside(u32),
    PointOutside(u32),
}

#[derive(Clone, Debug, Default)]
pub(super) struct SweepLine {
    pub(super) status: Status,
    /// How many vertices were the head of no edge, and had to search the status.
    pub(super) searches: usize,
    /// The edges that start at the current vertex.
    departures: Vec<u32>,
    /// The edges' stretches between vertices, once for each side that has the interior on its left.
    pub(super) sides: Vec<[u32; 2]>,
    pub(super) diagonals: Vec<[u32; 2]>,
    /// A sweep lists these or the diagonals, as its parameter `TRAPEZOIDS` says.
    pub(super) trapezoids: Vec<Trapezoid>,
}

impl SweepLine {
    pub(super) fn reset(&mut self, edge_count: usize) {
        self.status.reset(edge_count);
        self.searches = 0;
        self.sides.clear();
        self.sides.reserve(edge_count);
        self.diagonals.clear();
        self.trapezoids.clear();
    }

    /// Replaces the edges that arrive at a vertex by those that depart from it.
    #[inline]
    pub(super) fn handle<const TRAPEZOIDS: bool>(
        &mut self,
        event: &mut Event,
    ) -> Result<(), Conflict> {
        let below = self.edge_below(event)?;
        let above = self
            .arrive::<TRAPEZOIDS>(event, below)
            .map_err(|seen| self.find_crossing(event).unwrap_or(seen))?;
        event.sort_departures(&mut self.departures);
        self.depart(event, below, above);
        Ok(())
    }

    /// The highest edge that passes strictly below the vertex.
    #[inline]
    fn edge_below(&mut self, event: &mut Event) -> Result<Slot, Conflict> {
        let status = &self.status;
        let Arrivals { count, slot: mut current } = *event.edges.arrivals(event.vertex);
        if count == 0 {
            self.searches += 1;
            let is_below = |active: &_| event.side_of(active) == Orientation::CounterClockwise;
            return Ok(status.search(event.vertex, is_below));
        }

        // Most vertices need no search: step down from an edge that is known to arrive.
        debug_assert_eq!(event.edges.head(status[current].edge), event.vertex);
        while status[current].below != Slot::FLOOR {
            let next = status[current].below;
            match event.side_of(&status[next]) {
                Orientation::CounterClockwise => return Ok(next),
                Orientation::Collinear => current = next,
                Orientation::Clockwise => {
                    return Err(Conflict::Crossing([status[next].edge, status[current].edge]));
                }
            }
        }
        Ok(Slot::FLOOR)
    }

    /// Ends the edges that reach the vertex, adds the diagonals that are due, and gathers the
    /// departures. Returns the first slot above the vertex.
    #[inline]
    fn arrive<const TRAPEZOIDS: bool>(
        &mut self,
        event: &mut Event,
        below: Slot,
    ) -> Result<Slot, Conflict> {
        let vertex = event.vertex;
        // `under` goes up through the intervals that the vertex touches.
        let mut under = self.status[below];
        let mut nothing_arrives = true;
        while let Some(&active) = self.status.get(under.above) {
            match event.side_of(&active) {
                Orientation::Collinear => nothing_arrives = false,
                Orientation::Clockwise => break,
                Orientation::CounterClockwise => {
                    return Err(Conflict::Crossing([under.edge, active.edge]));
                }
            }
            if !under.is_inside && !active.is_inside {
                return Err(Conflict::EdgeOutside(active.edge));
            }
            if under.is_inside {
                self.sides.push([vertex, active.tail]);
            }
            if active.is_inside {
                self.sides.push([active.tail, vertex]);
            }
            if TRAPEZOIDS {
                self.close_trapezoid(event, &under);
            } else if under.helper_is_merge {
                self.diagonals.push([under.helper, vertex]);
            }
            let head = event.edges.head(active.edge);
            event.edges.arrivals(head).count -= 1;
            // An edge that runs on through the vertex is cut, and departs from it again.
            if head != vertex {
                event.edges.start_at(vertex, active.edge);
            }
            under = active;
        }
        // An edge that ends here was not among those, so it has crossed another.
        if event.edges.arrivals(vertex).count > 0 {
            return Err(self.find_crossing(event).expect("edges in order arrive together"));
        }
        // The last interval. One diagonal serves both a merge vertex and a split vertex after it.
        let is_split = nothing_arrives && under.is_inside;
        if TRAPEZOIDS {
            self.close_trapezoid(event, &under);
        } else if under.helper_is_merge || is_split {
            debug_assert!(
                event.points[under.helper as usize].precedes(event.points[vertex as usize]),
                "every in-interval has a helper, which the sweep has passed"
            );
            self.diagonals.push([under.helper, vertex]);
        }
        self.departures.clear();
        while let Some(edge) = event.edges.take_from(vertex) {
            self.departures.push(edge);
        }
        if nothing_arrives && !under.is_inside && self.departures.is_empty() {
            return Err(Conflict::PointOutside(vertex));
        }
        Ok(under.above)
    }

    /// Lists the trapezoid above an edge, from its helper to the vertex, if that is interior.
    #[inline]
    fn close_trapezoid(&mut self, event: &Event, under: &ActiveEdge) {
        if let Some(over) = self.status.get(under.above).filter(|_| under.is_inside) {
            // An edge that runs through the vertex is cut there.
            let [floor, ceiling] = [under, over].map(|active| match event.side_of(active) {
                Orientation::Collinear => [active.tail, event.vertex],
                _ => [active.tail, event.edges.head(active.edge)],
            });
            self.trapezoids.push(Trapezoid { walls: [under.helper, event.vertex], floor, ceiling });
        }
    }

    /// Two neighbouring edges that have changed places by this vertex. A crossing shows only at a
    /// vertex next to it, so until then it can make other things seem wrong.
    #[cold]
    fn find_crossing(&self, event: &Event) -> Option<Conflict> {
        let mut neighbours = self.status.edges().zip(self.status.edges().skip(1));
        let side = |active| event.side_of(active) as i8;
        let (low, high) = neighbours.find(|&(low, high)| side(low) < side(high))?;
        Some(Conflict::Crossing([low.edge, high.edge]))
    }

    /// Puts the departures in place of the edges between `below` and `above`, and makes the vertex
    /// the helper of every interval that it touches.
    #[inline]
    fn depart(&mut self, event: &mut Event, below: Slot, above: Slot) {
        let (vertex, status) = (event.vertex, &mut self.status);
        let lowest = &mut status[below];
        lowest.helper = vertex;
        lowest.helper_is_merge = lowest.is_inside && self.departures.is_empty();
        // The slots from `spent` up to `above` hold the edges that arrived.
        let (mut previous, mut spent, mut is_inside) = (below, lowest.above, lowest.is_inside);
        for &edge in &self.departures {
            is_inside ^= event.edges.is_boundary(edge);
            // Reusing a slot spares a regular vertex any change to the tree.
            let mut slot = spent;
            if spent != above {
                spent = status[spent].above;
            } else {
                slot = status.insert_above(previous, edge);
            }
            status[slot] = ActiveEdge {
                edge,
                tail: vertex,
                below: previous,
                above,
                helper: vertex,
                helper_is_merge: false,
                is_inside,
            };
            status[previous].above = slot;
            let arrivals = event.edges.arrivals(event.edges.head(edge));
            *arrivals = Arrivals { count: arrivals.count + 1, slot };
            previous = slot;
        }
        while spent != above {
            spent = status.remove(spent);
        }
        status.link(previous, above);
    }
}
