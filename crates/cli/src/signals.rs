//! Removes temporary files when SIGINT, SIGTERM or SIGHUP ends the process, on Unix.
//!
//! A handler may do next to nothing, so it only notes the signal and wakes a thread. That removes
//! the files and raises the signal again, which gives the usual exit status.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

/// Creates files that do not outlive a signal.
#[derive(Default)]
pub(crate) struct Cleanup(Arc<Shared>);

#[derive(Default)]
struct Shared {
    /// The signal that has come, or 0.
    signal: Arc<AtomicUsize>,
    files: Mutex<Vec<PathBuf>>,
}

impl Cleanup {
    pub(crate) fn start() -> io::Result<Self> {
        let cleanup = Self::default();
        #[cfg(unix)]
        watch(Arc::clone(&cleanup.0))?;
        Ok(cleanup)
    }

    pub(crate) fn create_new(&self, path: &Path) -> io::Result<File> {
        let mut files = self.0.files.lock().unwrap_or_else(PoisonError::into_inner);
        File::create_new(path).inspect(|_| files.push(path.into()))
    }

    /// A signal that comes during `step` ends the process only afterwards.
    pub(crate) fn without_signals<T>(&self, step: impl FnOnce() -> T) -> T {
        let _files = self.0.files.lock().unwrap_or_else(PoisonError::into_inner);
        step()
    }

    /// Ends the process if a signal has come, without waiting for the thread to wake.
    pub(crate) fn obey_signal(&self) {
        self.0.obey_signal();
    }
}

impl Drop for Cleanup {
    fn drop(&mut self) {
        self.obey_signal();
    }
}

impl Shared {
    fn obey_signal(&self) {
        let signal = self.signal.load(Ordering::SeqCst) as i32;
        if signal == 0 {
            return;
        }
        // The lock is held to the end, so that no file is created after this.
        let files = self.files.lock().unwrap_or_else(PoisonError::into_inner);
        for file in files.iter() {
            let _ = fs::remove_file(file);
        }
        #[cfg(unix)]
        let _ = signal_hook::low_level::emulate_default_handler(signal);
        std::process::exit(128 + signal);
    }
}

#[cfg(unix)]
fn watch(shared: Arc<Shared>) -> io::Result<()> {
    use std::io::IsTerminal;

    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};

    // What the caller has us ignore stays ignored. Where the system does not tell, a lost terminal
    // is the sign of `nohup`.
    let ignored = ignored_signals().unwrap_or(u64::from(!io::stderr().is_terminal()));
    let mut fatal = vec![SIGHUP, SIGINT, SIGTERM];
    fatal.retain(|signal| ignored & (1 << (signal - 1)) == 0);
    for &signal in &fatal {
        signal_hook::flag::register_usize(signal, Arc::clone(&shared.signal), signal as usize)?;
    }
    let mut signals = signal_hook::iterator::Signals::new(fatal)?;
    let wait = move || signals.forever().for_each(|_| shared.obey_signal());
    std::thread::Builder::new().spawn(wait).map(drop)
}

/// A mask whose lowest bit is for signal 1, SIGHUP.
#[cfg(unix)]
fn ignored_signals() -> Option<u64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"))?;
    u64::from_str_radix(mask.trim(), 16).ok()
}
