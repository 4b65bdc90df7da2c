//! The polygons of geo-types.

use alloc::vec::Vec;

use geo_types::{CoordNum, LineString};

use crate::{MultiPolygon, MultiPolygonError, Polygon, PolygonError};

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

/// Validates and copies each polygon, and refuses those that overlap.
impl<T: CoordNum + Into<f64>> TryFrom<&geo_types::MultiPolygon<T>> for MultiPolygon {
    type Error = MultiPolygonError;

    fn try_from(polygons: &geo_types::MultiPolygon<T>) -> Result<Self, MultiPolygonError> {
        let part = |(number, polygon)| {
            Polygon::try_from(polygon).map_err(|error| MultiPolygonError::Invalid(number, error))
        };
        Self::new(polygons.iter().enumerate().map(part).collect::<Result<Vec<_>, _>>()?)
    }
}

impl From<&MultiPolygon> for geo_types::MultiPolygon {
    fn from(polygons: &MultiPolygon) -> Self {
        polygons.iter().map(geo_types::Polygon::from).collect()
    }
}
