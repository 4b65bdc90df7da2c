//! The report, drawn from a small CSV of made-up results.

use std::fs;
use std::path::Path;

use polyhew_bench::report::{Folder, render, update_readme};
use polyhew_bench::results::{Results, Row};

const MADE_UP: &str = include_str!("made-up.csv");

fn made_up() -> Results {
    Results::from_csv(MADE_UP).unwrap()
}

fn drawn(results: &Results, name: &str) -> String {
    render(results).into_iter().find(|file| file.0.ends_with(name)).unwrap().1
}

/// The lines of a page that its template does not have.
fn figures(results: &Results, page: &str) -> String {
    let (page, blank) = (drawn(results, page), drawn(&Results::default(), page));
    let is_from_results = |line: &&str| blank.lines().all(|other| other != *line);
    page.lines().filter(is_from_results).collect::<Vec<_>>().join("\n")
}

#[test]
fn tables_show_the_choices_the_losses_and_the_verdicts() {
    insta::assert_snapshot!("benchmarks", figures(&made_up(), "benchmarks.md"));
}

#[test]
fn targets_and_their_misses_have_their_own_page() {
    insta::assert_snapshot!("targets", figures(&made_up(), "targets.md"));
}

#[test]
fn a_peer_is_picked_where_it_wins_but_a_wrong_count_beats_nothing() {
    let header = MADE_UP.lines().next().unwrap();
    let rows = "
convex,file,glyphs,50,hertel-mehlhorn,time,90,ns/vertex,exact,
convex,file,glyphs,50,hertel-mehlhorn,pieces,20,,,
convex,file,glyphs,50,i_triangle,time,30,ns/vertex,close,
convex,file,glyphs,50,i_triangle,pieces,15,,,
convex,file,glyphs,50,parry2d,time,60,ns/vertex,wrong,
convex,file,glyphs,50,parry2d,pieces,1,,wrong,";
    let page = drawn(&Results::from_csv(&format!("{header}{rows}")).unwrap(), "benchmarks.md");
    for line in [
        "| real polygons | ≈ i_triangle | `HertelMehlhorn` | 3 |",
        "| convex | time | hertel-mehlhorn | i_triangle, parry2d | 0.333 | glyphs |",
        "| convex | pieces | hertel-mehlhorn | i_triangle | 0.750 | glyphs |",
    ] {
        assert!(page.contains(line), "{line}");
    }
}

#[test]
fn plots_show_time_memory_growth_and_wrong_output() {
    insta::assert_snapshot!("bars", drawn(&made_up(), "hull.svg"));
    insta::assert_snapshot!("lines", drawn(&made_up(), "hull-peers.svg"));
}

#[test]
fn a_name_stays_text_everywhere() {
    let mut results = made_up();
    for row in &mut results.0 {
        row.subject.name = "=<b>&\n\u{0}`x`".to_owned();
    }
    assert!(
        drawn(&results, "benchmarks.md").contains("| =\\<b\\>\\&\u{fffd}\u{fffd}\\`x\\` (40) |")
    );
    assert!(drawn(&results, "hull-peers.svg").contains(">=&lt;b&gt;&amp;\u{fffd}\u{fffd}`x`<"));
    assert!(results.to_csv().contains(",\"'=<b>"));
    assert_eq!(Results::from_csv(&results.to_csv()), Ok(results));
}

#[test]
fn a_job_replaces_its_own_rows_and_only_of_the_inputs_that_it_measured() {
    let directory = tempfile::tempdir().unwrap();
    let folder = Folder(directory.path().join("new"));
    folder.prepare().unwrap();
    folder.update(made_up().0).unwrap();
    assert_eq!(fs::read_to_string(folder.csv()).unwrap(), MADE_UP);

    let hull = Row { value: Some(1.234_567), ..made_up().0.remove(0) };
    folder.update(vec![Row { job: "triangulate".to_owned(), ..hull.clone() }, hull]).unwrap();
    let saved = fs::read_to_string(folder.csv()).unwrap();
    let new = "seeded,ring,100,polyhew,time,1.235,ns/vertex,exact,";
    let kept = &MADE_UP[MADE_UP.find("triangulate").unwrap()..];
    assert_eq!(saved.split_once('\n').unwrap().1, format!("hull,{new}\n{kept}triangulate,{new}\n"));

    let page = fs::read_to_string(folder.page()).unwrap();
    fs::remove_file(folder.page()).unwrap();
    folder.redraw().unwrap();
    assert_eq!(fs::read_to_string(folder.page()).unwrap(), page);
}

#[test]
fn a_damaged_csv_is_located_and_left_alone() {
    let directory = tempfile::tempdir().unwrap();
    let folder = Folder(directory.path().to_owned());
    folder.prepare().unwrap();
    assert!(folder.redraw().unwrap_err().ends_with("there are no results yet"));
    for (from, to, message) in [
        (",8,", ",NaN,", "results.csv: line 3: \"NaN\" is not a number from zero up"),
        (",wrong,", ",odd,", "results.csv: line 6: \"odd\" is not a verdict"),
        ("job,", "", "results.csv: line 1 is not the header"),
        (",4,B/vertex,,", "", "line: 5"),
    ] {
        let damaged = MADE_UP.replace(from, to);
        fs::write(folder.csv(), &damaged).unwrap();
        let error = folder.update(made_up().0).unwrap_err();
        assert!(error.contains(message), "{error}");
        assert_eq!(fs::read_to_string(folder.csv()).unwrap(), damaged);
        assert!(!folder.page().exists());
    }
}

#[test]
fn the_committed_report_is_drawn_from_the_committed_results() {
    let docs = Folder(Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs"));
    let read = |path| fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    for (path, text) in render(&Results::from_csv(&read(docs.csv())).unwrap()) {
        assert!(read(docs.0.join(&path)) == text, "{path}: run `cargo xtask compare --render`");
    }
}

#[test]
fn the_readme_has_the_committed_results() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let readme = fs::read_to_string(root.join("README.md")).unwrap().replace("\r\n", "\n");
    let results = Folder(root.join("docs")).load().unwrap().unwrap();
    assert!(update_readme(&readme, &results) == Some(readme), "run `cargo xtask compare --render`");
}

#[test]
fn the_readme_holds_us_against_the_fastest_peer_on_each_workload() {
    let head = "Before\n\n| Job | Fastest peer | Times as fast |\n| --- | --- | ---: |\n";
    let updated = update_readme(&format!("{head}| Old | earcut | 9 |\n\n| After |\n"), &made_up());
    let line = "| Triangulating each of 15 files | earcut or i_triangle | 0.750 to 2.50 |";
    assert_eq!(updated, Some(format!("{head}{line}\n\n| After |\n")));
    assert_eq!(update_readme("No table", &made_up()), None);
}

#[test]
fn the_sweep_lists_only_what_grows_too_fast() {
    let header = MADE_UP.lines().next().unwrap();
    let rows = r#"
sweep,seeded,"guards, comb",10000,polyhew,growth,11,,,
sweep,seeded,"guards, stairs",10000,polyhew,steep growth,90,,,
sweep,seeded,"guards, holes",1000,polyhew,steep growth,20,,,"#;
    let page = drawn(&Results::from_csv(&format!("{header}{rows}")).unwrap(), "benchmarks.md");
    assert!(page.contains("Of 3 pairs of a command and a shape, 2 grow too fast."));
    assert!(page.contains("| `guards` | stairs 90, holes 20 |"));
}
