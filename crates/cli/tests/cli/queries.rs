//! Files of queries: every usual table is read, and none is guessed at.

use crate::{COURTYARD, polyhew, utf16, with_queries};

#[test]
fn dialects_read_alike() {
    let expected = "LINESTRING(0.5 1,7 1)\nLINESTRING(8 0,8 6)\n";
    for table in [
        "0.5,1,7,1\n8,0,8,6",
        "from_x\tfrom_y\tto_x\tto_y\tlength\n0.5\t1\t7\t1\t6.5\n8\t0\t8\t6\t6\n",
        "\u{feff}0.5;1;7;1;a, b\r\n\r\n8;0;8;6;\r\n",
        "\u{feff}\n \nstart x, start y, goal x, goal y\n+.5 , 1, 7., 1e0\n8,\t0,\t8,\t6\n\n",
        "# x1 y1 x2 y2\n  0.5   1 7 1 the hall; north\n8 0 8 6 ",
        "0.5,1,7,1\n8 0 8 6",
        "Trips, 2024\n\nx1,y1,x2,y2\n0.5,1,7,1\n,,,\n8,0,8,6\n,,,\n",
        "sep=;\n2024 survey;;;\nvon;;nach;\nx;y;x;y\n0,5;1,0;7;1\n8;0;8,000;6",
        "Trips\n0,5\t1\t7\t1\n8\t0\t8\t6",
        "\"0,5\",1,7,1\n8,0,8,6",
        "0.5,1,7,1,\"two \"\"lines\"\"\r\n1,1,1,1\"\r\n8,0,8,6",
        "0.5,1,7,1,12\" pipe,\"open\n8,0,8,6,3\" pipe",
        "lon,lat,lon,lat,x\r0.5,1,7,1,a\r8,0,8,6,b\r",
    ] {
        assert_eq!(with_queries("path", table, COURTYARD).clean(), expected, "{table:?}");
    }
    assert_eq!(
        polyhew("path floor-plan.wkt --queries -", "1 1 2 2").clean(),
        "LINESTRING(1 1,2 2)\n"
    );
}

#[test]
fn encodings_read_alike() {
    let expected = polyhew("visibility --from 0.5,1", COURTYARD).clean();
    let unicode = utf16("Cámaras\r\nx\ty\r\n0.5\t1\r\n");
    let legacy = b"Stra\xdfe\r\nx;y;Ort\r\n0,5;1;K\xf6ln\r\n";
    for table in [&unicode[..], legacy] {
        assert_eq!(with_queries("visibility", table, COURTYARD).clean(), expected, "{table:?}");
    }
}

#[test]
fn thousands_are_not_taken_for_decimals() {
    for table in ["1,000\t1", "1.000;1,5", "\"1,000\",1.5", "1 000;1"] {
        let run = with_queries("visibility", table, COURTYARD);
        assert_eq!((run.status, run.stdout.as_str()), (1, "POLYGON EMPTY\n"), "{table}");
        assert!(run.stderr.contains("ambiguous"), "{run}");
    }
}

#[test]
fn a_bad_row_keeps_its_place() {
    let table = [
        "x1,y1,x2,y2",
        "1,1,7,1",
        "",
        "1,1,7",
        "1,,1,7,1",
        "\t1\t1\t7\t1",
        "1,1,NaN,1",
        "1,1,7,1e61",
        "1.234,5;1;7;1",
        "1,1 7,1",
        "1,500\t1\t7\t1",
        "1,5,1,7,1",
        "x1,y1,x2,y2",
        "1,1,7,\u{1b}[31m0123456789012345678901234567890123456789",
        "1,1,3,3",
        "1,1,1,7",
    ];
    insta::assert_snapshot!(with_queries("path", table.join("\r\n"), COURTYARD));
}

#[test]
fn a_bad_first_row_is_no_header() {
    for row in ["1,O", "1O,2O", "(1,1)", "POINT(1 1)", "nan,nan"] {
        let run = with_queries("visibility", format!("{row}\n1,1"), COURTYARD);
        assert!(run.status == 1 && run.stderr.starts_with("error: queries.txt:1: "), "{run}");
        assert!(run.stdout.starts_with("POLYGON EMPTY\nPOLYGON(("), "{run}");
    }
}

