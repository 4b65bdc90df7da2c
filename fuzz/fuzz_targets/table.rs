//! Tables of vertices and of geometries, in any encoding.

#![no_main]

const WORDS: &[&[u8]] = &[
    b"x,y\n",
    b"id;ring;x;y;z\n",
    b"id,wkt,name\n",
    b"lat\tlon\n",
    b"1,5;2,5\n",
    b"1,2\n",
    b"POLYGON((0 0,4 0,0 4))",
    b"SRID=4326;",
    b"POINT EMPTY",
    b"010700000000000000",
    br#""{""type"":""Point"",""coordinates"":[1,2]}""#,
    b"\xef\xbb\xbf",
    b"\xff\xfe",
    b"\xc2\xa0",
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| polyhew_fuzz::reading::check_with(WORDS, bytes));
