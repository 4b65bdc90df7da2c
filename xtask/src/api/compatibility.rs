//! Decides whether an API keeps the facts of an earlier one.
//!
//! A fact is kept if it still stands, if a stronger one does, or if its item has moved to another
//! crate and left a re-export behind. Any other change counts as a break, though a few are
//! harmless, such as a wider bound or a renamed type parameter.

use std::collections::{BTreeMap, BTreeSet};

use super::record::{Fact, Record};

/// The released facts that no longer hold.
pub(super) fn broken<'a>(released: &'a Record, current: &Record) -> Vec<&'a Fact> {
    let homes = Homes::new(current);
    let (old_paths, new_paths) = (paths(released), paths(current));
    let mut offered = Record::new();
    for fact in current {
        offered.extend(homes.claims(fact, &new_paths).into_iter().flat_map(implications));
    }
    let is_kept = |fact| homes.claims(fact, &old_paths).iter().all(|it| offered.contains(it));
    released.iter().filter(|fact| !is_kept(fact)).collect()
}

fn paths(record: &Record) -> BTreeSet<&str> {
    record.iter().map(|fact| fact.path.as_str()).collect()
}

/// The fact itself, and the weaker ones that follow from it.
fn implications(fact: Fact) -> Vec<Fact> {
    let mut texts = vec![fact.text.clone()];
    texts.extend(fact.text.strip_prefix("const fn").map(|rest| format!("fn{rest}")));
    // Where users had to allow for more members, there need not be any.
    texts.extend(fact.text.split_once(" {").map(|(head, _)| format!("{head} {{ .. }}")));
    let variants = |text: String| {
        let weaker = Fact { text, ..fact.clone() };
        [Fact { is_optional: true, ..weaker.clone() }, weaker]
    };
    texts.into_iter().flat_map(variants).collect()
}

/// Where each re-exported item is defined now.
struct Homes<'a>(BTreeMap<&'a str, &'a str>);

impl<'a> Homes<'a> {
    fn new(current: &'a Record) -> Self {
        Self(current.iter().filter_map(|it| Some((it.path.as_str(), it.origin()?))).collect())
    }

    /// What a fact says, in terms that a move does not change: that its item can be named as
    /// before, and that something holds for the item at its home. `paths` are those of its record.
    fn claims(&self, fact: &Fact, paths: &BTreeSet<&str>) -> [Fact; 2] {
        let (item, member) = split_item(&fact.path);
        let home = self.of(item);
        let is_optional = fact.is_optional;
        let nameable = Fact { is_optional, ..Fact::new(item, &format!("names {home}")) };
        if let Some(origin) = fact.origin() {
            let same = Fact { text: format!("names {}", self.of(origin)), ..nameable.clone() };
            return [nameable, same];
        }
        let text = self.resolve_types(fact, paths);
        [nameable, Fact { path: format!("{home}{member}"), is_optional, text }]
    }

    /// The fact's text with each of our types named by its home.
    fn resolve_types(&self, fact: &Fact, paths: &BTreeSet<&str>) -> String {
        let resolve = |word: &str| {
            let exported = format!("{}::{word}", fact.crate_name());
            let is_exported = word.starts_with(char::is_uppercase) && paths.contains(&*exported);
            self.of(if is_exported { &exported } else { word }).to_owned()
        };
        // These name members, which may be spelled like a type.
        let members = if fact.text.starts_with("casts ") { Some(0) } else { fact.text.find('{') };
        let (code, members) = fact.text.split_at(members.unwrap_or(fact.text.len()));
        words(code).map(resolve).collect::<String>() + members
    }

    fn of<'b>(&'b self, item: &'b str) -> &'b str {
        self.0.get(item).unwrap_or(&item)
    }
}

/// Splits `crate::Item::member` after the item.
fn split_item(path: &str) -> (&str, &str) {
    path.split_at(path.match_indices("::").nth(1).map_or(path.len(), |(at, _)| at))
}

