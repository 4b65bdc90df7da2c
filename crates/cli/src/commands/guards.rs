//! `polyhew guards`

use std::collections::{BTreeMap, BTreeSet};

use polyhew_io::{Answer, Guards};
use polyhew_visibility::{GuardAlgorithm, Scene};

use crate::batch::Batch;
use crate::choice::one_of;
use crate::floor::{Floor, Obstacles};
use crate::map::Map;
use crate::report::{Report, Stop};
use crate::validity::{Validity, method_for_maps};

const DETAILS: &str = "\
Writes one multi-point for each geometry, covering all its parts. Guards see all around, and at any
distance. Neither algorithm promises the fewest possible. For `reduced`, JSON and GeoJSON give a proven
lower bound, and say whether the guards meet it.

Examples:
  polyhew guards floor-plan.wkt -o guards.svg
  polyhew guards floor-plan.wkt --algorithm fisk --format json";

/// Choose vertices that together see everything
#[derive(Debug, clap::Args)]
#[command(after_help = DETAILS, mut_arg("method", method_for_maps))]
pub(crate) struct Options {
    /// `reduced` searches for a small set; `fisk` is the faster 3-colouring
    #[arg(long, default_value = "reduced")]
    #[arg(value_parser = one_of(GuardAlgorithm::ALL, GuardAlgorithm::name))]
    algorithm: GuardAlgorithm,

    #[command(flatten)]
    obstacles: Obstacles,

    #[command(flatten)]
    validity: Validity,

    #[command(flatten)]
    batch: Batch,
}

impl Options {
    pub(crate) fn run(mut self, report: &mut Report) -> Result<(), Stop> {
        self.validity.for_maps();
        let floor = Floor::new(&self.validity, self.obstacles.path(), &self.batch, report)?;
        self.batch.each_record(report, |content, reply| {
            let is_bounded = self.algorithm == GuardAlgorithm::Reduced && reply.has_measures();
            let guards = floor
                .map(content, reply)
                .and_then(|map| reply.check(self.guards(&map, is_bounded)));
            reply.answer(&Answer::Guards(guards.unwrap_or_default()));
        })
    }

    fn guards(&self, map: &Map, is_bounded: bool) -> Result<Guards, String> {
        // Parts may share a vertex, and one guard there will do.
        let (mut guards, mut bounds, scenes) = (BTreeMap::new(), Vec::new(), map.scenes()?);
        for &(part, scene) in &scenes {
            let vertices = if is_bounded {
                let found = scene.guards_with_bound(self.algorithm);
                bounds.push(found.lower_bound);
                found.guards
            } else {
                scene.guards(self.algorithm)
            };
            for vertex in vertices {
                let point = scene.mesh().points()[vertex as usize];
                guards.insert(map.index_in_record(part, vertex, point), <[f64; 2]>::from(point));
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
}

/// How many times a scene has a vertex that an earlier one has too. Each may spare a guard.
fn shared_vertices<'a>(scenes: impl Iterator<Item = &'a Scene>) -> usize {
    let positions =
        |scene: &Scene| BTreeSet::from_iter(scene.mesh().points().iter().map(|it| it.sort_key()));
    let mut seen = BTreeSet::new();
    scenes.flat_map(positions).filter(|&position| !seen.insert(position)).count()
}
