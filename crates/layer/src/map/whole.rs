//! Questions about a whole map.

use std::collections::{BTreeMap, BTreeSet};

use polyhew_io::{Guards, Route};
use polyhew_visibility::{GuardAlgorithm, Scene};

use super::Map;
use crate::Error;

impl Map {
    /// Vertices that together see every part, and if it `is_bounded` a lower bound, which takes longer.
    ///
    /// # Errors
    /// If the walls cross too often.
    pub fn guards(&self, algorithm: GuardAlgorithm, is_bounded: bool) -> Result<Guards, Error> {
        // Parts may share a vertex, and one guard there will do.
        let (mut guards, mut bounds, scenes) = (BTreeMap::new(), Vec::new(), self.scenes()?);
        for &(part, scene) in &scenes {
            let found = scene.guards(algorithm);
            bounds.extend(is_bounded.then(|| found.lower_bound()));
            for &vertex in found.iter() {
                let point = scene.mesh().points()[vertex as usize];
                guards.insert(self.index(part, vertex, point), <[f64; 2]>::from(point));
            }
        }
        let (indices, points) = guards.into_iter().unzip();
        let mut guards = Guards::new(points, indices);
        guards.lower_bound = bounds.iter().max().map(|&most| {
            let shared = shared_vertices(scenes.iter().map(|&(_, scene)| scene));
            most.max(bounds.iter().sum::<usize>().saturating_sub(shared))
        });
        Ok(guards)
    }

    /// The longest shortest path within any one part, the first on a tie.
    ///
    /// # Errors
    /// If a part has a hole.
    pub fn diameter(&self) -> Result<Route, Error> {
        let has_several = self.parts.last().is_some_and(|part| part.source > 0);
        let mut longest = Route::default();
        for (part, scene) in self.scenes()? {
            let source = has_several.then_some(self.parts[part].source);
            let path = scene.diameter().map_err(|error| Error::other(error).in_polygon(source))?;
            if Some(path.length()) > longest.length {
                longest = Route::new(
                    path.points(),
                    self.corners(part, path.corners(), path.points()),
                    path.length(),
                );
            }
        }
        Ok(longest)
    }
}

/// How many times a scene has a vertex that an earlier one has too. Each may spare a guard.
fn shared_vertices<'a>(scenes: impl Iterator<Item = &'a Scene>) -> usize {
    let positions =
        |scene: &Scene| BTreeSet::from_iter(scene.mesh().points().iter().map(|it| it.sort_key()));
    let mut seen = BTreeSet::new();
    scenes.flat_map(positions).filter(|&position| !seen.insert(position)).count()
}
