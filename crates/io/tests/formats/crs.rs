//! A source's reference system reaches the output, or a notice says that it does not.

use polyhew_io::{Answer, Format, ReadOptions, Reader, Writer};
use serde_json::{Value, json};

use crate::records;

const GRID: &str = r#""crs":{"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG::27700"}}"#;
const POINT: &str = r#""type":"Point","coordinates":[1,2]"#;
const DEGREES: &str = r#"GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,
    298.257223563]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]"#;

/// The output for each record as it is read, and the writer's notices.
fn copy(text: &str, format: Format) -> (String, Vec<String>) {
    let mut writer = Writer::new(Vec::new(), format);
    for record in Reader::new(text.as_bytes(), ReadOptions::default()).map(Result::unwrap) {
        let answer = Answer::Geometry(record.geometry.unwrap_or_default());
        writer.append(format.render(answer, &record.attributes).unwrap()).unwrap();
    }
    let notices = writer.notices().into_iter().map(|notice| notice.message).collect();
    (String::from_utf8(writer.finish().unwrap()).unwrap(), notices)
}

fn systems(text: &str) -> Vec<String> {
    records(text).iter().map(|record| record.attributes.crs().unwrap_or_default()).collect()
}

fn collection(before: &str, after: &str) -> String {
    let feature = format!(r#"{{"type":"Feature","geometry":{{{POINT}}}}}"#);
    format!(r#"{{"type":"FeatureCollection",{before}"features":[{feature},{feature}]{after}}}"#)
}

fn named(name: &str) -> String {
    collection(&format!(r#""crs":{},"#, json!({"type": "name", "properties": {"name": name}})), "")
}

#[test]
fn a_system_is_carried_from_wherever_it_is_stated() {
    for text in [
        collection(&format!("{GRID},"), ""),
        collection(r#""crs":"EPSG:27700","#, ""),
        format!(r#"{{"type":"Feature","geometry":{{{POINT},"crs":null}},{GRID}}}"#),
        format!(r#"{{"type":"Feature","geometry":{{{GRID},{POINT}}}}}"#),
        "SRID=27700;POINT(1 2)\nsrid=27700;\nPOINT(1 2)".into(),
    ] {
        let (whole, notices) = copy(&text, Format::GeoJson);
        assert!(whole.starts_with(&format!(r#"{{"type":"FeatureCollection",{GRID},"#)), "{whole}");
        assert_eq!((whole.matches(GRID).count(), notices.len()), (1, 0));
        for format in [Format::GeoJsonLines, Format::Json] {
            let (lines, notices) = copy(&text, format);
            assert!(lines.lines().all(|line| line.ends_with(&format!(",{GRID}}}"))), "{lines}");
            assert_eq!(notices.len(), usize::from(format == Format::GeoJsonLines));
            assert!(notices.iter().all(|notice| notice.contains("GDAL")));
        }
        assert_eq!(copy(&copy(&text, Format::GeoJsonLines).0, Format::GeoJson).0, whole);
        for (format, count) in [(Format::Wkt, 1), (Format::Obj, 1), (Format::Svg, 0)] {
            let (output, notices) = copy(&text, format);
            assert!(!output.contains("27700") && notices.len() == count);
            assert!(notices.iter().all(|notice| notice.contains("EPSG:27700")));
        }
    }
}

#[test]
fn a_system_after_the_features_reaches_only_a_collection() {
    let late = collection("", &format!(",{GRID}"));
    for text in [&late, &late.repeat(2), "POINT(x)\nSRID=27700;POINT(1 2)"] {
        let (whole, notices) = copy(text, Format::GeoJson);
        assert!(whole.ends_with(&format!("],{GRID}}}\n")) && notices.is_empty(), "{whole}");
        serde_json::from_str::<Value>(&whole).unwrap();
    }
    let (lines, notices) = copy(&late, Format::GeoJsonLines);
    assert!(!lines.contains("crs") && notices[0].contains("follows the features"));
}

#[test]
fn records_that_differ_keep_their_own() {
    let text = "SRID=27700;POINT(1 2)\nSRID=102003;POINT(1 2)\nSRID=4326;POINT(1 2)";
    let (whole, notices) = copy(text, Format::GeoJson);
    assert_eq!(systems(&whole), ["EPSG:27700", "ESRI:102003", "EPSG:4326"]);
    assert!(notices[0].contains("differ") && copy(text, Format::Json).1.is_empty());

    let unlabelled = collection("", "");
    for text in
        [named("EPSG:3857") + &unlabelled, collection("", &format!(",{GRID}")) + &unlabelled]
    {
        assert!(copy(&text, Format::GeoJson).1[0].contains("differ"), "{text}");
    }
    let inner = "GEOMETRYCOLLECTION(SRID=1;POINT(1 2))\nPOINT(1 2) SRID=2;POINT(1 2)";
    assert_eq!(systems(inner), ["", "", "EPSG:2"]);
}

#[test]
fn wgs_84_needs_nothing() {
    let newer = r#"GEOGCRS["WGS 84",ENSEMBLE["World Geodetic System 1984 ensemble"],
        CS[ellipsoidal,2],AXIS["latitude",north,ANGLEUNIT["degree",0.0174532925199433]]]"#;
    let url = "http://www.opengis.net/def/crs/EPSG/0/4326";
    let names = ["urn:ogc:def:crs:OGC:1.3:CRS84", "epsg:4326", url, DEGREES, newer].map(named);
    let texts = ["SRID=4326;POINT(1 2)\nPOINT(1 2)", "SRID=0;POINT(1 2)\nSRID=-1;POINT(1 2)"];
    for text in names.iter().map(String::as_str).chain(texts) {
        for &format in Format::ALL {
            assert_eq!(copy(text, format), copy("POINT(1 2)\nPOINT(1 2)", format), "{text}");
        }
    }
}

#[test]
fn a_definition_is_known_by_its_own_code_alone() {
    let inner = DEGREES.replace("33]]", r#"33],AUTHORITY["EPSG","4326"]]"#);
    let projected = |code| format!(r#"PROJCS["Site, [old]",{inner},UNIT["metre",1]{code}]"#);
    for code in [r#",AUTHORITY["EPSG","32633"]"#, r#", ID["EPSG",32633]"#] {
        assert_eq!(systems(&named(&projected(code)))[0], "EPSG:32633");
    }
    let grads = DEGREES.replace("0.0174532925199433", "0.0157");
    for definition in [projected(""), grads, DEGREES.replace("D_WGS", "D_Other")] {
        let (whole, notices) = copy(&named(&definition), Format::GeoJson);
        assert_eq!(systems(&whole)[0], definition);
        assert!(notices[0].contains("no EPSG code"));
        let (lines, notices) = copy(&named(&definition), Format::Json);
        assert!(!lines.contains("crs") && notices[0].contains("left out"));
    }
}

#[test]
fn a_cell_of_a_table_keeps_its_system() {
    let geojson = format!("{{{POINT},{GRID}}}").replace('"', "\"\"");
    let table = format!("id,geom\n1,SRID=3857;POINT(1 2)\n2,\"{geojson}\"\n3,POINT(1 2)");
    assert_eq!(systems(&table), ["EPSG:3857", "EPSG:27700", ""]);
}