#[test]
fn viewpoints_are_found_by_name() {
    let expected = polyhew("visibility --from 1,7", COURTYARD).clean();
    for table in [
        "id,x,y\n3,1,7",
        ",x,y\n0,1,7",
        "name,floor,X,Y\n\"door, north\",2,1,7",
        "lat,lon\n7,1",
        "y\tx\n7,1",
        "# cameras\nHochwert;Rechtswert\n# the hall\n7,0;1",
    ] {
        assert_eq!(with_queries("visibility", table, COURTYARD).clean(), expected, "{table}");
    }
}

#[test]
fn the_ends_of_paths_are_found_by_name() {
    for table in [
        "x1,x2,y1,y2\n1,7,0,1",
        "id,x2,y2,x1,y1\n9,7,1,1,0",
        "to_x,to_y,from_x,from_y\n7,1,1,0",
        "trip,start_lat,start_lon,end_lat,end_lon\nA,0,1,1,7",
        "goalX,goalY,startX,startY\n7,1,1,0",
        "TOX,TOY,FROMX,FROMY\n7,1,1,0",
        "x,y,x2,y2\n1,0,7,1",
    ] {
        let run = with_queries("path", table, COURTYARD);
        assert_eq!(run.clean(), "LINESTRING(1 0,7 1)\n", "{table}");
    }
}

#[test]
fn the_only_columns_of_numbers_are_the_points() {
    for table in [
        "\"a\",\"b\",\"c\",\"d\",\"note\"\n\"1\",\"0\",\"7\",\"1\",\"b, c\"",
        "Trips\na\tb\tc\td\n1,0\t0\t7\t1",
        "id,sx,sy,gx,gy\n5,1,0,7,1",
        "version 1\n0\tyard.map\t8\t8\t1\t0\t7\t1\t6.41421356",
    ] {
        let run = with_queries("path", table, COURTYARD);
        assert_eq!(run.clean(), "LINESTRING(1 0,7 1)\n", "{table}");
    }
}

#[test]
fn a_choice_of_columns_is_refused_with_the_option_that_makes_it() {
    for (table, option) in [
        ("1 0 7 1 6.08", "--query-columns 1,2,3,4"),
        ("1 1 0 7 1", "--query-columns 2,3,4,5"),
        ("x1,y1,x2,y2,x3,y3\n5,5,1,0,7,1", "--query-columns 3,4,5,6"),
        ("1,000\t0\t7\t1", "--query-columns 1,2,3,4,decimal=comma"),
    ] {
        let run = with_queries("path", table, COURTYARD);
        assert!(run.status == 1 && run.stderr.contains(option), "{run}");
        let named = with_queries(&format!("path {option}"), table, COURTYARD);
        assert_eq!(named.clean(), "LINESTRING(1 0,7 1)\n", "{table}");
    }
}

#[test]
fn a_null_row_keeps_its_place() {
    let run = with_queries("path", "1,1,7,1\n\"\"\n1,1,1,7", COURTYARD);
    assert_eq!(run.stdout, "LINESTRING(1 1,7 1)\nLINESTRING EMPTY\nLINESTRING(1 1,1 7)\n");
}

#[test]
fn a_stray_comma_does_not_shift_the_columns() {
    let run = with_queries("visibility", "name,x,y\nroom,5,1.5,1\nhall,1,1", COURTYARD);
    assert!(run.stdout.starts_with("POLYGON EMPTY\nPOLYGON(("), "{run}");
}

#[test]
fn troubles_with_the_whole_file() {
    let runs = [
        with_queries("path", "id,x,y\n1,1,1", COURTYARD),
        with_queries("visibility --query-columns E,N", "x,y\n1,1", COURTYARD),
        with_queries("path -o queries.txt", "1,1,1,1", COURTYARD),
        with_queries("visibility", "x,y\n", COURTYARD),
        polyhew("visibility --queries -", COURTYARD),
    ];
    insta::assert_snapshot!(runs.map(|run| run.to_string()).join("\n"));
    let missing = polyhew("path --queries missing.csv", COURTYARD);
    assert!(missing.status == 1 && missing.stderr.contains("cannot read missing.csv"), "{missing}");
}
