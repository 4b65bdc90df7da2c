//! Well-known text (OGC Simple Features), with PostGIS's extensions.
//!
//! The parser is our own because a file of many geometries needs errors with a line and a column,
//! and a way to carry on after one.

mod curves;
mod lexer;
mod parser;
mod plain;
mod reader;
mod token;
mod write;

pub(crate) use reader::WktReader;
pub(crate) use reader::parse_line;
pub(crate) use token::{srid_length, starts_geometry};
pub(crate) use write::write;
