//! Well-known kinds of JSON that are not read, and how to convert them.

use super::members::Object;

const ESRI: &str = "this looks like Esri JSON, which is not read; \
                    convert it with `ogr2ogr out.geojson in.json`";
pub(super) const TOPOJSON: &str = "this looks like TopoJSON, which is not read; \
                                   list its layers with `ogrinfo -q in.topojson`, and convert one \
                                   with `ogr2ogr out.geojson in.topojson LAYER`";
const COCO: &str = "this looks like COCO annotations, of which only the lists are read; \
                    extract them with `jq -c '.. | .segmentation? | arrays' in.json`";

/// What to say about an object without a `type`, if its keys give it away.
pub(super) fn recognise(object: &Object<'_>) -> Option<&'static str> {
    let is_esri_feature = object.has_any(&["attributes"]) && object.has_any(&["geometry"]);
    let geometry = object.get("geometry").and_then(Object::leading);
    let has_esri_keys = |object: &Object<'_>| {
        let is_array = |key| object.get(key).is_some_and(|value| value.starts_with('['));
        ["rings", "curveRings", "paths"].into_iter().any(is_array)
            || object.has_any(&["geometryType", "spatialReference"])
    };
    let has_coco_keys = object.has_any(&["segmentation"])
        || (object.has_any(&["annotations"]) && object.has_any(&["images"]));
    if is_esri_feature || has_esri_keys(object) || geometry.as_ref().is_some_and(has_esri_keys) {
        Some(ESRI)
    } else {
        has_coco_keys.then_some(COCO)
    }
}

/// Whether an error's message is one of these.
pub(super) fn is_named_by(message: &str) -> bool {
    [ESRI, TOPOJSON, COCO].contains(&message)
}
