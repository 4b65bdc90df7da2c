//! The floor and its obstacles, and changes to them.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, OnceLock};

use polyhew_polygon::{Limits, MAX_COORDINATE, MAX_VERTICES, Point, Polygon, Resource};
use polyhew_visibility::Scene;
use polyhew_winding::{Curves, Rule, Winding};

use crate::fences::Fences;
use crate::island::Island;
use crate::map::Map;
use crate::obstacle::Placed;
use crate::{NavigateError, Obstacle, ObstacleId};

/// A floor with obstacles, for agents of one radius.
///
/// The floor may have any number of separate parts. A change costs nothing until the next query,
/// which subtracts the obstacles anew, and meshes the part that it is in if that has changed. Both
/// take O(n log n) time, so make all of a frame's changes before its queries. The answers depend only
/// on how things stand, and not on how they came to.
///
/// Queries take `&self`, so threads can share a navigator, each with a [`Scratch`](crate::Scratch).
#[doc(
    alias = "navmesh",
    alias = "pathfinding",
    alias = "agent radius",
    alias = "dynamic obstacles"
)]
#[derive(Debug)]
pub struct Navigator {
    floor: Vec<Polygon>,
    /// Whether the floor's polygons are the islands as they stand, though they may overlap.
    pub(crate) is_floor_final: bool,
    /// If obstacles were taken out of a final floor beforehand, that floor as it was, and those.
    uncut: Option<(Vec<Polygon>, Vec<Placed>)>,
    obstacles: BTreeMap<ObstacleId, Placed>,
    next_id: u64,
    pub(crate) radius: f64,
    pub(crate) limits: Limits,
    map: OnceLock<Result<Arc<Map>, NavigateError>>,
    /// The map of the floor alone. Like the fences, it is needed only for a start that is not free.
    ground: OnceLock<Result<Map, NavigateError>>,
    fences: OnceLock<Fences>,
    /// Those of the last map. The next takes over the ones that have not changed.
    old_islands: Mutex<Vec<Arc<Island>>>,
}

impl Navigator {
    /// A polygon, a multi-polygon or the union of a list of polygons as the floor, with no obstacles yet. A radius of zero is a point.
    ///
    /// # Errors
    /// [`NavigateError::BadRadius`] if the radius is negative, NaN or beyond 1e60.
    pub fn new(
        floor: impl IntoIterator<Item: Into<Polygon>>,
        radius: f64,
    ) -> Result<Self, NavigateError> {
        if !(0.0..=MAX_COORDINATE).contains(&radius) {
            return Err(NavigateError::BadRadius(radius));
        }
        Ok(Self {
            floor: floor.into_iter().map(Into::into).collect(),
            is_floor_final: false,
            uncut: None,
            obstacles: BTreeMap::new(),
            next_id: 0,
            radius,
            limits: Limits::DEFAULT,
            map: OnceLock::new(),
            ground: OnceLock::new(),
            fences: OnceLock::new(),
            old_islands: Mutex::default(),
        })
    }

    /// Takes each polygon of the floor as a part by itself, and only walls as obstacles. It is no
    /// part of the stable API.
    #[doc(hidden)]
    #[must_use]
    pub fn with_separate_parts(self) -> Self {
        Self { is_floor_final: true, map: OnceLock::new(), ..self }
    }

    /// Says of which floor and obstacles the separate parts are the difference, so that a start in
    /// an obstacle can leave it on its own side. It is no part of the stable API.
    #[doc(hidden)]
    #[must_use]
    pub fn cut_from(self, floor: Vec<Polygon>, obstacles: Vec<Polygon>) -> Self {
        let placed = obstacles.into_iter().map(|it| Placed::new(it.into())).collect();
        Self {
            uncut: Some((floor, placed)),
            ground: OnceLock::new(),
            fences: OnceLock::new(),
            ..self
        }
    }

    /// The agent's radius.
    pub fn radius(&self) -> f64 {
        self.radius
    }

    /// Bounds each step of preparing: its [crossings](Resource::Crossings), the [points](Resource::Points)
    /// of its arcs, and the [memory](Resource::Memory) of an index.
    #[must_use]
    pub fn limits(self, limits: Limits) -> Self {
        Self {
            limits,
            map: OnceLock::new(),
            ground: OnceLock::new(),
            old_islands: Mutex::default(),
            ..self
        }
    }

    /// Adds a [`Polygon`] or a [wall](Obstacle::wall).
    pub fn add(&mut self, obstacle: impl Into<Obstacle>) -> ObstacleId {
        let id = ObstacleId::new(self.next_id);
        self.next_id += 1;
        self.obstacles.insert(id, Placed::new(obstacle.into()));
        self.outdate();
        id
    }

    /// Moves an obstacle, so that the origin of its coordinates lies at `position`. It starts at
    /// (0, 0). Positions do not add up, so no rounding error does either.
    ///
    /// # Errors
    /// If the obstacle is not in this navigator, or one of its points would be out of range.
    #[doc(alias = "translate", alias = "move")]
    pub fn move_to(
        &mut self,
        id: ObstacleId,
        position: impl Into<Point>,
    ) -> Result<(), NavigateError> {
        self.placed(id)?.shift_to(position.into().into())?;
        self.outdate();
        Ok(())
    }

