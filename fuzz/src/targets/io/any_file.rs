//! What the readers of WKT, WKB, GeoJSON and tables promise for any file: they end, do not depend on
//! how their source is chunked, and yield only what can be written and read back.

use std::io::{BufRead, BufReader};
use std::mem::take;

use polyhew_io::{Answer, Attributes, Format, Notice, ReadOptions, Reader, Record, Rings, Writer};

use crate::inputs::ring_edges;
use crate::{Input, Xy};

/// Checks the bytes as they are, and with the format's words in them.
pub(super) fn check_text(input: Input<'_>, words: &[&[u8]]) {
    check_file(input, input.bytes);
    check_file(input, &expand(input.bytes, words));
}

/// Puts words for the bytes from 128 up, which gets deep into a grammar.
pub(super) fn expand(bytes: &[u8], words: &[&[u8]]) -> Vec<u8> {
    let word = |&byte: &u8| match usize::from(byte).checked_sub(128) {
        Some(word) => words[word % words.len()].to_vec(),
        None => vec![byte],
    };
    bytes.iter().flat_map(word).collect()
}

pub(super) fn check_file(input: Input<'_>, file: &[u8]) {
    input.show(&format_args!("{}", file.escape_ascii()));
    let records = read(file);
    assert_eq!(records, read(BufReader::with_capacity(1, file)));
    for Record { attributes, geometry, .. } in records {
        let mut geometry = geometry.unwrap_or_default();
        let answer = Answer::Geometry(geometry.clone());
        let expected = edges(&take(&mut geometry.polygons));
        let has_points =
            !(expected.is_empty() && geometry.lines.is_empty() && geometry.points.is_empty());
        for &format in Format::ALL {
            let mut writer = Writer::new(Vec::new(), format);
            writer.append(format.render(answer.clone(), &attributes).unwrap()).unwrap();
            let is_left_out = |notice: &Notice| notice.message.contains("left out");
            let keeps_crs = has_points && !writer.notices().iter().any(is_left_out);
            let written = writer.finish().unwrap();
            if !matches!(format, Format::Wkt | Format::GeoJson | Format::GeoJsonLines) {
                continue;
            }
            let [Record { attributes: kept, geometry: found, .. }] =
                read(&written[..]).try_into().unwrap();
            let mut found = found.unwrap();
            assert_eq!(edges(&take(&mut found.polygons)), expected, "{format:?}");
            if format != Format::Wkt {
                assert_eq!(
                    (kept.id(), kept.properties()),
                    (attributes.id(), attributes.properties())
                );
                assert!(!keeps_crs || kept == attributes, "{format:?}");
                assert!(!has_points || found == geometry, "{format:?}");
            }
        }
        check_measures(&attributes);
    }
}

/// Whatever the properties are, a measure can be added, and they are still read.
fn check_measures(attributes: &Attributes) {
    let (format, answer) = (Format::GeoJsonLines, Answer::Verdict(Some(Ok(()))));
    let mut writer = Writer::new(Vec::new(), format);
    let measured = attributes.with_measures(&answer);
    writer.append(format.render(answer, &measured).unwrap()).unwrap();
    let [record] = read(&writer.finish().unwrap()[..]).try_into().unwrap();
    let properties = record.attributes.properties().unwrap();
    let given = attributes.properties().map_or("{", |given| &given[..given.len() - 1]);
    let kept = properties.strip_suffix(r#""valid":true,"reason":null}"#).unwrap();
    assert_eq!(kept.trim_end_matches(',').replace("input_", ""), given.replace("input_", ""));
}

/// The edges of each ring of each polygon, sorted, as a writer may close or reverse a ring.
fn edges(polygons: &[Rings]) -> Vec<Vec<Vec<[Xy; 2]>>> {
    let of_ring = |ring: &[Xy]| {
        let edges = ring_edges(ring).filter(|[a, b]| a != b);
        let mut edges = Vec::from_iter(edges.map(|[a, b]| if a < b { [a, b] } else { [b, a] }));
        edges.sort_by(|a, b| a.partial_cmp(b).unwrap());
        edges
    };
    polygons.iter().map(|rings| rings.iter().map(of_ring).collect()).collect()
}

/// The polygons of all good records.
pub(super) fn polygons(file: &[u8]) -> Vec<Rings> {
    let geometries = read(file).into_iter().flat_map(|record| record.geometry);
    geometries.flat_map(|geometry| geometry.polygons).collect()
}

fn read(source: impl BufRead) -> Vec<Record> {
    Reader::new(source, ReadOptions::default()).map_while(Result::ok).collect()
}
