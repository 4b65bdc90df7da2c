//! Records that have been cut out of their file, and can be parsed on any thread.

use std::sync::Arc;

use crate::crs::Crs;
use crate::source::Place;
use crate::{Attributes, Geometry, Notice, Record, geojson, wkt};

/// A record from [`Reader::next_pending`](crate::Reader::next_pending), which may still be text.
#[derive(Debug)]
pub struct Pending {
    stage: Stage,
    /// Its number in a collection of features, and the reference system of that.
    pub(crate) member: Option<(usize, Option<Arc<Crs>>)>,
    /// Whether some bytes of its file did not fit the encoding.
    pub(crate) may_be_garbled: bool,
}

#[derive(Debug)]
enum Stage {
    Parsed(Record),
    Wkt(String, Place),
    Json(String, Place),
}

impl From<Stage> for Pending {
    fn from(stage: Stage) -> Self {
        Self { stage, member: None, may_be_garbled: false }
    }
}

impl From<Record> for Pending {
    fn from(record: Record) -> Self {
        Stage::Parsed(record).into()
    }
}

impl Pending {
    pub(crate) fn wkt(text: String, place: Place) -> Self {
        Stage::Wkt(text, place).into()
    }

    pub(crate) fn json(text: String, place: Place) -> Self {
        Stage::Json(text, place).into()
    }

    /// About how many vertices it has, counting other bytes as the vertices that would take as many.
    /// It takes next to no time, and serves to share out work.
    pub fn weight(&self) -> usize {
        const BYTES_A_VERTEX: usize = 16;
        let Record { geometry, attributes, .. } = match &self.stage {
            Stage::Parsed(record) => record,
            Stage::Wkt(text, _) | Stage::Json(text, _) => return 2 * text.len() / BYTES_A_VERTEX,
        };
        geometry.as_ref().map_or(0, Geometry::point_count)
            + attributes.properties().map_or(0, str::len) / BYTES_A_VERTEX
    }

    /// The record. It also adds the notices that are not there yet.
    pub fn parse(self, notices: &mut Vec<Notice>) -> Record {
        let mut record = match self.stage {
            Stage::Parsed(record) => record,
            Stage::Wkt(text, place) => wkt::parse(&text, place),
            Stage::Json(text, place) => geojson::read(&text, place, notices),
        };
        if let Some((number, crs)) = self.member {
            record.feature = Some(number);
            record.attributes.crs = record.attributes.crs.or(crs);
        }
        let Attributes { id, properties, is_garbled, .. } = &mut record.attributes;
        *is_garbled = self.may_be_garbled
            && id.iter().chain(&*properties).any(|it| it.contains(char::REPLACEMENT_CHARACTER));
        record
    }
}
