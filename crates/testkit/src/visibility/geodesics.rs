//! Shortest distances, by Dijkstra's algorithm on the whole visibility graph.
//!
//! The nodes are wedges rather than vertices, so no path slips through a point where rings touch.

use super::Room;
use super::room::Wedge;
use crate::Point;

/// The lengths of shortest paths in a [`Room`].
#[derive(Clone, Debug)]
pub struct Geodesics {
    room: Room,
    /// For each wedge, the wedges in sight and how far they are.
    links: Vec<Vec<(usize, f64)>>,
}

impl Geodesics {
    /// Takes cubic time.
    pub fn new(room: &Room) -> Self {
        let mut links = vec![Vec::new(); room.wedges.len()];
        for (i, a) in room.wedges.iter().enumerate() {
            for (j, b) in room.wedges[..i].iter().enumerate() {
                if a.apex != b.apex && b.faces(a.apex) && is_in_sight(room, a, b.apex) {
                    links[i].push((j, length(a.apex, b.apex)));
                    links[j].push((i, length(a.apex, b.apex)));
                }
            }
        }
        Self { room: room.clone(), links }
    }

    /// The distance from `from` to each target. Quadratic time for each.
    pub fn distances(&self, from: Point, targets: &[Point]) -> Vec<f64> {
        let reached = self.spread(from);
        let distance = |&to: &Point| {
            let mut best = if self.room.sees(from, to) { length(from, to) } else { f64::INFINITY };
            for (wedge, so_far) in self.room.wedges.iter().zip(&reached) {
                let total = so_far + length(wedge.apex, to);
                if total < best && is_in_sight(&self.room, wedge, to) {
                    best = total;
                }
            }
            best
        };
        targets.iter().map(distance).collect()
    }

    /// The greatest distance between two wedges, which is the diameter if there are no holes.
    pub fn diameter(&self) -> f64 {
        let from_wedge = |start: usize| {
            let mut distances = vec![f64::INFINITY; self.links.len()];
            distances[start] = 0.0;
            self.dijkstra(distances)
        };
        (0..self.links.len()).flat_map(from_wedge).fold(0.0, f64::max)
    }

    /// The distance from a point to each wedge.
    fn spread(&self, from: Point) -> Vec<f64> {
        let direct = |wedge: &Wedge| {
            let in_sight = is_in_sight(&self.room, wedge, from);
            if in_sight { length(from, wedge.apex) } else { f64::INFINITY }
        };
        self.dijkstra(self.room.wedges.iter().map(direct).collect())
    }

    fn dijkstra(&self, mut distances: Vec<f64>) -> Vec<f64> {
        let mut open: Vec<usize> = (0..distances.len()).collect();
        while let Some(nearest) =
            (0..open.len()).min_by(|&a, &b| distances[open[a]].total_cmp(&distances[open[b]]))
        {
            let node = open.swap_remove(nearest);
            for &(next, length) in &self.links[node] {
                distances[next] = distances[next].min(distances[node] + length);
            }
        }
        distances
    }
}

fn is_in_sight(room: &Room, wedge: &Wedge, point: Point) -> bool {
    wedge.faces(point) && room.sees(wedge.apex, point)
}

fn length(a: Point, b: Point) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}
