//! One pass of the lazy sweep: what each event does to the intervals.
//!
//! ```text
//!        an opening turn                     a closing turn
//!   ‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾         ‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾
//!              ____top______           ____top______
//!     host    o    middle                  middle   o    bottom
//!              ‾‾‾‾host‾‾‾‾‾           ‾‾‾bottom‾‾‾‾
//!   __________________________         __________________________
//! ```
//!
//! The turn is a start or end vertex if `middle` is an in-interval, and otherwise a split or merge
//! vertex. A closing turn knows its intervals from its chains. An opening turn must search.
//!
//! # What a search may assume
//!
//! Not that an interval is up to date. So a probe first advances the interval, if its lower edge
//! ends before the turn, and compares the turn with an edge that does span it. That work is not
//! extra, since the interval would have had to do it later. Nor can it run off the end of a chain:
//! every closing turn up to here has been an event, and has taken its chains out of the list.
//!
//! Nor that the list is in order, since a crossing may hide in an interval that lags. The search
//! probes the lower chains of in-intervals. Even in a list out of order, it ends between two
//! consecutive ones that it has probed (or at an end of the list), with the turn above the first and
//! not above the second. One chain lies between those, and a test against that picks the interval. So
//! the turn does lie between the two chains of its interval, and the [invariant](super) asks no more.
//! If the list was out of order, a later advance finds the crossing. If none does, it was in
//! order, and the interval was the only right one.
//!
//! For the same reason the list stays well-formed for any rings, validated or not. Only a closing
//! turn can find it unusable, if its two chains are not neighbours, and that ends the sweep.

use polyhew_predicates::{Orientation, Point};
use polyhew_support::internal::{OUTGROWS_CACHE, OrderedList, Place, prefetch};

use super::chains::{Chains, Event, Turn, TurnId, TurnKind};
use super::contacts::{Contacts, Fault};
use super::interval::{Edge, Interval, IntervalId, Sides, Status};
use super::visitor::Visitor;
use super::walker::{Walker, comes_first};
use crate::rings_ref::RingsRef;
use crate::{PolygonError, PolygonErrorKind};

/// How many events ahead a turn is prefetched, and then what its vertex leads to.
const TURN_LEAD: usize = 8;
const VERTEX_LEAD: usize = 4;

/// The fields of [`Status`] are borrowed one by one, as slices, which keeps them in registers.
struct Pass<'a, const VALIDATE: bool, V> {
    walker: Walker<'a, VALIDATE>,
    intervals: &'a mut [Interval],
    sides: &'a mut [Sides],
    in_intervals: &'a mut OrderedList,
    visitor: &'a mut V,
}

pub(super) fn run<const VALIDATE: bool, V: Visitor>(
    rings: RingsRef,
    chains: &Chains,
    status: &mut Status,
    contacts: &mut Contacts,
    visitor: &mut V,
) -> Result<(), PolygonError> {
    status.reset(chains.turn_count);
    contacts.reset(if VALIDATE { rings.hole_starts.len() } else { 0 });
    let Status { intervals, sides, in_intervals } = status;
    let walker = Walker { rings, filter: rings.filter(), successors: &chains.successors, contacts };
    let mut pass = Pass::<VALIDATE, V> { walker, intervals, sides, in_intervals, visitor };
    let mut previous = None;
    let outcome = chains.events().enumerate().try_for_each(|(index, Event { id, kind })| {
        if chains.turn_count >= OUTGROWS_CACHE {
            pass.prefetch(chains, index);
        }
        let turn = chains.turns[id.index()];
        // Two turns at one point need never share an interval, but they are consecutive events.
        if VALIDATE
            && let Some(previous) = previous.replace(turn.vertex)
            && rings.point(previous) == rings.point(turn.vertex)
        {
            pass.walker.contacts.record(turn.vertex, previous);
        }
        match kind {
            TurnKind::Opening => pass.open(id, turn),
            TurnKind::Closing => pass.close(id, turn),
        }
    });
    debug_assert!(
        outcome.is_err() || !pass.intervals[IntervalId::LOWEST].upper.exists(),
        "every chain has ended, so every interval has been advanced to its end"
    );
    match outcome {
        Ok(()) if VALIDATE && !contacts.is_clean() => contacts.verdict(&rings),
        Ok(()) => Ok(()),
        Err(fault) => Err(contacts.explain(fault)),
    }
}

