//! The meaning of one JSON value: a feature, a geometry or nested arrays.

use std::sync::Arc;

use super::coordinates::{self, Shape};
use super::members::{Members, unexpected};
use super::raw::without_white_space;
use super::{arrays, foreign};
use crate::crs::{Crs, Label};
use crate::cursor::{Parsed, fault};
use crate::error::quoted;
use crate::record::{MAX_NESTING, too_deep};
use crate::source::Place;
use crate::{Attributes, Geometry, Notice, Record};

const NON_FINITE: &str = "NaN and Infinity are not JSON, and were read as null";
const TWO_SYSTEMS: &str = "the parts of a record differ in their `crs`; only the last is kept";
const SHAPES: [(&str, Shape); 6] = [
    ("Polygon", Shape::Polygon),
    ("MultiPolygon", Shape::Polygons),
    ("Point", Shape::Point),
    ("MultiPoint", Shape::Points),
    ("LineString", Shape::Line),
    ("MultiLineString", Shape::Lines),
];

/// Reads the value `text`, which starts at `place`. A bad geometry keeps its feature's attributes.
pub(crate) fn parse(text: &str, place: Place) -> Record {
    read(text, place, &mut Vec::new())
}

/// As [`parse`], and adds the notices that are not there yet.
pub(crate) fn read(text: &str, place: Place, notices: &mut Vec<Notice>) -> Record {
    let (text, mut found) = (text.trim_ascii_end(), Found::default());
    let geometry = found.record(text).map_err(|fault| fault.located(text, place));
    let Found { attributes, guess, non_finite, has_two_systems } = found;
    let line_of =
        |at: &str| place.after(&text.as_bytes()[..at.as_ptr().addr() - text.as_ptr().addr()]).line;
    let news = [
        non_finite.filter(|_| geometry.is_ok()).map(|at| Notice::loss(line_of(at), NON_FINITE)),
        guess.filter(|_| geometry.is_ok()).map(|guess| Notice::guess(place.line, guess)),
        has_two_systems.then(|| Notice::loss(place.line, TWO_SYSTEMS)),
    ];
    for notice in news.into_iter().flatten() {
        if notices.iter().all(|told| told.message != notice.message) {
            notices.push(notice);
        }
    }
    Record { attributes, ..Record::new(place.line, geometry) }
}

/// The reference system of a collection whose features are cut out. If it `is_whole`, its type is checked.
pub(super) fn collection_crs(text: &str, is_whole: bool) -> Parsed<'_, Option<Arc<Crs>>> {
    let mut found = Found::default();
    let object = found.object(text, 0)?;
    if is_whole && !is(object.kind()?, "FeatureCollection") {
        return fault(
            object.kind()?,
            format!("expected FeatureCollection, found {}", quoted(object.kind()?)),
        );
    }
    Ok(found.attributes.crs)
}

/// What has been read of a record, beside its geometry.
#[derive(Default)]
struct Found<'a> {
    attributes: Attributes,
    guess: Option<&'static str>,
    non_finite: Option<&'a str>,
    has_two_systems: bool,
}

