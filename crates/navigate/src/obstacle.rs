//! What stands on the floor.

use std::fmt;
use std::sync::atomic::{AtomicUsize, Ordering};

use polyhew_polygon::{Point, Polygon};
use polyhew_winding::{Curves, Winding};

use crate::NavigateError;
use crate::error::checked;

/// A polygon or a wall. Obstacles may overlap each other, and reach beyond the floor.
#[derive(Clone, Debug, PartialEq)]
pub struct Obstacle(Shape);

#[derive(Clone, Debug, PartialEq)]
enum Shape {
    Polygon(Polygon),
    Wall(Vec<Point>),
}

/// The handle of an obstacle in one [`Navigator`](crate::Navigator). It is never given out again.
/// Other navigators refuse it, but for clones that were made while the obstacle was there.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ObstacleId {
    /// How many the navigator had added before. It alone orders obstacles and is displayed, so that
    /// no result depends on other navigators.
    number: u64,
    /// Of each obstacle rather than of its navigator, as clones go on from the same number.
    stamp: usize,
}

/// An obstacle, and how far it is from where it was given.
#[derive(Clone, Debug)]
pub(crate) struct Placed {
    pub(crate) obstacle: Obstacle,
    shift: [f64; 2],
}

impl Obstacle {
    /// A wall of no thickness along a line. It blocks sight and paths from both sides, and may cross
    /// and touch itself and anything else. It also touches what it misses only by the rounding of
    /// coordinates: four ulps at most.
    ///
    /// A point that is exactly on it is on both sides. No point that a navigator moves, and no
    /// [stop on a route](crate::Route::point_after), is put there.
    ///
    /// # Errors
    /// If a coordinate is NaN, infinite or too large.
    pub fn wall(line: impl IntoIterator<Item: Into<Point>>) -> Result<Self, NavigateError> {
        Ok(Self(Shape::Wall(line.into_iter().map(checked).collect::<Result<_, _>>()?)))
    }

    pub(crate) fn points(&self) -> &[Point] {
        match &self.0 {
            Shape::Polygon(polygon) => polygon.points(),
            Shape::Wall(line) => line,
        }
    }
}

impl From<Polygon> for Obstacle {
    fn from(polygon: Polygon) -> Self {
        Self(Shape::Polygon(polygon))
    }
}

impl ObstacleId {
    pub(crate) fn new(number: u64) -> Self {
        static STAMPS: AtomicUsize = AtomicUsize::new(0);
        Self { number, stamp: STAMPS.fetch_add(1, Ordering::Relaxed) }
    }
}

impl fmt::Display for ObstacleId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.number.fmt(f)
    }
}

impl Placed {
    pub(crate) fn new(obstacle: Obstacle) -> Self {
        Self { obstacle, shift: [0.0; 2] }
    }

    pub(crate) fn shift_to(&mut self, shift @ [x, y]: [f64; 2]) -> Result<(), NavigateError> {
        self.obstacle.points().iter().try_for_each(|it| checked([it.x + x, it.y + y]).map(drop))?;
        self.shift = shift;
        Ok(())
    }

    /// Adds a polygon's rings as the second operand. Rounding may have made them cross, which the
    /// winding sweep does not mind.
    pub(crate) fn add_rings(&self, curves: &mut Curves) {
        self.rings().for_each(|ring| curves.add_ring(&ring, None, Winding::SECOND));
    }

    pub(crate) fn polygon(&self) -> Option<&Polygon> {
        if let Shape::Polygon(polygon) = &self.obstacle.0 { Some(polygon) } else { None }
    }

    /// The rings of a polygon.
    pub(crate) fn rings(&self) -> impl Iterator<Item = Vec<Point>> {
        self.polygon().into_iter().flat_map(move |polygon| {
            let moved = move |vertex: u32| self.moved(polygon.points()[vertex as usize]);
            polygon.boundaries().map(move |ring| ring.map(moved).collect())
        })
    }

    /// The segments of a wall.
    pub(crate) fn walls(&self) -> impl Iterator<Item = [Point; 2]> {
        let line = if let Shape::Wall(line) = &self.obstacle.0 { &line[..] } else { &[] };
        line.windows(2)
            .map(|ends| [ends[0], ends[1]].map(|end| self.moved(end)))
            .filter(|[a, b]| a != b)
    }

    fn moved(&self, point: Point) -> Point {
        Point::new(point.x + self.shift[0], point.y + self.shift[1])
    }
}
