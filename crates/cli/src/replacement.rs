//! A file that appears whole or not at all.

use std::fs::{self, File};
use std::io;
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
    cleanup: Cleanup,
}

impl Replacement {
    /// Also returns the file to write to.
    pub(crate) fn of(path: &Path) -> io::Result<(Self, WriteBehind)> {
        // Following symbolic links replaces the file, not the link.
        let target = path.canonicalize().or_else(|_| std::path::absolute(path))?;
        let permissions = fs::metadata(&target).ok().map(|old| old.permissions());
        if permissions.as_ref().is_some_and(|permissions| permissions.readonly()) {
            return Err(io::Error::new(io::ErrorKind::PermissionDenied, "the file is read-only"));
        }
        let folder = target.parent().unwrap_or(&target);
        let cleanup = Cleanup::start()?;
        // `create_new` gives the usual permissions, where tempfile's own would be private.
        let (file, temporary) = (tempfile::Builder::new().prefix(".polyhew-"))
            .make_in(folder, |path| cleanup.create_new(path))?
            .into_parts();
        if let Some(permissions) = permissions {
            file.set_permissions(permissions)?;
        }
        let stream = WriteBehind::new(file.try_clone()?);
        Ok((Self { file, temporary, target, cleanup }, stream))
    }

    pub(crate) fn commit(self) -> io::Result<()> {
        self.file.sync_all()?;
        drop(self.file);
        // Ctrl-C also ends whatever feeds our input, and that looks like the input's proper end.
        self.cleanup.obey_signal();
        Ok(self.temporary.persist(self.target)?)
    }
}
