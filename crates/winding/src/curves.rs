//! What is to be filled: closed curves, each of which counts toward an operand.

use alloc::vec::Vec;
use core::mem::{replace, take};

use polyhew_polygon::internal::{RingsRef, shorten, winds_left};
use polyhew_polygon::{Limits, MultiPolygon, Part, Polygon, Resource};
use polyhew_predicates::{Bounds, Point};
use polyhew_support::internal::NONE;

use crate::graph::Graph;
use crate::loops::Loops;
use crate::outlines::Outlines;
use crate::resolve::resolve;
use crate::walk::Walk;
use crate::winding::{Rule, Winding};
use crate::{FillError, assemble, twins};

/// A polygon with no more points than this is not worth shortening.
const FEW_POINTS: usize = 8;

/// Rings that may meet in any way. It keeps its memory from one [fill](Self::fill) to the next.
///
/// Their points are new, unless they are given indices among those of the [sources](Self::of_sources).
/// A position that has several gets the least of those whose edges count.
///
/// ```
/// use polyhew_winding::{Curves, FillRule, Point, Rule, Winding};
///
/// let bow_tie = [[0, 0], [2, 2], [2, 0], [0, 2]].map(Point::from);
/// let mut curves = Curves::of_sources([bow_tie.len()]);
/// curves.add_ring(&bow_tie, Some(0), Winding::FIRST);
/// let wings = curves.fill(Rule::Fill(FillRule::NonZero))?;
/// // The crossing is numbered after the four given points.
/// assert_eq!((wings.len(), wings.parts()[0].indices()), (2, &[0, 4, 3][..]));
/// # Ok::<(), polyhew_winding::FillError>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Curves {
    outlines: Outlines,
    source_ends: Vec<u32>,
    limits: Limits,
    window: Option<Bounds>,
    chords: usize,
    /// The first point that was out of range.
    stray: Option<Point>,
    spare: Outlines,
    walk: Walk,
    loops: Loops,
}

impl Curves {
    /// No curves yet, for a result that names the points of polygons with so many each.
    pub fn of_sources(point_counts: impl IntoIterator<Item = usize>) -> Self {
        let mut curves = Self::default();
        curves.restart(point_counts, Limits::DEFAULT);
        curves
    }

    /// The same with these limits, in the memory that it has.
    #[inline]
    pub fn restart(&mut self, point_counts: impl IntoIterator<Item = usize>, limits: Limits) {
        let mut end = 0_u32;
        self.source_ends.clear();
        self.source_ends.extend(point_counts.into_iter().map(|count| {
            end = end.saturating_add(u32::try_from(count).unwrap_or(u32::MAX));
            end
        }));
        self.outlines.clear();
        (self.limits, self.window, self.chords, self.stray) = (limits, None, 0, None);
    }

