//! Polygons from and to other crates' types. Whatever comes in is validated.

#[cfg(feature = "geo-traits")]
mod geo_traits;
#[cfg(feature = "geo-types")]
mod geo_types;
#[cfg(feature = "serde")]
mod serde;
