//! The coordinate reference system that a source states.
//!
//! Readers note a [`Crs`] as they find it. `label` tells which system that is and how GeoJSON
//! spells it, `system` compares two, and `carrier` decides where in the output it goes.

mod carrier;
mod definition;
mod label;
mod system;

use std::sync::{Arc, OnceLock};

pub(crate) use carrier::{Carrier, Room};
pub(crate) use label::Label;
pub use system::ReferenceSystem;

/// The reference system of a record's coordinates. It is passed on, and never applied.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Crs {
    /// An authority, such as `EPSG`, and its code.
    #[allow(dead_code, reason = "its readers are optional")]
    Code(String, String),
    /// A definition in well-known text, as a `.prj` file has it.
    #[allow(dead_code, reason = "its readers are optional")]
    Definition(String),
    /// The number that EWKT and EWKB have.
    Srid(i32),
    /// The value of a GeoJSON `crs`, as JSON without white space.
    Member(String),
    /// Whatever a GeoJSON collection states after its features. They share it, and it is set when
    /// the collection ends. Only a look after that gives the same result on every run.
    Trailing(OnceLock<Arc<Crs>>),
}

impl Crs {
    /// An SRID of 0 or less means that the system is unknown.
    pub(crate) fn of_srid(srid: Option<i32>) -> Option<Arc<Self>> {
        srid.filter(|&srid| srid > 0).map(|srid| Arc::new(Self::Srid(srid)))
    }
}
