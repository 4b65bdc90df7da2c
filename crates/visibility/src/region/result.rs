//! A visible region, as the caller gets it.

use alloc::vec::Vec;
use core::ops::Deref;
use core::slice;

use polyhew_polygon::{MultiPolygon, Polygon};
use polyhew_predicates::Point;

/// What an eye sees, from [`Scene::visible_region`](crate::Scene::visible_region). It is a slice of
/// its corners: one counter-clockwise ring, with no closing point.
///
/// That ring is a valid polygon, unless the eye stands where rings touch or parts meet. It then sees
/// one such *lobe* on each side. They follow each other, and each starts at the eye.
///
/// ```
/// use polyhew_visibility::{Polygon, Scene, Scratch};
///
/// let (room, screen) = (vec![[0, 0], [4, 0], [4, 4], [0, 4]], vec![[0, 0], [2, 1], [1, 2]]);
/// let (scene, mut scratch) = (Scene::new(&Polygon::from_rings([room, screen])?), Scratch::new());
/// let seen = scene.visible_region([0, 0], None, &mut scratch)?;
/// assert_eq!((seen.rings().count(), seen.area()), (2, 8.0));
/// assert!(seen.to_multi_polygon().contains([3, 1]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Region {
    pub(super) eye: Point,
    pub(super) ring: Vec<Point>,
}

impl Region {
    /// Skips validation, for the crates above. The ring must be as [described](Self), and its lobes
    /// must not overlap.
    #[doc(hidden)]
    pub fn from_valid_ring(eye: Point, ring: Vec<Point>) -> Self {
        Self { eye, ring }
    }

    /// The point that it is seen from.
    pub fn eye(&self) -> Point {
        self.eye
    }

    /// The lobes that have area, in O(n) time. Mostly there is one.
    pub fn rings(&self) -> impl Iterator<Item = &[Point]> + Clone {
        self.chunk_by(|_, next| *next != self.eye || self[0] != self.eye)
            .filter(|lobe| lobe.len() >= 3)
    }

    /// The area, rounded, in O(n) time.
    pub fn area(&self) -> f64 {
        // Measured from the eye, no term is negative, so none cancel.
        let Point { x, y } = self.eye;
        let cross = |(a, b): (&Point, &Point)| (a.x - x) * (b.y - y) - (a.y - y) * (b.x - x);
        let edges = self.iter().zip(self.iter().cycle().skip(1));
        edges.map(cross).fold(0.0, |sum, twice| sum + twice).abs() / 2.0
    }

    /// A polygon for each [lobe](Self::rings), in O(n) time.
    pub fn to_multi_polygon(&self) -> MultiPolygon {
        let polygon = |ring: &[Point]| Polygon::from_valid_parts(ring.to_vec(), Vec::new());
        MultiPolygon::of_new_points(self.rings().map(polygon).collect())
    }
}

impl Deref for Region {
    type Target = [Point];

    fn deref(&self) -> &[Point] {
        &self.ring
    }
}

impl<'a> IntoIterator for &'a Region {
    type Item = &'a Point;
    type IntoIter = slice::Iter<'a, Point>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
