//! The polygons of geo-types.

use geo_types::{CoordNum, LineString};

use crate::{Polygon, PolygonError};

/// Validates and copies a polygon. Indices count through its rings, closing points included.
///
/// ```
/// use geo_types::polygon;
/// use polyhew_polygon::Polygon;
///
/// let theirs = polygon![(x: 0.0, y: 0.0), (x: 4.0, y: 0.0), (x: 0.0, y: 3.0)];
/// let ours = Polygon::try_from(&theirs)?;
/// assert_eq!(ours.area(), 6.0);
/// assert_eq!(geo_types::Polygon::from(&ours), theirs);
/// # Ok::<(), polyhew_polygon::PolygonError>(())
/// ```
impl<T: CoordNum + Into<f64>> TryFrom<&geo_types::Polygon<T>> for Polygon {
    type Error = PolygonError;

    fn try_from(polygon: &geo_types::Polygon<T>) -> Result<Self, PolygonError> {
        Self::from_rings([polygon.exterior()].into_iter().chain(polygon.interiors()))
    }
}

impl<T: CoordNum + Into<f64>> TryFrom<geo_types::Polygon<T>> for Polygon {
    type Error = PolygonError;

    fn try_from(polygon: geo_types::Polygon<T>) -> Result<Self, PolygonError> {
        Self::try_from(&polygon)
    }
}

/// Copies the rings as given, and closes those that are open.
impl From<&Polygon> for geo_types::Polygon {
    fn from(polygon: &Polygon) -> Self {
        let mut rings = polygon.rings().map(|ring| ring.iter().copied().collect::<LineString>());
        let shell = rings.next().expect("a polygon has a shell");
        Self::new(shell, rings.collect())
    }
}

impl From<Polygon> for geo_types::Polygon {
    fn from(polygon: Polygon) -> Self {
        Self::from(&polygon)
    }
}
