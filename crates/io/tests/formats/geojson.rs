//! GeoJSON and nested arrays.

use std::io::{self, BufReader, Read};

use polyhew_io::{NoticeKind, ReadOptions, Reader};

use crate::{only, outline, read, records, triangle};

const POLYGON: &str = r#"{"type":"Polygon","coordinates":[[[0,0],[4.5,0],[0,3]]]}"#;

fn feature() -> String {
    format!(r#"{{"type":"Feature","properties":{{"a":"}}]"}},"geometry":{POLYGON}}}"#)
}

#[test]
fn wrappings_of_one_polygon_agree() {
    let feature = feature();
    for text in [
        POLYGON.to_uppercase(),
        format!("\x1e{feature}\n"),
        format!("[ {feature} ]"),
        format!(r#"{{"bbox":[0,0,1,1],"features":[{feature}],"type":"FeatureCollection"}}"#),
        format!(r#"{{"geometries":[{POLYGON}],"type":"GeometryCollection"}}"#),
        feature.replace('{', "\n{\n"),
        "[[0,0],[4.5,0],[0,3]]".into(),
        "[\n[[0,0],[45e-1,0],[0,3]],\n[]\n]".into(),
        "[[],[[[0,0],[4.5,0],[0,3]]]]".into(),
        POLYGON.replace("]]]", "]],[]]"),
        "[0,0,4.5,0,0,3]".into(),
        "[[],\n [0, 0, 4.5, 0, 0, 3]\n]".into(),
        "[[[0,0,4.5,0,0,3]]]".into(),
        r#"[{"x":0,"y":0},{"y":0,"x":4.5,"z":null},{"X":0,"Y":3}]"#.into(),
        "[\n{\"tags\":[{}],\"x\":0,\"y\":0},\n{\"x\":4.5,\"y\":0},\n[0,3]\n]".into(),
        r#"[[[{"x":0,"y":0},{"x":4.5,"y":0},{"x":0,"y":3}]]]"#.into(),
        format!(r#"[{{"x":1,"y":2,"bbox":[],"type":"Feature","geometry":{POLYGON}}}]"#),
    ] {
        assert_eq!(only(&text).expect(&text).polygons, [triangle()], "{text}");
    }
}

#[test]
fn points_lines_and_null_are_told_apart() {
    let members = r#"{"type":"MultiPoint","coordinates":[[1,2],[3,4,5]]},
        {"type":"MultiLineString","coordinates":[[[0,0],[1,1]]]},{"type":"Point","coordinates":[]}"#;
    assert_eq!(
        only(format!(r#"{{"type":"GeometryCollection","geometries":[{members}]}}"#)),
        only("GEOMETRYCOLLECTION(POINT(1 2),POINT(3 4),LINESTRING(0 0,1 1))")
    );
    assert!(only(r#"{"type":"Feature","geometry":null}"#).unwrap().is_null);
}

#[test]
fn errors_name_place_and_cause() {
    for (text, expected) in [
        ("[[[0,0],\n [1]]]", "line 2, column 2: a position needs at least two numbers"),
        ("[[0,\"1\"]]", "line 1, column 5: expected a number, found `\"1\"`"),
        ("[[0,NaN]]", "line 1, column 5: JSON does not allow NaN"),
        ("[[0,1e999]]", "line 1, column 5: the coordinate `1e999` overflows to infinity"),
        ("[0,0,1,1]", "line 1, column 1: a flat list of x, y needs at least three points"),
        ("[[0,0,4,0,0,3,1]]", "line 1, column 2: a flat list of x, y cannot have 7 numbers"),
        ("[[{\"x\":0}]]", "line 1, column 3: a position that is an object needs `x` and `y`"),
        ("[{\"x\":0,\"y\":\"1\"}]", "line 1, column 13: expected a number, found `\"1\"`"),
        ("[[0,0,NaN],[-Infinity,0]]", "line 1, column 13: JSON does not allow -Infinity"),
        ("[[0,0,0,Infinity],[1]]", "line 1, column 19: a position needs at least two numbers"),
        ("[[[[0,0]],[]]", "line 1, column 14: the JSON is cut short"),
        ("[[],[[0,0]]]", "line 1, column 5: the polygon has a hole, but its shell is empty"),
        (
            "{\"type\":\"Polygon\"}",
            "line 1, column 1: the object has no `coordinates`, as GeoJSON needs",
        ),
        (
            "{\"features\":[\n],\"type\":7}",
            "line 2, column 10: expected FeatureCollection, found `7`",
        ),
        ("{\"features\":[\n", "line 2, column 1: the file ends inside the list of features"),
    ] {
        assert_eq!(only(text).unwrap_err(), expected);
    }
}

#[test]
fn nesting_is_bounded() {
    let start = r#"{"type":"GeometryCollection","geometries":["#;
    let nested = |depth| start.repeat(depth) + POLYGON + &"]}".repeat(depth);
    assert_eq!(only(nested(64)), only(POLYGON));
    assert!(only(nested(65)).unwrap_err().ends_with("collections nest more than 64 deep"));
    assert!(only("[".repeat(100_000)).unwrap_err().ends_with("JSON nests more than 256 deep"));
}

#[test]
fn a_line_cut_anywhere_spares_its_neighbours() {
    for good in [&feature()[..], "[[[0,0],[4,0],[0,3]]]"] {
        for bad in (2..good.len()).map(|length| &good[..length]) {
            let found = outline(&[bad, good, bad, good, good, bad].join("\n"));
            let expected = [(1, false), (2, true), (3, false), (4, true), (5, true), (6, false)];
            assert_eq!(found, expected, "{bad}");
        }
    }
}

#[test]
fn a_bad_feature_keeps_its_place_in_a_collection() {
    let good = feature();
    let bad_inside = [good.replace("4.5", "x"), "null".into()];
    let unbalanced =
        [good.replace("]]]", "]]"), good.replace("\"a\"", "\"a"), good[..good.len() - 1].into()];
    let on_lines = bad_inside.iter().chain(&unbalanced).map(|bad| (bad, "\n  "));
    for (bad, gap) in on_lines.chain(bad_inside.iter().map(|bad| (bad, ""))) {
        let text = format!(
            r#"{{"type":"FeatureCollection","features":[{gap}{good},{gap}{bad},{gap}{good}]}}"#
        );
        let found: Vec<_> =
            records(&text).iter().map(|r| (r.feature, r.geometry.is_ok())).collect();
        assert_eq!(found, [(Some(1), true), (Some(2), false), (Some(3), true)], "{text}");
    }
}

#[test]
fn features_arrive_before_their_collection_ends() {
    let start = format!(r#"{{"features":[{},"#, feature());
    let endless = BufReader::new(start.as_bytes().chain(io::repeat(b' ')));
    let first = Reader::new(endless, ReadOptions::default()).next().unwrap().unwrap();
    assert_eq!(first.geometry.unwrap().polygons, [triangle()]);
}

#[test]
fn comments_and_fences_are_skipped_and_prose_is_named() {
    let polygon = r#"{"type":"Polygon","coordinates":[[[0,0],[4.5,0],[0,3]]]}"#;
    for json in [polygon, "[\n [0, 0],\n [4.5, 0],\n [0, 3]\n]"] {
        for (above, below) in [("# 1, 2\n\n", ""), ("// a\n", " // b"), ("```json\n", "\n```\n")] {
            let text = [above, json, below].concat();
            assert_eq!(only(&text).expect(&text).polygons, [triangle()], "{text}");
        }
        let text = format!("Here it is:\n```\n{json}\n```");
        let [prose, good] = records(text).try_into().unwrap();
        assert_eq!(prose.geometry.unwrap_err().message, "expected an object, found `Here it is:`");
        assert_eq!(good.geometry.unwrap().polygons, [triangle()]);
    }
}

fn notices(text: &str) -> Vec<(NoticeKind, usize)> {
    let mut reader = Reader::new(text.as_bytes(), ReadOptions::default());
    assert!(reader.by_ref().all(|record| record.unwrap().geometry.is_ok()), "{text}");
    reader.notices().iter().map(|notice| (notice.kind, notice.line)).collect()
}

#[test]
fn flat_lists_are_told_from_long_positions() {
    let ring = "POLYGON((0 0 1,4 0 2,0 3 3))";
    for (json, wkt, is_guess) in [
        ("[[0,0,1],[4,0,2],[0,3,3]]", ring, false),
        ("[[0,0,1,9],[4,0,2,9],[0,3,3,9]]", ring, false),
        ("[[0,0,1,9,9,9,9],[4,0,2,9,9,9,9],[0,3,3,9,9,9,9]]", ring, true),
        (
            "[[0,0,1,9,9,9],[4,0,2,9,9,9],[0,3,3,9,9,9],[0, 0, 1, 9, 9, 9]]",
            "POLYGON((0 0 1,4 0 2,0 3 3,0 0 1))",
            true,
        ),
        (r#"[{"x":0,"y":0,"z":1},{"x":4,"y":0,"z":2},{"x":0,"y":3,"z":3}]"#, ring, false),
        (r#"[{"x":0,"y":0,"id":1},{"x":4,"y":0,"id":2}]"#, "POLYGON((0 0,4 0))", true),
        (r#"{"x":1,"y":2}"#, "POINT(1 2)", false),
        ("[[0,0,4,0,4,3,0,3]]", "POLYGON((0 0,4 0,4 3,0 3))", false),
        ("[0,0,1,0,2,0,2,2,1,2,0,2]", "POLYGON((0 0,1 0,2 0,2 2,1 2,0 2))", true),
        ("[[0,0,9,0,0,9],[1,1,2,1,1,2]]", "MULTIPOLYGON(((0 0,9 0,0 9)),((1 1,2 1,1 2)))", true),
        ("[[7,7,8,8],[1,1,2,1,1,2]]", "MULTIPOLYGON(((7 7,8 8)),((1 1,2 1,1 2)))", true),
    ] {
        assert_eq!(only(json), Ok(only(wkt).unwrap()), "{json}");
        let expected = Vec::from_iter(is_guess.then_some((NoticeKind::Guess, 1)));
        assert_eq!(notices(&[json, json].join("\n")), expected, "{json}");
    }
}

#[test]
fn nan_in_a_property_is_null() {
    let properties = r#"{"a":NaN,"NaN":"\" NaN","b":[-Infinity,Infinity,nan]}"#;
    let odd = format!(r#"{{"type":"Feature","properties":{properties},"geometry":{POLYGON}}}"#);
    let features = [feature(), odd.clone(), odd].join(",\n");
    let text = format!(r#"{{"type":"FeatureCollection","bbox":[NaN],"features":[{features}]}}"#);
    let [_, record, _] = records(&text).try_into().unwrap();
    let expected = r#"{"a":null,"NaN":"\" NaN","b":[null,null,null]}"#;
    assert_eq!(record.attributes.properties(), Some(expected));
    assert_eq!(record.geometry.unwrap().polygons, [triangle()]);
    assert_eq!(notices(&text), [(NoticeKind::Loss, 2)]);
}

#[test]
fn another_kind_of_json_is_one_error() {
    let esri = r#"{"attributes":{"a":1},"geometry":{"rings":[[[0,0],[0,3],[4,0],[0,0]]]}}"#;
    let topology = r#"{"objects":{"a":{"type":"Polygon","arcs":[[0]]}},"type":"Topology"}"#;
    for (text, name, command) in [
        (format!(r#"{{"features":[{esri},{esri}],"geometryType":"x"}}"#), "Esri JSON", "ogr2ogr"),
        (r#"{"geometryType":"esriGeometryPolygon","features":[]}"#.into(), "Esri JSON", "ogr2ogr"),
        (r#"[{"x":1,"y":2,"spatialReference":{}},{}]"#.into(), "Esri JSON", "ogr2ogr"),
        (topology.into(), "TopoJSON", "ogr2ogr"),
        (r#"{"images":[],"annotations":[{"segmentation":[]}]}"#.into(), "COCO", "jq"),
    ] {
        let value: serde_json::Value = serde_json::from_str(&text).unwrap();
        for text in [format!("{value:#}"), format!("{value:#}").replace("  ", ""), text] {
            let [item] = read(&text).try_into().expect(&text);
            let message = item.unwrap_err();
            assert!(message.contains(name) && message.contains(command), "{message}");
        }
    }
    assert_eq!(outline(&[POLYGON, esri, POLYGON].join("\n")), [(1, true), (2, false), (3, true)]);
}
