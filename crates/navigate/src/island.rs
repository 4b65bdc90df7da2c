//! One polygon of the floor less its obstacles, with the walls on it.
//!
//! It has two sets of rooms, each made when it is first needed. The *bare* ones are what the walls
//! leave of it, and serve for sight. The *clear* ones are where the agent's centre can be.

use std::slice;
use std::sync::OnceLock;

use polyhew_overlay::OverlayError;
use polyhew_overlay::internal::room_for_disk;
use polyhew_polygon::internal::BoxTree;
use polyhew_polygon::{Bounds, Limits, Point, Polygon};
use polyhew_predicates::internal::in_capsule;
use polyhew_visibility::Scene;
use polyhew_visibility::internal::distance_to_box;
use polyhew_winding::node_walls;

use crate::NavigateError;
use crate::room::Room;
use crate::weld::{Welded, may_have_gaps, weld};

/// By how much of the radius arcs stand off their corners. A path around them is longer than around
/// true circles by no larger a share.
const TOLERANCE: f64 = 0.004;
/// By how many ulps of the largest coordinate the radius is lessened. That is more than rounding can
/// narrow a passage by, so one that is exactly as wide as the agent stays open.
const PLAY: f64 = 8.0;
/// The edges of rooms are welded and rounded, but stray from the given ones by fewer ulps than this.
pub(crate) const STRAY: f64 = 16.0;

#[derive(Clone, Debug)]
pub(crate) struct Island {
    pub(crate) polygon: Polygon,
    pub(crate) walls: Vec<[Point; 2]>,
    /// The agent's, less the play. It is zero for a point.
    pub(crate) radius: f64,
    closes_cracks: bool,
    limits: Limits,
    wall_tree: OnceLock<BoxTree>,
    bare: OnceLock<Result<Vec<Room>, NavigateError>>,
    clear: OnceLock<Result<Vec<Room>, NavigateError>>,
}

/// A point at which the agent fits, and the way from there into a clear room.
///
/// Between a corner's true circle and the tangents around it lie slivers that are in no clear room.
/// A point in one gets a short first step.
#[derive(Clone, Copy)]
pub(crate) struct Entrance<'a> {
    pub(crate) room: &'a Room,
    pub(crate) inside: Point,
    /// If there is such a step, the bare room that it is in.
    pub(crate) porch: Option<&'a Room>,
}

impl Island {
    pub(crate) fn new(
        polygon: Polygon,
        walls: Vec<[Point; 2]>,
        radius: f64,
        closes_cracks: bool,
        limits: Limits,
    ) -> Self {
        let radius = (radius - play(polygon.bounds())).max(0.0);
        Self {
            polygon,
            walls,
            radius,
            closes_cracks,
            limits,
            wall_tree: OnceLock::new(),
            bare: OnceLock::new(),
            clear: OnceLock::new(),
        }
    }

    pub(crate) fn bare(&self) -> Result<&[Room], NavigateError> {
        let build = || {
            let rooms = self.rooms_of(slice::from_ref(&self.polygon), &self.walls)?;
            let may_weld = self.closes_cracks || !self.walls.is_empty();
            if !(may_weld && may_have_gaps(&rooms, &self.polygon, &self.walls)) {
                return Ok(rooms);
            }
            match weld(&self.polygon, &self.walls, self.closes_cracks, self.limits)? {
                Some(Welded { polygons, walls }) => self.rooms_of(&polygons, &walls),
                None => Ok(rooms),
            }
        };
        self.bare.get_or_init(build).as_deref().map_err(|&error| error)
    }

    fn room(&self, scene: Scene) -> Room {
        Room::new(scene.limits(self.limits))
    }

    fn rooms_of(
        &self,
        polygons: &[Polygon],
        walls: &[[Point; 2]],
    ) -> Result<Vec<Room>, NavigateError> {
        if walls.is_empty() {
            return Ok(polygons.iter().map(Scene::new).map(|scene| self.room(scene)).collect());
        }
        let mut rooms = Vec::new();
        for polygon in polygons {
            let noded = node_walls(polygon, walls, self.limits)?;
            let scenes = noded.iter().flat_map(|it| Scene::with_walls(&it.polygon, &it.walls));
            rooms.extend(scenes.map(|scene| self.room(scene)));
        }
        Ok(rooms)
    }

    pub(crate) fn clear(&self) -> Result<&[Room], NavigateError> {
        let Self { polygon, walls, radius, limits, .. } = self;
        if *radius == 0.0 {
            return self.bare();
        }
        let tolerance = (TOLERANCE * radius).max(f64::from_bits(1));
        let build = || match room_for_disk(polygon, walls, [*radius, tolerance], *limits) {
            Ok(polygons) => {
                Ok(polygons.iter().map(Scene::new).map(|scene| self.room(scene)).collect())
            }
            Err(OverlayError::OverLimit(error)) => Err(error.into()),
            // The radius takes the arcs out of range.
            Err(_) => Err(NavigateError::BadRadius(*radius)),
        };
        self.clear.get_or_init(build).as_deref().map_err(|&error| error)
    }

    /// There are several at a point that rooms share, and none where the agent does not fit.
    pub(crate) fn entrances(&self, point: Point) -> Result<Vec<Entrance<'_>>, NavigateError> {
        let clear = self.clear()?;
        let holding = clear.iter().filter(|room| room.holds(point));
        let direct =
            Vec::from_iter(holding.map(|room| Entrance { room, inside: point, porch: None }));
        if !direct.is_empty() || self.radius == 0.0 {
            return Ok(direct);
        }
        let fits = |room: &&Room| room.holds(point) && self.keeps_clear(room, [point; 2]);
        let Some(porch) = self.bare()?.iter().find(fits) else { return Ok(direct) };
        let step = |room| Entrance { room, inside: room.nearest(point).0, porch: Some(porch) };
        let near = clear.iter().filter(|room| distance_to_box(point, room.bounds) < self.radius);
        Ok(near.map(step).filter(|it| self.keeps_clear(porch, [point, it.inside])).collect())
    }

    /// Whether a point is so near a wall that its side may change when the wall is cut anew, as
    /// another obstacle moves.
    pub(crate) fn is_at_wall(&self, point: Point) -> bool {
        let (walls, reach) = (&self.walls, STRAY * ulp(self.polygon.bounds()));
        let build = || BoxTree::new(walls.len(), |at| Bounds::of(walls[at as usize]));
        let mut is_near = false;
        self.wall_tree.get_or_init(build).search_near([point; 2], reach, |at| {
            is_near = is_near || in_capsule(walls[at as usize], reach, point);
        });
        is_near
    }

    /// Whether the agent can go straight along a segment that starts in a bare room.
    pub(crate) fn keeps_clear(&self, bare: &Room, segment: [Point; 2]) -> bool {
        // The boundary of a clear room is itself rounded.
        bare.is_clear(segment, self.radius - play(self.polygon.bounds()))
    }
}

fn play(bounds: Bounds) -> f64 {
    PLAY * ulp(bounds)
}

/// The spacing of floats at the largest coordinate of a box.
pub(crate) fn ulp(bounds: Bounds) -> f64 {
    let largest = bounds.magnitude();
    largest.next_up() - largest
}
