//! `polyhew inscribe`

use serde_json::json;

use crate::{json_lines, mixed_file, polyhew};

const ROOMS: &str =
    "MULTIPOLYGON(((20 0,21 0,21 1,20 1,20 0)),((0 0,12 0,12 4,0 4,0 0),(4 1,5 1,5 3,4 3,4 1)))";

#[test]
fn every_record_keeps_its_place() {
    let runs = ["--sides 4 --tolerance 0.01", "--shape convex"];
    insta::assert_snapshot!(
        runs.map(|it| polyhew(&format!("inscribe {it}"), &mixed_file()).to_string()).join("\n")
    );
}

#[test]
fn shapes_go_where_there_is_most_room() {
    let answer = |options| {
        json_lines(&polyhew(&format!("inscribe --format json {options}"), ROOMS).clean()).remove(0)
    };
    let circle = answer("--shape circle");
    assert!((2.0 - 12e-6..=2.0).contains(&circle["radius"].as_f64().unwrap()), "{circle}");
    assert!((7.0..=10.0).contains(&circle["center"][0].as_f64().unwrap()), "{circle}");
    assert_eq!(circle["points"].as_array().unwrap().len(), 64);
    assert_eq!(answer("--shape convex")["points"], json!([[5, 0], [12, 0], [12, 4], [5, 4]]));
}

#[test]
fn a_picture_shows_the_polygon_too() {
    insta::assert_snapshot!(polyhew("inscribe --shape convex --format svg", ROOMS).clean());
}
