//! What every reader promises: it ends on any input, does not depend on how its source is chunked,
//! and yields only what can be written and read back.

use std::io::{BufRead, BufReader};

use polyhew_io::{Answer, Format, ReadOptions, Reader, Record, Writer};

/// Checks the bytes as they are, and again with `words` for the bytes from 128 up, which gets
/// deep into a grammar.
pub fn check_with(words: &[&[u8]], bytes: &[u8]) {
    check(bytes);
    let expand = |byte: &u8| match usize::from(*byte).checked_sub(128) {
        Some(word) => words[word % words.len()].to_vec(),
        None => vec![*byte],
    };
    check(&bytes.iter().flat_map(expand).collect::<Vec<_>>());
}

/// Checks the bytes as a file.
pub fn check(bytes: &[u8]) {
    let records = read(bytes);
    assert_eq!(records, read(BufReader::with_capacity(1, bytes)));
    for Record { attributes, geometry, .. } in records {
        let polygons = geometry.map(|geometry| geometry.polygons).unwrap_or_default();
        let count = polygons.len();
        let answer = Answer::Polygons(polygons);
        for &format in Format::ALL {
            let mut writer = Writer::new(Vec::new(), format);
            writer.append(format.render(&answer, &attributes).unwrap()).unwrap();
            let written = writer.finish().unwrap();
            if matches!(format, Format::Wkt | Format::GeoJson | Format::GeoJsonLines) {
                let [read_back] = read(&written[..]).try_into().unwrap();
                assert_eq!(read_back.geometry.unwrap().polygons.len(), count);
                assert!(format == Format::Wkt || read_back.attributes == attributes);
            }
        }
    }
}

fn read(source: impl BufRead) -> Vec<Record> {
    Reader::new(source, ReadOptions::default()).map_while(Result::ok).collect()
}
