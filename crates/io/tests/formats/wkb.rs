//! WKB in binary and in hexadecimal, against the WKT of the same geometry.

use crate::{only, outline, records};

/// A multi-polygon of one triangle, with `extra` numbers a point after x and y.
fn multi_polygon(is_little: bool, marks: u32, extra: usize) -> Vec<u8> {
    let ordered =
        |big: &[u8]| if is_little { big.iter().rev().copied().collect() } else { big.to_vec() };
    let mut bytes = Vec::new();
    for (kind, counts) in [(6, &[1][..]), (3, &[1, 3])] {
        bytes.push(u8::from(is_little));
        let srid = (marks & 0x2000_0000 != 0).then_some(4326);
        let fields = [marks + kind].into_iter().chain(srid).chain(counts.iter().copied());
        bytes.extend(fields.flat_map(|field| ordered(&field.to_be_bytes())));
    }
    for point in [[0.0_f64, 0.0, 1.0, 7.0], [4.5, 0.0, 2.0, 7.0], [0.0, 3.0, 3.0, 7.0]] {
        bytes.extend(point[..2 + extra].iter().flat_map(|value| ordered(&value.to_be_bytes())));
    }
    bytes
}

fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

#[test]
fn every_dialect_agrees_with_wkt() {
    let (flat, high) = ("POLYGON((0 0,4.5 0,0 3))", "POLYGON((0 0 1,4.5 0 2,0 3 3))");
    let iso = [(0, 0, flat), (1000, 1, high), (2000, 1, flat), (3000, 2, high)];
    let extended =
        [(2 << 28, 0, flat), (8 << 28, 1, high), (4 << 28, 1, flat), (14 << 28, 2, high)];
    for (marks, extra, wkt) in iso.into_iter().chain(extended) {
        for bytes in [true, false].map(|is_little| multi_polygon(is_little, marks, extra)) {
            let hex = hex(&bytes);
            assert_eq!(only(&bytes), only(wkt), "{hex}");
            for text in [hex.to_uppercase(), format!("\\x{hex}\r\n"), format!("id|shape\n1|{hex}")]
            {
                assert_eq!(only(&text), only(wkt), "{text}");
            }
        }
    }
}

#[test]
fn a_bad_geometry_ends_a_binary_file_but_not_a_hex_one() {
    let good = multi_polygon(true, 0, 0);
    let found = records([&good[..], b"\n", &good, &[1, 99, 0, 0, 0], &good].concat());
    assert_eq!(found.iter().map(|record| record.feature.unwrap()).collect::<Vec<_>>(), [1, 2, 3]);
    let message = found[2].geometry.as_ref().unwrap_err().to_string();
    assert_eq!(
        message,
        "WKB byte 141: this is no geometry type of WKB, or none that may stand here; reading stops here"
    );

    let good = hex(&good);
    for bad in (1..good.len()).map(|length| good[..length].to_owned()).chain([good.clone() + "0"]) {
        let found = outline(&[&good[..], &bad, &good].join("\n"));
        assert_eq!(found, [(1, true), (2, false), (3, true)], "{bad}");
    }
}

#[test]
fn a_member_may_have_the_mark_of_spatialite() {
    let mut bytes = multi_polygon(true, 0, 0);
    bytes[9] = 0x69;
    assert_eq!(only(bytes).unwrap().polygons, [crate::triangle()]);
}

#[test]
fn counts_and_nesting_are_not_trusted() {
    assert_eq!(only("0102000000ffffffff").unwrap_err(), "line 1, column 19: the WKB is cut short");
    let nested = |depth| "010700000001000000".repeat(depth) + &hex(&multi_polygon(true, 0, 0));
    assert_eq!(only(nested(64)), only(nested(0)));
    for text in [nested(65), nested(50_000)] {
        assert!(only(text).unwrap_err().ends_with("collections nest more than 64 deep"));
    }
    assert!(only("010600000001000000".repeat(50_000)).is_err());
}

/// Little-endian WKB: a type, then counts and members.
fn node(kind: u32, counts: &[u32], members: &[&[u8]]) -> Vec<u8> {
    let fields = [&[kind], counts].concat().into_iter().flat_map(u32::to_le_bytes);
    [1].into_iter().chain(fields).chain(members.concat()).collect()
}

fn numbers(values: &[f64]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_le_bytes()).collect()
}

#[test]
fn curved_types_without_arcs_agree_with_wkt() {
    let line = |kind, values: [f64; 4]| node(kind, &[2], &[&numbers(&values)]);
    let (first, second) = (line(2, [0.0, 0.0, 4.5, 0.0]), line(2, [4.5, 0.0, 0.0, 3.0]));
    let compound = node(9, &[2], &[&first, &second]);
    let surface = node(10, &[2], &[&compound, &node(2, &[0], &[])]);
    let measured = numbers(&[0.0, 0.0, f64::NAN, 4.5, 0.0, f64::NAN, 0.0, 3.0, f64::NAN]);
    let triangle = "POLYGON((0 0,4.5 0,0 3))";
    for (bytes, wkt) in [
        (node(2003, &[2, 3], &[&measured, &[0; 4]]), triangle),
        (node(12, &[2], &[&surface, &node(3, &[0], &[])]), triangle),
        (surface, triangle),
        (node(11, &[2], &[&compound, &first]), "MULTILINESTRING((0 0,4.5 0,0 3),(0 0,4.5 0))"),
        (compound, "LINESTRING(0 0,4.5 0,0 3)"),
        (node(1001, &[], &[&numbers(&[1.0, 2.0, 3.0])]), "POINT(1 2 3)"),
    ] {
        assert_eq!(only(&bytes), Ok(only(wkt).unwrap()), "{wkt}");
        assert_eq!(only(hex(&bytes)), only(wkt));
    }
    for (bytes, message) in [
        (node(10, &[1], &[&line(8, [0.0; 4])]), "curves are not supported"),
        (node(9, &[2], &[&second, &first]), "does not start where the last one ends"),
        (node(9, &[1], &[&node(9, &[0], &[])]), "none that may stand here"),
        (
            node(1009, &[2], &[&node(1002, &[1], &[&numbers(&[0.0; 3])]), &first]),
            "only some parts of a curve have a Z",
        ),
    ] {
        assert!(only(bytes).unwrap_err().contains(message), "{message}");
    }
}

#[test]
fn an_srid_stays_with_its_record() {
    let point = numbers(&[1.0, 2.0]);
    let [labelled, plain] = [node(0x2000_0001, &[27700], &[&point]), node(1, &[], &[&point])];
    let text = format!("{}\n{}", hex(&labelled), hex(&plain));
    for file in [text.into_bytes(), [labelled, plain].concat()] {
        let found: Vec<_> = records(file).iter().map(|record| record.attributes.crs()).collect();
        assert_eq!(found, [Some("EPSG:27700".into()), None]);
    }
}
