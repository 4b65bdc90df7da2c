//! `polyhew visibility`

use std::f64::consts::PI;

use serde_json::Value;

use crate::{COURTYARD, DART, TWO_ROOMS, json_lines, mixed_file, polyhew, with_queries};

#[test]
fn a_corner_sees_past_the_hole() {
    let run = |format| polyhew(&format!("visibility --from 0,0 --format {format}"), COURTYARD);
    // The hole and its shadow, from (4, 2) and (2, 4) to the far walls, take 28 of 64.
    assert_eq!(json_lines(&run("json").clean())[0]["area"], 36);
    assert_eq!(polyhew("validate", &run("wkt").clean()).clean(), "valid\n");
    insta::assert_snapshot!(run("wkt").clean() + &run("json").clean());
}

#[test]
fn negative_coordinates_need_no_equals_sign() {
    let seen = polyhew("visibility --from -3,-.5 -", TWO_ROOMS).clean();
    assert_eq!(polyhew("visibility --from=-3,-0.5", TWO_ROOMS).clean(), seen);
    assert!(seen.contains("-4 -2") && !seen.contains("5 0"), "{seen}");
}

#[test]
fn the_range_cuts_out_a_disc() {
    let output = polyhew("visibility --from 6,6 --range 1 --format json", COURTYARD).clean();
    let region = &json_lines(&output)[0];
    assert!((PI - 1e-3..PI).contains(&region["area"].as_f64().unwrap()));
    let distance = |p: &Value| (p[0].as_f64().unwrap() - 6.0).hypot(p[1].as_f64().unwrap() - 6.0);
    assert!(region["points"].as_array().unwrap().iter().all(|p| distance(p) < 1.0 + 1e-12));
}

#[test]
fn a_range_lost_in_rounding_is_refused() {
    let run = polyhew("visibility --from 6,6 --range 1e-20", COURTYARD);
    assert_eq!((run.status, run.stdout.as_str()), (1, "POLYGON EMPTY\n"));
    assert!(run.stderr.contains("around (6, 6) is too small"), "{run}");
}

#[test]
fn every_record_keeps_its_place() {
    insta::assert_snapshot!(polyhew("visibility --from 2,2", &mixed_file()));
}

#[test]
fn every_query_keeps_its_place_in_every_record() {
    let input = format!("{TWO_ROOMS}\nPOLYGON((\n{DART}");
    insta::assert_snapshot!(with_queries("visibility --format json", "-3,0\n2,two\n2,2", &input));
}

#[test]
fn one_picture_has_all_queries() {
    let picture = with_queries("visibility --format svg", "0,0\n7,5", COURTYARD).clean();
    insta::assert_snapshot!(picture);
}
