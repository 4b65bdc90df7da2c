//! Building the driver for polyanya, which is a workspace of its own.

use std::env;
use std::path::PathBuf;
use std::process::Command;

use crate::Result;

const MANIFEST: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/drivers/polyanya/Cargo.toml");

/// The program, which Cargo keeps up to date in the target folder.
pub(crate) fn compile() -> Result<PathBuf> {
    let folder = env::current_exe()?.with_file_name("polyanya");
    let program =
        folder.join("release").join(format!("polyanya-driver{}", env::consts::EXE_SUFFIX));
    if !program.exists() {
        eprintln!("Compiling the driver for polyanya; this is done once");
    }
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.args(["build", "--quiet", "--release", "--locked", "--manifest-path", MANIFEST]);
    if !cargo.arg("--target-dir").arg(&folder).status()?.success() {
        return Err(format!("{MANIFEST} did not build").into());
    }
    Ok(program)
}
