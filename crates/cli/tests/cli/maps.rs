//! From rooms, obstacles and tiles to one map: `overlay`, `offset`, and the options that repair.

use crate::{BOW_TIE, Run, json_lines, polyhew, polyhew_in};

pub(crate) const ROOM: &str = "POLYGON((0 0,10 0,10 10,0 10,0 0))";
const ROOMS: &str = "POLYGON((0 0,4 0,4 4,0 4,0 0))\nPOLYGON((4 0,8 0,8 4,4 4,4 0))";
const CRATES: &str = "POLYGON((2 2,6 2,6 6,2 6,2 2))\nPOLYGON((4 4,8 4,8 8,4 8,4 4))";
const HOLE_TWICE: &str = "POLYGON((0 0,10 0,10 10,0 10),(4 1,4 8,6 8,6 1),(4 1,4 8,6 8,6 1))";

/// Runs `polyhew` beside a file called `other`.
pub(crate) fn beside(other: &str, arguments: &str, stdin: &str) -> Run {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("other"), other).unwrap();
    polyhew_in(folder.path(), arguments, stdin)
}

#[test]
fn each_record_is_overlaid_with_the_whole_file() {
    let runs = ["union", "intersection", "difference", "xor"].map(|name| {
        beside(CRATES, &format!("overlay --operation {name} --with other"), ROOMS).clean()
    });
    insta::assert_snapshot!(runs.join("\n"));
}

#[test]
fn lines_and_points_are_clipped_in_every_format() {
    let input = "LINESTRING(-1 2,9 2)\nLINESTRING(0 9,1 9)\nPOINT(4 4)\n\
        GEOMETRYCOLLECTION(POLYGON((7 3,9 3,9 4,7 3)),LINESTRING Z(2 2 0,2 6 8))";
    let runs = [
        "intersection",
        "difference",
        "union",
        "intersection --format geojson",
        "intersection --format json",
        "intersection --format obj",
        "intersection --format svg",
    ]
    .map(|rest| {
        beside(ROOMS, &format!("overlay --with other --operation {rest}"), input).to_string()
    });
    insta::assert_snapshot!(runs.join("\n"));
}

#[test]
fn offsets_of_polygons_lines_and_points() {
    let all = format!("GEOMETRYCOLLECTION({ROOM},LINESTRING(10 5,14 5),POINT(20 0))");
    let runs = [
        "1 --join mitre --cap square",
        "1 --tolerance 0.1 --cap flat",
        "-1",
        "-5",
        "1 --tolerance 1e-30",
    ]
    .map(|options| polyhew(&format!("offset --distance {options}"), &all).to_string());
    insta::assert_snapshot!(runs.join("\n"));
}

#[test]
fn holes_are_obstacles_unless_a_rule_is_given() {
    let path = |options| polyhew(&format!("path --from 1,5 --to 9,5 {options}"), HOLE_TWICE);
    assert_eq!(path("").stdout, "LINESTRING(1 5,4 8,6 8,9 5)\n");
    for run in [path("--fill-rule even-odd"), path("--method winding")] {
        assert_eq!(run.stdout, "LINESTRING(1 5,9 5)\n");
    }
    let with_hole = "MULTIPOLYGON(((0 0,10 0,10 10,0 10,0 0),(6 1,4 1,4 8,6 8,6 1)))\n";
    assert_eq!(polyhew("repair", HOLE_TWICE).stdout, with_hole);
    let beside = "POLYGON((0 0,1 0,0 1,0 0),(5 0,6 0,5 1,5 0))";
    assert_eq!(polyhew("triangulate", beside).stdout.matches("((").count(), 2);
    assert_eq!(polyhew("sight --from 5,0 --to 6,0", beside).status, 1);
}

