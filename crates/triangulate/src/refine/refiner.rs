//! Mending bad triangles, those with the shortest edges first.
//!
//! A bad triangle gets a point at the centre of its circle, or at its off-centre. No other point is
//! near there, as the circle is empty. If the point lies beyond a subsegment or *encroaches* on one,
//! which would make a thin triangle, the subsegment is split instead and the triangle tried again.

use alloc::vec::Vec;

use polyhew_dcel::internal::{next_in_triangle as next, previous_in_triangle as previous};
use polyhew_polygon::{MAX_VERTICES, Point, Polygon};
use polyhew_predicates::internal::Vector;
use polyhew_predicates::{Orientation, orientation};
use polyhew_support::internal::NONE;

use super::cavity::{Cavity, Walk, walk};
use super::growing_mesh::{Birth, GrowingMesh};
use super::measures::{Flaws, Measures};
use super::queue::{Queue, rank};
use super::{Quality, RefineError, Refinement, corners, near_misses};

/// The side of a square of the greatest area must be this many times the resolution.
const LEAST_SIDE: f64 = 1024.0;

struct Refiner {
    mesh: GrowingMesh,
    measures: Measures,
    cavity: Cavity,
    /// Some of its triangles have since been replaced.
    queue: Queue,
}

pub(super) fn refine(
    mut mesh: GrowingMesh,
    polygon: &Polygon,
    quality: Quality,
) -> Result<Refinement, RefineError> {
    let measures = Measures::new(polygon.bounds(), quality);
    let limit = quality.point_limit.min(MAX_VERTICES - mesh.points.len());
    // A point adds two triangles at most.
    if polygon.area() / quality.max_area > f64::from(mesh.triangle_count()) + 2.0 * limit as f64 {
        return Err(RefineError::TooManyPoints { limit });
    } else if libm::sqrt(measures.most_cross) < LEAST_SIDE * measures.resolution {
        return Err(RefineError::AreaTooSmall(quality.max_area));
    } else if quality.min_angle > 0.0 || quality.max_area.is_finite() {
        mesh = near_misses::close(mesh, &measures);
    }

    let queue = Queue::with_capacity(mesh.triangle_count() as usize);
    let mut refiner = Refiner { mesh, measures, cavity: Cavity::default(), queue };
    (0..refiner.mesh.triangle_count()).for_each(|triangle| refiner.consider(triangle));
    let mut left = Vec::new();
    while let Some((queued_as, triangle)) = refiner.queue.pop() {
        let Some(flaws) = refiner.flaws(triangle).filter(|it| rank(it.shortest.1) == queued_as)
        else {
            continue;
        };
        if refiner.mend(triangle, flaws).is_none() {
            left.push(triangle);
        } else if refiner.mesh.births.len() > limit {
            return Err(RefineError::TooManyPoints { limit });
        } else {
            refiner.consider_fan_and(triangle);
        }
    }
    // Some of those that were left have since been replaced.
    left.sort_unstable();
    left.dedup();
    let mut thin = Vec::new();
    for triangle in left {
        match refiner.flaws(triangle) {
            Some(Flaws { is_large: true, .. }) => {
                return Err(RefineError::AreaTooSmall(quality.max_area));
            }
            flaws => thin.extend(flaws.map(|_| triangle)),
        }
    }
    Ok(Refinement::new(refiner.mesh, thin))
}

impl Refiner {
    #[inline(always)]
    fn flaws(&self, triangle: u32) -> Option<Flaws> {
        let corners = self.mesh.origins.as_chunks::<3>().0[triangle as usize];
        self.measures.flaws(corners.map(|index| self.mesh.points[index as usize]))
    }

    #[inline(always)]
    fn consider(&mut self, triangle: u32) {
        if let Some(flaws) = self.flaws(triangle) {
            self.queue.push(rank(flaws.shortest.1), triangle);
        }
    }

