//! The point of a polygon that is farthest from its boundary, by branch and bound on squares.
//!
//! Nowhere in a square is the distance to the boundary greater than at its centre plus half the diagonal.
//! The square with the greatest such *bound* is quartered, until none beats the best centre by more than
//! the tolerance. Two things make that fast:
//!
//! - A square keeps only the edges that can be the nearest somewhere in it.
//! - Along a corridor the distance has a level ridge, which that bound would cover with tiny squares. But
//!   the distance is at most the mean of those to the two walls, which is convex, and so greatest at a corner.

use alloc::collections::BinaryHeap;
use alloc::vec::Vec;
use core::f64::consts::SQRT_2;
use core::ops::Range;

use polyhew_polygon::{Bounds, Polygon};
use polyhew_predicates::{Orientation, Point, orientation};

use crate::frame::SQUARE;
use crate::vector::{Vector, grid_step};

/// The search ends once the squares' lists have had this many entries, and 64 for each edge.
const WORK_LIMIT: usize = 1 << 23;

/// Leaves out each vertex that is nearer than `blur` to the last one kept.
#[inline]
pub(super) fn for_each_edge(
    polygon: &Polygon,
    blur: f64,
    scale: f64,
    mut visit: impl FnMut([Point; 2]),
) {
    let least = (blur * scale) * (blur * scale);
    for ring in polygon.rings() {
        let mut from = ring[0];
        for &to in &ring[1..] {
            let step = Vector::between(from, to) * scale;
            if step.dot(step) >= least {
                visit([core::mem::replace(&mut from, to), to]);
            }
        }
        visit([from, ring[0]]);
    }
}

pub(super) struct Edge {
    ends: [Point; 2],
    /// From the first end to the second, and that over its squared length.
    along: Vector,
    inverse: Vector,
}

impl Edge {
    #[inline]
    pub(super) fn new(ends: [Point; 2], scale: f64) -> Self {
        let along = Vector::between(ends[0], ends[1]) * scale;
        Self { ends, along, inverse: along * (1.0 / along.dot(along).max(f64::MIN_POSITIVE)) }
    }

    /// To its nearest point.
    #[inline(always)]
    pub(super) fn way_from(&self, point: Point, scale: f64) -> Vector {
        let to_start = Vector::between(point, self.ends[0]) * scale;
        to_start + self.along * (-to_start.dot(self.inverse)).clamp(0.0, 1.0)
    }
}

struct Square {
    center: Point,
    half_side: f64,
    is_inside: bool,
    distance: f64,
    /// Its edges, in `Search::lists`.
    list: Range<usize>,
}

/// Points are in the caller's coordinates. Vectors and lengths are scaled, so that squares cannot underflow.
pub(super) struct Search {
    edges: Vec<Edge>,
    scale: f64,
    tolerance: f64,
    /// The coordinates cannot tell the quarters of a square with less than this for half a side.
    finest: f64,
    /// The best centre so far, and its distance from the boundary.
    best: (Point, f64),
    /// The greatest bound of the squares that have been given up.
    given_up: f64,
    squares: Vec<Square>,
    /// Each open square's bound and number. Positive floats are in the order of their bits.
    open: BinaryHeap<(u64, usize)>,
    lists: Vec<u32>,
    /// From the latest centre to the nearest point of each edge that was measured.
    ways: Vec<Vector>,
}

impl Search {
    pub(super) fn new(polygon: &Polygon, blur: f64, scale: f64, tolerance: f64) -> Self {
        let mut all = Vec::with_capacity(if blur > 0.0 { 0 } else { polygon.points().len() + 1 });
        for_each_edge(polygon, blur, scale, |ends| all.push(Edge::new(ends, scale)));
        let (lists, best) = (Vec::from_iter(0..all.len() as u32), (all[0].ends[0], 0.0));
        let (squares, open, ways) = Default::default();
        let bounds = polygon.bounds();
        let finest = 2.0 * grid_step(bounds) * scale;
        let mut search = Self {
            edges: all,
            scale,
            tolerance: (tolerance * scale).max(finest),
            finest,
            best,
            given_up: 0.0,
            squares,
            open,
            lists,
            ways,
        };

        let middle =
            Point::new(bounds.min.x.midpoint(bounds.max.x), bounds.min.y.midpoint(bounds.max.y));
        search.add(
            &search.outside(bounds),
            middle,
            bounds.width().max(bounds.height()) * scale / 2.0,
        );
        search
    }