    /// Gives an obstacle another shape, as for a door that swings. It is at (0, 0) again.
    ///
    /// # Errors
    /// If the obstacle is not in this navigator.
    pub fn replace(
        &mut self,
        id: ObstacleId,
        obstacle: impl Into<Obstacle>,
    ) -> Result<(), NavigateError> {
        *self.placed(id)? = Placed::new(obstacle.into());
        self.outdate();
        Ok(())
    }

    /// Removes an obstacle, and returns it as it was given.
    ///
    /// # Errors
    /// If it has been removed already, or is another navigator's.
    pub fn remove(&mut self, id: ObstacleId) -> Result<Obstacle, NavigateError> {
        let placed = self.obstacles.remove(&id).ok_or(NavigateError::UnknownObstacle(id))?;
        self.outdate();
        Ok(placed.obstacle)
    }

    /// The floor less the obstacles that are polygons, for drawing.
    ///
    /// # Errors
    /// If that is over a limit.
    pub fn parts(&self) -> Result<impl ExactSizeIterator<Item = &Polygon>, NavigateError> {
        Ok(self.map()?.islands.iter().map(|island| &island.polygon))
    }

    /// The scene of each area that the walls leave of a [part](Self::parts), as a point finds it.
    /// Those answer what a navigator does not, such as where to place [guards](Scene::guards).
    ///
    /// # Errors
    /// If preparing them is over a limit.
    pub fn scenes(&self, part: usize) -> Result<impl Iterator<Item = &Scene>, NavigateError> {
        let rooms = self.map()?.islands.get(part).map(|it| it.bare()).transpose()?;
        Ok(rooms.unwrap_or_default().iter().map(|room| &room.scene))
    }

    pub(crate) fn map(&self) -> Result<&Arc<Map>, NavigateError> {
        let build = || {
            let walls = Vec::from_iter(self.obstacles.values().flat_map(Placed::walls));
            let old = self
                .old_islands
                .lock()
                .map(|mut old| std::mem::take(&mut *old))
                .unwrap_or_default();
            let island = |polygon, walls| self.island(polygon, walls);
            let parts = match self.is_floor_final {
                true => self.floor.clone(),
                false => self.difference(&self.floor, self.obstacles.values())?,
            };
            Ok(Arc::new(Map::new(parts, &walls, old, island)))
        };
        self.map.get_or_init(build).as_ref().map_err(|&error| error)
    }

    /// The floor with nothing on it, if there are obstacles that may cover a part of it.
    pub(crate) fn ground(&self) -> Result<Option<&Map>, NavigateError> {
        if self.all_obstacles().all(|it| it.polygon().is_none()) {
            return Ok(None);
        }
        let island = |polygon, walls| self.island(polygon, walls);
        let floor = self.uncut.as_ref().map_or(&self.floor, |(floor, _)| floor);
        let build = || Ok(Map::new(self.difference(floor, [].iter())?, &[], Vec::new(), island));
        self.ground.get_or_init(build).as_ref().map(Some).map_err(|&error| error)
    }

    pub(crate) fn fences(&self) -> &Fences {
        self.fences.get_or_init(|| Fences::new(self.all_obstacles()))
    }

    fn all_obstacles(&self) -> impl Iterator<Item = &Placed> {
        self.obstacles.values().chain(self.uncut.iter().flat_map(|(_, placed)| placed))
    }

    /// Parts that are final keep their vertices, and so their cracks.
    fn island(&self, polygon: Polygon, walls: Vec<[Point; 2]>) -> Island {
        Island::new(polygon, walls, self.radius, !self.is_floor_final, self.limits)
    }

    fn difference<'a>(
        &self,
        floor: &[Polygon],
        obstacles: impl Iterator<Item = &'a Placed> + Clone,
    ) -> Result<Vec<Polygon>, NavigateError> {
        let points = obstacles.clone().map(|it| it.obstacle.points());
        let count: usize = floor.iter().map(Polygon::points).chain(points).map(<[_]>::len).sum();
        // Walls, welds and arcs add points.
        Limits::OF_INDICES
            .at_most(Resource::Points, MAX_VERTICES as u64 / 4)
            .check(Resource::Points, count as u64)?;
        let mut curves = Curves::default().limits(self.limits);
        curves.reserve(count);
        floor.iter().for_each(|polygon| curves.add_polygon(polygon, None, Winding::FIRST));
        obstacles.for_each(|placed| placed.add_rings(&mut curves));
        Ok(curves.fill(Rule::DIFFERENCE)?.into_polygons())
    }

    fn placed(&mut self, id: ObstacleId) -> Result<&mut Placed, NavigateError> {
        self.obstacles.get_mut(&id).ok_or(NavigateError::UnknownObstacle(id))
    }

    fn outdate(&mut self) {
        self.fences.take();
        if let Some(Ok(map)) = self.map.take() {
            self.old_islands = Mutex::new(map.islands.clone());
        }
    }
}

impl Clone for Navigator {
    fn clone(&self) -> Self {
        let copy = |map: &Arc<Map>| Arc::new(Map::clone(map));
        let map = self.map.get().map(|it| it.as_ref().map(copy).map_err(|&error| error));
        Self {
            floor: self.floor.clone(),
            uncut: self.uncut.clone(),
            obstacles: self.obstacles.clone(),
            map: map.map_or_else(OnceLock::new, OnceLock::from),
            ground: OnceLock::new(),
            fences: OnceLock::new(),
            old_islands: Mutex::default(),
            ..*self
        }
    }
}
