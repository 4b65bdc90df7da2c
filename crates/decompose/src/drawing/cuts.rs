//! The cuts so far, and which notches (reflex vertices) they have *resolved*: left with no angle
//! above 180°.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

use polyhew_dcel::internal::{WedgeWalls, spokes, wedges};
use polyhew_dcel::{Dcel, FaceId, HalfEdgeId};
use polyhew_predicates::Orientation::Clockwise;
use polyhew_predicates::orientation;
use polyhew_triangulate::Mesh;

use super::graph::{PlaneGraph, Side};
use super::points::{Line, PointId, Points};
use super::ray::{Barrier, Hit, Target};
use super::rays::Rays;
use crate::DecomposeError;
use crate::request::Budget;

pub(crate) struct Cuts<'a> {
    pub(crate) points: Points,
    pub(crate) rays: Rays<'a>,
    dcel: &'a Dcel,
    /// The reflex wedges by vertex, which has at most one.
    notches: BTreeMap<PointId, Notch>,
    /// The points at which a cut ends inside a barrier.
    junctions: Vec<(Barrier, PointId)>,
}

#[derive(Clone, Copy)]
struct Notch {
    /// Its two walls, directed as the boundary is.
    arriving: Line,
    leaving: Line,
    /// The leaving wall again, from which to turn through the notch's triangles.
    first_spoke: HalfEdgeId,
    is_resolved: bool,
}

impl<'a> Cuts<'a> {
    pub(crate) fn new(mesh: &'a Mesh) -> Self {
        let (dcel, point) = (mesh.dcel(), |vertex: u32| mesh.points()[vertex as usize]);
        let is_reflex = |wedge: &WedgeWalls| {
            orientation(point(wedge.before), point(wedge.vertex), point(wedge.after)) == Clockwise
        };
        let notches = wedges(dcel).filter(is_reflex).map(|wedge| {
            let [before, vertex, after] =
                [wedge.before, wedge.vertex, wedge.after].map(PointId::new);
            let (arriving, leaving) = ([before, vertex], [vertex, after]);
            (vertex, Notch { arriving, leaving, first_spoke: wedge.outgoing, is_resolved: false })
        });
        Self {
            points: Points::new(mesh.points()),
            rays: Rays::new(dcel),
            dcel,
            notches: notches.collect(),
            junctions: Vec::new(),
        }
    }

    pub(crate) fn notch_count(&self) -> usize {
        self.notches.len()
    }

    /// The [naive decomposition](crate::naive) of what is left: extends the edge that arrives at each
    /// notch that is still reflex.
    pub(crate) fn resolve_notches(&mut self, budget: &mut Budget) -> Result<(), DecomposeError> {
        for vertex in self.notches.keys().copied().collect::<Vec<_>>() {
            let Notch { arriving: line, is_resolved, .. } = self.notches[&vertex];
            if is_resolved {
                continue;
            }
            let Some(Hit { point, target }) = self.shoot(vertex, line, budget)? else { continue };
            let end = match target {
                Target::Point(end) => end,
                Target::Inside(barrier) => {
                    let end = self.points.push(point);
                    self.junctions.push((barrier, end));
                    end
                }
            };
            self.rays.add_cut(Side { from: vertex, to: end, line }, budget)?;
            // A cut that ends at another notch resolves it too, if neither side turns right there.
            if let Some(Notch { arriving, leaving, is_resolved, .. }) = self.notches.get_mut(&end) {
                let walls = [*arriving, *leaving];
                *is_resolved |= walls.iter().all(|&wall| self.points.turn(line, wall) != Clockwise);
            }
        }
        Ok(())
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
        while let Some(notch) = self.notches.get_mut(&from) {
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
        let is_open = |end: &PointId| self.notches.get(end).is_some_and(|it| !it.is_resolved);
        if line.iter().all(is_open)
            && let Some(Hit { target: Target::Point(met), .. }) = self.shoot(from, line, budget)?
            && met == to
        {
            self.rays.add_cut(Side { from, to, line }, budget)?;
            for end in line {
                self.notches.entry(end).and_modify(|notch| notch.is_resolved = true);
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
        spokes(self.dcel, self.notches.get(&notch)?.first_spoke)
            .find(holds_line)
            .map(|edge| self.dcel.face(edge))
    }

    /// The boundary and both sides of each cut, divided at the junctions.
    pub(crate) fn into_graph(self) -> PlaneGraph {
        let Self { points, rays, mut junctions, .. } = self;
        // Points are ordered by x and then y, which is also an order along any line.
        junctions.sort_unstable_by_key(|&(barrier, point)| (barrier, &points[point]));
        let (mut sides, mut stops, mut junctions) = (Vec::new(), Vec::new(), &junctions[..]);
        for (barrier, Side { from, to, line }) in rays.barriers() {
            let count = junctions.iter().take_while(|junction| junction.0 == barrier).count();
            let is_ascending = points.ascends(line);
            let [least, greatest] = if is_ascending { [from, to] } else { [to, from] };
            stops.clear();
            stops.push(least);
            stops.extend(junctions[..count].iter().map(|junction| junction.1).chain([greatest]));
            junctions = &junctions[count..];
            for pair in stops.windows(2) {
                debug_assert!(points[pair[0]] < points[pair[1]], "each position has one number");
                let [from, to] = if is_ascending { [pair[0], pair[1]] } else { [pair[1], pair[0]] };
                let side = Side { from, to, line };
                sides.push(side);
                if matches!(barrier, Barrier::Cut(_)) {
                    sides.push(side.reversed());
                }
            }
        }
        PlaneGraph { points, sides }
    }
}
