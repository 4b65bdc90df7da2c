//! A polygon in serde's data model: a list of rings, each a list of `[x, y]`.

use alloc::vec::Vec;

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{MultiPolygon, Point, Polygon};

/// Writes the rings as given, shell first, so indices mean the same after reading them back.
impl Serialize for Polygon {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.rings())
    }
}

/// Reads a list of rings, and refuses those that are not a valid polygon.
///
/// ```
/// use polyhew_polygon::Polygon;
///
/// let triangle: Polygon = serde_json::from_str("[[[0, 0], [4, 0], [0, 3]]]")?;
/// assert_eq!(triangle.area(), 6.0);
///
/// let bow_tie = serde_json::from_str::<Polygon>("[[[0, 0], [2, 2], [2, 0], [0, 2]]]");
/// assert!(bow_tie.unwrap_err().to_string().starts_with("edges cross near (1, 1)"));
/// # Ok::<(), serde_json::Error>(())
/// ```
impl<'de> Deserialize<'de> for Polygon {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::from_rings(Vec::<Vec<Point>>::deserialize(deserializer)?).map_err(D::Error::custom)
    }
}

/// Writes a list of polygons. Where their vertices came from is left out.
impl Serialize for MultiPolygon {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}

/// Reads a list of polygons, and refuses those that overlap.
impl<'de> Deserialize<'de> for MultiPolygon {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::new(Vec::<Polygon>::deserialize(deserializer)?).map_err(D::Error::custom)
    }
}
