//! Long inputs: threads change nothing, and answers flow before the input ends.

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;
use std::thread;

use crate::{COURTYARD, DART, command, mixed_file, polyhew, with_queries};

#[test]
fn threads_keep_the_order_of_answers_and_messages() {
    let input = format!("{}\n", mixed_file()).repeat(100);
    for command in [
        "triangulate",
        "decompose --format geojson",
        "triangulate --format obj",
        "repair",
        "path --from 2,2 --to 3,2",
    ] {
        let [one, four] = [1, 4].map(|count| polyhew(&format!("{command} -j {count}"), &input));
        assert!(one == four && one.stderr.lines().count() > 400, "{command}");
    }
}

#[test]
fn many_queries_are_answered_as_few_are() {
    let (table, input) = ("0,0\n3,3\n7,5\n", format!("{COURTYARD}\n{DART}"));
    let few = with_queries("visibility", table, &input).stdout;
    let few: Vec<_> = few.split_inclusive('\n').collect();
    let [one, four] = [1, 4]
        .map(|count| with_queries(&format!("visibility -j {count}"), table.repeat(200), &input));
    assert_eq!(four.stdout, few[..3].concat().repeat(200) + &few[3..].concat().repeat(200));
    assert_eq!(one, four);
}

#[test]
fn an_endless_input_ends_quietly_when_the_pipe_closes() {
    let feature = r#"{"type":"Polygon","coordinates":[[[0,0],[4,2],[0,4],[1,2],[0,0]]]}"#;
    for (line, threads) in [(DART, 1), (DART, 3), (feature, 3)] {
        let mut command = command(&format!("triangulate -j {threads}"), "");
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = command.spawn().unwrap();
        let mut stdin = child.stdin.take().unwrap();
        let feeder = thread::spawn(move || while writeln!(stdin, "{line}").is_ok() {});
        let first = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        assert_eq!(first, polyhew("triangulate", DART).clean().trim_end());
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
        feeder.join().unwrap();
    }
}

#[test]
fn completions_know_commands_and_values() {
    for shell in ["bash", "zsh", "fish"] {
        let script = polyhew(&format!("completions {shell}"), "").clean();
        assert!(
            ["repair", "crossing-limit", "non-zero"].iter().all(|word| script.contains(word)),
            "{shell}"
        );
    }
}

#[test]
fn notices_name_the_first_record_whichever_thread_parses_it() {
    let rings = |ring| format!("{{\"type\":\"Polygon\",\"coordinates\":[[{ring}]]}}\n");
    let plain = rings("[0,0],[4,2],[0,4],[0,0]").repeat(300);
    let mended = r#"{"type":"Feature","properties":{"a":NaN},"geometry":null}"#;
    let point = "{\"type\":\"Point\",\"coordinates\":[1,2]}\n";
    let input = format!("{plain}{mended}\n{point}{}", rings("[0,0],[4]")).repeat(5);
    let [one, four] = [1, 4].map(|count| polyhew(&format!("triangulate -j {count}"), &input));
    assert_eq!(one, four);
    insta::assert_snapshot!(one.stderr);
}

#[test]
fn notices_of_one_record_keep_their_order() {
    let plain = "{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[4,2],[0,4],[0,0]]]}\n".repeat(300);
    let geometry = r#"{"type":"Polygon","crs":"EPSG:2056","coordinates":[[[0,0],[4,2],[0,4]]]}"#;
    let both = format!(
        r#"{{"type":"Feature","crs":"EPSG:3857","properties":{{"a":NaN}},"geometry":{geometry}}}"#
    );
    let input = format!("{plain}{both}\n").repeat(5);
    let [one, four] = [1, 4].map(|count| polyhew(&format!("triangulate -j {count}"), &input));
    assert_eq!(one, four);
    insta::assert_snapshot!(one.stderr);
}
