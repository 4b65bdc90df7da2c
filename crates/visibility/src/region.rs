//! What can be seen from a point.

use alloc::vec::Vec;

use polyhew_dcel::internal::{next_in_triangle as next, previous_in_triangle as previous};
use polyhew_predicates::{Point, crossing_point};

use crate::expansion::{Cone, InOrder, Observer, Ray};
use crate::floor_plan::FloorPlan;
use crate::range::{Disk, Range, Unlimited};
use crate::ring::{extend_ring, tidy_ring};
use crate::scene::Spot;
use crate::{Location, QueryError, Scene, Scratch};

impl Scene {
    /// The visibility polygon of a point: one counter-clockwise ring, with no closing point.
    ///
    /// It has no spikes of zero width. From a point where rings touch, the ring comes back to that
    /// point between the wedges that meet there. With a `range`, the region is cut to a circle
    /// around the point, whose arcs become chords of at most 1/256 of a turn. A region too
    /// thin for the coordinates to resolve leaves fewer than three points.
    ///
    /// The time is proportional to the part of the mesh seen: O(n) without holes, and O(nh) at worst
    /// with h holes.
    ///
    /// ```
    /// use polyhew_visibility::{Point, Polygon, Scene, Scratch};
    ///
    /// let ell = [[0.0, 0.0], [4.0, 0.0], [4.0, 2.0], [2.0, 2.0], [2.0, 4.0], [0.0, 4.0]];
    /// let (scene, mut scratch) = (Scene::new(&Polygon::from_rings([ell])?), Scratch::new());
    /// let region = scene.visible_region([4.0, 1.0], None, &mut scratch)?;
    /// assert!(region.contains(&Point::new(0.0, 3.0)), "the end of the corner's shadow");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn visible_region<'a>(
        &self,
        from: impl Into<Point>,
        range: Option<f64>,
        scratch: &'a mut Scratch,
    ) -> Result<&'a [Point], QueryError> {
        let spot = self.spot(from.into())?;
        if let Some(range) = range.filter(|range| range.is_nan() || *range <= 0.0) {
            return Err(QueryError::BadRange(range));
        }
        match range {
            None => self.trace_outline(spot, Unlimited, scratch),
            Some(radius) => self.trace_outline(spot, Disk::new(spot.point, radius), scratch),
        }
        Ok(&scratch.ring)
    }

    fn trace_outline(&self, spot: Spot, range: impl Range, scratch: &mut Scratch) {
        let Scratch { windows, cones, ring, .. } = scratch;
        self.windows(spot, windows);
        ring.clear();
        let mut outline = Outline { plan: &self.plan, eye: spot.point, range, ring };
        for &window in &*windows {
            let opens_wedge = self.plan.door(previous(window)).is_wall();
            if opens_wedge && matches!(spot.location, Location::Vertex(_)) {
                outline.range.add_gap();
                extend_ring(outline.ring, spot.point);
            }
            self.plan.look_through(spot.point, [window], cones, &mut outline);
        }
        tidy_ring(ring, self.plan.filter);
    }

    /// The vertices that a vertex is joined to by a segment in the polygon that passes through no
    /// third one: its diagonals and its edges. They come counter-clockwise, from the next vertex
    /// along the boundary, in time proportional to the part of the mesh seen.
    ///
    /// ```
    /// use polyhew_visibility::{Polygon, Scene, Scratch};
    ///
    /// let ell = [[0.0, 0.0], [4.0, 0.0], [4.0, 2.0], [2.0, 2.0], [2.0, 4.0], [0.0, 4.0]];
    /// let scene = Scene::new(&Polygon::from_rings([ell])?);
    /// assert_eq!(scene.visible_vertices(1, &mut Scratch::new())?, [2, 3, 0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn visible_vertices<'a>(
        &self,
        vertex: u32,
        scratch: &'a mut Scratch,
    ) -> Result<&'a [u32], QueryError> {
        let (vertex, plan) = (self.vertex(vertex)?, &self.plan);
        let spot = Spot { point: self.mesh().point(vertex), location: Location::Vertex(vertex) };
        let Scratch { windows, cones, vertices, .. } = scratch;
        self.windows(spot, windows);
        let opens_wedge = |&window: &u32| plan.door(previous(window)).is_wall();
        let first = windows.iter().position(opens_wedge).unwrap_or(0);
        windows.rotate_left(first);
        vertices.clear();
        let mut add = |corner| vertices.push(plan.corner(corner).vertex);
        for &window in &*windows {
            plan.look_through(spot.point, [window], cones, &mut InOrder(&mut add));
            if plan.door(next(window)).is_wall() {
                add(plan.origin(next(window)));
            }
        }
        Ok(vertices)
    }
}

/// Strings the lit stretches of wall together.
struct Outline<'a, R> {
    plan: &'a FloorPlan,
    eye: Point,
    range: R,
    ring: &'a mut Vec<Point>,
}

impl<R: Range> Observer for Outline<'_, R> {
    #[inline(always)]
    fn may_enter(&mut self, cone: &Cone) -> bool {
        let is_beyond = self.range.misses(|| self.plan.ends(cone.edge));
        if is_beyond {
            self.hit_wall(cone);
        }
        !is_beyond
    }

    #[inline(always)]
    fn hit_wall(&mut self, cone: &Cone) {
        let corners = [cone.edge, next(cone.edge)].map(|end| self.plan.origin(end));
        let end_of = |ray: Ray, corner: u32| {
            if ray.corner == corner {
                ray.point
            } else {
                crossing_point([self.eye, ray.point], corners.map(|id| self.plan.point(id)))
            }
        };
        let lit = [end_of(cone.right, corners[0]), end_of(cone.left, corners[1])];
        self.range.add_wall(lit, self.ring);
    }
}
