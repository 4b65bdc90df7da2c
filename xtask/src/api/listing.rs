//! Lists the API of the workspace as it is: the published crates, their features and their items.

use std::collections::BTreeSet;

use super::record::{self, Fact, Record};
use super::rustdoc;
use crate::workspace::{Published, published};
use crate::{Result, cargo, output, root};

pub(super) fn list() -> Result<Record> {
    let packages = published()?;
    let mut record: Record = packages.iter().flat_map(manifest_facts).collect();

    // A second listing, without features, shows if an item has been put behind one.
    let libraries = packages.iter().filter(|package| package.is_library);
    let (fixed, varying): (Vec<_>, Vec<_>) = libraries.partition(|it| it.features.is_empty());
    let bare = items(&varying, "--no-default-features")?;
    for fact in items(&[fixed, varying.clone()].concat(), "--all-features")? {
        let varies = varying.iter().any(|library| library.crate_name() == fact.crate_name());
        record.insert(Fact { is_optional: varies && !bare.contains(&fact), ..fact });
    }
    check_origins(&record)?;
    Ok(record)
}

fn items(libraries: &[&Published], features: &str) -> Result<Record> {
    eprintln!("Listing the API of {} crates with {features}", libraries.len());
    let files = rustdoc::write_json(libraries, features)?;
    let mut lister =
        cargo("run --quiet --locked --package xtask --features list-api --bin list-api");
    record::parse(&output(lister.arg("--").args(files).current_dir(root()))?)
}

fn manifest_facts(package: &Published) -> Vec<Fact> {
    let name = package.crate_name();
    let mut facts = vec![Fact::new(&name, if package.is_library { "library" } else { "program" })];
    for feature in package.features.keys() {
        let path = format!("{name}/{feature}");
        facts.push(Fact::new(&path, "feature"));
        let enabled = enabled_by(package, feature);
        facts.extend(enabled.iter().map(|other| Fact::new(&path, &format!("enables {other}"))));
    }
    facts
}

/// The features of our crates that this one turns on, also by way of others in its package.
fn enabled_by(package: &Published, feature: &str) -> BTreeSet<String> {
    let (mut enabled, mut waiting) = (BTreeSet::new(), vec![feature]);
    while let Some(feature) = waiting.pop() {
        for other in package.features.get(feature).into_iter().flatten() {
            let is_ours = package.features.contains_key(other) || other.starts_with("polyhew");
            if is_ours && enabled.insert(other.replace("?/", "/")) {
                waiting.push(other);
            }
        }
    }
    enabled
}

/// rustdoc describes an item only in the crate that defines it. If it were hidden there and
/// re-exported elsewhere, its methods and traits would go unchecked.
fn check_origins(record: &Record) -> Result {
    let is_listed = |path: &str| record.iter().any(|fact| fact.path == path);
    let is_unlisted = |origin: &str| origin.starts_with("polyhew") && !is_listed(origin);
    match record.iter().find(|fact| fact.origin().is_some_and(is_unlisted)) {
        Some(fact) => Err(format!("`{fact}` names an item that its own crate hides").into()),
        None => Ok(()),
    }
}