    /// A triangle for whose sake a subsegment was split may still be there.
    fn consider_fan_and(&mut self, triangle: u32) {
        for place in 0..self.cavity.triangles.len() {
            self.consider(self.cavity.triangles[place]);
        }
        if !self.cavity.triangles.contains(&triangle) {
            self.consider(triangle);
        }
    }

    /// Adds a point for the sake of a triangle, unless it is to stay as it is.
    fn mend(&mut self, triangle: u32, flaws: Flaws) -> Option<()> {
        let Self { mesh, measures, .. } = self;
        let (place, square) = flaws.shortest;
        let (shortest, corners) = (3 * triangle + place, mesh.corners(3 * triangle + place));
        let is_thin = flaws.is_thin
            && square > measures.resolution * measures.resolution
            && !corners::is_excused(mesh, measures, shortest);
        let centre = (is_thin || flaws.is_large).then(|| measures.centre(corners, is_thin))?;
        self.insert_or_split(triangle, centre).or_else(|| {
            // The way is blocked by a detail that is too fine. The area must be mended anyway.
            let [a, b, c] = flaws.is_large.then_some(corners)?;
            let centroid = ((Vector::between(a, b) + Vector::between(a, c)) * (1.0 / 3.0)).from(a);
            let Walk::Arrived(host) = walk(&self.mesh, triangle, centroid)? else { return None };
            self.cavity.dig_around(&self.mesh, host, centroid);
            self.insert(host, centroid)
        })
    }

    fn insert_or_split(&mut self, triangle: u32, point: Point) -> Option<()> {
        let host = match walk(&self.mesh, triangle, point)? {
            Walk::Blocked(edge) => return self.split(edge),
            Walk::Arrived(host) => host,
        };
        self.cavity.dig_around(&self.mesh, host, point);
        let mut subsegments =
            self.cavity.rim.iter().filter(|it| it.along != NONE).map(|it| it.edge);
        let is_encroached = |&edge: &u32| {
            let [a, b, _] = self.mesh.corners(edge);
            self.measures.is_wider([a, b, point], self.measures.lens)
        };
        match subsegments.find(is_encroached) {
            Some(edge) => self.split(edge),
            None => self.insert(host, point),
        }
    }

    /// Fills the cavity that has been dug around a point, if that leaves no flat triangle.
    fn insert(&mut self, host: u32, point: Point) -> Option<()> {
        let Self { mesh, cavity, .. } = self;
        let faces_point = |edge: u32| {
            orientation(mesh.start(edge), mesh.start(next(edge)), point)
                == Orientation::CounterClockwise
        };
        let mut own_sides = cavity.rim.iter().map(|it| it.edge).filter(|edge| edge / 3 == host / 3);
        let birth = Birth::Inside([host, next(host), previous(host)].map(|it| mesh.origin(it)));
        own_sides.all(faces_point).then(|| cavity.fill(mesh, point, birth))
    }

    fn split(&mut self, edge: u32) -> Option<()> {
        let Self { mesh, measures, cavity, .. } = self;
        let ([a, b, _], share) =
            (mesh.corners(edge), corners::share_to_split(mesh, measures, edge));
        if share.min(1.0 - share) * measures.vector(a, b).length() < measures.resolution {
            return None;
        }
        let mut point = (Vector::between(a, b) * share).from(a);
        while mesh.twin(edge) == NONE && orientation(a, b, point) == Orientation::Clockwise {
            point = nudged_left([a, b], point);
        }
        let own_side = cavity.dig_along(mesh, edge, point)?;
        cavity.split(mesh, edge, point, own_side);
        Some(())
    }
}

/// A point about one step of `f64` farther to the left of a line.
fn nudged_left([a, b]: [Point; 2], point: Point) -> Point {
    let nudge = |value: f64, ends: [f64; 2], way: f64| {
        // A step at the point itself may be far finer than its error.
        let largest = ends[0].abs().max(ends[1].abs());
        if way == 0.0 { value } else { value + (largest.next_up() - largest).copysign(way) }
    };
    Point::new(nudge(point.x, [a.x, b.x], a.y - b.y), nudge(point.y, [a.y, b.y], b.x - a.x))
}
