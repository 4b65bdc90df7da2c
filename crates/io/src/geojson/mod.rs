//! GeoJSON (RFC 7946), its line-delimited forms, and bare nested arrays.
//!
//! `values` cuts the stream into records by its brackets alone, so that a collection of any size
//! takes the memory of one feature and a bad feature spoils no other. `object` finds a record's members,
//! `arrays` tells its shape if it has no type, and `coordinates` reads the numbers.
//!
//! Objects and coordinates are parsed here, and all else by serde_json. With the `geojson` crate in their place,
//! `validate` took 1.3 to 1.4 times as long on borders, tiles and coastlines, and `triangulate` 1.2 times.
//! It also refuses what people's programs write: a Z of `null` or `NaN`, an empty point, a type in lower case.

mod arrays;
mod collection;
mod coordinates;
mod extent;
mod foreign;
mod measures;
mod members;
mod object;
mod raw;
pub(crate) mod remarks;
mod values;
mod write;

pub(crate) use object::{parse, read};
pub(crate) use values::Values;
pub(crate) use write::write;
