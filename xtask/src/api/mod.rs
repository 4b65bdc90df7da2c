//! `cargo xtask api`: keeps the promise that programs written against a release go on working.
//!
//! There are two records. That of the current API makes each change visible in review. That of the
//! released API only grows, and the current API must keep every fact in it.

mod compatibility;
mod listing;
mod record;
pub(crate) mod rustdoc;

use std::fs;

use self::record::Record;
use crate::{Result, root};

const CURRENT: &str = "xtask/public-api.txt";
const RELEASED: &str = "xtask/released-api.txt";

pub(crate) fn check() -> Result {
    let (recorded, current) = (read(CURRENT)?, compatible_api()?);
    recorded.difference(&current).for_each(|fact| eprintln!("- {fact}"));
    current.difference(&recorded).for_each(|fact| eprintln!("+ {fact}"));
    if recorded == current {
        return Ok(());
    }
    Err(format!(
        "the API differs from {CURRENT}; if you meant that, run `cargo xtask api --update`"
    )
    .into())
}

pub(crate) fn update() -> Result {
    write(CURRENT, &compatible_api()?)
}

pub(crate) fn release() -> Result {
    let current = compatible_api()?;
    write(CURRENT, &current)?;
    write(RELEASED, &(&read(RELEASED)? | &current))
}

/// The current API, unless it breaks the released one.
fn compatible_api() -> Result<Record> {
    let (released, current) = (read(RELEASED)?, listing::list()?);
    let broken = compatibility::broken(&released, &current);
    if broken.is_empty() {
        return Ok(current);
    }
    for fact in broken {
        eprintln!("released: {fact}");
        let successors = current.difference(&released).filter(|new| new.may_replace(fact));
        successors.for_each(|new| eprintln!("     now: {new}"));
    }
    Err(format!("these parts of {RELEASED} are gone or changed, which breaks users; restore them")
        .into())
}

fn read(file: &str) -> Result<Record> {
    let text = fs::read_to_string(root().join(file)).map_err(|error| format!("{file}: {error}"))?;
    Ok(record::parse(&text).map_err(|error| format!("{file}: {error}"))?)
}

fn write(file: &str, record: &Record) -> Result {
    Ok(fs::write(root().join(file), record::print(record))?)
}
