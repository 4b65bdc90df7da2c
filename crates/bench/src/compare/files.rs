//! The files of the command line, and the tables that go with them.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use polyhew_bench::workload::{Workload, wkt_files};

use crate::Result;
use crate::options::Options;

/// A WKT file with at least one valid polygon.
#[derive(Debug)]
pub(crate) struct File {
    pub path: PathBuf,
    /// Whether it was named itself, and not by its folder.
    pub is_named: bool,
    pub workload: Workload,
}

/// Reads the chosen files. Those of the same name are told apart by a number.
pub(crate) fn read(options: &Options) -> Result<Vec<Rc<File>>> {
    let mut files: Vec<Rc<File>> = Vec::new();
    for (path, is_named) in paths(options)? {
        let (mut workload, left_out) = Workload::read(&path).map_err(|e| locate(&path, e))?;
        if workload.polygons.is_empty() {
            eprintln!("{}", locate(&path, "it holds no valid polygon, so only `repair` takes it"));
            continue;
        } else if left_out > 0 {
            eprintln!("{}", locate(&path, format!("left out {left_out} invalid polygons")));
        }
        workload.name =
            distinct(&workload.name, |name| files.iter().any(|it| it.workload.name == name));
        files.push(Rc::new(File { path, is_named, workload }));
    }
    Ok(files)
}

/// The chosen WKT files, each with whether it was named itself.
pub(crate) fn paths(options: &Options) -> Result<Vec<(PathBuf, bool)>> {
    let mut chosen = Vec::new();
    for path in &options.paths {
        let found = wkt_files(path).map_err(|error| locate(path, error))?;
        if found.is_empty() {
            return Err(locate(path, "it holds no .wkt file").into());
        }
        let wanted = found.into_iter().filter(|file| options.wants_workload(&name(file)));
        chosen.extend(wanted.map(|file| (file, path.is_file())));
    }
    Ok(chosen)
}

/// The table of that name in a folder, or else in `expected` beside the folder.
pub(crate) fn table(folder: &Path, name: &str) -> Option<PathBuf> {
    let places = [folder.to_owned(), folder.join("../expected")];
    places.into_iter().map(|place| place.join(format!("{name}.tsv"))).find(|path| path.is_file())
}

/// A file's name without its folder and its ending.
pub(crate) fn name(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

/// The name, with a number after it if it is taken.
pub(crate) fn distinct(name: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let mut names = [name.to_owned()].into_iter().chain((2..).map(|at| format!("{name} #{at}")));
    names.find(|name| !is_taken(name)).expect("the numbers do not run out")
}

pub(crate) fn locate(path: &Path, message: impl ToString) -> String {
    format!("{}: {}", path.display(), message.to_string())
}
