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
mod ring;
mod sector;
mod shadow;
pub(crate) mod view;

use alloc::vec::Vec;

use polyhew_dcel::HalfEdgeId;
use polyhew_predicates::Point;

use self::disk::Disk;
use self::range::{Range, Unlimited};
use self::ring::{close_ring, extend_ring, start_at_eye, tidy_ring};
use self::sector::Sector;
use crate::error::QueryError;
use crate::expansion::{Cone, Observer};
use crate::ids::InTriangle;
use crate::locator::Location;
use crate::nav_mesh::{Beyond, NavMesh};
use crate::observers::InOrder;
use crate::scene::{Located, Scene};
use crate::scratch::Scratch;

impl Scene {
    /// The visibility polygon of a point: one counter-clockwise ring, with no closing point.
    ///
    #[doc = include_str!("../figures/region.svg")]
    ///
    /// As rounded, the ring is a valid polygon, and the point sees each of its corners. The ends of
    /// shadows move inwards by a few ulps, and slivers thinner than that are cut short.
    ///
    /// A point where rings touch sees one such polygon in each wedge. They follow each other, and
    /// each starts at the point, so `ring.chunk_by(|_, next| *next != ring[0])` gives the valid
    /// polygons of any region.
    ///
    /// With a `range`, the region is cut to a circle around the point, whose arcs become chords of
    /// at most 1/256 of a turn. If that is too small or thin for the coordinates to resolve, fewer
    /// than three points are left.
    ///
    /// It is found by triangular expansion, in time proportional to the part of the mesh seen: O(n)
    /// without holes, and O(nh) at worst with h holes.
    ///
    /// ```
    /// use polyhew_visibility::{Point, Polygon, Scene, Scratch};
    ///
    /// let ell = [[0.0, 0.0], [4.0, 0.0], [4.0, 2.0], [2.0, 2.0], [2.0, 4.0], [0.0, 4.0]];
    /// let (scene, mut scratch) = (Scene::new(&Polygon::from_rings([ell])?), Scratch::new());
    /// let region = scene.visible_region([4.0, 1.0], None, &mut scratch)?;
    /// assert!(region.contains(&Point::new(0.0, 3.0)), "the end of the reflex vertex's shadow");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of [`locate`](Self::locate), and [`QueryError::BadRange`] if the range is not positive.
    #[doc(
        alias = "visibility polygon",
        alias = "isovist",
        alias = "field of view",
        alias = "triangular expansion"
    )]
    pub fn visible_region<'a>(
        &self,
        from: impl Into<Point>,
        range: Option<f64>,
        scratch: &'a mut Scratch,
    ) -> Result<&'a [Point], QueryError> {
        let at = self.located(from.into())?;
        let range = checked(range)?;
        let Scratch { opposite_edges, cones, ring, bends, .. } = scratch;
        let (eye, filter) = (at.point, self.nav.filter);
        if let Some(radius) = range {
            self.trace_outline(at, Disk::new(eye, radius, bends), opposite_edges, cones, ring);
            pinch::pass_through_eye(ring, eye, filter);
            tidy_ring(ring, filter);
            if matches!(at.location, Location::Vertex(_)) && !self.is_touch_point(at) {
                pinch::unpinch(ring, eye, filter, |it| self.sees(eye, it) == Ok(true));
            }
        } else {
            self.trace_outline(at, Unlimited, opposite_edges, cones, ring);
            close_ring(ring, eye, filter);
        }
        if self.is_touch_point(at) {
            start_at_eye(ring, eye);
        }
        Ok(ring)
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
        let (vertex, nav) = (self.vertex(vertex)?, &self.nav);
        let at = Located { point: self.mesh().point(vertex), location: Location::Vertex(vertex) };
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

fn checked(range: Option<f64>) -> Result<Option<f64>, QueryError> {
    match range {
        Some(range) if range.is_nan() || range <= 0.0 => Err(QueryError::BadRange(range)),
        _ => Ok(range),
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
