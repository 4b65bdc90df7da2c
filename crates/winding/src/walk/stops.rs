//! Finding where edges cross or touch, and that nothing else comes within a margin of those that cross.
//!
//! **Why rounding is then harmless.** Let the crossings slide to their rounded places. The boundary stays
//! valid unless a vertex meets an edge on the way, so it must have been within the margin of it:
//!
//! ```text
//!     a given vertex             a crossing
//!          ╲   ╱                  ╲     ╱          On each of its edges, a crossing has a *blur*:
//!           ╲ ╱                    ╲   ╱           the stretch that is within the margin of the
//!            ●                      ╲ ╱            other. A crossing that is near a third edge
//!     ───────────────            ────╳────         lies in a blur, or else an end is near.
//! ```
//!
//! Blurs that lie apart also prove the order of the stops, which is computed in floats.

use alloc::vec::Vec;

use polyhew_polygon::internal::PackedTree;
use polyhew_predicates::internal::nearest_to_crossing;
use polyhew_predicates::{
    Bounds, Orientation, Point, SegmentRelation, crossing_side, direction_turn, on_segment,
    segment_relation,
};
use polyhew_support::internal::NONE;

use super::margin::{Line, widened};
use crate::outlines::Outlines;

/// How many pairs may be tried for each edge, and for each crossing. A touch counts as several.
const STEPS_AN_EDGE: isize = 6;
const STEPS_A_CROSSING: isize = 12;
const STEPS_A_TOUCH: isize = 2;
/// Each may take a pass over all edges.
const MAX_NEAR_MISSES: usize = 64;

/// A place on an edge where a chain starts.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Stop {
    /// How far along the edge it is, from 0 to 1.
    share: f64,
    blur: f32,
    pub(super) edge: u32,
    /// Its [`Kind`], packed.
    number: u32,
    with: u32,
}

const START: u32 = NONE;
const TOUCH: u32 = NONE - 1;

#[derive(Clone, Copy, Debug)]
pub(super) enum Kind {
    /// The first vertex of a ring, which touches nothing.
    Start,
    /// This point is there: the edge's tail, another's vertex, or a rounded crossing of three or more.
    Touch(u32),
    /// The two stops of a crossing have an even number and the next. The odd one's edge goes to the left.
    Crossing { number: u32, with: u32 },
}

#[derive(Clone, Debug, Default)]
pub(super) struct Stops {
    /// Along the rings, once they are found.
    pub(super) list: Vec<Stop>,
    pub(super) crossings: usize,
    pub(super) has_touches: bool,
    /// The vertices that are within the margin of an edge, and not on it.
    pub(super) near_misses: Vec<Point>,
    spare: Vec<Stop>,
    counts: Vec<u32>,
}

impl Stops {
    #[inline(never)]
    pub(super) fn find(
        &mut self,
        outlines: &mut Outlines,
        edges: &PackedTree,
        margin: f64,
        most_crossings: usize,
    ) -> Option<()> {
        self.list.clear();
        self.list.reserve(32);
        self.near_misses.clear();
        (self.crossings, self.has_touches) = (0, false);
        for ring in &outlines.rings {
            self.list.push(Stop {
                edge: ring.edges.start as u32,
                number: START,
                ..Stop::default()
            });
            let mut before = ring.edges.end - 1;
            let mut line = Line::new(outlines.segment(before), margin);
            for edge in ring.edges.clone() {
                let next = Line::new(outlines.segment(edge), margin);
                if line.side(next.ends[1]).abs() <= line.doubt + next.doubt {
                    self.at_flat_corner(outlines, [before, edge], margin)?;
                }
                (before, line) = (edge, next);
            }
        }
        edges.pairs(margin, STEPS_AN_EDGE, |first, second, steps| {
            let [a, b] = [first, second].map(|edge| Line::new(outlines.segment(edge), margin));
            let (of_a, of_b) = (a.ends.map(|it| b.side(it)), b.ends.map(|it| a.side(it)));
            *steps -= 1;
            if b.has_beside(of_a) | a.has_beside(of_b) | outlines.are_ends(first, second) {
                return Some(());
            }
            if !(b.is_clear_of(of_a) & a.is_clear_of(of_b)) {
                *steps -= STEPS_A_TOUCH;
                return self.at_near_ends(outlines, [first, second], margin);
            }
            let number = 2 * self.crossings as u32;
            let stop = |[edge, with]: [u32; 2], [from, to]: [f64; 2], other: Line| {
                let scale = 1.0 / (from - to);
                let (share, blur) = (from * scale, (other.doubt * scale.abs()) as f32);
                Stop { share, blur, edge, number: number + u32::from(to > 0.0), with }
            };
            let [first, second] = [first as u32, second as u32];
            self.list.extend([stop([first, second], of_a, b), stop([second, first], of_b, a)]);
            (self.crossings, *steps) = (self.crossings + 1, *steps + STEPS_A_CROSSING);
            (self.crossings <= most_crossings).then_some(())
        })?;
        self.sort(outlines.points.len());
        self.near_misses.iter().try_for_each(|&point| {
            edges.search(
                0..outlines.points.len(),
                widened(Bounds::of([point]), 2.0 * margin),
                |edge| {
                    let stops =
                        &self.list[self.list.partition_point(|it| (it.edge as usize) < edge)..];
                    let mut own = stops.iter().take_while(|it| it.edge as usize == edge);
                    own.all(|it| it.vertex().is_some()).then_some(())
                },
            )
        })?;
        self.merge(outlines)
    }

