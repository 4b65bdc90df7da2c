//! The meaning of one JSON value: a feature, a geometry or nested arrays.

use std::sync::Arc;

use serde_json::value::RawValue;

use super::coordinates::{self, Shape};
use super::members::{Object, locate, stated_crs, without_white_space};
use super::non_finite::Mended;
use super::plain::Plain;
use super::{Parsed, arrays, fault, foreign};
use crate::crs::{Crs, Label};
use crate::error::quoted;
use crate::record::{MAX_NESTING, too_deep};
use crate::source::Place;
use crate::{Attributes, Geometry, Notice, Record};

const NON_FINITE: &str = "NaN and Infinity are not JSON, and were read as null";
const TWO_SYSTEMS: &str = "the parts of a record differ in their `crs`; only the last is kept";

/// Reads the value `text`, which starts at `place`. A bad geometry keeps its feature's attributes.
pub(crate) fn parse(text: &str, place: Place) -> Record {
    read(text, place, &mut Vec::new())
}

/// As [`parse`], and adds the notices that are not there yet.
pub(crate) fn read(text: &str, place: Place, notices: &mut Vec<Notice>) -> Record {
    read_plain(text, place).unwrap_or_else(|| read_any(text, place, notices))
}

/// By the shortcut of [`plain`](super::plain), for a record that is good and needs no notice.
fn read_plain(text: &str, place: Place) -> Option<Record> {
    let Plain { attributes, polygons } = Plain::of(text)?;
    let geometry = Geometry { polygons, ..Geometry::default() };
    Some(Record { attributes, ..Record::new(place.line, Ok(geometry)) })
}

fn read_any(text: &str, place: Place, notices: &mut Vec<Notice>) -> Record {
    let mut tell = |notice: Notice| {
        if notices.iter().all(|told| told.message != notice.message) {
            notices.push(notice);
        }
    };
    let place_of = |offset: usize| place.after(&text.as_bytes()[..offset]);
    let mut found = Found::default();
    let outcome = found.value(text).or_else(|fault| {
        let Some(mended) = Mended::of(text) else { return Err(fault.within(text)) };
        found = Found::default();
        let outcome = found.value(&mended.text).map_err(|fault| fault.within(&mended.text));
        outcome.map_err(|(offset, message)| mended.trace(offset, message))?;
        tell(Notice::loss(place_of(mended.first()).line, NON_FINITE));
        Ok(())
    });
    let Found { attributes, geometry, guess, has_two_systems } = found;
    if let (Some(guess), Ok(())) = (guess, &outcome) {
        tell(Notice::guess(place.line, guess));
    }
    if has_two_systems {
        tell(Notice::loss(place.line, TWO_SYSTEMS));
    }
    let geometry = outcome.map(|()| geometry).map_err(|(at, message)| place_of(at).error(message));
    Record { attributes, ..Record::new(place.line, geometry) }
}

/// Checks a collection whose features are cut out, and returns its reference system. An error
/// comes with its offset.
pub(super) fn check_collection(text: &str) -> Result<Option<Arc<Crs>>, (usize, String)> {
    fn check(text: &str) -> Parsed<'_, Option<Arc<Crs>>> {
        let object = Object::parse(text)?;
        match kind(&object)? {
            (kind, _) if kind == "featurecollection" => Ok(crs(&object)),
            (_, at) => fault(at, format!("expected FeatureCollection, found {}", quoted(at))),
        }
    }
    check(text).or_else(|fault| {
        let Some(mended) = Mended::of(text) else { return Err(fault.within(text)) };
        let outcome = check(&mended.text).map_err(|fault| fault.within(&mended.text));
        outcome.map_err(|(offset, message)| mended.trace(offset, message))
    })
}

/// The reference system in the text of a collection up to the `[` of its features.
pub(super) fn leading_crs(head: &str) -> Option<Arc<Crs>> {
    if !head.as_bytes().windows(3).any(|word| word.eq_ignore_ascii_case(b"crs")) {
        return None;
    }
    let text = Mended::of(head).map_or_else(|| head.to_owned(), |mended| mended.text) + "]}";
    crs(&Object::parse(&text).ok()?)
}

/// What has been read of a value.
#[derive(Default)]
struct Found {
    attributes: Attributes,
    geometry: Geometry,
    guess: Option<&'static str>,
    has_two_systems: bool,
}

