//! GeoJSON and nested arrays, whole and line by line.

#![no_main]

const WORDS: &[&[u8]] = &[
    br#"{"type":"FeatureCollection","features":["#,
    br#"{"type":"GeometryCollection","geometries":["#,
    br#"{"type":"Feature","geometry":"#,
    br#"{"type":"Polygon","coordinates":"#,
    br#"{"type":"MultiPolygon","coordinates":"#,
    br#"{"type":"MultiLineString","coordinates":"#,
    br#"{"type":"Point","coordinates":"#,
    br#","properties":{"name":"#,
    br#","id":"#,
    b"[[0,0],[4,0],[0,4]]",
    b"[1,2,3]",
    b"null",
    b"1e308",
    "\"é\\ud800\"".as_bytes(),
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| polyhew_fuzz::reading::check_with(WORDS, bytes));
