//! Seeded point sets for the hull benchmarks, and the right hull of each.

use std::f64::consts::TAU;
use std::str::FromStr;

use polyhew_predicates::Point;
use polyhew_testkit::orientation;

use crate::queries::Random;

/// Points within 1 of the origin along each axis.
#[derive(Debug)]
pub struct Cloud {
    /// The points.
    pub points: Vec<[f64; 2]>,
    /// Their exact hull: counter-clockwise from the first by x and then y, with no straight corner.
    pub corners: Vec<[f64; 2]>,
}

impl Cloud {
    /// At least three points, drawn evenly.
    pub fn draw(spread: Spread, count: usize, random: &mut Random) -> Self {
        let side = count.isqrt();
        let point = |at: usize| match spread {
            Spread::Lattice => {
                [at % side, at / side].map(|it| it as f64 / side.next_power_of_two() as f64)
            }
            Spread::Square => [random.fraction(), random.fraction()],
            Spread::Disk => polar(random.fraction().sqrt(), random.fraction()),
            Spread::Circle | Spread::Ring => polar(1.0, random.fraction()),
        };
        let mut points: Vec<_> = (0..count).map(point).collect();
        if spread == Spread::Ring {
            sort_by_angle(&mut points);
        }
        Self::new(points)
    }

    /// The corners of a regular polygon and points drawn evenly inside it, `count` in all, shuffled.
    pub fn with_corners(count: usize, corners: usize, random: &mut Random) -> Self {
        let start = random.fraction();
        let corner = |at: usize| polar(1.0, start + at as f64 / corners as f64);
        let mut points: Vec<_> = (0..corners).map(corner).collect();
        for at in corners..count {
            let slice = [[0.0, 0.0], corner(at), corner(at + 1)];
            points.push(random.point_in(slice.map(Point::from)).into());
        }
        random.shuffle(&mut points);
        Self::new(points)
    }

    /// Finds the corners by a plain monotone chain on testkit's predicate, so by none of the product.
    fn new(points: Vec<[f64; 2]>) -> Self {
        let mut sorted = points.clone();
        sorted.sort_unstable_by(|a, b| a.partial_cmp(b).expect("the points are finite"));
        let corners = [half_hull(sorted.iter()), half_hull(sorted.iter().rev())].concat();
        Self { points, corners }
    }
}

/// The chain of left turns from the first point up to the last, which is left out.
fn half_hull<'a>(sorted: impl Iterator<Item = &'a [f64; 2]>) -> Vec<[f64; 2]> {
    let mut chain = Vec::new();
    for &point in sorted {
        while matches!(chain[..], [.., a, b] if orientation(a, b, point).is_le()) {
            chain.pop();
        }
        chain.push(point);
    }
    chain.pop();
    chain
}

/// Puts points in counter-clockwise order around the origin.
pub fn sort_by_angle(points: &mut [[f64; 2]]) {
    points.sort_unstable_by(|a, b| a[1].atan2(a[0]).total_cmp(&b[1].atan2(b[0])));
}

fn polar(radius: f64, turns: f64) -> [f64; 2] {
    let (sin, cos) = (turns * TAU).sin_cos();
    [radius * cos, radius * sin]
}

/// Where n points are drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spread {
    /// In a square, which gives O(log n) corners.
    Square,
    /// In a disk, which gives O(∛n) corners.
    Disk,
    /// On a circle, so that all are corners, but for rounding.
    Circle,
    /// On a circle and in order, like a convex polygon's vertices.
    Ring,
    /// Not drawn, but in rows and columns, so that every four neighbours are on a circle.
    Lattice,
}

impl Spread {
    const ALL: [Self; 5] = [Self::Square, Self::Disk, Self::Circle, Self::Ring, Self::Lattice];

    /// The name in `bench-data/workloads.txt`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Square => "square",
            Self::Disk => "disk",
            Self::Circle => "circle",
            Self::Ring => "ring",
            Self::Lattice => "lattice",
        }
    }
}

impl FromStr for Spread {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let found = Self::ALL.into_iter().find(|spread| spread.name() == name);
        found.ok_or_else(|| format!("{name} is not a spread of points"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn inner_straight_and_repeated_points_are_not_corners() {
        let points = vec![[2.0, 0.0], [1.0, 0.0], [0.0, 3.0], [0.0, 0.0], [0.5, 0.5], [2.0, 0.0]];
        assert_eq!(Cloud::new(points).corners, [[0.0, 0.0], [2.0, 0.0], [0.0, 3.0]]);
    }

    #[test]
    fn clouds_have_the_corners_they_promise() {
        let random = &mut Random::default();
        for corners in [4, 10, 1000] {
            let cloud = Cloud::with_corners(1000, corners, random);
            assert_eq!((cloud.points.len(), cloud.corners.len()), (1000, corners));
        }
        let counts = Spread::ALL.map(|spread| Cloud::draw(spread, 1000, random).corners.len());
        assert!(matches!(counts, [4..30, 20..60, 1000, 1000, 5]), "{counts:?}");
    }
}
