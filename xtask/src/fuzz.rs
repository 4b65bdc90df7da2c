//! Running the fuzz targets one after another. With no sanitizer, cargo-fuzz works on stable Rust.

use std::fs;

use crate::{Result, cargo, root, run};

/// An input that takes this many seconds counts as a hang.
const HANG_SECONDS: u32 = 10;

pub(crate) fn campaign(arguments: &[&str]) -> Result {
    let (targets, seconds) = parse(arguments)?;
    if !cargo("fuzz --version").output()?.status.success() {
        run(&mut cargo("install cargo-fuzz --locked"))?;
    }
    let mut failed = Vec::new();
    for target in targets {
        eprintln!("Fuzzing {target} for {seconds} s");
        // Debug assertions and overflow checks stay on, as they are what finds most faults.
        // Without `-len_control=0`, inputs stay a few bytes long in a short run.
        let fuzzer = format!(
            "fuzz run --sanitizer none --release --debug-assertions --codegen-units 16 {target} -- \
             -max_total_time={seconds} -timeout={HANG_SECONDS} -len_control=0 \
             -verbosity=0 -print_final_stats=1"
        );
        if run(cargo(&fuzzer).current_dir(root())).is_err() {
            failed.push(target);
        }
    }
    match failed.as_slice() {
        [] => Ok(()),
        _ => Err(format!("failed: {}; inputs are in fuzz/artifacts", failed.join(", ")).into()),
    }
}

/// The targets to run, and the seconds for each.
fn parse(arguments: &[&str]) -> Result<(Vec<String>, u32)> {
    let known = all_targets()?;
    let (mut chosen, mut seconds) = (Vec::new(), 20);
    let mut arguments = arguments.iter().map(|argument| argument.to_string());
    while let Some(argument) = arguments.next() {
        if argument == "--seconds" {
            let value = arguments.next().and_then(|value| value.parse().ok());
            seconds = value.filter(|&value| value > 0).ok_or("--seconds needs a number above 0")?;
        } else if known.contains(&argument) {
            chosen.push(argument);
        } else {
            return Err(format!("{argument} is not one of {}", known.join(", ")).into());
        }
    }
    Ok((if chosen.is_empty() { known } else { chosen }, seconds))
}

fn all_targets() -> Result<Vec<String>> {
    let mut targets = Vec::new();
    for entry in fs::read_dir(root().join("fuzz/fuzz_targets"))? {
        let file_name = entry?.file_name();
        targets.extend(file_name.to_string_lossy().strip_suffix(".rs").map(str::to_owned));
    }
    targets.sort();
    Ok(targets)
}
