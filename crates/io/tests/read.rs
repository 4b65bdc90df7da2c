//! Reading WKT: what is accepted, where errors point, and how reading goes on after one.

use std::io::{self, BufReader, Read};

use polyhew_io::{Geometry, InputFormat, ReadOptions, Reader, Record, Rings};

const GOOD: &str = "POLYGON((0 0,4 0,0 3,0 0))";

fn wkt_reader<R: io::BufRead>(source: R) -> Reader<R> {
    Reader::new(source, ReadOptions::default().format(InputFormat::Wkt))
}

fn records(text: impl AsRef<[u8]>) -> Vec<Record> {
    wkt_reader(text.as_ref()).collect::<Result<_, _>>().unwrap()
}

fn only(text: &str) -> Result<Geometry, String> {
    let [record] = <[Record; 1]>::try_from(records(text)).expect(text);
    record.geometry.map_err(|error| error.to_string())
}

#[test]
fn keeps_points_as_given() {
    let points = vec![[0.0, 0.0], [0.0, 0.0], [9.0, 0.5], [-1e-300, 9.0], [1.0, 1.0], [2.0, 1.0]];
    let geometry = only("POLYGON((0 0,0 0,+9. .5,-1E-300 9),(1 1,2 1))").unwrap();
    assert_eq!(geometry.polygons, [Rings::new(points, vec![4])]);
}

#[test]
fn spellings_of_one_polygon_agree() {
    for text in [
        "\u{feff}polygon ( ( 0 0 , 4 0 ,\t0 3, 0 0 ) ) \r\n\r\n",
        "\n\nPolygon\n(\n(0\n0,\n\n4 0,0 3,0 0)\n)",
        "POLYGONM((0 0 1,4 0 2,0 3 3,0 0 1))",
        "# a comment\nsrid=4326;POLYGON((0 0,4 0,0 3,0 0))",
        "TRIANGLE((0 0,4 0,0 3,0 0))",
        "POLYGON M ((0 0 NaN,4 0 -nan,0 3 -1.8e308,0 0 1))",
        "POLYGON((0 0,4 0,0 3,0 0),EMPTY)",
        "MULTIPOLYGON((EMPTY),((0 0,4 0,0 3,0 0),EMPTY,EMPTY))",
        "MULTISURFACE(EMPTY,((0 0,4 0,0 3,0 0)))",
        "MULTISURFACE M (POLYGON M ((0 0 1,4 0 1,0 3 1,0 0 1)))",
        "CURVEPOLYGON(LINESTRING(0 0,4 0,0 3,0 0),COMPOUNDCURVE EMPTY)",
        "MULTISURFACE(CURVEPOLYGON(COMPOUNDCURVE((0 0,4 0),EMPTY,LINESTRING(4 0,0 3,0 0))))",
        "MULTIPOLYGON(EMPTY,((0 0,4 0,0 3,0 0)))",
        "GEOMETRYCOLLECTION(POINT EMPTY,GEOMETRYCOLLECTION(\nPOLYGON((0 0,4 0,0 3,0 0))))",
    ] {
        assert_eq!(only(text), Ok(only(GOOD).unwrap()), "{text}");
    }
    for text in ["POLYGON EMPTY", "multipolygon z empty", "GEOMETRYCOLLECTION(LINESTRING EMPTY)"] {
        assert_eq!(only(text), Ok(Geometry::default()), "{text}");
    }
}

#[test]
fn collections_are_sorted_by_dimension() {
    let members = "MULTIPOINT(1 2,(3 4),EMPTY),POINT Z(5 6 7),MULTILINESTRING((0 0,1 1))";
    let geometry = only(&format!("GEOMETRYCOLLECTION({GOOD},{members},{GOOD})")).unwrap();
    assert_eq!(geometry.points, [[1.0, 2.0], [3.0, 4.0], [5.0, 6.0]]);
    assert_eq!(geometry.lines, [[[0.0, 0.0], [1.0, 1.0]]]);
    assert_eq!(geometry.polygons.len(), 2);
}

#[test]
fn lines_and_points_keep_their_z() {
    let curves = "MULTICURVE Z(COMPOUNDCURVE((0 0 1,1 0 2),(1 0 2,1 1 3)),(5 5 5,6 6 6))";
    let text = format!("GEOMETRYCOLLECTION(LINESTRING(7 7,8 8),{curves},POINT(1 2 3))");
    let geometry = only(&text).unwrap();
    assert_eq!(geometry.lines[1], [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0]]);
    assert_eq!(geometry.line_z, [vec![], vec![1.0, 2.0, 3.0], vec![5.0, 6.0]]);
    assert_eq!(geometry.point_z, [3.0]);
    let partly = only("GEOMETRYCOLLECTION(POINT(1 1 1),POINT(2 2),POINT(3 3 3))").unwrap();
    assert!(partly.point_z.is_empty());
}

