//! Which system a source means, and how GeoJSON spells it.

use serde_json::Value;

use super::Crs;
use super::definition::Element;
use crate::error::quoted;

/// A reference system, ready to be compared and written.
#[derive(Clone, Debug)]
pub(crate) struct Label {
    /// A code such as `EPSG:27700`, or else all that the source said.
    pub(crate) identity: String,
    /// The value of a `crs` member, as the GeoJSON of 2008 defines it.
    pub(super) member: String,
    /// Whether the member holds a whole definition, for want of a code.
    pub(super) is_definition: bool,
}

impl Label {
    /// A trailing system has none, as it may not have been read yet.
    pub(crate) fn of(crs: &Crs) -> Option<Self> {
        Some(match crs {
            Crs::Code(authority, code) => Self::of_code(authority, code),
            Crs::Definition(text) => Self::of_definition(text.trim()),
            // PostGIS lists Esri's systems among EPSG's, under their own numbers.
            Crs::Srid(srid @ (53_000..55_000 | 102_000..105_000)) => {
                Self::of_code("ESRI", &srid.to_string())
            }
            Crs::Srid(srid) => Self::of_code("EPSG", &srid.to_string()),
            Crs::Member(json) => Self::of_member(json),
            Crs::Trailing(_) => return None,
        })
    }

    /// Whether it is the system that GeoJSON has without a label.
    pub(crate) fn is_wgs84(&self) -> bool {
        matches!(&self.identity[..], "EPSG:4326" | "OGC:CRS84" | "CRS:84" | "WGS84" | "WGS 84")
    }

    /// Its name for a message.
    pub(super) fn quoted(&self) -> String {
        quoted(Element::parse(&self.identity).map_or(&self.identity[..], Element::name))
    }

    fn of_code(authority: &str, code: &str) -> Self {
        let authority = authority.to_ascii_uppercase();
        let member = named(&format!("urn:ogc:def:crs:{authority}::{code}"));
        let identity = format!("{authority}:{}", code.to_ascii_uppercase());
        Self { identity, member, is_definition: false }
    }

    fn of_definition(text: &str) -> Self {
        let root = Element::parse(text);
        match root.and_then(Element::code).filter(is_code) {
            Some((authority, code)) => Self::of_code(authority, code),
            None if root.is_some_and(Element::is_wgs84) => Self::of_code("EPSG", "4326"),
            None => Self { identity: text.into(), member: named(text), is_definition: true },
        }
    }

    fn of_name(name: &str) -> Self {
        match code_in(name).filter(is_code) {
            _ if Element::parse(name).is_some() => Self::of_definition(name),
            Some((authority, code)) => Self::of_code(authority, code),
            None => Self { identity: name.into(), member: named(name), is_definition: false },
        }
    }

    /// An object is written as it was read. A bare name or number is given the standard form.
    fn of_member(json: &str) -> Self {
        let of_value = |value: &Value| match value {
            Value::String(name) => Some(Self::of_name(name)),
            Value::Number(code) => Some(Self::of_code("EPSG", &code.to_string())),
            _ => None,
        };
        let value: Value = serde_json::from_str(json).unwrap_or_default();
        of_value(&value).unwrap_or_else(|| {
            let properties = &value["properties"];
            let inner = ["name", "code", "urn"].iter().find_map(|key| of_value(&properties[key]));
            let (identity, is_definition) =
                inner.map_or((json.into(), false), |inner| (inner.identity, inner.is_definition));
            Self { identity, member: json.into(), is_definition }
        })
    }
}

impl PartialEq for Label {
    fn eq(&self, other: &Self) -> bool {
        self.identity == other.identity
    }
}

fn is_code(&(authority, code): &(&str, &str)) -> bool {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || matches!(c, '_' | '.');
    [authority, code].iter().all(|word| !word.is_empty() && word.chars().all(is_plain))
}

fn named(name: &str) -> String {
    format!(r#"{{"type":"name","properties":{{"name":{}}}}}"#, Value::from(name))
}

/// The authority and the code in `27700`, `EPSG:27700`, or OGC's URN or URL for one system.
fn code_in(name: &str) -> Option<(&str, &str)> {
    match name.split([':', '/']).collect::<Vec<_>>()[..] {
        [code] if code.parse::<u32>().is_ok() => Some(("EPSG", code)),
        [authority, code]
        | [_, _, "def", "crs", authority, code]
        | [_, _, "def", "crs", authority, _, code]
        | [_, "", "", _, "def", "crs", authority, _, code] => Some((authority, code)),
        _ => None,
    }
}