    /// The best centre, its distance from the boundary, and the upper bound, none of them scaled.
    pub(super) fn run(mut self, bounds: Bounds) -> (Point, f64, f64) {
        let bound = self.branch_and_bound();
        // A polygon that is thinner than the tolerance should still get a centre inside.
        for share in [0.5, 0.382, 0.618] {
            if self.best.1 == 0.0 {
                self.try_line(bounds, share);
            }
        }
        (self.best.0, self.best.1 / self.scale, bound.max(self.best.1) / self.scale)
    }

    fn branch_and_bound(&mut self) -> f64 {
        let limit = WORK_LIMIT + 64 * self.edges.len();
        while let Some((bound, number)) = self.open.pop() {
            let bound = f64::from_bits(bound);
            if self.is_hopeless(bound) || self.lists.len() + 8 * self.squares.len() > limit {
                return bound.max(self.given_up);
            }
            let parent = Square { list: self.squares[number].list.clone(), ..self.squares[number] };
            let half_side = parent.half_side / 2.0;
            for corner in SQUARE {
                self.add(
                    &parent,
                    (corner * (half_side / self.scale)).from(parent.center),
                    half_side,
                );
            }
        }
        self.given_up
    }

    fn is_hopeless(&self, bound: f64) -> bool {
        bound <= self.best.1 + self.tolerance
    }

    /// Tries the middle of the widest stretch of a level line that is inside.
    fn try_line(&mut self, bounds: Bounds, share: f64) {
        let y = bounds.min.y + share * bounds.height();
        let crossed =
            self.edges.iter().map(|edge| edge.ends).filter(|[a, b]| (a.y > y) != (b.y > y));
        let mut xs =
            Vec::from_iter(crossed.map(|[a, b]| a.x + (b.x - a.x) * ((y - a.y) / (b.y - a.y))));
        xs.sort_unstable_by(f64::total_cmp);
        let stretches = xs.as_chunks::<2>().0.iter();
        if let Some([from, to]) = stretches.max_by(|a, b| (a[1] - a[0]).total_cmp(&(b[1] - b[0]))) {
            self.add(&self.outside(bounds), Point::new(from.midpoint(*to), y), 0.0);
        }
    }

    /// A parent for squares that have none.
    fn outside(&self, bounds: Bounds) -> Square {
        let list = 0..self.edges.len();
        Square { center: bounds.max, half_side: 0.0, is_inside: false, distance: 0.0, list }
    }

    fn listed(&self, list: Range<usize>) -> impl Iterator<Item = &Edge> {
        self.lists[list].iter().map(|&edge| &self.edges[edge as usize])
    }

    fn add(&mut self, parent: &Square, center: Point, half_side: f64) {
        let mut ways = core::mem::take(&mut self.ways);
        ways.clear();
        ways.extend(self.listed(parent.list.clone()).map(|edge| edge.way_from(center, self.scale)));
        let squares = ways.iter().map(|way| way.dot(*way));
        let distance =
            libm::sqrt(squares.fold(f64::MAX, |least, it| if it < least { it } else { least }));
        let reach = SQRT_2 * half_side;
        if self.is_hopeless(distance + reach) && distance <= self.best.1 {
            self.given_up = self.given_up.max(distance + reach);
        } else {
            let is_inside = self.is_inside(parent, center, distance);
            self.consider(
                parent,
                Square { center, half_side, is_inside, distance, list: 0..0 },
                &ways,
            );
        }
        self.ways = ways;
    }