#[test]
fn errors_name_place_and_cause() {
    for (text, expected) in [
        ("POLYGON((0 0,\n  nan 1))", "line 2, column 3: a coordinate is NaN"),
        ("POINT(0 -Inf)", "line 1, column 9: a coordinate is infinity"),
        ("POINT(1e999 0)", "line 1, column 7: the coordinate `1e999` overflows to infinity"),
        ("POLYGON((0 0,1 0 1 1,0 0))", "line 1, column 18: expected `,` or `)`, found `1`"),
        ("POLYGON((0 0 1 0,1 1,0 0))", "line 1, column 21: expected a number, found `,`"),
        ("POLYGON(0 0,1 1)", "line 1, column 9: expected `(` to start a ring, found `0`"),
        ("POINT(1.2.3 0)", "line 1, column 7: expected a number, found `1.2.3`"),
        ("\u{feff}POINT(0 0))", "line 1, column 11: expected the end of the line, found `)`"),
        ("POINT(0 0\n\n", "line 1, column 10: expected `)`, but the geometry ends here"),
        ("POINT(0 \x1b[2J)", "line 1, column 9: expected a number, found `\\u{1b}[2J`"),
        ("POINT ZM (0 0 NaN 1)", "line 1, column 15: a coordinate is NaN"),
        ("POINT M (0 0)", "line 1, column 13: expected a number, found `)`"),
        (
            "POLYGON(EMPTY,(0 0))",
            "line 1, column 15: the polygon has a hole, but its shell is empty",
        ),
        (
            "CURVEPOLYGON(CIRCULARSTRING(0 0,1 1,0 0))",
            "line 1, column 14: curves are not supported; flatten them first",
        ),
        (
            "COMPOUNDCURVE((0 0,1 1),(2 2,3 3))",
            "line 1, column 25: a part of the compound curve does not start where the last one ends",
        ),
        (
            "CURVEPOLYGON((0 0),LINESTRING Z(1 1 1))",
            "line 1, column 20: the members differ in whether they have Z or M",
        ),
    ] {
        assert_eq!(only(text).unwrap_err(), expected);
    }
    assert!(only(&"x".repeat(10_000)).unwrap_err().len() < 150);
}

#[test]
fn nesting_is_bounded() {
    let nested = |depth| "GEOMETRYCOLLECTION(".repeat(depth) + GOOD + &")".repeat(depth);
    assert_eq!(only(&nested(64)), only(GOOD));
    for depth in [65, 100_000] {
        assert!(only(&nested(depth)).unwrap_err().ends_with("collections nest more than 64 deep"));
    }
}

#[test]
fn a_bad_record_is_one_record() {
    for bad in [
        "hello, world",
        "POLYGON",
        "POLYGON((0 0,4 0,",
        "POLYGON((0 0,4 0,0 3,0 0)",
        "POLYGON((0 0,4 0,0 3,0 0)))",
        "POLYGON((0 0,x 0,\n0 3,\n0 0),\n(1 1,2 1,1 2))",
        "POLYGN\n((0 0,4 0,\n0 3))",
        "GEOMETRYCOLLECTION(POLYGON((0 0,",
        "MULTISURFACE(\nCURVEPOLYGON(\nCIRCULARSTRING(0 0,1 1,0 0),\nLINESTRING(0 0)),\nPOLYGON EMPTY)",
        "GEOMETRYCOLLECTION(\nPOINT(x 0),\nGEOMETRYCOLLECTION(\nPOINT(1 1)),\nPOINT(2 2)\n)",
    ] {
        let found = records(format!("{GOOD}\n{bad}\n{GOOD}\n{bad}"));
        let found: Vec<_> = found.iter().map(|r| (r.line, r.geometry.is_ok())).collect();
        let after = 2 + bad.lines().count();
        assert_eq!(found, [(1, true), (2, false), (after, true), (after + 1, false)], "{bad}");
    }
    assert_eq!(records(b"one\n2 2\n\xff\xfe\n").len(), 3);
}

#[test]
fn damage_to_one_line_spares_its_neighbours() {
    let mut rng = fastrand::Rng::with_seed(1);
    let good = only(GOOD).unwrap();
    for _ in 0..5000 {
        let mut line = b"MULTIPOLYGON Z(((0 0 1,4 0 1,0 3e2 1),(1 1 1,2 1 1)),EMPTY)".to_vec();
        for _ in 0..rng.usize(1..4) {
            let at = rng.usize(1..line.len());
            line[at] = *rng.choice(b"(),  -e.9Z\0\xff").unwrap();
        }
        line.truncate(rng.usize(1..100));
        let found = records([GOOD.as_bytes(), &line, GOOD.as_bytes()].join(&b'\n'));
        let lines: Vec<_> = found.iter().map(|record| record.line).collect();
        assert_eq!(lines, [1, 2, 3], "{}", line.escape_ascii());
        assert!([0, 2].iter().all(|&index| found[index].geometry.as_ref() == Ok(&good)));
    }
}

#[test]
fn a_failed_read_is_not_taken_for_the_end() {
    struct Failing;
    impl Read for Failing {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::ErrorKind::TimedOut.into())
        }
    }
    let source = BufReader::new("POINT(0 0)\nPOINT(1\n".as_bytes().chain(Failing));
    let items: Vec<_> = wkt_reader(source).map(|r| r.map(drop).map_err(|e| e.kind())).collect();
    assert_eq!(items, [Ok(()), Err(io::ErrorKind::TimedOut)]);
}

#[test]
fn a_table_is_read_or_names_its_feature() {
    let first = |text: &str| {
        polyhew_io::Reader::new(text.as_bytes(), polyhew_io::ReadOptions::default()).next().unwrap()
    };
    for table in ["x,y\n0,0\n4,0\n0,3", "id;wkt\n1;POLYGON((0 0,4 0,0 3))"] {
        match first(table) {
            Ok(record) => assert_eq!(record.geometry.unwrap().point_count(), 3),
            Err(error) => assert!(!cfg!(feature = "csv") && error.to_string().contains("`csv`")),
        }
    }
    for other in ["# a, b\nPOLYGON((0 0,4 0,0 3))", "[[0,0],[4,0],[0,3]]"] {
        assert_eq!(first(other).unwrap().geometry.unwrap().point_count(), 3);
    }
}
