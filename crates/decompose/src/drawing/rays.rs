//! Shooting rays through a mesh, up to the boundary or the first cut in the way.
//!
//! A ray walks from triangle to triangle, and each triangle lists the cuts that may touch it.
//!
//! ```text
//!            +
//!           /|\          The ray from o learns of the cut p–q in its first triangle.
//!          p | \         But the hit h is beyond the portal in the middle, so the ray
//!         / `|. \        goes on: the next triangle might list a nearer cut.
//!        o---|-h +
//!         \  |  q
//!          \ | /
//!           \|/
//!            +
//! ```
//!
//! When the ray passes a portal, it has met every cut that touches it before there. So the nearest
//! hit is final once it lies before the next portal. A ray also ends at a wall, and at any vertex
//! that it touches, even one that it only grazes.
//!
//! A triangle has a list for the rays that enter by each edge. That leaves out the cuts that cross the
//! same edge, as the ray knows them already. So a ray and a cut that run side by side meet once.
//!
//! Unlike the rays of `polyhew_visibility`, these may start at rational points, and stop at cuts.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_dcel::{Dcel, FaceId, HalfEdgeId};
use polyhew_predicates::ExactPoint;
use polyhew_predicates::Orientation::{Clockwise, Collinear, CounterClockwise};

use super::graph::Side;
use super::points::{Line, PointId, Points};
use super::ray::{Barrier, CutId, Hit, Ray};
use crate::DecomposeError;
use crate::request::Budget;

/// What looking at one triangle or cut costs, in steps of the work limit.
const STEPS_A_LOOK: u64 = 10;

pub(crate) struct Rays<'a> {
    dcel: &'a Dcel,
    cuts: Vec<Side>,
    /// For each half-edge, the newest entry in its linked list of cuts.
    newest: Vec<Link>,
    entries: Vec<Entry>,
    /// The triangles that the last ray met.
    trail: Vec<FaceId>,
}

#[derive(Clone, Copy)]
struct Entry {
    cut: CutId,
    older: Link,
}

/// The place of an entry, or the end of a list.
#[derive(Clone, Copy)]
struct Link(u32);

impl Link {
    const END: Self = Self(u32::MAX);

    fn follow(self, entries: &[Entry]) -> Option<Entry> {
        entries.get(self.0 as usize).copied()
    }
}

impl<'a> Rays<'a> {
    pub(super) fn new(dcel: &'a Dcel) -> Self {
        let newest = vec![Link::END; dcel.half_edges().len()];
        Self { dcel, cuts: Vec::new(), newest, entries: Vec::new(), trail: Vec::new() }
    }

    /// What `line` meets first after its point `origin`. It must run in or along the triangle
    /// `start` there, or leave it through an edge.
    pub(crate) fn shoot(
        &mut self,
        points: &Points,
        start: FaceId,
        origin: PointId,
        line: Line,
        budget: &mut Budget,
    ) -> Result<Hit, DecomposeError> {
        let (dcel, mut triangle) = (self.dcel, start);
        let mut ray = Ray::new(points, origin, line);
        // The side of the ray that an edge starts on.
        let side = |edge| points.side(line, &points[dcel.origin(edge).into()]);
        self.trail.clear();
        self.trail.push(start);
        dcel.edges_of(start).try_for_each(|edge| self.meet_cuts(edge, &mut ray, budget))?;
        let is_exit = |&edge: &HalfEdgeId| {
            side(edge) == Clockwise && side(dcel.next(edge)) == CounterClockwise
        };
        let mut way_out = dcel.edges_of(start).find(is_exit);
        loop {
            let Some(exit) = way_out else {
                // It leaves by a vertex, perhaps along an edge, which cuts can reach from both sides.
                for edge in dcel.edges_of(triangle).filter(|&edge| side(edge) == Collinear) {
                    ray.meet_point(dcel.origin(edge).into());
                    if let Some(twin) =
                        dcel.twin(edge).filter(|_| side(dcel.next(edge)) == Collinear)
                    {
                        self.trail.push(dcel.face(twin));
                        self.meet_cuts(twin, &mut ray, budget)?;
                    }
                }
                break;
            };
            let Some(twin) = dcel.twin(exit) else {
                ray.cross(self.edge(exit), Barrier::Wall(exit));
                break;
            };
            if ray.stops_before(self.edge(exit)) {
                break;
            }
            triangle = dcel.face(twin);
            self.trail.push(triangle);
            self.meet_cuts(twin, &mut ray, budget)?;
            way_out = match side(dcel.previous(twin)) {
                CounterClockwise => Some(dcel.next(twin)),
                Clockwise => Some(dcel.previous(twin)),
                Collinear => None,
            };
        }
        Ok(ray.into_hit())
    }

    fn meet_cuts(
        &self,
        entrance: HalfEdgeId,
        ray: &mut Ray,
        budget: &mut Budget,
    ) -> Result<(), DecomposeError> {
        let (mut link, mut looks) = (self.newest[entrance.index()], 1);
        while let Some(Entry { cut, older }) = link.follow(&self.entries) {
            ray.meet_cut(self.cuts[cut.index()], cut);
            (link, looks) = (older, looks + 1);
        }
        budget.spend(looks * STEPS_A_LOOK)
    }

    /// Adds a cut that runs along the last ray, and no further. It is listed in all of that ray's
    /// triangles, which does no harm if it is shorter.
    pub(super) fn add_cut(
        &mut self,
        side: Side,
        budget: &mut Budget,
    ) -> Result<(), DecomposeError> {
        debug_assert!(side.from != side.to);
        budget.reserve(&mut self.entries, self.trail.len() + 2)?;
        let (dcel, cut) = (self.dcel, CutId::new(self.cuts.len() as u32));
        for (place, &triangle) in self.trail.iter().enumerate() {
            let near = &self.trail[place.saturating_sub(1)..self.trail.len().min(place + 2)];
            let is_crossed = |edge| dcel.twin(edge).is_some_and(|it| near.contains(&dcel.face(it)));
            for edge in dcel.edges_of(triangle).filter(|&edge| !is_crossed(edge)) {
                let link = Link(self.entries.len() as u32);
                let older = core::mem::replace(&mut self.newest[edge.index()], link);
                self.entries.push(Entry { cut, older });
            }
        }
        self.cuts.push(side);
        Ok(())
    }

    /// The triangles that the last ray met, in order.
    pub(crate) fn trail(&self) -> &[FaceId] {
        &self.trail
    }

    /// Whether a point is in a triangle or on its edges.
    pub(crate) fn holds(&self, points: &Points, triangle: FaceId, point: &ExactPoint) -> bool {
        self.dcel.edges_of(triangle).all(|edge| points.side(self.edge(edge), point) != Clockwise)
    }

    pub(super) fn into_cuts(self) -> Vec<Side> {
        self.cuts
    }

    fn edge(&self, edge: HalfEdgeId) -> Line {
        [self.dcel.origin(edge).into(), self.dcel.target(edge).into()]
    }
}
