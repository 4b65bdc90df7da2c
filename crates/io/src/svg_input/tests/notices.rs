//! What is said about a drawing, and what goes without saying.

use super::{TRIANGLE, svg};
use crate::{Notice, NoticeKind};

const DEFINITIONS: &str = r##"<defs><filter id="grow"><feMorphology operator="dilate" radius="1"/></filter>
    <filter id="shadow"><feOffset dx="1"/><feBlend in="SourceGraphic"/></filter>
    <rect id="r" width="2" height="3"/><clipPath id="frame"><use href="#r" transform="scale(2 1)"/></clipPath>
    <mask id="k"><text>A</text></mask><clipPath id="letter"><text>A</text></clipPath><marker id="m"><circle r="1"/></marker>
    <symbol id="s"><rect width="4" height="4"/></symbol><text id="t">A</text></defs>"##;

/// Drawings in which a `?` stands for a triangle's data, and what is ignored of each.
const LOSSY: &[(&str, &str)] = &[
    (r#"<path stroke="red" ?/>"#, "strokes"),
    (r#"<line stroke="red" x2="4"/>"#, "strokes"),
    (r#"<g style="marker: url(#m)"><path fill="none" ?/></g>"#, "markers"),
    (r#"<text fill="none"><tspan fill="red">A</tspan></text>"#, "text"),
    (r##"<use href="#t"/>"##, "text"),
    (r#"<g fill="none"><image href="a.png"/></g>"#, "images"),
    ("<foreignObject><p>A</p></foreignObject>", "foreign objects"),
    (r#"<path transform="translate(93)" ?/>"#, "clipping to the page"),
    (r#"<style>.a { filter: blur(1px) }</style><path class="a" ?/>"#, "filters"),
    (r#"<path filter="url(#shadow)" ?/>"#, "filters"),
];

/// The same, and what each is refused for.
const REFUSED: &[(&str, &str)] = &[
    (r#"<g mask="url(#k)"><path ?/></g>"#, "the mask `url(#k)`"),
    (r#"<path style="mask-image: linear-gradient(red, #0000)" ?/>"#, "the mask"),
    (r#"<path filter="url(#grow)" ?/>"#, "the filter `url(#grow)`"),
    (r#"<path style="clip-path: circle(40%)" ?/>"#, "`clip-path: circle(40%)`"),
    (r#"<path clip-path="url(b.svg#c)" ?/>"#, "`clip-path: url(b.svg#c)`"),
    (r#"<path clip-path="url(#letter)" ?/>"#, "text in a clip path"),
    (r#"<path style="transform: rotateX(9deg)" ?/>"#, "`transform: rotatex(9deg)`"),
    (r#"<path style="transform: scale(2); transform-box: fill-box" ?/>"#, "`transform-box`"),
    (r#"<path style="rotate: 9deg" ?/>"#, "`rotate: 9deg`"),
    (r#"<path transform="shift(1)" ?/>"#, "`transform: shift(1)`"),
    (r#"<circle r="1" style="r: calc(2px)"/>"#, "`r: calc(2px)`"),
    (r#"<path ?><animate attributeName="d"/></path>"#, "the animation `animate`"),
    (r#"<path opacity="0" ?><set attributeName="opacity" to="1"/></path>"#, "the animation `set`"),
    (r#"<g><animateMotion path="M0 0H9"/><path ?/></g>"#, "the animation `animateMotion`"),
];

#[test]
fn what_would_change_a_shape_is_refused_by_name() {
    for (body, name) in REFUSED {
        let message = super::refusal(&drawing(&format!("<path ?/>\n{body}")));
        assert!(message.starts_with("line 7") && message.contains(name), "{body}: {message}");
    }
}

fn drawing(body: &str) -> String {
    svg(&format!("{DEFINITIONS}\n{}", body.replace('?', TRIANGLE)))
}

fn notices(body: &str) -> Vec<Notice> {
    let mut notices = Vec::new();
    crate::svg_input::read(&drawing(body), None, &mut notices).unwrap();
    notices
}

#[test]
fn what_changes_the_picture_is_named_with_its_line() {
    for (body, name) in LOSSY {
        let expected = format!("the shapes differ from the picture; ignored: {name}");
        assert_eq!(notices(&format!("<path ?/>\n{body}")), [Notice::loss(7, expected)], "{body}");
    }
}

#[test]
fn what_is_hidden_or_unused_is_not() {
    for (body, _) in LOSSY.iter().chain(REFUSED) {
        for (open, close) in [
            ("<defs>", "</defs>"),
            (r#"<g display="none">"#, "</g>"),
            (r#"<g opacity="0">"#, "</g>"),
            ("<switch><g/><g>", "</g></switch>"),
        ] {
            assert_eq!(notices(&format!("<path ?/>{open}{body}{close}")), [], "{open}{body}");
        }
    }
}

#[test]
fn nor_is_what_changes_nothing() {
    for body in [
        r#"<path stroke="red" stroke-width="0px" ?/><path stroke="red" stroke-opacity="0" ?/>"#,
        r#"<text> </text><text fill="none">A</text><image href="a.png" visibility="hidden"/>"#,
        r#"<g transform="rotate(30)" clip-path="url(#frame)"><path ?/></g>"#,
        r#"<path clip-path="url(#missing)" mask="none" style="filter: none" ?/>"#,
        r#"<g mask="url(#k)"><path fill="none" ?/></g>"#,
        r#"<g marker-end="url(#m)"><path marker-end="none" ?/><rect width="1" height="1"/></g>"#,
        r##"<use href="#s" x="9" width="4" height="4"/>"##,
        r#"<path ?><animate attributeName="fill" values="red; blue"/><set attributeName="opacity" to="0" begin="click"/></path>"#,
        r#"<svg width="2" height="2" overflow="visible"><path ?/></svg>"#,
        r#"<path style="transform: translate(1px); transform-box: fill-box" ?/>"#,
    ] {
        assert_eq!(notices(&format!("<path ?/>{body}")), [], "{body}");
    }
}

#[test]
fn one_warning_lists_everything() {
    let body = "<text>A</text>\n<path stroke='red' ?/>\n<text>B</text><image href='a.png'/>";
    let [notice] = &notices(body)[..] else { panic!() };
    let list = "text, strokes (line 7), images (line 8)";
    assert!(notice.line == 6 && notice.message.ends_with(list), "{notice}");
}

#[test]
fn outlines_get_a_note_that_counts_the_open_paths() {
    let body =
        r#"<g fill="none" stroke="red"><path ?/><path d="M0 0H1 M2 2H3V3"/><line x2="1"/></g>"#;
    let [note] = &notices(body)[..] else { panic!() };
    assert_eq!((note.kind, note.line), (NoticeKind::Guess, 6));
    assert!(note.message.ends_with("3 open paths are left out"), "{note}");
}