    fn consider(&mut self, parent: &Square, mut square: Square, ways: &[Vector]) {
        let Square { center, half_side, is_inside, distance, .. } = square;
        if is_inside && distance > self.best.1 {
            self.best = (center, distance);
        }
        let reach = SQRT_2 * half_side;
        let mut bound = if is_inside { reach + distance } else { reach - distance };
        let start = self.lists.len();
        if !self.is_hopeless(bound) {
            let farthest = (distance + 2.0 * reach) * (1.0 + 1e-9);
            for (at, way) in parent.list.clone().zip(ways) {
                if way.dot(*way) <= farthest * farthest {
                    self.lists.push(self.lists[at]);
                }
            }
            square.list = start..self.lists.len();
            if is_inside && reach < distance {
                bound = bound.min(self.follow_ridge(&square));
            }
        }
        if self.is_hopeless(bound) || half_side < self.finest {
            self.given_up = self.given_up.max(bound);
            self.lists.truncate(start);
        } else {
            self.open.push((bound.to_bits(), self.squares.len()));
            self.squares.push(square);
        }
    }

    /// Counts the edges between the parent's centre and this one. Both are taken as moved a little to the
    /// right and far less upward, so that neither is on an edge and no vertex is between them.
    fn is_inside(&self, parent: &Square, center: Point, distance: f64) -> bool {
        let path = [parent.center, center];
        let length = (Vector::between(parent.center, center) * self.scale).length();
        if parent.distance + distance > length + 1e-9 {
            return parent.is_inside;
        }
        let is_left =
            |[a, b]: [Point; 2], point: Point, is_moved: bool| match orientation(a, b, point) {
                Orientation::Collinear => {
                    (if a.y == b.y { a.x < b.x } else { a.y > b.y }) == is_moved
                }
                turn => turn == Orientation::CounterClockwise,
            };
        let separates = |line, [p, q]: [Point; 2], are_moved| {
            is_left(line, p, are_moved) != is_left(line, q, are_moved)
        };
        let crossed = self
            .listed(parent.list.clone())
            .filter(|edge| separates(path, edge.ends, false) && separates(edge.ends, path, true));
        parent.is_inside != (crossed.count() % 2 == 1)
    }

    /// Tries the point midway between the nearest edge and the nearest one opposite, and returns their bound.
    fn follow_ridge(&mut self, square: &Square) -> f64 {
        let measured = || {
            self.listed(square.list.clone())
                .map(|edge| (edge, edge.way_from(square.center, self.scale)))
        };
        let by_length =
            |a: &(&Edge, Vector), b: &(&Edge, Vector)| a.1.dot(a.1).total_cmp(&b.1.dot(b.1));
        let Some((near, way)) = measured().min_by(by_length) else { return f64::MAX };
        let is_opposite =
            |&(_, other): &(&Edge, Vector)| other.dot(way) < -2.0 * other.cross(way).abs();
        let Some((far, other)) = measured().filter(is_opposite).min_by(by_length) else {
            return f64::MAX;
        };

        let corners =
            SQUARE.map(|corner| (corner * (square.half_side / self.scale)).from(square.center));
        let means = corners.map(|at| {
            (near.way_from(at, self.scale).length() + far.way_from(at, self.scale).length()) / 2.0
        });
        let shift = (other.length() - square.distance) / 2.0;
        if square.distance + shift > self.best.1 && shift <= SQRT_2 * square.half_side {
            let midway = (way * (-shift / square.distance / self.scale)).from(square.center);
            let ways =
                self.listed(square.list.clone()).map(|edge| edge.way_from(midway, self.scale));
            let distance = libm::sqrt(ways.map(|way| way.dot(way)).fold(f64::MAX, f64::min));
            let moved = (Vector::between(square.center, midway) * self.scale).length();
            if distance > self.best.1 && moved <= SQRT_2 * square.half_side {
                self.best = (midway, distance);
            }
        }
        means.into_iter().fold(0.0, f64::max)
    }
}
