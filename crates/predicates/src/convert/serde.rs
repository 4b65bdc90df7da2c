//! A point in serde's data model: the pair `[x, y]`.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::Point;

/// Writes the pair `[x, y]`.
impl Serialize for Point {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        [self.x, self.y].serialize(serializer)
    }
}

/// Reads the pair `[x, y]`.
impl<'de> Deserialize<'de> for Point {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        <[f64; 2]>::deserialize(deserializer).map(Self::from)
    }
}
