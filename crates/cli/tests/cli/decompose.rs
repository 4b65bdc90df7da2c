//! `polyhew decompose`

use std::collections::HashMap;

use serde_json::{Value, from_value};

use crate::{COURTYARD, DART, SAMPLES, json_lines, mixed_file, polyhew};

/// Its one best cut joins the two notches.
const HOURGLASS: &str = "POLYGON((0 0,4 0,3 2,4 4,0 4,1 2,0 0))";
const TWO_DARTS: &str = "MULTIPOLYGON(((0 0,4 2,0 4,1 2,0 0)),((5 0,9 2,5 4,6 2,5 0)))";

fn json(arguments: &str, stdin: &str) -> Value {
    let run = polyhew(&format!("decompose --format json {arguments}"), stdin);
    assert_eq!(run.status, 0, "{run}");
    json_lines(&run.stdout).remove(0)
}

fn pieces(result: &Value) -> Vec<Vec<usize>> {
    from_value(result["pieces"].clone()).unwrap()
}

fn edges<T: Copy>(ring: &[T]) -> impl Iterator<Item = [T; 2]> {
    (0..ring.len()).map(|i| [ring[i], ring[(i + 1) % ring.len()]])
}

#[test]
fn every_record_keeps_its_place() {
    insta::assert_snapshot!(polyhew("decompose --strict", &mixed_file()));
}

#[test]
fn json_and_svg() {
    let input = format!("{TWO_DARTS}\nPOLYGON EMPTY");
    let output = |format| polyhew(&format!("decompose --format {format}"), &input).clean();
    insta::assert_snapshot!(output("json") + &output("svg"));
}

#[test]
fn exact_algorithms_find_the_one_cut_and_give_their_name() {
    for algorithm in ["keil", "keil-reduced", "min-ink"] {
        let result = json(&format!("--algorithm {algorithm}"), HOURGLASS);
        assert_eq!(result["diagonals"][0]["ends"].to_string(), "[2,5]");
        assert_eq!(pieces(&result).len(), 2);
        assert_eq!(result["polygons"][0]["algorithm"], algorithm);
        assert_eq!(result["polygons"][0]["optimal"], true);
    }
}

#[test]
fn refusals_name_what_would_help() {
    let runs = [
        polyhew("decompose --algorithm keil", &format!("{COURTYARD}\n{DART}")),
        polyhew("decompose --algorithm min-ink --work-limit 1", HOURGLASS),
        polyhew("decompose --algorithm keil --memory-limit 1", TWO_DARTS),
    ];
    // How much is needed depends on the algorithms' tuning.
    let text = runs.map(|run| run.to_string()).join("\n");
    let text = text.split("at least ").map(|rest| rest.trim_start_matches(char::is_numeric));
    insta::assert_snapshot!(text.collect::<Vec<_>>().join("at least N"));
}

#[test]
fn one_note_sums_up_the_heuristic() {
    let input = format!("{COURTYARD}\n{HOURGLASS}\n{COURTYARD}");
    let notes = [
        ("", &*input),
        ("--memory-limit 0", &input),
        ("--memory-limit 0", HOURGLASS),
        ("gear.wkt", ""),
    ];
    let runs = notes.map(|(limit, input)| polyhew(&format!("decompose {limit}"), input));
    assert!(runs.iter().all(|run| run.status == 0));
    insta::assert_snapshot!(runs.map(|run| run.stderr).concat());

    assert_eq!(json("", COURTYARD)["polygons"][0]["algorithm"], "heuristic");
    polyhew("decompose --algorithm hertel-mehlhorn", &input).clean();
}

#[test]
fn diagonals_and_neighbours_agree_with_the_pieces() {
    for (arguments, stdin) in
        SAMPLES.map(|sample| (sample, "")).into_iter().chain([("", TWO_DARTS)])
    {
        let result = json(arguments, stdin);
        let pieces = pieces(&result);
        let left_of: HashMap<_, _> = (pieces.iter().enumerate())
            .flat_map(|(piece, corners)| edges(corners).map(move |edge| (edge, piece)))
            .collect();

        let diagonals = result["diagonals"].as_array().unwrap();
        let shared = left_of.keys().filter(|&&[a, b]| left_of.contains_key(&[b, a]));
        assert_eq!(2 * diagonals.len(), shared.count(), "{arguments}");
        for diagonal in diagonals {
            let [a, b]: [usize; 2] = from_value(diagonal["ends"].clone()).unwrap();
            assert_eq!(diagonal["pieces"], Value::from([left_of[&[a, b]], left_of[&[b, a]]]));
        }
        for (piece, corners) in pieces.iter().enumerate() {
            let mut across: Vec<_> =
                edges(corners).filter_map(|[a, b]| left_of.get(&[b, a]).copied()).collect();
            across.sort_unstable();
            assert_eq!(result["neighbours"][piece], Value::from(across), "{arguments}");
        }
    }
}

#[test]
fn max_vertices_gives_small_strictly_convex_pieces() {
    for most in [3, 4, 8] {
        let result = json(&format!("tile-map.wkt --max-vertices {most}"), "");
        let points: Vec<[f64; 2]> = from_value(result["vertices"].clone()).unwrap();
        for piece in pieces(&result) {
            assert!((3..=most).contains(&piece.len()), "{piece:?}");
            for i in 0..piece.len() {
                let [a, b, c] = [0, 1, 2].map(|step| points[piece[(i + step) % piece.len()]]);
                assert!((b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]), "{piece:?}");
            }
        }
    }
}

#[test]
fn pieces_of_one_colour_share_no_edge() {
    for sample in SAMPLES {
        let picture = polyhew(&format!("decompose {sample} --format svg"), "").stdout;
        let mut drawn = 0;
        for path in picture.lines().filter(|line| line.starts_with("<path fill=\"#")) {
            let data = path.split(" d=\"M").nth(1).unwrap().trim_end_matches("Z\"/>");
            let mut sides = Vec::new();
            for ring in data.split("ZM") {
                let numbers: Vec<_> = ring.split(' ').collect();
                sides.extend(edges(numbers.as_chunks::<2>().0));
                drawn += 1;
            }
            assert!(sides.iter().all(|&[a, b]| !sides.contains(&[b, a])), "{sample}: {path}");
        }
        assert_eq!(drawn, pieces(&json(sample, "")).len(), "{sample}");
    }
}
