//! SVG drawings as icon sets and editors write them.

use crate::{Run, json_lines, polyhew};

const WEDGE: &str = r#"d="M2 2h8v8z""#;

/// Its body starts on line 2.
fn icon(body: &str) -> String {
    let root = r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">"#;
    format!("{root}\n{body}</svg>")
}

fn repair(body: &str) -> Run {
    polyhew("repair", &icon(body))
}

fn wedge() -> String {
    repair(&format!("<path {WEDGE}/>")).clean()
}

#[test]
fn an_icons_background_and_frame_go_without_saying() {
    let body = format!(
        r#"<g clip-path="url(#frame)"><rect width="24" height="24" opacity="0"/><path {WEDGE}/></g>
        <defs><clipPath id="frame"><rect width="24" height="24" fill="white"/></clipPath></defs>"#
    );
    assert_eq!(repair(&body).clean(), wedge());
}

#[test]
fn css_moves_a_shape() {
    let moved = repair(r#"<path style="transform: translate(-10px, 0)" d="M12 2h8v8z"/>"#);
    assert_eq!(moved.clean(), wedge());
}

#[test]
fn one_warning_lists_what_is_ignored() {
    let run = repair(&format!("<path stroke='red' {WEDGE}/>\n<text>A</text>\n<text>B</text>"));
    let stderr = "warning: <stdin>:2: the shapes differ from the picture; \
        ignored: strokes, text (line 3)\n";
    assert_eq!(run, Run { status: 0, stdout: wedge(), stderr: stderr.into() });
}

#[test]
fn a_line_drawing_gives_its_closed_outlines() {
    let run = repair(&format!("<g fill='none' stroke='red'><path {WEDGE}/><line x2='9'/></g>"));
    let stderr = "note: <stdin>:2: the SVG has no fills, so its closed outlines are read, \
        along the middle of the strokes; 1 open path is left out\n";
    assert_eq!(run, Run { status: 0, stdout: wedge(), stderr: stderr.into() });
}

#[test]
fn a_blank_drawing_is_an_error() {
    let run = repair(&format!("<path fill='transparent' {WEDGE}/>"));
    assert!(run.status != 0 && run.stdout.is_empty(), "{run}");
    assert!(run.stderr.contains("no filled shapes or closed outlines"), "{run}");
}

/// The area of all triangles, by the shoelace formula.
fn area(body: &str) -> f64 {
    let output = polyhew("triangulate --format json", &icon(body)).clean();
    let mut twice = 0.0;
    for mesh in json_lines(&output) {
        for triangle in mesh["triangles"].as_array().unwrap() {
            let at = |corner: usize, axis: usize| {
                mesh["vertices"][triangle[corner % 3].as_u64().unwrap() as usize][axis]
                    .as_f64()
                    .unwrap()
            };
            twice +=
                (0..3).map(|it| at(it, 0) * at(it + 1, 1) - at(it + 1, 0) * at(it, 1)).sum::<f64>();
        }
    }
    twice / 2.0
}

#[test]
fn clips_leave_what_shows() {
    let clips = r##"<clipPath id="left"><rect width="4" height="24"/></clipPath>
        <clipPath id="top"><rect id="bar" width="24" height="3"/></clipPath>
        <clipPath id="both" clip-path="url(#left)"><use href="#bar"/></clipPath>
        <clipPath id="either"><rect width="4" height="24"/><rect width="24" height="3"/></clipPath>
        <clipPath id="child"><rect width="24" height="3" clip-path="url(#left)"/><rect x="9" width="1" height="1"/></clipPath>
        <clipPath id="ring" clip-rule="evenodd"><path d="M0 0H8V8H0z M2 2H6V6H2z"/></clipPath>
        <clipPath id="solid"><path fill-rule="evenodd" d="M0 0H8V8H0z M2 2H6V6H2z"/></clipPath>
        <clipPath id="half" clipPathUnits="objectBoundingBox"><path d="M0 0H1V1z"/></clipPath>
        <clipPath id="moved" transform="translate(8)"><rect width="4" height="24"/></clipPath>
        <symbol id="s" viewBox="0 0 2 2"><rect width="9" height="1"/></symbol>"##;
    // A `?` is the size of a square of 10.
    for (body, expected) in [
        (r#"<rect ? clip-path="url(#left)"/>"#, 40.0),
        (r#"<g style="clip-path: url('#top')"><rect ? clip-path="url(#left)"/></g>"#, 12.0),
        (r#"<rect ? clip-path="url(#both)"/>"#, 12.0),
        (r#"<rect ? clip-path="url(#either)"/>"#, 58.0),
        (r#"<rect ? clip-path="url(#child)"/>"#, 13.0),
        (r#"<rect ? clip-path="url(#ring)"/>"#, 48.0),
        (r#"<rect ? clip-path="url(#solid)"/>"#, 64.0),
        (r#"<rect x="3" y="3" width="2" height="2" clip-path="url(#ring)"/>"#, 0.0),
        (r#"<rect ? x="5" y="7" clip-path="url(#half)"/>"#, 50.0),
        (r#"<g clip-path="url(#half)"><rect ?/><rect ? x="10" fill="none"/></g>"#, 25.0),
        (r#"<rect ? clip-path="url(#moved)"/>"#, 20.0),
        (r#"<rect ? transform="scale(2)" clip-path="url(#left)"/>"#, 160.0),
        (r#"<svg x="1" width="3" height="2"><rect ?/></svg>"#, 6.0),
        (r#"<svg width="3" height="2" overflow="visible"><rect ?/></svg>"#, 100.0),
        (r##"<use href="#s" x="9" width="6" height="6"/>"##, 18.0),
        (r##"<use href="#s" x="9" width="6" height="6" clip-path="url(#left)"/>"##, 12.0),
    ] {
        let body = body.replace('?', r#"width="10" height="10""#);
        assert_eq!(area(&format!("{clips}{body}")), expected, "{body}");
    }
}

#[test]
fn every_command_sees_the_clipped_shape() {
    let clipped = icon(&format!(
        r#"<clipPath id="c"><path {WEDGE}/></clipPath><rect width="24" height="24" clip-path="url(#c)"/>"#
    ));
    let cut = polyhew("repair", &clipped).clean();
    for command in [
        "validate",
        "enclose",
        "triangulate",
        "decompose",
        "inscribe",
        "offset --distance 1",
        "simplify --distance 0.1",
        "diameter",
        "visibility --from 9,-3",
    ] {
        assert_eq!(polyhew(command, &clipped).clean(), polyhew(command, &cut).clean(), "{command}");
    }
}

#[test]
fn a_shape_within_its_clip_is_as_without() {
    let clip = r#"<clipPath id="c"><circle cx="6" cy="6" r="9"/></clipPath>"#;
    assert_eq!(repair(&format!(r#"{clip}<path clip-path="url(#c)" {WEDGE}/>"#)).clean(), wedge());
}