impl<const VALIDATE: bool, V: Visitor> Pass<'_, VALIDATE, V> {
    /// Cuts the interval that holds an opening turn in three.
    #[inline]
    fn open(&mut self, id: TurnId, turn: Turn) -> Result<(), Fault> {
        let Turn { vertex, neighbours, previous_chain } = turn;
        let point = self.walker.rings.point(vertex);
        let edges = neighbours.map(|head| Edge { tail: vertex, head });
        let chains = [previous_chain, id.next_chain()];
        // Which of the two is the lower. If they overlap, the middle interval will find that.
        let second_head = self.walker.rings.point(neighbours[1]);
        let first_head = self.walker.rings.point(neighbours[0]);
        let low = usize::from(self.walker.filter.sign(point, first_head, second_head) < 0.0);
        let (lower, upper) = (edges[low], edges[1 - low]);
        let (lower_chain, upper_chain) = (chains[low], chains[1 - low]);

        let (host, place) = self.locate(id, point, lower.head)?;
        let old = self.intervals[host];
        debug_assert!(
            !(VALIDATE || host.is_inside()) || self.walker.holds(&old, point),
            "a search ends in an interval that holds the turn, even in a list out of order"
        );
        if VALIDATE {
            self.check_opening(turn, host)?;
        }
        let [inside, outside] = IntervalId::added_by(id);
        let (middle, top) = if host.is_inside() {
            self.visitor.split(vertex, old.front());
            (outside, inside)
        } else {
            (inside, outside)
        };
        let latest = vertex;
        self.intervals[host] = Interval { upper: lower, upper_chain: lower_chain, latest, ..old };
        self.intervals[middle] = Interval { lower, upper, upper_chain, latest };
        self.intervals[top] = Interval { lower: upper, latest, ..old };
        self.sides[lower_chain.index()] = Sides { below: host, above: middle };
        self.sides[upper_chain.index()] = Sides { below: middle, above: top };
        self.sides[old.upper_chain.index()].below = top;
        self.in_intervals.insert(place, inside.into());
        Ok(())
    }

    /// Finds the interval that the edge from `point` to the vertex `toward` starts in, and advances
    /// it past `point`. Returns it with the place for the new in-interval.
    ///
    /// That is the turn's lower edge, which decides where the turn touches a chain. If its upper one
    /// leaves on the other side, the rings cross, and the interval above finds that when it advances.
    #[inline]
    fn locate(
        &mut self,
        turn: TurnId,
        point: Point,
        toward: u32,
    ) -> Result<(IntervalId, Place), Fault> {
        let Self { walker, intervals, sides, in_intervals, visitor } = self;
        // A chain with a vertex at `point` must pass that too, to show the edge that leaves it.
        let limit = Point::new(point.x, point.y.next_up());
        // The last in-interval whose lower chain is below the turn. Intervals are numbered like
        // turns, so the turn's number is a hint of where to look.
        let (below, place) = in_intervals.search(
            Some(turn.into()),
            #[inline(always)]
            |id| {
                let interval = &mut intervals[IntervalId::new(id)];
                if comes_first(walker.rings.point(interval.lower.head), limit) {
                    walker.walk(interval, limit, *visitor)?;
                }
                Ok(walker.starts_above(interval.lower, point, toward))
            },
        )?;
        // The turn is in that interval, or else in the out-interval above it.
        let mut host = IntervalId::LOWEST;
        if let Some(id) = below.map(IntervalId::new) {
            let interval = &mut intervals[id];
            walker.advance(interval, limit, *visitor)?;
            if !walker.starts_above(interval.upper, point, toward) {
                return Ok((id, place));
            }
            host = sides[interval.upper_chain.index()].above;
        }
        walker.advance_unvisited(&mut intervals[host], limit)?;
        Ok((host, place))
    }

    /// Notes what an opening turn touches, and whether it begins a hole in the wrong place.
    #[inline]
    fn check_opening(&mut self, turn: Turn, host: IntervalId) -> Result<(), Fault> {
        let vertex = turn.vertex;
        let (interval, rings) = (self.intervals[host], self.walker.rings);
        if rings.hole_starts.first().is_some_and(|&first_hole| first_hole <= vertex) {
            self.walker.contacts.open_hole(&rings, vertex, host, interval.lower);
        }
        for edge in [interval.lower, interval.upper] {
            if edge.exists()
                && self.walker.side(edge, rings.point(vertex)) == Orientation::Collinear
            {
                // Either of the turn's edges may run along the one that it touches.
                for tail in turn.neighbours {
                    self.walker.contacts.touch(&rings, Edge { tail, head: vertex }, edge)?;
                }
            }
        }
        Ok(())
    }

    /// Advances the three intervals around a closing turn up to it, and joins them.
    #[inline]
    fn close(&mut self, id: TurnId, turn: Turn) -> Result<(), Fault> {
        let (vertex, point) = (turn.vertex, self.walker.rings.point(turn.vertex));
        let sides = [turn.previous_chain, id.next_chain()].map(|chain| self.sides[chain.index()]);
        // The list tells which chain is the lower, with no geometry.
        let low = usize::from(sides[0].above != sides[1].below);
        let (lower, upper) = (sides[low], sides[1 - low]);
        if lower.above != upper.below {
            return Err(self.find_crossing(vertex));
        }
        let (bottom, middle, top) = (lower.below, lower.above, upper.above);
        let Self { walker, intervals, visitor, .. } = self;
        if middle.is_inside() {
            walker.advance(&mut intervals[middle], point, *visitor)?;
            walker.advance_unvisited(&mut intervals[bottom], point)?;
            walker.advance_unvisited(&mut intervals[top], point)?;
            visitor.end(vertex, intervals[middle].front());
            self.in_intervals.remove(middle.into());
        } else {
            walker.advance_unvisited(&mut intervals[middle], point)?;
            walker.advance(&mut intervals[bottom], point, *visitor)?;
            walker.advance(&mut intervals[top], point, *visitor)?;
            visitor.on_upper_chain(vertex, intervals[bottom].front());
            visitor.on_lower_chain(vertex, intervals[top].front());
            self.in_intervals.remove(top.into());
        }
        // The turn must lie between the outer chains. That is the last test of the old intervals,
        // and shows that the two chains which become neighbours begin in order.
        let (below, above) = (intervals[bottom], intervals[top]);
        if below.lower.exists() {
            walker.check_side(below.upper, below.lower, Orientation::CounterClockwise)?;
        }
        if above.upper.exists() {
            walker.check_side(above.lower, above.upper, Orientation::Clockwise)?;
        }
        intervals[bottom] = Interval { lower: below.lower, latest: vertex, ..above };
        self.sides[above.upper_chain.index()].below = bottom;
        Ok(())
    }

    /// Another chain lies between the two that close at `vertex`, so the rings are invalid. To say
    /// where, this advances a copy of every interval. If none shows a fault, the chain in between
    /// runs through `vertex` itself.
    #[cold]
    fn find_crossing(&mut self, vertex: u32) -> Fault {
        let rings = self.walker.rings;
        let mut interval = self.intervals[IntervalId::LOWEST];
        while VALIDATE && interval.upper.exists() {
            interval = self.intervals[self.sides[interval.upper_chain.index()].above];
            let checked = self.walker.advance_unvisited(&mut interval, rings.point(vertex));
            let contacts = &mut self.walker.contacts;
            if let Err(fault) = checked.and_then(|()| contacts.check_apart(&rings, interval)) {
                return fault;
            }
        }
        self.walker.contacts.fail(rings.error(PolygonErrorKind::Crossing, vertex))
    }

    /// Fetches in two steps, since a turn must arrive before its vertex is known. The offsets cover
    /// the cache lines of the neighbours along the ring.
    #[inline(never)]
    fn prefetch(&self, chains: &Chains, event: usize) {
        if let Some(number) = chains.turn_of(event + TURN_LEAD).map(u32::from) {
            prefetch(&chains.turns, number, [0]);
            prefetch(self.sides, number, [-4, 4]);
            prefetch(self.intervals, number, [-4, -2, 0, 2, 4, 6]);
            self.in_intervals.prefetch(number);
        }
        if let Some(id) = chains.turn_of(event + VERTEX_LEAD) {
            let (vertex, [inside, _]) = (chains.turns[id.index()].vertex, IntervalId::added_by(id));
            prefetch(self.walker.rings.points, vertex, [-6, -2, 2, 6]);
            prefetch(&chains.successors, vertex, [0]);
            self.visitor.prefetch(vertex);
            self.in_intervals.prefetch_leaf(inside.into());
        }
    }
}
