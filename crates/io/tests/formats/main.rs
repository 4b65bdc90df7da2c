//! Every format through `Reader` and `Writer`, as people save and type it.

mod crs;
mod encodings;
#[cfg(feature = "triangulate")]
mod faces;
mod foreign;
mod geojson;
mod grids;
mod output;
mod table_layouts;
mod tables;
mod wkb;

use std::io::{self, BufRead, BufReader};

use polyhew_io::{Geometry, ReadOptions, Reader, Record, Rings};

/// All that a file yields, which must not depend on how it is cut into chunks.
fn read(bytes: impl AsRef<[u8]>) -> Vec<Result<Record, String>> {
    let all = |source: &mut dyn BufRead| -> Vec<_> {
        let text = |error: io::Error| error.to_string();
        Reader::new(source, ReadOptions::default()).map(|item| item.map_err(text)).collect()
    };
    let whole = all(&mut bytes.as_ref());
    assert_eq!(whole, all(&mut BufReader::with_capacity(1, bytes.as_ref())));
    whole
}

fn records(bytes: impl AsRef<[u8]>) -> Vec<Record> {
    read(bytes).into_iter().map(Result::unwrap).collect()
}

/// The geometry of a file's one record, or the message for that record or the whole file.
fn only(bytes: impl AsRef<[u8]>) -> Result<Geometry, String> {
    let [item] = read(&bytes).try_into().unwrap_or_else(|items| {
        panic!("{} gave {items:?}", bytes.as_ref().escape_ascii());
    });
    item?.geometry.map_err(|error| error.to_string())
}

/// Each record's line, and whether it is good.
fn outline(text: &str) -> Vec<(usize, bool)> {
    records(text).iter().map(|record| (record.line, record.geometry.is_ok())).collect()
}

fn triangle() -> Rings {
    Rings::new(vec![[0.0, 0.0], [4.5, 0.0], [0.0, 3.0]], Vec::new())
}

#[test]
fn z_is_kept_and_m_is_dropped() {
    let mut expected = triangle();
    expected.z = vec![1.0, 2.0, 3.0];
    for text in [
        "POLYGON Z ((0 0 1,4.5 0 2,0 3 3))",
        "SRID=4326;POLYGON((0 0 1,4.5 0 2,0 3 3))",
        "polygonzm((0 0 1 9,4.5 0 2 9,0 3 3 9))",
        "[[[0,0,1],[4.5,0,2],[0,3,3,9]]]",
        "z,x,y\n1,0,0\n2,4.5,0\n3,0,3",
        "0 0 1\n4.5 0 2\n0 3 3",
    ] {
        assert_eq!(only(text).expect(text).polygons, [expected.clone()], "{text}");
    }
    let measured = "GEOMETRYCOLLECTION M (POLYGON((0 0 1,4.5 0 2,0 3 3)))";
    assert_eq!(only(measured).unwrap().polygons, [triangle()]);
}

#[test]
fn the_size_limit_is_for_each_record() {
    let options = ReadOptions::default().record_limit(1000);
    for (start, point, end) in [("MULTIPOINT(", "1 2,", "1 2)\n"), ("[", "[1,2],", "[1,2]]\n")] {
        let record = |points| [start, &point.repeat(points), end].concat();
        let text = record(100).repeat(500) + &record(50_000);
        let items: Vec<_> = Reader::new(text.as_bytes(), options).collect();
        assert_eq!(items.len(), 501);
        let message = items[500].as_ref().unwrap_err().to_string();
        assert_eq!(message, "a record at line 501 exceeds the limit of 1000 bytes");
    }
}

#[test]
fn damaged_files_end_without_a_panic() {
    let mut rng = fastrand::Rng::with_seed(1);
    for sample in [
        "{\"type\":\"FeatureCollection\",\"features\":[\n{\"type\":\"Feature\",\"id\":\"é\\\"\",\
         \"geometry\":{\"type\":\"Point\",\"coordinates\":[1,2]}},\n {\"a\":[]}\n]}\n[[[1,2]]]\n",
        "é\r\nid;WKT;n\r\n1;\"POLYGON((0 0,\n1 1))\";\"a\"\"é\"\r\n2;SRID=1;POINT(1 2);b\n",
        "id,ring,x,y\n1,0,0,0\n1,0,1.5,0\n1,1,0,1\n2,0,0,0",
        "\\x0101000000000000000000F03F0000000000000040\nPOINT(1 2)",
    ] {
        for _ in 0..2000 {
            let mut bytes = sample.as_bytes().to_vec();
            for _ in 0..rng.usize(1..5) {
                let at = rng.usize(..bytes.len());
                bytes[at] = *rng.choice(b"{}[]()\"\\,; \n\r:0-\x1e\xff\0").unwrap();
            }
            bytes.truncate(rng.usize(..2 * bytes.len()));
            assert!(read(&bytes).len() <= bytes.len());
        }
    }
}
