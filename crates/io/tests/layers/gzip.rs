//! gzip around the other formats.

use polyhew_io::{Columns, read_point_rows};
use polyhew_io::{ReadOptions, Reader};

use crate::writing::gzip;
use crate::{Reading, sample, stream};

#[test]
fn any_format_reads_the_same_in_any_number_of_members() {
    let texts = [
        &b"POLYGON((0 0,4 0,0 3))\r\nPOINT(1 x)"[..],
        b"\xff\xfe[\0[\x000\0,\x001\0]\0]\0",
        b"id,wkt\nK\xf6ln,POINT(1 2)\n",
        b"\x01\x03\0\0\0\0\0\0\0",
        b"<kml/>",
        b"",
    ];
    for file in texts.map(<[u8]>::to_vec).into_iter().chain(["yard.shp", "yard.fgb"].map(sample)) {
        assert_eq!(stream(&gzip(&file)), stream(&file));
        assert_eq!(stream(&Vec::from_iter(file.chunks(7).flat_map(gzip))), stream(&file));
    }
    let (rows, _) =
        read_point_rows(&gzip(b"x,y\r\n1,2"), &Columns::default(), ReadOptions::default()).unwrap();
    assert_eq!(rows[0].points, Ok([[1, 2].into()]));
    stream(&gzip(&gzip(b"POINT(1 2)"))).telling(&["gzip inside gzip"]);
}

#[test]
fn a_cut_or_a_wrong_checksum_is_an_error() {
    let wkb = b"\x01\x03\0\0\0\0\0\0\0".repeat(3);
    for file in [b"POINT(1 2)\nPOINT(3 4)\n".to_vec(), b"0 0\n4 0\n0 3".to_vec(), wkb] {
        let fault = |bytes: &[u8]| {
            let last = Reader::new(bytes, ReadOptions::default()).last();
            last.unwrap().unwrap_err().to_string()
        };
        let mut packed = gzip(&file);
        for length in 2..packed.len() {
            assert!(fault(&packed[..length]).contains("gzip data is cut short"), "{length}");
        }
        let checksum = packed.len() - 8;
        packed[checksum] ^= 1;
        assert!(fault(&packed).contains("gzip data is damaged"));
    }
}

#[test]
fn the_limit_counts_unpacked_bytes() {
    let packed = gzip(format!("MULTIPOINT({}1 2)", "1 2,".repeat(500_000)).as_bytes());
    let options = ReadOptions::default().record_limit(100_000);
    assert!(packed.len() < 100_000);
    Reading::of(Reader::new(&packed[..], options)).telling(&["exceeds the limit"]);
}

#[test]
fn zeros_may_follow_a_member() {
    let (member, zeros) = (gzip(b"POINT(1 2)\n"), [0; 70_000]);
    let read = |parts: &[&[u8]]| {
        Vec::from_iter(
            Reader::new(&parts.concat()[..], ReadOptions::default()).map(|it| it.is_ok()),
        )
    };
    assert_eq!(read(&[&member, &zeros[..1]]), [true]);
    assert_eq!(read(&[&member, &zeros, &member, &zeros]), [true; 2]);
    assert_eq!(read(&[&member, &zeros, b"and more"]).last(), Some(&false));
}
