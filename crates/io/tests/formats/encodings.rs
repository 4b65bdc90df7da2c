//! Byte-order marks, UTF-16, code pages and line ends.

use polyhew_io::{Columns, NoticeKind, ReadOptions, Reader, read_point_rows};

use crate::{only, read, records};

#[test]
fn every_way_of_saving_gives_the_clean_result() {
    for clean in [
        "POLYGON((0 0,\n4 0,0 3))\n\nPOINT(1 x)\n",
        "{\"type\":\"Feature\",\n\"id\":\"Zürich 𝄞\",\"geometry\":null}\n",
        "name;wkt\n\"Zürich\n𝄞\";POINT(1 2)\n",
    ] {
        for (mark, line_end) in [("\u{feff}", "\r\n"), ("\u{feff}", "\n"), ("\u{feff}", "\r")] {
            let text = mark.to_owned() + &clean.replace('\n', line_end);
            let wide = |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
            for bytes in [text.clone().into_bytes(), wide(u16::to_le_bytes), wide(u16::to_be_bytes)]
            {
                assert_eq!(read(&bytes), read(clean), "{}", bytes.escape_ascii());
            }
        }
    }
}

#[test]
fn a_code_page_is_stated_and_never_guessed() {
    for (label, name, id) in [
        (None, &b"K\xf6ln"[..], "K\u{fffd}ln"),
        (Some("latin-1"), b"K\xf6ln", "Köln"),
        (Some("cp1251"), b"K\xf6ln", "Kцln"),
        (Some("cp850"), b"K\x94ln", "Köln"),
        (Some("IBM437"), b"K\x94ln", "Köln"),
        (Some("cp932"), b"\x93\x8c\x8b\x9e", "東京"),
        (Some("ISO_8859-2"), b"\xa3\xf3d\xbc", "Łódź"),
        (None, "K\u{fffd}ln".as_bytes(), "K\u{fffd}ln"),
    ] {
        let bytes = [b"id,wkt\n", name, b",POINT(1 2)\n"].concat();
        let mut reader = Reader::new(
            &bytes[..],
            ReadOptions::default().encoding(label.map(|it| it.parse().unwrap())),
        );
        let attributes = reader.next().unwrap().unwrap().attributes;
        let is_garbled = label.is_none() && str::from_utf8(name).is_err();
        assert_eq!(
            (attributes.id(), attributes.is_garbled()),
            (Some(&*format!("\"{id}\"")), is_garbled)
        );
        let notice = reader.notices().iter().find(|it| it.kind == NoticeKind::Encoding);
        assert_eq!(notice.map(|it| (it.line, it.column)), is_garbled.then_some((2, 2)));
    }
}

#[test]
fn lost_letters_never_decide_a_shape() {
    let ids = b"id;x;y\n\xc0\xc1;0;0\n\xc0\xc1;4;0\n\xc0\xc1;0;3\n\xc2\xc3;10;0\n\xc2\xc3;14;0\n\xc2\xc3;10;3\n";
    let header = b"Breite;L\xe4nge\n0;0\n0;4\n3;0\n";
    for (table, label, count) in [(&ids[..], "cp1251", 2), (header, "cp1252", 1)] {
        let [refusal] = read(table).try_into().unwrap();
        assert!(refusal.unwrap_err().contains("--encoding"));
        let stated = Reader::new(table, ReadOptions::default().encoding(label.parse().ok()));
        let found = Vec::from_iter(stated.map(|it| it.unwrap().geometry.unwrap()));
        assert_eq!((found.len(), found[0].polygons[0].points[1]), (count, [4.0, 0.0]));
    }
}

#[test]
fn utf_16_without_its_mark_names_the_option() {
    for (name, bytes) in
        [("utf-16le", u16::to_le_bytes as fn(u16) -> [u8; 2]), ("utf-16be", u16::to_be_bytes)]
    {
        let text = Vec::from_iter("POINT(1 2)".encode_utf16().flat_map(bytes));
        assert!(read(&text)[0].as_ref().unwrap_err().ends_with(&format!("--encoding {name}")));
        let stated = Reader::new(&text[..], ReadOptions::default().encoding(name.parse().ok()));
        assert_eq!(Vec::from_iter(stated.map(Result::unwrap)), records("POINT(1 2)"));
    }
}

#[test]
fn a_stated_encoding_leaves_binary_input_alone() {
    let little = [&b"\x01\x01\0\0\0"[..], &1.3_f64.to_le_bytes(), &[b'\r'; 8]].concat();
    let big = [&b"\0\x20\0\0\x01\0\0\x10\xe6"[..], &1.3_f64.to_be_bytes(), &[0; 8]].concat();
    for (label, bytes) in ["cp1251", "utf-8", "utf-16le", "utf-16be"]
        .into_iter()
        .flat_map(|label| [(label, &little), (label, &big)])
    {
        let options = ReadOptions::default().encoding(label.parse().ok());
        let found: Vec<_> = Reader::new(&bytes[..], options).map(Result::unwrap).collect();
        assert_eq!(found, records(bytes), "{label}");
        assert_eq!(found[0].geometry.as_ref().unwrap().points[0][0], 1.3);
    }
    // The first byte of this text is that of WKB.
    let table = Vec::from_iter(
        "Ł,x,y
Ł,1,2"
            .encode_utf16()
            .flat_map(u16::to_be_bytes),
    );
    let options = ReadOptions::default().encoding("utf-16be".parse().ok());
    assert_eq!(
        read_point_rows(&table, &Columns::default(), options).unwrap().0[0].points,
        Ok([[1, 2].into()])
    );
}

#[test]
fn unknown_binary_data_is_one_message() {
    assert!(only(b"\x7fELF\x02\0\0\n1\n2").unwrap_err().contains("binary"));
}
