//! Well-known text (OGC Simple Features), with PostGIS's extensions.
//!
//! The parser is our own. The `wkt` crate takes about as long to parse a file as `validate` takes for all
//! of it, and gives no line or column.

mod extent;
mod parser;
mod words;
mod write;

pub(crate) use extent::next_record;
pub(crate) use parser::parse;
pub(crate) use words::{srid_length, starts_geometry};
pub(crate) use write::write;
