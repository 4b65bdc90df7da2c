//! Tables of vertices, and tables with a column of geometries.

use crate::{only, outline, records, triangle};

#[test]
fn typings_of_one_ring_agree() {
    for text in [
        "0,0\n4.5,0\n0,3",
        "  0   0\n\n4.5 0\n# the top\n0 3 \n",
        "0;0\n4,5;0\n0;3",
        "0 0\n4,5 0\n0 3",
        "\"0\",\"0\"\n\"4,5\",\"0\"\n0,3",
        "Plot 7, surveyed 2024\n\nX ; Y\n0 ; 0\n4,5 ; 0\n0 ; 3\n;\n",
        "x y data;;\nsep=;\nid;Y (m);X (m)\n1;0;0\n2;0;4,5\n3;3;0",
        "2024 survey\nRechts\tHoch\n0\t0\n4.5\t0\n0\t3",
        "name,Latitude,Longitude\n\"a,b\",0,0\nc,0,4.5\nd,3,0",
        ",0,0\n,4.5,0\n,0,3",
        "0;;0;\n4,5;;0;\n0;;3;",
        "\tRechts\t\tHoch\n\t0\t\t0\n\t4.5\t\t0\n\t0\t\t3",
        "x,,y,z\n0,,0,\n4.5,,0,\n0,,3,",
        "0,0\n\u{feff}\n\u{feff}4.5,0\n0,3",
        "# x y\n0 0\n4.5 0\n0 3",
    ] {
        assert_eq!(only(text).expect(text).polygons, [triangle()], "{text}");
    }
}

#[test]
fn what_reads_in_two_ways_is_refused() {
    for (text, cause) in [
        ("x,y\n0,0\n4,5,0\n0,3", "line 3: the row is ambiguous"),
        ("x;y\n0;0\n1,234;0.5", "line 3: cell 1: `1,234` is ambiguous"),
        ("x,y\n0,0\n\"1,400\",0\n0,300", "line 3: cell 1: `1,400` is ambiguous"),
        ("x\ty\n0\t0\n1,400\t0\n0\t300", "`1,400` is ambiguous"),
        ("x;y\n0;0\n1.400;0\n0;2,5", "`1.400` is ambiguous"),
        ("x;y\n0;0\n1.234,5;0", "thousands"),
        ("#DIV/0!,0\n4,0\n0,3", "line 1: cell 1: `#DIV/0!` is not a number"),
        ("0,O\n4,0\n0,3", "line 1: cell 2: `O` is not a number"),
        ("x,y\n#N/A,#N/A\n4,0\n0,3", "line 2: cell 1: `#N/A` is not a number"),
        (",0,1\n4,0,1\n0,3,1", "line 1: cell 1: expected a number, found nothing"),
        ("x,y,z\n0,0,\n4,0,1", "line 3: only some rows of the polygon have a Z"),
        ("x,y,z\n0,0,1\n4,0,", "line 3: only some rows of the polygon have a Z"),
        ("x y\n0 0\n4 500 0\n0 3", "line 3: the row is ambiguous"),
        ("n,x,y\na,0,0\nb,4,0\nTotal,4,0", "line 4: the row is a total"),
        ("n,wkt\n\"a,POINT(1 2)", "line 2: a quote is not closed"),
        ("1\n2.5\n3", "one column"),
        ("Heights\nx;\n1;\n2;", "one column"),
        ("x,y\n0,0\nnan,0", "NaN"),
    ] {
        let message = only(text).expect_err(text);
        assert!(message.contains(cause), "{text}: {message}");
    }
}

#[test]
fn columns_part_polygons_and_rings() {
    let text =
        "id,ring,x,y\na,0,0,0\na,0,9,0\na,0,0,9\na,1,1,1\na,1,2,1\na,1,1,2\nb,0,?,0\nc,0,1,1";
    assert_eq!(outline(text), [(2, true), (8, false), (9, true)]);
    let first = records(text).remove(0);
    assert_eq!(first.geometry.unwrap(), only("POLYGON((0 0,9 0,0 9),(1 1,2 1,1 2))").unwrap());
    assert_eq!(first.attributes.id(), Some("\"a\""));
}

