//! Well-known text (OGC Simple Features), with PostGIS's extensions.
//!
//! The parser is our own. The `wkt` crate takes longer to parse a file than `validate` takes for all of
//! it, gives no line or column, and knows no `TIN`, `MULTISURFACE` or `SRID=`.

mod extent;
mod parser;
mod words;
mod write;

pub(crate) use extent::next_record;
pub(crate) use parser::parse;
pub(crate) use words::{srid_length, starts_geometry};
pub(crate) use write::write;
