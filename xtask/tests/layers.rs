//! Crates depend only on layers below their own. Tests may use any crate.

use std::process::Command;

use serde_json::Value;

/// The stack from the bottom up, by folder in `crates/`.
const LAYERS: &[&[&str]] = &[
    &["support"],
    &["predicates"],
    &["polygon"],
    &["dcel"],
    &["triangulate"],
    &["visibility"],
    &["decompose"],
    &["winding", "enclose", "generate", "io"],
    &["repair", "overlay"],
    &["navigate"],
    &["layer"],
    &["polyhew"],
    &["cli", "testkit"],
    &["bench"],
    &["criterion"],
];

#[test]
fn no_crate_depends_upward() {
    let output = Command::new(env!("CARGO"))
        .args(["metadata", "--no-deps", "--format-version=1"])
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let metadata: Value = serde_json::from_slice(&output.stdout).unwrap();

    let mut checked = 0;
    for package in metadata["packages"].as_array().unwrap() {
        let Some(user) = folder(package) else { continue };
        let dependencies = package["dependencies"].as_array().unwrap();
        for used in dependencies.iter().filter(|used| used["kind"] != "dev").filter_map(folder) {
            assert!(may_use(user, used), "{user} must not depend on {used}");
            checked += 1;
        }
    }
    assert!(checked > 0, "no dependency between polyhew crates was recognised");
}

#[test]
fn upward_and_sideways_uses_are_refused() {
    assert!(may_use("triangulate", "polygon"));
    assert!(!may_use("polygon", "triangulate"));
    assert!(!may_use("io", "generate"));
    assert!(!may_use("overlay", "repair"));
    assert!(!may_use("testkit", "predicates"));
}

/// testkit checks the product, so it may use none of it.
fn may_use(user: &str, used: &str) -> bool {
    user != "testkit" && layer(used) < layer(user)
}

fn layer(folder: &str) -> usize {
    let found = LAYERS.iter().position(|layer| layer.contains(&folder));
    found.unwrap_or_else(|| panic!("{folder} has no place in LAYERS"))
}

/// The folder of a package or dependency, if it is a polyhew crate.
fn folder(package: &Value) -> Option<&str> {
    let name = package["name"].as_str()?;
    if name == "polyhew" { Some(name) } else { name.strip_prefix("polyhew-") }
}