/// Cuts code into paths and single other characters.
fn words(mut code: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let first = code.chars().next()?;
        let rest = code.trim_start_matches(|c: char| c.is_alphanumeric() || "_:".contains(c));
        let path = code[..code.len() - rest.len()].trim_end_matches(':');
        let word;
        (word, code) = code.split_at(path.len().max(first.len_utf8()));
        Some(word)
    })
}

#[cfg(test)]
mod tests {
    use crate::api::record::parse;

    /// Takes records with `|` between their lines.
    fn broken(released: &str, current: &str) -> Vec<String> {
        let [released, current] =
            [released, current].map(|text| parse(&text.replace(" | ", "\n")).unwrap());
        super::broken(&released, &current).iter().map(|fact| fact.to_string()).collect()
    }

    #[test]
    fn any_fact_that_is_gone_is_named() {
        let facts = [
            "a: library",
            "a/default: enables png",
            "a/png: feature",
            "a::E: enum { .. }",
            "a::E: implements Send",
            "a::E::One: variant",
            "a::Point: use b::Point",
            "a::f: fn(E)",
        ];
        let all = facts.join(" | ");
        assert!(broken(&all, &all).is_empty());
        for gone in facts {
            let rest = Vec::from_iter(facts.into_iter().filter(|&fact| fact != gone));
            assert!(broken(&all, &rest.join(" | ")).contains(&gone.to_owned()), "{gone}");
        }
    }

    #[test]
    fn an_api_may_grow_stronger_but_not_weaker() {
        for (weak, strong) in [
            ("a::f: fn()", "a::f: fn() | a::g: fn()"),
            ("a::f: fn()", "a::f: const fn()"),
            ("a::f: fn() // optional", "a::f: fn()"),
            ("a::S: implements Copy", "a::S: implements Clone + Copy + Eq"),
            ("a::S: struct { .. }", "a::S: struct { x, y }"),
            ("a::E: enum { .. }", "a::E: enum { .. } | a::E::New: variant"),
        ] {
            assert!(broken(weak, strong).is_empty(), "{weak}");
            assert!(!broken(strong, weak).is_empty(), "{strong}");
        }
    }

    #[test]
    fn changes_break_in_both_directions() {
        for (one, other) in [
            ("a::f: fn(u32)", "a::f: fn(u64)"),
            ("a::E: enum { A }", "a::E: enum { A, B }"),
            ("a::S: struct { x }", "a::S: struct { x, y }"),
            ("a::E: casts A to 0 + B to 1", "a::E: casts A to 1 + B to 0"),
            ("a::T: use b::T", "a::T: use c::T"),
            ("a::T: use b::T", "a::T: struct { .. }"),
            ("a::T: use b::T | a::f: fn(T)", "a::T: use b::T | a::f: fn(c::T)"),
        ] {
            assert!(!broken(one, other).is_empty() && !broken(other, one).is_empty(), "{one}");
        }
    }

    #[test]
    fn an_item_may_move_if_it_leaves_a_re_export() {
        let released =
            "a::T: struct { .. } | a::T::new: fn() -> T | c::T: use a::T | d::f: fn(a::T)";
        let moved = "b::T: struct { .. } | c::T: use b::T | d::f: fn(b::T)";
        let (method, re_export) = ("b::T::new: fn() -> T", "a::T: use b::T");
        let broken_with =
            |lines: &[&str]| broken(released, &[&[moved], lines].concat().join(" | "));
        assert!(broken_with(&[method, re_export]).is_empty());
        assert_eq!(broken_with(&[re_export]), ["a::T::new: fn() -> T"]);
        assert_eq!(broken_with(&[method]).len(), 4);
        assert_eq!(broken_with(&[method, "a::T: use b::T // optional"]).len(), 2);
    }

    #[test]
    fn a_new_re_export_changes_only_the_spelling() {
        let released = "a::f: fn(b::Point) | a::E: enum { Point } | a::E: casts Point to 0";
        let current = format!("{} | a::Point: use b::Point", released.replace("b::", ""));
        assert!(broken(released, &current).is_empty());
    }
}
