//! The vertical decompositions of stretches of a boundary.
//!
//! A stretch is a line with two sides and no interior. Walls go up and down from each of its
//! vertices until they hit it. One that leaves at the top comes back from the bottom, as on a
//! cylinder, so every trapezoid has a floor and a ceiling. We call these *spans*.
//!
//! A walk around the stretch, out on one side and back on the other, keeps the free space on its
//! left. It follows floors to the right and ceilings to the left, and the spans are linked in that order.
//!
//! ```text
//!            ←  ceiling  ←
//!          ,---:-------:------o
//!         o    :       :
//!          `---o-------o
//!            →   floor  →
//! ```

use alloc::vec::Vec;
use core::ops::Index;

use polyhew_predicates::internal::OrientationFilter;
use polyhew_predicates::{Bounds, Point};
use polyhew_support::internal::handle;

use crate::trapezoid::Trapezoid;

handle! {
    /// A trapezoid's two spans differ in the last bit.
    #[derive(Default)]
    pub(super) SpanId
}

impl SpanId {
    /// The span across the trapezoid.
    pub(super) fn mate(self) -> Self {
        Self(self.0 ^ 1)
    }
}

/// Along the links or against them.
pub(super) type Way = usize;
pub(super) const FORWARD: Way = 0;
pub(super) const BACKWARD: Way = 1;

/// An edge, directed so that the side meant is on its left.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Side {
    pub(super) tail: u32,
    pub(super) head: u32,
}

impl Side {
    pub(super) fn end(self, way: Way) -> u32 {
        [self.head, self.tail][way]
    }

    pub(super) fn reversed(self) -> Self {
        Self { tail: self.head, head: self.tail }
    }

    fn number(self) -> usize {
        2 * self.tail as usize + usize::from(self.head < self.tail)
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Span {
    pub(super) side: Side,
    /// The vertex at whose wall it ends. It starts where its mate ends.
    to: u32,
    /// Its neighbour each way.
    pub(super) links: [SpanId; 2],
}

/// The maps of all stretches, which share one pool of spans.
#[derive(Clone, Debug)]
pub(super) struct Map {
    points: Vec<Point>,
    pub(super) filter: OrientationFilter,
    spans: Vec<Span>,
    /// The first span on each side.
    firsts: Vec<SpanId>,
    /// A span of each trapezoid that can be used again.
    pub(super) free: Vec<SpanId>,
    /// Those that the current merge has passed, and may yet read.
    pub(super) passed: Vec<SpanId>,
    /// The steps of all merges so far.
    pub(super) steps: usize,
}

impl Default for Map {
    fn default() -> Self {
        Self {
            points: Vec::new(),
            filter: OrientationFilter::new(Bounds::EMPTY),
            spans: Vec::new(),
            firsts: Vec::new(),
            free: Vec::new(),
            passed: Vec::new(),
            steps: 0,
        }
    }
}

impl Map {
    pub(super) fn reset(&mut self, points: impl Iterator<Item = Point>, filter: OrientationFilter) {
        self.points.clear();
        self.points.extend(points);
        self.firsts.clear();
        self.firsts.resize(2 * self.points.len(), SpanId::default());
        self.spans.clear();
        self.free.clear();
        self.passed.clear();
        (self.filter, self.steps) = (filter, 0);
    }

    pub(super) fn points(&self) -> &[Point] {
        &self.points
    }

    pub(super) fn point(&self, vertex: u32) -> Point {
        self.points[vertex as usize]
    }

    pub(super) fn heads_right(&self, side: Side) -> bool {
        self.point(side.tail).precedes(self.point(side.head))
    }

    /// The vertex at whose wall a span ends, going one way.
    pub(super) fn end(&self, span: SpanId, way: Way) -> u32 {
        self.spans[span.index() ^ way].to
    }

    pub(super) fn first_on(&self, side: Side) -> SpanId {
        self.firsts[side.number()]
    }

    pub(super) fn span_count(&self) -> usize {
        self.spans.len()
    }

    /// Makes a trapezoid, and returns its span on the first side, which runs between the two walls in
    /// their order. The caller links both spans.
    pub(super) fn add(&mut self, sides: [Side; 2], [from, to]: [u32; 2]) -> SpanId {
        let span = self.free.pop().unwrap_or_else(|| {
            self.spans.extend([Span::default(); 2]);
            SpanId(self.spans.len() as u32 - 2)
        });
        for (id, side, from, to) in [(span, sides[0], from, to), (span.mate(), sides[1], to, from)]
        {
            self.spans[id.index()] = Span { side, to, links: [id; 2] };
            if from == side.tail {
                self.firsts[side.number()] = id;
            }
        }
        span
    }

    /// Makes `next` follow `span`, going one way.
    pub(super) fn link(&mut self, span: SpanId, way: Way, next: SpanId) {
        self.spans[span.index()].links[way] = next;
        self.spans[next.index()].links[way ^ 1] = span;
    }

    /// The trapezoids inside the ring, once it is closed.
    pub(super) fn interior(&self) -> impl Iterator<Item = Trapezoid> {
        let last = self.points.len() as u32 - 1;
        let first = self.first_on(Side { tail: last - 1, head: last });
        let next = move |&span: &SpanId| Some(self[span].links[FORWARD]).filter(|&it| it != first);
        // The links that an invalid ring leaves may never lead back.
        let spans = core::iter::successors(Some(first), next).take(self.spans.len());
        spans.filter(|&span| self.heads_right(self[span].side)).map(|span| {
            let [floor, ceiling] = [span, span.mate()].map(|it| self[it].side);
            // The leftmost vertex has two numbers, and is no cusp under either.
            let walls = [self.end(span, BACKWARD), self.end(span, FORWARD)];
            Trapezoid {
                walls,
                floor: [floor.tail, floor.head],
                ceiling: [ceiling.head, ceiling.tail],
            }
        })
    }
}

impl Index<SpanId> for Map {
    type Output = Span;

    fn index(&self, span: SpanId) -> &Span {
        &self.spans[span.index()]
    }
}
