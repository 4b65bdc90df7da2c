//! Attributes, Z and added points in every output format.

use polyhew_io::{
    Answer, Attributes, Format, Geometry, Rings, Route, Triangulation, Vertices, Writer,
};

use crate::{only, records, triangle};

fn written(format: Format, answers: &[Answer], attributes: &Attributes) -> String {
    let mut writer = Writer::new(Vec::new(), format);
    for answer in answers {
        writer.append(format.render(answer.clone(), attributes).unwrap()).unwrap();
    }
    String::from_utf8(writer.finish().unwrap()).unwrap()
}

fn one_triangle() -> Answer {
    Geometry { is_one_polygon: true, ..triangle().into() }.into()
}

/// One triangle for each polygon.
fn mesh(vertices: Vertices, triangles: &[[u32; 3]]) -> Answer {
    let ends = (1..=triangles.len()).collect();
    Triangulation { vertices, triangles: triangles.to_vec(), ends, thin: None }.into()
}

fn plain(format: Format, answers: &[Answer]) -> String {
    written(format, answers, &Attributes::default())
}

#[test]
fn ids_and_properties_survive_to_the_letter() {
    let id = "12345678901234567890123";
    let spread = "{ \"z\": 1.50,\n \"a\": [1E400, {\"\\u00e9\": \"x \\\" y\\\\\"}], \"z\": null }";
    let tight = r#"{"z":1.50,"a":[1E400,{"\u00e9":"x \" y\\"}],"z":null}"#;
    let input = format!(r#"{{"type":"Feature","id":{id},"properties":{spread},"geometry":7}}"#);
    let attributes = records(input).remove(0).attributes;
    for format in [Format::GeoJson, Format::GeoJsonLines, Format::Json] {
        let text = written(format, &[one_triangle()], &attributes);
        assert!(text.contains(&format!(r#""id":{id},"properties":{tight},"#)), "{text}");
    }
}

#[test]
fn geojson_is_one_document_wound_by_the_right_hand_rule() {
    let polygons = |wkt| only(wkt).unwrap().polygons;
    let answer = Answer::Geometry(polygons("POLYGON((0 0,0 9,9 0),(1 1,2 1,1 2))").into());
    let expected = polygons("POLYGON((0 0,9 0,0 9,0 0),(1 1,1 2,2 1,1 1))");
    for count in 0..3 {
        let text = plain(Format::GeoJson, &vec![answer.clone(); count]);
        let document: serde_json::Value = serde_json::from_str(&text).unwrap();
        assert_eq!(document["features"].as_array().unwrap().len(), count);
        assert!(
            records(text).into_iter().all(|record| record.geometry.unwrap().polygons == expected)
        );
    }
}

#[test]
fn triangles_carry_z() {
    let mut polygon = triangle();
    polygon.z = vec![1.0, 2.0, 3.0];
    let answer = [mesh(Vertices::new(vec![polygon]), &[[0, 1, 2]])];
    let wkt = "GEOMETRYCOLLECTION Z (POLYGON Z ((0 0 1,4.5 0 2,0 3 3,0 0 1)))\n";
    assert_eq!(plain(Format::Wkt, &answer), wkt);
    assert_eq!(only(plain(Format::GeoJson, &answer)), only(wkt));
    assert!(
        plain(Format::Json, &answer).starts_with(r#"{"vertices":[[0,0,1],[4.5,0,2],[0,3,3]],"#)
    );
    assert_eq!(plain(Format::Obj, &answer), "o 1\nv 0 0 1\nv 4.5 0 2\nv 0 3 3\nf 1 2 3\n");
}

#[test]
fn obj_counts_vertices_through_the_file() {
    let route = Route::new(&[[1, 1].into(), [2, 1].into()], vec![], 1.0);
    let answers = [Answer::Route(route), Triangulation::default().into(), one_triangle()];
    let expected =
        "o 1\nv 1 1 0\nv 2 1 0\nl 1 2\no 2\no 3\nv 0 0 0\nv 4.5 0 0\nv 0 3 0\nl 3 4 5 3\n";
    assert_eq!(plain(Format::Obj, &answers), expected);
}

#[test]
fn added_points_follow_all_given_ones() {
    let bow_tie = Rings::new(vec![[0., 0.], [2., 2.], [2., 0.], [0., 2.]], vec![]);
    let mut vertices = Vertices::new(vec![bow_tie, triangle()]);
    let crossing = vertices.add([1., 1., 0.]);
    let expected = concat!(
        r#"{"vertices":[[0,0],[2,2],[2,0],[0,2],[0,0],[4.5,0],[0,3],[1,1]],"#,
        r#""triangles":[[0,7,3],[4,5,6]],"polygons":"#,
        r#"[{"rings":[[0,4]],"triangles":[0,1]},{"rings":[[4,7]],"triangles":[1,2]}]}"#,
    );
    assert_eq!(
        plain(Format::Json, &[mesh(vertices, &[[0, crossing, 3], [4, 5, 6]])]).trim_end(),
        expected
    );
}

#[test]
fn text_stays_text() {
    let text = "</title><b>&\"\nv 1\0";
    let attributes = Attributes::from_text(Some(text), [(text, text)]);
    let output = |format| written(format, &[one_triangle()], &attributes);
    assert!(output(Format::Svg).contains("<title>&lt;/title&gt;&lt;b&gt;&amp;\" v 1 </title>"));
    assert!(output(Format::Obj).starts_with("o 1___title__b____v_1_\nv 0 0 0\n"));
    for format in [Format::Json, Format::GeoJsonLines] {
        let value: serde_json::Value = serde_json::from_str(&output(format)).unwrap();
        assert!(value["id"] == text && value["properties"][text] == text);
    }
}

#[test]
fn points_and_lines_are_kept() {
    for (wkt, kind) in [
        ("POINT(1 2 3)", "Point"),
        ("MULTIPOINT(1 2,3 4)", "MultiPoint"),
        ("LINESTRING(0 0 1,1 1 2)", "LineString"),
        ("GEOMETRYCOLLECTION(LINESTRING(0 0,1 1),LINESTRING(2 2 2,3 3 3))", "MultiLineString"),
        ("POLYGON((0 0,4 0,0 3,0 0))", "MultiPolygon"),
        ("GEOMETRYCOLLECTION(POINT(1 2 3),POLYGON((0 0,4 0,0 3,0 0)))", "GeometryCollection"),
    ] {
        let geometry = only(wkt).unwrap();
        let whole = [Answer::Geometry(geometry.clone())];
        let text = plain(Format::GeoJsonLines, &whole);
        let feature: serde_json::Value = serde_json::from_str(&text).unwrap();
        assert_eq!(feature["geometry"]["type"], kind);
        assert_eq!(only(text), Ok(geometry.clone()));
        assert!(
            only(plain(Format::Wkt, &whole)).unwrap().positions().eq(geometry.positions()),
            "{wkt}"
        );
        assert_eq!(
            plain(Format::Obj, &whole).matches("\nv ").count(),
            geometry.point_count(),
            "{wkt}"
        );
    }
}

#[test]
fn a_measure_displaces_no_property() {
    let properties = r#"{"V\u0061lid":1.50,"input_valid":2,"a":{"b":",","valid":[3,4]}}"#;
    let input = format!(r#"{{"type":"Feature","properties":{properties},"geometry":null}}"#);
    let (format, attributes) = (Format::GeoJsonLines, records(input).remove(0).attributes);
    let mut writer = Writer::new(Vec::new(), format);
    for verdict in [Ok(()), Err("\"odd\"".into())] {
        let answer = Answer::Verdict(Some(verdict));
        let measured = attributes.with_measures(&answer);
        writer.append(format.render(answer, &measured).unwrap()).unwrap();
    }
    let [notice] = writer.notices().try_into().unwrap();
    assert!(notice.message.ends_with("`Valid` to `input_input_Valid`"), "{notice}");
    let kept = r#"{"input_input_V\u0061lid":1.50,"input_valid":2,"a":{"b":",","valid":[3,4]}"#;
    let added = [r#""valid":true,"reason":null"#, r#""valid":false,"reason":"\"odd\"""#];
    let [valid, invalid] = records(writer.finish().unwrap()).try_into().unwrap();
    for (record, added) in [valid, invalid].iter().zip(added) {
        assert_eq!(record.attributes.properties().unwrap(), format!("{kept},{added}}}"));
    }
}

#[test]
fn a_very_large_answer_is_written_as_a_small_one_is() {
    let line = |count: u32| Geometry {
        lines: vec![(0..count).map(|x| [x.into(), 0.5]).collect()],
        ..Geometry::default()
    };
    let answers = [line(3), line(300_000), line(2)];
    for format in [Format::Wkt, Format::GeoJson, Format::GeoJsonLines] {
        let read = records(plain(format, &answers.clone().map(Answer::from)));
        assert!(read.into_iter().map(|it| it.geometry.unwrap()).eq(answers.clone()), "{format}");
    }
}
