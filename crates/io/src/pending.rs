//! Records that have been cut out of their file, and can be parsed on any thread.

use std::sync::Arc;

use crate::crs::Crs;
use crate::source::Place;
use crate::{Notice, Record, geojson, wkt};

/// A record, which may still be text.
#[derive(Debug)]
pub struct Pending {
    stage: Stage,
    /// Its number in a collection of features, and the reference system of that.
    pub(crate) member: Option<(usize, Option<Arc<Crs>>)>,
}

#[derive(Debug)]
enum Stage {
    Parsed(Record),
    /// With the number of its line.
    Wkt(String, usize),
    Json(String, Place),
}

impl From<Record> for Pending {
    fn from(record: Record) -> Self {
        Self { stage: Stage::Parsed(record), member: None }
    }
}

impl Pending {
    pub(crate) fn wkt((text, line): (String, usize)) -> Self {
        Self { stage: Stage::Wkt(text, line), member: None }
    }

    pub(crate) fn json(text: String, place: Place) -> Self {
        Self { stage: Stage::Json(text, place), member: None }
    }

    /// The record if it has been parsed, and else about how many vertices its text has, and how many bytes.
    #[allow(clippy::missing_errors_doc, reason = "it is no error")]
    pub fn peek(&self) -> Result<&Record, (usize, usize)> {
        let commas = |text: &str| memchr::memchr_iter(b',', text.as_bytes()).count();
        match &self.stage {
            Stage::Parsed(record) => Ok(record),
            Stage::Wkt(text, _) => Err((commas(text), text.len())),
            Stage::Json(text, _) => Err((commas(text) / 2, text.len())),
        }
    }

    /// Also adds the notices that are not there yet.
    pub fn parse(self, notices: &mut Vec<Notice>) -> Record {
        let mut record = match self.stage {
            Stage::Parsed(record) => record,
            Stage::Wkt(text, line) => wkt::parse_line(&text, line),
            Stage::Json(text, place) => geojson::read(&text, place, notices),
        };
        if let Some((number, crs)) = self.member {
            record.feature = Some(number);
            record.attributes.crs = record.attributes.crs.or(crs);
        }
        record
    }
}