    /// For edges that follow each other on about one line.
    #[inline(never)]
    fn at_flat_corner(
        &mut self,
        outlines: &Outlines,
        [before, after]: [usize; 2],
        margin: f64,
    ) -> Option<()> {
        let ([a, b], [_, c]) = (outlines.segment(before), outlines.segment(after));
        // The tip of a spike parts two chains that coincide.
        if a.precedes(b) != b.precedes(c) {
            self.add_touch(after, after, 0.0, 0.0);
        }
        self.approach(outlines, before, after, margin)
    }

    /// For edges of which one has an end near the other's line. Heads are left to the next edges.
    #[inline(never)]
    fn at_near_ends(&mut self, outlines: &Outlines, pair: [usize; 2], margin: f64) -> Option<()> {
        self.approach(outlines, pair[0], pair[1], margin)?;
        self.approach(outlines, pair[1], pair[0], margin)?;
        let [a, b] = pair.map(|edge| outlines.segment(edge));
        let share_an_end = a.iter().any(|end| b.contains(end));
        (share_an_end || segment_relation(a, b) != SegmentRelation::Crossing).then_some(())
    }

    /// Adds the stops for a vertex that is on an edge, or notes it if it is only near.
    #[inline]
    fn approach(
        &mut self,
        outlines: &Outlines,
        vertex: usize,
        edge: usize,
        margin: f64,
    ) -> Option<()> {
        let (point, ends @ [tail, head]) = (outlines.points[vertex], outlines.segment(edge));
        let line = Line::new(ends, margin);
        if point == head || !line.may_touch(point, margin) {
            return Some(());
        } else if point != tail {
            if !on_segment(ends, point) {
                self.near_misses.push(point);
                return (self.near_misses.len() <= MAX_NEAR_MISSES).then_some(());
            }
            let (x, y) = (head.x - tail.x, head.y - tail.y);
            let (part, whole) =
                if x.abs() > y.abs() { (point.x - tail.x, x) } else { (point.y - tail.y, y) };
            let blur = margin / whole.abs() + f64::EPSILON;
            (blur < part / whole && part / whole + blur < 1.0).then_some(())?;
            self.add_touch(edge, vertex, part / whole, blur as f32);
        }
        self.add_touch(vertex, vertex, 0.0, 0.0);
        Some(())
    }

    fn add_touch(&mut self, edge: usize, vertex: usize, share: f64, blur: f32) {
        self.list.push(Stop { share, blur, edge: edge as u32, number: TOUCH, with: vertex as u32 });
        self.has_touches = true;
    }

