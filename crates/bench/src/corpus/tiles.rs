//! The polygons of a vector tile, in the tile's own whole coordinates.

use geo::Geometry;

use crate::{Outline, Result};

/// Those of all layers.
pub(crate) fn polygons(tile: &[u8]) -> Result<Vec<Outline>> {
    let (reader, mut polygons) = (mvt_reader::Reader::new(tile.to_vec())?, Vec::new());
    for layer in 0..reader.get_layer_names()?.len() {
        for feature in reader.get_features_as::<f64>(layer)? {
            match feature.geometry {
                Geometry::Polygon(polygon) => polygons.push(polygon),
                Geometry::MultiPolygon(several) => polygons.extend(several),
                _ => {}
            }
        }
    }
    let outline = |polygon: &geo::Polygon| {
        let rings = [polygon.exterior()].into_iter().chain(polygon.interiors());
        rings.map(|ring| ring.coords().map(|&point| point.into()).collect()).collect()
    };
    Ok(polygons.iter().map(outline).collect())
}
