//! The folder that holds a report and its results.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::{fs, process};

use super::{ASSETS, PAGE, render};
use crate::results::{Results, Row};

/// A folder for `benchmarks.md`, with the plots, `targets.md` and `results.csv` in `benchmarks/`.
#[derive(Debug)]
pub struct Folder(pub PathBuf);

impl Folder {
    /// The path of the page.
    pub fn page(&self) -> PathBuf {
        self.0.join(PAGE)
    }

    /// The path of the results.
    pub fn csv(&self) -> PathBuf {
        self.0.join(ASSETS).join("results.csv")
    }

    /// Makes the folder and reads its results, so that a fault shows before anything is measured.
    pub fn prepare(&self) -> Result<(), String> {
        fs::create_dir_all(self.0.join(ASSETS)).map_err(|error| locate(&self.0, error))?;
        self.load().map(drop)
    }

    /// Saves rows in place of those that they [replace](Results::replace), and redraws the report.
    pub fn update(&self, rows: Vec<Row>) -> Result<(), String> {
        let mut results = self.load()?.unwrap_or_default();
        results.replace(rows);
        // The page shows the values as saved, so that redrawing it changes nothing.
        let csv = results.to_csv();
        let mut files = self.draw(&Results::from_csv(&csv)?);
        files.insert(0, (self.csv(), csv));
        write_whole(&files)
    }

    /// Draws the report from the saved results.
    pub fn redraw(&self) -> Result<(), String> {
        let results =
            self.load()?.ok_or_else(|| locate(&self.csv(), "there are no results yet"))?;
        write_whole(&self.draw(&results))
    }

    fn draw(&self, results: &Results) -> Vec<(PathBuf, String)> {
        render(results).into_iter().map(|(path, text)| (self.0.join(path), text)).collect()
    }

    /// The saved results, if there are any.
    pub fn load(&self) -> Result<Option<Results>, String> {
        let path = self.csv();
        match fs::read_to_string(&path) {
            Ok(text) => Results::from_csv(&text).map(Some).map_err(|error| locate(&path, error)),
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
            Err(error) => Err(locate(&path, error)),
        }
    }
}

/// Writes a draft beside each file, and renames them only when all are complete.
fn write_whole(files: &[(PathBuf, String)]) -> Result<(), String> {
    let draft = |path: &Path| path.with_extension(format!("{}.tmp", process::id()));
    let each = |step: &dyn Fn(&Path, &str) -> io::Result<()>| {
        files.iter().try_for_each(|(path, text)| step(path, text).map_err(|e| locate(path, e)))
    };
    let outcome = each(&|path, text| fs::write(draft(path), text))
        .and_then(|()| each(&|path, _| fs::rename(draft(path), path)));
    if outcome.is_err() {
        for (path, _) in files {
            // Not every draft exists.
            let _ = fs::remove_file(draft(path));
        }
    }
    outcome
}

fn locate(path: &Path, error: impl ToString) -> String {
    format!("{}: {}", path.display(), error.to_string())
}
