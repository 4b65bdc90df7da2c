//! Emitting triangles as the lazy sweep goes. This is its [`Visitor`].
//!
//! # The invariant
//!
//! In each in-interval, the triangles so far end at a *front*: two paths that lead back from the
//! latest vertex, *down* to the last vertex passed on the lower chain, and *up* to that on the
//! upper. A path is empty if the latest vertex is on its chain.
//!
//! > Behind the fronts, the interior is tiled; ahead of them there is no triangle. Each path runs
//! > backward in sweep order, and bulges forward: seen from ahead, it is reflex or straight at
//! > every vertex.
//!
//! ```text
//!   ‾‾‾‾o‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾‾  upper chain
//!        ‾‾--o   up
//!             \
//!    tiled     o latest      v
//!             /
//!        __--o   down
//!   ____o_______________________  lower chain
//! ```
//!
//! # Why the triangles tile the polygon
//!
//! The interval gets its vertices in sweep order, so nothing lies between the front and the next
//! one, v, and v sees the latest vertex. Since a path bulges, the edges of it that face v are a
//! first stretch. Each makes a triangle with v, which lies ahead of the front and between the
//! chains, and so overlaps no other. The new path goes from v to where that stretch ends. It bulges
//! there too, or the next edge would have faced v.
//!
//! | v is | Down | Up | Afterwards |
//! | --- | --- | --- | --- |
//! | on the lower chain | all | what faces v | The path down is empty |
//! | on the upper chain | what faces v | all | The path up is empty |
//! | a split vertex | what faces v | what faces v | The lower part has the path down, the upper part the path up |
//! | an end vertex | all | all | Nothing is left of the interval |
//!
//! "All" needs no test. The path lies on the inner side of the chain's edge from its end to v, so
//! its last edge faces v, and then all do. A merge vertex is on the upper chain of one interval and
//! the lower chain of the next, which leaves just one path down and one up for the joined interval.
//! Every in-interval merges or ends, so in the end no front is left, and all is tiled.
//!
//! A vertex's links along the two paths are written once, when it is reached, so splitting and
//! merging copy nothing. Each step along a path but the last takes an edge off the front, which
//! makes the work linear. For invalid rings the triangles mean nothing, but each path still leads
//! to its end.
//!
//! # Degenerate cases
//!
//! An edge in line with v does not face it, so a straight vertex stays on the path until a later
//! vertex gives it a triangle with area. Where rings touch, an interval narrows to a point. If a
//! vertex lies on the edge across, then "all" meets a triangle without area along that edge.
//! Leaving it out cuts the edge at the vertex, so there is no T-junction. If two vertices coincide,
//! the second takes the first's place on the paths, and they get one name afterwards.

use alloc::vec::Vec;

use polyhew_polygon::internal::{Front, Visitor};
use polyhew_predicates::internal::OrientationFilter;
use polyhew_predicates::{Orientation, Point};
use polyhew_support::internal::prefetch;

/// The two paths, as indices into a vertex's links and into [`Front::ends`].
const DOWN: usize = 0;
const UP: usize = 1;

/// A single ring cannot touch, so with `MAY_TOUCH` off the tests for that are left out.
pub(super) struct Fronts<'a, const MAY_TOUCH: bool> {
    pub(super) points: &'a [Point],
    pub(super) filter: OrientationFilter,
    /// Each vertex's next one on the paths down and up.
    pub(super) links: &'a mut [[u32; 2]],
    /// Pairs of vertices at one position.
    pub(super) coincident: &'a mut Vec<[u32; 2]>,
    pub(super) indices: &'a mut Vec<u32>,
}

