//! Where the report goes. Only a run as good as the committed one replaces it unasked.

use std::env;
use std::path::Path;

use polyhew_bench::report::Folder;

use crate::options::Options;
use crate::{Result, corpus};

pub(crate) fn choose(options: &Options) -> Result<Folder> {
    if let Some(output) = &options.output {
        return Ok(Folder(output.clone()));
    }
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).ok_or("no workspace")?;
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
