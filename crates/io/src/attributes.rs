//! What a record carries beside its geometry.

use std::sync::Arc;

use serde_json::Value;

use crate::Notice;
use crate::crs::{Crs, Label, ReferenceSystem};

/// A record's id and properties, as JSON text, and its reference system.
///
/// The text is the input's without its white space, so the order of keys, the digits of numbers
/// and the escapes in strings all survive. It is always valid JSON.
#[derive(Clone, Debug, Default, Eq)]
pub struct Attributes {
    pub(crate) id: Option<String>,
    pub(crate) properties: Option<String>,
    pub(crate) crs: Option<Arc<Crs>>,
    pub(crate) is_garbled: bool,
    /// What adding measures has changed, for the writer to tell.
    pub(crate) notice: Option<Box<Notice>>,
}

impl Attributes {
    /// Attributes whose values are all text, which is escaped here.
    pub fn from_text<'a>(
        id: Option<&str>,
        properties: impl IntoIterator<Item = (&'a str, &'a str)>,
    ) -> Self {
        let member = |(name, value)| format!("{}:{}", Value::from(name), Value::from(value));
        let members: Vec<_> = properties.into_iter().map(member).collect();
        Self {
            id: id.map(|id| Value::from(id).to_string()),
            properties: (!members.is_empty()).then(|| format!("{{{}}}", members.join(","))),
            ..Self::default()
        }
    }

    /// The id as JSON, such as `7` or `"a"`.
    pub fn id(&self) -> Option<&str> {
        self.id.as_deref()
    }

    /// The properties as a JSON object.
    pub fn properties(&self) -> Option<&str> {
        self.properties.as_deref()
    }

    /// Whether the id or the properties have U+FFFD in place of bytes that did not fit the file's
    /// [encoding](crate::ReadOptions::encoding).
    pub fn is_garbled(&self) -> bool {
        self.is_garbled
    }

    /// The reference system that the source states: a code such as `EPSG:27700`, or else all that
    /// the source says. One that follows the features of a GeoJSON collection is not known here,
    /// but still reaches a [`Writer`](crate::Writer).
    pub fn crs(&self) -> Option<String> {
        self.label().map(|label| label.identity)
    }

    /// The same system, to compare with others.
    pub fn reference_system(&self) -> Option<ReferenceSystem> {
        self.label().map(ReferenceSystem::new)
    }

    /// The same once the record's file has been read to its end, so also one that follows the features.
    pub fn final_reference_system(&self) -> Option<ReferenceSystem> {
        match self.crs.as_deref()? {
            Crs::Trailing(cell) => Label::of(cell.get()?).map(ReferenceSystem::new),
            _ => self.reference_system(),
        }
    }

    /// Whether both state their reference system in the same words, or state none. That is quick to tell.
    pub fn has_crs_of(&self, other: &Self) -> bool {
        self.crs == other.crs
    }

    /// The reference system alone, for a result that stands for several records.
    #[must_use]
    pub fn only_crs(&self) -> Self {
        Self { crs: self.crs.clone(), ..Self::default() }
    }

    fn label(&self) -> Option<Label> {
        Label::of(self.crs.as_deref()?)
    }
}

/// Spellings of one reference system are equal, and WGS 84 equals none, as in GeoJSON.
impl PartialEq for Attributes {
    fn eq(&self, other: &Self) -> bool {
        let system = |attributes: &Self| attributes.label().filter(|label| !label.is_wgs84());
        (&self.id, &self.properties, system(self)) == (&other.id, &other.properties, system(other))
    }
}
