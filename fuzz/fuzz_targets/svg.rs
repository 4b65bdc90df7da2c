//! The SVG reader ends on any drawing, and its contours are well-formed.

#![no_main]

use polyhew_io::{ReadOptions, Reader};

/// What the bytes from 128 up stand for, so that most inputs are XML that draws something.
const WORDS: &[&str] = &[
    "<g id='a'>",
    "<g transform='scale(3)rotate(9)'>",
    "</g>",
    "<symbol id='b' viewBox='0 0 1 2'>",
    "</symbol>",
    "<use href='#a' x='1'/>",
    "<use href='#b' width='9'/>",
    "<style>g > path { fill-rule: evenodd }</style>",
    "<path d='M0 0",
    "<polygon points='0 0 ",
    "<circle r='",
    "<rect width='4' height='3' rx='",
    "<path d='M0 0H4V3' transform='",
    "'/>",
    "c1 2 3 4 5 0",
    "a2 1 0 1 1 ",
    "1e12 ",
    "1e-30 ",
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let expand = |&byte: &u8| match usize::from(byte).checked_sub(128) {
        Some(word) => WORDS[word % WORDS.len()].to_owned(),
        None => char::from(byte).to_string(),
    };
    let text = format!("<svg>{}</svg>", bytes.iter().map(expand).collect::<String>());
    let records = Reader::new(text.as_bytes(), ReadOptions::default()).map_while(Result::ok);
    for rings in records.flat_map(|record| record.geometry).flat_map(|geometry| geometry.polygons) {
        assert!(rings.fill.is_some());
        assert_eq!(rings.iter().count(), rings.hole_starts.len() + 1);
        assert!(rings.iter().all(|contour| contour.len() >= 3));
    }
});