impl Found {
    fn value<'a>(&mut self, text: &'a str) -> Parsed<'a> {
        if text.starts_with('[') {
            let checked: &RawValue =
                serde_json::from_str(text).map_err(|error| locate(text, &error))?;
            let shape;
            (shape, self.guess) = arrays::shape(checked.get());
            return coordinates::read(checked.get(), shape, &mut self.geometry);
        }
        let object = Object::parse(text)?;
        match kind(&object) {
            Ok((kind, _)) if kind == "feature" => self.feature(&object),
            _ if object.is_position() => coordinates::read(text, Shape::Point, &mut self.geometry),
            _ => self.geometry(&object, 0),
        }
    }

    fn feature<'a>(&mut self, object: &Object<'a>) -> Parsed<'a> {
        self.note_crs(object);
        match object.get_unless_null("id") {
            Some(id) if id.starts_with(['{', '[', 't', 'f']) => {
                return fault(id, "an id must be a string or a number");
            }
            id => self.attributes.id = id.map(str::to_owned),
        }
        match object.get_unless_null("properties") {
            Some(other) if !other.starts_with('{') => {
                return fault(other, "properties must be an object or null");
            }
            properties => self.attributes.properties = properties.map(without_white_space),
        }
        match object.require("geometry")? {
            "null" => self.geometry.is_null = true,
            text => self.geometry(&Object::parse(text)?, 0)?,
        }
        Ok(())
    }

    fn geometry<'a>(&mut self, object: &Object<'a>, depth: usize) -> Parsed<'a> {
        let (kind, at) = kind(object)?;
        self.note_crs(object);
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
                return (members.iter()).try_for_each(|member| {
                    self.geometry(&Object::parse(member.get())?, depth + 1)
                });
            }
            "featurecollection" => {
                return fault(
                    at,
                    "a FeatureCollection must be outermost, with an array `features`",
                );
            }
            "topology" => return fault(at, foreign::TOPOJSON),
            _ => return fault(at, format!("expected a geometry type, found {}", quoted(at))),
        };
        coordinates::read(object.require("coordinates")?, shape, &mut self.geometry)
    }

    fn note_crs(&mut self, object: &Object<'_>) {
        let Some(crs) = crs(object) else { return };
        if let Some(earlier) = self.attributes.crs.replace(crs.clone()) {
            self.has_two_systems |= earlier != crs && Label::of(&earlier) != Label::of(&crs);
        }
    }
}

/// The type in lower case, and as written.
fn kind<'a>(object: &Object<'a>) -> Parsed<'a, (String, &'a str)> {
    let text = object.require("type").or_else(|missing| {
        fault(object.text, foreign::recognise(object).map_or(missing.message, Into::into))
    })?;
    let mut kind = serde_json::from_str::<String>(text).unwrap_or_default();
    kind.make_ascii_lowercase();
    Ok((kind, text))
}

fn crs(object: &Object<'_>) -> Option<Arc<Crs>> {
    stated_crs(object.get("crs")?)
}

#[test]
fn the_shortcut_agrees_with_the_whole_parser() {
    let texts = [
        r#"{"type":"Feature","id":1,"properties":{"a":[1]},"geometry":{"type":"Polygon","coordinates":[[[0,0],[4.5,0],[0,-3e1]], [ [1, 1],[2,1] ]]}}"#,
        r#"{"coordinates": [[[[0,0],[10,0],[0,1]]],[[[2,0.5],[3,0],[2,1]]]],"type":"MultiPolygon"}"#,
        r#"{"type":"Feature","properties":{"coordinates":[[[0,0]]]},"geometry":{"type":"Polygon","coordinates":[]}}"#,
        r#"{ "type": "Feature", "bbox": [0, 1], "geometry": { "cr": 1, "type": "Polygon", "coordinates": [ [ [ 0, 1 ] ] ] }, "properties": { "a b": null }, "id": "7" }"#,
        r#"{"type":"Polygon","x":1,"y":2,"i":3,"rs":"EPSG:2056","coordinates":[[[0,0]]]}"#,
        r#"{"type":"Feature","rs":1,"geometry":{"crs":null,"type":"Polygon","crs":{"a":2},"rs":{},"coordinates":[[[0,0]]]},"cr":3}"#,
        "{\n\t\"type\" : \"Polygon\",\r\n\t\"coordinates\": [\n  [\n   [\n\t0,\n\t1\n   ]\n  ]\n ]\n}",
    ];
    let (mut random, place, mut taken) =
        (fastrand::Rng::with_seed(1), Place { line: 1, column: 1 }, 0);
    for text in texts.iter().cycle().take(30_000) {
        let (mut text, at) = (text.to_string(), random.usize(1..text.len()));
        text.replace_range(
            at..at + random.usize(..2),
            random
                .choice([
                    "", " ", "0", ".", "-", "+", "e", ",", "[", "]", "\"", "\\", "\t", "c", "d",
                    "S", "s", "\n", "\x0c",
                ])
                .unwrap(),
        );
        if let Some(record) = read_plain(&text, place) {
            assert_eq!(record, read_any(&text, place, &mut Vec::new()), "{text}");
            taken += 1;
        }
    }
    assert!(taken > 1_000, "{taken}");
}
