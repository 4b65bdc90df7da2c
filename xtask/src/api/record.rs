//! An API as a set of facts, and the text that records it.
//!
//! ```text
//! polyhew_io/default: enables svg-input                           a feature
//! polyhew_io::Point: use polyhew_predicates::Point                a re-export
//! polyhew_io::Format: enum { .. }                                 more variants may come
//! polyhew_io::Format: implements Clone + Copy                     two facts
//! polyhew_io::Format::name: const fn(self) -> &'static str
//! polyhew::Mesh: use polyhew_triangulate::Mesh // optional        it needs some feature
//! ```
//!
//! A type goes by its bare name if it is standard or the line's crate exports it. The names of
//! parameters and the values of constants are no facts.

use std::collections::BTreeSet;
use std::fmt;

use crate::Result;

/// Facts about one path that begin with one of these share a line.
const VERBS: [&str; 3] = ["casts", "enables", "implements"];
const OPTIONAL: &str = " // optional";

pub(super) type Record = BTreeSet<Fact>;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Fact {
    pub(super) path: String,
    /// Whether it takes some feature to make this true.
    pub(super) is_optional: bool,
    pub(super) text: String,
}

impl Fact {
    pub(super) fn new(path: &str, text: &str) -> Self {
        Self { path: path.into(), is_optional: false, text: text.into() }
    }

    pub(super) fn crate_name(&self) -> &str {
        self.path.split([':', '/']).next().unwrap_or_default()
    }

    /// For a re-export, the path of the item in the crate that defines it.
    pub(super) fn origin(&self) -> Option<&str> {
        self.text.strip_prefix("use ")
    }

    /// Whether this could be what an older fact has turned into. One trait never becomes another.
    pub(super) fn may_replace(&self, old: &Self) -> bool {
        self.path == old.path && self.verb_and_object() == old.verb_and_object()
    }

    fn verb_and_object(&self) -> Option<(&str, &str)> {
        self.text.split_once(' ').filter(|(verb, _)| VERBS.contains(verb))
    }
}

impl fmt::Display for Fact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}{}", self.path, self.text, if self.is_optional { OPTIONAL } else { "" })
    }
}

pub(super) fn parse(text: &str) -> Result<Record> {
    let mut record = Record::new();
    for line in text.lines().filter(|line| !line.is_empty()) {
        let (path, text) = line.split_once(": ").ok_or(format!("`{line}` is not `path: fact`"))?;
        let is_optional = text.ends_with(OPTIONAL);
        let fact = |text: &str| Fact { is_optional, ..Fact::new(path, text) };
        let whole = fact(text.trim_end_matches(OPTIONAL));
        match whole.verb_and_object() {
            Some((verb, objects)) => {
                record.extend(objects.split(" + ").map(|one| fact(&format!("{verb} {one}"))));
            }
            None => _ = record.insert(whole),
        }
    }
    Ok(record)
}

pub(super) fn print(record: &Record) -> String {
    let facts = Vec::from_iter(record);
    let line = |group: &[&Fact]| {
        let mut shared = group[0].clone();
        for (_, object) in group[1..].iter().filter_map(|fact| fact.verb_and_object()) {
            shared.text += &format!(" + {object}");
        }
        format!("{shared}\n")
    };
    facts.chunk_by(|a, b| share_a_line(a, b)).map(line).collect()
}

fn share_a_line(a: &Fact, b: &Fact) -> bool {
    let verbs = a.verb_and_object().zip(b.verb_and_object());
    (&a.path, a.is_optional) == (&b.path, b.is_optional) && verbs.is_some_and(|(a, b)| a.0 == b.0)
}

#[test]
fn shared_lines_are_split_and_joined_again() {
    let text = "\
a::B: implements Clone + Copy
a::B: struct { .. }
a::B: implements Serialize // optional
a::B::all: fn() -> impl Iterator<Item: Copy> + Clone
";
    let record = parse(text).unwrap();
    assert_eq!(record.len(), 5);
    assert_eq!(print(&record), text);
    assert!(parse("<<<<<<< HEAD").is_err());
}