impl<const MAY_TOUCH: bool> Visitor for Fronts<'_, MAY_TOUCH> {
    #[inline(always)]
    fn on_lower_chain(&mut self, vertex: u32, front: Front) {
        if self.coincides(vertex, front) {
            return self.take_over(vertex, front, &[UP]);
        }
        self.fill_all::<DOWN>(vertex, front);
        self.fill_facing::<UP>(vertex, front);
    }

    #[inline(always)]
    fn on_upper_chain(&mut self, vertex: u32, front: Front) {
        if self.coincides(vertex, front) {
            return self.take_over(vertex, front, &[DOWN]);
        }
        self.fill_facing::<DOWN>(vertex, front);
        self.fill_all::<UP>(vertex, front);
    }

    #[inline(always)]
    fn split(&mut self, vertex: u32, front: Front) {
        if self.coincides(vertex, front) {
            return self.take_over(vertex, front, &[DOWN, UP]);
        }
        self.fill_facing::<DOWN>(vertex, front);
        self.fill_facing::<UP>(vertex, front);
    }

    #[inline(always)]
    fn end(&mut self, vertex: u32, front: Front) {
        if self.coincides(vertex, front) {
            return self.take_over(vertex, front, &[]);
        }
        self.fill_all::<DOWN>(vertex, front);
        self.fill_all::<UP>(vertex, front);
    }

    #[inline]
    fn prefetch(&self, vertex: u32) {
        prefetch(self.links, vertex, [-4, 4]);
    }
}

impl<const MAY_TOUCH: bool> Fronts<'_, MAY_TOUCH> {
    /// Joins `vertex` to a whole path.
    #[inline(always)]
    fn fill_all<const WAY: usize>(&mut self, vertex: u32, front: Front) {
        let mut near = front.latest;
        while near != front.ends[WAY] {
            let far = self.next_on_path::<WAY>(near);
            let triangle = triangle::<WAY>(vertex, near, far);
            if !MAY_TOUCH || self.has_area(triangle) {
                self.indices.extend_from_slice(&triangle);
            }
            near = far;
        }
    }

    /// Joins `vertex` to the edges of a path that face it, and links it to the rest.
    #[inline(always)]
    fn fill_facing<const WAY: usize>(&mut self, vertex: u32, front: Front) {
        let mut near = front.latest;
        while near != front.ends[WAY] {
            let far = self.next_on_path::<WAY>(near);
            let triangle = triangle::<WAY>(vertex, near, far);
            if !self.has_area(triangle) {
                break;
            }
            self.indices.extend_from_slice(&triangle);
            near = far;
        }
        self.links[vertex as usize][WAY] = near;
    }

    /// `vertex` is where the latest one is, so it sees nothing new and takes that one's place
    /// on the paths that go on.
    #[cold]
    fn take_over(&mut self, vertex: u32, front: Front, ways: &[usize]) {
        let latest = front.latest;
        self.coincident.push([vertex, latest]);
        for &way in ways {
            // A path must still lead to its end, if only by an edge of no length.
            let is_end = latest == front.ends[way];
            self.links[vertex as usize][way] =
                if is_end { latest } else { self.links[latest as usize][way] };
        }
    }

    #[inline(always)]
    fn coincides(&self, vertex: u32, front: Front) -> bool {
        let [point, latest] = [vertex, front.latest].map(|at| self.points[at as usize]);
        debug_assert!(!point.precedes(latest), "an interval gets its vertices in sweep order");
        MAY_TOUCH && latest.lead(point) == 0.0
    }

    #[inline(always)]
    fn next_on_path<const WAY: usize>(&self, near: u32) -> u32 {
        let far = self.links[near as usize][WAY];
        debug_assert!(
            !self.points[near as usize].precedes(self.points[far as usize]),
            "a path runs backward in sweep order"
        );
        far
    }

    #[inline(always)]
    fn has_area(&self, triangle: [u32; 3]) -> bool {
        let [a, b, c] = triangle.map(|vertex| self.points[vertex as usize]);
        self.filter.orientation(a, b, c) == Orientation::CounterClockwise
    }
}

/// The triangle between `vertex` and an edge of a path, counter-clockwise if the edge faces it.
#[inline(always)]
fn triangle<const WAY: usize>(vertex: u32, near: u32, far: u32) -> [u32; 3] {
    if WAY == DOWN { [vertex, near, far] } else { [vertex, far, near] }
}
