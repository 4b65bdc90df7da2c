//! `polyhew path` and `polyhew diameter`

use crate::{COURTYARD, TWO_ROOMS, json_lines, mixed_file, polyhew, with_queries};

#[test]
fn a_path_takes_the_shorter_way_round() {
    let path = |ends| polyhew(&format!("path {ends}"), COURTYARD).clean();
    assert_eq!(path("--from 3,1 --to 5,5"), "LINESTRING(3 1,4 2,5 5)\n");
    assert_eq!(path("--from 1,3 --to 5,5"), "LINESTRING(1 3,2 4,5 5)\n");
    assert_eq!(path("--from 8,8 --to 8,8"), "LINESTRING(8 8,8 8)\n");
}

#[test]
fn negative_coordinates_need_no_equals_sign() {
    let path = polyhew("path --from -3,1 --to -2,-1", TWO_ROOMS).clean();
    assert_eq!(path, "LINESTRING(-3 1,-2 -1)\n");
}

#[test]
fn a_query_uses_the_part_that_holds_it() {
    let queries = "-3 0 -2 0\n5 0 0 5\n-3 0 1 1\n9 9 1 1\n9 9 8 8\n1 1 2";
    insta::assert_snapshot!(with_queries("path --format json", queries, TWO_ROOMS));
}

#[test]
fn a_point_where_parts_touch_belongs_to_both() {
    let input = "MULTIPOLYGON(((0 0,-2 0,0 -2)),((0 0,2 0,0 2)))";
    let paths = with_queries("path", "0 0 2 0\n0 0 -2 0", input).clean();
    assert_eq!(paths, "LINESTRING(0 0,2 0)\nLINESTRING(0 0,-2 0)\n");
}

/// So many queries are answered with an index, and a single one without.
#[test]
fn a_batch_agrees_with_single_queries() {
    let places = ["1,1", "25,15", "1,17", "21,1", "28,8", "0,0"];
    let pairs: Vec<_> = places.iter().flat_map(|from| places.map(|to| (from, to))).collect();
    let table: String = pairs.iter().map(|(from, to)| format!("{from},{to}\n")).collect();
    let command = "path floor-plan.wkt --format json";
    let batch = polyhew(&format!("{command} --queries -"), &table.repeat(100)).clean();
    let batch = json_lines(&batch);
    assert_eq!(batch.len(), 100 * pairs.len());
    for ((from, to), batched) in pairs.iter().zip(batch) {
        let single =
            json_lines(&polyhew(&format!("{command} --from {from} --to {to}"), "").clean());
        let [a, b] = [&single[0], &batched].map(|path| path["length"].as_f64().unwrap());
        assert!((a - b).abs() < 1e-9, "{from} to {to}: {a} and {b}");
    }
}

#[test]
fn one_picture_has_all_paths() {
    let picture = with_queries("path --format svg", "3 1 5 5\n0 8 8 7", COURTYARD).clean();
    insta::assert_snapshot!(picture);
}

#[test]
fn the_diameter_is_that_of_the_widest_part() {
    let output = polyhew("diameter --format json", TWO_ROOMS).clean();
    let diameter = &json_lines(&output)[0];
    // From (5, 0) or (0, 5), round the inner corner, to the other.
    assert!((diameter["length"].as_f64().unwrap() - 2.0 * 13_f64.sqrt()).abs() < 1e-12);
    insta::assert_snapshot!(output + &polyhew("diameter --format svg", TWO_ROOMS).clean());
}

#[test]
fn the_diameter_refuses_holes_and_carries_on() {
    let input = format!(
        "{COURTYARD}\nGEOMETRYCOLLECTION(POLYGON((-3 0,-1 0,-1 2)),{COURTYARD})\n{}",
        mixed_file()
    );
    insta::assert_snapshot!(polyhew("diameter", &input));
}
