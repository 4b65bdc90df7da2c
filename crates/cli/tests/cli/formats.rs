//! Every input format reaches the commands, with the options that steer its reader.

use std::collections::BTreeSet;
use std::fs;

use crate::{DART, Run, json_lines, polyhew, polyhew_in, utf16};

const FEATURES: &str = r#"{"type":"FeatureCollection","features":[
{"type":"Feature","id":"a","properties":{"name":"<\"dart\">"},"geometry":{"type":"Polygon","coordinates":[[[0,0],[4,2],[0,4],[1,2],[0,0]]]}},
{"type":"Feature","id":2,"properties":{"n":1.50},"geometry":{"type":"Polygon","coordinates":[[[0,0],[2,2],[2,0],[0,2],[0,0]]]}},
{"type":"Feature","id":3,"properties":{},"geometry":{"type":"Polygon","coordinates":[[[0,0],["4",2]]]}},
{"type":"Feature","id":4,"properties":null,"geometry":null}]}"#;

fn with_file(arguments: &str, content: impl AsRef<[u8]>) -> Run {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("input"), content).unwrap();
    polyhew_in(folder.path(), &format!("{arguments} input"), "")
}

fn svg(shapes: &str) -> String {
    format!(r#"<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20">{shapes}</svg>"#)
}

#[test]
fn all_formats_give_the_same_triangles() {
    let dart = [[0.0, 0.0], [4.0, 2.0], [0.0, 4.0], [1.0, 2.0], [0.0, 0.0]];
    let mut wkb = vec![1];
    wkb.extend([3, 1, 5].into_iter().flat_map(u32::to_le_bytes));
    wkb.extend(dart.into_iter().flatten().flat_map(f64::to_le_bytes));
    let hex: String = wkb.iter().map(|byte| format!("{byte:02X}")).collect();
    let texts = [
        format!("SRID=4326;{DART}"),
        format!("[{dart:?}]"),
        format!(r#"{{"type":"Polygon","coordinates":[{dart:?}]}}"#),
        format!("name,wkt\ndart,\"{DART}\""),
        "Dart\nx;y\n0;0\n4,0;2\n0;4\n1;2".into(),
        hex,
    ];
    let expected = polyhew("triangulate", DART).clean();
    for content in texts.map(String::into_bytes).into_iter().chain([wkb, utf16(DART)]) {
        let run = with_file("triangulate", &content);
        assert_eq!(run.clean(), expected, "{}", String::from_utf8_lossy(&content));
    }
}

#[test]
fn features_keep_their_place_id_and_properties() {
    let runs = ["repair", "guards", "path --from 2,2 --to 2,1.5"]
        .map(|command| with_file(&format!("{command} --format geojson"), FEATURES).to_string());
    insta::assert_snapshot!(runs.join("\n"));
}

#[test]
fn contours_are_filled_by_their_own_rule_without_complaint() {
    for (rule, triangles) in [("nonzero", 2), ("evenodd", 8)] {
        let drawing = svg(&format!(r#"<path fill-rule="{rule}" d="M2 2H4V4H2Z M0 0H8V8H0Z"/>"#));
        let output = polyhew("triangulate --strict --format json", &drawing).clean();
        assert_eq!(json_lines(&output)[0]["triangles"].as_array().unwrap().len(), triangles);
        assert_eq!(polyhew("validate", &drawing).clean(), "valid\n");
    }
}

#[test]
fn a_finer_tolerance_gives_more_vertices() {
    let [coarse, fine] = [0.5, 0.005].map(|tolerance| {
        let disc = svg(r#"<circle cx="10" cy="10" r="8"/>"#);
        polyhew(&format!("repair --tolerance {tolerance}"), &disc).clean().matches(',').count()
    });
    assert!(coarse >= 8 && fine > 5 * coarse, "{coarse} and {fine}");
}

#[test]
fn a_code_page_must_be_named_where_it_matters() {
    let table = [b"name,wkt\n\xcc\xe8\xf0,\"", DART.as_bytes(), b"\""].concat();
    assert!(with_file("repair --format geojson --encoding cp1251", &table).clean().contains("Мир"));
    let refused = with_file("repair --format geojson", &table);
    assert!(
        refused.status == 1
            && refused.stderr.starts_with("error: input:2")
            && refused.stderr.contains("--encoding"),
        "{refused}"
    );
    assert_eq!(with_file("repair", &table).clean(), polyhew("repair", DART).clean());
}

#[test]
fn a_named_format_is_not_detected() {
    let table = "<survey>\nx,y\n0,0\n4,0\n0,3";
    assert_eq!(polyhew("validate", table).status, 1);
    assert_eq!(polyhew("validate --input-format csv", table).clean(), "valid\n");
    assert_eq!(polyhew("validate --input-format wkt", DART).clean(), "valid\n");
    assert_eq!(polyhew("validate --input-format json", DART).status, 1);
}

#[test]
fn a_record_over_the_limit_stops_the_run() {
    let long = format!("POLYGON((0 0,{}0 4))", "4 2,".repeat(100_000));
    assert_eq!(polyhew("validate", &long).clean(), "valid\n");
    let run = polyhew("validate --record-limit 100K", &long);
    assert!(run.status == 1 && run.stderr.starts_with("error: cannot read <stdin>"), "{run}");
}

#[test]
fn json_broken_by_a_multi_byte_code_page_suggests_the_option() {
    // In Shift JIS, the second byte of 表 is that of a backslash.
    let feature = b"{\"type\":\"Feature\",\"id\":\"\x95\x5c\",\"geometry\":null}";
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.json"), feature).unwrap();
    let run = |options| crate::polyhew_in(folder.path(), &format!("enclose a.json {options}"), "");
    let guessed = run("");
    assert!(guessed.status == 1 && guessed.stderr.contains("--encoding"), "{guessed}");
    assert!(run("--encoding shift_jis --format json").clean().contains("表"));
}

#[test]
fn a_reference_system_is_carried_or_missed_once() {
    let input = format!("SRID=27700;{DART}\n").repeat(3);
    for command in ["triangulate", "enclose", "guards", "visibility --from 2,2"] {
        let output = polyhew(&format!("{command} --format geojson"), &input).clean();
        assert_eq!(output.matches("urn:ogc:def:crs:EPSG::27700").count(), 1, "{output}");
    }
    polyhew("validate", &input).clean();
    polyhew("repair --format svg", &input).clean();
    insta::assert_snapshot!(polyhew("repair", &input));
}

#[test]
fn measures_can_be_among_the_properties() {
    let table = format!("Area,wkt\nnorth,\"{DART}\"\nsouth,\"{DART}\"");
    let runs =
        ["validate", "enclose --shape circle --sides 4", "diameter", "guards"].map(|command| {
            polyhew(&format!("{command} --add-properties --format geojsonl"), &table).to_string()
        });
    insta::assert_snapshot!(runs.join("\n"));
    assert_eq!(polyhew("diameter --add-properties", DART).status, 2);
}

#[test]
fn json_that_is_guessed_at_or_foreign_gets_one_message() {
    let runs = [
        "[[0,0,4,0,0,3],[5,0,6,0,5,1]]\n".repeat(2),
        FEATURES.replace("1.50", "NaN").replace(r#""4""#, "4"),
        r#"{"features":[{"attributes":{},"geometry":{"rings":[]}},{"attributes":{}}]}"#.into(),
    ];
    let runs = runs.map(|input| polyhew("enclose --format json", &input).to_string());
    insta::assert_snapshot!(runs.join("\n"));
}

#[test]
fn an_image_without_transparency_needs_its_inside_named() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("map.pgm"), "P2\n3 1\n255\n254 205 0\n").unwrap();
    let floor = "POLYGON((0 0,3 0,3 -1,0 -1,0 0))";
    for command in ["repair map.pgm", "overlay --operation intersection --with map.pgm"] {
        let refused = polyhew_in(folder.path(), command, floor);
        assert!(refused.status == 1 && refused.stderr.contains("--inside light"), "{refused}");
        for (shade, pixel) in [("light", "0 -1,1 -1,1 0,0 0"), ("dark", "2 -1,3 -1,3 0,2 0")] {
            let found =
                polyhew_in(folder.path(), &format!("{command} --inside {shade}"), floor).clean();
            let corners = found.trim_matches(|it: char| !it.is_ascii_digit()).split(',');
            assert_eq!(BTreeSet::from_iter(corners), pixel.split(',').collect(), "{found}");
        }
    }
}
