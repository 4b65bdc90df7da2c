//! The whole API against testkit's oracles. A check panics at the first disagreement.
//!
//! The fuzz targets include this module too, so it knows nothing of where its input comes from.

mod guards;
mod paths;
mod regions;
mod sight;

use std::fmt::Debug;

use polyhew_polygon::Polygon;
use polyhew_testkit::{Room, covers};
use polyhew_visibility::{QueryError, Scene};

pub(crate) type Xy = [f64; 2];

/// The error allowed in a length or a constructed point, as a share of the polygon's size.
const PRECISION: f64 = 1e-12;

/// A polygon, prepared for both sides, and the points to ask about.
#[derive(Debug)]
pub struct Case {
    polygon: Polygon,
    queries: Vec<Xy>,
    scene: Scene,
    room: Room,
    /// The longer side of the bounding box.
    size: f64,
    /// How far a constructed point may be from the oracle's, as both are rounded.
    tolerance: f64,
}

impl Case {
    /// `None` if the rings are not a valid polygon. Queries may lie outside.
    pub fn new(points: &[Xy], hole_starts: &[u32], queries: &[Xy]) -> Option<Self> {
        let polygon = Polygon::new(points, hole_starts).ok()?;
        let extent = |axis: usize| {
            let values = || points.iter().map(|point| point[axis]);
            values().fold(f64::MIN, f64::max) - values().fold(f64::MAX, f64::min)
        };
        let size = extent(0).max(extent(1));
        let largest = points.as_flattened().iter().map(|value| value.abs()).fold(0.0, f64::max);
        Some(Self {
            scene: Scene::new(&polygon),
            room: Room::new(points, hole_starts),
            polygon,
            queries: queries.to_vec(),
            size,
            tolerance: PRECISION * size + 2.0 * (largest.next_up() - largest),
        })
    }

    fn points(&self) -> &[Xy] {
        self.polygon.coordinates()
    }

    fn point(&self, vertex: u32) -> Xy {
        self.points()[vertex as usize]
    }

    fn has_holes(&self) -> bool {
        !self.polygon.hole_starts().is_empty()
    }

    fn covers(&self, point: Xy) -> bool {
        covers(self.points(), self.polygon.hole_starts(), point)
    }

    /// All vertices of a small polygon, or about `count` spread over a larger one.
    fn some_vertices(&self, count: usize) -> impl Iterator<Item = u32> + use<> {
        let total = self.points().len();
        (0..total as u32).step_by(total.div_ceil(count))
    }

    /// The answer to a query about `points`, or `None` if it was rightly refused as outside.
    fn answer<T: Debug>(&self, points: &[Xy], result: Result<T, QueryError>) -> Option<T> {
        match result {
            Ok(answer) if points.iter().all(|&point| self.covers(point)) => Some(answer),
            Err(QueryError::Outside(named))
                if points.contains(&named.into()) && !self.covers(named.into()) =>
            {
                None
            }
            wrong => panic!("the query about {points:?} gave {wrong:?}"),
        }
    }
}

fn distance(a: Xy, b: Xy) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

/// Each item of a ring with the one after it.
fn ring_edges(ring: &[Xy]) -> impl Iterator<Item = [Xy; 2]> {
    (0..ring.len()).map(|at| [ring[at], ring[(at + 1) % ring.len()]])
}
