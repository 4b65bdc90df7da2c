//! `polyhew validate`

use crate::{BOW_TIE, DART, mixed_file, polyhew};

#[test]
fn every_record_gets_a_line() {
    insta::assert_snapshot!(polyhew("validate", &mixed_file()));
}

#[test]
fn json() {
    let input = format!("{DART}\n{BOW_TIE}\nPOINT(0 0)\n\"quoted\\\"");
    insta::assert_snapshot!(polyhew("validate --format json", &input));
}

#[test]
fn parts_must_not_overlap() {
    let a = "((0 0,4 0,0 4,0 0))";
    let frame = "((-2 -2,9 -2,9 9,-2 9),(-1 -1,8 -1,8 8,-1 8))";
    for (others, overlaps) in [
        ("((1 1,5 1,1 5))", true),
        ("((1 1,1 2,2 1))", true),
        ("((0 0,4 0,2 2))", true),
        (a, true),
        (&format!("{a},{a}"), true),
        ("((2 1.9999999999999998,5 5,2 5))", true),
        ("((2 2,5 5,2 5))", false),
        ("((4 0,4 4,0 4))", false),
        (frame, false),
    ] {
        let run = polyhew("validate", &format!("MULTIPOLYGON({a},{others})"));
        let verdict = if overlaps { "invalid: polygons " } else { "valid" };
        assert!(
            run.stdout.starts_with(verdict) && run.status == i32::from(overlaps),
            "{others}: {run}"
        );
    }
}

/// Every pair of rectangles on a small grid, against a comparison of their sides.
#[test]
fn rectangles_overlap_when_both_their_spans_do() {
    let spans: Vec<_> = (0..4).flat_map(|low| (low + 1..4).map(move |high| [low, high])).collect();
    let boxes: Vec<_> = spans.iter().flat_map(|&x| spans.iter().map(move |&y| [x, y])).collect();
    let pairs: Vec<_> = boxes.iter().flat_map(|&a| boxes.iter().map(move |&b| (a, b))).collect();
    let ring = |[[l, r], [b, t]]: [[i32; 2]; 2]| format!("(({l} {b},{r} {b},{r} {t},{l} {t}))");
    let input: String =
        pairs.iter().map(|&(a, b)| format!("MULTIPOLYGON({},{})\n", ring(a), ring(b))).collect();
    let expected =
        pairs.iter().map(|(a, b)| (0..2).any(|i| a[i][1] <= b[i][0] || b[i][1] <= a[i][0]));
    assert!(polyhew("validate", &input).stdout.lines().map(|line| line == "valid").eq(expected));
    assert_eq!(
        polyhew("validate", &polyhew("repair", &input).stdout).clean(),
        "valid\n".repeat(pairs.len())
    );
}

#[test]
fn empty_input_is_a_warning() {
    let run = polyhew("validate", "\n");
    assert_eq!((run.status, run.stdout.as_str()), (0, ""));
    assert_eq!(run.stderr, "warning: <stdin> holds no geometry\n");
}
