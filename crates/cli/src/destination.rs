//! What the path after `-o` stands for, which decides how it is written.

use std::fs::{self, File};
use std::io::{self, IsTerminal, Write};
use std::iter;
use std::path::{Path, PathBuf};

use same_file::Handle;

use crate::replacement::Replacement;

/// How many symbolic links are followed, as a chain of them may be a loop.
const MAX_LINKS: usize = 40;

pub(crate) enum Destination<'a> {
    Stdout,
    Stderr,
    /// Another open descriptor, by its entry in a folder such as `/dev/fd`.
    Descriptor(PathBuf),
    /// A device or a named pipe.
    Device(&'a Path),
    /// A regular file, or none yet. Only this kind is replaced.
    File(&'a Path),
}

impl<'a> Destination<'a> {
    /// No path means standard output.
    pub(crate) fn of(path: Option<&'a Path>) -> Self {
        let Some(path) = path else { return Self::Stdout };
        let own = ["/dev/fd", "/proc/self/fd"].map(|folder| fs::canonicalize(folder).ok());
        // A descriptor's entry is itself a link to its file, so links are followed one at a time.
        for link in links(path) {
            let Some(folder) = link.parent().and_then(|folder| folder.canonicalize().ok()) else {
                break;
            };
            let is_own = own.iter().flatten().any(|own| *own == folder);
            if is_own && link.ends_with("1") {
                return Self::Stdout;
            } else if is_own && link.ends_with("2") {
                return Self::Stderr;
            } else if is_own || (folder.starts_with("/proc") && folder.ends_with("fd")) {
                return Self::Descriptor(link);
            }
        }
        if path.exists() && !path.is_file() { Self::Device(path) } else { Self::File(path) }
    }

    /// The stream to write to, and for a file what to commit afterwards.
    pub(crate) fn open(self) -> io::Result<(Box<dyn Write + Send>, Option<Replacement>)> {
        let stream: Box<dyn Write + Send> = match self {
            Self::Stdout => Box::new(io::stdout()),
            Self::Stderr => Box::new(io::stderr()),
            Self::Descriptor(entry) => {
                // Linux would open the file afresh, even if it is our own input.
                if entry.symlink_metadata()?.permissions().readonly() {
                    let reason = "the descriptor is not open for writing";
                    return Err(io::Error::new(io::ErrorKind::PermissionDenied, reason));
                }
                Box::new(File::options().append(true).open(entry)?)
            }
            Self::Device(path) => Box::new(File::create(path)?),
            Self::File(path) => {
                let (replacement, file) =
                    Replacement::of(path, links(path).last().unwrap_or(path.into()))?;
                return Ok((Box::new(file), Some(replacement)));
            }
        };
        Ok((stream, None))
    }

    pub(crate) fn is_terminal(&self) -> bool {
        match self {
            Self::Stdout => io::stdout().is_terminal(),
            Self::Stderr => io::stderr().is_terminal(),
            Self::Device(path) => *path == Path::new("/dev/tty"),
            Self::Descriptor(_) | Self::File(_) => false,
        }
    }
}

/// Whether `target` is the regular file at `source`, or for `-` the one on standard input.
pub(crate) fn is_same_file(target: &Path, source: &Path) -> bool {
    if !target.is_file() {
        false
    } else if source == Path::new("-") {
        Handle::stdin().is_ok_and(|stdin| Handle::from_path(target).is_ok_and(|it| it == stdin))
    } else {
        target.canonicalize().is_ok_and(|target| source.canonicalize().is_ok_and(|it| it == target))
    }
}

/// The path, and each that a symbolic link leads on to.
fn links(path: &Path) -> impl Iterator<Item = PathBuf> {
    let follow = |link: &PathBuf| Some(link.parent()?.join(link.read_link().ok()?));
    iter::successors(std::path::absolute(path).ok(), follow).take(MAX_LINKS)
}