    /// Bounds the [crossings](Resource::Crossings).
    #[must_use]
    pub fn limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }

    /// The same in place.
    pub fn set_limits(&mut self, limits: Limits) {
        self.limits = limits;
    }

    /// Lets the rings that are added next be wrong outside a box, or with `None` nowhere. Of what lies
    /// outside, little more than a pass over the points is then left.
    pub fn within(&mut self, window: impl Into<Option<Bounds>>) {
        self.window = window.into();
    }

    /// How many stretches outside a window have been replaced by their chords, which may cross anything.
    pub fn chords(&self) -> usize {
        self.chords
    }

    /// Makes room for so many more points.
    #[inline]
    pub fn reserve(&mut self, points: usize) {
        // Closing points and crossings join them.
        let room = points + points / 4 + 16;
        self.outlines.points.reserve(room);
        self.outlines.names.reserve(room);
    }

    /// The box around the points so far.
    pub fn bounds(&self) -> Bounds {
        self.outlines.bounds()
    }

    /// Adds a ring that winds `turn` around what lies on its left. Its points have the indices from
    /// `first` on, or are new if there is none.
    pub fn add_ring(&mut self, ring: &[Point], first: Option<u32>, turn: Winding) {
        self.check(ring);
        self.open_ring(ring, first, self.window);
        self.outlines.close(turn, false);
    }

    /// The same for points that each come with their index. The window does not apply.
    pub fn add_indexed_ring(
        &mut self,
        vertices: impl IntoIterator<Item = (Point, u32)>,
        turn: Winding,
    ) {
        let given = self.given();
        for (point, index) in vertices {
            self.check(&[point]);
            self.outlines.push(point, if index < given { index } else { NONE });
        }
        self.outlines.close(turn, false);
    }

    /// Adds a polygon's rings so that they wind `turn` around its interior, whichever way they run.
    pub fn add_polygon(&mut self, polygon: &Polygon, first: Option<u32>, turn: Winding) {
        let rings @ RingsRef { points, bounds, .. } = polygon.as_rings();
        if self.window.is_some_and(|window| !window.meets(bounds)) {
            return;
        }
        let is_within = |it: &Bounds| it.contains(bounds.min) & it.contains(bounds.max);
        let window = self.window.filter(|it| points.len() > FEW_POINTS && !is_within(it));
        for range in rings.ranges() {
            let (ring, is_shell) = (&points[range.clone()], range.start == 0);
            if self.open_ring(ring, first.map(|it| it.saturating_add(range.start as u32)), window) {
                let left = if is_shell { bounds } else { Bounds::of(ring.iter().copied()) }.min.x;
                let sign = if winds_left(ring, left) == is_shell { 1 } else { -1 };
                self.outlines.close(turn.times(sign), is_shell && !turn.is_negative());
            }
        }
    }

    /// Adds points without edges. They only lend their indices to the vertices at their positions.
    pub fn add_points(&mut self, points: &[Point], first: Option<u32>) {
        self.check(points);
        self.open_ring(points, first, None);
        self.outlines.close(Winding::ZERO, false);
    }

    /// Drops the edges that cancel each other whole, as those between neighbours in a layer do. That only
    /// saves time, and takes O(n) of it.
    pub fn drop_shared_edges(&mut self) {
        if self.check_all().is_ok() {
            twins::cancel(&mut self.outlines, &mut self.spare);
        }
    }

    /// The valid polygons of what the rule calls inside, by the [contract](crate). It leaves no curves.
    ///
    /// # Errors
    /// If a point is out of range, or the job is over a limit.
    #[inline]
    pub fn fill(&mut self, rule: Rule) -> Result<MultiPolygon, FillError> {
        Ok(self.fill_and_find_hairline(rule, 0.0)?.0)
    }

    /// The same, and how near the edges of the result come to each other, compared to `width`.
    ///
    /// # Errors
    /// Those of [`fill`](Self::fill).
    pub fn fill_and_find_hairline(
        &mut self,
        rule: Rule,
        width: f64,
    ) -> Result<(MultiPolygon, Hairline), FillError> {
        self.check_all()?;
        let (parts, hairline) = match self.walk(rule, width) {
            Some(parts) => (parts, Hairline::None),
            None => self.sweep(rule, width)?,
        };
        self.outlines.clear();
        Ok((MultiPolygon::from_valid_parts(parts, take(&mut self.source_ends)), hairline))
    }

    #[inline]
    pub(crate) fn walk(&mut self, rule: Rule, width: f64) -> Option<Vec<Part>> {
        let (given, bounds) = (self.given(), self.bounds());
        let Self { outlines, spare, walk, loops, limits, .. } = self;
        outlines.pack(bounds, spare);
        walk.run(outlines, bounds, rule, width, *limits, loops)?;
        Some(loops.parts(&outlines.points, &mut outlines.names, given))
    }

    pub(crate) fn sweep(
        &mut self,
        rule: Rule,
        width: f64,
    ) -> Result<(Vec<Part>, Hairline), FillError> {
        // The walk may have added crossings.
        self.outlines.truncate(self.outlines.open());
        let mut graph = Graph { hairline: width, ..self.graph(&[])? };
        // The sweep takes much memory of its own.
        if self.outlines.points.len() > 1 << 16 {
            (self.outlines, self.spare, self.walk) = Default::default();
        }
        let found = resolve(&mut graph, rule, self.limits)?;
        let hairline = if found.has_hairline { Hairline::Seen } else { Hairline::Unseen };
        Ok((assemble::parts(&mut graph, found, self.given(), &mut []), hairline))
    }

    /// The graph of the curves, and of `walls` that count toward the second operand.
    pub(crate) fn graph(&mut self, walls: &[[Point; 2]]) -> Result<Graph, FillError> {
        self.check(walls.as_flattened());
        self.check_all()?;
        Limits::OF_INDICES.check(Resource::Points, 2 * walls.len() as u64)?;
        let bounds = walls.iter().flatten().copied().fold(self.bounds(), Bounds::including);
        Ok(Graph::of(&mut self.outlines, walls, bounds))
    }

    /// Returns whether any point is left.
    #[inline]
    fn open_ring(&mut self, ring: &[Point], first: Option<u32>, window: Option<Bounds>) -> bool {
        let (first, given, outlines) = (first.unwrap_or(NONE), self.given(), &mut self.outlines);
        // Beyond the sources, points are new.
        let first = first.min(given);
        let name = |at: usize| if at < (given - first) as usize { first + at as u32 } else { NONE };
        let before = outlines.points.len();
        if let Some(window) = window {
            let mut next = 0;
            shorten(ring, window, |at| {
                self.chords += usize::from(replace(&mut next, at + 1) != at);
                outlines.push(ring[at], name(at));
            });
            if outlines.points.len() < before + 3 {
                outlines.truncate(before);
            }
        } else {
            outlines.points.extend_from_slice(ring);
            outlines.names.extend((0..ring.len()).map(name));
        }
        outlines.points.len() > before
    }

    #[inline]
    fn check(&mut self, points: &[Point]) {
        if !points.iter().fold(true, |all, point| all & point.is_in_range()) {
            self.stray = self.stray.or(points.iter().copied().find(|it| !it.is_in_range()));
        }
    }

    #[inline]
    fn check_all(&self) -> Result<(), FillError> {
        let count = self.outlines.points.len().max(self.given() as usize);
        Limits::OF_INDICES.check(Resource::Points, count as u64)?;
        self.stray.map_or(Ok(()), |point| Err(FillError::OutOfRange(point)))
    }

    fn given(&self) -> u32 {
        self.source_ends.last().copied().unwrap_or(0)
    }
}

/// Whether two edges of a result run side by side within some width.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hairline {
    /// No vertex is that near to an edge, unless it is on it.
    None,
    /// Two may.
    Seen,
    /// No two do that span some x in common, which vertical ones need not.
    Unseen,
}
