//! `cargo xtask api`: a snapshot of each library's public API, so that a change shows in review.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::PathBuf;

use public_api::Builder;

use crate::workspace::published;
use crate::{Result, root, rustdoc};

const FOLDER: &str = "xtask/api";

/// The text of each file.
type Snapshots = BTreeMap<PathBuf, String>;

pub(crate) fn check() -> Result {
    let (recorded, current) = (recorded()?, current()?);
    let [old, new] = [&recorded, &current]
        .map(|it| BTreeSet::from_iter(it.values().flat_map(|text| text.lines())));
    old.difference(&new).for_each(|line| eprintln!("- {line}"));
    new.difference(&old).for_each(|line| eprintln!("+ {line}"));
    if recorded == current {
        return Ok(());
    }
    Err(format!("the API differs from {FOLDER}; if you meant that, run `cargo xtask api --update`")
        .into())
}

pub(crate) fn update() -> Result {
    let current = current()?;
    fs::create_dir_all(root().join(FOLDER))?;
    recorded()?.keys().try_for_each(fs::remove_file)?;
    Ok(current.iter().try_for_each(|(file, text)| fs::write(file, text))?)
}

fn recorded() -> Result<Snapshots> {
    let mut snapshots = Snapshots::new();
    for entry in fs::read_dir(root().join(FOLDER)).into_iter().flatten() {
        let file = entry?.path();
        snapshots.insert(file.clone(), fs::read_to_string(file)?.replace('\r', ""));
    }
    Ok(snapshots)
}

fn current() -> Result<Snapshots> {
    let libraries = Vec::from_iter(published()?.into_iter().filter(|it| it.is_library));
    let mut snapshots = Snapshots::new();
    for (library, json) in libraries.iter().zip(rustdoc::write_json(&libraries)?) {
        let api = Builder::from_rustdoc_json(json)
            .omit_blanket_impls(true)
            .omit_auto_trait_impls(true)
            .omit_auto_derived_impls(true)
            .build()
            .map_err(|error| {
                format!("{}: {error}; is public-api the version for this Rust?", library.name)
            })?;
        snapshots.insert(root().join(format!("{FOLDER}/{}.txt", library.name)), api.to_string());
    }
    Ok(snapshots)
}
