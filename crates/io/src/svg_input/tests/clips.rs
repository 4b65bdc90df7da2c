//! Which clips a record is handed. The command line's tests measure what they leave.

use std::sync::Arc;

use super::{TRIANGLE, ids, records, rings};
use crate::{Answer, Attributes, Format};

const CLIPS: &str = r#"<clipPath id="frame"><rect width="4" height="3"/></clipPath>
    <clipPath id="round"><circle r="2"/></clipPath><clipPath id="empty"/>"#;

#[test]
fn a_frame_is_dropped_and_so_is_what_is_clipped_away() {
    let found = records(&format!(
        r#"{CLIPS}<g clip-path="url(#frame)"><path id="a" {TRIANGLE}/><rect x="5" width="1" height="1"/></g>
        <path clip-path="url(#empty)" {TRIANGLE}/>"#
    ));
    assert_eq!(ids(&found), ["a"]);
    assert_eq!(rings(&found[0]), rings(&records(&format!("<path {TRIANGLE}/>"))[0]));
}

#[test]
fn shapes_share_a_clip_which_no_writer_ignores() {
    let found = records(
        &(CLIPS.to_owned() + &format!(r#"<path clip-path="url(#round)" {TRIANGLE}/>"#).repeat(2)),
    );
    assert!(Arc::ptr_eq(&rings(&found[0]).clips[0], &rings(&found[1]).clips[0]));
    for format in Format::ALL {
        let answer = Answer::Geometry(rings(&found[0]).clone().into());
        let error = format.render(answer, &Attributes::default()).unwrap_err();
        assert!(error.to_string().contains("has clips"), "{error}");
    }
}
