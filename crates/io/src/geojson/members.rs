//! The members of a JSON object, checked by serde_json but kept as text.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde_json::value::RawValue;

use super::{Fault, Parsed, fault};
use crate::crs::Crs;
use crate::error::quoted;

pub(super) struct Object<'a> {
    pub(super) text: &'a str,
    members: BTreeMap<String, &'a RawValue>,
}

impl<'a> Object<'a> {
    pub(super) fn parse(text: &'a str) -> Parsed<'a, Self> {
        if !text.starts_with('{') {
            return fault(text, format!("expected an object, found {}", quoted(text)));
        }
        Ok(Self {
            text,
            members: serde_json::from_str(text).map_err(|error| locate(text, &error))?,
        })
    }

    /// The object that `text` starts with.
    pub(super) fn leading(text: &'a str) -> Option<Self> {
        let mut values = serde_json::Deserializer::from_str(text).into_iter();
        let members = values.next()?.ok()?;
        Some(Self { text: &text[..values.byte_offset()], members })
    }

    pub(super) fn get(&self, key: &str) -> Option<&'a str> {
        let in_any_case = || self.members.iter().find(|(name, _)| name.eq_ignore_ascii_case(key));
        self.members.get_key_value(key).or_else(in_any_case).map(|(_, &value)| value.get())
    }

    pub(super) fn get_unless_null(&self, key: &str) -> Option<&'a str> {
        self.get(key).filter(|&value| value != "null")
    }

    pub(super) fn has_any(&self, keys: &[&str]) -> bool {
        keys.iter().any(|key| self.get(key).is_some())
    }

    pub(super) fn has_only(&self, keys: &[&str]) -> bool {
        self.members.keys().all(|name| keys.iter().any(|key| name.eq_ignore_ascii_case(key)))
    }

    pub(super) fn require(&self, key: &str) -> Parsed<'a, &'a str> {
        let missing = || fault(self.text, format!("the object has no `{key}`, as GeoJSON needs"));
        self.get(key).map_or_else(missing, Ok)
    }

    /// Whether it is a position such as `{"x":1,"y":2}`, and no feature or geometry besides.
    pub(super) fn is_position(&self) -> bool {
        let others = ["geometry", "geometries", "coordinates", "spatialReference"];
        self.get("x").is_some() && self.get("y").is_some() && !self.has_any(&others)
    }
}

/// Turns serde_json's line and column, which count within `text`, into a place in it.
pub(super) fn locate<'a>(text: &'a str, error: &serde_json::Error) -> Fault<'a> {
    if error.is_eof() {
        return Fault {
            at: &text[text.trim_end().len()..],
            message: "the JSON is cut short".into(),
        };
    }
    let earlier_lines = text.split_inclusive('\n').take(error.line().saturating_sub(1));
    let offset = earlier_lines.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
    let at = (0..=offset).rev().find_map(|offset| text.get(offset..)).unwrap_or(text);
    let whole = error.to_string();
    Fault {
        at,
        message: format!("bad JSON: {}", whole.split(" at line ").next().unwrap_or(&whole)),
    }
}

/// Puts valid JSON on one line, and changes none of its tokens.
pub(super) fn without_white_space(json: &str) -> String {
    let mut strings = Strings::default();
    let mut tight = json.to_owned();
    tight.retain(|character| strings.include(character) || !character.is_ascii_whitespace());
    tight
}

/// Follows JSON from its start, a character at a time.
#[derive(Default)]
pub(super) struct Strings {
    is_open: bool,
    is_escaped: bool,
}

impl Strings {
    /// Whether a string is open after the next character.
    pub(super) fn include(&mut self, character: char) -> bool {
        self.is_open ^= character == '"' && !self.is_escaped;
        self.is_escaped = character == '\\' && !self.is_escaped;
        self.is_open
    }
}

/// The system in the value of a `crs`. Serializers write an unset one as null or empty, which is none.
pub(super) fn stated_crs(value: &str) -> Option<Arc<Crs>> {
    let json = without_white_space(value);
    (!matches!(&json[..], "null" | "{}" | r#""""#)).then(|| Arc::new(Crs::Member(json)))
}
