//! The shortest paths from one point to many.

use polyhew_predicates::Point;

use super::path::Path;
use super::polyanya::{ManyGoals, Search};
use crate::error::QueryError;
use crate::scene::Scene;
use crate::scratch::Scratch;

/// The shortest paths from one point to each of some goals. See [`Scene::shortest_paths`].
#[derive(Clone, Copy, Debug)]
pub struct Paths<'a> {
    scene: &'a Scene,
    start: Point,
    search: &'a Search,
    goals: &'a ManyGoals,
}

impl Scene {
    /// The shortest paths from one point to many, with or without holes.
    ///
    /// It is one search, as in [`shortest_path`](Self::shortest_path), that goes on until no path to
    /// any goal can get shorter. Scattered goals give it no one direction, so it spreads over the map
    /// and costs several times as much as the hardest of them, but little more for each further one.
    /// For ten or so, a search for each is faster.
    ///
    /// ```
    /// use polyhew_visibility::{Polygon, Scene, Scratch};
    ///
    /// let ell = [[0.0, 0.0], [9.0, 0.0], [9.0, 4.0], [4.0, 4.0], [4.0, 9.0], [0.0, 9.0]];
    /// let (scene, mut scratch) = (Scene::new(&Polygon::from_rings([ell])?), Scratch::new());
    /// let paths = scene.shortest_paths([8.0, 1.0], [[4.0, 9.0], [1.0, 1.0]], &mut scratch)?;
    /// assert!(paths.lengths().eq([10.0, 7.0]));
    /// assert_eq!(paths.path(0).unwrap().corners(), [3]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of [`locate`](Self::locate), for any of the points, and [`QueryError::NoPath`] if a goal
    /// is in another part.
    #[doc(alias = "one to many", alias = "distances", alias = "multi-target")]
    pub fn shortest_paths<'a>(
        &'a self,
        from: impl Into<Point>,
        to: impl IntoIterator<Item: Into<Point>>,
        scratch: &'a mut Scratch,
    ) -> Result<Paths<'a>, QueryError> {
        let from = self.located(from.into())?;
        let Scratch { opposite_edges, cones, search, goals, .. } = scratch;
        goals.clear();
        for goal in to {
            let goal = self.located(goal.into())?;
            if !goals.add(self, self.in_common_rooms(from, goal).map(|[_, goal]| goal)) {
                return Err(QueryError::no_path(from.room, goal.room));
            }
        }
        if !goals.goals.is_empty() {
            self.all_opposite_edges(from, opposite_edges);
            search.reach_all(self, from.point, goals, opposite_edges, cones);
        }
        Ok(Paths { scene: self, start: from.point, search, goals })
    }
}

impl Paths<'_> {
    /// The length of each path, in the order of the goals.
    pub fn lengths(&self) -> impl ExactSizeIterator<Item = f64> {
        self.goals.goals.iter().map(|(_, best)| self.scene.nav.to_length(best.length))
    }

    /// The path to a goal, if there are that many, in time proportional to its corners.
    pub fn path(&self, goal: usize) -> Option<Path> {
        let &(point, best) = self.goals.goals.get(goal)?;
        let mut path = Path::new(&self.scene.nav, [point, self.start], self.search.corners(best));
        path.reverse();
        Some(path)
    }
}
