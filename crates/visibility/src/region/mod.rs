//! What can be seen from a point.
//!
//! The cones of an expansion end in [sectors](Sector), which come counter-clockwise and make up the
//! visibility polygon. Every corner that has to be rounded is rounded *into its own sector*, and
//! those of one sector are kept in order. So the eye sees every corner, and the ring never turns
//! back around it: as rounded, it is still star-shaped, and therefore simple.

pub(crate) mod disk;
mod field;
mod pinch;
mod range;
pub(crate) mod result;
mod ring;
mod sector;
mod shadow;
pub(crate) mod view;

use alloc::vec::Vec;

use polyhew_dcel::HalfEdgeId;
use polyhew_predicates::Point;

use self::disk::Disk;
use self::field::Field;
use self::range::{Range, Unlimited};
use self::result::Region;
use self::ring::{close_ring, extend_ring, lead_from_eye, start_at_eye, tidy_ring};
use self::sector::Sector;
use self::view::View;
use crate::error::QueryError;
use crate::expansion::{Cone, Observer};
use crate::ids::InTriangle;
use crate::locator::Location;
use crate::nav_mesh::{Beyond, NavMesh};
use crate::observers::InOrder;
use crate::scene::{Located, Scene};
use crate::scratch::Scratch;

impl Scene {
    /// The visibility polygon of a point. `view` is `None` for all of it, `Some(range)`, or a [`View`].
    ///
    #[doc = include_str!("../figures/region.svg")]
    ///
    /// As rounded, each ring of the [`Region`] is a valid polygon, and the point sees each of its
    /// corners. The ends of shadows move inwards by a few ulps, and slivers thinner than that are cut short.
    ///
    /// With a range, the region is cut to a circle around the point, whose arcs become chords of
    /// at most 1/256 of a turn. If that is too small or thin for the coordinates to resolve, fewer
    /// than three points are left.
    ///
    /// With a cone, only the triangles in that are visited. The point is then one of the corners, unless
    /// the cone is a whole turn. If it stands on a wall and faces it, there may be no corners at all.
    ///
    /// It is found by triangular expansion, in time proportional to the part of the mesh seen: O(n)
    /// without holes, and O(nh) at worst with h holes.
    ///
    /// ```
    /// use polyhew_visibility::{Point, Polygon, Scene, Scratch, View};
    ///
    /// let ell = [[0.0, 0.0], [4.0, 0.0], [4.0, 2.0], [2.0, 2.0], [2.0, 4.0], [0.0, 4.0]];
    /// let (scene, mut scratch) = (Scene::new(&Polygon::from_rings([ell])?), Scratch::new());
    /// let region = scene.visible_region([4.0, 1.0], None, &mut scratch)?;
    /// assert!(region.contains(&Point::new(0.0, 3.0)), "the end of the reflex vertex's shadow");
    /// assert_eq!(scene.visible_region([1.0, 1.0], View::cone(180.0, 90.0), &mut scratch)?.area(), 1.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of [`locate`](Self::locate), [`QueryError::BadRange`] if the range is not positive, and
    /// [`QueryError::BadAngle`] if the facing is not finite or the angle is not positive.
    #[doc(
        alias = "visibility polygon",
        alias = "isovist",
        alias = "field of view",
        alias = "triangular expansion"
    )]
    pub fn visible_region<'a>(
        &self,
        from: impl Into<Point>,
        view: impl Into<View>,
        scratch: &'a mut Scratch,
    ) -> Result<&'a Region, QueryError> {
        self.find_region(from.into(), view.into(), scratch).map(|()| &scratch.region)
    }

    fn find_region(&self, eye: Point, view: View, scratch: &mut Scratch) -> Result<(), QueryError> {
        let at = self.located(eye)?;
        let (sight, others) = (view.checked(eye, self.nav.bounds)?, self.in_other_rooms(at));
        scratch.region.eye = eye;
        if others.is_empty() {
            self.trace_region(at, sight, self.is_touch_point(at), scratch);
            return Ok(());
        }
        let mut lobes = Vec::new();
        for at in [at].into_iter().chain(others) {
            self.trace_region(at, sight, true, scratch);
            lead_from_eye(&mut scratch.region.ring, eye);
            lobes.append(&mut scratch.region.ring);
        }
        scratch.region.ring.append(&mut lobes);
        Ok(())
    }

    /// Leaves in the scratch the ring that is seen in one room. If it `has_lobes`, it may pass the eye
    /// more than once.
    fn trace_region(
        &self,
        at: Located,
        (range, field): (Option<f64>, Option<Field>),
        has_lobes: bool,
        scratch: &mut Scratch,
    ) {
        let (eye, filter) = (at.point, self.nav.filter);
        let Scratch { opposite_edges, cones, region: Region { ring, .. }, bends, .. } = scratch;
        match (field, range) {
            (Some(field), _) => self.trace_cone(at, field, range, scratch),
            (None, Some(radius)) => {
                self.trace_outline(at, Disk::new(eye, radius, bends), opposite_edges, cones, ring);
            }
            (None, None) => self.trace_outline(at, Unlimited, opposite_edges, cones, ring),
        }
        let ring = &mut scratch.region.ring;
        if field.is_none() && range.is_none() {
            close_ring(ring, eye, filter);
        } else {
            pinch::pass_through_eye(ring, eye, filter);
            tidy_ring(ring, filter);
            if !has_lobes && (field.is_some() || matches!(at.location, Location::Vertex(_))) {
                let is_seen =
                    |it| self.located_in(at.room, it).is_some() && self.is_in_sight(at, it);
                pinch::unpinch(ring, eye, filter, is_seen);
            }
        }
        if has_lobes {
            start_at_eye(ring, eye);
        }
        if field.is_some() && ring.len() < 3 {
            ring.clear();
        }
    }

    fn trace_outline(
        &self,
        at: Located,
        range: impl Range,
        opposite_edges: &mut Vec<HalfEdgeId>,
        cones: &mut Vec<Cone>,
        ring: &mut Vec<Point>,
    ) {
        self.opposite_edges(at, opposite_edges);
        ring.clear();
        let mut outline = Outline { nav: &self.nav, eye: at.point, range, ring };
        for &edge in &*opposite_edges {
            let opens_wedge = self.nav.is_wall(edge.previous());
            // A slit that is seen edge-on hides nothing.
            if opens_wedge
                && matches!(at.location, Location::Vertex(_))
                && self.back_of(edge.previous()).is_none()
            {
                outline.range.add_break();
                extend_ring(outline.ring, at.point);
            }
            self.nav.look_through(at.point, [edge], cones, &mut outline);
        }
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
    ///
    /// # Errors
    ///
    /// [`QueryError::UnknownVertex`] if the polygon has no point with this index.
    #[doc(alias = "visibility graph")]
    pub fn visible_vertices<'a>(
        &self,
        vertex: u32,
        scratch: &'a mut Scratch,
    ) -> Result<&'a [u32], QueryError> {
        let (at, nav) = (self.at_vertex(vertex)?, &self.nav);
        let Scratch { opposite_edges, cones, vertices, .. } = scratch;
        self.opposite_edges(at, opposite_edges);
        let opens_wedge = |edge: &HalfEdgeId| nav.is_wall(edge.previous());
        let first = opposite_edges.iter().position(opens_wedge).unwrap_or(0);
        opposite_edges.rotate_left(first);
        vertices.clear();
        let mut add = |wedge| vertices.push(nav.wedge(wedge).vertex);
        for &edge in &*opposite_edges {
            nav.look_through(at.point, [edge], cones, &mut InOrder(&mut add));
            if nav.is_wall(edge.next()) {
                add(nav.target(edge));
            }
        }
        Ok(vertices)
    }
}

/// Strings the far sides of the sectors together.
struct Outline<'a, R> {
    nav: &'a NavMesh,
    eye: Point,
    range: R,
    ring: &'a mut Vec<Point>,
}

impl<R: Range> Observer for Outline<'_, R> {
    #[inline(always)]
    fn may_enter(&mut self, cone: &Cone, _: &Beyond) -> bool {
        let is_beyond = self.range.misses(|| self.nav.ends(cone.edge));
        if is_beyond {
            self.hit_wall(cone);
        }
        !is_beyond
    }

    #[inline(always)]
    fn hit_wall(&mut self, cone: &Cone) {
        self.range.add_sector(&Sector::new(self.nav, self.eye, cone), self.ring);
    }
}
