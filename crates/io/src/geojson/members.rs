//! The members of a JSON object that mean something to us, in any letter case.

use std::borrow::Cow;
use std::sync::Arc;

use super::raw::{self, CUT_SHORT, without_white_space};
use crate::crs::Crs;
use crate::cursor::{Parsed, fault};
use crate::error::quoted;

const KEYS: [&str; 10] =
    ["type", "coordinates", "geometry", "properties", "id", "geometries", "crs", "x", "y", "z"];

/// Walks through the members of an object. Each one's value must be taken before the next.
pub(super) struct Members<'a> {
    /// It never starts with white space.
    pub(super) rest: &'a str,
    is_first: bool,
    /// Where the first value starts that had NaN or infinity in it.
    pub(super) non_finite: Option<&'a str>,
}

impl<'a> Members<'a> {
    /// Those of the object that starts the text.
    pub(super) fn of(text: &'a str) -> Parsed<'a, Self> {
        match text.strip_prefix('{') {
            Some(rest) => {
                Ok(Self { rest: rest.trim_ascii_start(), is_first: true, non_finite: None })
            }
            None => fault(text, format!("expected an object, found {}", quoted(text))),
        }
    }

    /// The next key in lower case, or an empty one if it means nothing. After the last, the rest is what
    /// follows the object.
    #[inline]
    pub(super) fn next(&mut self) -> Parsed<'a, Option<&'static str>> {
        if self.accept('}') {
            return Ok(None);
        } else if !std::mem::take(&mut self.is_first) && !self.accept(',') {
            return unexpected(self.rest, "`,` or `}`");
        } else if !self.rest.starts_with('"') {
            return unexpected(self.rest, "a key");
        }
        let key = self.value()?;
        if !self.accept(':') {
            return unexpected(self.rest, "`:`");
        }
        Ok(Some(
            KEYS.into_iter()
                .find(|known| key[1..key.len() - 1].eq_ignore_ascii_case(known))
                .unwrap_or(""),
        ))
    }

    /// Any value, as valid JSON.
    #[inline]
    pub(super) fn value(&mut self) -> Parsed<'a, Cow<'a, str>> {
        // Most are short strings.
        if let [b'"', content @ ..] = self.rest.as_bytes()
            && let Some(end) = content.iter().position(|byte| matches!(byte, b'"' | b'\\' | ..b' '))
            && content[end] == b'"'
        {
            return Ok(self.take(end + 2).into());
        }
        let (value, rest) = raw::value(self.rest)?;
        self.non_finite = self.non_finite.or(matches!(value, Cow::Owned(_)).then_some(self.rest));
        self.rest = rest;
        Ok(value)
    }

    /// Any value, as it is written. Arrays of numbers are not checked, as they have yet to be read.
    pub(super) fn text(&mut self) -> Parsed<'a, &'a str> {
        let start = self.rest;
        let end = memchr::memchr3(b'"', b'{', b'}', start.as_bytes())
            .filter(|&end| start.as_bytes()[end] != b'{');
        let arrays = start[..end.unwrap_or(0)].trim_ascii_end();
        let arrays = arrays.strip_suffix(',').unwrap_or(arrays).trim_ascii_end();
        if arrays.starts_with('[') && arrays.ends_with(']') {
            return Ok(self.take(arrays.len()));
        }
        self.value()?;
        Ok(start[..start.len() - self.rest.len()].trim_ascii_end())
    }

    /// A reference system. Serializers write an unset one as null or empty, which is none.
    pub(super) fn crs(&mut self) -> Parsed<'a, Option<Arc<Crs>>> {
        let json = without_white_space(&self.value()?);
        Ok((!matches!(&json[..], "null" | "{}" | r#""""#)).then(|| Arc::new(Crs::Member(json))))
    }

    #[inline]
    pub(super) fn accept(&mut self, mark: char) -> bool {
        self.rest.strip_prefix(mark).map(|rest| self.rest = rest.trim_ascii_start()).is_some()
    }

    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest.trim_ascii_start();
        taken
    }
}

/// Those of the object that starts the text, as far as it is sound.
pub(super) fn keys(text: &str) -> Vec<&'static str> {
    let Ok(mut members) = Members::of(text) else { return Vec::new() };
    std::iter::from_fn(|| members.next().ok()?.filter(|_| members.value().is_ok())).collect()
}

pub(super) fn unexpected<'a, T>(at: &'a str, wanted: &str) -> Parsed<'a, T> {
    if at.is_empty() {
        fault(at, CUT_SHORT)
    } else {
        fault(at, format!("bad JSON: expected {wanted}"))
    }
}