#[test]
fn typings_of_a_geometry_column_agree() {
    for text in [
        "id,WKT\n7,\"POLYGON((0 0,4.5 0,0 3))\"",
        "Parcels (2024)\n\nkind,outline,area\nPolygon,POLYGON((0 0,4.5 0,0 3)),6.75",
        "Geometry of parcels\nid;geom\n7;SRID=4326;POLYGON((0 0,4.5 0,0 3))",
        "x,y,shape\n1,1,\"POLYGON((0 0,\n4.5 0,0 3))\"",
        "note,wkt\n\"two\nlines\",\"POLYGON((0 0,4.5 0,0 3))\"",
        "id , wkt\n7 , \"POLYGON((0 0,4.5 0,0 3))\" ",
        "geometry\nPOLYGON((0 0,4.5 0,0 3))",
        "\"POLYGON((0 0,4.5 0,0 3))\"",
        "POLYGON((0 0,4.5 0,0 3))\ta,b",
        "POLYGON((0 0,4.5 0,0 3));",
        "outline,place\nPOLYGON((0 0,4.5 0,0 3)),Paris (FR)",
        r#"7,"{""type"":""Polygon"",""coordinates"":[[[0,0],[4.5,0],[0,3]]]}""#,
    ] {
        assert_eq!(only(text).expect(text).polygons, [triangle()], "{text}");
    }
}

#[test]
fn other_cells_are_properties() {
    let record = records("ID,wkt,a,a,\n007,,\"say \"\"hi\"\"\",\\,z").remove(0);
    assert!(record.geometry.unwrap().is_null);
    assert_eq!(record.attributes.id(), Some(r#""007""#));
    let expected = r#"{"ID":"007","a":"say \"hi\"","a_4":"\\","field_5":"z"}"#;
    assert_eq!(record.attributes.properties(), Some(expected));
}

#[test]
fn a_bad_row_is_one_record() {
    let good = "1,\"POINT(1 2)\"";
    for bad in [
        "1,\"POINT(1",
        "1,POINT(1",
        "1,\"POINT(1 2)\"x",
        "1",
        "1,POINT(1 2),3",
        "1,POINT(1 2) POINT(3 4)",
    ] {
        let found = outline(&["id,wkt", bad, good, bad, good, bad].join("\n"));
        assert_eq!(found, [(2, false), (3, true), (4, false), (5, true), (6, false)], "{bad}");
    }
}

#[test]
fn a_bad_vertex_spoils_each_polygon_that_it_may_be_of() {
    let [a, b, c] = ["a", "b", "c"].map(|id| format!("{id},0,0\n{id},4,0\n{id},0,3\n"));
    let amid = format!("id,x,y\n{a}junk\n{a}{b}");
    assert_eq!(outline(&amid), [(2, false), (9, true)]);
    let message = records(amid).remove(0).geometry.unwrap_err().message;
    assert!(message.ends_with("the polygon of lines 2 to 8 is left out"), "{message}");
    assert_eq!(outline(&format!("id,x,y\n{a}junk\n{b}")), [(2, true), (5, false), (6, true)]);
    let between = format!("id,x,y\n{a}\"b,1,1\n{b}{c}");
    assert_eq!(outline(&between), [(2, false), (6, false), (9, true)]);
}

#[test]
fn a_line_break_in_the_first_row_or_the_header_is_text() {
    for text in [
        "name,note,outline\na,\"two\nlines\",\"POLYGON((0 0,4.5 0,0 3))\"",
        "\"x\n(m)\",\"y\n(m)\"\n0,0\n4.5,0\n0,3",
        "note,x,y\n\"a\n7,8\",0,0\n,4.5,0\n,0,3",
    ] {
        assert_eq!(only(text).expect(text).polygons, [triangle()], "{text}");
    }
}
