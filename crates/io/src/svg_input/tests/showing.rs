//! Which shapes are records, and where CSS puts them.

use super::{TRIANGLE, ids, records, refusal, rings, svg};
use crate::FillRule;

const SQUARE: &str = r#"id="a" width="9" height="9""#;

#[test]
fn transparent_shapes_are_no_records() {
    let gradient = |stops: &str| {
        format!(
            r##"<linearGradient id="s">{stops}</linearGradient><radialGradient id="g" href="#s"/>
            <rect {SQUARE} fill="url(#g)"/>"##
        )
    };
    // Each has a `?` for its alpha.
    let drawings = [
        format!(r#"<rect {SQUARE} opacity="?"/>"#),
        format!(r#"<rect {SQUARE} fill-opacity="?%"/>"#),
        format!(r#"<rect {SQUARE} fill="rgba(9, 9, 9, ?)"/>"#),
        format!(r#"<rect {SQUARE} style="fill: rgb(9 9 9 / ?)"/>"#),
        format!(r##"<rect {SQUARE} fill="#ff0000?0"/>"##),
        format!(r##"<rect {SQUARE} fill="currentColor" color="#f00?"/>"##),
        format!(
            r#"<rect {SQUARE} opacity="1" style="--x: 1; font-family: 'a;b'; /*;*/ opacity: ?"/>"#
        ),
        format!(r#"<g opacity="?"><g><rect {SQUARE} opacity="1"/></g></g>"#),
        format!(r#"<g fill-opacity="?"><rect {SQUARE}/></g>"#),
        format!(r#"<svg opacity="?"><rect {SQUARE}/></svg>"#),
        format!(r#"<style>#a {{ opacity: ? }} rect {{ opacity: 1 }}</style><rect {SQUARE}/>"#),
        format!(
            r#"<style>rect {{ opacity: ? !important }}</style><rect {SQUARE} style="opacity: 1"/>"#
        ),
        format!(r##"<defs><path id="t" {TRIANGLE}/></defs><use id="a" href="#t" opacity="?"/>"##),
        format!(
            r##"<symbol id="s"><path {TRIANGLE}/></symbol><use id="a" href="#s" fill-opacity="?"/>"##
        ),
        gradient(r#"<stop stop-color="transparent"/><stop offset="1" style="stop-opacity: ?"/>"#),
    ];
    for drawing in drawings {
        let with_alpha = |alpha| {
            records(&format!(r#"{}<path id="b" {TRIANGLE}/>"#, drawing.replace('?', alpha)))
        };
        assert_eq!(ids(&with_alpha("0")), ["b"], "{drawing}");
        assert_eq!(ids(&with_alpha("1")), ["a", "b"], "{drawing}");
    }
    for drawing in [gradient(""), format!(r#"<rect {SQUARE} fill="Transparent"/>"#)] {
        assert!(refusal(&svg(&drawing)).contains("no filled shapes"), "{drawing}");
    }
}

#[test]
fn a_child_can_take_back_the_opacity_of_its_fill() {
    let found = records(&format!(r#"<g fill-opacity="0"><rect {SQUARE} fill-opacity="1"/></g>"#));
    assert_eq!(ids(&found), ["a"]);
}

#[test]
fn css_transforms_replace_the_attribute() {
    // Where the corner (4, 3) goes, with y down.
    let cases = [
        ("translate(10px, 0)", [14.0, 3.0]),
        ("translateX(1in) translateY(-3pt)", [100.0, -1.0]),
        ("translate3d(1px, 2px, 0) scaleX(-1)", [-3.0, 5.0]),
        ("scale(50%, 2) rotate(0.25turn)", [-1.5, 8.0]),
        ("rotate(180deg); transform-origin: 2px 2px", [0.0, 1.0]),
        ("skew(45deg, -45deg)", [7.0, -1.0]),
        ("matrix(1, 0, 0, 2, 3, 4) translateZ(0)", [7.0, 10.0]),
        ("none", [4.0, 3.0]),
    ];
    for (css, [x, y]) in cases {
        let found = records(&format!(
            r#"<path transform="scale(7)" style="transform: {css}" {TRIANGLE}/>"#
        ));
        let corner = rings(&found[0]).points[2];
        assert!((corner[0] - x).hypot(corner[1] + y) < 1e-5, "{css}: {corner:?}");
    }
}

#[test]
fn a_drawing_without_fills_gives_its_closed_outlines() {
    let found = records(
        r#"<g fill="none" stroke="red"><rect id="unseen" stroke="none" width="9" height="9"/>
        <path id="a" d="M0 0H9V9H0z M1 1H2V2L1 1 M5 5H6V6"/><polyline id="open" points="0 0 1 0 1 1"/>
        <path id="b" d="M0 0l.1 1 .2 1 -.3 -2"/><path id="line" fill="red" d="M0 0L1 1"/></g>"#,
    );
    assert_eq!(ids(&found), ["a", "b"]);
    assert_eq!(rings(&found[0]).iter().map(<[_]>::len).collect::<Vec<_>>(), [4, 3]);
    assert_eq!(rings(&found[0]).fill, Some(FillRule::EvenOdd));
    assert_eq!(rings(&found[1]).points, [[0.0, 0.0], [0.1, -1.0], [0.3, -2.0]]);
    let open = refusal(&svg(r#"<path fill="none" stroke="red" d="M0 0H4V3"/>"#));
    assert!(open.contains("no filled shapes or closed outlines"), "{open}");
}

#[test]
fn one_long_value_cannot_be_given_to_all_elements() {
    let rule = format!("<style>g {{ overflow: {} }}</style>", "x".repeat(1 << 20));
    assert!(refusal(&svg(&(rule + &"<g/>".repeat(300)))).contains("the CSS takes over"));
}
