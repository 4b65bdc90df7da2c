//! A file that goes to the disk while it is being written, so that little is left to wait for at the end.

use std::fs::File;
use std::io::{self, Write};
use std::thread::{self, JoinHandle};

/// How many bytes gather before they are sent.
const BATCH: usize = 2 << 20;

pub(crate) struct WriteBehind {
    file: File,
    unsent: usize,
    /// A thread that does nothing but wait for the disk.
    sending: Option<JoinHandle<io::Result<()>>>,
}

impl WriteBehind {
    pub(crate) fn new(file: File) -> Self {
        Self { file, unsent: 0, sending: None }
    }
}

impl Write for WriteBehind {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.unsent >= BATCH && self.sending.as_ref().is_none_or(JoinHandle::is_finished) {
            self.flush()?;
            // If no thread can be had, the bytes just wait.
            let spawn = |file: File| thread::Builder::new().spawn(move || file.sync_data());
            (self.sending, self.unsent) = (self.file.try_clone().and_then(spawn).ok(), 0);
        }
        self.file.write(bytes).inspect(|written| self.unsent += written)
    }

    /// Passes on a failure of the disk, which the system tells only once.
    fn flush(&mut self) -> io::Result<()> {
        let Some(sending) = self.sending.take() else { return Ok(()) };
        sending.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    }
}
