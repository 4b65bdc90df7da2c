//! Well-known kinds of JSON that are not read, and how to convert them.

use serde_json::Value;

const ESRI: &str = "this looks like Esri JSON, which is not read; \
                    convert it with `ogr2ogr out.geojson in.json`";
const TOPOJSON: &str = "this looks like TopoJSON, which is not read; \
                        list its layers with `ogrinfo -q in.topojson`, and convert one \
                        with `ogr2ogr out.geojson in.topojson LAYER`";
const COCO: &str = "this looks like COCO annotations, of which only the lists are read; \
                    extract them with `jq -c '.. | .segmentation? | arrays' in.json`";

/// What to say about the object that starts the text, if its keys give it away.
pub(super) fn recognise(text: &str) -> Option<&'static str> {
    let object: Value = serde_json::Deserializer::from_str(text).into_iter().next()?.ok()?;
    let has = |key| object.get(key).is_some();
    let has_esri_keys = |object: &Value| {
        ["rings", "curveRings", "paths"].iter().any(|&key| object[key].is_array())
            || ["geometryType", "spatialReference"].iter().any(|&key| object.get(key).is_some())
    };
    match object["type"].as_str() {
        Some("Topology") => Some(TOPOJSON),
        _ if has("attributes") && has("geometry")
            || has_esri_keys(&object)
            || has_esri_keys(&object["geometry"]) =>
        {
            Some(ESRI)
        }
        _ => (has("segmentation") || has("annotations") && has("images")).then_some(COCO),
    }
}

/// Whether an error's message is one of these.
pub(super) fn is_named_by(message: &str) -> bool {
    [ESRI, TOPOJSON, COCO].contains(&message)
}
