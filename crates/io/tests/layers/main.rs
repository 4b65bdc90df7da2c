//! Shapefiles, FlatGeobuf and gzip. GDAL wrote the files in `files/`.

#![cfg(all(feature = "flatgeobuf", feature = "gzip", feature = "shapefile"))]

mod attributes;
mod damage;
mod fgb;
mod gzip;
mod shapes;
mod writing;

use std::fs;
use std::io::{BufRead, BufReader};
use std::path::Path;

use polyhew_io::{Geometry, ReadOptions, Reader, Record};

/// All that a reader has to say.
#[derive(Debug, PartialEq)]
struct Reading {
    records: Vec<Record>,
    /// The notices and a last error.
    messages: Vec<String>,
}

impl Reading {
    fn of(mut reader: Reader<impl BufRead>) -> Self {
        let (mut records, mut messages) = (Vec::new(), Vec::new());
        for item in &mut reader {
            item.map_or_else(|error| messages.push(error.to_string()), |it| records.push(it));
        }
        messages.extend(reader.notices().iter().map(ToString::to_string));
        Self { records, messages }
    }

    fn geometries(&self) -> Vec<Result<Geometry, String>> {
        let geometries = self.records.iter().map(|record| record.geometry.clone());
        geometries.map(|geometry| geometry.map_err(|error| error.message)).collect()
    }

    fn properties(&self) -> Vec<&str> {
        self.records.iter().map(|record| record.attributes.properties().unwrap_or("")).collect()
    }

    /// Checks that there is one message for each of `parts`, which holds it.
    #[track_caller]
    fn telling(self, parts: &[&str]) -> Self {
        let fits = self.messages.iter().zip(parts).all(|(message, part)| message.contains(part));
        assert!(fits && self.messages.len() == parts.len(), "{:?}", self.messages);
        self
    }
}

/// Reads a stream, which must not depend on how it is cut into chunks.
fn stream(bytes: &[u8]) -> Reading {
    let whole = Reading::of(Reader::new(bytes, ReadOptions::default()));
    let trickle = BufReader::with_capacity(1, bytes);
    assert_eq!(whole, Reading::of(Reader::new(trickle, ReadOptions::default())));
    whole
}

/// Saves files in a folder, and opens the first.
fn open(files: &[(&str, &[u8])], options: ReadOptions) -> Reading {
    let folder = tempfile::tempdir().unwrap();
    files.iter().for_each(|(name, bytes)| fs::write(folder.path().join(name), bytes).unwrap());
    Reading::of(Reader::open(folder.path().join(files[0].0), options).unwrap())
}

fn sample(name: &str) -> Vec<u8> {
    fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/layers/files").join(name)).unwrap()
}

fn wkt(text: &str) -> Result<Geometry, String> {
    stream(text.as_bytes()).geometries().remove(0)
}
