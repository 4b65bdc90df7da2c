//! FlatGeobuf: a header, perhaps a spatial index, and then the features, each after its length.
//!
//! The crate `flatgeobuf` verifies each buffer and gives access to its fields. The lengths between
//! the buffers are followed here, as its own reader allocates whatever they state.

mod geometry;
mod properties;

use std::io::{self, BufRead};
use std::sync::Arc;

use flatbuffers::{InvalidFlatbuffer, VerifierOptions};
use flatgeobuf::{GeometryType, Header};

use self::properties::Schema;
use crate::crs::Crs;
use crate::error::unreadable;
use crate::layer::{self, bytes_at, read_bytes};
use crate::record::MAX_NESTING;
use crate::source::Source;
use crate::{Attributes, Geometry, Notice, Record};

const MAGIC_LENGTH: u64 = 8;
/// A node of the index is a box and an offset.
const NODE_LENGTH: u128 = 40;

/// The features of a file, in the order in which it stores them.
#[derive(Debug)]
pub(crate) struct Features {
    kind: GeometryType,
    schema: Schema,
    crs: Option<Arc<Crs>>,
    /// How many the header promises, or 0 if it does not tell.
    promised: u64,
    count: usize,
    offset: u64,
    is_lost: bool,
    has_garbled_text: bool,
}

impl Features {
    /// Reads the header, and skips the index.
    pub(crate) fn open(source: &mut Source<impl BufRead>) -> io::Result<Self> {
        let mut buffer = Vec::new();
        if !(skip(source, MAGIC_LENGTH)? && read_buffer(source, &mut buffer)?) {
            return Err(unreadable("the FlatGeobuf header is cut short"));
        }
        let header = flatgeobuf::size_prefixed_root_as_header_with_opts(&limits(&buffer), &buffer)
            .map_err(|error| unreadable(damage("the FlatGeobuf header", &error)))?;
        let index = index_length(header.features_count(), header.index_node_size())
            .ok_or_else(|| unreadable("the FlatGeobuf header states an impossible index"))?;
        if !skip(source, index)? {
            return Err(unreadable("the FlatGeobuf index is cut short"));
        }
        Ok(Self {
            kind: header.geometry_type(),
            schema: Schema::new(header.columns().into_iter().flatten()),
            crs: crs(&header).map(Arc::new),
            promised: header.features_count(),
            count: 0,
            offset: MAGIC_LENGTH + buffer.len() as u64 + index,
            is_lost: false,
            has_garbled_text: false,
        })
    }

    pub(crate) fn record(
        &mut self,
        source: &mut Source<impl BufRead>,
    ) -> io::Result<Option<Record>> {
        if self.is_lost || (source.fill_buf()?.is_empty() && self.count as u64 >= self.promised) {
            return Ok(None);
        }
        let (mut buffer, was_garbled) = (Vec::new(), self.has_garbled_text);
        let mut attributes = Attributes { crs: self.crs.clone(), ..Attributes::default() };
        self.count += 1;
        self.is_lost = !read_buffer(source, &mut buffer)? || buffer.len() < 8;
        let geometry = match self.promised {
            _ if !self.is_lost => self.feature(&buffer, &mut attributes),
            0 => Err("the feature is cut short; reading stops here".into()),
            all => Err(format!("the feature, one of {all}, is cut short; reading stops here")),
        };
        if self.has_garbled_text && !was_garbled {
            let message = format!("feature {}: bytes that are not UTF-8 became U+FFFD", self.count);
            source.notices.push(Notice::loss(0, message));
        }
        let record = layer::record(self.count, self.offset, attributes, geometry);
        self.offset += buffer.len() as u64;
        Ok(Some(record))
    }

    fn feature(&mut self, buffer: &[u8], attributes: &mut Attributes) -> Result<Geometry, String> {
        let feature = flatgeobuf::size_prefixed_root_as_feature_with_opts(&limits(buffer), buffer)
            .map_err(|error| damage("the feature", &error))?;
        let own = feature.columns().filter(|columns| !columns.is_empty()).map(Schema::new);
        let values = feature.properties().map_or(&[][..], |values| values.bytes());
        let schema = own.as_ref().unwrap_or(&self.schema);
        attributes.properties = schema.properties(values, &mut self.has_garbled_text)?;
        feature.geometry().map_or(Ok(layer::null()), |shape| geometry::read(shape, self.kind))
    }
}

/// Reads a buffer with its length in front, and returns whether it is whole.
fn read_buffer(source: &mut Source<impl BufRead>, buffer: &mut Vec<u8>) -> io::Result<bool> {
    let limit = source.limit();
    read_bytes(&mut *source, 4, limit, buffer)?;
    let length = bytes_at(buffer, 0).map(u32::from_le_bytes);
    length.map_or(Ok(false), |length| read_bytes(source, length.into(), limit, buffer))
}

/// Passes over bytes that count towards no record, and returns whether there were that many.
fn skip(source: &mut Source<impl BufRead>, mut length: u64) -> io::Result<bool> {
    while length > 0 {
        source.start_record();
        let step = length.min(source.fill_buf()?.len() as u64);
        if step == 0 {
            break;
        }
        source.consume(step as usize);
        length -= step;
    }
    source.start_record();
    Ok(length == 0)
}

/// The bytes of a packed tree over `count` features, which has a root even above a single leaf.
fn index_length(count: u64, node_size: u16) -> Option<u64> {
    match (count, node_size) {
        (0, _) | (_, 0) => return Some(0),
        (_, 1) => return None,
        _ => {}
    }
    let (mut level, mut nodes) = (count, u128::from(count));
    loop {
        level = level.div_ceil(node_size.into());
        nodes += u128::from(level);
        if level == 1 {
            return (nodes * NODE_LENGTH).try_into().ok();
        }
    }
}

/// Parts of a buffer can point to the same data, so a small one could stand for a huge geometry.
fn limits(buffer: &[u8]) -> VerifierOptions {
    VerifierOptions {
        max_depth: MAX_NESTING + 3,
        max_tables: buffer.len() / 4,
        max_apparent_size: buffer.len().saturating_mul(8),
        ..VerifierOptions::default()
    }
}

fn damage(what: &str, error: &InvalidFlatbuffer) -> String {
    let reason = error.to_string();
    let reason = reason.lines().next().unwrap_or_default().trim_end_matches('.');
    format!("{what} is damaged ({reason})")
}

fn crs(header: &Header<'_>) -> Option<Crs> {
    let crs = header.crs()?;
    let stated = |text: Option<&str>| text.filter(|text| !text.is_empty()).map(String::from);
    let code = (crs.code() != 0).then(|| crs.code().to_string()).or(stated(crs.code_string()));
    match code {
        Some(code) => Some(Crs::Code(stated(crs.org()).unwrap_or("EPSG".into()), code)),
        None => stated(crs.wkt()).map(Crs::Definition),
    }
}
