//! Gets JSON from the rustdoc of a stable toolchain.
//!
//! That takes `RUSTC_BOOTSTRAP`. Build scripts watch this variable, so if cargo saw it, it would
//! compile the dependencies again, as for a nightly. So cargo is told that xtask is rustdoc, and
//! xtask sets the variable for the real one alone.

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::workspace::{Published, metadata, text};
use crate::{Result, cargo, root, run};

/// Set only while xtask stands in for rustdoc, and then to the real program.
const REAL_RUSTDOC: &str = "XTASK_REAL_RUSTDOC";

/// Writes a file for each library, with all its features.
pub(crate) fn write_json(libraries: &[Published]) -> Result<Vec<PathBuf>> {
    // Cargo does not know these files, so it could take those of another run for fresh.
    run(cargo("clean --doc --quiet").current_dir(root()))?;
    let mut command = cargo("doc --no-deps --lib --locked --quiet --all-features");
    command.args(libraries.iter().flat_map(|library| ["--package", &library.name]));
    command.env(REAL_RUSTDOC, env::var_os("RUSTDOC").unwrap_or("rustdoc".into()));
    run(command.env("RUSTDOC", env::current_exe()?).current_dir(root()))?;

    let docs = Path::new(text(&metadata("--no-deps")?["target_directory"])).join("doc");
    Ok(libraries.iter().map(|it| docs.join(it.crate_name()).with_extension("json")).collect())
}

/// The real rustdoc, if cargo has started this process in its place.
pub(crate) fn replaced() -> Option<OsString> {
    env::var_os(REAL_RUSTDOC)
}

/// Lints are left to the build of the HTML.
pub(crate) fn stand_in(rustdoc: OsString) -> Result {
    run(Command::new(rustdoc)
        .args(env::args_os().skip(1))
        .args(["-Zunstable-options", "--output-format=json", "--cap-lints=allow"])
        .env("RUSTC_BOOTSTRAP", "1"))
}
