//! `polyhew repair`, and the repair that every other command makes by default.

use serde_json::{Value, from_value, json};

use crate::{BOW_TIE, COURTYARD, DART, json_lines, mixed_file, polyhew};

/// The first bow tie crosses itself at (1, 1), the second at (11, 1).
const TWO_BOW_TIES: &str = "MULTIPOLYGON(((0 0,2 2,2 0,0 2,0 0)),((10 0,12 2,12 0,10 2,10 0)))";
const PENTAGRAM: &str = "POLYGON((0 3,8 3,1 -2,4 6,7 -2,0 3))";

#[test]
fn the_report_tells_what_changed() {
    let more = [
        "POLYGON((0 0,4 0,9 0,4 0,0 4,0 0))",
        "POLYGON((0 0,1 1,0 0))",
        "MULTIPOLYGON(((0 0,2 0,2 2,0 2)),((1 1,3 1,3 3,1 3)))",
        "MULTIPOLYGON(((0 0,2 0,0 2)),((2 0,2 2,0 2)))",
    ];
    let run = polyhew("repair", &format!("{}\n{}", mixed_file(), more.join("\n")));
    assert_eq!(polyhew("repair", &run.stdout).clean(), run.stdout);
    insta::assert_snapshot!(run);
}

#[test]
fn the_rule_decides_what_is_inside() {
    let runs = [
        polyhew("repair --fill-rule even-odd", PENTAGRAM),
        polyhew("repair --fill-rule non-zero", PENTAGRAM),
        polyhew("repair --fill-rule non-zero", COURTYARD),
    ];
    insta::assert_snapshot!(runs.map(|run| run.to_string()).join("\n"));
}

#[test]
fn too_many_crossings_make_a_bad_record() {
    let run = polyhew("repair --crossing-limit 4", &format!("{PENTAGRAM}\n{DART}"));
    assert!(
        run.status == 1 && run.stdout.starts_with("MULTIPOLYGON EMPTY\nMULTIPOLYGON((("),
        "{run}"
    );
    assert_eq!(
        run.stderr,
        "error: <stdin>:1: the edges cross more than 4 times; raise --crossing-limit\n"
    );
    assert_eq!(polyhew("repair --crossing-limit 5", PENTAGRAM).status, 0);
}

#[test]
fn every_command_repairs_unless_strict() {
    let repaired = polyhew("repair", BOW_TIE).stdout;
    for command in [
        "triangulate",
        "decompose",
        "visibility --from 0,1",
        "path --from 0,1 --to 1,1",
        "diameter",
        "guards",
    ] {
        let run = polyhew(command, BOW_TIE);
        assert!(
            run.status == 0
                && run.stderr.starts_with("warning: <stdin>:1: edges cross near (1, 1)"),
            "{run}"
        );
        assert_eq!(run.stdout, polyhew(command, &repaired).clean(), "{command}");

        let run = polyhew(&format!("{command} --strict"), BOW_TIE);
        assert!(run.status == 1 && run.stdout.ends_with(" EMPTY\n"), "{run}");
        assert!(run.stderr.starts_with("error: <stdin>:1: edges cross near (1, 1)"), "{run}");
    }
}

#[test]
fn crossings_are_numbered_after_all_given_points() {
    let answer = |command| {
        json_lines(&polyhew(&format!("{command} --format json"), TWO_BOW_TIES).stdout).remove(0)
    };
    let vertices = json!([
        [0, 0],
        [2, 2],
        [2, 0],
        [0, 2],
        [0, 0],
        [10, 0],
        [12, 2],
        [12, 0],
        [10, 2],
        [10, 0],
        [1, 1],
        [11, 1]
    ]);
    for (command, key) in [("triangulate", "triangles"), ("decompose", "pieces")] {
        let result = answer(command);
        assert_eq!(result["vertices"], vertices, "{command}");
        let mut faces: Vec<[usize; 3]> = from_value(result[key].clone()).unwrap();
        faces.iter_mut().for_each(|face| face.sort_unstable());
        assert_eq!(faces, [[0, 3, 10], [1, 2, 10], [5, 8, 11], [6, 7, 11]], "{command}");
    }
    for command in ["guards", "guards --algorithm fisk"] {
        let guards = answer(command);
        let indices: Vec<usize> = from_value(guards["indices"].clone()).unwrap();
        assert_eq!(
            guards["points"],
            Value::from_iter(indices.iter().map(|&i| vertices[i].clone()))
        );
        assert!(indices.is_sorted_by(|a, b| a < b), "{indices:?}");
    }
}

#[test]
fn a_path_may_turn_at_a_crossing() {
    let squares = "MULTIPOLYGON(((0 0,4 0,4 4,0 4),(2 2,6 2,6 6,2 6)),((9 0,10 0,9 1)))";
    let run = polyhew("path --fill-rule non-zero --from 4,0 --to 6,2 --format json", squares);
    let path = &json_lines(&run.stdout)[0];
    assert_eq!((&path["points"][1], &path["corners"]), (&json!([4, 2]), &json!([11])));
}

#[test]
fn points_and_lines_are_kept() {
    let input = format!("POINT(1 2 3)\nGEOMETRYCOLLECTION(LINESTRING(0 0 1,1 1 2),{BOW_TIE})");
    let runs =
        ["geojson", "wkt"].map(|format| polyhew(&format!("repair --format {format}"), &input));
    insta::assert_snapshot!(runs.map(|run| run.to_string()).join("\n"));
}