#[test]
fn merging_joins_records_and_keeps_their_places_in_messages() {
    assert_eq!(polyhew("path --merge --from 1,1 --to 7,1", ROOMS).clean(), "LINESTRING(1 1,7 1)\n");
    assert_eq!(polyhew("decompose --merge", ROOMS).clean().matches("((").count(), 1);
    let points = "POINT(0 0)\nPOINT(4 0)\nPOINT(0 3)";
    assert_eq!(polyhew("enclose --merge", points).clean(), "POLYGON((0 0,4 0,0 3,0 0))\n");
    assert!(polyhew("validate --merge", CRATES).stdout.contains("overlap"));
    assert!(
        polyhew("repair --merge", &format!("{ROOMS}\n{BOW_TIE}"))
            .stderr
            .starts_with("note: <stdin>:3: ")
    );
    for bad in ["POLYGON((0 0,", "SRID=2;POINT(0 0)"] {
        let run = polyhew("repair --merge", &format!("SRID=1;{ROOM}\n{bad}"));
        assert_eq!((run.status, run.stdout.as_str()), (1, ""));
        assert!(run.stderr.starts_with("error: <stdin>:2"), "{run}");
    }
    let apart = "MULTIPOLYGON(((0 0,4 0,4 4,0 4)),((4 0,8 0,8 4,4 4)))";
    assert!(polyhew("path --from 1,1 --to 7,1", apart).stderr.contains("--merge"));
}

#[test]
fn obstacles_are_numbered_after_the_floor() {
    let run = beside(CRATES, "path --obstacles other --from 5,1 --to 5,9 --format json", ROOM);
    assert_eq!(json_lines(&run.clean())[0]["corners"], serde_json::json!([11, 12]));
    assert_eq!(beside("POLYGON((", "guards --obstacles other", ROOM).status, 1);
    assert_eq!(beside(CRATES, "guards --obstacles other -o other", ROOM).status, 2);
}

#[test]
fn snapping_closes_a_crack_between_an_obstacle_and_a_wall() {
    let wall = "POLYGON((4 1e-7,6 1e-7,6 8,4 8))";
    let path = |snap| {
        beside(wall, &format!("path --obstacles other --from 1,1 --to 9,1 {snap}"), ROOM).clean()
    };
    assert!(!path("").contains(" 8,"));
    assert_eq!(path("--snap 1e-6"), "LINESTRING(1 1,4 8,6 8,9 1)\n");
}

#[test]
fn a_tile_map_is_cut_into_rectangles() {
    let tiles = "type octile\nheight 3\nwidth 4\nmap\n....\n.@@.\n...T\n";
    assert_eq!(polyhew("decompose --algorithm rectangles", tiles).clean().matches("((").count(), 4);
}

#[test]
fn simplifying_keeps_holes_heights_and_common_borders() {
    let steps = "POLYGON((0 0,9 0,9 1,6 1,6 2,3 2,3 3,0 3,0 0))";
    let notch = "POLYGON((0 0,9 0,9 9,5 10,0 9,0 0),(4 8,6 8,5 9.5,4 8))";
    let wall = "POLYGON Z((0 0 0,3 3 0,6 6 0,6 6 3,0 0 3,0 0 0))";
    let fields = "MULTIPOLYGON(((0 0,9 0,10 4,9 9,0 9,0 0)),((9 0,20 0,20 9,9 9,10 4,9 0)))";
    let all = [steps, notch, wall, fields, "POINT(1 2)"].join("\n");
    insta::assert_snapshot!(polyhew("simplify --distance 1.2 --one-by-one", &all));
}

#[test]
fn simplified_records_keep_their_border_unless_taken_one_by_one() {
    let input = "POLYGON((0 0,9 0,10 4,9 9,0 9,0 0))\nPOLYGON((9 0,x))\nPOLYGON((9 0,9.1 -9,20 0,20 9,9.1 18,9 9,10 4,9 0))\n\
                 LINESTRING(30 0,35 1,39 0)";
    let run = |options| polyhew(&format!("simplify --distance 1.2 {options}"), input).to_string();
    insta::assert_snapshot!(
        ["", "--one-by-one", "--keep inside", "--keep outside"].map(run).join("\n")
    );
}
