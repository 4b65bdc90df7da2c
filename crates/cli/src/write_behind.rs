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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn several_batches_arrive_whole() {
        let file = tempfile::NamedTempFile::new().unwrap();
        let bytes: Vec<u8> = (0..=250).collect::<Vec<_>>().repeat(3 * BATCH / 251);
        let mut stream = WriteBehind::new(file.reopen().unwrap());
        bytes.chunks(100_000).for_each(|chunk| stream.write_all(chunk).unwrap());
        assert!(stream.sending.is_some());
        stream.flush().unwrap();
        assert!(std::fs::read(file).unwrap() == bytes);
    }

    #[test]
    fn a_failure_of_the_disk_is_passed_on() {
        let mut stream = WriteBehind::new(tempfile::tempfile().unwrap());
        stream.sending = Some(thread::spawn(|| Err(io::ErrorKind::StorageFull.into())));
        assert_eq!(stream.flush().unwrap_err().kind(), io::ErrorKind::StorageFull);
    }
}
