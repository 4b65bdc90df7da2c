//! A file that appears whole or not at all, and is otherwise as if it had been written in place.

use std::fs::{File, Metadata};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use tempfile::TempPath;

use crate::signals::Cleanup;
use crate::write_behind::WriteBehind;

/// A temporary file beside its target, which takes the target's place in one step. It is removed
/// if it is dropped before that, or if a signal ends the process.
pub(crate) struct Replacement {
    file: File,
    temporary: TempPath,
    target: PathBuf,
    /// The old file, if its owner is one that we cannot give to the new. It is then filled in place.
    foreign: Option<File>,
    cleanup: Cleanup,
}

impl Replacement {
    /// `target` is where the symbolic links from `path` end. Also returns the file to write to.
    pub(crate) fn of(path: &Path, target: PathBuf) -> io::Result<(Self, WriteBehind)> {
        // Renaming needs no right to the file, so the system is asked for that, and for the links.
        let old = match File::options().write(true).open(path) {
            Ok(old) => Some((old.metadata()?, old)),
            Err(error) if error.kind() == ErrorKind::NotFound => None,
            Err(error) => return Err(error),
        };
        if old.as_ref().is_some_and(|(metadata, _)| metadata.permissions().readonly()) {
            return Err(io::Error::new(ErrorKind::PermissionDenied, "the file is read-only"));
        }
        let cleanup = Cleanup::start()?;
        // `create_new` gives the usual permissions, where tempfile's own would be private.
        let (file, temporary) = (tempfile::Builder::new().prefix(".polyhew-"))
            .make_in(folder_of(&target), |path| cleanup.create_new(path))?
            .into_parts();
        let mut foreign = None;
        if let Some((metadata, old)) = old {
            foreign = take_owner(&file, &metadata).is_err().then_some(old);
            file.set_permissions(metadata.permissions())?;
        }
        let stream = WriteBehind::new(file.try_clone()?);
        Ok((Self { file, temporary, target, foreign, cleanup }, stream))
    }

    pub(crate) fn commit(self) -> io::Result<()> {
        self.file.sync_all()?;
        drop(self.file);
        // Ctrl-C also ends whatever feeds our input, and that looks like the input's proper end.
        self.cleanup.obey_signal();
        let Some(mut old) = self.foreign else {
            self.temporary.persist(&self.target)?;
            // Not every system can open or sync a folder, and the file is in place by now.
            let _ = File::open(folder_of(&self.target)).and_then(|folder| folder.sync_all());
            return Ok(());
        };
        let copied = self.cleanup.without_signals(|| {
            let length = io::copy(&mut File::open(&self.temporary)?, &mut old)?;
            old.set_len(length).and_then(|()| old.sync_all())
        });
        copied.or_else(|error| {
            let whole = self.temporary.keep()?;
            Err(io::Error::other(format!("{error}; the whole result is in {}", whole.display())))
        })
    }
}

fn folder_of(target: &Path) -> &Path {
    target.parent().unwrap_or(target)
}

#[cfg(unix)]
fn take_owner(file: &File, old: &Metadata) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt, fchown};

    let (new, owner) = (file.metadata()?, (old.uid(), old.gid()));
    if (new.uid(), new.gid()) == owner {
        Ok(())
    } else {
        fchown(file, Some(owner.0), Some(owner.1))
    }
}

#[cfg(not(unix))]
fn take_owner(_: &File, _: &Metadata) -> io::Result<()> {
    Ok(())
}
