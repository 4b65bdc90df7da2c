//! What lets a job take a [`Polygon`] or a [`MultiPolygon`] alike.
//!
//! A job that needs polygons that do not overlap takes [`Polygonal`]. One to which overlaps do not
//! matter takes any iterator of `&Polygon`, which a reference to either type is too.

use core::iter::{Once, once};

use crate::{MultiPolygon, Polygon};

/// A [`Polygon`] or a [`MultiPolygon`]: valid polygons that do not overlap.
///
/// A result names a vertex by its place among the points of one polygon after another.
pub trait Polygonal: Sealed {
    /// The polygons.
    fn polygons(&self) -> impl ExactSizeIterator<Item = &Polygon> + Clone;
}

#[allow(unreachable_pub, reason = "that is what seals it")]
pub trait Sealed {}

impl Sealed for Polygon {}
impl Sealed for MultiPolygon {}
impl<T: Sealed> Sealed for &T {}

impl Polygonal for Polygon {
    fn polygons(&self) -> impl ExactSizeIterator<Item = &Polygon> + Clone {
        once(self)
    }
}

impl Polygonal for MultiPolygon {
    fn polygons(&self) -> impl ExactSizeIterator<Item = &Polygon> + Clone {
        self.iter()
    }
}

impl<T: Polygonal> Polygonal for &T {
    fn polygons(&self) -> impl ExactSizeIterator<Item = &Polygon> + Clone {
        T::polygons(self)
    }
}

impl IntoIterator for &Polygon {
    type Item = Self;
    type IntoIter = Once<Self>;

    fn into_iter(self) -> Once<Self> {
        once(self)
    }
}

/// For a job that keeps its polygons, and so takes them by value or copies them.
impl From<&Self> for Polygon {
    fn from(polygon: &Self) -> Self {
        polygon.clone()
    }
}
