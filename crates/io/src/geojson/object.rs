//! The meaning of one JSON value: a feature, a geometry or nested arrays.

use std::collections::BTreeMap;

use serde_json::value::RawValue;

use super::coordinates::{self, Shape};
use super::{Fault, Parsed, fault};
use crate::error::quoted;
use crate::geometry::{MAX_NESTING, too_deep};
use crate::source::Place;
use crate::{Attributes, Geometry, Record};

/// Reads the value `text`, which starts at `place`. A bad geometry keeps its feature's attributes.
pub(crate) fn parse(text: &str, place: Place) -> Record {
    let (mut attributes, mut found) = (Attributes::default(), Geometry::default());
    let geometry = match value(text, &mut attributes, &mut found) {
        Ok(()) => Ok(found),
        Err(fault) => {
            Err(place.after(&text.as_bytes()[..fault.offset_in(text)]).error(fault.message))
        }
    };
    Record { attributes, ..Record::new(place.line, geometry) }
}

/// Checks a collection whose features are cut out. An error comes with its offset.
pub(super) fn check_collection(text: &str) -> Result<(), (usize, String)> {
    let check = || match Object::parse(text)?.kind()? {
        (kind, _) if kind == "featurecollection" => Ok(()),
        (_, at) => fault(at, format!("expected FeatureCollection, found {}", quoted(at))),
    };
    check().map_err(|fault| (fault.offset_in(text), fault.message))
}

fn value<'a>(text: &'a str, attributes: &mut Attributes, found: &mut Geometry) -> Parsed<'a> {
    if text.starts_with('[') {
        let checked: &RawValue =
            serde_json::from_str(text).map_err(|error| locate(text, &error))?;
        return coordinates::read(checked.get(), Shape::of_arrays(text), found);
    }
    let object = Object::parse(text)?;
    if object.kind()?.0 != "feature" {
        return geometry(&object, 0, found);
    }
    let [id, properties] = ["id", "properties"].map(|key| object.get(key).filter(|&v| v != "null"));
    match id {
        Some(id) if id.starts_with(['{', '[', 't', 'f']) => {
            return fault(id, "an id must be a string or a number");
        }
        _ => attributes.id = id.map(str::to_owned),
    }
    match properties {
        Some(other) if !other.starts_with('{') => {
            return fault(other, "properties must be an object or null");
        }
        _ => attributes.properties = properties.map(without_white_space),
    }
    match object.require("geometry")? {
        "null" => found.is_null = true,
        text => geometry(&Object::parse(text)?, 0, found)?,
    }
    Ok(())
}

fn geometry<'a>(object: &Object<'a>, depth: usize, found: &mut Geometry) -> Parsed<'a> {
    let (kind, at) = object.kind()?;
    let shape = match &kind[..] {
        "point" => Shape::Point,
        "multipoint" => Shape::Points,
        "linestring" => Shape::Line,
        "multilinestring" => Shape::Lines,
        "polygon" => Shape::Polygon,
        "multipolygon" => Shape::Polygons,
        "geometrycollection" if depth == MAX_NESTING => return fault(at, too_deep()),
        "geometrycollection" => {
            let list = object.require("geometries")?;
            let members: Vec<&RawValue> =
                serde_json::from_str(list).or_else(|_| fault(list, "expected an array"))?;
            return (members.iter())
                .try_for_each(|member| geometry(&Object::parse(member.get())?, depth + 1, found));
        }
        "featurecollection" => {
            return fault(at, "a FeatureCollection must be outermost, with an array `features`");
        }
        "topology" => return fault(at, "TopoJSON is not read; convert it to GeoJSON"),
        _ => return fault(at, format!("expected a geometry type, found {}", quoted(at))),
    };
    coordinates::read(object.require("coordinates")?, shape, found)
}

/// An object whose members are checked, but still text.
struct Object<'a> {
    text: &'a str,
    members: BTreeMap<String, &'a RawValue>,
}

impl<'a> Object<'a> {
    fn parse(text: &'a str) -> Parsed<'a, Self> {
        if !text.starts_with('{') {
            return fault(text, format!("expected an object, found {}", quoted(text)));
        }
        Ok(Self {
            text,
            members: serde_json::from_str(text).map_err(|error| locate(text, &error))?,
        })
    }

    fn get(&self, key: &str) -> Option<&'a str> {
        let in_any_case = || self.members.iter().find(|(name, _)| name.eq_ignore_ascii_case(key));
        self.members.get_key_value(key).or_else(in_any_case).map(|(_, &value)| value.get())
    }

    fn require(&self, key: &str) -> Parsed<'a, &'a str> {
        let missing = || fault(self.text, format!("the object has no `{key}`, as GeoJSON needs"));
        self.get(key).map_or_else(missing, Ok)
    }

    /// The type in lower case, and as written.
    fn kind(&self) -> Parsed<'a, (String, &'a str)> {
        let text = self.require("type")?;
        Ok((serde_json::from_str::<String>(text).unwrap_or_default().to_ascii_lowercase(), text))
    }
}

/// Turns serde_json's line and column, which count within `text`, into a place in it.
fn locate<'a>(text: &'a str, error: &serde_json::Error) -> Fault<'a> {
    if error.is_eof() {
        return Fault {
            at: &text[text.trim_end().len()..],
            message: "the JSON is cut short".into(),
        };
    }
    let earlier_lines = text.split_inclusive('\n').take(error.line().saturating_sub(1));
    let offset = earlier_lines.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
    let at = (0..=offset).rev().find_map(|offset| text.get(offset..)).unwrap_or(text);
    let message = match ["NaN", "Infinity"].into_iter().find(|word| at.starts_with(word)) {
        Some(word) => format!("JSON does not allow {word}"),
        None => {
            let whole = error.to_string();
            format!("bad JSON: {}", whole.split(" at line ").next().unwrap_or(&whole))
        }
    };
    Fault { at, message }
}

impl Fault<'_> {
    fn offset_in(&self, text: &str) -> usize {
        self.at.as_ptr().addr() - text.as_ptr().addr()
    }
}

/// Puts valid JSON on one line, and changes none of its tokens.
fn without_white_space(json: &str) -> String {
    let (mut is_in_string, mut is_escaped) = (false, false);
    let is_kept = |&character: &char| {
        is_in_string ^= character == '"' && !is_escaped;
        is_escaped = character == '\\' && !is_escaped;
        is_in_string || !character.is_ascii_whitespace()
    };
    json.chars().filter(is_kept).collect()
}