/// What an object has, before it is known what it is.
#[derive(Default)]
struct Object<'a> {
    text: &'a str,
    rest: &'a str,
    kind: Option<&'a str>,
    coordinates: Option<&'a str>,
    geometry: Option<Parsed<'a, Geometry>>,
    geometries: Option<Parsed<'a, Geometry>>,
    /// With where each starts.
    id: Option<(&'a str, String)>,
    properties: Option<(&'a str, String)>,
    has_x: bool,
}

impl<'a> Found<'a> {
    fn record(&mut self, text: &'a str) -> Parsed<'a, Geometry> {
        if text.starts_with('[') {
            let shape;
            (shape, self.guess) = arrays::shape(text);
            return coordinates::read(text, shape, &mut self.non_finite);
        }
        let object = self.object(text, 0)?;
        let is_bare = object.coordinates.is_none()
            && object.geometry.is_none()
            && object.geometries.is_none();
        match object.kind {
            _ if !object.rest.is_empty() => unexpected(object.rest, "the end of the value"),
            Some(kind) if is(kind, "Feature") => self.feature(object),
            _ if object.has_x && is_bare && foreign::recognise(text).is_none() => {
                coordinates::read(text, Shape::Point, &mut self.non_finite)
            }
            _ => self.geometry(object),
        }
    }

    /// Reads the object that starts the text, within `depth` others.
    fn object(&mut self, text: &'a str, depth: usize) -> Parsed<'a, Object<'a>> {
        let (mut members, mut object) = (Members::of(text)?, Object { text, ..Object::default() });
        while let Some(key) = members.next()? {
            let start = members.rest;
            let attribute = |members: &mut Members<'a>| {
                members
                    .value()
                    .map(|value| (value != "null").then(|| (start, without_white_space(&value))))
            };
            match key {
                "type" => object.kind = Some(members.text()?),
                "coordinates" => object.coordinates = Some(members.text()?),
                "geometry" if depth == 0 => {
                    object.geometry =
                        Some(self.nested(&mut members, |it, members| it.member(members, 0))?)
                }
                "geometries" => {
                    object.geometries =
                        Some(self.nested(&mut members, |it, members| it.members(members, depth))?)
                }
                "id" if depth == 0 => object.id = attribute(&mut members)?,
                "properties" if depth == 0 => object.properties = attribute(&mut members)?,
                "crs" => members.crs()?.into_iter().for_each(|crs| self.note_crs(crs)),
                _ => {
                    object.has_x |= key == "x";
                    members.value()?;
                }
            }
        }
        self.non_finite = self.non_finite.or(members.non_finite);
        Ok(Object { rest: members.rest, ..object })
    }

    /// Passes over a value that `read` finds a fault in, as it may turn out to mean nothing.
    fn nested(
        &mut self,
        members: &mut Members<'a>,
        read: impl FnOnce(&mut Self, &mut Members<'a>) -> Parsed<'a, Geometry>,
    ) -> Parsed<'a, Parsed<'a, Geometry>> {
        let start = members.rest;
        let geometry = read(self, members);
        if geometry.is_err() {
            members.rest = start;
            members.value()?;
        }
        Ok(geometry)
    }

    /// A feature's geometry, at the depth 0, or else one of a collection.
    fn member(&mut self, members: &mut Members<'a>, depth: usize) -> Parsed<'a, Geometry> {
        if depth == 0 && members.rest.starts_with(['n', 'N']) && members.value()? == "null" {
            return Ok(Geometry { is_null: true, ..Geometry::default() });
        }
        let object = self.object(members.rest, depth.max(1))?;
        members.rest = object.rest;
        self.geometry(object)
    }

    fn members(&mut self, members: &mut Members<'a>, depth: usize) -> Parsed<'a, Geometry> {
        let mut all = Geometry::default();
        if depth > MAX_NESTING {
            return fault(members.rest, too_deep());
        } else if !members.accept('[') {
            return fault(members.rest, "expected an array");
        } else if members.accept(']') {
            return Ok(all);
        }
        loop {
            all.append(self.member(members, depth.max(1) + 1)?);
            if !members.accept(',') {
                return if members.accept(']') {
                    Ok(all)
                } else {
                    unexpected(members.rest, "`,` or `]`")
                };
            }
        }
    }

    fn feature(&mut self, object: Object<'a>) -> Parsed<'a, Geometry> {
        match object.id {
            Some((at, id)) if id.starts_with(['{', '[', 't', 'f']) => {
                return fault(at, "an id must be a string or a number");
            }
            id => self.attributes.id = id.map(|it| it.1),
        }
        match object.properties {
            Some((at, other)) if !other.starts_with('{') => {
                return fault(at, "properties must be an object or null");
            }
            properties => self.attributes.properties = properties.map(|it| it.1),
        }
        object.geometry.unwrap_or_else(|| missing(object.text, "geometry"))
    }

    fn geometry(&mut self, object: Object<'a>) -> Parsed<'a, Geometry> {
        let kind = object.kind()?;
        match (SHAPES.iter().find(|(name, _)| is(kind, name)), object.coordinates) {
            (Some(&(_, shape)), Some(text)) => coordinates::read(text, shape, &mut self.non_finite),
            (Some(_), None) => missing(object.text, "coordinates"),
            _ if is(kind, "GeometryCollection") => {
                object.geometries.unwrap_or_else(|| missing(object.text, "geometries"))
            }
            _ if is(kind, "FeatureCollection") => {
                fault(kind, "a FeatureCollection must be outermost, with an array `features`")
            }
            _ => match foreign::recognise(object.text) {
                Some(message) => fault(kind, message),
                None => fault(kind, format!("expected a geometry type, found {}", quoted(kind))),
            },
        }
    }

    fn note_crs(&mut self, crs: Arc<Crs>) {
        if let Some(earlier) = self.attributes.crs.replace(crs.clone()) {
            self.has_two_systems |= earlier != crs && Label::of(&earlier) != Label::of(&crs);
        }
    }
}

impl<'a> Object<'a> {
    fn kind(&self) -> Parsed<'a, &'a str> {
        let unknown = || {
            foreign::recognise(self.text)
                .map_or_else(|| missing(self.text, "type"), |it| fault(self.text, it))
        };
        self.kind.map_or_else(unknown, Ok)
    }
}

/// Whether a value is this string, in any letter case.
fn is(value: &str, name: &str) -> bool {
    value.len() == name.len() + 2 && value.trim_matches('"').eq_ignore_ascii_case(name)
}

fn missing<'a, T>(object: &'a str, key: &str) -> Parsed<'a, T> {
    fault(object, format!("the object has no `{key}`, as GeoJSON needs"))
}
