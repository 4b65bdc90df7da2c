//! The cuts so far, and which notches (reflex vertices) they have *resolved*: left with no angle
//! above 180°.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_dcel::internal::{WedgeWalls, spokes, wedges};
use polyhew_dcel::{Dcel, FaceId, HalfEdgeId};
use polyhew_predicates::Orientation::Clockwise;
use polyhew_predicates::orientation;
use polyhew_triangulate::Mesh;

use super::graph::{PlaneGraph, Side};
use super::points::{Line, PointId, Points};
use super::ray::{Hit, Target};
use super::rays::Rays;
use super::sweep::{Stretch, extend_edges};
use crate::DecomposeError;
use crate::request::Budget;

/// What sweeping over a wall or a cut costs, in steps of the work limit.
const STEPS_A_STRETCH: u64 = 200;

pub(crate) struct Cuts<'a> {
    pub(crate) points: Points,
    pub(crate) rays: Rays<'a>,
    dcel: &'a Dcel,
    /// The reflex wedges by vertex, which has at most one.
    notches: Vec<Option<Notch>>,
}

#[derive(Clone, Copy)]
pub(super) struct Notch {
    /// Its two walls, directed as the boundary is.
    pub(super) arriving: Line,
    pub(super) leaving: Line,
    /// The leaving wall again, from which to turn through the notch's triangles.
    first_spoke: HalfEdgeId,
    pub(super) is_resolved: bool,
}

impl<'a> Cuts<'a> {
    pub(crate) fn new(mesh: &'a Mesh) -> Self {
        let (dcel, point) = (mesh.dcel(), |vertex: u32| mesh.points()[vertex as usize]);
        let is_reflex = |wedge: &WedgeWalls| {
            orientation(point(wedge.before), point(wedge.vertex), point(wedge.after)) == Clockwise
        };
        let mut notches = vec![None; mesh.points().len()];
        for wedge in wedges(dcel).filter(is_reflex) {
            let [before, vertex, after] =
                [wedge.before, wedge.vertex, wedge.after].map(PointId::new);
            let (arriving, leaving) = ([before, vertex], [vertex, after]);
            notches[vertex.index()] =
                Some(Notch { arriving, leaving, first_spoke: wedge.outgoing, is_resolved: false });
        }
        Self { points: Points::new(mesh.points()), rays: Rays::new(dcel), dcel, notches }
    }

    pub(crate) fn notch_count(&self) -> usize {
        self.notches.iter().flatten().count()
    }

    /// Cuts from a notch to a point that it sees. The caller vouches that the notch, and any that
    /// the cut touches, end up resolved.
    pub(crate) fn join(
        &mut self,
        notch: PointId,
        goal: PointId,
        budget: &mut Budget,
    ) -> Result<(), DecomposeError> {
        let (mut from, line) = (notch, [notch, goal]);
        // A ray stops at each notch that it grazes, so the cut is drawn in stretches.
        while let Some(Some(notch)) = self.notches.get_mut(from.index()) {
            notch.is_resolved = true;
            // An added point may have a notch's position, which then takes its place.
            if self.points[from] == self.points[goal] {
                break;
            }
            let Some(hit) = self.shoot(from, line, budget)? else { break };
            let passes_first = |one, other| self.points.passes_first(line, one, other);
            let to = match hit.target {
                Target::Point(met) if !passes_first(&self.points[goal], &hit.point) => met,
                _ => {
                    debug_assert!(!passes_first(&hit.point, &self.points[goal]), "nothing is hit");
                    goal
                }
            };
            self.rays.add_cut(Side { from, to, line }, budget)?;
            from = to;
        }
        debug_assert!(self.points[from] == self.points[goal], "the cut reaches its goal");
        Ok(())
    }

    /// Cuts between two notches that it resolves, unless either is resolved or an earlier cut is in the way.
    pub(crate) fn join_if_clear(
        &mut self,
        line @ [from, to]: Line,
        budget: &mut Budget,
    ) -> Result<(), DecomposeError> {
        let is_open = |end: &PointId| self.notches[end.index()].is_some_and(|it| !it.is_resolved);
        if line.iter().all(is_open)
            && let Some(Hit { target: Target::Point(met), .. }) = self.shoot(from, line, budget)?
            && met == to
        {
            self.rays.add_cut(Side { from, to, line }, budget)?;
            for end in line {
                self.notches[end.index()].iter_mut().for_each(|notch| notch.is_resolved = true);
            }
        }
        Ok(())
    }

    /// Cuts between two points that have nothing between them. `start` holds the first.
    pub(crate) fn join_inner_points(
        &mut self,
        start: FaceId,
        line @ [from, to]: Line,
        budget: &mut Budget,
    ) -> Result<(), DecomposeError> {
        // The ray finds the triangles that are to list the cut.
        let hit = self.rays.shoot(&self.points, start, from, line, budget)?;
        debug_assert!(self.points.passes_first(line, &self.points[to], &hit.point));
        self.rays.add_cut(Side::between(from, to), budget)
    }

    /// Shoots along a line through a notch. There is no hit if the line leaves the polygon there.
    pub(crate) fn shoot(
        &mut self,
        notch: PointId,
        line: Line,
        budget: &mut Budget,
    ) -> Result<Option<Hit>, DecomposeError> {
        let start = self.first_triangle(notch, line);
        start.map(|start| self.rays.shoot(&self.points, start, notch, line, budget)).transpose()
    }

    /// The triangle at a notch in or along which a line sets out.
    fn first_triangle(&self, notch: PointId, line: Line) -> Option<FaceId> {
        let side = |edge| self.points.side(line, &self.points[self.dcel.origin(edge).into()]);
        let holds_line = |&edge: &HalfEdgeId| {
            side(self.dcel.next(edge)).reversed() != Clockwise
                && side(self.dcel.previous(edge)) != Clockwise
        };
        spokes(self.dcel, self.notches[notch.index()]?.first_spoke)
            .find(holds_line)
            .map(|edge| self.dcel.face(edge))
    }

    /// The [naive decomposition](crate::naive) of what is left: extends the edge that arrives at each
    /// notch that is still reflex.
    pub(crate) fn finish(self, budget: &mut Budget) -> Result<PlaneGraph, DecomposeError> {
        let Self { mut points, rays, dcel, notches } = self;
        let walls = dcel.half_edges().filter(|&edge| dcel.twin(edge).is_none());
        let walls = walls.map(|it| Side::between(dcel.origin(it).into(), dcel.target(it).into()));
        let cuts = rays.into_cuts().into_iter().map(|side| Stretch { side, is_cut: true });
        let given = Vec::from_iter(walls.map(|side| Stretch { side, is_cut: false }).chain(cuts));
        budget.spend(STEPS_A_STRETCH * given.len() as u64)?;
        // Each new cut also divides what it ends on.
        budget.claim::<Stretch>(given.len() + 2 * notches.iter().flatten().count())?;
        let mut sides = Vec::new();
        for Stretch { side, is_cut } in extend_edges(&mut points, notches, given) {
            sides.push(side);
            sides.extend(is_cut.then(|| side.reversed()));
        }
        Ok(PlaneGraph { points, sides })
    }
}
