//! Style sheets: what they hide, what they leave, and what cannot be told.

use super::{TRIANGLE, ids, records, refusal, rings, svg};
use crate::FillRule;

fn drawing(sheet: &str) -> String {
    format!(
        r#"<style>{sheet}</style><g id="g"><path id="a" class="x bg" data-k="one-two" {TRIANGLE}/>
        <rect id="b" class="x" width="1" height="1"/></g><path id="c" {TRIANGLE}/>"#
    )
}

#[test]
fn a_sheet_hides_what_a_browser_hides() {
    for (sheet, left) in [
        (".bg { font: 12px/1.2 sans-serif; fill: none }", "bc"),
        (".bg { --x: 1; --y: { a; b }; *zoom: 1; ; fill: none }", "bc"),
        (".bg { DISPLAY: NONE }", "bc"),
        (r"/* } */ .b\67 { content: '}'; fill: /* ; */ n\6f ne }", "bc"),
        ("path { fill: none ! IMPORTANT } #a { fill: red }", "b"),
        (".bg { fill: none; fill: nonsense }", "bc"),
        (".bg { fill: none; fill: CanvasText }", "abc"),
        (".bg { fill: light-dark(rgba(0, 0, 0, 0), red) }", "bc"),
        ("g { fill: none } #a { fill: initial } #b { fill: unset }", "ac"),
        (".x:not(.bg) { fill: none }", "ac"),
        (":is(#a, #c) { fill: none } .x { fill: red }", "b"),
        (":where(#a) { fill: none } path { fill: red }", "abc"),
        ("g > :nth-child(2n), g ~ path { fill: none }", "a"),
        ("svg .bg + *, :root > :last-of-type:not(g) { fill: none }", "a"),
        ("[data-k|=one][data-k$='TWO' i] { fill: none } [id^=''] { fill: none }", "bc"),
        ("@media screen { .bg { fill: none } } @media print { #b { fill: none } }", "bc"),
        (".bg { @media all { fill: none } }", "bc"),
        (":root { --f: none } .x { fill: var(--f) } #b { --f: red }", "bc"),
        (".bg { opacity: var(--missing, var(--neither, 0)) }", "bc"),
        ("g { fill: none; --p: var(--q); --q: var(--p) } #a { fill: red; fill: var(--p) }", "c"),
        // None of these can change a shape.
        (".bg:hover, .bg::before, a:unknown { fill: none }", "abc"),
        ("@charset 'utf-8'; @font-face { src: url(data:a;b) } .bg { stroke: red }", "abc"),
        ("@import url(https://fonts.example.com/css?family=A:wght@4;7); #c { fill: none }", "ab"),
        ("@media (prefers-color-scheme: dark) { path { fill: #fff; stroke-width: 0 } }", "abc"),
        ("@supports (a: b) { svg { --bg: #111 } } path { fill: var(--bg, #fff) }", "abc"),
        ("@media (min-width: 9px) { path { fill: none } } #a, #c { fill: red }", "abc"),
        ("@keyframes k { to { opacity: .5; fill: red } } path { animation: k 1s }", "abc"),
        ("path { &amp;:hover { opacity: 0 } }", "abc"),
    ] {
        assert_eq!(ids(&records(&drawing(sheet))).concat(), left, "{sheet}");
    }
}

#[test]
fn what_cannot_be_told_is_refused_by_name() {
    for (sheet, name) in [
        ("@media (min-width: 9px) { .bg { fill: none } }", "`@media (min-width: 9px)`"),
        (".bg { display: none } @supports (a: b) { .bg { display: inline } }", "`@supports"),
        ("@layer base { g { fill-rule: evenodd } }", "`@layer base`"),
        ("@media (hover) { svg { --f: none } } path { fill: var(--f, red) }", "`@media (hover)`"),
        ("@property --o { initial-value: 0 } path { opacity: var(--o) }", "`@property --o`"),
        ("g:has(rect) { opacity: 0 }", "`:has(rect)`"),
        ("g { rect { fill: none } }", "a nested CSS rule"),
        ("@keyframes k { to { transform: scale(2) } } g { animation: 1s k }", "the animation `k`"),
        ("path { opacity: calc(1 - 1) }", "`opacity: calc(1 - 1)`"),
        ("@import 'a.css';", "`@import`"),
    ] {
        let message = refusal(&svg(&drawing(sheet)));
        assert!(message.contains(name), "{sheet}: {message}");
    }
    let linked = format!("<?xml-stylesheet href='a.css'?>{}", svg(&drawing("")));
    assert!(refusal(&linked).contains("`xml-stylesheet`"));
}

#[test]
fn variables_reach_what_a_use_draws() {
    let found = records(&format!(
        r##"<defs><path id="t" style="--x: 1; FILL-RULE: var(--rule)" fill="var(--f, red)" {TRIANGLE}/></defs>
        <use id="a" href="#t" style="--f: none"/><use id="b" href="#t" style="--rule: EvenOdd"/>"##
    ));
    assert_eq!((ids(&found), rings(&found[0]).fill), (vec!["b"], Some(FillRule::EvenOdd)));
}

#[test]
fn variables_that_double_and_deep_brackets_end() {
    let doubling = |n| format!("--v{}: var(--v{n})var(--v{n});", n + 1);
    let sheet = format!(
        "path {{ --v0: {}; {} fill: var(--v40) }}",
        "x".repeat(999),
        String::from_iter((0..40).map(doubling))
    );
    assert!(refusal(&svg(&drawing(&sheet))).contains("the CSS takes over"));
    let deep = format!("{}a{} {{ fill: none }}", ":is(".repeat(50_000), ")".repeat(50_000));
    assert!(refusal(&svg(&drawing(&deep))).contains("a selector of over 256 parts"));
}
