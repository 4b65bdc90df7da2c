//! GeoJSON (RFC 7946), its line-delimited forms, and bare nested arrays.
//!
//! `values` cuts the stream into records by its brackets alone, so that a collection of any size
//! takes the memory of one feature and a bad feature spoils no other. serde_json then checks each
//! record, `object` gives it its meaning, or `arrays` if it has no type, and `coordinates` reads the
//! numbers.

mod arrays;
mod collection;
mod coordinates;
mod extent;
mod foreign;
mod measures;
mod members;
mod non_finite;
mod object;
mod plain;
pub(crate) mod remarks;
mod values;
mod write;

pub(crate) use object::{parse, read};
pub(crate) use values::Values;
pub(crate) use write::write;

/// What is wrong, and the part of the record's text that starts there.
struct Fault<'a> {
    at: &'a str,
    message: String,
}

impl Fault<'_> {
    /// Its offset in the text that was parsed, and its message.
    fn within(self, text: &str) -> (usize, String) {
        (self.at.as_ptr().addr() - text.as_ptr().addr(), self.message)
    }
}

type Parsed<'a, T = ()> = Result<T, Fault<'a>>;

fn fault<T>(at: &str, message: impl Into<String>) -> Parsed<'_, T> {
    Err(Fault { at, message: message.into() })
}
