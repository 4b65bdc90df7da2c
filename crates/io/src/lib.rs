//! File formats for polyhew: reads WKT; writes WKT, JSON and SVG.
//!
//! A reader yields one [`Record`] for each [`Geometry`] of a file, and carries on after a bad one.
//! A [`Writer`] takes one [`Answer`] for each, or for each query about it. Nothing here validates
//! or computes geometry.
//!
//! ```
//! use polyhew_io::{Answer, Format, WktReader, Writer};
//!
//! let mut writer = Writer::new(Vec::new(), Format::Json);
//! for record in WktReader::new("polygon z ((0 0 7, 4 0 7, 0 3 7))".as_bytes()) {
//!     for polygon in record?.geometry?.polygons {
//!         writer.write(&Answer::Polygon(polygon))?;
//!     }
//! }
//! assert_eq!(
//!     String::from_utf8(writer.finish()?)?.trim_end(),
//!     r#"{"vertices":[[0,0],[4,0],[0,3]],"polygons":[{"rings":[[0,3]]}]}"#
//! );
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod answer;
mod attributes;
mod encoding;
mod error;
mod geometry;
mod json;
mod partition;
mod reader;
mod svg;
mod text;
mod wkt;
mod writer;

pub use answer::{Answer, Guards, Region, Route, Triangulation};
pub use attributes::Attributes;
pub use encoding::{Encoding, decode};
pub use error::SyntaxError;
pub use geometry::{Fill, Geometry, Record, Rings};
pub use partition::{Diagonal, Partition};
pub use reader::{ReadOptions, Reader};
pub use svg::Layout;
pub use wkt::WktReader;
pub use writer::{Format, Rendered, Writer};
