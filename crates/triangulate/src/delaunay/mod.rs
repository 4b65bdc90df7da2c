//! From any triangulation to the constrained Delaunay one.

mod flip_mesh;
mod insertion;

use alloc::vec::Vec;

use polyhew_dcel::internal::{TwinFinder, next_in_triangle, previous_in_triangle};
use polyhew_predicates::Point;

use self::flip_mesh::FlipMesh;
use self::insertion::Inserter;

/// About what starting again by insertion costs, in flips for each half-edge.
const FLIPS_WORTH_A_RESTART: u64 = 10;

#[derive(Clone, Debug, Default)]
pub(crate) struct Delaunay {
    finder: TwinFinder,
    twins: Vec<u32>,
    suspects: Vec<u32>,
    inserter: Inserter,
}

impl Delaunay {
    /// Rewrites a triangulation, keeping its boundary. `may_restart` is asked before the flips are
    /// given up for insertion, which needs a valid polygon.
    pub(crate) fn improve<E>(
        &mut self,
        points: &[Point],
        indices: &mut Vec<u32>,
        may_restart: impl FnOnce() -> Result<(), E>,
    ) -> Result<(), E> {
        let Self { finder, twins, suspects, inserter } = self;
        if indices.len() <= 3 {
            return Ok(());
        }
        finder.pair(points.len(), indices, next_in_triangle, previous_in_triangle, twins);
        let mut mesh = FlipMesh { points, origins: indices, twins };
        let budget = |edges_done: u32| u64::from(edges_done) * FLIPS_WORTH_A_RESTART;
        if mesh.flip_all(suspects, budget).is_err() {
            may_restart()?;
            inserter.rebuild(points, indices, twins, suspects);
        }
        Ok(())
    }
}
