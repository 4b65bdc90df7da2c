//! The workspace's chores. Run `cargo xtask` for the list.

mod api;
mod features;
mod fuzz;
mod msrv;
mod rustdoc;
mod workspace;

use std::env;
use std::error::Error;
use std::path::Path;
use std::process::{Command, ExitCode, Stdio};

type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

const USAGE: &str = "\
Usage: cargo xtask TASK

  ci                                Formatting, lints, docs and tests, as .ci/run has them
  api                               Whether the public API is the one recorded in xtask/api
      --update                      Records it
  features                          Each published crate with no features, and with each alone
  msrv                              The published crates against their minimum Rust version
  bench [FILTER]                    The criterion benchmarks; takes criterion's options
  compare [JOB] [PATH...]           polyhew against its peers; see `compare --help`
  corpus [FOLDER]                   Makes real workloads for that from npm packages, in target/corpus
  fuzz [TARGET...]                  Each fuzz target, or those named; see docs/fuzzing.md
      --seconds N, --jobs N         For how long each (default 20), and how many at once (1)
      --refresh                     Instead, choose the kept corpus anew from what runs have found
  fuzz --replay [TARGET|FILE...]    The kept corpus, or saved inputs, with no instrumentation";

fn main() -> ExitCode {
    if let Some(rustdoc) = rustdoc::replaced() {
        return report(rustdoc::stand_in(rustdoc));
    }
    let arguments: Vec<String> = env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let outcome = match arguments.as_slice() {
        ["ci"] => run(&mut Command::new(root().join(".ci/run"))),
        ["api"] => api::check(),
        ["api", "--update"] => api::update(),
        ["features"] => features::check(),
        ["msrv"] => msrv::check(),
        ["bench", rest @ ..] => run(cargo("bench --package polyhew-criterion --").args(rest)),
        ["compare", rest @ ..] => {
            run(cargo("run --release --package polyhew-bench --features compare --bin compare --")
                .args(rest))
        }
        ["corpus", rest @ ..] => {
            run(cargo("run --package polyhew-bench --features corpus --bin corpus --").args(rest))
        }
        ["fuzz", rest @ ..] => fuzz::campaign(rest),
        [] | ["help" | "--help" | "-h"] => {
            println!("{USAGE}");
            Ok(())
        }
        _ => {
            eprintln!("{USAGE}");
            return ExitCode::from(2);
        }
    };
    report(outcome)
}

fn report(outcome: Result) -> ExitCode {
    outcome
        .inspect_err(|error| eprintln!("error: {error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("xtask lies inside the workspace")
}

/// Cargo with space-separated arguments. It keeps the working directory, and so the user's paths.
fn cargo(arguments: &str) -> Command {
    let mut command = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    command.args(arguments.split(' '));
    command
}

fn run(command: &mut Command) -> Result {
    let status = command.status().map_err(|error| format!("cannot start {command:?}: {error}"))?;
    if status.success() { Ok(()) } else { Err(format!("{command:?} ended with {status}").into()) }
}

/// Runs the command, and returns what it prints.
fn output(command: &mut Command) -> Result<String> {
    let output = command.stderr(Stdio::inherit()).output()?;
    if !output.status.success() {
        return Err(format!("{command:?} ended with {}", output.status).into());
    }
    Ok(String::from_utf8(output.stdout)?)
}
