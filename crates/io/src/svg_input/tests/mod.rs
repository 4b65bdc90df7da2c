//! Drawings whose shapes are known, and documents that must be refused.

mod clips;
mod css;
mod notices;
mod showing;

use crate::{FillRule, Record, Rings};

const TRIANGLE: &str = r#"d="M0 0H4V3z""#;

fn read(text: &str, tolerance: Option<f64>) -> Result<Vec<Record>, crate::SyntaxError> {
    super::read(text, tolerance, &mut Vec::new())
}

fn svg(body: &str) -> String {
    let namespaces =
        r#"xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink""#;
    format!(r#"<svg {namespaces} width="7cm" viewBox="-5 -5 100 50">{body}</svg>"#)
}

fn records(body: &str) -> Vec<Record> {
    read(&svg(body), None).unwrap()
}

fn rings(record: &Record) -> &Rings {
    &record.geometry.as_ref().unwrap().polygons[0]
}

fn ids(records: &[Record]) -> Vec<&str> {
    records.iter().map(|record| record.attributes.id().unwrap_or("").trim_matches('"')).collect()
}

fn refusal(text: &str) -> String {
    read(text, None).unwrap_err().to_string()
}

#[test]
fn coordinates_come_back_as_typed_with_y_up() {
    let found =
        records(r#"<polygon points="0.1,0 4.7,0 0.1,123.456"/><rect width="50%" height="2"/>"#);
    assert_eq!(rings(&found[0]).points, [[0.1, 0.0], [4.7, 0.0], [0.1, -123.456]]);
    assert_eq!(rings(&found[1]).points, [[0.0, 0.0], [50.0, 0.0], [50.0, -2.0], [0.0, -2.0]]);
}

#[test]
fn transforms_symbols_and_use_place_their_shapes() {
    let found = records(&format!(
        r##"<defs><path id="t" {TRIANGLE}/></defs>
        <symbol id="s" viewBox="0 0 4 4"><use href="#t"/></symbol>
        <g transform="translate(10 20)"><path id="a" transform="matrix(0 2 -1 0 0 0)" {TRIANGLE}/>
        <use id="b" xlink:href="#t" x="1"/></g>
        <use id="c" href="#s" y="1" width="8" height="8"/>"##
    ));
    assert_eq!(ids(&found), ["a", "b", "c"]);
    assert_eq!(found.iter().map(|record| record.line).collect::<Vec<_>>(), [3, 4, 5]);
    assert_eq!(rings(&found[0]).points, [[10.0, -20.0], [10.0, -28.0], [7.0, -28.0]]);
    assert_eq!(rings(&found[1]).points, [[11.0, -20.0], [15.0, -20.0], [15.0, -23.0]]);
    assert_eq!(rings(&found[2]).points, [[0.0, -1.0], [8.0, -1.0], [8.0, -7.0]]);
}

#[test]
fn contours_carry_the_fill_rule_of_their_style() {
    let data = r#"d="M0 0H9V9H0z l2 1 -1 1 M5 5 6 6""#;
    let found = records(&format!(
        r#"<style>g > .a {{ fill-rule: evenodd }}</style><g><path class="a" {data}/><path {data}/></g>"#
    ));
    assert_eq!(rings(&found[0]).fill, Some(FillRule::EvenOdd));
    assert_eq!(rings(&found[1]).fill, Some(FillRule::NonZero));
    assert_eq!(rings(&found[0]).hole_starts, [4]);
    assert_eq!(rings(&found[0]).points[4..], [[0.0, 0.0], [2.0, -1.0], [1.0, -2.0]]);
}

#[test]
fn only_visible_filled_shapes_count_whatever_their_effects() {
    let found = records(&format!(
        r##"<pattern id="p"><path {TRIANGLE}/></pattern><marker id="m"><path {TRIANGLE}/></marker>
        <clipPath id="c"><path {TRIANGLE}/></clipPath><filter id="f"/>
        <path fill="none" stroke="red" {TRIANGLE}/><path visibility="hidden" {TRIANGLE}/>
        <g display="none"><path {TRIANGLE}/></g><text>A</text><image href="picture.svg"/>
        <path id="painted" fill="url(#p)" marker-end="url(#m)" {TRIANGLE}/>
        <g style="filter:url(#f)" clip-path="url(#c)"><path id="a&lt;b" {TRIANGLE}/></g>
        <switch><foreignObject/><path id="painted" {TRIANGLE}/><path {TRIANGLE}/></switch>"##
    ));
    assert_eq!(ids(&found), ["painted", "a<b", "painted"]);
}

#[test]
fn curves_stay_within_the_tolerance_after_scaling() {
    let parabola = svg(r#"<path transform="scale(10 -10)" d="M-1 1Q0 -1 1 1"/>"#);
    for tolerance in [1.0, 0.01, 1e-5] {
        let found = read(&parabola, Some(tolerance)).unwrap();
        let points = &rings(&found[0]).points;
        assert!(points.iter().all(|[x, y]| (x * x / 10.0 - y).abs() < 1e-12));
        // A chord of width w lies at most w²/40 above y = x²/10.
        let sag = |chord: &[[f64; 2]]| (chord[1][0] - chord[0][0]).powi(2) / 40.0;
        let worst = points.windows(2).map(sag).fold(0.0, f64::max);
        assert!(worst <= tolerance * 1.001 && worst > tolerance / 4.0, "{worst}");
    }
    let circle = records(r#"<circle r="10"/>"#);
    let points = &rings(&circle[0]).points;
    assert!((100..250).contains(&points.len()));
    assert!(points.iter().all(|[x, y]| (x.hypot(*y) - 10.0).abs() < 0.003));
}

#[test]
fn neighbours_get_the_same_points_on_a_shared_curve() {
    let found = records(r#"<path d="M0 0C3.3 1 -2 7.1 1 9"/><path d="M1 9C-2 7.1 3.3 1 0 0"/>"#);
    assert!(rings(&found[0]).points.iter().eq(rings(&found[1]).points.iter().rev()));
}

#[test]
fn a_malformed_shape_is_a_bad_record_in_its_place() {
    let cases = [
        (r#"<path d="M0 0H4V3L1 oops"/>"#, "malformed path data in segment 4"),
        (r#"<path d="M0 0A1e300 1e300 0 1 1 1 1"/>"#, "a number is beyond ±1e12 in segment 2"),
        (r#"<polygon points="0 0 4 0 4 3 7"/>"#, "the last point has no y"),
        (r#"<circle r="wide"/>"#, "`r` is `wide`, which is not a length"),
        (r#"<circle r="1e14%"/>"#, "a number is beyond ±1e12 in `r`"),
        (r#"<use href="b.svg#a"/>"#, "`use` refers to `b.svg#a`, and other files are never loaded"),
    ];
    for (shape, message) in cases {
        let found = records(&format!("<path {TRIANGLE}/>\n{shape}<path {TRIANGLE}/>"));
        let [before, bad, after] = &found[..] else { panic!("{found:?}") };
        assert_eq!(rings(before), rings(after));
        let error = bad.geometry.as_ref().unwrap_err();
        assert_eq!(error.to_string(), format!("line 2, column 1: {message}"));
    }
}

#[test]
fn an_editors_preamble_is_read() {
    let text = format!(
        r#"
        <?xml version="1.0"?>
        <!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg">]>
        <svg xmlns="&ns;" style="background-color:red"><path {TRIANGLE}/></svg>"#
    );
    assert_eq!(read(&text, None).unwrap().iter().map(|r| r.line).collect::<Vec<_>>(), [4]);
}

#[test]
fn other_files_are_never_loaded() {
    let path = std::env::temp_dir().join(format!("polyhew-outside-{}.svg", std::process::id()));
    std::fs::write(&path, svg(&format!(r#"<path id="a" {TRIANGLE}/>"#))).unwrap();
    let name = path.display();
    let image = refusal(&svg(&format!(r#"<image href="{name}" width="9" height="9"/>"#)));
    let entity = refusal(&format!(r#"<!DOCTYPE svg [<!ENTITY a SYSTEM "{name}">]><svg>&a;</svg>"#));
    std::fs::remove_file(&path).unwrap();
    assert!(image.contains("no filled shapes"), "{image}");
    assert!(entity.contains("unknown entity"), "{entity}");
}

#[test]
fn nesting_is_read_up_to_the_limit() {
    let nested =
        |depth| format!("{}<path {TRIANGLE}/>{}", "<g>".repeat(depth), "</g>".repeat(depth));
    assert_eq!(records(&nested(98)).len(), 1);
    for depth in [99, 50_000] {
        assert!(refusal(&svg(&nested(depth))).contains("nest over 100 deep"));
    }
}

#[test]
fn documents_that_would_grow_without_bound_are_refused() {
    let doubling =
        |n| format!(r##"<g id="g{}"><use href="#g{n}"/><use href="#g{n}"/></g>"##, n + 1);
    let doubled =
        |shape: &str| svg(&(shape.to_owned() + &(0..30).map(doubling).collect::<String>()));
    let long_path = format!(r#"<path id="g0" d="M0 0{}"/>"#, "h1v1".repeat(5_000));
    let deep = "<g>".repeat(60) + &"</g>".repeat(60);
    let cases = [
        (doubled(r#"<g id="g0"/>"#), "over 500000 elements"),
        (doubled(&long_path), "over 10000000 segments"),
        (
            svg(
                r#"<clipPath id="c" clip-path="url(#c)"><circle r="1"/></clipPath><circle r="1" clip-path="url(#c)"/>"#,
            ),
            "refers to itself",
        ),
        (svg(r##"<g id="a"><use href="#a"/></g>"##), "refers to itself"),
        (svg(&format!("<style>{}</style>", "@media all {".repeat(50_000))), "CSS rules nest"),
        (svg(&format!("<style>a {}{{ fill: red }}</style>{deep}", "g ".repeat(20))), "the CSS"),
        (r#"<!DOCTYPE svg [<!ENTITY a "x"><!ENTITY b "&a;&a;">]><svg/>"#.into(), "plain text only"),
    ];
    for (text, cause) in cases {
        let message = refusal(&text);
        assert!(message.contains(cause), "{message}");
    }
    let too_fine = read(&svg(r#"<circle r="9"/>"#), Some(1e-20)).unwrap_err();
    assert!(too_fine.message.contains("raise the tolerance"));
}

#[test]
fn other_text_is_refused_with_its_cause() {
    assert_eq!(refusal("<kml/>"), "line 1, column 1: expected an SVG, found XML `kml`");
    assert!(refusal("\n<svg>\n<g></svg>").starts_with("line 3: malformed XML"));
    assert!(read("<svg/>", Some(f64::NAN)).unwrap_err().message.contains("positive"));
}

#[test]
fn a_view_box_is_fitted_as_its_aspect_ratio_says() {
    // A box of 4 × 4 at (1, 1), in a viewport of 16 × 8 at (2, 0).
    for (ratio, corner) in [
        ("xMidYMid", [12.0, -4.0]),
        ("xMaxYMin", [16.0, -4.0]),
        ("xMinYMax slice", [14.0, 0.0]),
        ("none", [14.0, -4.0]),
    ] {
        let found = records(&format!(
            r#"<svg x="2" width="16" height="8" viewBox="1 1 4 4" preserveAspectRatio="{ratio}"><path {TRIANGLE}/></svg>"#
        ));
        assert_eq!(rings(&found[0]).points[2], corner, "{ratio}");
    }
}

#[test]
fn lengths_have_units_and_may_come_from_css() {
    for shape in [
        r#"<rect width="0.25in" height="9pt"/>"#,
        r#"<g font-size="4"><rect style="font: bold 150%/1.2 serif" width="4em" height="24%"/></g>"#,
        r#"<rect width="1" style="width: 24px; height: 12PX"/>"#,
        r#"<path d="M0 0H1V1z" style="d: path('M0 0H24V12H0z')"/>"#,
    ] {
        assert_eq!(
            rings(&records(shape)[0]).points,
            [[0.0, 0.0], [24.0, 0.0], [24.0, -12.0], [0.0, -12.0]],
            "{shape}"
        );
    }
}
