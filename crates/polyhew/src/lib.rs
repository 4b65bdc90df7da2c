//! Exact polygon algorithms: triangulate once, then see, route, guard and cut.
//!
//! This crate gathers the `polyhew-*` crates as modules, each behind a feature of the same name.
//! All are on by default, and each can also be used alone.
//!
//! ```
//! use polyhew::decompose::{Algorithm, decompose};
//! use polyhew::{Polygon, Scene};
//!
//! let ell = Polygon::from_rings([[[0, 0], [4, 0], [4, 2], [2, 2], [2, 4], [0, 4]]])?;
//! assert_eq!(decompose(&ell, Algorithm::Auto)?.pieces().len(), 2);
//! assert!(!Scene::new(&ell).sees([4, 1], [1, 4])?);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To | Start with | In the module |
//! | --- | --- | --- |
//! | validate rings | `Polygon::from_rings` | `polygon` |
//! | make invalid rings valid | `repair` | `repair` |
//! | outline a tile map or a sprite | `trace` | `polygon` |
//! | drop vertices within a distance | `simplify` | `polygon` |
//! | merge, subtract, grow or shrink | `overlay`, `offset` | `overlay` |
//! | test many points or shapes, or clip lines | `Prepared` | `overlay` |
//! | fill an index buffer | `Triangulator` | `triangulate` |
//! | mesh with bounds on angle and area | `refine` | `triangulate` |
//! | triangulate points, or find their cells | `Delaunay`, `Voronoi` | `triangulate` |
//! | see, route or guard | `Scene` | `visibility` |
//! | move agents with a radius among obstacles | `Navigator` | `navigate` |
//! | cut into convex or other pieces | `decompose` | `decompose` |
//! | find a hull or an enclosing shape | `Hull` | `enclose` |
//! | place a label | `largest_circle` | `enclose` |
//! | make random polygons | `Recipe` | `generate` |
//! | do any of that on many unchecked records, with Z | `Job` | `layer` |
//! | read and write files | `Reader`, `Writer` | `io` |
//!
//! The default features `csv`, `ellipse` and `svg-input` bring in nalgebra and parsers. The features
//! `geo-traits`, `geo-types`, `mint`, `nalgebra` and `serde` convert to and from those crates' types,
//! and are off by default. So are `shapefile`, `flatgeobuf`, `gzip`, `png` and `pnm`, with which `io` reads
//! those formats, and `epsg`, with which it compares reference systems. All but `generate`,
//! `geo-traits`, `navigate`, `layer`, `io` and its formats work without `std`.

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "dcel")]
pub use polyhew_dcel as dcel;
#[cfg(feature = "decompose")]
pub use polyhew_decompose as decompose;
#[cfg(feature = "enclose")]
pub use polyhew_enclose as enclose;
#[cfg(feature = "generate")]
pub use polyhew_generate as generate;
#[cfg(feature = "io")]
pub use polyhew_io as io;
#[cfg(feature = "layer")]
pub use polyhew_layer as layer;
#[cfg(feature = "navigate")]
pub use polyhew_navigate as navigate;
#[cfg(feature = "overlay")]
pub use polyhew_overlay as overlay;
#[cfg(feature = "polygon")]
pub use polyhew_polygon::{
    self as polygon, FillRule, Geometry, Limits, MultiPolygon, OverLimit, Polygon, PolygonError,
    PolygonErrorKind, Polygonal, Resource, Rings, UnknownName,
};
pub use polyhew_predicates::{self as predicates, Bounds, Point};
#[cfg(feature = "repair")]
pub use polyhew_repair as repair;
#[cfg(all(feature = "triangulate", feature = "nalgebra"))]
pub use polyhew_triangulate::Plane;
#[cfg(feature = "triangulate")]
pub use polyhew_triangulate::{self as triangulate, Algorithm, Mesh, Triangulator};
#[cfg(feature = "visibility")]
pub use polyhew_visibility::{self as visibility, Scene, Scratch};
#[cfg(feature = "winding")]
pub use polyhew_winding as winding;

#[cfg(doctest)]
#[doc = include_str!(concat!("../", env!("CARGO_PKG_README")))]
struct ReadmeExamples;

#[cfg(all(doctest, feature = "geo-types", feature = "nalgebra", feature = "serde"))]
#[doc = include_str!("../../../docs/types.md")]
struct TypesExamples;
