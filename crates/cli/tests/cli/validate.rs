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
fn parts_are_checked_one_by_one() {
    let overlapping = "MULTIPOLYGON(((0 0,4 0,0 4,0 0)),((1 1,5 1,1 5,1 1)))";
    assert_eq!(polyhew("validate", overlapping).clean(), "valid\n");
}

#[test]
fn empty_input_is_a_warning() {
    let run = polyhew("validate", "\n");
    assert_eq!((run.status, run.stdout.as_str()), (0, ""));
    assert_eq!(run.stderr, "warning: <stdin> holds no geometry\n");
}
