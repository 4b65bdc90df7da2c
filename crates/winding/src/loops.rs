//! From tours along the boundary to polygons.
//!
//! A tour along a region's boundary may pass a vertex twice. Cut there, it falls into simple loops,
//! of which one in the whole region is counter-clockwise: the shell.
//!
//! ```text
//!    ┌───────────┐
//!    │    ╱╲     │     One tour, cut at ● into a shell and a hole that touches it.
//!    │   ╱  ╲    │
//!    │   ╲  ╱    │
//!    └─────●─────┘
//! ```

use alloc::vec::Vec;
use core::cmp::Ordering;
use core::mem::replace;
use core::ops::Range;

use polyhew_polygon::internal::first_in_sweep_order;
use polyhew_polygon::{Part, Polygon};
use polyhew_predicates::{Orientation, Point, angular_order, orientation};
use polyhew_support::internal::NONE;

/// Simple loops, whose vertices are places in a list of points.
#[derive(Clone, Debug, Default)]
pub(crate) struct Loops {
    /// The tour so far is the last of these, and in no loop yet.
    pub(crate) vertices: Vec<u32>,
    pub(crate) loops: Vec<Loop>,
    start: usize,
    /// For each vertex where the boundary touches itself, where the tour last had it.
    places: Vec<u32>,
    /// The vertices of the loops that were cut off the tour, and where each of those ends.
    cut_off: Vec<u32>,
    cut_ends: Vec<usize>,
}

#[derive(Clone, Debug)]
pub(crate) struct Loop {
    start: u32,
    end: u32,
    /// The place among its vertices at which it is to start.
    first: u32,
    /// The position of the first in sweep order, and the vertex after that.
    pub(crate) least: Point,
    second: u32,
    pub(crate) is_shell: bool,
    /// Equal for the loops of one polygon, and in the order of the polygons.
    pub(crate) polygon: u32,
}

impl Loops {
    #[inline]
    pub(crate) fn clear(&mut self, vertex_count: usize) {
        self.vertices.clear();
        self.vertices.reserve(vertex_count);
        self.loops.clear();
        self.start = 0;
    }

    /// Is told of a vertex that the boundary passes more than once, before that is added. If the tour has
    /// been there, what followed is cut off.
    pub(crate) fn touch(&mut self, vertex: u32) {
        self.places.resize(self.places.len().max(vertex as usize + 1), NONE);
        let place = &mut self.places[vertex as usize];
        if *place as usize >= self.start && self.vertices.get(*place as usize) == Some(&vertex) {
            self.cut_off.extend(self.vertices.drain(*place as usize..));
            self.cut_ends.push(self.cut_off.len());
        }
        *place = self.vertices.len() as u32;
    }

    /// Ends a tour, whose loops get this number.
    #[inline]
    pub(crate) fn close(&mut self, points: &[Point], polygon: u32) {
        let end = self.vertices.len();
        self.add_loop(points, end, polygon);
        if !self.cut_ends.is_empty() {
            self.vertices.append(&mut self.cut_off);
            for at in 0..self.cut_ends.len() {
                self.add_loop(points, end + self.cut_ends[at], polygon);
            }
            self.cut_ends.clear();
        }
    }

    #[inline]
    fn add_loop(&mut self, points: &[Point], end: usize, polygon: u32) {
        let vertices = replace(&mut self.start, end)..end;
        let (ring, point) = (&self.vertices[vertices.clone()], |it: u32| points[it as usize]);
        let first = first_in_sweep_order(ring.iter().map(|&it| point(it)));
        let before = first.checked_sub(1).unwrap_or(ring.len() - 1);
        let after = if first + 1 == ring.len() { 0 } else { first + 1 };
        // A hole starts one earlier, so that the lower edge of that vertex comes first in all loops.
        let hole_start = before;
        let (second, [before, least, after]) =
            (ring[after], [before, first, after].map(|it| point(ring[it])));
        let is_shell = orientation(before, least, after) == Orientation::CounterClockwise;
        let first = if is_shell { first } else { hole_start };
        let [start, end, first] = [vertices.start, vertices.end, first].map(|it| it as u32);
        self.loops.push(Loop { start, end, first, least, second, is_shell, polygon });
    }

    /// Puts the shells first, and each kind from left to right, and at one vertex from bottom to top.
    #[inline]
    pub(crate) fn sort(&mut self, points: &[Point]) {
        self.loops.sort_unstable_by(|a, b| {
            let by_angle =
                || angular_order(a.least, points[a.second as usize], points[b.second as usize]);
            let by_place = || {
                if a.least == b.least {
                    by_angle()
                } else {
                    if a.least.precedes(b.least) { Ordering::Less } else { Ordering::Greater }
                }
            };
            b.is_shell.cmp(&a.is_shell).then_with(by_place)
        });
    }

    /// The polygons, once the loops are sorted. New points get their `names` here, from `given` on.
    pub(crate) fn parts(&mut self, points: &[Point], names: &mut [u32], given: u32) -> Vec<Part> {
        if !self.loops.is_sorted_by_key(|it| it.polygon) {
            self.loops.sort_by_key(|it| it.polygon);
        }
        let mut next = given;
        let part = |loops: &[Loop]| {
            let count = loops.iter().map(|it| it.vertices().len()).sum();
            let (mut indices, mut hole_starts) =
                (Vec::with_capacity(count), Vec::with_capacity(loops.len() - 1));
            for own in loops {
                hole_starts.extend(Some(indices.len() as u32).filter(|&start| start > 0));
                let (earlier, later) = self.vertices[own.vertices()].split_at(own.first as usize);
                indices.extend_from_slice(later);
                indices.extend_from_slice(earlier);
            }
            let place = |vertex: &mut u32| {
                let (point, name) = (points[*vertex as usize], &mut names[*vertex as usize]);
                let is_new = *name == NONE;
                *name = core::hint::select_unpredictable(is_new, next, *name);
                (*vertex, next) = (*name, next + u32::from(is_new));
                point
            };
            let own = indices.iter_mut().map(place).collect();
            Part::new(Polygon::from_valid_parts(own, hole_starts), indices)
        };
        let mut parts =
            Vec::with_capacity(self.loops.last().map_or(0, |it| it.polygon as usize + 1));
        parts.extend(self.loops.chunk_by(|a, b| a.polygon == b.polygon).map(part));
        parts
    }
}

impl Loop {
    /// Its stretch of the vertices.
    #[inline]
    pub(crate) fn vertices(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}
