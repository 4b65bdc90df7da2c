//! Building the drivers in Rust, each of which is a workspace of its own.

use std::env;
use std::path::PathBuf;
use std::process::Command;

use crate::Result;

/// The program, which Cargo keeps up to date in the target folder.
pub(crate) fn compile(peer: &str) -> Result<PathBuf> {
    let manifest = format!("{}/drivers/{peer}/Cargo.toml", env!("CARGO_MANIFEST_DIR"));
    let folder = env::current_exe()?.with_file_name(peer);
    let program = folder.join("release").join(format!("{peer}-driver{}", env::consts::EXE_SUFFIX));
    if !program.exists() {
        eprintln!("Compiling the driver for {peer}; this is done once");
    }
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.args(["build", "--quiet", "--release", "--locked", "--manifest-path", &manifest]);
    if !cargo.arg("--target-dir").arg(&folder).status()?.success() {
        return Err(format!("{manifest} did not build").into());
    }
    Ok(program)
}
