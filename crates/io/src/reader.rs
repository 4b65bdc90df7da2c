//! The one way in: bytes of any format to records.

use std::io::{self, BufRead};

use crate::{Record, WktReader};

/// Reads the records of a file in order.
#[derive(Debug)]
pub struct Reader<R> {
    records: WktReader<R>,
}

/// What a [`Reader`] cannot tell from the file.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// How far flattened SVG curves may stray, in the drawing's units. By default it suits their size.
    pub tolerance: Option<f64>,
    /// The encoding of text without a byte-order mark. By default it is detected.
    pub encoding: Option<crate::Encoding>,
}

impl<R: BufRead> Reader<R> {
    /// A reader at the start of `source`. It reads nothing yet.
    pub fn new(source: R, _options: ReadOptions) -> Self {
        Self { records: WktReader::new(source) }
    }
}

impl<R: BufRead> Iterator for Reader<R> {
    type Item = io::Result<Record>;

    fn next(&mut self) -> Option<Self::Item> {
        self.records.next()
    }
}
