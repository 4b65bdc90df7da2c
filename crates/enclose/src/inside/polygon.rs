//! A convex polygon inside another.

use alloc::vec::{self, Vec};
use core::ops::Deref;
use core::slice;

use polyhew_polygon::{MultiPolygon, Point, Polygon};

use crate::enclosure::{area, to_polygon};

/// A convex polygon that lies in the polygon it was made for, by exact test. It is a slice of its
/// corners: counter-clockwise, with none straight. With fewer than three, it has no area.
///
/// ```
/// use polyhew_enclose::{Polygon, largest_circle};
///
/// let room = Polygon::rectangle([0, 0], [4, 4])?;
/// let table = largest_circle(&room, 1e-9)?.corners(4)?;
/// assert!(table.len() == 4 && (table.area() - 8.0).abs() < 1e-6);
/// assert!(table.to_polygon().unwrap().contains([2, 3]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct InscribedPolygon(pub(crate) Vec<Point>);

impl InscribedPolygon {
    /// The area, rounded.
    pub fn area(&self) -> f64 {
        area(self)
    }

    /// The same as a polygon, in linear time, if it has area.
    pub fn to_polygon(&self) -> Option<Polygon> {
        to_polygon(self)
    }

    /// [That polygon](Self::to_polygon), or no parts.
    pub fn to_multi_polygon(&self) -> MultiPolygon {
        MultiPolygon::of_new_points(self.to_polygon().into_iter().collect())
    }
}

impl Deref for InscribedPolygon {
    type Target = [Point];

    fn deref(&self) -> &[Point] {
        &self.0
    }
}

impl IntoIterator for InscribedPolygon {
    type Item = Point;
    type IntoIter = vec::IntoIter<Point>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl<'a> IntoIterator for &'a InscribedPolygon {
    type Item = &'a Point;
    type IntoIter = slice::Iter<'a, Point>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
