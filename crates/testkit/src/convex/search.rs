//! The best convex partition, by searching the sets of diagonals. It takes holes.
//!
//! Diagonals that do not cross are a convex partition exactly when they leave no reflex angle. So
//! the search picks an angle that is still reflex, and tries every diagonal into it.

use super::{is_reflex, length};
use crate::exact::on_segment;
use crate::rings::{edges, is_counter_clockwise, ring_ranges, without_repeats};
use crate::{Meeting, Point, Room, meeting, orientation};

type Segment = [Point; 2];
/// The angle on the left of a path of three points.
type Angle = [Point; 3];

/// The fewest convex pieces of a valid polygon. Exponential time: for some 15 vertices.
///
/// ```
/// let frame = [[0., 0.], [3., 0.], [3., 3.], [0., 3.], [1., 1.], [2., 1.], [2., 2.], [1., 2.]];
/// assert_eq!(polyhew_testkit::search_fewest_pieces(&frame, &[4]), 4);
/// ```
pub fn search_fewest_pieces(points: &[Point], hole_starts: &[u32]) -> usize {
    let plan = Plan::new(points, hole_starts);
    let edge_count = plan.walls.len() + plan.cheapest(|_| 1.0) as usize;
    // Euler's formula counts the holes as faces too.
    edge_count + 1 - plan.vertex_count - hole_starts.len()
}

/// The least total length of the diagonals of a convex partition. Exponential time, likewise.
pub fn search_least_ink(points: &[Point], hole_starts: &[u32]) -> f64 {
    Plan::new(points, hole_starts).cheapest(length)
}

/// Every segment between two vertices that stays in the polygon and meets no third vertex.
struct Plan {
    vertex_count: usize,
    /// With the interior on their left.
    walls: Vec<Segment>,
    diagonals: Vec<Segment>,
}

impl Plan {
    fn new(points: &[Point], hole_starts: &[u32]) -> Self {
        let boundary = boundary(points, hole_starts);
        let room = Room::new(points, hole_starts);
        let (mut walls, mut diagonals) = (Vec::new(), Vec::new());
        for &a in room.vertices() {
            for b in room.visible_vertices(a).into_iter().filter(|&b| a < b) {
                match boundary.iter().find(|&&edge| on_segment(a, edge) && on_segment(b, edge)) {
                    Some([from, to]) => walls.push(if from < to { [a, b] } else { [b, a] }),
                    None => diagonals.push([a, b]),
                }
            }
        }
        Self { vertex_count: room.vertices().len(), walls, diagonals }
    }

    fn cheapest(&self, cost: fn(Segment) -> f64) -> f64 {
        let mut choices = self.diagonals.clone();
        choices.sort_by(|&a, &b| cost(a).total_cmp(&cost(b)));
        let mut search = Search { cost, best: f64::INFINITY };
        search.finish(&self.reflex_angles(), choices, 0.0);
        search.best
    }

    fn reflex_angles(&self) -> Vec<Angle> {
        let mut angles = Vec::new();
        for &[before, apex] in &self.walls {
            let leaving = self.walls.iter().filter(|wall| wall[0] == apex);
            angles.extend(leaving.map(|&[_, after]| [before, apex, after]));
        }
        // Where rings touch, two walls bound an angle only if no other lies between them.
        angles.retain(|&angle| {
            is_reflex(angle) && self.walls.iter().all(|&wall| split(angle, wall).is_none())
        });
        angles
    }
}

struct Search {
    cost: fn(Segment) -> f64,
    best: f64,
}

impl Search {
    /// Tries each way to remove the reflex angles with the `choices`, which come cheapest first.
    fn finish(&mut self, angles: &[Angle], mut choices: Vec<Segment>, spent: f64) {
        loop {
            let ways = |angle: Angle| choices.iter().filter(move |&&it| split(angle, it).is_some());
            // Each angle needs a diagonal, and a diagonal serves two at most.
            let least =
                |&angle: &Angle| ways(angle).next().map_or(f64::INFINITY, |&it| (self.cost)(it));
            if spent + angles.iter().map(least).sum::<f64>() / 2.0 >= self.best {
                return;
            }
            let hardest = angles.iter().min_by_key(|&&angle| ways(angle).count());
            let Some(&diagonal) = hardest.and_then(|&angle| ways(angle).next()) else {
                self.best = spent;
                return;
            };
            // First with this diagonal, and then around the loop without it.
            choices.retain(|&other| other != diagonal);
            let remainder = |&angle: &Angle| match split(angle, diagonal) {
                Some(parts) => parts.into_iter().find(|&part| is_reflex(part)),
                None => Some(angle),
            };
            let remaining: Vec<Angle> = angles.iter().filter_map(remainder).collect();
            let mut uncrossed = choices.clone();
            uncrossed.retain(|&other| meeting(other, diagonal) != Meeting::Cross);
            self.finish(&remaining, uncrossed, spent + (self.cost)(diagonal));
        }
    }
}

/// The two parts of a reflex angle, if the segment leads from its apex strictly into it.
fn split([before, apex, after]: Angle, segment: Segment) -> Option<[Angle; 2]> {
    let far = segment[1 - segment.iter().position(|&end| end == apex)?];
    (orientation(before, apex, far).is_gt() || orientation(apex, after, far).is_gt())
        .then_some([[before, apex, far], [far, apex, after]])
}

/// The edges of all rings, with the interior on their left.
fn boundary(points: &[Point], hole_starts: &[u32]) -> Vec<Segment> {
    let ranges = ring_ranges(points.len(), hole_starts).expect("the polygon is valid");
    let mut boundary = Vec::new();
    for (index, range) in ranges.into_iter().enumerate() {
        let mut ring = without_repeats(&points[range]);
        if is_counter_clockwise(&ring) != (index == 0) {
            ring.reverse();
        }
        boundary.extend(edges(&ring));
    }
    boundary
}
