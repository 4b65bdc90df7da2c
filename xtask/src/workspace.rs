//! What cargo knows about the workspace.

use serde_json::Value;

use crate::{Result, cargo, output, root};

/// A crate that users can depend on or install.
pub(crate) struct Published {
    pub(crate) name: String,
    /// Its features, `default` too.
    pub(crate) features: Vec<String>,
    pub(crate) is_library: bool,
}

impl Published {
    /// The name that code knows it by.
    pub(crate) fn crate_name(&self) -> String {
        self.name.replace('-', "_")
    }
}

pub(crate) fn published() -> Result<Vec<Published>> {
    let describe = |package: &Value| Published {
        name: text(&package["name"]).into(),
        features: package["features"]
            .as_object()
            .into_iter()
            .flat_map(|it| it.keys().cloned())
            .collect(),
        is_library: list(&package["targets"]).any(|target| target["kind"][0] == "lib"),
    };
    let metadata = metadata("--no-deps")?;
    Ok(list(&metadata["packages"])
        .filter(|package| package["publish"].is_null())
        .map(describe)
        .collect())
}

pub(crate) fn metadata(scope: &str) -> Result<Value> {
    Ok(serde_json::from_str(&ask_cargo(&format!("metadata --format-version=1 --locked {scope}"))?)?)
}

/// What cargo prints for these space-separated arguments.
pub(crate) fn ask_cargo(arguments: &str) -> Result<String> {
    output(cargo(arguments).current_dir(root()))
}

pub(crate) fn list(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().into_iter().flatten()
}

pub(crate) fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}
