//! Where the report goes. Only a run as good as the committed one replaces it unasked.

use std::path::Path;
use std::{env, fs};

use polyhew_bench::report::{self, Folder};

use crate::options::Options;
use crate::{Result, corpus};

pub(crate) fn choose(options: &Options) -> Result<Folder> {
    if let Some(output) = &options.output {
        return Ok(Folder(output.clone()));
    }
    let root = root()?;
    let reason = if options.quick {
        "is quick"
    } else if options.is_narrowed() {
        "is narrowed by options"
    } else if options.paths.len() > 1 || !options.paths.iter().all(|path| corpus::is_in(path)) {
        "is not on the corpus as `cargo xtask corpus` makes it"
    } else {
        return Ok(Folder(root.join("docs")));
    };
    let target = env::var_os("CARGO_TARGET_DIR").map_or(root.join("target"), Into::into);
    let folder = target.join("compare");
    eprintln!(
        "This run {reason}, so it writes to {} and leaves docs alone; --output chooses",
        folder.display()
    );
    Ok(Folder(folder))
}

/// Draws the README's table anew, if the folder is that of the committed report.
pub(crate) fn update_readme(folder: &Folder) -> Result<()> {
    if folder.0.canonicalize()? == root()?.join("docs").canonicalize()? {
        let (path, results) = (root()?.join("README.md"), folder.load()?.unwrap_or_default());
        let text = report::update_readme(&fs::read_to_string(&path)?, &results);
        fs::write(path, text.ok_or("the README has no table of speeds, or there are none")?)?;
    }
    Ok(())
}

fn root() -> Result<&'static Path> {
    Ok(Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).ok_or("no workspace")?)
}