    #[inline(never)]
    fn sort(&mut self, edge_count: usize) {
        let Self { list, spare, counts, .. } = self;
        // Shares are not negative, so their bits are in order.
        if list.len() <= 20 {
            return list.sort_unstable_by_key(|it| {
                u128::from(it.edge) << 64 | u128::from(it.share.to_bits())
            });
        }
        counts.clear();
        counts.resize(edge_count, 0);
        list.iter().for_each(|stop| counts[stop.edge as usize] += 1);
        let mut total = 0;
        counts.iter_mut().for_each(|count| total += core::mem::replace(count, total));
        spare.resize(list.len(), Stop::default());
        for stop in list.iter() {
            spare[counts[stop.edge as usize] as usize] = *stop;
            counts[stop.edge as usize] += 1;
        }
        core::mem::swap(list, spare);
        for on_edge in list.chunk_by_mut(|a, b| a.edge == b.edge) {
            on_edge.sort_unstable_by_key(|stop| stop.share.to_bits());
        }
    }

    /// Makes one stop of those at one point, and gives up if others blur into each other.
    #[inline(never)]
    fn merge(&mut self, outlines: &mut Outlines) -> Option<()> {
        let are_apart =
            |list: &[Stop]| list.windows(2).fold(true, |all, it| all & it[0].is_apart(&it[1]));
        if are_apart(&self.list) {
            return Some(());
        }
        self.spare.clear();
        self.has_touches = true;
        for run in self.list.chunk_by(|a, b| !a.is_apart(b)) {
            self.spare.push(if let [only] = run { *only } else { Stop::of_run(run, outlines)? });
        }
        core::mem::swap(&mut self.list, &mut self.spare);
        are_apart(&self.list).then_some(())
    }
}

impl Stop {
    /// The touch that some stops of an edge are, if they are at exactly one point.
    fn of_run(run: &[Self], outlines: &mut Outlines) -> Option<Self> {
        let segment = |edge: u32| outlines.segment(edge as usize);
        let (own, given) = (segment(run[0].edge), run.iter().find_map(Self::vertex));
        let other = |stop: &Self| match stop.kind() {
            Kind::Crossing { with, .. } => Some(segment(with)),
            _ => None,
        };
        let point = |stop: &Self| match stop.vertex() {
            Some(vertex) => Some(outlines.points[vertex as usize]),
            None => Some(nearest_to_crossing(own, other(stop)?)),
        };
        // Edges that coincide may cancel, and would leave a needless bend in the one that they cross.
        let concur = |pair: &[Self]| {
            other(&pair[0]).zip(other(&pair[1])).is_some_and(|(a, b)| {
                direction_turn(a, b) != Orientation::Collinear
                    && crossing_side(own, a, b) == Orientation::Collinear
            })
        };
        // A vertex that is so near to an edge is known to be on it.
        let first = point(&run[0])?;
        (run[1..].iter().all(|it| point(it) == Some(first))).then_some(())?;
        (given.is_some() || run.windows(2).all(concur)).then_some(())?;
        let vertex = given.unwrap_or_else(|| {
            outlines.push(first, NONE);
            outlines.points.len() as u32 - 1
        });
        let spread = (run[run.len() - 1].share - run[0].share) as f32;
        let blur = run.iter().map(|it| it.blur).fold(0.0, f32::max) + spread;
        Some(Self { blur, number: TOUCH, with: vertex, ..run[0] })
    }

    /// Whether a later stop is on another edge, or clear of this one.
    #[inline(always)]
    fn is_apart(&self, later: &Self) -> bool {
        (later.edge != self.edge) | (later.share - self.share > f64::from(later.blur + self.blur))
    }

    #[inline(always)]
    pub(super) fn kind(&self) -> Kind {
        match *self {
            Self { number: START, .. } => Kind::Start,
            Self { number: TOUCH, with, .. } => Kind::Touch(with),
            Self { number, with, .. } => Kind::Crossing { number, with },
        }
    }

    /// The point that is there, unless it is a crossing of two.
    #[inline(always)]
    fn vertex(&self) -> Option<u32> {
        match self.kind() {
            Kind::Start => Some(self.edge),
            Kind::Touch(vertex) => Some(vertex),
            Kind::Crossing { .. } => None,
        }
    }

    #[inline(always)]
    pub(super) fn is_at_tail(&self) -> bool {
        self.share == 0.0
    }
}
