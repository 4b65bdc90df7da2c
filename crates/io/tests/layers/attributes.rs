//! The sidecars of shapefiles.

use polyhew_io::ReadOptions;

use crate::writing::{gzip, shapefile, table};
use crate::{Reading, open, sample};

fn read(shapes: usize, dbf: &[u8], cpg: &str, encoding: Option<&str>) -> Reading {
    let [shp, _] = shapefile(&vec![vec![0; 4]; shapes], &[]);
    let options = ReadOptions::default().encoding(encoding.map(|label| label.parse().unwrap()));
    open(&[("a.shp", &shp), ("a.dbf", dbf), ("a.cpg", cpg.as_bytes())], options)
}

#[test]
fn sidecars_are_found_in_any_case_and_packed() {
    let [shp, shx, dbf, prj] = ["shp", "shx", "dbf", "prj"].map(|it| sample(&format!("yard.{it}")));
    let read = |files: &[(&str, &[u8])]| open(files, ReadOptions::default());
    let plain = read(&[("a.shp", &shp), ("a.shx", &shx), ("a.dbf", &dbf), ("a.prj", &prj)]);
    assert!(plain.properties()[0].contains("\"Müller\"") && plain.messages.is_empty());
    assert_eq!(read(&[("a.b.SHP", &shp), ("A.B.DBF", &dbf), ("a.b.Prj", &prj)]), plain);
    let (packed_shp, packed_dbf) = (gzip(&shp), gzip(&dbf));
    let packed =
        [("a.shp.gz", &packed_shp), ("a.shx", &shx), ("a.dbf.gz", &packed_dbf), ("a.prj", &prj)];
    assert_eq!(read(&packed.map(|(name, bytes)| (name, &bytes[..]))), plain);
    assert_ne!(read(&[("a.shp", &shp), ("a.dbf", &dbf)]), plain, "the .prj is passed on");
    let alone = read(&[("a.shp", &shp), ("ab.dbf", &dbf)]).telling(&["no .dbf"]);
    assert_eq!(alone.geometries(), plain.geometries());
}

#[test]
fn values_have_their_types() {
    for (kind, cell, json) in [
        (b'C', &b" a \"b\""[..], r#"" a \"b\"""#),
        (b'C', b"007\0junk", r#""007""#),
        (b'C', b"", "null"),
        (b'N', b"  9007199254740993", "9007199254740993"),
        (b'N', b"99999999999999999999", r#""99999999999999999999""#),
        (b'N', b"+007", "7"),
        (b'N', b"-.50", "-0.5"),
        (b'N', b"1,5", "1.5"),
        (b'F', b"1.23456789012e+002", "123.456789012"),
        (b'N', b"*****", "null"),
        (b'N', b"nan", "null"),
        (b'N', b"n/a", r#""n/a""#),
        (b'L', b"T", "true"),
        (b'L', b"n", "false"),
        (b'L', b"?", "null"),
        (b'D', b"20240229", r#""2024-02-29""#),
        (b'D', b"00000000", "null"),
        (b'I', b"\0\xff\xff\xff", "-256"),
    ] {
        let dbf = table(0, &[("v", kind, 20)], &[&[b" ", cell].concat()]);
        assert_eq!(
            read(1, &dbf, "", None).telling(&[]).properties(),
            [format!("{{\"v\":{json}}}")]
        );
    }
    let dbf = table(0, &[("a", b'N', 1), ("a", b'N', 1), ("memo", b'M', 1)], &[b" 123"]);
    let reading = read(1, &dbf, "", None).telling(&["`memo`"]);
    assert_eq!(reading.properties(), [r#"{"a":1,"a_2":2,"memo":null}"#]);
}

#[test]
fn the_code_page_is_stated_labelled_or_marked() {
    for (encoding, cpg, language, bytes, text, told) in [
        (Some("cp1251"), "UTF-8", 0x03, &b"\xc6"[..], "Ж", &[][..]),
        (None, "ANSI 1251\r\n", 0x03, b"\xc6", "Ж", &[]),
        (None, "88595", 0, b"\xb6", "Ж", &[]),
        (None, "\u{feff}utf-8", 0xc9, b"\xd0\x96", "Ж", &[]),
        (None, "65001", 0, b"\xd0\x96", "Ж", &[]),
        (None, "OEM 850", 0, b"\x81", "ü", &[]),
        (None, "932", 0, b"\x95\x5c", "表", &[]),
        (None, "", 0x65, b"\x86", "Ж", &[]),
        (None, "", 0x01, b"\x81", "ü", &[]),
        (None, "", 0x57, b"\xc3\xbc", "ü", &[]),
        (None, "", 0x57, b"\xfc", "\u{fffd}", &["not UTF-8"]),
        (None, "Klingon", 0xc9, b"\xc6", "Ж", &["`Klingon`"]),
        (None, "UTF-8", 0, b"\xfc", "\u{fffd}", &["U+FFFD"]),
    ] {
        let dbf = table(language, &[("v", b'C', 4)], &[&[b" ", bytes].concat()]);
        let reading = read(1, &dbf, cpg, encoding).telling(told);
        assert_eq!(reading.properties(), [format!("{{\"v\":\"{text}\"}}")], "{cpg} {language}");
    }
}

#[test]
fn rows_stay_with_their_shapes() {
    let dbf = table(0, &[("n", b'N', 1)], &[b" 1", b"*2", b" 3"]);
    let (one, three) = (r#"{"n":1}"#, r#"{"n":3}"#);
    let reading = read(3, &dbf, "", None).telling(&["deleted are skipped, first at feature 2"]);
    assert_eq!(reading.properties(), [one, three]);
    assert_eq!(reading.records[1].feature, Some(3));
    let more = read(5, &dbf, "", None).telling(&["deleted", "from feature 4 on"]);
    assert_eq!(more.properties(), [one, three, "", ""]);
    read(1, &dbf, "", None).telling(&["3 rows for 1 shapes"]);
    let cut = read(2, &dbf[..68], "", None).telling(&["from feature 2 on"]);
    assert_eq!(cut.properties(), [one, ""]);
    assert_eq!(read(1, &dbf[..40], "", None).telling(&["header"]).properties(), [""]);
}
