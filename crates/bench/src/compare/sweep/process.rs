//! Running the command line against the clock.

use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, thread};

use crate::Result;

/// The `polyhew` command, and the time after which a run is stopped.
pub(super) struct Program {
    path: PathBuf,
    pub limit: Duration,
    /// The seconds that it takes to do nothing, which would hide the growth of a quick command.
    start_up: f64,
}

#[derive(Clone, Copy)]
pub(super) struct Run {
    pub seconds: f64,
    pub ending: Ending,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Ending {
    Done,
    Refused,
    Stopped,
}

impl Program {
    /// Has Cargo bring it up to date, beside this program.
    pub(super) fn build(limit: Duration) -> Result<Self> {
        let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
        let manifest = concat!(env!("CARGO_MANIFEST_DIR"), "/../cli/Cargo.toml");
        if !cargo.args(["build", "--release", "--manifest-path", manifest]).status()?.success() {
            return Err("the command line did not build".into());
        }
        let path =
            env::current_exe()?.with_file_name(format!("polyhew{}", env::consts::EXE_SUFFIX));
        let mut program = Self { path, limit, start_up: 0.0 };
        let idle = (0..20).map(|_| program.run(&["--version".to_owned()]));
        let idle = idle.collect::<Result<Vec<_>>>()?;
        program.start_up = idle.iter().map(|run| run.seconds).fold(f64::MAX, f64::min);
        Ok(program)
    }

    /// A crash or bad usage is an error.
    pub(super) fn run(&self, arguments: &[String]) -> Result<Run> {
        let (start, before) = (Instant::now(), children_seconds());
        let mut command = Command::new(&self.path);
        let mut child =
            command.args(arguments).stdout(Stdio::null()).stderr(Stdio::null()).spawn()?;
        let ending = loop {
            match child.try_wait()? {
                Some(status) if status.success() => break Ending::Done,
                Some(status) if status.code() == Some(1) => break Ending::Refused,
                Some(status) => return Err(format!("{command:?} ended with {status}").into()),
                None if start.elapsed() < self.limit => thread::sleep(Duration::from_micros(500)),
                None => break child.kill().and_then(|()| child.wait()).map(|_| Ending::Stopped)?,
            }
        };
        let spent = children_seconds().zip(before).map(|(after, before)| after - before);
        let seconds = spent.unwrap_or(start.elapsed().as_secs_f64()) - self.start_up;
        // Less than this is noise.
        Ok(Run { seconds: seconds.max(self.start_up / 2.0), ending })
    }
}

/// The processor time of all child processes that have ended.
#[cfg(unix)]
#[allow(unsafe_code, reason = "std has no such clock")]
fn children_seconds() -> Option<f64> {
    // SAFETY: `rusage` is plain numbers, and the call writes only to it.
    let usage = unsafe {
        let mut usage: libc::rusage = std::mem::zeroed();
        (libc::getrusage(libc::RUSAGE_CHILDREN, &mut usage) == 0).then_some(usage)?
    };
    Some(
        [usage.ru_utime, usage.ru_stime]
            .iter()
            .map(|it| it.tv_sec as f64 + it.tv_usec as f64 / 1e6)
            .sum(),
    )
}

#[cfg(not(unix))]
fn children_seconds() -> Option<f64> {
    None
}
