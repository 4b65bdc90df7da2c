//! Each published crate by itself, where no other crate turns on a feature that it forgot.

use crate::workspace::{Published, published};
use crate::{Result, cargo, root, run};

/// Checks each with no features and with each feature alone. Warnings are errors.
pub(crate) fn check() -> Result {
    for Published { name, features, .. } in published()? {
        let features = features.iter().map(String::as_str).filter(|&name| name != "default");
        for feature in [""].into_iter().chain(features) {
            eprintln!("Checking {name} [{feature}]");
            let arguments = format!(
                "clippy --quiet --locked --package {name} --no-default-features \
                 --features={feature} -- -D warnings"
            );
            run(cargo(&arguments).current_dir(root()))?;
        }
    }
    Ok(())
}
