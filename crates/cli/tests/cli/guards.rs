//! `polyhew guards`

use crate::{COURTYARD, SAMPLES, TWO_ROOMS, json_lines, mixed_file, polyhew};

#[test]
fn every_record_keeps_its_place() {
    insta::assert_snapshot!(polyhew("guards", &mixed_file()));
}

#[test]
fn indices_count_through_all_parts() {
    let mesh = &json_lines(&polyhew("triangulate --format json", TWO_ROOMS).clean())[0];
    for algorithm in ["fisk", "reduced"] {
        let output = polyhew(&format!("guards --format json --algorithm {algorithm}"), TWO_ROOMS);
        let guards = &json_lines(&output.clean())[0];
        let indices: Vec<usize> = serde_json::from_value(guards["indices"].clone()).unwrap();
        let named: Vec<_> = indices.iter().map(|&index| mesh["vertices"][index].clone()).collect();
        assert_eq!(guards["points"].as_array().unwrap(), &named);
        assert!(indices[0] < 4 && indices[1] >= 4, "each room needs a guard: {indices:?}");
    }
}

#[test]
fn the_default_needs_no_more_guards_than_fisk() {
    for sample in SAMPLES {
        let [default, fisk] = ["", "--algorithm fisk"].map(|option| {
            let output = polyhew(&format!("guards {sample} --format json {option}"), "").clean();
            json_lines(&output)[0]["points"].as_array().unwrap().len()
        });
        assert!((1..=fisk).contains(&default), "{sample}: {default} and {fisk}");
    }
}

#[test]
fn json_and_svg() {
    let input = format!("{COURTYARD}\nPOLYGON EMPTY");
    let output = |format| polyhew(&format!("guards --format {format}"), &input).clean();
    insta::assert_snapshot!(output("json") + &output("svg"));
}

#[test]
fn the_bound_allows_for_a_guard_that_parts_share() {
    let bound = |input| {
        let guards = json_lines(&polyhew("guards --format json", input).clean()).remove(0);
        (
            guards["lower_bound"].as_u64().unwrap(),
            guards["optimal"] == true,
            guards["points"].as_array().unwrap().len(),
        )
    };
    assert_eq!(bound("MULTIPOLYGON(((0 0,1 0,0 1,0 0)),((2 0,3 0,2 1,2 0)))"), (2, true, 2));
    let (touching, is_optimal, count) =
        bound("MULTIPOLYGON(((0 0,1 0,0 1,0 0)),((1 0,3 0,2 1,1 0)))");
    assert_eq!((touching, is_optimal), (1, count == 1));
}
